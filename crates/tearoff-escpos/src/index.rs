//! Finds rows of the command table by their first two bytes, without a search.

use std::ops::Range;

use crate::table::TABLE;

/// Neighbouring rows of the table that open with the same bytes.
#[derive(Clone, Copy)]
struct Rows {
    start: u8,
    count: u8,
}

const CONTROL_BYTES: usize = 32;
/// The column after those of the second bytes holds the commands of one byte.
const ALONE: usize = 256;

/// By first byte, and then by second byte.
type Index = [[Rows; ALONE + 1]; CONTROL_BYTES];

static INDEX: Index = build_index();

const fn build_index() -> Index {
    assert!(TABLE.len() <= u8::MAX as usize);
    let mut index = [[Rows { start: 0, count: 0 }; ALONE + 1]; CONTROL_BYTES];
    let mut row = 0;
    while row < TABLE.len() {
        let prefix = TABLE[row].prefix();
        let column = if prefix.len() == 1 { ALONE } else { prefix[1] as usize };
        let rows = &mut index[prefix[0] as usize][column];
        if rows.count == 0 {
            rows.start = row as u8;
        }
        let next_row = (rows.start + rows.count) as usize;
        assert!(next_row == row, "commands that open with the same two bytes must be neighbours");
        rows.count += 1;
        row += 1;
    }
    index
}

/// The rows that open with the control byte `first` and with `second`. If there are none, the rows that are `first`
/// alone.
pub(crate) fn candidate_rows(first: u8, second: Option<u8>) -> Range<usize> {
    let columns = &INDEX[usize::from(first)];
    let mut rows = columns[ALONE];
    if let Some(second) = second
        && columns[usize::from(second)].count > 0
    {
        rows = columns[usize::from(second)];
    }
    usize::from(rows.start)..usize::from(rows.start + rows.count)
}
