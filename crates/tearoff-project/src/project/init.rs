//! Starts a project in the current folder: a commented tearoff.toml, and the lines for .gitignore.

mod survey;

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use glob::Pattern;
use tearoff_files::write;
use toml::Value;

use super::config::FILE;
use super::names::{SNAPSHOTS, with_slashes};
use super::portable::{ensure_portable, file_name_for_test};
use super::settings::{Options, Settings};
use survey::{Folder, survey};

const GITIGNORE: &str = ".gitignore";
const IGNORED: [&str; 2] = ["*.new.png", "*.diff.png"];

const INTRODUCTION: &str = "\
# `tearoff check` finds what would go wrong on paper, and `tearoff test` finds what has changed.
# `tearoff test --update` records the snapshots. Look at their pictures, and commit them.
version = 1

# Every receipt is printed on each of these. `tearoff printers` lists the models.
";

const OPTIONAL_KEYS: &str = r#"
# To use one of the keys below, remove the # before it. Each may also go under one [[receipt]].

# Fail on warnings too, or turn a rule off.
# deny = ["warnings"]
# allow = ["no-init"]

# Text and symbols that change on every run, as regular expressions.
# ignore = ['\d\d:\d\d']
# ignore-symbols = ['^https://']

# What the paper must say, and what it must not.
# contains = ["TOTAL"]
# lacks = ["undefined", "NaN"]
"#;

const INPUT_EXAMPLE: &str = r#"
# Captures in files: the bytes that your program sends to the printer.
# [[receipt]]
# input = "receipts/*.bin"
"#;

const TEMPLATE_EXAMPLE: &str = r#"
# A receipt can also be made by your own program, on every run.
# Without `output`, the program's standard output is the capture.
# [[receipt]]
# name = "my-template"
# command = ["python3", "receipt.py", "receipt.out"]
# output = "receipt.out"
"#;

/// What [`init`] has done.
pub struct Initialised {
    /// How many captures the new file covers.
    pub captures: usize,
    /// The files that have the ending of a capture, but hold something else.
    pub left_out: Vec<PathBuf>,
    /// The lines that were added to .gitignore.
    pub ignored: Vec<&'static str>,
}

/// Writes a tearoff.toml for these printers and for the captures below the current folder.
pub fn init(printers: &[String]) -> Result<Initialised> {
    if Path::new(FILE).symlink_metadata().is_ok() {
        bail!("there is a {FILE} here already; edit it, or delete it to start again");
    }
    Settings::of(&Options { printers: printers.to_vec(), ..Options::default() })?;
    let mut folders = survey();
    let mut left_out = Vec::new();
    for folder in &folders {
        left_out.extend(folder.others.iter().map(|name| folder.path.join(name)));
    }
    folders.retain(|folder| !folder.captures.is_empty());

    let ignored = add_to_gitignore()?;
    write(Path::new(FILE), config(printers, &folders).as_bytes())?;
    Ok(Initialised { captures: folders.iter().map(|folder| folder.captures.len()).sum(), left_out, ignored })
}

fn config(printers: &[String], folders: &[Folder]) -> String {
    let mut text = format!("{INTRODUCTION}printers = {}\n", Value::from(printers.to_vec()));
    // `tearoff test FOLDER` may have been used so far.
    if let [only] = folders
        && only.path.join(SNAPSHOTS).is_dir()
    {
        let snapshots = Value::from(with_slashes(&only.path.join(SNAPSHOTS)));
        text += &format!("\n# Where the snapshots are.\nsnapshots = {snapshots}\n");
    }
    text += OPTIONAL_KEYS;
    for folder in folders {
        text += &receipt_table(folder, folders.len() > 1);
    }
    if folders.is_empty() {
        text += INPUT_EXAMPLE;
    }
    text + TEMPLATE_EXAMPLE
}

/// With several folders, each is a group, so that their captures may have the same names.
fn receipt_table(folder: &Folder, is_group: bool) -> String {
    let mut table = "\n[[receipt]]\n".to_owned();
    let inputs = inputs(folder);
    let mut name = with_slashes(&folder.path);
    if is_group && !name.is_empty() {
        // The name of a single file's table is not a group's but the receipt's own.
        if let [only] = &inputs[..]
            && Path::new(only).is_file()
        {
            name = with_slashes(&Path::new(only).with_extension(""));
        }
        if ensure_portable(&name).is_err() {
            name = file_name_for_test(&name);
        }
        table += &format!("name = {}\n", Value::from(name));
    }
    let input = match &inputs[..] {
        [only] => Value::from(only.as_str()),
        _ => Value::from(inputs),
    };
    table + &format!("input = {input}\n")
}

/// A pattern for each ending, so that later captures are found too. Where that would take in another file, the paths.
fn inputs(folder: &Folder) -> Vec<String> {
    let mut inputs = Vec::new();
    for name in &folder.captures {
        let ending = name.extension().unwrap_or_default();
        let input = if folder.others.iter().any(|other| other.extension() == Some(ending)) {
            with_slashes(&folder.path.join(name))
        } else {
            let escaped = Pattern::escape(&with_slashes(&folder.path));
            with_slashes(&Path::new(&escaped).join("*").with_extension(ending))
        };
        if !inputs.contains(&input) {
            inputs.push(input);
        }
    }
    inputs
}

/// Adds the lines that the file lacks, and gives them.
fn add_to_gitignore() -> Result<Vec<&'static str>> {
    let mut file = match fs::read(GITIGNORE) {
        Ok(file) => file,
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        Err(error) => return Err(error).context("cannot read .gitignore"),
    };
    let text = String::from_utf8_lossy(&file);
    let is_missing = |pattern: &&str| !text.lines().any(|line| line.trim() == *pattern);
    let missing: Vec<&str> = IGNORED.into_iter().filter(is_missing).collect();
    if missing.is_empty() {
        return Ok(missing);
    }
    let mut addition = String::new();
    if !text.is_empty() {
        addition += if text.ends_with('\n') { "\n" } else { "\n\n" };
    }
    addition += &format!("# The pictures that a failed `tearoff test` leaves.\n{}\n", missing.join("\n"));
    if text.contains("\r\n") {
        addition = addition.replace('\n', "\r\n");
    }
    file.extend_from_slice(addition.as_bytes());
    write(Path::new(GITIGNORE), &file)?;
    Ok(missing)
}
