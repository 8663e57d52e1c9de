//! Development tasks, run as `cargo xtask`.

mod bench;
mod code_pages;
mod commands;
mod dist;
mod fonts;
mod letters;
mod load;
mod printers;
mod process;
mod profile_table;
mod spelling;

use std::path::{Path, PathBuf};

use clap::Parser;

/// Development tasks for tearoff.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Time the release binary beside escpost and a file copy, and our deflate beside zlib-rs
    Bench(bench::Options),
    /// Build the archive, the wheel, the npm packages and the playground for this machine
    Dist(dist::Options),
    /// Compile fonts/ into the atlases of tearoff-glyphs
    Fonts(fonts::Options),
    /// Derive printer profiles from xtask/data
    Printers,
    /// Write docs/commands.md
    Commands,
    /// Build the letter statistics of tearoff-words from the Unicode CLDR
    Letters(letters::Options),
    /// Measure the hits and the false alarms of the rule wrong-code-page
    CodePages(code_pages::Options),
    /// Measure `tearoff serve` under load, on loopback
    Load(load::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Dist(options) => dist::run(&options),
        Task::Fonts(options) => fonts::run(&options),
        Task::Printers => printers::run(),
        Task::Commands => commands::run(),
        Task::Letters(options) => letters::run(&options),
        Task::CodePages(options) => code_pages::run(&options),
        Task::Load(options) => load::run(&options),
    }
}

/// The top of the repository.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the repository")
}

/// Where `cargo build --release` puts tearoff.
fn release_binary() -> PathBuf {
    root().join("target/release/tearoff")
}
