//! The file that keeps a printer's NV memory between runs.

use std::ffi::OsString;
use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use tearoff::NvMemory;

use crate::escape::display_path;
use crate::write::write_durably;

/// How long to wait for another process to finish with the file.
const LOCK_TIMEOUT: Duration = Duration::from_secs(10);
const LOCK_RETRY: Duration = Duration::from_millis(10);

/// Reads an NV file, or gives `None` if there is none. It needs no lock, since the file is only ever replaced whole.
pub fn read_nv(path: &Path) -> Result<Option<NvMemory>> {
    let file = match fs::read(path) {
        Ok(file) => file,
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        Err(error) => return Err(error).with_context(|| format!("cannot read {}", display_path(path))),
    };
    match NvMemory::from_bytes(&file) {
        Ok(memory) => Ok(Some(memory)),
        Err(error) => {
            bail!("{} is left untouched: {error}. To start with empty memory, name another file", display_path(path))
        }
    }
}

/// The sole right to write an NV file, held until dropped, so that no process loses another's writes.
#[derive(Debug)]
pub struct NvFile {
    path: PathBuf,
    _lock: File,
}

impl NvFile {
    /// Takes the file, creating it if it is absent, and gives what it holds.
    pub fn open(path: &Path) -> Result<(Self, NvMemory)> {
        // A damaged file is refused before anything is made beside it.
        read_nv(path)?;
        let lock = lock(path).with_context(|| format!("cannot lock {}", display_path(path)))?;
        let file = Self { path: path.to_owned(), _lock: lock };
        // It is read again, since another process may have written it while this one waited.
        let memory = read_nv(path)?;
        if memory.is_none() {
            file.save(&NvMemory::default())?;
        }
        Ok((file, memory.unwrap_or_default()))
    }

    /// Returns once the disk has it.
    pub fn save(&self, memory: &NvMemory) -> Result<()> {
        write_durably(&self.path, &memory.to_bytes())
    }
}

/// The lock is on a file of its own, because each save replaces the NV file.
fn lock(path: &Path) -> Result<File> {
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut name = OsString::from(".");
    name.push(path.file_name().unwrap_or_default());
    name.push(".lock");
    fs::create_dir_all(path.parent().unwrap_or(Path::new("")))?;
    // Windows cannot lock a file that is opened only for appending.
    let lock = File::options().create(true).write(true).truncate(false).open(path.with_file_name(name))?;
    let deadline = Instant::now() + LOCK_TIMEOUT;
    loop {
        match lock.try_lock() {
            Ok(()) => return Ok(lock),
            Err(TryLockError::WouldBlock) if Instant::now() < deadline => thread::sleep(LOCK_RETRY),
            Err(TryLockError::WouldBlock) => {
                bail!("another tearoff is using it; stop that one, or use a copy of the file")
            }
            Err(TryLockError::Error(error)) => return Err(error.into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lock_keeps_others_out_until_it_is_dropped() {
        let folder = tempfile::tempdir().unwrap();
        let held = lock(&folder.path().join("shop.nv")).unwrap();
        // Wine would lock a file that is open only for appending. But like Windows, it cannot set such a file's length.
        held.set_len(0).unwrap();
        let other = File::open(folder.path().join(".shop.nv.lock")).unwrap();
        assert!(matches!(other.try_lock(), Err(TryLockError::WouldBlock)));
        drop(held);
        other.lock().unwrap();
    }
}
