//! Reads a compiled atlas in place.
//!
//! An atlas is a 32-bit count, that many 16-bit code points in rising order, and a glyph for each. Numbers are
//! little-endian.

/// Glyphs of one size, by character.
pub(crate) struct Atlas {
    code_points: &'static [[u8; 2]],
    glyphs: &'static [u8],
    glyph_size: usize,
}

/// Embeds the atlas of that name.
macro_rules! atlas {
    ($name:literal) => {
        $crate::atlas::Atlas::new(include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/atlases/", $name, ".bin")))
    };
}
pub(crate) use atlas;

impl Atlas {
    /// Runs at compile time, where a damaged file fails the build.
    pub(crate) const fn new(file: &'static [u8]) -> Self {
        let (count, rest) = file.split_first_chunk().expect("an atlas starts with its count");
        let count = u32::from_le_bytes(*count) as usize;
        let (code_points, glyphs) = rest.split_at(2 * count);
        assert!(glyphs.len().is_multiple_of(count), "an atlas holds whole glyphs");
        let (code_points, _) = code_points.as_chunks();
        Self { code_points, glyphs, glyph_size: glyphs.len() / count }
    }

    /// Whether a file from outside has just the length that its count calls for.
    #[cfg(any(feature = "load-large-atlases", test))]
    pub(crate) fn is_whole(file: &[u8], glyph_size: usize) -> bool {
        let Some((count, rest)) = file.split_first_chunk() else { return false };
        let count = u32::from_le_bytes(*count) as usize;
        count > 0 && count.checked_mul(size_of::<u16>() + glyph_size) == Some(rest.len())
    }

    /// The glyph of `c`, if the atlas has one.
    pub(crate) fn find(&self, c: char) -> Option<&'static [u8]> {
        let wanted = u16::try_from(c).ok()?;
        let index = self.code_points.binary_search_by_key(&wanted, |&entry| u16::from_le_bytes(entry)).ok()?;
        Some(self.nth(index))
    }

    /// The glyph at this place in the file.
    #[inline]
    pub(crate) fn nth(&self, index: usize) -> &'static [u8] {
        &self.glyphs[index * self.glyph_size..][..self.glyph_size]
    }
}
