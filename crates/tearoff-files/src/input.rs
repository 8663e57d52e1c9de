//! Finding the files of captures, and reading them.

use std::collections::HashSet;
use std::fmt;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tearoff_capture::Form;

use crate::decode::{Loaded, decode};
use crate::escape::display_path;
use crate::folder::capture_paths_in;
use crate::limits::input_too_large;
use crate::wildcard::expand_wildcards;

/// A file in a text form is read up to this many times the limit on its bytes.
const TEXT_OVERHEAD: usize = 6;

/// A capture that the user named, or that lies in a folder that they named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input {
    /// Where it is. `-` is standard input.
    pub path: PathBuf,
    /// Its path below the folder that it was found in, or else its file name.
    pub relative: PathBuf,
    /// Whether the user named it. Only then may it be a pipe or a device, since reading one can wait for ever.
    pub is_named: bool,
}

/// The captures that some files, folders and patterns stand for, each once, with a folder's in the order of their names.
pub fn captures(paths: &[PathBuf]) -> Result<Vec<Input>> {
    let mut inputs = Vec::new();
    for path in &expand_wildcards(paths)? {
        if path != "-" && path.is_dir() {
            inputs.extend(captures_in(path)?);
        } else {
            inputs.push(Input::file(path));
        }
    }
    let mut seen = HashSet::new();
    inputs.retain(|input| seen.insert(input.path.clone()));
    Ok(inputs)
}

fn captures_in(folder: &Path) -> Result<Vec<Input>> {
    let mut inputs = Vec::new();
    for path in capture_paths_in(folder)? {
        let relative = path.strip_prefix(folder)?.to_owned();
        inputs.push(Input { path, relative, is_named: false });
    }
    if inputs.is_empty() {
        bail!(
            "{} holds no .bin, .prn, .escpos or .hex file; name captures with other endings one by one",
            display_path(folder)
        );
    }
    Ok(inputs)
}

impl Input {
    /// One file, or `-`.
    pub fn file(path: &Path) -> Self {
        Self { path: path.to_owned(), relative: path.file_name().unwrap_or_default().into(), is_named: true }
    }

    /// Whether it is standard input.
    pub fn is_stdin(&self) -> bool {
        self.path.as_os_str() == "-"
    }

    /// Reads it in a given form, or in the one that it appears to have.
    pub fn load(&self, form: Option<Form>, max_bytes: usize) -> Result<Loaded> {
        let file = self.read(max_bytes)?;
        decode(file, &self.path, form, max_bytes).with_context(|| self.to_string())
    }

    /// The file as it is, if it could hold a capture within the limit.
    pub fn read(&self, max_bytes: usize) -> Result<Vec<u8>> {
        if !self.is_named && self.path.metadata().is_ok_and(|found| !found.is_file()) {
            bail!("{self} is a pipe or a device, not a file; move it out of the folder, or name it to read from it");
        }
        let largest_file = max_bytes.saturating_mul(TEXT_OVERHEAD) as u64;
        match self.read_up_to(largest_file) {
            Ok(file) => Ok(file),
            Err(error) if error.kind() == ErrorKind::FileTooLarge => {
                Err(input_too_large(max_bytes).context(self.to_string()))
            }
            Err(error) => Err(error).context(format!("cannot read {self}")),
        }
    }

    fn read_up_to(&self, most: u64) -> io::Result<Vec<u8>> {
        // One byte more shows that a pipe, which has no size, holds too much.
        let one_too_many = most.saturating_add(1);
        let mut bytes = Vec::new();
        if self.is_stdin() {
            io::stdin().lock().take(one_too_many).read_to_end(&mut bytes)?;
        } else {
            let file = File::open(&self.path)?;
            let size = file.metadata()?.len();
            if size > most {
                return Err(ErrorKind::FileTooLarge.into());
            }
            bytes.reserve_exact(size as usize);
            file.take(one_too_many).read_to_end(&mut bytes)?;
        }
        if bytes.len() as u64 > most {
            return Err(ErrorKind::FileTooLarge.into());
        }
        Ok(bytes)
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.is_stdin() { f.write_str("standard input") } else { f.write_str(&display_path(&self.path)) }
    }
}
