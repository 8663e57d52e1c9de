//! The `tearoff` command.

mod about;
mod bytes;
mod ci;
mod destinations;
mod dump;
mod nv;
mod options;
mod printers;
mod render;
mod serve;
mod terminal;
mod text;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  tearoff render receipt.bin              write receipt.png
  tearoff render receipt.bin -p TM-T88V   as that printer would print it
  tearoff text receipt.bin                show what the paper says
  tearoff dump receipt.bin                list the commands
  tearoff check receipts/ -p generic-58   find what would go wrong
  tearoff test receipts/                  compare with the snapshots
  tearoff serve                           be a network printer on port 9100

Exit status: 0 done; 1 check, test or diff found something; 2 a wrong call, an I/O error or a limit.";

/// A receipt printer in software: it prints ESC/POS as the real printer would, and names the byte behind every surprise
#[derive(Parser)]
#[command(name = "tearoff", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

// Only the chosen command's options are built. A doc comment on one of their structs would replace its summary here.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Print captures to PNG files
    Render(render::Render),
    /// Show what the paper says, laid out in columns
    Text(text::Text),
    /// List the commands in the text notation, with their offsets and meanings
    Dump(dump::Dump),
    /// Turn a capture in any form into raw bytes
    Bytes(bytes::Bytes),
    /// Write a tearoff.toml for the captures in this folder
    Init(ci::Init),
    /// Find what would go wrong on paper, on one printer or several
    Check(ci::Check),
    /// Compare receipts with their snapshots, dot for dot and event for event
    Test(ci::Test),
    /// Compare two captures or pictures
    Diff(ci::Diff),
    /// Be a network printer, with a web viewer and an HTTP API
    Serve(serve::Serve),
    /// List the printer models, or show one's profile as TOML
    Printers(printers::Printers),
    /// List what an NV file holds, and export its images
    Nv(nv::Nv),
    /// Print a shell's completion script
    Completions(about::Completions),
    /// Print the man page, or write one for each command
    Man(about::Man),
}

/// How a command that ran to its end came out. The numbers are the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Done = 0,
    /// `check`, `test` or `diff` found something.
    Found = 1,
    /// Some inputs failed, and each has been reported.
    Failed = 2,
}

fn main() -> ExitCode {
    let result = match Cli::parse().command {
        Command::Render(command) => command.run(),
        Command::Text(command) => command.run(),
        Command::Dump(command) => command.run(),
        Command::Bytes(command) => command.run(),
        Command::Init(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Test(command) => command.run(),
        Command::Diff(command) => command.run(),
        Command::Serve(command) => command.run(),
        Command::Printers(command) => command.run(),
        Command::Nv(command) => command.run(),
        Command::Completions(command) => command.run(),
        Command::Man(command) => command.run(),
    };
    let outcome = match result {
        Ok(outcome) => outcome,
        Err(error) => {
            terminal::say(&terminal::error(&error));
            Outcome::Failed
        }
    };
    ExitCode::from(outcome as u8)
}
