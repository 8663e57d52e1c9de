//! Names files as code hosts do.

use std::path::{self, Component, MAIN_SEPARATOR, Path, PathBuf};
use std::{env, fs};

/// A file's path with slashes and without `..`, from the root of the checkout.
///
/// Outside a checkout it starts at the current folder, or is absolute if the file is not below that.
pub(super) fn path_in_repository(file: &Path) -> String {
    let path = from_checkout_root(file).unwrap_or_else(|| from_current_folder(file));
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

fn from_checkout_root(file: &Path) -> Option<PathBuf> {
    let root = checkout_root()?;
    let real_root = fs::canonicalize(&root).ok()?;
    if let Ok(real) = fs::canonicalize(file)
        && let Ok(below) = real.strip_prefix(&real_root)
    {
        return Some(below.to_owned());
    }
    // The file is missing, or a link leads out of the checkout.
    let plain = absolute(file)?;
    let below = plain.strip_prefix(&root).or_else(|_| plain.strip_prefix(&real_root)).ok()?;
    Some(below.to_owned())
}

/// The folder that a workflow names, or else the nearest that has a `.git`.
fn checkout_root() -> Option<PathBuf> {
    if let Some(workspace) = env::var_os("GITHUB_WORKSPACE") {
        return Some(workspace.into());
    }
    let current = env::current_dir().ok()?;
    current.ancestors().find(|folder| folder.join(".git").exists()).map(Path::to_owned)
}

fn from_current_folder(file: &Path) -> PathBuf {
    let Some(plain) = absolute(file) else { return file.to_owned() };
    if let Ok(current) = env::current_dir()
        && let Ok(below) = plain.strip_prefix(current)
    {
        return below.to_owned();
    }
    plain
}

/// An absolute path without `.` and `..`.
fn absolute(file: &Path) -> Option<PathBuf> {
    let mut plain = PathBuf::new();
    for part in path::absolute(file).ok()?.components() {
        if part == Component::ParentDir {
            plain.pop();
        } else {
            plain.push(part);
        }
    }
    Some(plain)
}
