//! The Python wheel, which maturin builds.

use std::env::consts::EXE_SUFFIX;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use super::Build;
use super::tools::run;
use crate::root;

const MATURIN: &str = "maturin==1.16.0";

pub(super) fn pack(build: &Build, cargo_profile: &str) -> Result<()> {
    let mut maturin = Command::new(install_maturin()?);
    maturin.current_dir(root().join("crates/tearoff-cli"));
    run(maturin.args(["build", "--profile", cargo_profile, "--out"]).arg(&build.dist))
}

/// Installs maturin below `target/`, unless it is there already.
fn install_maturin() -> Result<PathBuf> {
    let environment = root().join("target/maturin-venv");
    let programs = environment.join(if cfg!(windows) { "Scripts" } else { "bin" });
    let maturin = programs.join(format!("maturin{EXE_SUFFIX}"));
    if !maturin.exists() {
        let python = if cfg!(windows) { "python" } else { "python3" };
        run(Command::new(python).args(["-m", "venv"]).arg(&environment))?;
        run(Command::new(programs.join("pip")).args(["install", "--quiet", "--disable-pip-version-check", MATURIN]))?;
    }
    Ok(maturin)
}
