//! What a capture's snapshots are called, and where they are kept.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use tearoff_files::{Input, escape_for_terminal, has_capture_ending};

pub(super) const SNAPSHOTS: &str = "snapshots";

/// Names captures by what lies beside them, so that a name is the same however few of them are run.
#[derive(Default)]
pub(super) struct Namer {
    /// For each folder, how many captures have each stem.
    stems: HashMap<PathBuf, HashMap<OsString, usize>>,
}

impl Namer {
    /// The capture's path below its folder. It keeps its ending only if another capture has the same stem.
    pub(super) fn name(&mut self, input: &Input) -> String {
        let stem = |path: &Path| path.file_stem().unwrap_or_default().to_ascii_lowercase();
        let stems = self.stems.entry(input.path.with_file_name(".")).or_insert_with_key(|folder| {
            let mut stems = HashMap::new();
            let files = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
            files.filter(|path| has_capture_ending(path)).for_each(|path| *stems.entry(stem(&path)).or_default() += 1);
            stems
        });
        let has_twin =
            stems.get(&stem(&input.path)).is_some_and(|&count| count > usize::from(has_capture_ending(&input.path)));
        let path = if has_twin { input.relative.clone() } else { input.relative.with_extension("") };
        path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
    }
}

/// The folder for the snapshots of a folder's captures: its own, unless a folder above it already keeps them.
pub(super) fn snapshots_of(folder: &Path) -> PathBuf {
    let own = folder.join(SNAPSHOTS);
    let kept_above = || {
        let (here, whole) = (fs::canonicalize(".").ok()?, fs::canonicalize(folder.join(".")).ok()?);
        let mut mirrors =
            whole.ancestors().skip(1).flat_map(|up| Some(up.join(SNAPSHOTS).join(whole.strip_prefix(up).ok()?)));
        pathdiff::diff_paths(mirrors.find(|mirror| mirror.is_dir())?, here)
    };
    if own.is_dir() { own } else { kept_above().unwrap_or(own) }
}

/// Refuses a name that would leave the folder of snapshots, or that some systems cannot give a file.
pub(super) fn ensure_portable(name: &str) -> Result<()> {
    let is_odd = |c: char| c.is_control() || "\\:*?\"<>|".contains(c);
    if name.contains(is_odd) || name.split('/').any(|part| matches!(part, "" | "." | "..")) {
        bail!(
            "`{}` cannot name a file inside the folder of snapshots; use a name such as `refund` or `kitchen/order`",
            escape_for_terminal(name)
        );
    }
    Ok(())
}
