//! Writes the atlas files of `tearoff-glyphs`, or checks that they are current.

use std::fs;
use std::io;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::{Font, Options};

/// Brings the atlas called `name` up to date. With `--check`, an atlas that is out of date is an error.
pub(super) fn save(name: &str, font: &Font, options: &Options) -> Result<()> {
    let path = crate::root().join(format!("crates/tearoff-glyphs/atlases/{name}.bin"));
    let atlas = encode(font)?;
    let is_current = fs::read(&path).is_ok_and(|stored| stored == atlas);
    if !is_current {
        ensure!(!options.check, "{} differs from its sources: run `cargo xtask fonts`", path.display());
        write_atomically(&path, &atlas).with_context(|| format!("cannot write {}", path.display()))?;
    }
    println!("{name}: {} glyphs, {} bytes", font.len(), atlas.len());
    Ok(())
}

fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let partial = path.with_extension("partial");
    fs::write(&partial, bytes)?;
    fs::rename(&partial, path)
}

/// The format that `atlas.rs` of `tearoff-glyphs` describes and reads.
fn encode(font: &Font) -> Result<Vec<u8>> {
    let mut atlas = Vec::new();
    atlas.extend(u32::try_from(font.len())?.to_le_bytes());
    for &c in font.keys() {
        atlas.extend(u16::try_from(c)?.to_le_bytes());
    }
    for glyph in font.values() {
        atlas.extend(glyph.packed());
    }
    Ok(atlas)
}
