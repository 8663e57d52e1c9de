//! Which findings to keep where a code host takes only so many.

use std::collections::HashMap;

use crate::finding::Finding;
use crate::results::{Outcome, Results};

/// A finding, with its place among those of its receipt.
pub(super) struct Ranked<'a> {
    pub(super) outcome: &'a Outcome,
    pub(super) finding: &'a Finding,
    /// Its index in the order of [`Results::findings`].
    pub(super) index: usize,
    is_first: bool,
    /// How many findings of the same severity its receipt has before it.
    turn: usize,
}

/// Each receipt's first finding, and then the others, with the receipts taking turns at each severity.
pub(super) fn by_priority(results: &Results) -> Vec<Ranked<'_>> {
    let mut ranked = Vec::new();
    for outcome in results.all_outcomes() {
        let mut turns = HashMap::new();
        for finding in &outcome.findings {
            let is_first = turns.is_empty();
            let turn = turns.entry(finding.severity).or_insert(0);
            ranked.push(Ranked { outcome, finding, index: ranked.len(), is_first, turn: *turn });
            *turn += 1;
        }
    }
    ranked.sort_by_key(|one| (!one.is_first, one.turn));
    ranked
}
