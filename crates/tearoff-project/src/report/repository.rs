//! Names files as code hosts do.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::{env, fs};

/// A file's path with slashes, from the root of the checkout if a workflow says where that is.
pub(super) fn path_in_repository(file: &Path) -> String {
    let from_here = file.strip_prefix(".").unwrap_or(file);
    let from_root = from_checkout_root(file);
    let path = from_root.as_deref().unwrap_or(from_here);
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

fn from_checkout_root(file: &Path) -> Option<PathBuf> {
    let root = fs::canonicalize(env::var_os("GITHUB_WORKSPACE")?).ok()?;
    let file = fs::canonicalize(file).ok()?;
    file.strip_prefix(root).ok().map(Path::to_owned)
}
