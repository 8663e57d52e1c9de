//! The files of a project at one moment, without their contents.
//!
//! Comparing two snapshots finds an edit however the editor saves it, and also on shared folders that send no events.

use std::collections::{HashMap, HashSet};
use std::fs::{self, Metadata};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use walkdir::{DirEntry, WalkDir};

/// Folders that tools fill, and that can be very large.
const TOOL_FOLDERS: [&str; 6] = [".git", ".hg", ".jj", ".svn", "node_modules", "__pycache__"];
/// A folder with one of these in it is a cache, such as Cargo's `target`, or a Python environment.
const TOOL_FOLDER_MARKS: [&str; 2] = ["CACHEDIR.TAG", "pyvenv.cfg"];
/// How the names of logs and of editors' own files end.
const IGNORED_ENDINGS: [&str; 4] = [".log", "nohup.out", ".swp", "~"];
/// The endings of tearoff.toml, of profiles and of NV memory.
const SETTINGS_ENDINGS: [&str; 2] = ["toml", "nv"];

/// Which files are watched.
pub(super) struct Scope {
    pub(super) folder: PathBuf,
    /// The captures that tearoff.toml names. They are watched wherever they are.
    pub(super) inputs: Vec<PathBuf>,
    /// The files and folders that the server itself writes.
    pub(super) own_output: Vec<PathBuf>,
}

#[derive(Default, PartialEq, Eq)]
pub(super) struct Snapshot(HashMap<PathBuf, Stamp>);

/// What changes when a file is written or replaced.
#[derive(PartialEq, Eq, Hash)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    created: Option<SystemTime>,
    /// Making a template executable can fix it.
    #[cfg(unix)]
    mode: u32,
}

impl Stamp {
    fn of(metadata: &Metadata) -> Self {
        Self {
            length: metadata.len(),
            modified: metadata.modified().ok(),
            created: metadata.created().ok(),
            #[cfg(unix)]
            mode: std::os::unix::fs::MetadataExt::mode(metadata),
        }
    }
}

impl Scope {
    /// A file that cannot be read is left out, as if it were not there.
    pub(super) fn snapshot(&self) -> Snapshot {
        let mut stamps = HashMap::new();
        let entries = WalkDir::new(&self.folder).follow_links(true).min_depth(1).into_iter();
        for entry in entries.filter_entry(|entry| !self.skips(entry)).flatten() {
            if entry.file_type().is_file()
                && let Ok(metadata) = entry.metadata()
            {
                stamps.insert(entry.into_path(), Stamp::of(&metadata));
            }
        }
        for input in &self.inputs {
            if !stamps.contains_key(input)
                && !self.is_own_output(input)
                && let Ok(metadata) = fs::metadata(input)
            {
                stamps.insert(input.clone(), Stamp::of(&metadata));
            }
        }
        Snapshot(stamps)
    }

    fn is_own_output(&self, path: &Path) -> bool {
        self.own_output.iter().any(|own| path.starts_with(own))
    }

    fn skips(&self, entry: &DirEntry) -> bool {
        let name = entry.file_name().to_string_lossy();
        if self.is_own_output(entry.path()) || is_saved_job(&name) {
            true
        } else if entry.file_type().is_dir() {
            TOOL_FOLDERS.contains(&&*name) || TOOL_FOLDER_MARKS.iter().any(|mark| entry.path().join(mark).exists())
        } else {
            IGNORED_ENDINGS.iter().any(|ending| name.ends_with(ending))
        }
    }
}

/// Whether `--out` gives files such a name. It may save them in the project's own folder.
fn is_saved_job(name: &str) -> bool {
    name.strip_prefix("job-").is_some_and(|rest| rest.starts_with("00"))
}

impl Snapshot {
    pub(super) fn has(&self, path: &Path) -> bool {
        self.0.contains_key(path)
    }

    /// A number that changes with any file that can hold the settings of a receipt.
    pub(super) fn hash_of_settings(&self) -> u64 {
        let mut hash = 0;
        for (path, stamp) in &self.0 {
            if path.extension().is_some_and(|ending| SETTINGS_ENDINGS.iter().any(|known| ending == *known)) {
                let mut hasher = DefaultHasher::new();
                (path, stamp).hash(&mut hasher);
                // The files come in any order.
                hash ^= hasher.finish();
            }
        }
        hash
    }

    /// The files that have been written, made or removed since an earlier snapshot.
    pub(super) fn changes_since(&self, earlier: &Self) -> HashSet<PathBuf> {
        let paths = self.0.keys().chain(earlier.0.keys());
        paths.filter(|path| self.0.get(*path) != earlier.0.get(*path)).cloned().collect()
    }
}
