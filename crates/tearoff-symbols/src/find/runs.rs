//! A row of dots as its stretches of ink and blank, and how well those match a pattern.

use tearoff_raster::Bitmap;

const WORD_BYTES: usize = 8;
const WORD_DOTS: i32 = 64;

/// One row, from its first ink to its last. Runs with an even number are ink.
#[derive(Default)]
pub(super) struct Runs {
    pub(super) y: i32,
    /// Where each run starts, and where the last one ends.
    edges: Vec<i32>,
    widths: Vec<i32>,
}

impl Runs {
    /// Takes on row `y` of a picture.
    pub(super) fn measure(&mut self, picture: &Bitmap, y: i32) {
        self.y = y;
        self.edges.clear();
        let mut left = 0;
        let mut dot_before = 0;
        for bytes in picture.row(y).chunks(WORD_BYTES) {
            let mut padded = [0; WORD_BYTES];
            padded[..bytes.len()].copy_from_slice(bytes);
            // Reversed, so that the leftmost dot is the lowest bit.
            let dots = u64::from_be_bytes(padded).reverse_bits();
            let mut changes = dots ^ ((dots << 1) | dot_before);
            while changes != 0 {
                self.edges.push(left + changes.trailing_zeros() as i32);
                changes &= changes - 1;
            }
            dot_before = dots >> (WORD_DOTS - 1);
            left += WORD_DOTS;
        }
        if dot_before != 0 {
            self.edges.push(left);
        }
        self.widths.clear();
        self.widths.extend(self.edges.windows(2).map(|pair| pair[1] - pair[0]));
    }

    pub(super) fn widths(&self) -> &[i32] {
        &self.widths
    }

    /// The first column of a run. After the last run, this is the column just past it.
    pub(super) fn left(&self, run: usize) -> i32 {
        self.edges[run]
    }

    pub(super) fn middle(&self, run: usize) -> i32 {
        self.edges[run] + self.widths[run] / 2
    }
}

/// Whether runs of these widths are a pattern of so many modules each, at any scale from one dot a module.
///
/// A run may be off by half a module, or by the dot and a third that rounding can cost.
pub(super) fn has_ratios(widths: &[i32], pattern: &[i32]) -> bool {
    let dots: i64 = widths.iter().map(|&width| i64::from(width)).sum();
    let modules: i64 = pattern.iter().map(|&part| i64::from(part)).sum();
    if dots < modules {
        return false;
    }
    // Both sides are multiplied by `modules`, to stay with whole numbers.
    let tolerance = (dots / 2).max(modules * 4 / 3);
    let is_close =
        |(&width, &part): (&i32, &i32)| (i64::from(width) * modules - i64::from(part) * dots).abs() <= tolerance;
    widths.iter().zip(pattern).all(is_close)
}
