//! The folder of saved jobs: each job's bytes and picture, under a number that no earlier job has.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tearoff::Style;
use tempfile::NamedTempFile;

use crate::stored_job::StoredJob;

pub(super) struct JobFolder {
    path: PathBuf,
    /// The highest number that is known to be taken.
    last_number: u64,
}

impl JobFolder {
    pub(super) fn open(path: PathBuf) -> io::Result<Self> {
        let mut folder = Self { path, last_number: 0 };
        // This makes the folder, and shows that it can be written to.
        folder.write_temporary_file(b"")?;
        for entry in fs::read_dir(&folder.path)?.flatten() {
            if let Some(number) = job_number(&entry.path()) {
                folder.last_number = folder.last_number.max(number.into());
            }
        }
        Ok(folder)
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    /// Returns the path of the job's bytes.
    pub(super) fn save(&mut self, stored: &StoredJob) -> io::Result<PathBuf> {
        let bytes_file = self.write_temporary_file(&stored.bytes)?;
        let picture_file = self.write_temporary_file(&stored.job.png(Style::Strip))?;
        let bytes_path = self.give_free_name(bytes_file)?;
        picture_file.persist_noclobber(bytes_path.with_extension("png"))?;
        Ok(bytes_path)
    }

    /// Names a file of bytes by the next free number. That claims the number, even against another server.
    fn give_free_name(&mut self, mut bytes_file: NamedTempFile) -> io::Result<PathBuf> {
        loop {
            self.last_number += 1;
            let path = self.path.join(format!("job-{:06}.bin", self.last_number));
            let picture_exists = path.with_extension("png").symlink_metadata().is_ok();
            if picture_exists {
                continue;
            }
            match bytes_file.persist_noclobber(&path) {
                Ok(_) => return Ok(path),
                Err(failure) if failure.error.kind() == ErrorKind::AlreadyExists => bytes_file = failure.file,
                Err(failure) => return Err(failure.error),
            }
        }
    }

    /// The folder is made again if it has been removed.
    fn write_temporary_file(&self, bytes: &[u8]) -> io::Result<NamedTempFile> {
        fs::create_dir_all(&self.path)?;
        let mut builder = tempfile::Builder::new();
        builder.prefix(".job-").suffix(".tmp");
        // Only the kind of an error is kept, because the temporary name would mean nothing to the user.
        let mut file = builder.make_in(&self.path, |path| File::create_new(path)).map_err(|error| error.kind())?;
        file.as_file_mut().write_all(bytes)?;
        Ok(file)
    }
}

/// The 12 of `job-000012.png`.
fn job_number(path: &Path) -> Option<u32> {
    let stem = path.file_stem()?.to_str()?;
    stem.strip_prefix("job-")?.parse().ok()
}
