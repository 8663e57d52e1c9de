//! Finds the files in which insta keeps a test's snapshots.

use std::path::{Path, PathBuf};
use std::{env, fs};

use insta::{Comparator, DefaultComparator, Settings, Snapshot};

/// Where an assertion is written, as the compiler tells the macro.
pub struct Caller {
    /// `INSTA_WORKSPACE_ROOT`, if it was set when the test was compiled.
    pub workspace_root: Option<&'static str>,
    /// The folder of the test's Cargo.toml.
    pub manifest_folder: &'static str,
    /// The test's source file, from the root of the workspace.
    pub file: &'static str,
    /// The test's module path.
    pub module: &'static str,
}

impl Caller {
    /// The folders that insta may take for the root of the workspace.
    fn possible_roots(&self) -> Vec<PathBuf> {
        if let Some(root) = env::var_os("INSTA_WORKSPACE_ROOT") {
            return vec![root.into()];
        }
        if let Some(root) = self.workspace_root {
            return vec![root.into()];
        }
        Path::new(self.manifest_folder).ancestors().map(Path::to_owned).collect()
    }

    /// What insta puts before the name of each of this module's snapshots.
    fn file_prefix(&self) -> String {
        let is_doctest = self.module == "rust_out";
        if is_doctest {
            let file_name = Path::new(self.file).file_name().unwrap_or_default();
            return format!("doctest_{}__", file_name.to_string_lossy().replace('.', "_"));
        }
        format!("{}__", self.module.replace("::", "__"))
    }
}

/// The snapshot files of one test module.
#[derive(Clone)]
pub(super) struct StoredFiles {
    /// The folders that they may be in, nearest first.
    folders: Vec<PathBuf>,
    /// What is before and after a snapshot's name in the name of its file.
    prefix: String,
    suffix: String,
}

impl StoredFiles {
    pub(super) fn new(caller: &Caller, settings: &Settings) -> Self {
        let source_folder = Path::new(caller.file).parent().unwrap_or(Path::new(""));
        let below_root = source_folder.join(settings.snapshot_path());
        let folders = caller.possible_roots().iter().map(|root| root.join(&below_root)).collect();
        let prefix = if settings.prepend_module_to_snapshot() { caller.file_prefix() } else { String::new() };
        let suffix = match settings.snapshot_suffix() {
            Some(suffix) => format!("@{suffix}"),
            None => String::new(),
        };
        Self { folders, prefix, suffix }
    }

    /// The name and ending to give insta, which takes all that follows the first dot for the ending.
    pub(super) fn name_for_insta(&self, name: &str) -> String {
        let as_written = format!("{name}.png");
        let Some((start, ending)) = as_written.split_once('.') else { return as_written };
        // With nothing before the dot, insta names the snapshot after its test, and numbers repeats itself.
        if start.is_empty() || !name.contains('.') {
            return as_written;
        }
        let without_dots = name.replace('.', "@");
        // An earlier release passed the name as it was written, and what it stored must keep passing.
        if self.has(start, ending) && !self.has(&without_dots, "png") {
            return as_written;
        }
        format!("{without_dots}.png")
    }

    /// Whether there is a snapshot of this name whose picture has this ending.
    fn has(&self, name: &str, ending: &str) -> bool {
        let name = format!("{name}{}", self.suffix).replace(['/', '\\'], "__");
        let file_name = format!("{}{name}.snap", self.prefix);
        for folder in &self.folders {
            let path = folder.join(&file_name);
            if let Ok(snapshot) = Snapshot::from_file(&path) {
                let picture = folder.join(format!("{file_name}.{ending}"));
                return snapshot.build_binary_path(path) == Some(picture);
            }
        }
        false
    }

    /// The PNG file of a snapshot that insta has loaded.
    pub(super) fn picture_of(&self, loaded: &Snapshot) -> Option<Vec<u8>> {
        let name = loaded.snapshot_name()?;
        let file_name = match loaded.module_name() {
            "" => format!("{name}.snap"),
            module => format!("{module}__{name}.snap"),
        };
        for folder in &self.folders {
            let path = folder.join(&file_name);
            let Ok(candidate) = Snapshot::from_file(&path) else { continue };
            // The folder is a guess, so a file counts only if it holds the same picture that insta has.
            if DefaultComparator.matches(loaded, &candidate) {
                return fs::read(candidate.build_binary_path(path)?).ok();
            }
        }
        None
    }
}
