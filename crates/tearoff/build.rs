//! Lists `profiles/` with each file's aliases, so that adding a printer is adding a file, and finding one reads no other.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=profiles");
    let mut profiles = Vec::new();
    for entry in fs::read_dir("profiles")? {
        let entry = entry?;
        if let Some(name) = entry.file_name().to_string_lossy().strip_suffix(".toml") {
            profiles.push((name.to_owned(), fs::read_to_string(entry.path())?));
        }
    }
    profiles.sort();
    let mut list = String::from("&[\n");
    for (name, text) in &profiles {
        // A TOML array of plain strings is a Rust array too.
        let aliases = text.lines().find_map(|line| line.strip_prefix("aliases = ")).unwrap_or("[]");
        list += &format!("BuiltIn {{ name: {name:?}, aliases: &{aliases}, text: {text:?} }},\n");
    }
    list += "]";
    let out_dir = env::var_os("OUT_DIR").unwrap_or_default();
    fs::write(Path::new(&out_dir).join("profiles.rs"), list)
}
