//! Compiles the source fonts into the atlases of `tearoff-glyphs`.

mod accents;
mod drawn;
mod fit;
mod glyph;
mod graphics;
mod lines;
mod marks;
mod narrow;
mod pcf;
mod recipes;
mod repertoire;
mod wide;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use tearoff_glyphs::Face;

use glyph::Glyph;

/// Glyphs by character.
type Font = BTreeMap<char, Glyph>;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Write nothing, and fail if an atlas differs from what its sources give
    #[arg(long)]
    check: bool,
    /// Leave out the 24x24 atlases, which are slow to compile and need Noto Sans CJK
    #[arg(long)]
    narrow: bool,
    /// Noto Sans CJK Regular 2.004, from Debian's fonts-noto-cjk
    #[arg(long, value_name = "FILE", default_value = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")]
    noto: PathBuf,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    for face in Face::ALL {
        let mut font = match recipes::recipe(face) {
            Some(recipe) => narrow::compile(face, &recipe)?,
            None if options.narrow => continue,
            None => {
                let (font, regions) = wide::compile(&options.noto)?;
                for (region, forms) in regions {
                    save(&format!("{}-{region}", face.name()), &forms, options)?;
                }
                font
            }
        };
        let raised = marks::arrange(&mut font);
        font.insert('\0', graphics::placeholder(face));
        save(face.name(), &font, options)?;
        save(&format!("{}-raised", face.name()), &raised, options)?;
    }
    Ok(())
}

fn save(name: &str, font: &Font, options: &Options) -> Result<()> {
    let path = crate::root().join(format!("crates/tearoff-glyphs/atlases/{name}.bin"));
    let atlas = encode(font)?;
    if fs::read(&path).ok().as_ref() != Some(&atlas) {
        ensure!(!options.check, "{} differs from its sources: run `cargo xtask fonts`", path.display());
        let partial = path.with_extension("partial");
        fs::write(&partial, &atlas)
            .and_then(|()| fs::rename(&partial, &path))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    println!("{name}: {} glyphs, {} bytes", font.len(), atlas.len());
    Ok(())
}

/// The format that `atlas.rs` of `tearoff-glyphs` describes and reads.
fn encode(font: &Font) -> Result<Vec<u8>> {
    let mut atlas = u32::try_from(font.len())?.to_le_bytes().to_vec();
    for &c in font.keys() {
        atlas.extend(u16::try_from(c)?.to_le_bytes());
    }
    atlas.extend(font.values().flat_map(Glyph::packed));
    Ok(atlas)
}

/// Reads a bitmap font or a sheet of drawn glyphs from `fonts/`.
fn load(name: &str) -> Result<Font> {
    let path = crate::root().join("fonts").join(name);
    let parse = if name.ends_with(".txt") { drawn::parse } else { pcf::parse };
    let font = fs::read(&path).map_err(Into::into).and_then(|file| parse(&file));
    font.with_context(|| format!("cannot read {}", path.display()))
}
