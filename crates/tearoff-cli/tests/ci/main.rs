//! `check`, `test` and `diff` as a team runs them.

mod config;
mod diff;
mod docs;
mod init;
mod inputs;
mod masks;
mod named;
mod reports;
mod snapshots;
mod symbol_masks;
mod templates;
#[cfg(windows)]
mod windows;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const CUT: &str = "\x1dVB\0";

/// A whole receipt around some lines.
fn receipt(lines: &str) -> String {
    format!("\x1b@{lines}\n{CUT}")
}

struct Repo(TempDir);

impl Repo {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A copy of a folder of this project.
    fn copy_of(folder: &str) -> Self {
        let repo = Self::new();
        let root = project_file(folder);
        let mut folders = vec![root.clone()];
        while let Some(folder) = folders.pop() {
            for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
                if path.is_dir() {
                    folders.push(path);
                } else {
                    let name = path.strip_prefix(&root).unwrap().to_str().unwrap();
                    repo.put(name, fs::read(&path).unwrap());
                }
            }
        }
        repo
    }

    fn at(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn put(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Self {
        let path = self.at(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
        self
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.at(name)).unwrap()
    }

    fn has(&self, name: &str) -> bool {
        self.at(name).exists()
    }

    fn tearoff_in(&self, folder: &str) -> Command {
        let mut tearoff = Command::new(env!("CARGO_BIN_EXE_tearoff"));
        tearoff.current_dir(self.at(folder)).env("GITHUB_WORKSPACE", self.0.path()).env("NO_COLOR", "1");
        tearoff
    }

    /// Runs tearoff, which must exit with this status and say these things. It gives standard output.
    #[track_caller]
    fn expect(&self, arguments: &str, status: i32, says: &[&str]) -> String {
        self.expect_in("", arguments, status, says)
    }

    #[track_caller]
    fn expect_in(&self, folder: &str, arguments: &str, status: i32, says: &[&str]) -> String {
        let done = self.tearoff_in(folder).args(arguments.split_whitespace()).output().unwrap();
        let out = String::from_utf8(done.stdout).unwrap();
        let errors = String::from_utf8(done.stderr).unwrap();
        let all = format!("{out}{errors}").replace(std::path::MAIN_SEPARATOR, "/");
        assert_eq!(done.status.code(), Some(status), "tearoff {arguments}\n{all}");
        for words in says {
            assert!(all.contains(words), "tearoff {arguments} does not say {words}\n{all}");
        }
        out
    }

    #[track_caller]
    fn json(&self, arguments: &str, status: i32) -> serde_json::Value {
        serde_json::from_str(&self.expect(arguments, status, &[])).unwrap()
    }
}

fn project_file(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)
}
