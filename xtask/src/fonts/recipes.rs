//! Where each narrow face takes its glyphs from.

use tearoff_glyphs::Face;

use super::fit::Guides;
use super::layer::{Layer, Script};
use super::source::{
    DRAWN_8X16, DRAWN_10X24, DRAWN_12X24, FIXED_9X15, FIXED_9X18, FIXED_10X20, KANJI_8, KANJI_12, TERMINUS_16,
    TERMINUS_24, THAI_24, UNIFONT,
};

/// A character comes from the first place that has it: `main`, a letter of `main` with `accents`, or `fallbacks`.
pub(super) struct Recipe {
    pub main: Vec<Layer>,
    /// The path in `fonts/` of the sheet of drawn accents.
    pub accents: Option<&'static str>,
    pub fallbacks: Vec<Layer>,
}

const ARABIC: Script = &['\u{600}'..='\u{6ff}', '\u{fb50}'..='\u{fbff}', '\u{fe70}'..='\u{fefc}'];
/// 9x15 draws these without their madda and hamza.
const LAM_ALEF: Script = &['\u{fef5}'..='\u{fefc}'];
const HEBREW_POINTS: Script = &['\u{591}'..='\u{5c7}'];
const INDIC: Script = &['\u{900}'..='\u{d7f}'];
const THAI: Script = &['\u{e00}'..='\u{e7f}'];
const KHMER: Script = &['\u{1780}'..='\u{17ff}'];
const KATAKANA: Script = &['\u{ff61}'..='\u{ff9f}'];

/// `None` for a face that is compiled in another way.
pub(super) fn recipe(face: Face) -> Option<Recipe> {
    match face {
        Face::F12x24 => Some(font_12x24()),
        Face::F10x24 => Some(font_10x24()),
        Face::F9x24 => Some(font_9x24()),
        Face::F9x17 => Some(font_9x17()),
        Face::F8x16 => Some(font_8x16()),
        _ => None,
    }
}

fn font_12x24() -> Recipe {
    let guides = DRAWN_12X24.guides;
    Recipe {
        main: vec![Layer::whole(DRAWN_12X24, guides), Layer::whole(TERMINUS_24, guides)],
        accents: Some("drawn/accents-12x24.txt"),
        fallbacks: vec![
            Layer::whole(KANJI_12, Guides::body(4..22)).bold(),
            Layer::stretched(THAI, THAI_24, 11..24, 9..20),
            Layer::stretched(KATAKANA, FIXED_10X20, 3..16, 5..21),
            Layer::moved(ARABIC, FIXED_10X20, 20),
            Layer::stretched(KHMER, UNIFONT, 4..13, 8..20).bold(),
            Layer::stretched(INDIC, UNIFONT, 4..14, 7..21).bold(),
            Layer::whole(FIXED_10X20, guides),
            Layer::whole(FIXED_9X18, guides).bold(),
            Layer::whole(UNIFONT, guides).bold(),
        ],
    }
}

fn font_10x24() -> Recipe {
    let guides = DRAWN_10X24.guides;
    Recipe {
        main: vec![
            Layer::whole(DRAWN_10X24, guides),
            Layer::whole(KANJI_8, Guides::body(4..22)),
            Layer::stretched(THAI, FIXED_10X20, 7..16, 9..20),
            Layer::stretched(KATAKANA, FIXED_10X20, 3..16, 6..21),
            Layer::moved(ARABIC, FIXED_10X20, 20),
            Layer::stretched(KHMER, UNIFONT, 4..13, 8..20),
            Layer::stretched(INDIC, UNIFONT, 4..14, 7..21),
            Layer::whole(FIXED_10X20, guides),
        ],
        accents: None,
        fallbacks: vec![Layer::whole(FIXED_9X18, guides).bold(), Layer::whole(UNIFONT, guides).bold()],
    }
}

fn font_9x24() -> Recipe {
    let guides = Guides::new(7, 11, 21);
    Recipe {
        main: vec![
            Layer::whole(KANJI_8, Guides::body(5..22)),
            Layer::stretched(THAI, FIXED_9X18, 7..14, 10..20),
            Layer::stretched(KATAKANA, FIXED_9X18, 2..15, 6..21),
            Layer::moved(LAM_ALEF, FIXED_10X20, 20),
            Layer::stretched(ARABIC, FIXED_9X15, 2..12, 7..20),
            Layer::stretched(KHMER, UNIFONT, 4..13, 8..20),
            Layer::stretched(INDIC, UNIFONT, 4..14, 7..21),
            Layer::whole(FIXED_9X18, guides),
        ],
        accents: None,
        fallbacks: vec![Layer::whole(FIXED_9X15, guides), Layer::whole(UNIFONT, guides)],
    }
}

/// The printer leaves one row under the baseline. Letters are a row higher, so that descenders get two.
fn font_9x17() -> Recipe {
    let guides = Guides::new(5, 8, 15);
    Recipe {
        main: vec![
            Layer::whole(KANJI_8, Guides::body(4..16)),
            Layer::moved(THAI, FIXED_9X18, 14),
            Layer::moved(KATAKANA, FIXED_9X15, 15),
            Layer::moved(HEBREW_POINTS, UNIFONT, 15),
            Layer::moved(LAM_ALEF, FIXED_10X20, 14),
            Layer::moved(ARABIC, FIXED_9X15, 14),
            Layer::moved(KHMER, UNIFONT, 15),
            Layer::moved(INDIC, UNIFONT, 15),
            Layer::whole(FIXED_9X18, guides),
        ],
        accents: None,
        fallbacks: vec![Layer::whole(FIXED_9X15, guides), Layer::whole(UNIFONT, guides)],
    }
}

/// Letters are a row above the baseline, as in 9x17.
fn font_8x16() -> Recipe {
    let guides = DRAWN_8X16.guides;
    Recipe {
        main: vec![Layer::whole(DRAWN_8X16, guides), Layer::whole(TERMINUS_16, guides)],
        accents: None,
        fallbacks: vec![
            Layer::whole(KANJI_8, Guides::body(3..15)),
            Layer::moved(THAI, UNIFONT, 14),
            Layer::moved(KATAKANA, FIXED_9X15, 14),
            Layer::moved(ARABIC, UNIFONT, 14),
            Layer::moved(KHMER, UNIFONT, 14),
            Layer::moved(INDIC, UNIFONT, 14),
            Layer::whole(UNIFONT, guides),
            Layer::whole(FIXED_9X15, guides),
        ],
    }
}
