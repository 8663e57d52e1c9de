//! The options that several commands share.
//!
//! The structs have plain comments, because clap would show a doc comment as the summary of the command.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::Args;
use clap::builder::RangedU64ValueParser;
use tearoff::{Limits, NvMemory, Printer, Profile};
use tearoff_files::{Change, FORMS, Form, Input, Loaded, captures, display_path, form_named, load_profile, read_nv};

use crate::terminal::{note, say};

/// The bytes in a mebibyte, which is the unit of the size limits.
const MIB: usize = 1 << 20;

// One printer, and how it starts.
#[derive(Args)]
#[command(next_help_heading = "Printer")]
pub(crate) struct OnePrinter {
    /// A model that `tearoff printers` lists, or a profile of your own [default: generic-80]
    #[arg(short, long, value_name = "NAME|FILE.toml")]
    pub(crate) printer: Option<String>,
    #[command(flatten)]
    pub(crate) setup: Setup,
}

// How a printer starts, whichever it is.
#[derive(Args)]
#[command(next_help_heading = "Printer")]
pub(crate) struct Setup {
    /// Override a profile key, for instance width=512 or multibyte=big5
    #[arg(long = "set", value_name = "KEY=VALUE")]
    pub(crate) overrides: Vec<String>,
    /// The file for NV memory, such as logos. Only render and serve create or change it
    #[arg(long, value_name = "FILE")]
    pub(crate) nv: Option<PathBuf>,
    /// Set or clear a condition, from the start or just before a byte
    ///
    /// The names are cover-open, paper-near-end, paper-out, drawer-open, feed-button, cutter-error, head-hot and
    /// unrecoverable-error.
    #[arg(long = "state", value_name = "[no-]NAME[@OFFSET]")]
    pub(crate) changes: Vec<Change>,
    #[command(flatten)]
    pub(crate) reading: InputOptions,
    #[command(flatten)]
    limits: PrinterLimits,
}

// How a capture is read.
#[derive(Args)]
pub(crate) struct InputOptions {
    /// The capture's form
    #[arg(long, value_name = "FORM", default_value = "auto", help_heading = "Input")]
    #[arg(value_parser = FORMS.map(|(name, _)| name))]
    from: String,
    /// The largest capture, after decoding
    #[arg(long, value_name = "MIB", default_value_t = Limits::default().input_bytes / MIB)]
    #[arg(help_heading = "Limits", hide_short_help = true)]
    max_input: usize,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
struct PrinterLimits {
    /// The most paper in one picture; 40% of it in test and diff, and 10% with --style paper
    #[arg(long, value_name = "METRES", default_value_t = Limits::default().paper_metres, hide_short_help = true)]
    max_paper: u32,
    /// The most that macros may replay in one job
    #[arg(long, value_name = "MIB", default_value_t = Limits::default().macro_bytes / MIB, hide_short_help = true)]
    max_macro: usize,
    /// The most work beyond what the capture's size explains, in units of about a millisecond
    #[arg(long, value_name = "UNITS", default_value_t = Limits::default().work, hide_short_help = true)]
    max_work: u32,
    /// The most diagnostics kept of each rule
    #[arg(long, value_name = "COUNT", default_value_t = Limits::default().diagnostics, hide_short_help = true)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
    max_diagnostics: usize,
}

impl OnePrinter {
    pub(crate) fn profile(&self) -> Result<Profile> {
        load_profile(self.printer.as_deref().unwrap_or("generic-80"), &self.setup.overrides, Path::new(""))
    }

    /// The printer for a capture, in a command that does not save NV memory.
    pub(crate) fn read_only(&self, capture: &Loaded) -> Result<Printer> {
        let stored = match &self.setup.nv {
            Some(path) => read_nv(path)?,
            None => None,
        };
        Ok(self.setup.switch_on(self.profile()?, stored.unwrap_or_default(), capture))
    }
}

impl Setup {
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.input_bytes = self.reading.max_bytes();
        limits.paper_metres = self.limits.max_paper;
        limits.macro_bytes = self.limits.max_macro.saturating_mul(MIB);
        limits.work = self.limits.max_work;
        limits.diagnostics = self.limits.max_diagnostics;
        limits
    }

    /// A printer that is ready for `capture`.
    pub(crate) fn switch_on(&self, profile: Profile, nv: NvMemory, capture: &Loaded) -> Printer {
        Printer::new(profile).with_nv(nv).with_limits(capture.limits(self.limits()))
    }
}

impl InputOptions {
    /// The form that `--from` names. `None` means that it is recognised from the content.
    pub(crate) fn form(&self) -> Option<Form> {
        form_named(&self.from).unwrap_or_default()
    }

    pub(crate) fn max_bytes(&self) -> usize {
        self.max_input.saturating_mul(MIB)
    }

    /// Reads a capture for a printer, and adds any notes on how it was read to `messages`.
    pub(crate) fn load(&self, input: &Input, profile: &Profile, messages: &mut String) -> Result<Loaded> {
        let loaded = input.load(self.form(), self.max_bytes())?;
        let loaded = loaded.for_printer(profile).with_context(|| input.to_string())?;
        for text in &loaded.notes {
            messages.push_str(&note(input, text));
        }
        for loss in loaded.losses() {
            messages.push_str(&note(input, &format!("{} ({}); {}", loss.message(), loss.rule(), loss.help())));
        }
        Ok(loaded)
    }

    /// Reads the one capture that `path` stands for, and shows any notes on how it was read.
    pub(crate) fn load_one(&self, path: &Path, profile: &Profile) -> Result<(Input, Loaded)> {
        let mut inputs = captures(&[path.to_owned()])?;
        if inputs.len() != 1 {
            bail!("{} holds several captures, and this command takes one; name it", display_path(path));
        }
        let input = inputs.remove(0);
        let mut messages = String::new();
        let capture = self.load(&input, profile, &mut messages)?;
        say(&messages);
        Ok((input, capture))
    }
}
