//! `tearoff nv`: what an NV file holds.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use tearoff::NvEntry;
use tearoff_files::{display_path, read_nv};

use crate::Outcome;
use crate::destinations::Writer;
use crate::terminal::print;

/// Bytes of data shown in the list.
const PREVIEW_BYTES: usize = 40;

const EXAMPLES: &str = "\
Examples:
  tearoff render store-logo.bin --nv shop.nv
  tearoff nv shop.nv
  tearoff nv shop.nv -o logos/";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Nv {
    /// A file that --nv has written
    file: PathBuf,
    /// Also write each image and graphic into this folder as a PNG
    #[arg(short = 'o', long = "export", visible_alias = "output", value_name = "DIR")]
    export: Option<PathBuf>,
}

impl Nv {
    pub(crate) fn run(self) -> Result<Outcome> {
        let Some(memory) = read_nv(&self.file)? else {
            bail!(
                "there is no {}; `tearoff render --nv` and `tearoff serve --nv` create one",
                display_path(&self.file)
            );
        };
        let writer = Writer::protecting([&self.file]);
        let mut list = String::new();
        for entry in memory.entries() {
            list += &describe(&entry);
            if let Some(folder) = &self.export
                && let Some(png) = entry.png()
            {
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

/// An entry's line in the list, with the size of a picture or the start of other data.
fn describe(entry: &NvEntry) -> String {
    let contents = match entry.size() {
        Some((width, height)) => format!("{width} x {height} dots"),
        None => preview(entry.bytes()),
    };
    format!("{:9}  {:5}  {:6} bytes  {contents}", entry.kind(), entry.key(), entry.bytes().len())
}

fn preview(data: &[u8]) -> String {
    let data = data.trim_ascii();
    let start = &data[..data.len().min(PREVIEW_BYTES)];
    format!("\"{}\"", start.escape_ascii())
}

/// The name of an entry's PNG file.
///
/// A key can be any two printable characters. All but digits and capitals are written in hexadecimal, so that the
/// name is safe and distinct on any file system.
fn file_name(entry: &NvEntry) -> String {
    let mut key = String::new();
    for c in entry.key().chars() {
        if c.is_ascii_digit() || c.is_ascii_uppercase() {
            key.push(c);
        } else {
            key += &format!("_{:02X}", c as u8);
        }
    }
    format!("{}-{key}.png", entry.kind())
}
