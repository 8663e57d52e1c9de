//! A printed line as plain text, with its columns kept.

use std::collections::BTreeMap;

use tearoff_glyphs::{is_stacking_mark, is_wide};

use crate::Item;
use crate::item::{Content, cell_numbers};

/// The dots in a column of the usual Font A.
pub(super) const USUAL_COLUMN_WIDTH: i32 = 12;

/// Text printed over text goes on further lines, up to this many.
const MAX_LAYERS: usize = 16;

/// Where an item starts along its line, in reading order.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub(super) x: i32,
    /// The dots in a column of the item's font.
    pub(super) column_width: i32,
}

/// Some text of a line.
#[derive(Clone, Copy)]
pub(super) struct Fragment<'a> {
    x: i32,
    width: i32,
    cells: i32,
    column_width: i32,
    text: &'a str,
}

/// Cells that do not cover each other, by their `x`.
type Layer<'a> = BTreeMap<i32, Fragment<'a>>;

impl<'a> Fragment<'a> {
    /// The text of an item, if it is text.
    pub(super) fn of(item: &'a Item, position: Position) -> Option<Self> {
        let Content::Text { text, cells } = &item.content else { return None };
        let width = if item.turns.is_multiple_of(2) { item.whole.width } else { item.whole.height };
        Some(Self { x: position.x, width, cells: *cells, column_width: position.column_width, text })
    }

    fn right(self) -> i32 {
        self.x + self.width
    }

    /// Each cell as a fragment of its own. A cell holds a character and the marks that are stacked on it.
    fn split_into_cells(self) -> Vec<Self> {
        let mut cells = Vec::new();
        let mut current = 0;
        let mut start = 0;
        let mut end = 0;
        for (character, number) in cell_numbers(self.text, self.cells) {
            if number != current {
                cells.push(self.cell(current, &self.text[start..end]));
                current = number;
                start = end;
            }
            end += character.len_utf8();
        }
        cells.push(self.cell(current, &self.text[start..]));
        cells
    }

    fn cell(self, number: i32, text: &'a str) -> Self {
        let advance = self.width / self.cells;
        Self { x: self.x + number * advance, width: advance, cells: 1, column_width: self.column_width, text }
    }
}

/// Appends the text of a line, if it has any. Each item has one of the `positions`.
pub(super) fn write_items(out: &mut String, items: &[Item], positions: &[Position]) {
    let mut fragments = Vec::new();
    for (item, &position) in items.iter().zip(positions) {
        if let Some(fragment) = Fragment::of(item, position) {
            fragments.push(fragment);
        }
    }
    if !fragments.is_empty() {
        write_line(out, &mut fragments);
    }
}

/// Appends one line, or several if text lands on text.
pub(super) fn write_line(out: &mut String, fragments: &mut [Fragment]) {
    fragments.sort_by_key(|fragment| fragment.x);
    let are_apart = fragments.windows(2).all(|pair| pair[0].right() <= pair[1].x);
    if are_apart {
        write_spaced(out, fragments.iter().copied());
        return;
    }

    let mut layers = vec![Layer::new()];
    for fragment in fragments {
        for cell in fragment.split_into_cells() {
            if cell.text != " " {
                add_to_first_free_layer(&mut layers, cell);
            }
        }
    }
    for layer in layers {
        write_spaced(out, layer.into_values());
    }
}

fn add_to_first_free_layer<'a>(layers: &mut Vec<Layer<'a>>, cell: Fragment<'a>) {
    let middle = cell.x + cell.width / 2;
    for layer in layers.iter_mut() {
        let Some(text_under) = text_at(layer, middle) else {
            layer.insert(cell.x, cell);
            return;
        };
        // The same character struck twice is still one character.
        if text_under == cell.text {
            return;
        }
    }
    if layers.len() < MAX_LAYERS {
        layers.push(Layer::from([(cell.x, cell)]));
    }
}

/// The text of the cell that covers `x`, if one does.
fn text_at<'a>(layer: &Layer<'a>, x: i32) -> Option<&'a str> {
    let (_, cell) = layer.range(..=x).next_back()?;
    if cell.right() > x { Some(cell.text) } else { None }
}

/// Appends one line. A gap of half a column or more becomes spaces, which bring the next text to its own column.
fn write_spaced<'a>(out: &mut String, fragments: impl Iterator<Item = Fragment<'a>>) {
    let line_start = out.len();
    let mut columns_written = 0;
    let mut previous_right = 0;
    let mut previous_text = "";
    for fragment in fragments {
        // Counted only here, since most lines have one fragment and need no count.
        columns_written += columns_of(previous_text);
        let gap = fragment.x - previous_right;
        if gap * 2 >= fragment.column_width {
            let nearest_column = (fragment.x + fragment.column_width / 2) / fragment.column_width;
            let spaces = (nearest_column - columns_written).max(1);
            out.extend(std::iter::repeat_n(' ', spaces as usize));
            columns_written += spaces;
        }
        out.push_str(fragment.text);
        previous_right = fragment.right();
        previous_text = fragment.text;
    }
    let trimmed_length = out[line_start..].trim_end_matches(' ').len();
    out.truncate(line_start + trimmed_length);
    out.push('\n');
}

/// The columns that a text takes in a terminal. A stacked mark takes none, and a wide character takes two.
fn columns_of(text: &str) -> i32 {
    let mut columns = 0;
    for character in text.chars() {
        if !is_stacking_mark(character) {
            columns += 1;
        }
        if is_wide(character) {
            columns += 1;
        }
    }
    columns
}
