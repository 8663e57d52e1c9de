//! Which file each picture goes to, and keeping pictures off the captures.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf, is_separator};

use anyhow::{Result, bail};
use tearoff_files::{Input, display_path};

use crate::terminal::print;

pub(crate) fn is_stdout(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Writes results, to files or to `-`, and refuses to write over a file that the command reads.
pub(crate) struct Writer {
    protected: HashSet<PathBuf>,
}

impl Writer {
    pub(crate) fn sparing<'a>(inputs: impl IntoIterator<Item = &'a PathBuf>) -> Self {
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

/// The picture of each input. Captures that differ only in their endings keep those: `a.bin.png`, `a.hex.png`.
pub(crate) fn pictures(inputs: &[Input], output: Option<&Path>) -> Result<Vec<PathBuf>> {
    let names_folder =
        |path: &&Path| path.to_string_lossy().ends_with(is_separator) || !is_stdout(path) && path.is_dir();
    let folder = output.filter(names_folder);
    match (inputs, output) {
        (_, Some(_)) if folder.is_some() => {}
        ([input], None) if !input.is_stdin() => {}
        ([_], _) => {
            let path = output.unwrap_or(Path::new("-"));
            if is_stdout(path) && io::stdout().is_terminal() {
                bail!("a PNG would garble the terminal; name a file with -o, or redirect the output");
            }
            return Ok(vec![path.to_owned()]);
        }
        (_, Some(path)) => {
            bail!("{} captures need a folder for their pictures: end -o {} with a /", inputs.len(), display_path(path))
        }
        (_, None) => {}
    }
    let base = |input: &Input| {
        let (path, relative) =
            if input.is_stdin() { ("stdin".as_ref(), "stdin".as_ref()) } else { (&*input.path, &*input.relative) };
        folder.map_or(path.to_owned(), |folder| folder.join::<&Path>(relative))
    };
    let mut uses = HashMap::new();
    inputs.iter().for_each(|input| *uses.entry(base(input).with_extension("png")).or_insert(0) += 1);
    let mut owners = HashMap::new();
    let picture = |input| {
        let short = base(input).with_extension("png");
        let path = if uses[&short] == 1 { short } else { base(input).with_added_extension("png") };
        match owners.insert(path.clone(), input) {
            Some(other) => {
                bail!(
                    "{other} and {input} would both become {}; name the folder above them instead",
                    display_path(&path)
                )
            }
            None => Ok(path),
        }
    };
    inputs.iter().map(picture).collect()
}

/// `out.png` as `out-2.png`.
pub(crate) fn numbered(path: &Path, number: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}."));
    name.push(path.extension().unwrap_or("png".as_ref()));
    path.with_file_name(name)
}
