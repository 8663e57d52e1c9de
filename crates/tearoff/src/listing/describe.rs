//! Puts a command and its parameters in words.

use tearoff_escpos::command::{BarCodeFault, Fault, Mechanism, TestPrint};
use tearoff_escpos::{Command, Frame};

use super::{control, images, layout, meaning, memory, symbols, text, unused};
use crate::Profile;

/// `None` if the name of the command says all that there is to say.
pub(super) fn command(frame: &Frame, profile: &Profile) -> Option<String> {
    match &frame.command {
        Command::Style(change) => Some(text::style(*change, profile)),
        Command::WidenLine => Some("double width until the line is printed".to_owned()),
        Command::Characters(command) => text::characters(command, profile),
        Command::Counter(command) => text::counter(*command),
        Command::Layout(command) => layout::line(command),
        Command::Page(command) => layout::page(*command),
        Command::Rule(rule) => Some(layout::rule(*rule)),
        Command::Image(command) => images::image(command),
        Command::Logo(command) => Some(images::logo(command)),
        Command::BarCode(command) => Some(symbols::bar_code(*command)),
        Command::Symbol(command) => symbols::symbol(command),
        Command::Memory(command) => memory::memory(command),
        Command::Macro(command) => memory::macro_run(*command),
        Command::Setup(command) => memory::setup(command),
        Command::Status(command) => control::status(*command),
        Command::Mechanism(Mechanism::FeedToMark) => unused::parameters(frame),
        Command::Mechanism(command) => control::mechanism(*command),
        Command::RealTime(command) => Some(control::real_time(*command)),
        Command::TestPrint(test) => Some(test_print(*test).to_owned()),
        Command::NoEffect | Command::NotEmulated => unused::parameters(frame),
        Command::Fault(fault) => Some(format!("{}, but {}", meaning(frame.name), objection(fault)?)),
        Command::Text(_) | Command::Initialize | Command::Unheard | Command::Dump(_) => None,
    }
}

fn test_print(test: TestPrint) -> &'static str {
    match test {
        TestPrint::HexDump => "start printing in hexadecimal",
        TestPrint::Status => "print the self-test",
        TestPrint::RollingPattern => "print the rolling test pattern",
    }
}

/// Why the printer drops a command.
fn objection(fault: &Fault) -> Option<String> {
    let objection = match fault {
        Fault::Unsupported => "this model lacks the command".to_owned(),
        Fault::BadParameter { name, value, .. } => format!("{name} = {value} is out of range"),
        Fault::BadLength { declared, .. } => format!("the length {declared} is wrong"),
        Fault::MemoryFull { needed, free } => format!("it needs {needed} bytes and {free} are free"),
        Fault::BadBarCode(symbology, BarCodeFault::Length { sent, .. }) => {
            format!("{} cannot hold {sent} characters", symbols::symbology_name(*symbology))
        }
        Fault::BadBarCode(symbology, _) => format!("{} cannot hold its data", symbols::symbology_name(*symbology)),
        _ => return None,
    };
    Some(objection)
}
