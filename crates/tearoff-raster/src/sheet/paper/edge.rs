//! The shapes of torn and cut paper.

use tiny_skia::{FillRule, Mask, PathBuilder, Transform};

/// The cover of a pixel that is all paper.
pub(super) const FULL_COVER: u8 = 255;

/// The rows that an edge adds between stretches of print, and how much of each of their pixels is paper.
pub(super) struct Edge {
    width: usize,
    cover: Vec<u8>,
    /// The part of the whole edge that is paper, from 0 to 1.
    solidity: f32,
}

impl Edge {
    /// The top of paper that was pulled across the teeth of a tear bar.
    pub(super) fn torn(width: usize) -> Self {
        const HEIGHT: f32 = 24.0;
        const TOOTH_WIDTH: usize = 16;
        const TOOTH_DEPTH: f32 = 7.5;
        // No two teeth tear quite alike.
        const WEAR: [f32; 7] = [0.0, 0.9, 0.3, 1.4, 0.1, 0.6, 1.1];

        let slopes = 2 * width.div_ceil(TOOTH_WIDTH);
        let mut corners = Vec::new();
        for index in 0..=slopes {
            let x = (index as u64 * width as u64) as f32 / slopes as f32;
            let depth = if index % 2 == 0 { TOOTH_DEPTH } else { 0.0 };
            corners.push((x, depth + WEAR[index % WEAR.len()]));
        }
        corners.push((width as f32, HEIGHT));
        corners.push((0.0, HEIGHT));
        Self::outlined(width, HEIGHT, &corners)
    }

    /// The top of paper that was parted from the piece above at a partial cut, with a stub of the bridge.
    pub(super) fn stub(width: usize) -> Self {
        const HEIGHT: f32 = 5.0;
        /// The x and y of each corner, with x counted from the middle of the paper.
        const CORNERS: [(f32, f32); 7] =
            [(-11.0, HEIGHT), (-7.0, 1.5), (-3.0, 2.5), (1.0, 0.0), (4.0, 2.0), (7.0, 1.0), (11.0, HEIGHT)];

        let middle = width as f32 / 2.0;
        Self::outlined(width, HEIGHT, &CORNERS.map(|(x, y)| (middle + x, y)))
    }

    /// A partial cut: a slit from each side, narrowing towards a bridge in the middle.
    pub(super) fn slit(width: usize) -> Self {
        const HEIGHT: f32 = 6.0;
        const HALF_BRIDGE: f32 = 12.0;
        /// How far each side of a slit moves in on the way to the bridge.
        const NARROWING: f32 = 2.0;

        let right = width as f32;
        let middle = right / 2.0;
        // On very narrow paper the bridge is a quarter of the width.
        let left_tip = middle - HALF_BRIDGE.min(middle / 4.0);
        let right_tip = right - left_tip;
        let corners = [
            (0.0, 0.0),
            (left_tip, NARROWING),
            (left_tip, HEIGHT - NARROWING),
            (0.0, HEIGHT),
            (right, HEIGHT),
            (right_tip, HEIGHT - NARROWING),
            (right_tip, NARROWING),
            (right, 0.0),
        ];
        Self::outlined(width, HEIGHT, &corners)
    }

    /// Rows with no paper.
    pub(super) fn gap(width: usize, height: usize) -> Self {
        Self { width, cover: vec![0; width * height], solidity: 0.0 }
    }

    /// The edge whose paper is the polygon through the x and y of `corners`.
    fn outlined(width: usize, height: f32, corners: &[(f32, f32)]) -> Self {
        let Some(cover) = filled_polygon(width as u32, height as u32, corners) else {
            return Self::gap(width, height as usize);
        };
        let paper: u64 = cover.iter().map(|&pixel| u64::from(pixel)).sum();
        let all_paper = u64::from(FULL_COVER) * cover.len() as u64;
        Self { width, cover, solidity: paper as f32 / all_paper as f32 }
    }

    /// The same edge at the bottom of the paper.
    pub(super) fn turned(mut self) -> Self {
        self.cover.reverse();
        self
    }

    pub(super) fn height(&self) -> usize {
        self.cover.len() / self.width
    }

    /// The cover of each pixel in a row, from 0 to [`FULL_COVER`].
    pub(super) fn row(&self, y: usize) -> &[u8] {
        &self.cover[y * self.width..][..self.width]
    }

    /// The part of the edge that is paper, from 0 to 1.
    pub(super) fn solidity(&self) -> f32 {
        self.solidity
    }
}

/// How much of each pixel a polygon covers. `None` if there is no polygon or no pixel.
fn filled_polygon(width: u32, height: u32, corners: &[(f32, f32)]) -> Option<Vec<u8>> {
    let (&(first_x, first_y), others) = corners.split_first()?;
    let mut outline = PathBuilder::new();
    outline.move_to(first_x, first_y);
    for &(x, y) in others {
        outline.line_to(x, y);
    }
    outline.close();

    let anti_alias = true;
    let mut mask = Mask::new(width, height)?;
    mask.fill_path(&outline.finish()?, FillRule::Winding, anti_alias, Transform::identity());
    Some(mask.take())
}
