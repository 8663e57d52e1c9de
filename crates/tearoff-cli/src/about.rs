//! `tearoff completions` and `man`: the command line's description of itself.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man as ManPage;

use crate::terminal::print;
use crate::{Cli, Outcome};

#[derive(Args)]
#[command(after_help = "Example:\n  tearoff completions bash > ~/.local/share/bash-completion/completions/tearoff")]
pub(crate) struct Completions {
    /// The shell
    shell: Shell,
}

#[derive(Args)]
#[command(after_help = "Examples:\n  tearoff man | man -l -\n  tearoff man -o ~/.local/share/man/man1")]
pub(crate) struct Man {
    /// A folder for tearoff.1, tearoff-render.1 and the rest
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

impl Completions {
    pub(crate) fn run(self) -> Result<Outcome> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "tearoff", &mut script);
        print(script)?;
        Ok(Outcome::Done)
    }
}

impl Man {
    pub(crate) fn run(self) -> Result<Outcome> {
        let mut root = Cli::command().disable_help_subcommand(true);
        root.build();
        match &self.output {
            Some(folder) => {
                write_page(&root, folder)?;
                for command in root.get_subcommands() {
                    write_page(command, folder)?;
                }
            }
            None => print(roff(&ManPage::new(root))?)?,
        }
        Ok(Outcome::Done)
    }
}

fn write_page(command: &clap::Command, folder: &Path) -> Result<()> {
    let page = ManPage::new(command.clone());
    tearoff_files::write(&folder.join(page.get_filename()), &roff(&page)?)
}

/// A page in the markup that `man` reads.
fn roff(page: &ManPage) -> Result<Vec<u8>> {
    let mut text = Vec::new();
    page.render(&mut text)?;
    Ok(text)
}
