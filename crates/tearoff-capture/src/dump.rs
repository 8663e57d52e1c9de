//! Dumps with an offset on each line: xxd, hexdump, od, Format-Hex, Wireshark and their like.

use crate::Form;
use crate::list::hex_pairs;
use crate::reading::{CUT_SHORT, Reading, Syntax, starts_with_ellipsis};
use tearoff_escpos::notation::fault::{Fault, LINE_ENDS, Output, is_blank, shown};
use tearoff_escpos::notation::reader::number;

/// The most lines that may stand above the first offset: a path, column headings, a ruler.
const HEADING: usize = 6;

/// `None` if the text does not start as a dump.
pub(crate) fn read(text: &str, limit: usize) -> Option<Reading> {
    let heading = lines(text).take(HEADING).take_while(|(line, _)| is_heading(line)).count();
    let rows = || lines(text).skip(heading);
    let first = rows().next().and_then(|(line, at)| Row::split(line, at)).filter(Row::opens_dump)?;
    let has_second_row = rows().nth(1).and_then(|(line, at)| Row::split(line, at)).is_some();
    let cells = Cells::of(&first, rows().filter_map(|(line, at)| Row::split(line, at)));

    // Nothing says whether offsets are hex, octal (od) or decimal (xxd -d), but they add up in only one radix.
    let radixes: &[u32] = match (first.offset.len(), cells) {
        (7, Cells::Words { radix: 16, .. }) => &[16, 8, 10],
        (7, _) if !first.has_colon => &[8, 16, 10],
        _ if first.has_colon => &[16, 10],
        _ => &[16],
    };
    let mut best: Option<(usize, Reading)> = None;
    for &radix in radixes {
        let start = number(first.offset, radix).unwrap_or(0);
        let mut dump =
            Dump { cells, radix, start, out: Output::new(limit), width: 0, last_row: 0, star: None, has_text: false };
        let outcome = rows().try_for_each(|(line, at)| dump.line(line, at)).and_then(|()| match dump.star {
            Some(at) => Err(Fault::new(at, CUT_SHORT)),
            None => Ok(()),
        });
        let reached = match outcome {
            Ok(()) => usize::MAX,
            Err(Fault::Invalid { at, .. } | Fault::Full { at }) => at,
        };
        if best.as_ref().is_none_or(|(furthest, _)| reached > *furthest) {
            let syntax =
                if start == 0 && first.offset.len() >= 7 && (dump.has_text || first.has_colon || has_second_row) {
                    Syntax::Certain
                } else {
                    Syntax::Marked
                };
            let warning = (start > 0).then(|| crate::Doubt::DumpStartsLate(first.offset.into()));
            best = Some((reached, Reading { warning, ..Reading::new(Form::Hex, syntax, dump.out, outcome) }));
        }
        if reached == usize::MAX {
            break;
        }
    }
    best.map(|(_, reading)| reading)
}

/// The lines that are neither blank nor comments, without their indentation and with their offsets in the text.
fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let mut end = 0;
    text.split_inclusive(LINE_ENDS).filter_map(move |line| {
        end += line.len();
        let line = line.trim_start_matches(is_blank);
        let is_comment = line.starts_with(['#', ';']) || line.starts_with("//");
        (!line.is_empty() && !is_comment).then(|| (line.trim_end_matches(LINE_ENDS), end - line.len()))
    })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_blank).filter(|word| !word.is_empty())
}

fn is_heading(line: &str) -> bool {
    let is_ruler = words(line).take(8).eq(["00", "01", "02", "03", "04", "05", "06", "07"]);
    let first = words(line).next().unwrap_or_default();
    is_ruler || (first.starts_with(|c: char| c.is_alphabetic() || c == '-') && number(first, 16).is_none())
}

struct Row<'a> {
    offset: &'a str,
    has_colon: bool,
    body: &'a str,
    /// Where the body starts in the text.
    body_at: usize,
}

impl<'a> Row<'a> {
    fn split(line: &'a str, at: usize) -> Option<Self> {
        let digits = line.strip_prefix("0x").unwrap_or(line);
        let (offset, rest) = digits.split_at(digits.bytes().take_while(u8::is_ascii_hexdigit).count());
        let body = rest.strip_prefix("h:").or_else(|| rest.strip_prefix(':')).unwrap_or(rest);
        let is_row = offset.len() >= 4 && body.chars().next().is_none_or(is_blank);
        is_row.then(|| Self { offset, has_colon: body.len() < rest.len(), body, body_at: at + line.len() - body.len() })
    }

    /// `1B40 0A` and `0000 1b40` are lists.
    fn opens_dump(&self) -> bool {
        let Some(cell) = words(self.body).next() else { return false };
        let is_round = self.offset.starts_with("00") && self.offset.ends_with('0');
        self.has_colon && self.offset.starts_with('0') || is_round && cell.len() != self.offset.len()
    }
}

