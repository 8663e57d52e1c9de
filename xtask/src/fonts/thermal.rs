//! Compiles the thermal typeface, whose letters are the centre lines of an outline font, drawn with a pen of two dots.
//!
//! `skeleton` finds a letter's centre lines, `grid` moves them onto whole dots, and `pen` draws them. So every stem is
//! as thick as every other. Accents, and signs that are too fine for the pen, are drawn as text in `fonts/drawn/`.

mod accented;
mod grid;
mod metrics;
mod pen;
mod skeleton;
mod thinning;

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, anyhow};
use tearoff_glyphs::Face;

use super::accents::Accents;
use super::glyph::Glyph;
use super::{Font, graphics, source};
use metrics::Metrics;
use skeleton::Skeleton;

const OUTLINE_FONT: &str = "fonts/outline/iosevka-thin-subset.ttf";

/// Characters with more detail than the pen can draw, which keep their classic glyphs.
const TOO_FINE: &str = "©®ªº¹²³¼½¾¶ĲĳŉĿŀ₠₥₧₨₯₳₶₷";

/// The centre lines of each character of the outline font.
pub(super) struct Outlines(BTreeMap<char, Skeleton>);

impl Outlines {
    pub(super) fn load() -> Result<Self> {
        let path = crate::root().join(OUTLINE_FONT);
        let file = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let font = fontdue::Font::from_bytes(file, fontdue::FontSettings::default()).map_err(|error| anyhow!(error))?;
        let mut skeletons = BTreeMap::new();
        for &c in font.chars().keys() {
            if !TOO_FINE.contains(c)
                && let Some(skeleton) = Skeleton::of(&font, c)
            {
                skeletons.insert(c, skeleton);
            }
        }
        Ok(Self(skeletons))
    }

    /// Gives each drawing also to the characters that have the same outline, as Cyrillic and Greek A have.
    fn with_twins(&self, drawn: Font) -> Font {
        let mut font = drawn.clone();
        for (c, glyph) in drawn {
            let Some(skeleton) = self.0.get(&c) else { continue };
            for (&twin, other) in &self.0 {
                if other.points == skeleton.points {
                    font.entry(twin).or_insert_with(|| glyph.clone());
                }
            }
        }
        font
    }
}

/// The thermal glyphs that differ from those of `classic`. `None` for a face that has only one typeface.
pub(super) fn compile(face: Face, classic: &Font, outlines: &Outlines) -> Result<Option<Font>> {
    let Some(metrics) = Metrics::of(face) else { return Ok(None) };
    let drawn = outlines.with_twins(load_sheets(&metrics)?);
    let accents = Accents::new(load_accents(&metrics)?);
    let letters = Letters { metrics, outlines, drawn };

    let mut font = Font::new();
    for (&c, classic_glyph) in classic {
        let glyph = graphics::draw_thick(c, face)
            .or_else(|| letters.drawn.get(&c).cloned())
            .or_else(|| accented::compose(c, &letters, &accents))
            .or_else(|| letters.outlined(c, metrics.capital_top));
        if let Some(glyph) = glyph
            && glyph != *classic_glyph
        {
            font.insert(c, glyph);
        }
    }
    Ok(Some(font))
}

/// What the letters of one face are made from.
struct Letters<'a> {
    metrics: Metrics,
    outlines: &'a Outlines,
    drawn: Font,
}

impl Letters<'_> {
    /// Capitals and ascenders start at the row `capital_top`.
    fn outlined(&self, c: char, capital_top: usize) -> Option<Glyph> {
        let skeleton = self.outlines.0.get(&c)?;
        let metrics = Metrics { capital_top, ..self.metrics };
        let placed = grid::place(c, skeleton, &metrics);
        Some(pen::draw(&placed, &metrics))
    }

    /// A letter whose ink starts no higher than the row `top`, to leave room for an accent.
    fn below_row(&self, c: char, top: usize) -> Option<Glyph> {
        let Some(drawn) = self.drawn.get(&c) else {
            return self.outlined(c, top.max(self.metrics.capital_top));
        };
        Some(drawn.starting_no_higher(top))
    }
}

/// The drawn glyphs of a face. They may come from the sheet of a face of another size, and are then fitted.
fn load_sheets(metrics: &Metrics) -> Result<Font> {
    let mut font = Font::new();
    for sheet in metrics.sheets {
        for (c, glyph) in source::load(sheet.file)? {
            font.entry(c).or_insert_with(|| metrics.fit(&glyph, sheet));
        }
    }
    Ok(font)
}

fn load_accents(metrics: &Metrics) -> Result<Font> {
    let mut accents = Font::new();
    for (c, glyph) in source::load(metrics.accents.file)? {
        accents.insert(c, metrics.centred(&glyph, &metrics.accents));
    }
    Ok(accents)
}
