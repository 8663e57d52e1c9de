//! The words for a swallowed command: which command ate which, and what to send instead.

use tearoff_escpos::{Command, Name};

use super::{Clue, Suspect};
use crate::journal::{Journal, command_name, excerpt};
use crate::lint::causes::everyday::{ESC, FS, GS, LF, is_printable};
use crate::lint::causes::spill::parse_as_meant;
use crate::listing::meaning;
use crate::{Diagnostic, Rule};

/// Whether it is known how many bytes a command lacks.
#[derive(Clone, Copy)]
pub(super) enum Shortfall {
    Known,
    /// The input ended before the command had all its bytes.
    Unknown,
}

pub(super) fn report(suspect: &Suspect, shortfall: Shortfall, journal: &mut Journal) {
    let eater = name_and_meaning(suspect.name);
    let eaten = describe_eaten(suspect);
    let count = suspect.eaten;
    let message = match (suspect.clue, shortfall) {
        (Clue::Parameter(_), _) if count == 1 => format!("{eater} lacks a parameter, so it swallows {eaten}"),
        (Clue::Parameter(_), _) => format!("{eater} lacks {count} parameters, so it swallows {eaten}"),
        (Clue::Data(_), Shortfall::Known) if count == 1 => {
            format!("the data of {eater} is 1 byte short, so it swallows {eaten}")
        }
        (Clue::Data(_), Shortfall::Known) => {
            format!("the data of {eater} is about {count} bytes short, so it swallows {eaten}")
        }
        (Clue::Data(_), Shortfall::Unknown) => {
            format!("the data of {eater} is too short, so it swallows {eaten} and the rest of the input")
        }
    };
    let prefix = suspect.name.syntax.map(|syntax| syntax.prefix()).unwrap_or_default();
    let help = match suspect.clue {
        Clue::Parameter(_) => parameter_help(prefix),
        Clue::Data(_) => data_help(prefix),
    };
    let finding = Diagnostic::new(Rule::SwallowedCommand, suspect.span.range(), message, help);
    journal.report_cause(finding, suspect.span.range());
}

fn name_and_meaning(name: Name) -> String {
    format!("{} ({})", command_name(name), meaning(name))
}

/// The first command that is eaten. A line end counts only if no other command follows it.
fn describe_eaten(suspect: &Suspect) -> String {
    let bytes = &suspect.bytes[..];
    let text_length = bytes.iter().take_while(|&&byte| is_printable(byte) || byte == LF || byte == b'\r').count();
    let name = match parse_as_meant(&bytes[text_length..]) {
        Ok(frame) if !matches!(frame.command, Command::Fault(_)) => frame.name,
        Ok(_) => Name::default(),
        Err(incomplete) => incomplete.name,
    };
    if text_length < suspect.eaten && name.syntax.is_some() {
        return format!("the {} after it", name_and_meaning(name));
    }
    if let (Clue::Parameter(_), [ESC, letter, ..]) = (suspect.clue, bytes) {
        return format!("the ESC {} after it, which is a command of ESC/P", letter.escape_ascii());
    }
    let text = String::from_utf8_lossy(&bytes[..text_length.min(suspect.eaten)]);
    match text.lines().find(|line| !line.trim().is_empty()) {
        Some(line) => format!("{} from the text after it", excerpt(line)),
        None => "the LF (print and feed a line) after it".to_owned(),
    }
}

fn parameter_help(prefix: &[u8]) -> &'static str {
    match prefix {
        [GS, b'V'] => "send the whole cut, as in GS V 66 0 (1D 56 42 00): modes 65 and 66 need a feed after them",
        [ESC, b'p'] => "send the pin and then two times, as in 1B 70 00 19 FA",
        [ESC, b'E'] => "send ESC E 1 (1B 45 01) for bold and ESC E 0 to end it; only ESC/P and Star take ESC E alone",
        [ESC, b'G'] => "send ESC G 1 (1B 47 01) for double strike and ESC G 0 to end it; only ESC/P takes ESC G alone",
        [ESC, b'M'] => "send ESC M 0 (1B 4D 00) for font A or ESC M 1 for font B; only ESC/P and Star take ESC M alone",
        [ESC, b'$' | b'\\'] | [GS, b'L' | b'W' | b'$' | b'\\'] => {
            "send the distance as two bytes, the low one first, even when the high one is 0"
        }
        _ => "send every parameter of the command; if the missing one is 0, check that no C string has dropped the NUL",
    }
}

fn data_help(prefix: &[u8]) -> &'static str {
    match prefix {
        [GS, b'v', ..] => {
            "send exactly width x height bytes; the width xL xH counts bytes of 8 dots, with each row padded to whole bytes"
        }
        [ESC, b'*'] => "send nL + 256 x nH columns, with 3 bytes for each if m is 32 or 33, and 1 byte otherwise",
        [GS, b'(', b'k'] => {
            "set the count pL pH to the bytes that follow it, which is the length of the data plus 3 when storing data"
        }
        [GS, b'k'] => "set the count n to the number of bytes in the bar code's data",
        [GS, b'*'] | [FS, b'q'] => "send x * y * 8 bytes for an image, where x and y count groups of 8 dots",
        _ => "send as many bytes as the command declares, or correct its size and count",
    }
}
