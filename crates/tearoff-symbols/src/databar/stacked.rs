//! DataBar in several rows, and the separator patterns between them.

use tearoff_raster::Bitmap;

use super::{EXPANDED_HEIGHT, GUARD, OMNIDIRECTIONAL_HEIGHT, expanded, gtin};
use crate::{Error, Format, Stacked, Symbol};

/// The light modules at each end of a separator.
const MARGIN: usize = 4;
/// Modules in an Expanded pair.
const PAIR_MODULES: i32 = 49;
/// Modules in the two guards of a row.
const GUARD_MODULES: i32 = 4;
/// A left guard with a wider space, which moves its row one module to the right.
const INDENTED_GUARD: [u8; 2] = [2, 1];
/// The elements of a pair that are its finder.
const FINDER: std::ops::Range<usize> = 8..13;
// The heights of plain Stacked's two rows, in modules.
const PLAIN_TOP_HEIGHT: usize = 5;
const PLAIN_BOTTOM_HEIGHT: usize = 7;

/// One line of modules across the symbol. `true` is dark.
type Line = Vec<bool>;

pub(crate) fn stacked(kind: Stacked, data: &[u8], module: i32, max_width: i32) -> Result<Symbol, Error> {
    match kind {
        Stacked::Plain => {
            let format = Format::DataBarStacked;
            let item = gtin::parse(format, data)?;
            let lines = plain_lines(top_and_bottom(item.number));
            Symbol::of_modules(format, draw(&lines), module, item.element)
        }
        Stacked::Omni => {
            let format = Format::DataBarStackedOmni;
            let item = gtin::parse(format, data)?;
            let lines = separated_lines(&top_and_bottom(item.number), OMNIDIRECTIONAL_HEIGHT as usize);
            Symbol::of_modules(format, draw(&lines), module, item.element)
        }
        Stacked::Expanded => {
            let format = Format::DataBarExpandedStacked;
            let across = pairs_across(module, max_width);
            let symbol = expanded::encode(format, data, across)?;
            let lines = separated_lines(&expanded_rows(&symbol.pairs, across), EXPANDED_HEIGHT as usize);
            Symbol::of_modules(format, draw(&lines), module, symbol.data)
        }
    }
}

/// How many Expanded pairs fit in a row. At least one.
fn pairs_across(module: i32, max_width: i32) -> usize {
    let modules = max_width / module.max(1);
    let pairs = modules.saturating_sub(GUARD_MODULES) / PAIR_MODULES;
    pairs.clamp(1, expanded::MOST_PAIRS as i32) as usize
}

/// The first line sets the width. Shorter lines are light at their right end.
fn draw(lines: &[Line]) -> Bitmap {
    let width = lines[0].len() as i32;
    let height = lines.len() as i32;
    Bitmap::from_fn(width, height, |x, y| lines[y as usize].get(x as usize) == Some(&true))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Element {
    Bar,
    Space,
}

/// A row of bars, and the separator that lies against it.
struct Row {
    modules: Line,
    separator: Line,
    /// What the next element will be, while the row is being built.
    next: Element,
}

impl Row {
    fn new(first: Element, left_guard: [u8; 2], pairs: &[Vec<u8>]) -> Self {
        let mut row = Self { modules: Vec::new(), separator: Vec::new(), next: first };
        for width in left_guard {
            row.push_element(width);
        }
        for pair in pairs {
            for (at, &width) in pair.iter().enumerate() {
                if FINDER.contains(&at) {
                    row.push_finder_element(width);
                } else {
                    row.push_element(width);
                }
            }
        }
        for width in GUARD {
            row.push_element(width);
        }
        clear_margins(&mut row.separator);
        row
    }

    /// The separator is the negative of the row.
    fn push_element(&mut self, width: u8) {
        let is_bar = self.next == Element::Bar;
        for _ in 0..width {
            self.modules.push(is_bar);
            self.separator.push(!is_bar);
        }
        self.next = if is_bar { Element::Space } else { Element::Bar };
    }

    /// Along a space of a finder, every second module of the separator is light.
    fn push_finder_element(&mut self, width: u8) {
        let start = self.separator.len();
        self.push_element(width);
        for x in (start + 1..self.separator.len()).step_by(2) {
            self.separator[x] = false;
        }
    }
}

fn clear_margins(separator: &mut Line) {
    let end = separator.len() - MARGIN;
    separator[..MARGIN].fill(false);
    separator[end..].fill(false);
}

/// The two rows of an item number.
fn top_and_bottom(number: u64) -> [Row; 2] {
    // This finder leaves one dark module in the separator. The standard moves it a place to the right.
    const SPECIAL_FINDER: [u8; 5] = [1, 1, 9, 1, 3];
    const LONE_MODULE: usize = 28;

    let halves = gtin::halves(number);
    let has_special_finder = halves.right[FINDER] == SPECIAL_FINDER;
    let top = Row::new(Element::Space, GUARD, &[halves.left]);
    let mut bottom = Row::new(Element::Bar, GUARD, &[halves.right]);
    if has_special_finder {
        bottom.separator.swap(LONE_MODULE, LONE_MODULE + 1);
    }
    [top, bottom]
}

/// Every second row starts with a bar. In a symbol with an even number of pairs across, it does so by running
/// backwards; a last row with an odd number of pairs cannot, and is moved one module to the right instead.
fn expanded_rows(all_pairs: &[Vec<u8>], across: usize) -> Vec<Row> {
    let mut rows = Vec::new();
    for (at, pairs) in all_pairs.chunks(across).enumerate() {
        let row = if at.is_multiple_of(2) {
            Row::new(Element::Space, GUARD, pairs)
        } else if !across.is_multiple_of(2) {
            Row::new(Element::Bar, GUARD, pairs)
        } else if pairs.len().is_multiple_of(2) {
            backward_row(pairs)
        } else {
            indented_row(pairs)
        };
        rows.push(row);
    }
    rows
}

fn backward_row(pairs: &[Vec<u8>]) -> Row {
    let mut row = Row::new(Element::Space, GUARD, pairs);
    row.modules.reverse();
    row.separator.reverse();
    row
}

fn indented_row(pairs: &[Vec<u8>]) -> Row {
    let mut row = Row::new(Element::Space, INDENTED_GUARD, pairs);
    // The margin moves with the row.
    row.separator[MARGIN] = false;
    row
}

/// The lines of rows that are `height` modules tall, with three separators between each two.
fn separated_lines(rows: &[Row], height: usize) -> Vec<Line> {
    let width = rows[0].modules.len();
    let mut dotted: Line = (0..width).map(|x| x % 2 == 1).collect();
    clear_margins(&mut dotted);

    let mut lines = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        if at > 0 {
            lines.push(rows[at - 1].separator.clone());
            lines.push(dotted.clone());
            lines.push(row.separator.clone());
        }
        lines.resize(lines.len() + height, row.modules.clone());
    }
    lines
}

/// The lines of plain Stacked. Its one separator differs from both rows where they agree, and elsewhere from its own
/// last module.
fn plain_lines([top, bottom]: [Row; 2]) -> Vec<Line> {
    let mut separator = vec![false];
    for x in 1..top.modules.len() {
        let rows_agree = top.modules[x] == bottom.modules[x];
        let to_differ_from = if rows_agree { top.modules[x] } else { separator[x - 1] };
        separator.push(!to_differ_from);
    }
    clear_margins(&mut separator);

    let mut lines = vec![top.modules; PLAIN_TOP_HEIGHT];
    lines.push(separator);
    lines.extend(vec![bottom.modules; PLAIN_BOTTOM_HEIGHT]);
    lines
}
