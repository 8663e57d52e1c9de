//! Which file each picture goes to, and writing results without harm to the captures.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf, is_separator};

use anyhow::{Result, bail};
use tearoff_files::{Input, display_path};

use crate::terminal::print;

/// The file name of a capture that comes from standard input.
const STDIN_NAME: &str = "stdin";

pub(crate) fn is_stdout(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Writes results, to files or to `-`, and refuses to write over a file that the command reads.
pub(crate) struct Writer {
    protected: HashSet<PathBuf>,
}

impl Writer {
    pub(crate) fn protecting<'a>(inputs: impl IntoIterator<Item = &'a PathBuf>) -> Self {
        Self { protected: inputs.into_iter().filter_map(|path| fs::canonicalize(path).ok()).collect() }
    }

    pub(crate) fn write(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        if is_stdout(path) {
            return print(bytes);
        }
        if path.is_file() && fs::canonicalize(path).is_ok_and(|real| self.protected.contains(&real)) {
            bail!("{} is an input, so it is not overwritten; name another file with -o", display_path(path));
        }
        tearoff_files::write(path, bytes)
    }
}

/// Where the picture of each input goes, given the value of `-o`.
pub(crate) fn picture_paths(inputs: &[Input], output: Option<&Path>) -> Result<Vec<PathBuf>> {
    match (inputs, output) {
        (_, Some(folder)) if names_folder(folder) => named_after_inputs(inputs, Some(folder)),
        ([_], Some(file)) => single_picture(file),
        ([input], None) if input.is_stdin() => single_picture(Path::new("-")),
        (_, None) => named_after_inputs(inputs, None),
        (_, Some(file)) => {
            bail!("{} captures need a folder for their pictures: end -o {} with a /", inputs.len(), display_path(file))
        }
    }
}

fn names_folder(path: &Path) -> bool {
    if is_stdout(path) {
        return false;
    }
    path.to_string_lossy().ends_with(is_separator) || path.is_dir()
}

fn single_picture(path: &Path) -> Result<Vec<PathBuf>> {
    if is_stdout(path) && io::stdout().is_terminal() {
        bail!("a PNG would garble the terminal; name a file with -o, or redirect the output");
    }
    Ok(vec![path.to_owned()])
}

/// A picture for each input, in `folder` or else beside the input.
///
/// Captures that differ only in their endings keep those: `a.bin.png`, `a.hex.png`.
fn named_after_inputs(inputs: &[Input], folder: Option<&Path>) -> Result<Vec<PathBuf>> {
    let mut uses_of_name: HashMap<PathBuf, usize> = HashMap::new();
    for input in inputs {
        let short_name = moved_to(folder, input).with_extension("png");
        *uses_of_name.entry(as_disk_compares(&short_name)).or_default() += 1;
    }

    let mut owners = HashMap::new();
    let mut paths = Vec::new();
    for input in inputs {
        let base = moved_to(folder, input);
        let short_name = base.with_extension("png");
        let is_only_use = uses_of_name[&as_disk_compares(&short_name)] == 1;
        let path = if is_only_use { short_name } else { base.with_added_extension("png") };
        if let Some(other) = owners.insert(as_disk_compares(&path), input) {
            bail!("{other} and {input} would both become {}; name the folder above them instead", display_path(&path));
        }
        paths.push(path);
    }
    Ok(paths)
}

/// The usual disks of Windows and macOS take `a.png` and `A.png` for one file.
fn as_disk_compares(path: &Path) -> PathBuf {
    if cfg!(any(windows, target_os = "macos")) { path.to_string_lossy().to_lowercase().into() } else { path.to_owned() }
}

/// The path that the input would have in `folder`, or its own path if there is no folder.
fn moved_to(folder: Option<&Path>, input: &Input) -> PathBuf {
    match folder {
        Some(folder) if input.is_stdin() => folder.join(STDIN_NAME),
        Some(folder) => folder.join(&input.relative),
        None if input.is_stdin() => PathBuf::from(STDIN_NAME),
        None => input.path.clone(),
    }
}

/// `out.png` as `out-2.png`.
pub(crate) fn numbered(path: &Path, number: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}."));
    name.push(path.extension().unwrap_or("png".as_ref()));
    path.with_file_name(name)
}