/// What the columns after the offset hold.
#[derive(Clone, Copy)]
enum Cells {
    /// Groups of so many hex digits, in the order of the bytes, perhaps with the same bytes as text after them.
    Groups(usize),
    /// Little-endian numbers of `size` bytes, as od and plain hexdump print them.
    Words { radix: u32, size: usize },
    /// `od -c`: a character, an escape or three octal digits in every four columns.
    Characters,
    /// `xxd -b`, which would pass for groups of four bytes.
    Bits,
}

impl Cells {
    fn of<'a>(first: &Row, rows: impl Iterator<Item = Row<'a>>) -> Self {
        let width = words(first.body).next().map_or(2, str::len);
        let bits = || words(first.body).take_while(|cell| cell.len() == 8 && number(cell, 2).is_some());
        if bits().count() == 6 || bits().any(|cell| matches!(cell, "00011011" | "00011101")) {
            return Self::Bits;
        }
        let is_od = !first.has_colon && matches!(first.offset.len(), 6 | 7);
        let is_spaced_as_pairs = first.body.trim_start_matches(is_blank).chars().nth(3).is_none_or(|c| !is_blank(c));
        let has_pairs = words(first.body).take(2).all(|cell| cell.len() == 2);
        if !is_od || (has_pairs && is_spaced_as_pairs && !first.body.trim_start().starts_with('\\')) {
            return Self::Groups(width);
        }
        let (radix, size) = match width {
            4 => (16, 2),
            5 => (10, 2),
            6 => (8, 2),
            8 => (16, 4),
            _ => {
                let mut radix = 8;
                for cell in
                    rows.flat_map(|row| words(row.body).take_while(|cell| cell.len() == 1 || !cell.starts_with('>')))
                {
                    if number(cell.trim_start_matches('-'), 10).is_none() {
                        return Self::Characters;
                    } else if cell.len() != 3 || number(cell, 8).is_none() {
                        radix = 10;
                    }
                }
                // Decimal has no leading zeros, so these are octal escapes among digits.
                if radix == 10 && words(first.body).any(|cell| cell.len() == 3 && cell.starts_with('0')) {
                    return Self::Characters;
                }
                (radix, 1)
            }
        };
        Self::Words { radix, size }
    }
}

struct Dump {
    cells: Cells,
    /// Of the offsets.
    radix: u32,
    start: usize,
    out: Output,
    /// The bytes in the first row, which no row exceeds.
    width: usize,
    /// Where the previous row starts in the output.
    last_row: usize,
    /// Where a `*` stands that says the previous row repeats up to the next offset.
    star: Option<usize>,
    has_text: bool,
}

impl Dump {
    fn line(&mut self, line: &str, at: usize) -> Result<(), Fault> {
        if line.trim_end_matches(is_blank) == "*" {
            self.star = Some(at);
            return Ok(());
        }
        let Some(row) = Row::split(line, at) else {
            let cause = format!("`{}` does not start with an offset; keep only the lines of the dump", shown(line));
            return Err(Fault::new(at, if starts_with_ellipsis(line) { CUT_SHORT.into() } else { cause }));
        };
        self.seek(&row, at)?;
        self.last_row = self.out.bytes.len();
        let bytes = match self.cells {
            Cells::Groups(digits) => self.groups(&row, digits)?,
            Cells::Words { radix, size } => read_words(&row, radix, size)?,
            Cells::Characters => read_characters(&row)?,
            Cells::Bits => return Err(Fault::new(row.body_at, "the columns hold bits; run xxd without -b")),
        };
        if self.width == 0 {
            self.width = bytes.len();
        }
        self.out.push(&bytes, at)
    }

    /// Checks the row's offset against the bytes so far, after repeating rows or dropping the last row's padding.
    fn seek(&mut self, row: &Row, at: usize) -> Result<(), Fault> {
        let length = self.out.bytes.len();
        let row_length = length - self.last_row;
        let padding = match self.cells {
            _ if words(row.body).next().is_some() => 0,
            Cells::Words { size, .. } => size - 1,
            Cells::Characters => self.out.bytes[self.last_row..].iter().rev().take_while(|&&byte| byte == b' ').count(),
            Cells::Groups(_) | Cells::Bits => 0,
        };
        match (number(row.offset, self.radix).and_then(|offset| offset.checked_sub(self.start)), self.star.take()) {
            (Some(offset), Some(_)) if offset >= length && row_length > 0 => {
                self.out.repeat(self.last_row, (offset - length) / row_length, at)?;
                if self.out.bytes.len() == offset {
                    return Ok(());
                }
            }
            (Some(offset), None) if offset <= length && length - offset <= padding => {
                self.out.bytes.truncate(offset);
                return Ok(());
            }
            _ => {}
        }
        let (expected, width) = (self.start.saturating_add(length), row.offset.len().min(16));
        let expected = match self.radix {
            8 => format!("{expected:0width$o}"),
            10 => format!("{expected:0width$}"),
            _ => format!("{expected:0width$x}"),
        };
        let cause = "so bytes are missing or repeated; copy the whole dump again";
        Err(Fault::new(at, format!("the offset is {} where {expected} should follow, {cause}", shown(row.offset))))
    }

