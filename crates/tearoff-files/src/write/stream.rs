//! Paths that stand for something that is already open, such as `/dev/stdout`, and must never be replaced.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::folder_of;

/// Systems give up on a chain of links at about this length.
const MOST_LINKS: usize = 40;

pub(super) enum Stream {
    Output,
    Errors,
    /// Another open file, such as `/dev/fd/3`.
    Other(PathBuf),
}

impl Stream {
    /// The stream that a path names, directly or through links.
    pub(super) fn at(path: &Path) -> Option<Self> {
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            if is_descriptor(&path) {
                return Some(Self::of_descriptor(path));
            }
            path = folder_of(&path).join(fs::read_link(&path).ok()?);
        }
        None
    }

    fn of_descriptor(path: PathBuf) -> Self {
        if path.ends_with("1") {
            Self::Output
        } else if path.ends_with("2") {
            Self::Errors
        } else {
            Self::Other(path)
        }
    }

    /// Adds to what the stream holds.
    pub(super) fn append(self, bytes: &[u8]) -> io::Result<()> {
        match self {
            Self::Output => {
                io::stdout().write_all(bytes)?;
                io::stdout().flush()
            }
            Self::Errors => io::stderr().write_all(bytes),
            Self::Other(path) => File::options().append(true).open(path)?.write_all(bytes),
        }
    }
}

/// Whether a path is a number in the folder of this process's open files.
fn is_descriptor(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if name.parse::<u32>().is_err() {
        return false;
    }
    let Ok(folder) = fs::canonicalize(folder_of(path)) else { return false };
    ["/dev/fd", "/proc/self/fd"].iter().any(|known| fs::canonicalize(known).is_ok_and(|known| known == folder))
}
