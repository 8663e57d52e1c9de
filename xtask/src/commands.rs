//! `cargo xtask commands`: writes docs/commands.md from the command table and the profiles.

mod probe;

use std::fs;
use std::path::PathBuf;

use anyhow::Result;
use tearoff::Profile;
use tearoff_escpos::{Dialect, Habits, Syntax};
use toml::{Table, Value};

use probe::{Effect, Probe};

/// The heading and the profile of each column.
const PRINTERS: [(&str, &str); 6] = [
    ("Generic", "generic-80"),
    ("SNBC", "snbc-btp-2002np"),
    ("Posiflex", "posiflex-pp6800"),
    ("Bixolon", "bixolon-srp-330"),
    ("T88V", "epson-tm-t88v"),
    ("T20III", "epson-tm-t20iii"),
];

const INTRODUCTION: &str = include_str!("commands/introduction.md");

pub(crate) fn run() -> Result<()> {
    Ok(fs::write(path(), page()?)?)
}

fn path() -> PathBuf {
    crate::root().join("docs/commands.md")
}

/// The commands that a whole profile knows.
pub(crate) fn dialect(profile: &Table) -> Result<Dialect> {
    let mut dialect = Dialect::new(Habits::default());
    for entry in profile["commands"].as_array().into_iter().flatten().filter_map(Value::as_str) {
        dialect.set_known(entry.trim_start_matches(['+', '-']), !entry.starts_with('-'))?;
    }
    Ok(dialect)
}

fn page() -> Result<String> {
    let dialect_of = |(_, name): &(_, &str)| dialect(&Profile::named(name)?.to_toml().parse()?);
    let dialects = PRINTERS.iter().map(dialect_of).collect::<Result<Vec<_>>>()?;
    let generic = Profile::default();
    let mut page = INTRODUCTION.replace("\r\n", "\n");
    let mut section = "";
    for (row, syntax) in Syntax::all().iter().enumerate() {
        let prefix = syntax.name.split_once(' ').map_or("Single bytes", |(prefix, _)| prefix);
        let prefix = if syntax.name == "US" { "US" } else { prefix };
        if std::mem::replace(&mut section, prefix) != prefix {
            let (printers, rule) = (PRINTERS.map(|(heading, _)| heading).join(" | "), ":-:|".repeat(PRINTERS.len()));
            page += &format!("\n## {prefix}\n\n| Command | Hex | Meaning | {printers} | Effect | Parameters |\n");
            page += &format!("|---|---|---|{rule}---|---|\n");
        }
        let probe = Probe::new(&generic, syntax)?;
        // The functions of `GS 8 L` are listed once, under `GS ( L`.
        if syntax.functions.is_empty() || syntax.name == "GS 8 L" {
            page += &line(row, None, &dialects, &probe)?;
        } else {
            for index in 0..syntax.functions.len() {
                page += &line(row, Some(index), &dialects, &probe)?;
            }
        }
    }
    Ok(page)
}

fn line(row: usize, index: Option<usize>, dialects: &[Dialect], probe: &Probe) -> Result<String> {
    let syntax = &Syntax::all()[row];
    let function = index.map(|index| &syntax.functions[index]);
    let others = function.is_some_and(|function| function.number.is_none()) && syntax.functions.len() > 1;
    let name = format!("`{}`{}", syntax.full_name(function), if others { " (others)" } else { "" });
    let hex: Vec<_> = syntax.prefix().iter().map(|byte| format!("{byte:02X}")).collect();
    let meaning = function.map(|function| function.meaning).filter(|it| !it.is_empty()).unwrap_or(syntax.meaning);
    let mark = |dialect: &Dialect| {
        let rival =
            (0..row).any(|other| Syntax::all()[other].prefix() == syntax.prefix() && dialect.knows(other, None));
        if dialect.knows(row, index) && !rival { "✓" } else { "" }
    };
    let marks: Vec<_> = dialects.iter().map(mark).collect();
    let effect = match Vec::from_iter(probe.effects(function)?)[..] {
        [Effect::None] => "none",
        [Effect::NotEmulated] => "not emulated",
        [.., Effect::NotEmulated] => "partly emulated",
        _ => "",
    };
    let parameters = function.map_or(syntax.parameters, |function| function.parameters);
    let parameters: Vec<_> = parameters.split_whitespace().map(|parameter| format!("`{parameter}`")).collect();
    let (hex, marks, parameters) = (hex.join(" "), marks.join(" | "), parameters.join(" "));
    Ok(format!("| {name} | {hex} | {meaning} | {marks} | {effect} | {parameters} |\n"))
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
        assert!(fs::read_to_string(path()).unwrap().lines().eq(page.lines()), "run `cargo xtask commands`");
    }
}
