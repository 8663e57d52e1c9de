//! Atomic replacement of files.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};

use crate::display_path;

/// Replaces a file, so that a reader or a killed process leaves either the old one or the new. Makes missing folders.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes, false).with_context(|| format!("cannot write {}", display_path(path)))
}

/// As [`write()`], and also waits until the disk has it. For what cannot be made again.
pub fn write_durably(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes, true).with_context(|| format!("cannot write {}", display_path(path)))
}

fn replace(path: &Path, bytes: &[u8], durably: bool) -> io::Result<()> {
    let existing = fs::symlink_metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A link keeps pointing where it did, and a device or pipe can only be written to.
        return match fs::canonicalize(path) {
            Ok(target) if target.is_file() => replace(&target, bytes, durably),
            _ => fs::write(path, bytes),
        };
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let create =
        || tempfile::Builder::new().prefix(".tearoff-").suffix(".tmp").make_in(folder, |path| File::create_new(path));
    let mut temporary = create().or_else(|_| fs::create_dir_all(folder).and_then(|()| create())).map_err(bare)?;
    temporary.as_file_mut().write_all(bytes)?;
    if !durably && existing.is_some() && swap(temporary.path(), path) {
        // The temporary name now holds the old file, which goes with it.
        return Ok(());
    }
    if durably {
        if let Some(existing) = existing {
            temporary.as_file().set_permissions(existing.permissions())?;
        }
        temporary.as_file().sync_all()?;
    }
    temporary.persist(path)?;
    if durably && cfg!(unix) {
        File::open(folder)?.sync_all()?;
    }
    Ok(())
}

/// Exchanges two files atomically, where the system can. Renaming over a file makes ext4 start writing it to disk,
/// which costs as much as drawing a receipt, and a picture that can be made again does not need it.
#[cfg(target_os = "linux")]
fn swap(a: &Path, b: &Path) -> bool {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    renameat_with(CWD, a, CWD, b, RenameFlags::EXCHANGE).is_ok()
}

#[cfg(not(target_os = "linux"))]
fn swap(_: &Path, _: &Path) -> bool {
    false
}

/// The error without the name of the temporary file, which means nothing to the user.
fn bare(error: io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::AlreadyExists => io::ErrorKind::NotADirectory.into(),
        kind => kind.into(),
    }
}
