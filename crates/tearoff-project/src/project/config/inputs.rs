//! Finds the captures that the `input` of a receipt names.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use glob::{MatchOptions, Paths, Pattern};
use tearoff_files::{Input, captures, escape_for_terminal};

/// Where patterns start, and what they never match.
pub(super) struct Search<'a> {
    pub(super) folder: &'a Path,
    pub(super) config_file: &'a Path,
    pub(super) snapshots: &'a Path,
}

impl Search<'_> {
    /// The captures of some files, folders and patterns, each once.
    pub(super) fn find(&self, patterns: &[String]) -> Result<Vec<Input>> {
        ensure!(!patterns.is_empty(), "`input` is empty; name a capture, a folder or a pattern");
        let mut inputs = Vec::new();
        for pattern in patterns {
            let literal = self.folder.join(pattern);
            if literal.exists() {
                inputs.extend(captures(&[literal])?);
            } else {
                inputs.extend(self.matches(pattern)?);
            }
        }
        let mut seen = HashSet::new();
        inputs.retain(|input| seen.insert(input.path.clone()));
        Ok(inputs)
    }

    fn matches(&self, pattern: &str) -> Result<Vec<Input>> {
        let base = without_dots(&self.folder.join(plain_start(pattern)));
        let snapshots = without_dots(self.snapshots);
        let config_file = without_dots(self.config_file);
        let mut inputs = Vec::new();
        for path in self.glob(pattern)? {
            let path = without_dots(&path?);
            if path.is_file() && !path.starts_with(&snapshots) && path != config_file {
                inputs.push(input_below(&base, &path));
            }
        }
        ensure!(
            !inputs.is_empty(),
            "`{}` matches no file; paths start at the folder of tearoff.toml",
            escape_for_terminal(pattern)
        );
        Ok(inputs)
    }

    fn glob(&self, pattern: &str) -> Result<Paths> {
        let escaped_folder = Pattern::escape(&self.folder.to_string_lossy());
        let whole = Path::new(&escaped_folder).join(pattern);
        let options = MatchOptions { require_literal_leading_dot: true, ..MatchOptions::new() };
        glob::glob_with(&whole.to_string_lossy(), options)
            .map_err(|error| anyhow!("`{}` is no pattern: {}", escape_for_terminal(pattern), error.msg))
    }
}

/// The folders that a pattern spells out before its first wildcard. The names of receipts start below them.
fn plain_start(pattern: &str) -> PathBuf {
    let is_plain = |part: &Component| !part.as_os_str().to_string_lossy().contains(['*', '?', '[']);
    Path::new(pattern).components().take_while(is_plain).collect()
}

/// A capture that is named by its path from `base`, or by its file name if it lies outside.
fn input_below(base: &Path, path: &Path) -> Input {
    match path.strip_prefix(base) {
        Ok(below) if !below.iter().any(|part| part == "..") => {
            Input { path: path.into(), relative: below.into(), is_named: false }
        }
        _ => Input::file(path),
    }
}

/// A path without its `.` parts.
fn without_dots(path: &Path) -> PathBuf {
    path.components().filter(|part| *part != Component::CurDir).collect()
}
