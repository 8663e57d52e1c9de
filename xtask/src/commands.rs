//! `cargo xtask commands`: writes docs/commands.md from the command table and the profiles.

mod line;
mod probe;

use std::fs;
use std::path::PathBuf;

use anyhow::Result;
use tearoff::Profile;
use tearoff_escpos::{Function, Syntax};

use crate::profile_table;
use line::Line;
use probe::Probe;

/// A printer that has a column in the table.
struct Column {
    heading: &'static str,
    profile: &'static str,
}

const COLUMNS: [Column; 6] = [
    Column { heading: "Generic", profile: "generic-80" },
    Column { heading: "SNBC", profile: "snbc-btp-2002np" },
    Column { heading: "Posiflex", profile: "posiflex-pp6800" },
    Column { heading: "Bixolon", profile: "bixolon-srp-330" },
    Column { heading: "T88V", profile: "epson-tm-t88v" },
    Column { heading: "T20III", profile: "epson-tm-t20iii" },
];

const INTRODUCTION: &str = include_str!("commands/introduction.md");

pub(crate) fn run() -> Result<()> {
    Ok(fs::write(path(), page()?)?)
}

fn path() -> PathBuf {
    crate::root().join("docs/commands.md")
}

fn page() -> Result<String> {
    let mut printers = Vec::new();
    for column in COLUMNS {
        let profile = profile_table::named(column.profile)?;
        printers.push(profile_table::dialect(&profile)?);
    }
    let generic = Profile::default();

    let mut page = INTRODUCTION.replace("\r\n", "\n");
    let mut current_section = "";
    for (row, syntax) in Syntax::all().iter().enumerate() {
        let section = section_of(syntax);
        if section != current_section {
            page += &section_heading(section);
            current_section = section;
        }
        let probe = Probe::new(&generic, syntax)?;
        let functions = listed_functions(syntax);
        if functions.is_empty() {
            page += &Line { row, function_index: None }.to_markdown(&printers, &probe)?;
        }
        for index in 0..functions.len() {
            page += &Line { row, function_index: Some(index) }.to_markdown(&printers, &probe)?;
        }
    }
    Ok(page)
}

/// The functions that are listed under a command. `GS 8 L` has those of `GS ( L`, and they are listed only there.
pub(crate) fn listed_functions(syntax: &Syntax) -> &[Function] {
    if syntax.name == "GS 8 L" { &[] } else { syntax.functions }
}

/// Commands are grouped by their first byte.
fn section_of(syntax: &Syntax) -> &str {
    match syntax.name.split_once(' ') {
        Some((first_byte, _)) => first_byte,
        // A lone US is listed with the commands that start with it.
        None if syntax.name == "US" => "US",
        None => "Single bytes",
    }
}

/// The title of a section, and the head of its table.
fn section_heading(section: &str) -> String {
    let printers = COLUMNS.map(|column| column.heading).join(" | ");
    let centred_columns = ":-:|".repeat(COLUMNS.len());
    let mut heading = format!("\n## {section}\n\n");
    heading += &format!("| Command | Hex | Meaning | {printers} | Effect | Parameters |\n");
    heading += &format!("|---|---|---|{centred_columns}---|---|\n");
    heading
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_is_current_and_tells_effects_apart() {
        let page = page().unwrap();
        let row = |name| page.lines().find(|line| line.starts_with(&format!("| `{name}` |"))).unwrap();
        assert!(row("GS ( K").contains("| none |"));
        assert!(row("GS ( k 481").contains("| not emulated |"));
        assert!(row("GS ( N 49").contains("| partly emulated |"));
        assert!(row("GS { w").ends_with("| ✓ | ✓ |  |  |  |  |  | `fn` `n1` `n2` `width` `height` `n5` |"));
        let committed = fs::read_to_string(path()).unwrap();
        assert!(committed.lines().eq(page.lines()), "run `cargo xtask commands`");
    }
}
