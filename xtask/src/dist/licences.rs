//! The licences that go with every package: ours, and those of the fonts, tables and crates inside the binary.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use super::tools::cargo;
use crate::root;

/// The crates that are packed, and so stand for all their dependencies.
const PACKED_CRATES: [&str; 2] = ["tearoff-cli", "tearoff-wasm"];
/// How the names of licence files begin.
const LICENCE_NAMES: [&str; 4] = ["LICENSE", "LICENCE", "COPYING", "NOTICE"];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    version: String,
    license: Option<String>,
    manifest_path: PathBuf,
}

/// Writes the file of other people's licences, and returns the paths of all licence files.
pub(super) fn write() -> Result<Vec<PathBuf>> {
    let used = used_crates()?;
    let metadata: Metadata = serde_json::from_str(&cargo_output(&["metadata", "--locked", "--format-version=1"])?)?;
    let mut notices = String::from("tearoff is made of these crates, with the fonts and tables that they hold:\n\n");
    // Many crates have the same text, which is then given once.
    let mut crates_by_text: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    for package in &metadata.packages {
        let name_and_version = format!("{} v{}", package.name, package.version);
        if !used.contains(&name_and_version) {
            continue;
        }
        notices += &format!("{name_and_version}: {}\n", package.license.as_deref().unwrap_or("see below"));
        for text in licence_texts(package.manifest_path.parent().unwrap_or(root()))? {
            crates_by_text.entry(text).or_default().push(&package.name);
        }
    }
    for (text, crates) in crates_by_text {
        notices += &format!("\n\n==== From {} ====\n\n{text}\n", crates.join(", "));
    }

    // maturin takes licence files only from beside pyproject.toml. Git ignores this one.
    let path = root().join("crates/tearoff-cli/LICENSE-THIRD-PARTY");
    fs::write(&path, notices).with_context(|| format!("cannot write {}", path.display()))?;
    Ok(vec![root().join("LICENSE-MIT"), root().join("LICENSE-APACHE"), path])
}

/// Each crate that is linked in on some platform, as `name v1.2.3`.
fn used_crates() -> Result<BTreeSet<String>> {
    let mut arguments = vec!["tree", "--locked", "--target=all", "--edges=normal,no-proc-macro", "--prefix=none"];
    for name in PACKED_CRATES {
        arguments.extend(["--package", name]);
    }
    let mut crates = BTreeSet::new();
    for line in cargo_output(&arguments)?.lines() {
        let name_and_version = line.split(" (").next().unwrap_or(line);
        crates.insert(name_and_version.to_owned());
    }
    Ok(crates)
}

fn cargo_output(arguments: &[&str]) -> Result<String> {
    let output = cargo().args(arguments).output().context("cannot run cargo")?;
    ensure!(output.status.success(), "cargo {} failed: {}", arguments[0], String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}

fn licence_texts(folder: &Path) -> Result<BTreeSet<String>> {
    let mut texts = BTreeSet::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
        let is_licence = LICENCE_NAMES.iter().any(|start| name.starts_with(start));
        // The file of an earlier run must not end up inside the new one.
        if is_licence && path.is_file() && name != "LICENSE-THIRD-PARTY" {
            texts.insert(String::from_utf8_lossy(&fs::read(&path)?).trim().to_owned());
        }
    }
    Ok(texts)
}
