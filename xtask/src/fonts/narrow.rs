//! Compiles a single-byte face from its recipe.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use tearoff_glyphs::{CodePage, Face};

use super::accents::Accents;
use super::fit::{self, Guides};
use super::glyph::Glyph;
use super::layer::Layer;
use super::recipes::Recipe;
use super::source::{self, Encoding};
use super::{Font, graphics, repertoire};

pub(super) fn compile(face: Face, recipe: &Recipe) -> Result<Font> {
    let mut builder = Builder::new(face);
    builder.add_graphics();
    for layer in &recipe.main {
        builder.add_layer(layer)?;
    }
    if let Some(file) = recipe.accents {
        builder.add_accented_letters(&Accents::new(source::load(file)?));
    }
    for layer in &recipe.fallbacks {
        builder.add_layer(layer)?;
    }
    builder.finish()
}

/// A face that is being filled. Each step adds only characters that it still lacks.
struct Builder {
    face: Face,
    font: Font,
    /// The characters that the face must have.
    required: BTreeSet<char>,
    /// Those, and the ones that it takes if a source has them.
    wanted: Vec<char>,
}

impl Builder {
    fn new(face: Face) -> Self {
        let required = repertoire::single_byte();
        let mut wanted = Vec::new();
        for c in repertoire::printable() {
            if required.contains(&c) || repertoire::is_narrow_extra(c) || repertoire::is_blank(c) {
                wanted.push(c);
            }
        }
        Self { face, font: Font::new(), required, wanted }
    }

    fn lacking(&self) -> Vec<char> {
        self.wanted.iter().copied().filter(|c| !self.font.contains_key(c)).collect()
    }

    fn add_graphics(&mut self) {
        for c in self.lacking() {
            if let Some(glyph) = graphics::draw(c, self.face) {
                self.font.insert(c, glyph);
            }
        }
    }

    fn add_accented_letters(&mut self, accents: &Accents) {
        // They are kept apart until the end, so that none is built on another.
        let mut composed = Font::new();
        for c in self.lacking() {
            if let Some(glyph) = accents.compose(c, &self.font) {
                composed.insert(c, glyph);
            }
        }
        self.font.extend(composed);
    }

    fn add_layer(&mut self, layer: &Layer) -> Result<()> {
        let glyphs = source::load(layer.source.file)?;
        let thai_page = CodePage::named("cp874").context("the Thai code page is gone")?;
        for c in self.lacking() {
            if !layer.takes(c) {
                continue;
            }
            let code = match layer.source.encoding {
                Encoding::Unicode => Some(c),
                Encoding::Tis620 => thai_page.byte(c).map(char::from),
            };
            if let Some(code) = code
                && let Some(glyph) = glyphs.get(&code)
                && self.is_usable(c, glyph)
            {
                self.font.insert(c, self.fitted(c, glyph, layer));
            }
        }
        Ok(())
    }

    fn is_usable(&self, c: char, glyph: &Glyph) -> bool {
        let ink = glyph.ink_columns();
        if ink.is_empty() {
            return false;
        }
        if repertoire::is_letter(c) || self.required.contains(&c) {
            return true;
        }
        // A wide symbol squeezed into a blot tells the reader less than the placeholder does.
        !fit::is_much_wider(ink.len(), self.face.width() as usize)
    }

    fn fitted(&self, c: char, glyph: &Glyph, layer: &Layer) -> Glyph {
        let mut from = layer.from;
        let mut to = layer.to;
        if repertoire::is_pictorial(c) {
            from = Guides::baseline_only(from.baseline);
            to = Guides::baseline_only(to.baseline);
        }
        let right_height = fit::rows(c, glyph, from, to, self.face.height() as usize);
        fit::columns(c, &right_height, self.face.width() as usize, layer.strokes)
    }

    fn finish(self) -> Result<Font> {
        let lacking: String = self.required.iter().filter(|c| !self.font.contains_key(c)).collect();
        let face = self.face.name();
        ensure!(lacking.is_empty(), "no source of the {face} face has {lacking:?}: draw them in fonts/drawn");
        Ok(self.font)
    }
}
