//! The difference between two sequences, with its time bounded by their sizes rather than by a clock.

use std::collections::HashMap;
use std::hash::Hash;

use similar::{Algorithm, DiffOp, capture_diff_slices};

/// The time of a diff grows with the square of what differs. Past this many items of both, nothing is lined up.
const MOST_COMPARED: usize = 12_000;

/// The steps from one sequence to another.
pub(super) fn diff_steps<T: Eq + Hash>(old: &[T], new: &[T]) -> Vec<DiffOp> {
    let same_start = common_start(old, new);
    let same_end = common_end(&old[same_start..], &new[same_start..]);
    let old_len = old.len() - same_start - same_end;
    let new_len = new.len() - same_start - same_end;
    if old_len > 0 && new_len > 0 && old_len + new_len > MOST_COMPARED {
        return vec![
            DiffOp::Equal { old_index: 0, new_index: 0, len: same_start },
            DiffOp::Replace { old_index: same_start, old_len, new_index: same_start, new_len },
            DiffOp::Equal { old_index: same_start + old_len, new_index: same_start + new_len, len: same_end },
        ];
    }
    let mut numbers = HashMap::new();
    let old = numbered(old, &mut numbers);
    let new = numbered(new, &mut numbers);
    capture_diff_slices(Algorithm::Myers, &old, &new)
}

/// How many items two sequences have in common at their start.
pub(super) fn common_start<T: Eq>(old: &[T], new: &[T]) -> usize {
    old.iter().zip(new).take_while(|(a, b)| a == b).count()
}

fn common_end<T: Eq>(old: &[T], new: &[T]) -> usize {
    old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count()
}

/// Gives equal items the same number, since numbers are faster to compare.
fn numbered<'a, T: Eq + Hash>(items: &'a [T], numbers: &mut HashMap<&'a T, usize>) -> Vec<usize> {
    let mut sequence = Vec::with_capacity(items.len());
    for item in items {
        let unused = numbers.len();
        sequence.push(*numbers.entry(item).or_insert(unused));
    }
    sequence
}
