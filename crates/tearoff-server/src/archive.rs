//! `--out`: each job's bytes and picture, under a number that no earlier job has.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, SyncSender};
use std::thread::{self, JoinHandle};

use anyhow::{Context, Result, bail};
use tearoff::Style;
use tearoff_files::display_path;
use tempfile::NamedTempFile;

use crate::News;
use crate::board::Board;
use crate::record::Record;

/// Jobs that may wait for the disk before the printer does. Just one, since it may be a whole roll.
const BACKLOG: usize = 1;

pub(crate) struct Archive(SyncSender<Arc<Record>>);

/// The thread that writes, which counts the jobs that it could not save.
pub(crate) struct Archivist(JoinHandle<usize>);

struct Folder {
    path: PathBuf,
    last: u64,
}

impl Archive {
    pub(crate) fn open(path: PathBuf, board: Board) -> Result<(Self, Archivist)> {
        let refusal = format!("cannot save jobs in {}; give --out a folder that you can write to", display_path(&path));
        let mut folder = Folder::open(path).context(refusal)?;
        let (queue, records) = mpsc::sync_channel::<Arc<Record>>(BACKLOG);
        let archivist = thread::spawn(move || {
            let mut lost = 0;
            for record in records {
                let saved = folder.save(&record).inspect_err(|error| {
                    let (id, folder) = (record.summary.id, display_path(&folder.path));
                    board.complain(format!("cannot save job {id} in {folder}: {error}; download it from the viewer"));
                    lost += 1;
                });
                board.tell(News::Job(record.printed(saved.ok().map(|path| path.to_string_lossy().into_owned()))));
            }
            lost
        });
        Ok((Self(queue), Archivist(archivist)))
    }

    pub(crate) fn save(&self, record: Arc<Record>) {
        // The thread outlives the queue unless it panics, which `finish` reports.
        let _ = self.0.send(record);
    }
}

impl Archivist {
    /// Waits for the last files, once the [`Archive`] has been dropped.
    pub(crate) fn finish(self) -> Result<()> {
        match self.0.join() {
            Ok(0) => Ok(()),
            Ok(lost) => bail!("{lost} of the jobs could not be saved"),
            Err(_) => bail!("saving jobs has crashed; please report this"),
        }
    }
}

impl Folder {
    fn open(path: PathBuf) -> io::Result<Self> {
        let mut folder = Self { path, last: 0 };
        folder.draft(b"")?;
        let number = |name: &Path| name.file_stem()?.to_str()?.strip_prefix("job-")?.parse::<u32>().ok();
        let numbers = fs::read_dir(&folder.path)?.filter_map(|entry| number(&entry.ok()?.path()));
        folder.last = numbers.max().unwrap_or(0).into();
        Ok(folder)
    }

    /// A whole file under a temporary name. The folder is made again if it has been removed.
    fn draft(&self, bytes: &[u8]) -> io::Result<NamedTempFile> {
        fs::create_dir_all(&self.path)?;
        let draft =
            tempfile::Builder::new().prefix(".job-").suffix(".tmp").make_in(&self.path, |at| File::create_new(at));
        let mut draft = draft.map_err(|error| error.kind())?;
        draft.as_file_mut().write_all(bytes)?;
        Ok(draft)
    }

    /// Naming the bytes claims the number, even against another server on the same folder.
    fn save(&mut self, record: &Record) -> io::Result<PathBuf> {
        let (mut bytes, picture) = (self.draft(&record.bytes)?, self.draft(&record.job.png(Style::Strip))?);
        loop {
            self.last += 1;
            let path = self.path.join(format!("job-{:06}.bin", self.last));
            if path.with_extension("png").symlink_metadata().is_ok() {
                continue;
            }
            match bytes.persist_noclobber(&path) {
                Ok(_) => return Ok(picture.persist_noclobber(path.with_extension("png")).map(|_| path)?),
                Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => bytes = taken.file,
                Err(failed) => return Err(failed.error),
            }
        }
    }
}