    /// The text column can look like more hex. A wide gap or a full row ends the groups; failing that, they end where
    /// the rest of the line is their text.
    fn groups(&mut self, row: &Row, digits: usize) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        // After each group: how many bytes there are, and the rest of the line.
        let mut ends = vec![(0, row.body)];
        let mut rest = row.body;
        let gap = loop {
            let next = rest.trim_start_matches(is_blank);
            let gap = rest[..rest.len() - next.len()].chars().count();
            let group = words(next).next().unwrap_or_default();
            let is_half_way = gap == 2 && digits == 2 && bytes.len() % 8 == 0 && (bytes.len() == 8 || self.width > 0);
            let is_group =
                (1..=digits).contains(&group.len()) && group.len().is_multiple_of(2) && number(group, 16).is_some();
            if !is_group || (!bytes.is_empty() && (bytes.len() == self.width || (gap > 1 && !is_half_way))) {
                break gap;
            }
            bytes.extend(hex_pairs(group));
            rest = &next[group.len()..];
            ends.push((bytes.len(), rest));
        };
        let rest = rest.trim_matches(is_blank);
        let is_full = self.width > 0 && bytes.len() == self.width;
        if is_full || (rest.is_empty() && (!self.has_text || bytes.is_empty())) {
            return Ok(bytes);
        }
        if let Some(&(length, _)) =
            ends[1..].iter().rev().take(8).find(|(length, text)| is_text_of(text, &bytes[..*length]))
        {
            self.has_text = true;
            bytes.truncate(length);
            return Ok(bytes);
        }
        let at = row.body_at + row.body.trim_end_matches(is_blank).len() - rest.len();
        let swapped: Vec<u8> = bytes.chunks(digits.div_ceil(2)).flat_map(|group| group.iter().rev()).copied().collect();
        if digits > 2 && !bytes.is_empty() && is_text_of(rest, &swapped) {
            self.has_text = true;
            return Err(Fault::new(row.body_at, "the bytes in each group are reversed; run xxd without -e"));
        }
        // A text column that was edited or is in another code page is harmless, if it is clearly that column.
        if rest.is_empty()
            || (!bytes.is_empty()
                && (gap > 2 || rest.starts_with('|') || rest.chars().count() <= bytes.len() && gap == 2))
        {
            return Ok(bytes);
        }
        self.out.push(&bytes, at)?;
        Err(bad_cell(words(rest).next().unwrap_or(rest), at))
    }
}

/// Tools differ in how they show other bytes, but not letters and digits.
fn is_text_of(text: &str, bytes: &[u8]) -> bool {
    text.bytes().filter(u8::is_ascii_alphanumeric).eq(bytes.iter().copied().filter(u8::is_ascii_alphanumeric))
}

fn bad_cell(cell: &str, at: usize) -> Fault {
    Fault::new(
        at,
        format!(
            "`{}` is not a whole byte in hex, octal or decimal; copy the dump again, or make it with xxd",
            shown(cell)
        ),
    )
}

fn read_words(row: &Row, radix: u32, size: usize) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    let mut rest = row.body;
    while let Some(cell) = words(rest).next().filter(|cell| !cell.starts_with('>')) {
        rest = rest.trim_start_matches(is_blank);
        let value = match cell.strip_prefix('-') {
            Some(digits) if size == 1 => {
                number(digits, radix).filter(|value| (1..=128).contains(value)).map(|value| 256 - value)
            }
            _ => number(cell, radix).filter(|_| radix != 16 || cell.len() == size * 2),
        };
        let value = value.map(|value| value as u64).filter(|value| value >> (8 * size) == 0);
        let value = value.ok_or_else(|| bad_cell(cell, row.body_at + row.body.len() - rest.len()))?;
        bytes.extend(&value.to_le_bytes()[..size]);
        rest = &rest[cell.len()..];
    }
    Ok(bytes)
}

fn read_characters(row: &Row) -> Result<Vec<u8>, Fault> {
    let columns: Vec<char> = row.body.chars().collect();
    let byte_of = |cell: &str| match cell.as_bytes() {
        [] => Some(b' '),
        [byte] => Some(*byte),
        [b'\\', b'0'] => Some(0),
        [b'\\', letter] => b"abtnvfr".iter().position(|known| known == letter).map(|index| 7 + index as u8),
        _ => u8::try_from(number(cell, 8).filter(|_| cell.len() == 3)?).ok(),
    };
    let cells = columns.chunks_exact(4).enumerate().map(|(index, cell)| (index, String::from_iter(cell)));
    cells
        .map(|(index, cell)| {
            byte_of(cell.trim_start_matches(is_blank)).ok_or_else(|| bad_cell(cell.trim(), row.body_at + index * 4))
        })
        .collect()
}
