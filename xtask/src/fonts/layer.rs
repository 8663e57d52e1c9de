//! One step of a recipe: which glyphs a face takes from a source font, and how they are fitted.

use std::ops::{Range, RangeInclusive};

use super::fit::{Guides, Strokes};
use super::source::Source;

/// The characters of one writing system.
pub(super) type Script = &'static [RangeInclusive<char>];

pub(super) struct Layer {
    pub source: Source,
    /// The characters to take. `None` takes all.
    only: Option<Script>,
    /// The guides in the source's cell.
    pub from: Guides,
    /// The guides in the face's cell.
    pub to: Guides,
    pub strokes: Strokes,
}

impl Layer {
    /// Takes every character, and fits the source's guides to `to`.
    pub(super) fn whole(source: Source, to: Guides) -> Self {
        Self { source, only: None, from: source.guides, to, strokes: Strokes::Keep }
    }

    /// Takes a script whose letters fill the rows `from`, and stretches it to fill the rows `to`.
    pub(super) fn stretched(script: Script, source: Source, from: Range<usize>, to: Range<usize>) -> Self {
        Self { source, only: Some(script), from: Guides::body(from), to: Guides::body(to), strokes: Strokes::Keep }
    }

    /// Takes a script at its own size, and moves it to another baseline.
    pub(super) fn moved(script: Script, source: Source, baseline: usize) -> Self {
        let from = Guides::baseline_only(source.guides.baseline);
        let to = Guides::baseline_only(baseline);
        Self { source, only: Some(script), from, to, strokes: Strokes::Keep }
    }

    /// For a source whose strokes are a dot thinner than the face's.
    pub(super) fn bold(self) -> Self {
        Self { strokes: Strokes::Embolden, ..self }
    }

    pub(super) fn takes(&self, c: char) -> bool {
        match self.only {
            Some(script) => script.iter().any(|range| range.contains(&c)),
            None => true,
        }
    }
}
