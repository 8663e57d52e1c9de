//! `tearoff nv`: what an NV file holds.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use tearoff::NvEntry;
use tearoff_files::{display_path, read_nv};

use crate::Outcome;
use crate::destinations::Writer;
use crate::terminal::print;

/// Bytes of data shown in the list.
const PREVIEW: usize = 40;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  tearoff render store-logo.bin --nv shop.nv\n  tearoff nv shop.nv\n  tearoff nv shop.nv -o logos/"
)]
pub(crate) struct Nv {
    /// A file that --nv has written
    file: PathBuf,
    /// Also write each image and graphic into this folder as a PNG
    #[arg(short = 'o', long = "export", visible_alias = "output", value_name = "DIR")]
    export: Option<PathBuf>,
}

impl Nv {
    pub(crate) fn run(self) -> Result<Outcome> {
        let absent = || {
            format!(
                "there is no {}; `tearoff render --nv` and `tearoff serve --nv` create one",
                display_path(&self.file)
            )
        };
        let (memory, writer) = (read_nv(&self.file)?.with_context(absent)?, Writer::sparing([&self.file]));
        let mut list = String::new();
        for entry in memory.entries() {
            let contents = match entry.size() {
                Some((width, height)) => format!("{width} x {height} dots"),
                None => format!(
                    "\"{}\"",
                    entry.bytes().trim_ascii().iter().take(PREVIEW).copied().collect::<Vec<_>>().escape_ascii()
                ),
            };
            list += &format!("{:9}  {:5}  {:6} bytes  {contents}", entry.kind(), entry.key(), entry.bytes().len());
            if let Some((folder, png)) = self.export.as_ref().and_then(|folder| Some((folder, entry.png()?))) {
                let path = folder.join(file_name(&entry));
                writer.write(&path, &png)?;
                list += &format!("  {}", display_path(&path));
            }
            list.push('\n');
        }
        print(if list.is_empty() { "The memory is empty.\n" } else { &list })?;
        Ok(Outcome::Done)
    }
}

/// A key can be any two printable characters. All but digits and capitals are written in hexadecimal, so that the
/// name is safe and distinct on any file system.
fn file_name(entry: &NvEntry) -> String {
    let spell = |c: char| {
        if c.is_ascii_digit() || c.is_ascii_uppercase() { c.to_string() } else { format!("_{:02X}", c as u8) }
    };
    format!("{}-{}.png", entry.kind(), entry.key().chars().map(spell).collect::<String>())
}
