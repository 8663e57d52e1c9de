//! Bar codes and 2D symbols. One with bad data prints nothing, where its bare ESC/POS would spill the data as text.

use tearoff::{Printer, Rule};
use tearoff_escpos::command::{BarCodeFault, Fault};

use super::output::{Refusal, refusal};
use super::{Mode, Translator};
use crate::action::{Setting, Symbol};

/// Outside a page, a higher symbol does not print.
const HIGHEST_SYMBOL: u32 = 831;
/// This bounds the work that one document can cause here.
const MAX_TRIAL_PRINTS: usize = 64;
/// The `m` of `GS k` that is DataBar on most printers, and PDF417 on a few.
const DATABAR_OR_PDF417: u8 = 75;

impl Translator<'_> {
    /// `command` is a whole `GS k`.
    pub(super) fn print_bar_code(&mut self, command: &[u8]) {
        if command[2] == DATABAR_OR_PDF417 && self.profile.command_set().habits.pdf417_at_75 {
            self.out.lose_as_unsupported("is left out");
            return;
        }
        if let Some(refusal) = refusal(self.profile, command) {
            self.lose_code(refusal);
            return;
        }
        // The document's defaults need not be the printer's.
        for setting in [Setting::BarWidth, Setting::BarHeight] {
            if !self.settings.contains_key(&setting) {
                self.set(setting, self.setting(setting));
            }
        }
        self.out.push(command);
    }

    pub(super) fn print_symbol(&mut self, symbol: &Symbol) {
        if let Some(refusal) = symbol.commands.iter().find_map(|command| refusal(self.profile, command)) {
            self.lose_code(refusal);
            return;
        }
        let bytes = symbol.commands.concat();
        let could_be_too_high = self.mode == Mode::Standard && symbol.greatest_height > Some(HIGHEST_SYMBOL);
        if could_be_too_high && self.is_too_high(&bytes) {
            let complaint = format!("prints nothing, because it is over {HIGHEST_SYMBOL} dots high");
            self.out.lose(Rule::SymbolTooWide, &complaint, "give it a smaller `height`, or more columns with `size`");
            return;
        }
        self.out.push(&bytes);
    }

    fn is_too_high(&mut self, bytes: &[u8]) -> bool {
        self.trial_prints += 1;
        if self.trial_prints > MAX_TRIAL_PRINTS {
            return false;
        }
        let mut printer = Printer::new(self.profile.clone());
        printer.feed(bytes).is_ok() && printer.finish().report().height() > HIGHEST_SYMBOL
    }

    fn lose_code(&mut self, refusal: Refusal) {
        let cause = match refusal {
            Refusal::Fault(Fault::BadBarCode(_, fault)) => bar_code_cause(&fault),
            Refusal::Fault(Fault::BadParameter { name: "length", allowed, .. }) => {
                format!("its data must be {allowed} bytes long")
            }
            Refusal::Fault(Fault::BadLength { .. }) => "it has too much data".into(),
            Refusal::Misframed => "its data is too long, or goes on after a stop character".into(),
            Refusal::Fault(_) => return self.out.lose_as_unsupported("is left out"),
        };
        let help = "correct the data, or choose a type that can hold it; the printer still reports success";
        self.out.lose(Rule::SymbolBadData, &format!("prints nothing, because {cause}"), help);
    }
}

fn bar_code_cause(fault: &BarCodeFault) -> String {
    match fault {
        BarCodeFault::Length { allowed, .. } => format!("its data must have {allowed} characters"),
        BarCodeFault::Character(byte) => format!("this type has no character `{}`", byte.escape_ascii()),
        BarCodeFault::NoCodeSet => "its data does not start with {A, {B or {C".into(),
        BarCodeFault::Escape(byte) => format!("`{{{}` is no special character; write {{ as {{{{", byte.escape_ascii()),
        BarCodeFault::NotInCodeSet { byte, set } => format!("code set {set} has no `{}`", byte.escape_ascii()),
    }
}
