//! One line of the command table.

use anyhow::Result;
use tearoff_escpos::{Dialect, Function, Syntax};

use super::probe::{Effect, Probe};

/// A command, or one function of a command.
#[derive(Clone, Copy)]
pub(super) struct Line {
    /// Its place in `Syntax::all()`.
    pub row: usize,
    /// Its place among the command's functions.
    pub function_index: Option<usize>,
}

impl Line {
    /// The line in Markdown, with a column for each of `printers`.
    pub(super) fn to_markdown(self, printers: &[Dialect], probe: &Probe) -> Result<String> {
        let mut cells = vec![self.name(), self.hex(), self.meaning().to_owned()];
        for printer in printers {
            let mark = if self.is_known_to(printer) { "✓" } else { "" };
            cells.push(mark.to_owned());
        }
        cells.push(self.effect(probe)?.to_owned());
        cells.push(self.parameters());
        Ok(format!("| {} |\n", cells.join(" | ")))
    }

    fn syntax(self) -> &'static Syntax {
        &Syntax::all()[self.row]
    }

    fn function(self) -> Option<&'static Function> {
        self.function_index.map(|index| &self.syntax().functions[index])
    }

    fn name(self) -> String {
        let name = self.syntax().full_name(self.function());
        let takes_any_number = self.function().is_some_and(|function| function.number.is_none());
        if takes_any_number && self.syntax().functions.len() > 1 {
            return format!("`{name}` (others)");
        }
        format!("`{name}`")
    }

    fn hex(self) -> String {
        let bytes: Vec<String> = self.syntax().prefix().iter().map(|byte| format!("{byte:02X}")).collect();
        bytes.join(" ")
    }

    fn meaning(self) -> &'static str {
        match self.function() {
            Some(function) if !function.meaning.is_empty() => function.meaning,
            _ => self.syntax().meaning,
        }
    }

    /// Of two commands with the same bytes, a printer that knows both obeys the earlier one.
    fn is_known_to(self, printer: &Dialect) -> bool {
        for (earlier_row, earlier) in Syntax::all()[..self.row].iter().enumerate() {
            if earlier.prefix() == self.syntax().prefix() && printer.knows(earlier_row, None) {
                return false;
            }
        }
        printer.knows(self.row, self.function_index)
    }

    /// Empty for a command that is obeyed.
    fn effect(self, probe: &Probe) -> Result<&'static str> {
        let effects = probe.effects(self.function())?;
        let is_always = |effect| effects.len() == 1 && effects.contains(&effect);
        if is_always(Effect::None) {
            Ok("none")
        } else if is_always(Effect::NotEmulated) {
            Ok("not emulated")
        } else if effects.contains(&Effect::NotEmulated) {
            Ok("partly emulated")
        } else {
            Ok("")
        }
    }

    fn parameters(self) -> String {
        let names = match self.function() {
            Some(function) => function.parameters,
            None => self.syntax().parameters,
        };
        let quoted: Vec<String> = names.split_whitespace().map(|name| format!("`{name}`")).collect();
        quoted.join(" ")
    }
}
