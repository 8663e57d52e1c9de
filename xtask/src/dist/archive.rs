//! The archive of the binary, for people who use neither pip nor npm.

use std::env::consts::{ARCH, OS};
use std::process::Command;

use anyhow::Result;

use super::tools::{copy_into, run};
use super::{Build, VERSION};
use crate::root;

pub(super) fn pack(build: &Build) -> Result<()> {
    let name = format!("tearoff-{VERSION}-{OS}-{ARCH}");
    let folder = build.work.join(&name);
    copy_into(&build.binary, &folder)?;
    copy_into(&root().join("README.md"), &folder)?;
    for licence in &build.licences {
        copy_into(licence, &folder)?;
    }

    // Every supported system has a tar that chooses the format by the ending. On Windows it also writes zip files.
    let ending = if cfg!(windows) { "zip" } else { "tar.gz" };
    let archive = build.dist.join(format!("{name}.{ending}"));
    run(Command::new("tar").current_dir(&build.work).arg("-acf").arg(archive).arg(name))
}
