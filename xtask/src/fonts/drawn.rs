//! Reads the glyphs that are drawn as text in `fonts/drawn/`.
//!
//! Blank lines separate blocks, and a block that starts with `//` is a comment. The first line of any other gives the
//! row at which the drawing starts, the height of the cell, and the characters. Their dots follow side by side, `#`
//! for ink.

use anyhow::{Context, Result, bail, ensure};

use super::Font;
use super::glyph::Glyph;

pub(super) fn parse(file: &[u8]) -> Result<Font> {
    let mut font = Font::new();
    let text = str::from_utf8(file)?.replace("\r\n", "\n");
    for block in text.split("\n\n") {
        if block.starts_with("//") {
            continue;
        }
        let block = Block::parse(block)?;
        for (index, character) in block.characters.iter().enumerate() {
            font.insert(character.parse()?, block.glyph(index)?);
        }
    }
    Ok(font)
}

/// Some characters that are drawn side by side.
struct Block<'a> {
    top: usize,
    cell_height: usize,
    characters: Vec<&'a str>,
    /// Each line has one word of dots for each character.
    lines: Vec<&'a str>,
}

impl<'a> Block<'a> {
    fn parse(text: &'a str) -> Result<Self> {
        let mut lines = text.lines();
        let heading: Vec<&str> = lines.next().unwrap_or_default().split_whitespace().collect();
        let [top, cell_height, characters @ ..] = heading.as_slice() else {
            bail!("a block must start with its top row and its cell height");
        };
        let block = Self {
            top: top.parse()?,
            cell_height: cell_height.parse()?,
            characters: characters.to_vec(),
            lines: lines.collect(),
        };
        ensure!(block.top + block.lines.len() <= block.cell_height, "the block of {characters:?} leaves its cell");
        Ok(block)
    }

    fn glyph(&self, index: usize) -> Result<Glyph> {
        let character = self.characters[index];
        let rows: Vec<&str> = self.lines.iter().filter_map(|line| line.split_whitespace().nth(index)).collect();
        let width = rows.first().with_context(|| format!("{character} has no dots"))?.len();
        let is_rectangle = rows.len() == self.lines.len() && rows.iter().all(|row| row.len() == width);
        ensure!(is_rectangle, "{character} is ragged");

        let drawn_rows = self.top..self.top + rows.len();
        let is_ink = |x: usize, y: usize| drawn_rows.contains(&y) && rows[y - self.top].as_bytes()[x] == b'#';
        Ok(Glyph::from_fn(width, self.cell_height, is_ink))
    }
}
