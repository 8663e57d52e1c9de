//! The bytes of a project's receipts, for a caller that prints them itself.

use std::path::{Path, PathBuf};

use anyhow::Result;
use rayon::prelude::*;

use crate::batch::Preview;
use crate::project::{Capture, Options, Project, Receipt, Selection, find_nearest_config};

/// What the receipts of a tearoff.toml send now.
pub struct Captures {
    /// The folder of the tearoff.toml.
    pub folder: PathBuf,
    /// In the order of the file.
    pub receipts: Vec<NamedCapture>,
}

/// One receipt of a tearoff.toml.
pub struct NamedCapture {
    /// Its name, which no other receipt of the project has.
    pub name: String,
    /// Its ESC/POS for its first printer, or why its file could not be read or its template failed.
    pub bytes: Result<Vec<u8>>,
    /// The file that it is read from, unless a template makes it.
    pub input: Option<PathBuf>,
    /// The file that its template writes on every run, if it has one. A change of that file is no edit.
    pub output: Option<PathBuf>,
    receipt: Receipt,
    capture: Option<Capture>,
}

impl NamedCapture {
    /// Prints it on each of its printers, with its own settings. There is nothing to print if `bytes` is an error.
    pub fn preview(&self) -> Result<Vec<Preview>> {
        let Some(capture) = &self.capture else { return Ok(Vec::new()) };
        self.receipt.settings.printers.iter().map(|profile| Preview::of(&self.receipt, capture, profile)).collect()
    }
}

/// The folder of the nearest tearoff.toml. The file is not read, so it may have mistakes.
pub fn project_folder() -> Result<PathBuf> {
    let config = find_nearest_config()?;
    let folder = config.parent().unwrap_or(Path::new(""));
    Ok(std::path::absolute(folder.join("."))?)
}

/// Loads the nearest tearoff.toml, reads its captures and runs its templates, in parallel.
///
/// It fails only if the tearoff.toml is missing or wrong.
pub fn capture_all(options: &Options) -> Result<Captures> {
    let project = Project::load(&Selection::default(), options)?;
    let receipts = project.receipts.into_par_iter().map(capture_one).collect();
    Ok(Captures { folder: project_folder()?, receipts })
}

fn capture_one(receipt: Receipt) -> NamedCapture {
    let mut capture = None;
    let bytes = match receipt.capture() {
        Ok(made) => capture.insert(made).for_printer(receipt.settings.first_printer()).map(|sent| sent.bytes.clone()),
        Err(error) => Err(error),
    };
    let input = receipt.input().and_then(real_path);
    let output = receipt.output().and_then(real_path);
    NamedCapture { name: receipt.name.clone(), bytes, input, output, receipt, capture }
}

/// An absolute path, without links or `..` if the file exists.
fn real_path(file: &Path) -> Option<PathBuf> {
    file.canonicalize().or_else(|_| std::path::absolute(file)).ok()
}
