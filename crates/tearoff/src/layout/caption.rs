//! The text above or below a bar code.

use super::mark::Mark;
use super::pen::Pen;
use super::run::Run;
use crate::diagnostic::Span;
use crate::item::Content;

pub(crate) struct Caption {
    pub(crate) text: String,
    pub(crate) pen: Pen,
    /// A blank cell is in its middle. It is no character, so the text still reads as one word.
    pub(crate) has_halves: bool,
}

impl Caption {
    pub(crate) fn mark(&self, span: Span) -> Mark {
        if !self.has_halves {
            return Mark::text(Run::of(&self.text, self.pen), span);
        }
        let mut characters: Vec<char> = self.text.chars().collect();
        let cells = characters.len() as i32;
        characters.insert(characters.len() / 2, ' ');
        let mut mark = Mark::text(Run::of(&String::from_iter(characters), self.pen), span);
        mark.content = Content::Text { text: self.text.clone(), cells };
        // An item's cells are all equally wide, and together they must cover its ink.
        mark.width = (mark.width + cells - 1) / cells * cells;
        mark
    }
}
