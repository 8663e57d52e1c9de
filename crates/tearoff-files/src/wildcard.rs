//! Expands the wildcards that no shell has expanded, as on Windows.

use std::path::{Component, Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use glob::{MatchOptions, Pattern};

use crate::escape::display_path;

/// The paths, with the matches of each pattern in its place. A file that really has such a name is no pattern.
pub fn expand_wildcards(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut expanded = Vec::new();
    for path in paths {
        if is_pattern(path) {
            expanded.extend(matches(path)?);
        } else {
            expanded.push(path.clone());
        }
    }
    Ok(expanded)
}

fn is_pattern(path: &Path) -> bool {
    path.components().any(has_wildcard) && path.symlink_metadata().is_err()
}

fn has_wildcard(part: Component) -> bool {
    matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?', '[']))
}

fn matches(pattern: &Path) -> Result<Vec<PathBuf>> {
    let shown = display_path(pattern);
    let options =
        MatchOptions { case_sensitive: !cfg!(windows), require_literal_leading_dot: true, ..MatchOptions::new() };
    let found = glob::glob_with(&with_real_folders_escaped(pattern).to_string_lossy(), options)
        .map_err(|error| anyhow!("there is no file {shown}, and it is no pattern: {}", error.msg))?;
    let paths = found.collect::<Result<Vec<_>, _>>()?;
    ensure!(!paths.is_empty(), "{shown} matches no file");
    Ok(paths)
}

/// The brackets in `Till [2]/*.bin` are plain text if there is a folder `Till [2]`.
fn with_real_folders_escaped(pattern: &Path) -> PathBuf {
    let mut so_far = PathBuf::new();
    let mut escaped = PathBuf::new();
    for part in pattern.components() {
        so_far.push(part);
        if has_wildcard(part) && so_far.is_dir() {
            escaped.push(Pattern::escape(&part.as_os_str().to_string_lossy()));
        } else {
            escaped.push(part);
        }
    }
    escaped
}
