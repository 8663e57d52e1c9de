//! The receive buffer: bytes that have arrived and are not yet obeyed.

use tearoff_escpos::{Name, Scanner};

use crate::diagnostic::Span;

#[derive(Default)]
pub(super) struct ReceiveBuffer {
    pub(super) bytes: Vec<u8>,
    /// The offset in the stream of the first of them.
    pub(super) offset: usize,
    /// The command at the front, if it has yet to arrive in full.
    pub(super) unfinished: Option<Unfinished>,
    /// Looks for real-time commands in what arrives.
    pub(super) scanner: Scanner,
}

#[derive(Clone, Copy)]
pub(super) struct Unfinished {
    pub(super) name: Name,
    /// Parsing it again is of no use until the buffer holds this many bytes.
    pub(super) least_length: usize,
}

impl ReceiveBuffer {
    pub(super) fn span(&self) -> Span {
        Span { offset: self.offset, length: self.bytes.len() }
    }

    /// The offset of the next byte to arrive.
    pub(super) fn end(&self) -> usize {
        self.span().end()
    }

    /// Whether the command at the front may be complete.
    pub(super) fn is_worth_parsing(&self) -> bool {
        self.unfinished.is_none_or(|unfinished| self.bytes.len() >= unfinished.least_length)
    }

    /// Drops the bytes. Offsets go on counting after them.
    pub(super) fn discard(&mut self) {
        *self = Self { offset: self.end(), ..Self::default() };
    }
}
