//! Printing the captures of `tearoff render`, and writing their pictures.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use rayon::prelude::*;
use serde::Serialize;
use tearoff::{Job, NvMemory, Printer, Profile, Report};
use tearoff_files::{Input, NvFile, Run, afford_paper_style, display_path};

use super::tally::Tally;
use super::{Render, StyleName};
use crate::destinations::{Writer, is_stdout, numbered};
use crate::terminal::{self, Progress};

/// What there is to say about one capture. It is kept until the end, and then said in the order of the inputs.
#[derive(Default)]
pub(super) struct Rendered {
    pub(super) messages: String,
    /// The capture's line of the `--report` file.
    pub(super) json: String,
    pub(super) failed: bool,
}

/// Renders each of `inputs` to the path at the same index. A capture that fails does not stop the others.
pub(super) fn render_all(
    options: &Render,
    profile: Profile,
    writer: &Writer,
    inputs: &[Input],
    paths: &[PathBuf],
) -> Result<Vec<Rendered>> {
    let mut nv = match &options.printer.setup.nv {
        Some(path) => Some(SharedNv::open(path)?),
        None => None,
    };
    // With `--split`, the number of pictures is not known until the captures are printed.
    let picture_count = if options.split { None } else { Some(inputs.len()) };
    let progress = Progress::new("pictures", picture_count);
    let batch = Batch { options, profile, writer, progress, has_one_input: inputs.len() == 1 };

    // A capture may use what an earlier one stored in NV memory, so with `--nv` they take turns.
    if nv.is_some() || batch.has_one_input {
        let mut results = Vec::new();
        for (input, path) in inputs.iter().zip(paths) {
            results.push(batch.render(input, path, nv.as_mut()));
        }
        return Ok(results);
    }
    Ok(inputs.par_iter().zip(paths).map(|(input, path)| batch.render(input, path, None)).collect())
}

/// The NV memory that passes from one capture to the next, and the file that stores it.
struct SharedNv {
    file: NvFile,
    memory: NvMemory,
}

impl SharedNv {
    fn open(path: &Path) -> Result<Self> {
        let (file, memory) = NvFile::open(path)?;
        Ok(Self { file, memory })
    }

    fn save_changes(&mut self, printer: &mut Printer) -> Result<()> {
        if let Some(changed) = printer.take_nv_change() {
            self.file.save(changed)?;
            self.memory.clone_from(changed);
        }
        Ok(())
    }
}

/// A line of the `--report` file when there are several captures.
#[derive(Serialize)]
struct NamedReport<'a> {
    input: &'a str,
    #[serde(flatten)]
    report: &'a Report,
}

/// A job, and the number that `--split` gives to its first piece.
struct NumberedJob {
    job: Job,
    first_piece: usize,
}

/// What all the captures of one command share.
struct Batch<'a> {
    options: &'a Render,
    profile: Profile,
    writer: &'a Writer,
    progress: Progress,
    has_one_input: bool,
}

impl Batch<'_> {
    fn render(&self, input: &Input, path: &Path, nv: Option<&mut SharedNv>) -> Rendered {
        let mut rendered = Rendered::default();
        if let Err(error) = self.try_render(input, path, nv, &mut rendered) {
            rendered.messages += &terminal::error(&error);
            rendered.failed = true;
        }
        rendered
    }

    fn try_render(&self, input: &Input, path: &Path, nv: Option<&mut SharedNv>, rendered: &mut Rendered) -> Result<()> {
        let setup = &self.options.printer.setup;
        let capture = setup.reading.load(input, &self.profile, &mut rendered.messages)?;
        let memory = match &nv {
            Some(nv) => nv.memory.clone(),
            None => NvMemory::default(),
        };
        let mut printer = setup.switch_on(self.profile.clone(), memory, &capture);
        if self.options.split {
            printer = printer.with_job_per_cut();
        }

        let tally = self.print(&mut printer, &capture.bytes, input, path)?;
        if let Some(nv) = nv {
            nv.save_changes(&mut printer)?;
        }

        rendered.messages += &tally.findings.describe(input, &capture.bytes);
        if let Some(report) = tally.report {
            rendered.json = self.json(input, &report.amended(capture.losses().to_vec()))? + "\n";
        }
        if io::stderr().is_terminal() && !is_stdout(path) {
            rendered.messages += &format!("wrote {}\n", self.written_files(path, tally.pieces));
        }
        Ok(())
    }

    /// Prints one capture and writes its pictures.
    fn print(&self, printer: &mut Printer, bytes: &[u8], input: &Input, path: &Path) -> Result<Tally> {
        let options = self.options;
        let mut tally = Tally::new(options.report.is_some());
        let run = Run::new(printer, bytes, &options.printer.setup.changes, options.flush);
        let jobs = run.map(|job| self.count(job, &mut tally).with_context(|| input.to_string()));

        if options.split {
            // Other cores encode the pieces while the printer goes on.
            jobs.par_bridge().try_for_each(|job| self.write_pieces(&job?, path))?;
            if tally.pieces == 0 {
                // A capture that prints nothing still gets one picture, of blank paper.
                self.write(&numbered(path, 1), &printer.take_job().png(options.style()))?;
            }
        } else {
            for job in jobs {
                self.write(path, &job?.job.png(options.style()))?;
            }
        }
        Ok(tally)
    }

    /// Adds a job to the tally. It is an error if the paper has become too long for the style.
    fn count(&self, job: Result<Job>, tally: &mut Tally) -> Result<NumberedJob> {
        let job = job?;
        let first_piece = tally.pieces + 1;
        tally.add(&job);
        if self.options.style == StyleName::Paper {
            afford_paper_style(tally.rows, &self.profile, self.options.printer.setup.limits())?;
        }
        Ok(NumberedJob { job, first_piece })
    }

    fn write_pieces(&self, NumberedJob { job, first_piece }: &NumberedJob, path: &Path) -> Result<()> {
        for (index, piece) in job.pieces().enumerate() {
            self.write(&numbered(path, first_piece + index), &piece.png(self.options.style()))?;
        }
        Ok(())
    }

    fn write(&self, path: &Path, png: &[u8]) -> Result<()> {
        self.progress.tick();
        self.writer.write(path, png)
    }

    fn json(&self, input: &Input, report: &Report) -> Result<String> {
        if self.has_one_input {
            return Ok(report.to_json());
        }
        let named = NamedReport { input: &input.path.to_string_lossy(), report };
        Ok(serde_json::to_string(&named)?)
    }

    /// The names of one capture's pictures: `r.png`, `r-1.png` or `r-1.png to r-5.png`.
    fn written_files(&self, path: &Path, pieces: usize) -> String {
        if !self.options.split {
            return display_path(path);
        }
        let first = display_path(&numbered(path, 1));
        if pieces <= 1 {
            return first;
        }
        let last = display_path(&numbered(path, pieces));
        format!("{first} to {last}")
    }
}
