//! Compiles the source fonts into the atlases of `tearoff-glyphs`.

mod accents;
mod atlas;
mod drawn;
mod fit;
mod glyph;
mod graphics;
mod joining;
mod layer;
mod lines;
mod marks;
mod narrow;
mod pcf;
mod pins;
mod recipes;
mod repertoire;
mod source;
mod thermal;
mod wide;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::Result;
use tearoff_glyphs::Face;

use glyph::Glyph;

/// Glyphs by character.
type Font = BTreeMap<char, Glyph>;

/// The character under which an atlas keeps the glyph for characters that it lacks.
const PLACEHOLDER: char = '\0';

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
    let outlines = thermal::Outlines::load()?;
    for face in Face::ALL {
        let Some(recipe) = recipes::recipe(face) else { continue };
        let classic = narrow::compile(face, &recipe)?;
        if let Some(thermal) = thermal::compile(face, &classic, &outlines)? {
            atlas::save(&format!("{}-thermal", face.name()), &thermal, options)?;
            save_joining(face, &thermal, "joining-thermal", options)?;
        }
        if face == Face::F8x16 {
            for impact_face in [Face::F12x18, Face::F10x18] {
                save_face(impact_face, pins::compile(impact_face, &classic)?, options)?;
            }
        }
        save_face(face, classic, options)?;
    }
    if options.narrow { Ok(()) } else { save_wide_face(options) }
}

fn save_wide_face(options: &Options) -> Result<()> {
    let face = Face::F24x24;
    let wide = wide::compile(&options.noto)?;
    for region in &wide.regions {
        atlas::save(&format!("{}-{}", face.name(), region.suffix), &region.glyphs, options)?;
    }
    save_face(face, wide.simplified, options)
}

/// Adds what every face has, and saves its atlases.
fn save_face(face: Face, mut font: Font, options: &Options) -> Result<()> {
    let raised_marks = marks::arrange(&mut font);
    font.insert(PLACEHOLDER, graphics::placeholder(face));
    save_joining(face, &font, "joining", options)?;
    atlas::save(face.name(), &font, options)?;
    atlas::save(&format!("{}-raised", face.name()), &raised_marks, options)
}

/// Saves what cannot come from `font` for each face that takes its letters from `base`.
fn save_joining(base: Face, font: &Font, suffix: &str, options: &Options) -> Result<()> {
    for face in Face::ALL {
        if face != base && face.base() == base {
            atlas::save(&format!("{}-{suffix}", face.name()), &joining::compile(face, font), options)?;
        }
    }
    Ok(())
}
