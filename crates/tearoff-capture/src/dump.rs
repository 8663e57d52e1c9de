//! Dumps with an offset on each line: xxd, hexdump, od, Format-Hex, Wireshark and their like.

mod cells;
mod groups;
mod layout;
mod reader;
mod rows;

use tearoff_escpos::text_input::parse_digits;

use crate::attempt::{Attempt, Clarity};
use crate::{Doubt, Form};
use layout::Layout;
use reader::Reader;
use rows::{Lines, Row};

/// od writes offsets of this many digits, and most other tools write more.
const OD_OFFSET_DIGITS: usize = 7;

/// `None` if the text does not start as a dump.
pub(crate) fn read(text: &str, limit: usize) -> Option<Attempt> {
    let lines = Lines::below_heading(text);
    let first = Row::of(lines.clone().next()?)?;
    if !first.opens_dump() {
        return None;
    }
    let layout = Layout::of(&first, lines.clone());
    let dump = Dump { lines, first, layout };

    // Nothing says whether offsets are hex, octal (od) or decimal (xxd -d), but they add up in only one radix.
    let mut best: Option<Attempt> = None;
    for &radix in dump.offset_radixes() {
        let attempt = dump.read(radix, limit);
        if attempt.is_whole() {
            return Some(attempt);
        }
        if best.as_ref().is_none_or(|best| fault_offset(&attempt) > fault_offset(best)) {
            best = Some(attempt);
        }
    }
    best
}

fn fault_offset(attempt: &Attempt) -> Option<usize> {
    attempt.outcome.as_ref().err().map(|fault| fault.at())
}

struct Dump<'a> {
    lines: Lines<'a>,
    first: Row<'a>,
    layout: Layout,
}

impl Dump<'_> {
    /// The radixes that the offsets could have, with the most likely first.
    fn offset_radixes(&self) -> &'static [u32] {
        let has_od_offsets = self.first.offset.len() == OD_OFFSET_DIGITS;
        if has_od_offsets && matches!(self.layout, Layout::Numbers { radix: 16, .. }) {
            &[16, 8, 10]
        } else if self.first.has_colon {
            &[16, 10]
        } else if has_od_offsets {
            &[8, 16, 10]
        } else {
            &[16]
        }
    }

    fn read(&self, offset_radix: u32, limit: usize) -> Attempt {
        let start = parse_digits(self.first.offset, offset_radix).unwrap_or(0);
        let mut reader = Reader::new(self.layout, offset_radix, start, limit);
        let outcome = reader.read(self.lines.clone());

        let has_long_zero_offset = start == 0 && self.first.offset.len() >= OD_OFFSET_DIGITS;
        let has_another_sign = reader.has_text_column() || self.first.has_colon || self.has_second_row();
        let clarity = if has_long_zero_offset && has_another_sign { Clarity::Certain } else { Clarity::Marked };
        let doubt = if start > 0 { Some(Doubt::DumpStartsLate(self.first.offset.into())) } else { None };
        Attempt { form: Form::Hex, clarity, bytes: reader.into_bytes(), outcome, doubt }
    }

    fn has_second_row(&self) -> bool {
        self.lines.clone().nth(1).and_then(Row::of).is_some()
    }
}
