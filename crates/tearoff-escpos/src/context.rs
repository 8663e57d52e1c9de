//! The little of a printer's state that framing depends on.

use crate::dialect::Dialect;

/// What the printer does with incoming bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Attention {
    /// It obeys them.
    #[default]
    Commands,
    /// It obeys them, but first looks for the host's answer to a block of a long reply.
    Answer,
    /// It listens only for `ESC =`.
    Deselected,
    /// It prints them in hexadecimal.
    HexDump,
}

/// All that the parser needs to know of the printer.
#[derive(Clone, Copy, Debug)]
pub struct Context<'d> {
    /// The model's commands.
    pub dialect: &'d Dialect,
    /// What it is listening for.
    pub attention: Attention,
    /// In standard mode, the line buffer holds something to print.
    pub text_pending: bool,
    /// Page mode is on.
    pub page_mode: bool,
    /// The widest character that `ESC &` may define in the current font.
    pub user_character_width: u8,
    /// The width and height of a character that `FS 2` defines.
    pub user_kanji_size: (i32, i32),
}

impl<'d> Context<'d> {
    /// The context of a printer that has just been switched on.
    pub fn at_power_on(dialect: &'d Dialect) -> Self {
        Self {
            dialect,
            attention: Attention::Commands,
            text_pending: false,
            page_mode: false,
            user_character_width: 12,
            user_kanji_size: (24, 24),
        }
    }
}
