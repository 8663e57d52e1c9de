//! The style of a character, and the size that it has in that style.

use tearoff_escpos::command::Scale;
use tearoff_glyphs::Face;

use crate::Color;

/// A character's cell as it lies on the paper, before it is scaled.
pub(super) struct Cell {
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) scale: Scale,
}

/// All that decides how a character is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pen {
    pub(crate) face: Face,
    /// The face's width, unless a user-defined character is wider.
    pub(crate) width: i32,
    /// The rows of the face above the baseline.
    pub(crate) ascent: i32,
    pub(crate) scale: Scale,
    pub(crate) left_space: i32,
    pub(crate) right_space: i32,
    pub(crate) emphasis: bool,
    /// The rows of the underline, or 0 for none.
    pub(crate) underline: i32,
    pub(crate) reverse: bool,
    /// Turned a quarter clockwise, by `ESC V`.
    pub(crate) rotated: bool,
    pub(crate) smooth: bool,
    pub(crate) color: Color,
}

impl Pen {
    pub(crate) fn plain(face: Face, ascent: i32) -> Self {
        Self {
            face,
            width: face.width(),
            ascent,
            scale: Scale::NORMAL,
            left_space: 0,
            right_space: 0,
            emphasis: false,
            underline: 0,
            reverse: false,
            rotated: false,
            smooth: false,
            color: Color::Black,
        }
    }

    /// Rotation swaps the width and the height, and their factors too.
    pub(super) fn cell(self) -> Cell {
        if self.rotated {
            Cell { width: self.face.height(), height: self.width, scale: Scale { x: self.scale.y, y: self.scale.x } }
        } else {
            Cell { width: self.width, height: self.face.height(), scale: self.scale }
        }
    }

    /// The dots from one character to the next, before scaling.
    pub(super) fn pitch(self) -> i32 {
        self.left_space + self.cell().width + self.right_space
    }

    /// The dots from one character to the next.
    pub(crate) fn advance(self) -> i32 {
        self.pitch() * self.cell().scale.x
    }

    /// The advance less the space after the character.
    pub(super) fn reach(self) -> i32 {
        self.advance() - self.right_space * self.cell().scale.x
    }

    pub(super) fn height(self) -> i32 {
        let cell = self.cell();
        cell.height * cell.scale.y
    }

    /// Rows above the baseline. A rotated character stands on it.
    pub(super) fn rise(self) -> i32 {
        if self.rotated { self.height() } else { self.ascent * self.scale.y }
    }
}
