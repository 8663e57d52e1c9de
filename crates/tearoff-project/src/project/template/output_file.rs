//! The file that a template writes its capture to. The capture of an earlier run must never pass for a new one.

use std::fmt;
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::time::{Duration, SystemTime};

use anyhow::Result;
use tearoff_files::{Input, display_path};

/// No disk keeps the time of a change more roughly than this.
const CLOCK_STEP: Duration = Duration::from_secs(4);

pub(super) struct OutputFile<'a> {
    path: &'a Path,
    /// When it was last changed before the run, if it was there.
    old_time: Option<SystemTime>,
}

impl<'a> OutputFile<'a> {
    /// An old file is not deleted, since `output` may name the wrong one. A rewrite shows by the file's time.
    pub(super) fn before_run(path: &'a Path) -> Self {
        // If either step fails, the template cannot write the file, and that is reported.
        if let Some(folder) = path.parent() {
            let _ = fs::create_dir_all(folder);
        }
        let _ = backdate(path);
        Self { path, old_time: last_change(path) }
    }

    pub(super) fn is_written(&self) -> bool {
        let has_bytes = fs::metadata(self.path).is_ok_and(|found| found.is_file() && found.len() > 0);
        has_bytes && last_change(self.path) != self.old_time
    }

    pub(super) fn read(&self, max_bytes: usize) -> Result<Vec<u8>> {
        Input::file(&Path::new(".").join(self.path)).read(max_bytes)
    }
}

impl fmt::Display for OutputFile<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&display_path(self.path))
    }
}

fn last_change(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|found| found.modified()).ok()
}

/// Makes sure that writing the file now would change its time, even if the template copies the time of another file.
fn backdate(path: &Path) -> io::Result<()> {
    match last_change(path) {
        Some(time) if path.is_file() => File::options().write(true).open(path)?.set_modified(time - CLOCK_STEP),
        _ => Ok(()),
    }
}
