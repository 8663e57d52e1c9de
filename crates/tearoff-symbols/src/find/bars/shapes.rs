//! Which symbologies have so many bars and spaces, and how wide each of those is in modules.

use crate::Format;

pub(super) const DATABAR_RUNS: usize = 45;
/// The modules that a wide bar or space is redrawn with.
const WIDE: i32 = 3;

/// What a number of bars and spaces would be in one symbology.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) format: Format,
    size: Size,
    /// The widths in modules that it opens with.
    opening: &'static [i32],
}

#[derive(Clone, Copy)]
enum Size {
    /// The modules from the first bar to the last.
    Modules(usize),
    /// It has only narrow and wide bars and spaces, which hold so many characters of data.
    Characters(usize),
}

/// The symbologies with a check character come first.
pub(super) fn shapes_with(runs: usize) -> Vec<Shape> {
    let mut shapes = Vec::new();
    let mut add = |format, size, opening| shapes.push(Shape { format, size, opening });
    match runs {
        59 => add(Format::Ean13, Size::Modules(95), &[1, 1, 1]),
        43 => add(Format::Ean8, Size::Modules(67), &[1, 1, 1]),
        33 => add(Format::UpcE, Size::Modules(51), &[1, 1, 1]),
        // Its first module is a space.
        DATABAR_RUNS => add(Format::DataBar, Size::Modules(95), &[1]),
        _ => {}
    }
    if runs % 6 == 1 {
        add(Format::Code128, Size::Modules(runs / 6 * 11 + 2), &[2, 1, 1]);
        add(Format::Code93, Size::Modules(runs / 6 * 9 + 1), &[1, 1, 1, 1, 4, 1]);
    }
    if runs % 10 == 9 {
        add(Format::Code39, Size::Characters(runs / 10 - 1), &[1, WIDE, 1, 1, WIDE, 1, WIDE, 1, 1]);
    }
    if runs % 10 == 7 {
        add(Format::Itf, Size::Characters(runs / 10 * 2), &[1, 1, 1, 1]);
    }
    if runs % 8 == 7 {
        add(Format::Codabar, Size::Characters(runs / 8 + 1), &[1]);
    }
    shapes
}

impl Shape {
    /// Widths in dots as widths in modules, if they suit this shape. `phase` is added to each edge first.
    pub(super) fn in_modules(self, widths: &[i32], phase: f32) -> Option<Vec<i32>> {
        let modules = match self.size {
            Size::Modules(total) => rounded(widths, total, phase),
            Size::Characters(_) => narrow_or_wide(widths, phase),
        };
        if modules.starts_with(self.opening) && !modules.contains(&0) { Some(modules) } else { None }
    }

    /// Whether the data takes all the bars. A decoder might find a shorter bar code among them.
    pub(super) fn accounts_for(self, data: &[u8]) -> bool {
        match self.size {
            Size::Modules(_) => true,
            Size::Characters(count) => data.len() == count,
        }
    }
}

/// Rounds each edge to a whole module, so that the errors do not add up.
fn rounded(widths: &[i32], total: usize, phase: f32) -> Vec<i32> {
    let modules_in_a_dot = total as f32 / widths.iter().sum::<i32>() as f32;
    let mut modules = Vec::with_capacity(widths.len());
    let mut edge = 0;
    let mut last_rounded = 0;
    for width in widths {
        edge += width;
        let rounded = ((edge as f32 + phase) * modules_in_a_dot).round() as i32;
        modules.push(rounded - last_rounded);
        last_rounded = rounded;
    }
    modules
}

fn narrow_or_wide(widths: &[i32], phase: f32) -> Vec<i32> {
    let narrowest = widths.iter().min().copied().unwrap_or_default();
    let widest = widths.iter().max().copied().unwrap_or_default();
    let border = (narrowest + widest) as f32 / 2.0 + phase;
    widths.iter().map(|&width| if width as f32 > border { WIDE } else { 1 }).collect()
}
