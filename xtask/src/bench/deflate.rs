//! The table of our deflate beside zlib-rs.
//!
//! This file only draws the pictures. The example `deflate_bench` of `tearoff-raster` does the timing, so that both
//! compressors are optimised although xtask is not, and so that little has to be built for release.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use tearoff::{Printer, Profile, Style};

use super::workloads;

pub(super) fn print_table() -> Result<()> {
    let temporary = tempfile::tempdir()?;
    let folder = temporary.path();
    let mut pictures = Vec::new();
    for job in workloads::single_jobs() {
        pictures.push(draw(folder, job.name, &job.bytes, Style::Strip)?);
    }
    // This style has a byte for each pixel, where the others have a bit.
    pictures.push(draw(folder, "40-line receipt, paper style", &workloads::receipt(0), Style::Paper)?);

    let mut command = super::cargo();
    command.args(["run", "--release", "-p", "tearoff-raster", "--example", "deflate_bench", "--"]);
    command.args(pictures);
    ensure!(command.status()?.success(), "the example deflate_bench failed");
    Ok(())
}

/// Writes the picture of a stream into `folder`, and gives its path. The table shows the file's name.
fn draw(folder: &Path, name: &str, stream: &[u8], style: Style) -> Result<PathBuf> {
    let mut printer = Printer::new(Profile::default());
    printer.feed(stream)?;
    let path = folder.join(format!("{name}.png"));
    fs::write(&path, printer.finish().png(style))?;
    Ok(path)
}
