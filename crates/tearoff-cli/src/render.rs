//! `tearoff render`: captures to pictures.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::{Args, ValueEnum};
use rayon::prelude::*;
use serde::Serialize;
use tearoff::{Job, NvMemory, Printer, Profile, Report, Style};
use tearoff_files::{Input, NvFile, Run, afford_paper_style, captures, display_path};

use crate::Outcome;
use crate::destinations::{Writer, is_stdout, numbered, pictures};
use crate::findings::Findings;
use crate::options::OnePrinter;
use crate::terminal::{self, Progress, say};

const EXAMPLES: &str = "\
Examples:
  tearoff render receipt.bin                       write receipt.png beside it
  tearoff render receipt.bin --style paper -o look.png
  tearoff render day.bin --split -o out/r.png      write out/r-1.png, out/r-2.png, ...
  tearoff render captures/ -p TM-T88V -o pictures/
  python receipt.py | tearoff render - -o receipt.png --report -";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Render {
    /// Captures, folders of them, or - for standard input
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Where to write [default: beside each capture]
    #[arg(short, long, value_name = "FILE|DIR/|-")]
    output: Option<PathBuf>,
    /// How the picture shows the paper
    #[arg(long, default_value = "strip")]
    style: StyleName,
    /// Write a picture for each cut piece, numbered from 1
    #[arg(long)]
    split: bool,
    /// Write the text, items, events and diagnostics as JSON, one line for each capture
    #[arg(long, value_name = "FILE|-")]
    report: Option<PathBuf>,
    /// Print a line or page that still waits for its LF or FF at the end
    #[arg(long)]
    flush: bool,
    #[command(flatten)]
    printer: OnePrinter,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum StyleName {
    /// One pixel a dot, the paper's whole width, with cuts marked in the margins
    Strip,
    /// One pixel a dot, the printable area only, in the report's coordinates
    Dots,
    /// For people: tinted paper, soft dots, torn and cut edges
    Paper,
}

/// What one capture leaves to be said, in the order of the inputs.
#[derive(Default)]
struct Rendered {
    messages: String,
    json: String,
    failed: bool,
}

/// What is gathered from a capture's jobs as they pass on to become pictures.
#[derive(Default)]
struct Tally {
    findings: Findings,
    report: Option<Report>,
    rows: u64,
    pictures: usize,
}

#[derive(Serialize)]
struct NamedReport<'a> {
    input: &'a str,
    #[serde(flatten)]
    report: &'a Report,
}

struct Batch<'a> {
    options: &'a Render,
    profile: Profile,
    writer: Writer,
    progress: Progress,
    is_single: bool,
}

impl Render {
    pub(crate) fn run(self) -> Result<Outcome> {
        let (profile, inputs) = (self.printer.profile()?, captures(&self.inputs)?);
        let paths = pictures(&inputs, self.output.as_deref())?;
        if self.split && is_stdout(&paths[0]) {
            bail!("--split makes several pictures, so it needs a file name: add -o out.png");
        } else if self.report.as_ref().is_some_and(|report| paths.contains(report)) {
            bail!("the picture and the report cannot go to the same place; give -o or --report another file");
        }
        let nv_path = self.printer.setup.nv.as_ref();
        let nv = nv_path.map(|path| NvFile::open(path)).transpose()?;
        let batch = Batch {
            writer: Writer::sparing(inputs.iter().map(|input| &input.path).chain(nv_path)),
            progress: Progress::new("pictures", (!self.split).then_some(inputs.len())),
            is_single: inputs.len() == 1,
            options: &self,
            profile,
        };
        let work: Vec<_> = inputs.iter().zip(&paths).collect();
        let fresh = |&(input, path): &(&Input, &PathBuf)| batch.render(input, path, None);
        let results: Vec<Rendered> = match nv {
            Some((file, mut memory)) => {
                work.iter().map(|(input, path)| batch.render(input, path, Some((&file, &mut memory)))).collect()
            }
            None if batch.is_single => work.iter().map(fresh).collect(),
            None => work.par_iter().map(fresh).collect(),
        };
        drop(batch.progress);
        results.iter().for_each(|result| say(&result.messages));
        let json: Vec<_> = results.iter().map(|result| result.json.as_str()).collect();
        if let Some(path) = self.report.as_ref().filter(|_| results.iter().any(|result| !result.failed)) {
            batch.writer.write(path, json.concat().as_bytes())?;
        }
        Ok(if results.iter().any(|result| result.failed) { Outcome::Failed } else { Outcome::Done })
    }

