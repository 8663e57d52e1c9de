//! `cargo xtask dist`: everything that users install, built for this machine into `target/dist/`.

mod archive;
mod licences;
mod npm;
mod tools;
mod web;
mod wheel;

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::PathBuf;

use anyhow::Result;

use crate::root;
use tools::{cargo, empty_folder};

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Pack a binary that is not optimised, which is quicker to build
    #[arg(long)]
    dev: bool,
    /// Make the main npm package depend on every platform's binary package, as a published one must
    #[arg(long)]
    all_platforms: bool,
}

/// What every package is made from.
struct Build {
    /// Where the finished packages go.
    dist: PathBuf,
    /// Where they are put together.
    work: PathBuf,
    binary: PathBuf,
    licences: Vec<PathBuf>,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let cargo_profile = if options.dev { "dev" } else { "release" };
    let binary_folder = root().join(if options.dev { "target/debug" } else { "target/release" });
    let build = Build {
        dist: empty_folder(root().join("target/dist"))?,
        work: empty_folder(root().join("target/dist-work"))?,
        binary: binary_folder.join(format!("tearoff{EXE_SUFFIX}")),
        licences: licences::write()?,
    };

    tools::run(cargo().args(["build", "--locked", "--package", "tearoff-cli", "--profile", cargo_profile]))?;
    archive::pack(&build)?;
    let web_files = web::build(&build)?;
    web::pack_playground(&build, &web_files)?;
    npm::pack_binary(&build)?;
    npm::pack_main(&build, &web_files, options.all_platforms)?;
    wheel::pack(&build, cargo_profile)?;

    for entry in fs::read_dir(&build.dist)? {
        println!("built {}", entry?.path().display());
    }
    Ok(())
}
