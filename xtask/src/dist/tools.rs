//! Running other programs and copying files, with errors that name them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::root;

pub(super) fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(root());
    command
}

pub(super) fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let status = command.status().with_context(|| format!("cannot run {program}; install it, and put it on PATH"))?;
    ensure!(status.success(), "{program} failed; its own message is above");
    Ok(())
}

/// Whether a program is there and succeeds. It prints nothing.
pub(super) fn succeeds(command: &mut Command) -> bool {
    command.output().is_ok_and(|output| output.status.success())
}

/// Makes a folder, and removes whatever it held.
pub(super) fn empty_folder(folder: PathBuf) -> Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(&folder).with_context(|| format!("cannot remove {}", folder.display()))?;
    }
    fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
    Ok(folder)
}

/// Copies a file, or a folder with all that it holds, into a folder.
pub(super) fn copy_into(source: &Path, folder: &Path) -> Result<()> {
    let target = folder.join(source.file_name().unwrap_or_default());
    if source.is_dir() {
        return copy_contents(source, &target);
    }
    fs::create_dir_all(folder)?;
    fs::copy(source, target).with_context(|| format!("cannot copy {}", source.display()))?;
    Ok(())
}

/// Copies what one folder holds into another, over any files of the same names.
pub(super) fn copy_contents(source: &Path, folder: &Path) -> Result<()> {
    for entry in fs::read_dir(source).with_context(|| format!("cannot list {}", source.display()))? {
        copy_into(&entry?.path(), folder)?;
    }
    Ok(())
}
