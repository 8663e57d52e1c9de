//! The colours of the picture for people.
//!
//! The palette has rows of [`SHADES`] colours. The first row goes from clean paper to full ink. Each of the others is
//! for pixels that paper covers only in part, and goes from no shadow to full shadow. A picture with red ink gives
//! its last row to that.

use super::edge::FULL_COVER;
use crate::sheet::RED_INK;

const PAPER: [f32; 3] = [252.0, 249.0, 241.0];
const BLACK_INK: [f32; 3] = [32.0, 32.0, 42.0];
const SHADOW: [f32; 3] = [40.0, 32.0, 20.0];
const SHADOW_OPACITY: f32 = 0.42;

const SHADES: usize = 32;
const DARKEST_SHADE: f32 = (SHADES - 1) as f32;
const ROWS: usize = 8;
const CLEAN_PAPER: u8 = 0;

/// The inks that a picture has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Palette {
    Black,
    /// The last row is for red, so cover has one step fewer.
    BlackAndRed,
}

impl Palette {
    /// Cover is rounded to this many steps. The rows of shadow are for 0 steps up to one less than this.
    fn cover_steps(self) -> usize {
        match self {
            Self::Black => ROWS - 1,
            Self::BlackAndRed => ROWS - 2,
        }
    }

    /// The RGBA colours.
    pub(super) fn colours(self) -> Vec<[u8; 4]> {
        let shades = || (0..SHADES).map(|shade| shade as f32 / DARKEST_SHADE);
        let mut colours: Vec<[u8; 4]> = shades().map(|heat| ink_colour(BLACK_INK, heat)).collect();
        for step in 0..self.cover_steps() {
            let paper = step as f32 / self.cover_steps() as f32;
            colours.extend(shades().map(|depth| ground_colour(paper, depth)));
        }
        if self == Self::BlackAndRed {
            let [red, green, blue, _] = RED_INK.map(f32::from);
            colours.extend(shades().map(|heat| ink_colour([red, green, blue], heat)));
        }
        colours
    }

    /// The index of a pixel with no print. Paper covers this much of it, over a shadow whose depth is from 0 to 1.
    #[inline]
    pub(super) fn ground_index(self, cover: u8, shadow_depth: f32) -> u8 {
        let full = usize::from(FULL_COVER);
        let step = (usize::from(cover) * self.cover_steps() + full / 2) / full;
        if step == self.cover_steps() {
            return CLEAN_PAPER;
        }
        let row_start = (1 + step) * SHADES;
        row_start as u8 + (shadow_depth * DARKEST_SHADE).round() as u8
    }
}

/// The index of a shade of red. A shade of black is its own index.
pub(super) fn red_index(shade: u8) -> u8 {
    ((ROWS - 1) * SHADES) as u8 + shade
}

/// Paper that was heated by this much, from 0 to 1.
fn ink_colour(ink: [f32; 3], heat: f32) -> [u8; 4] {
    // Thermal paper is nearly black well before full heat, so a lone dot is dark and its halo is faint.
    let darkness = smoothstep(heat.sqrt() * 0.3 + heat * 0.7);
    paper_mixed_with(ink, darkness, 1.0)
}

/// A pixel that is partly paper, with a shadow in the rest. Both arguments are from 0 to 1.
fn ground_colour(paper: f32, shadow_depth: f32) -> [u8; 4] {
    let shadow = (1.0 - paper) * shadow_depth * SHADOW_OPACITY;
    let opacity = paper + shadow;
    paper_mixed_with(SHADOW, shadow / opacity.max(f32::EPSILON), opacity)
}

/// The colour that is `part` of the way from the paper's to `other`.
fn paper_mixed_with(other: [f32; 3], part: f32, opacity: f32) -> [u8; 4] {
    let mixed = |channel: usize| PAPER[channel] + (other[channel] - PAPER[channel]) * part;
    [mixed(0), mixed(1), mixed(2), 255.0 * opacity].map(|value| value.round() as u8)
}

/// An S-shaped curve from 0 to 1. Values outside that range count as its ends.
pub(super) fn smoothstep(value: f32) -> f32 {
    let value = value.clamp(0.0, 1.0);
    value * value * (3.0 - 2.0 * value)
}
