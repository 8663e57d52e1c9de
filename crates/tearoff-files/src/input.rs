//! Finding captures, and reading them in whatever form they come.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use tearoff::Limits;
use tearoff_capture::{self as capture, Form};
use walkdir::WalkDir;

use crate::display_path;

const EXTENSIONS: [&str; 4] = ["bin", "prn", "escpos", "hex"];

/// A file in a text form is read up to this many times the limit on its bytes.
const TEXT_OVERHEAD: usize = 6;

/// A capture earns work in full up to this many times the size of its file.
const FREE_EXPANSION: usize = 3;

/// A capture that the user named, or that lies in a folder that they named.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input {
    /// Where it is. `-` is standard input.
    pub path: PathBuf,
    /// Its path below the folder that it was found in, or else its file name.
    pub relative: PathBuf,
}

/// A capture's bytes.
#[derive(Debug)]
pub struct Loaded {
    /// What the printer is to be fed.
    pub bytes: Vec<u8>,
    /// What the user should be told of how the file was read.
    pub notes: Vec<String>,
    file_size: usize,
}

impl Loaded {
    /// The limits to print it under. Bytes that were unpacked from a much smaller file earn less work, so that
    /// compression does not buy a small file minutes of it.
    pub fn limits(&self, mut limits: Limits) -> Limits {
        let earning = self.file_size.max(1 << 20).saturating_mul(FREE_EXPANSION);
        if self.bytes.len() > earning {
            limits.work_earned = (u64::from(limits.work_earned) * earning as u64 / self.bytes.len() as u64) as u32;
        }
        limits
    }
}

/// The forms that `--from` names. `auto` names none.
pub const FORMS: [(&str, Option<Form>); 7] = [
    ("auto", None),
    ("bin", Some(Form::Binary)),
    ("hex", Some(Form::Hex)),
    ("decimal", Some(Form::Decimal)),
    ("base64", Some(Form::Base64)),
    ("escaped", Some(Form::Escaped)),
    ("notation", Some(Form::Notation)),
];

/// The form with one of the names in [`FORMS`].
pub fn form_named(name: &str) -> Result<Option<Form>> {
    let names = || FORMS.map(|form| form.0).join(", ");
    FORMS
        .iter()
        .find(|form| form.0 == name)
        .map(|form| form.1)
        .with_context(|| format!("`from` must be one of {}", names()))
}

/// The text form that a file's ending promises.
pub fn form_by_ending(path: &Path) -> Option<Form> {
    let hints = [("escpos", Form::Notation), ("hex", Form::Hex)];
    hints.into_iter().find(|(extension, _)| has_extension(path, extension)).map(|(_, form)| form)
}

/// Whether a file in a folder is taken for a capture.
pub fn has_capture_ending(path: &Path) -> bool {
    EXTENSIONS.iter().any(|extension| has_extension(path, extension))
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&if self.is_stdin() { "standard input".to_owned() } else { display_path(&self.path) })
    }
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

/// The captures that some files and folders stand for, each once, with a folder's in the order of their names.
pub fn captures(paths: &[PathBuf]) -> Result<Vec<Input>> {
    let mut inputs = Vec::new();
    for path in paths {
        if path == "-" || !path.is_dir() {
            inputs.push(Input::file(path));
            continue;
        }
        let before = inputs.len();
        for entry in WalkDir::new(path).sort_by_file_name() {
            let found = entry.with_context(|| format!("cannot list {}", display_path(path)))?.into_path();
            if has_capture_ending(&found) && !found.is_dir() {
                inputs.push(Input { relative: found.strip_prefix(path)?.to_owned(), path: found });
            }
        }
        if inputs.len() == before {
            bail!(
                "{} holds no .bin, .prn, .escpos or .hex file; name captures with other endings one by one",
                display_path(path)
            );
        }
    }
    let mut seen = std::collections::HashSet::new();
    inputs.retain(|input| seen.insert(input.path.clone()));
    Ok(inputs)
}

impl Input {
    /// One file, or `-`.
    pub fn file(path: &Path) -> Self {
        Self { path: path.to_owned(), relative: path.file_name().unwrap_or_default().into() }
    }

    /// Whether it is standard input.
    pub fn is_stdin(&self) -> bool {
        self.path.as_os_str() == "-"
    }

    /// The file as it is, if it could hold a capture within the limit.
    pub fn read(&self, max_bytes: usize) -> Result<Vec<u8>> {
        let most = max_bytes.saturating_mul(TEXT_OVERHEAD);
        let read = || -> io::Result<Vec<u8>> {
            let (source, size): (Box<dyn Read>, _) = match self.is_stdin() {
                true => (Box::new(io::stdin().lock()), 0),
                false => File::open(&self.path)
                    .and_then(|file| Ok((file.metadata()?.len(), file)))
                    .map(|(size, file)| (Box::new(file) as _, size))?,
            };
            if size > most as u64 {
                return Err(io::ErrorKind::FileTooLarge.into());
            }
            let mut file = Vec::with_capacity(size as usize);
            source.take((most as u64).saturating_add(1)).read_to_end(&mut file)?;
            if file.len() > most { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(file) }
        };
        read().map_err(|error| match error.kind() {
            io::ErrorKind::FileTooLarge => too_large(max_bytes).context(self.to_string()),
            _ => anyhow!(error).context(format!("cannot read {self}")),
        })
    }

    /// Reads it in a given form, or in the one that it appears to have.
    pub fn load(&self, form: Option<Form>, max_bytes: usize) -> Result<Loaded> {
        decode(self.read(max_bytes)?, &self.path, form, max_bytes).with_context(|| self.to_string())
    }
}

fn too_large(limit: usize) -> anyhow::Error {
    anyhow!("the capture passes the limit of {} MiB; raise it with --max-input", limit >> 20)
}

/// The bytes that a file stands for. Its name hints at its form.
pub fn decode(file: Vec<u8>, name: &Path, form: Option<Form>, max_bytes: usize) -> Result<Loaded> {
    let (likely, file_size) = (form_by_ending(name), file.len());
    let capture =
        capture::decode(file, &capture::Options { form, likely, max_bytes }).map_err(|error| match error {
            capture::Error::TooLarge { limit } => too_large(limit),
            error => error.into(),
        })?;
    let is_guess = form.is_none() && (capture.gzipped || capture.form != Form::Binary);
    let guess = is_guess.then(|| format!("read as {}{}", capture.form, if capture.gzipped { ", gzipped" } else { "" }));
    Ok(Loaded { bytes: capture.bytes, notes: guess.into_iter().chain(capture.warning).collect(), file_size })
}
