//! The passes of a head that can print a line several times over, because `CR` prints without feeding.

use super::transcript::{self, Position};
use crate::journal::Journal;
use crate::limits::cost;
use crate::{Item, ItemKind, lint};

/// After this many items, further passes start a new line of the transcript.
const MOST_ITEMS: usize = 32;

/// What has been printed since the paper last moved.
#[derive(Default)]
pub(super) struct Passes {
    /// The height of the tallest pass.
    pub(super) height: i32,
    items: Vec<Item>,
    /// One for each item.
    positions: Vec<Position>,
    /// What the items have added to the transcript.
    text: String,
}

impl Passes {
    /// Adds a pass, reports text that it spoils, and writes the line into the transcript again with it.
    pub(super) fn add(&mut self, items: &[Item], positions: &[Position], height: i32, journal: &mut Journal) {
        self.height = self.height.max(height);
        if items.is_empty() {
            return;
        }
        for item in items {
            if !is_underlining(item) {
                lint::overprint(item, &self.items, journal);
            }
        }

        let transcript = &mut journal.report.text;
        if self.items.len() < MOST_ITEMS && transcript.ends_with(&self.text) {
            transcript.truncate(transcript.len() - self.text.len());
        } else {
            *self = Self { height: self.height, ..Self::default() };
        }
        for item in &self.items {
            journal.charge_item(item);
        }
        self.items.extend_from_slice(items);
        self.positions.extend_from_slice(positions);
        self.text.clear();
        transcript::write_items(&mut self.text, &self.items, &self.positions);
        journal.charge(self.text.len() as i64 * cost::KEPT_BYTE);
        journal.report.text.push_str(&self.text);
    }
}

/// Printing underscores over a line is an old way to underline it.
fn is_underlining(item: &Item) -> bool {
    matches!(item.kind(), ItemKind::Text(text) if text.chars().all(|c| c == '_' || c == ' '))
}