    fn style(&self) -> Style {
        match self.style {
            StyleName::Strip => Style::Strip,
            StyleName::Dots => Style::Dots,
            StyleName::Paper => Style::Paper,
        }
    }
}

impl Batch<'_> {
    fn render(&self, input: &Input, path: &Path, nv: Option<(&NvFile, &mut NvMemory)>) -> Rendered {
        let mut rendered = Rendered::default();
        if let Err(error) = self.try_render(input, path, nv, &mut rendered) {
            rendered.messages += &terminal::error(&error);
            rendered.failed = true;
        }
        rendered
    }

    fn try_render(
        &self,
        input: &Input,
        path: &Path,
        nv: Option<(&NvFile, &mut NvMemory)>,
        rendered: &mut Rendered,
    ) -> Result<()> {
        let Render { printer: OnePrinter { setup, .. }, split, .. } = self.options;
        let capture = setup.reading.load(input, &mut rendered.messages)?;
        let memory = nv.as_ref().map(|nv| nv.1.clone()).unwrap_or_default();
        let (mut printer, bytes) = (setup.switch_on(self.profile.clone(), memory, &capture), capture.bytes);
        if *split {
            printer = printer.with_job_per_cut();
        }
        let tally = self.print(&mut printer, &bytes, input, path)?;
        if let Some(((file, memory), changed)) = nv.zip(printer.take_nv_change()) {
            file.save(changed)?;
            memory.clone_from(changed);
        }
        rendered.messages += &tally.findings.describe(input, &bytes);
        if let Some(report) = &tally.report {
            let input = &input.path.to_string_lossy();
            rendered.json =
                if self.is_single { report.to_json() } else { serde_json::to_string(&NamedReport { input, report })? };
            rendered.json.push('\n');
        }
        if io::stderr().is_terminal() && !is_stdout(path) {
            rendered.messages += &match (split, tally.pictures) {
                (false, _) => format!("wrote {}\n", display_path(path)),
                (true, ..=1) => format!("wrote {}\n", display_path(&numbered(path, 1))),
                (true, last) => {
                    format!("wrote {} to {}\n", display_path(&numbered(path, 1)), display_path(&numbered(path, last)))
                }
            };
        }
        Ok(())
    }

    /// Prints one capture and writes its pictures. With `--split`, other cores encode pieces while it prints.
    fn print(&self, printer: &mut Printer, bytes: &[u8], input: &Input, path: &Path) -> Result<Tally> {
        let (options, mut tally) = (self.options, Tally::default());
        let jobs = Run::new(printer, bytes, &options.printer.setup.changes, options.flush);
        let mut jobs =
            jobs.map(|job| job.and_then(|job| self.count(job, &mut tally)).with_context(|| input.to_string()));
        if !options.split {
            jobs.try_for_each(|job| self.write(path, &job?.0.png(options.style())))?;
            return Ok(tally);
        }
        jobs.par_bridge().try_for_each(|job| {
            let (job, first) = job?;
            job.pieces()
                .zip(first..)
                .try_for_each(|(piece, number)| self.write(&numbered(path, number), &piece.png(options.style())))
        })?;
        if tally.pictures == 0 {
            self.write(&numbered(path, 1), &printer.take_job().png(options.style()))?;
        }
        Ok(tally)
    }

    /// Gives the job back with the number of its first piece.
    fn count(&self, job: Job, tally: &mut Tally) -> Result<(Job, usize)> {
        let report = job.report();
        tally.findings.add(report);
        tally.rows += u64::from(report.height());
        if self.options.style == StyleName::Paper {
            afford_paper_style(tally.rows, &self.profile, self.options.printer.setup.limits())?;
        }
        match &mut tally.report {
            Some(so_far) => so_far.append(report.clone()),
            none => *none = self.options.report.as_ref().map(|_| report.clone()),
        }
        let first = tally.pictures + 1;
        tally.pictures += job.pieces().count();
        Ok((job, first))
    }

    fn write(&self, path: &Path, png: &[u8]) -> Result<()> {
        self.progress.tick();
        self.writer.write(path, png)
    }
}
