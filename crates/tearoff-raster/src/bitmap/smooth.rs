//! Enlarging with the steps of diagonal strokes filled in.

use super::Bitmap;

/// A corner of a dot, as the direction towards it: -1 is left or up, and 1 is right or down.
#[derive(Clone, Copy)]
struct Corner {
    dx: i32,
    dy: i32,
}

const CORNERS: [Corner; 4] =
    [Corner { dx: -1, dy: -1 }, Corner { dx: 1, dy: -1 }, Corner { dx: -1, dy: 1 }, Corner { dx: 1, dy: 1 }];

impl Bitmap {
    /// As [`Self::scaled`], with a triangle of ink in the inner corner of each diagonal step.
    ///
    /// Corners where two longer strokes meet stay square, and no ink is removed.
    #[must_use]
    pub fn smoothed(self, x_factor: i32, y_factor: i32) -> Bitmap {
        let x_factor = x_factor.max(1);
        let y_factor = y_factor.max(1);
        let mut large = self.enlarged(x_factor, y_factor);
        for corner in CORNERS {
            let triangle = triangle(x_factor, y_factor, corner);
            for y in 0..self.height {
                for x in 0..self.width {
                    if self.is_step(x, y, corner) {
                        large.blit(&triangle, x * x_factor, y * y_factor);
                    }
                }
            }
        }
        large
    }

    /// Whether this dot is blank, with ink on just the two sides of the corner, and one of those strokes ends here.
    fn is_step(&self, x: i32, y: i32, Corner { dx, dy }: Corner) -> bool {
        let has_ink_on_both_sides = self.get(x + dx, y) && self.get(x, y + dy);
        if !has_ink_on_both_sides || self.get(x, y) {
            return false;
        }
        let has_ink_opposite = self.get(x - dx, y) || self.get(x, y - dy);
        if has_ink_opposite {
            return false;
        }
        let both_strokes_go_on = self.get(x + dx, y - dy) && self.get(x - dx, y + dy);
        !both_strokes_go_on
    }
}

/// An enlarged dot that is inked between one corner and the diagonal.
fn triangle(width: i32, height: i32, corner: Corner) -> Bitmap {
    Bitmap::from_fn(width, height, |x, y| {
        let across = if corner.dx < 0 { x } else { width - 1 - x };
        let down = if corner.dy < 0 { y } else { height - 1 - y };
        // This is `(across + 0.5) / width + (down + 0.5) / height < 1`, in whole numbers.
        (2 * across + 1) * height + (2 * down + 1) * width < 2 * width * height
    })
}
