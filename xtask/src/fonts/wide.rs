//! Compiles the 24x24 face from Noto Sans CJK, with Unifont for the rest of the Basic Multilingual Plane.

mod outline;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use fontdue::FontSettings;
use sha2::{Digest, Sha256};
use tearoff_glyphs::{Decoded, Face, Multibyte};

use super::fit::{self, Guides};
use super::glyph::Glyph;
use super::source::{self, UNIFONT};
use super::{Font, graphics, repertoire};
use outline::rasterise;

const NOTO_PACKAGE: &str = "Debian's fonts-noto-cjk 1:20220127+repack1-1";
const NOTO_SHA256: &str = "b76b0433203017ca80401b2ee0dd69350349871c4b19d504c34dbdd80541690a";

/// The place of the Simplified Chinese font in the collection.
const SIMPLIFIED_INDEX: u32 = 2;

/// A region that writes some characters in forms of its own.
struct Region {
    /// The end of its atlas's name.
    suffix: &'static str,
    /// The place of its font in the collection.
    index: u32,
    /// The encoding whose characters it needs.
    encoding: Multibyte,
}

const REGIONS: [Region; 3] = [
    Region { suffix: "jp", index: 0, encoding: Multibyte::ShiftJis },
    Region { suffix: "kr", index: 1, encoding: Multibyte::EucKr },
    Region { suffix: "tc", index: 3, encoding: Multibyte::Big5 },
];

const FACE: Face = Face::F24x24;
const SIZE: usize = FACE.width() as usize;
const BASELINE: usize = FACE.ascent() as usize;

pub(super) struct WideFace {
    /// The whole face, in Simplified Chinese forms.
    pub simplified: Font,
    pub regions: Vec<RegionalForms>,
}

/// The glyphs of a region that differ from the Simplified Chinese ones.
pub(super) struct RegionalForms {
    pub suffix: &'static str,
    pub glyphs: Font,
}

pub(super) fn compile(noto: &Path) -> Result<WideFace> {
    let collection = read_collection(noto)?;
    let simplified = whole_face(&open(&collection, SIMPLIFIED_INDEX)?)?;
    let mut regions = Vec::new();
    for region in REGIONS {
        let outlines = open(&collection, region.index)?;
        let glyphs = differing_forms(&outlines, region.encoding, &simplified);
        regions.push(RegionalForms { suffix: region.suffix, glyphs });
    }
    Ok(WideFace { simplified, regions })
}

fn read_collection(noto: &Path) -> Result<Vec<u8>> {
    let path = noto.display();
    let collection = fs::read(noto)
        .with_context(|| format!("cannot read {path}: install {NOTO_PACKAGE}, or pass --noto or --narrow"))?;
    let checksum = format!("{:x}", Sha256::digest(&collection));
    ensure!(checksum == NOTO_SHA256, "{path} would give other glyphs: use the file of {NOTO_PACKAGE}");
    Ok(collection)
}

fn open(collection: &[u8], collection_index: u32) -> Result<fontdue::Font> {
    let settings = FontSettings { collection_index, load_substitutions: false, ..FontSettings::default() };
    fontdue::Font::from_bytes(collection, settings).map_err(anyhow::Error::msg)
}

fn whole_face(outlines: &fontdue::Font) -> Result<Font> {
    let unifont = source::load(UNIFONT.file)?;
    let mut font = Font::new();
    for c in repertoire::printable() {
        if let Some(glyph) = graphics::draw(c, FACE) {
            font.insert(c, glyph);
        } else if let Some(glyph) = rasterise(outlines, c) {
            font.insert(c, glyph);
        } else if let Some(glyph) = enlarge(&unifont, c) {
            font.insert(c, glyph);
        }
    }
    Ok(font)
}

/// The double-byte characters of `encoding` that look different in `outlines`.
fn differing_forms(outlines: &fontdue::Font, encoding: Multibyte, simplified: &Font) -> Font {
    const FIRST_DOUBLE_BYTE_CODE: u16 = 0x8000;
    let mut forms = Font::new();
    for code in FIRST_DOUBLE_BYTE_CODE..=u16::MAX {
        let Decoded::Character(c, 2) = encoding.decode(&code.to_be_bytes()) else { continue };
        let is_geometry = graphics::draw(c, FACE).is_some();
        if is_geometry {
            continue;
        }
        if let Some(regional_form) = rasterise(outlines, c)
            && let Some(simplified_form) = simplified.get(&c)
            && regional_form != *simplified_form
        {
            forms.insert(c, regional_form);
        }
    }
    forms
}

/// Makes a Unifont glyph half as large again. `None` if there is none, or if it is blank.
fn enlarge(unifont: &Font, c: char) -> Option<Glyph> {
    const CAPITAL_TOP: usize = 6;
    /// The last column is for the bold strokes to grow into.
    const THIN_WIDTH: usize = SIZE - 1;

    let glyph = unifont.get(&c)?;
    let ink = glyph.ink_columns();
    if ink.is_empty() {
        return None;
    }
    // The room above the capitals is stretched too, so the first guide is the top of the cell.
    let from = Guides::new(0, UNIFONT.guides.capital_top, UNIFONT.guides.baseline);
    let to = Guides::new(0, CAPITAL_TOP, BASELINE);
    let tall = fit::rows(c, glyph, from, to, SIZE);

    let span = (ink.len() * 3 / 2).min(THIN_WIDTH);
    let left = (THIN_WIDTH - span) / 2;
    Some(tall.with_columns(ink, left..left + span, THIN_WIDTH).emboldened())
}
