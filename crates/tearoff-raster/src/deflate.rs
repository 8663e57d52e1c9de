//! A zlib compressor (RFC 1950 and 1951) for pictures of receipts.
//!
//! Compression is most of the time that a long job takes. Much of a receipt repeats the row above, so a compressor
//! that knows the length of a row matches the size of zlib's level 2 in about half its time.
//!
//! The `matcher` turns bytes into tokens, a `block` writes those in `huffman` codes, and `zlib` joins the sections.

mod bits;
mod block;
mod huffman;
mod matcher;
mod token;
mod zlib;

use token::Token;
pub(crate) use zlib::{Section, zlib_parts};

/// A guess that sizes the list of tokens in advance.
const USUAL_BYTES_A_TOKEN: usize = 4;

/// Compresses bands of rows, reusing its memory.
pub(crate) struct Deflater {
    stride: usize,
    tokens: Vec<Token>,
}

impl Deflater {
    /// A compressor for rows of `stride` bytes.
    pub(crate) fn new(stride: usize) -> Self {
        Self { stride, tokens: Vec::new() }
    }

    /// Compresses `data` as one block with its own Huffman codes.
    pub(crate) fn section(&mut self, data: &[u8]) -> Section {
        self.tokens.clear();
        self.tokens.reserve(data.len() / USUAL_BYTES_A_TOKEN);
        let tally = matcher::tokenize(data, self.stride, &mut self.tokens);
        Section::new(block::write(&self.tokens, &tally), data)
    }
}
