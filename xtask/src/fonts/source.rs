//! The source fonts in `fonts/`, and the rows at which their letters are.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::fit::Guides;
use super::{Font, drawn, pcf};

/// A bitmap font, or a sheet of drawn glyphs.
#[derive(Clone, Copy)]
pub(super) struct Source {
    /// Its path in `fonts/`.
    pub file: &'static str,
    pub guides: Guides,
    pub encoding: Encoding,
}

/// How a source numbers its glyphs.
#[derive(Clone, Copy)]
pub(super) enum Encoding {
    Unicode,
    /// The Thai standard, with one byte for each character.
    Tis620,
}

pub(super) const TERMINUS_24: Source = Source::unicode("bitmap/ter-u24b_unicode.pcf.gz", Guides::new(4, 8, 19));
pub(super) const TERMINUS_16: Source = Source::unicode("bitmap/ter-u16n_unicode.pcf.gz", Guides::new(2, 5, 12));
pub(super) const FIXED_10X20: Source = Source::unicode("bitmap/10x20.pcf.gz", Guides::new(3, 8, 16));
pub(super) const FIXED_9X18: Source = Source::unicode("bitmap/9x18.pcf.gz", Guides::new(4, 7, 14));
pub(super) const FIXED_9X15: Source = Source::unicode("bitmap/9x15.pcf.gz", Guides::new(2, 5, 12));
pub(super) const UNIFONT: Source = Source::unicode("bitmap/unifont.pcf.gz", Guides::new(4, 6, 14));
pub(super) const DRAWN_12X24: Source = Source::unicode("drawn/12x24.txt", Guides::new(6, 10, 21));
pub(super) const DRAWN_10X24: Source = Source::unicode("drawn/10x24.txt", Guides::new(6, 11, 21));
pub(super) const DRAWN_8X16: Source = Source::unicode("drawn/8x16.txt", Guides::new(4, 7, 14));
pub(super) const KANJI_12: Source = Source::unicode("drawn/kanji-12.txt", Guides::body(0..15));
pub(super) const KANJI_8: Source = Source::unicode("drawn/kanji-8.txt", Guides::body(0..12));
pub(super) const THAI_24: Source =
    Source { file: "bitmap/etl24-thai.pcf.gz", guides: Guides::body(11..24), encoding: Encoding::Tis620 };

impl Source {
    const fn unicode(file: &'static str, guides: Guides) -> Self {
        Self { file, guides, encoding: Encoding::Unicode }
    }
}

/// Reads the file with this path in `fonts/`.
pub(super) fn load(file: &str) -> Result<Font> {
    let path = crate::root().join("fonts").join(file);
    read(&path).with_context(|| format!("cannot read {}", path.display()))
}

fn read(path: &Path) -> Result<Font> {
    let bytes = fs::read(path)?;
    let is_drawn = path.extension().is_some_and(|extension| extension == "txt");
    if is_drawn { drawn::parse(&bytes) } else { pcf::parse(&bytes) }
}
