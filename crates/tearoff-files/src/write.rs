//! Atomic replacement of files.

mod stream;
mod windows;

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result};
use tempfile::NamedTempFile;

use crate::escape::display_path;
use stream::Stream;

/// What a written file must survive.
#[derive(Clone, Copy)]
enum Survives {
    KilledProcess,
    PowerCut,
}

/// Replaces a file, so that a reader or a killed process leaves either the old one or the new. Makes missing folders.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes, Survives::KilledProcess).with_context(|| format!("cannot write {}", display_path(path)))
}

/// As [`write()`], and also waits until the disk has it. For what cannot be made again.
pub fn write_durably(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes, Survives::PowerCut).with_context(|| format!("cannot write {}", display_path(path)))
}

fn replace(path: &Path, bytes: &[u8], survives: Survives) -> io::Result<()> {
    if let Some(stream) = Stream::at(path) {
        return stream.append(bytes);
    }
    if windows::is_device(path) {
        return File::options().write(true).open(path)?.write_all(bytes);
    }
    let existing = fs::symlink_metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A link keeps pointing where it did, and a device or pipe can only be written to.
        return match fs::canonicalize(path) {
            Ok(target) if target.is_file() => replace(&target, bytes, survives),
            _ => fs::write(path, bytes),
        };
    }
    let mut temporary = temporary_in(folder_of(path)).map_err(without_temporary_name)?;
    if let Some(existing) = &existing {
        copy_permissions(existing, temporary.as_file());
    }
    temporary.as_file_mut().write_all(bytes)?;
    match survives {
        Survives::KilledProcess => put_in_place(temporary, path, existing),
        Survives::PowerCut => put_in_place_durably(temporary, path),
    }
}

fn put_in_place(temporary: NamedTempFile, path: &Path, existing: Option<Metadata>) -> io::Result<()> {
    if existing.is_some() && swap(temporary.path(), path) {
        // The temporary name now holds the old file, which is removed with it.
        return Ok(());
    }
    rename(temporary, path)
}

/// Unlike tempfile's own, the standard library's rename replaces a file that is being read on Windows.
fn rename(mut temporary: NamedTempFile, path: &Path) -> io::Result<()> {
    windows::retry_while_in_use(|| fs::rename(temporary.path(), path))?;
    temporary.disable_cleanup(true);
    Ok(())
}

/// Gives a new file the owner, the group and the permissions of the old one, as far as the user and the disk allow.
fn copy_permissions(old: &Metadata, new: &File) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if fchown(new, Some(old.uid()), Some(old.gid())).is_err() {
            let _ = fchown(new, None, Some(old.gid()));
        }
    }
    let _ = new.set_permissions(old.permissions());
}

fn put_in_place_durably(temporary: NamedTempFile, path: &Path) -> io::Result<()> {
    temporary.as_file().sync_all()?;
    rename(temporary, path)?;
    if cfg!(unix) {
        File::open(folder_of(path))?.sync_all()?;
    }
    Ok(())
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// A new file in a folder, which is made if it is missing.
fn temporary_in(folder: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".tearoff-").suffix(".tmp");
    if let Ok(temporary) = builder.make_in(folder, |path| File::create_new(path)) {
        return Ok(temporary);
    }
    fs::create_dir_all(folder)?;
    builder.make_in(folder, |path| File::create_new(path))
}

/// The name of the temporary file means nothing to the user.
fn without_temporary_name(error: io::Error) -> io::Error {
    match error.kind() {
        // A file stands where a folder should be made.
        ErrorKind::AlreadyExists => ErrorKind::NotADirectory.into(),
        kind => kind.into(),
    }
}

/// Exchanges two files atomically, where the system can, and says whether it did.
///
/// Renaming over a file makes ext4 start writing it to disk, which costs as much as drawing a receipt. A picture that
/// can be made again does not need that.
#[cfg(target_os = "linux")]
fn swap(one: &Path, other: &Path) -> bool {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    renameat_with(CWD, one, CWD, other, RenameFlags::EXCHANGE).is_ok()
}

#[cfg(not(target_os = "linux"))]
fn swap(_: &Path, _: &Path) -> bool {
    false
}
