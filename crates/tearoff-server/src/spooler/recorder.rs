//! The printer, with a record of the bytes that it is fed, so that each job comes out with its own bytes and sender.

mod suspend;

use std::sync::Arc;

use anyhow::{Result, bail};
use tearoff::{Job, Limit, LimitError, Limits, Printer};
use tearoff_files::{Change, NvFile, explain};

use super::client::{Client, PostedJob, PrintedPost};
use super::inbox::Chunk;
use super::output::JobOutput;
use super::turn::JobStage;
use crate::stored_job::{is_worth_keeping, is_worth_keeping_before};

/// The most commands in one job, since their listing is kept. The next one starts another job.
const MAX_COMMANDS: usize = 1_000_000;
/// After this many replies, bytes that have printed nothing are forgotten, so that endless polling takes no memory.
const MAX_REPLIES_WITHOUT_PRINT: usize = 256;
/// The room for recorded bytes that is kept from one job to the next.
const KEPT_CAPACITY: usize = 4 << 20;
/// The source of a job that no client has sent, such as one that the FEED button prints.
const PANEL_SOURCE: &str = "panel";

pub(crate) struct Recorder {
    /// Anything that may print must go through [`operate`](Self::operate) or [`feed`](Self::feed).
    pub(super) printer: Printer,
    max_job_bytes: usize,
    nv_file: Option<NvFile>,
    /// The changes of `--state` that are still to come. The next one is last.
    planned_changes: Vec<Change>,
    /// The bytes that have been fed and are in no finished job yet.
    recorded: Vec<u8>,
    /// How many bytes were fed before those.
    recorded_offset: usize,
    /// Who has sent the current job.
    source: Arc<str>,
    post: Option<PostInProgress>,
    /// What the printer has replied to the bytes before the last one that it was fed.
    earlier_replies: Vec<u8>,
    /// What it has replied to that last byte.
    last_replies: Vec<u8>,
    /// A limit that has been passed, and not yet reported.
    limit_error: Option<LimitError>,
    pub(super) output: JobOutput,
}

/// A posted capture that is being printed.
struct PostInProgress {
    /// How many bytes were fed before its first.
    start: usize,
    printed: PrintedPost,
}

impl Recorder {
    pub(crate) fn new(
        printer: Printer,
        limits: Limits,
        nv_file: Option<NvFile>,
        mut planned_changes: Vec<Change>,
        output: JobOutput,
    ) -> Self {
        planned_changes.sort_by_key(|change| change.offset);
        planned_changes.reverse();
        let mut recorder = Self {
            printer,
            max_job_bytes: limits.input_bytes,
            nv_file,
            planned_changes,
            recorded: Vec::new(),
            recorded_offset: 0,
            source: PANEL_SOURCE.into(),
            post: None,
            earlier_replies: Vec::new(),
            last_replies: Vec::new(),
            limit_error: None,
            output,
        };
        recorder.apply_due_changes();
        recorder
    }

    pub(super) fn stage(&self) -> JobStage {
        if self.printer.is_cut() {
            JobStage::Cut
        } else if self.has_finished_part() {
            JobStage::Printing
        } else if self.printer.is_midway() {
            JobStage::Begun
        } else if self.recorded.is_empty() {
            JobStage::Empty
        } else {
            JobStage::SettingsOnly
        }
    }

    /// Whether the job could end now, with something to show and with the bytes that have printed it.
    fn has_finished_part(&self) -> bool {
        let report = self.printer.report_so_far();
        if !self.printer.is_midway() {
            return is_worth_keeping(report);
        }
        self.printer.end_of_finished_part().is_some_and(|end| is_worth_keeping_before(end, report))
    }

    /// Whether the next byte will be taken as part of a command that has begun.
    pub(super) fn is_inside_command(&self) -> bool {
        // After a cut, the printer also holds whole commands, until it knows which job they belong to.
        self.printer.held() > 0 && !self.printer.is_cut() && !self.printer.is_busy()
    }

    /// How many things the current job has put on the paper.
    pub(super) fn item_count(&self) -> usize {
        self.printer.report_so_far().items().len()
    }

    /// Is false while the printer has stopped, and while a limit that has been passed waits to be reported.
    pub(super) fn can_take_bytes(&self) -> bool {
        !self.printer.is_busy() && self.limit_error.is_none()
    }

    /// How many bytes may be fed before `--state` changes a condition.
    pub(super) fn bytes_until_next_change(&self) -> usize {
        match self.planned_changes.last() {
            Some(change) => change.offset - self.total_bytes_fed(),
            None => usize::MAX,
        }
    }

    /// Says whose bytes come next.
    pub(super) fn begin_input(&mut self, client: &Client) {
        self.source = client.source.clone();
        self.post = None;
        if client.is_post() {
            // Between clients, the printer's report is empty.
            let printed = PrintedPost { report: self.printer.report_so_far().clone(), jobs: Vec::new() };
            self.post = Some(PostInProgress { start: self.recorded_offset, printed });
        }
    }

    /// Says that the open job goes on with this client's bytes.
    pub(super) fn continue_input(&mut self, client: &Client) {
        self.source = client.source.clone();
        self.printer.renew_work();
    }

    pub(super) fn feed(&mut self, chunk: &Chunk) {
        self.recorded.extend_from_slice(&chunk.bytes);
        let feed = if chunk.real_time_obeyed { Printer::feed_again } else { Printer::feed };
        // The last byte is fed by itself, to learn whether it completes a request.
        let (front, last) = chunk.bytes.split_at(chunk.bytes.len().saturating_sub(1));
        self.operate(|printer| feed(printer, front));
        self.earlier_replies = self.take_replies();
        if self.limit_error.is_some() {
            self.recorded.truncate(self.recorded.len() - last.len());
        } else {
            self.operate(|printer| feed(printer, last));
            self.last_replies = self.printer.take_replies();
        }
        self.apply_due_changes();
    }

    pub(super) fn was_last_byte_answered(&self) -> bool {
        !self.last_replies.is_empty()
    }

    /// All that the printer has replied since the last call.
    pub(super) fn take_replies(&mut self) -> Vec<u8> {
        let mut replies = std::mem::take(&mut self.earlier_replies);
        replies.append(&mut self.last_replies);
        replies.extend(self.printer.take_replies());
        replies
    }

    /// Has the printer do something that may print, and collects the jobs that come out.
    pub(super) fn operate(&mut self, action: impl FnOnce(&mut Printer) -> Result<(), LimitError>) {
        let result = action(&mut self.printer);
        while let Some(job) = self.printer.next_job() {
            self.output_job(job);
        }
        if let Err(error) = result {
            let start = self.post.as_ref().map_or(self.recorded_offset, |post| post.start);
            self.limit_error = Some(error.counted_from(start));
        }
    }

    /// Fails if NV memory cannot be saved, or if a limit has been passed since the last call.
    pub(super) fn save_nv_and_check_limits(&mut self) -> Result<()> {
        if let Some(memory) = self.printer.take_nv_change()
            && let Some(file) = &self.nv_file
        {
            file.save(memory)?;
        }
        let Some(error) = self.limit_error.take() else { return Ok(()) };
        if error.limit() == Limit::Paper {
            // The usual advice is to split at cuts, which the server does anyway.
            bail!("{error}; raise it with --max-paper");
        }
        Err(explain(error))
    }

    /// Ends the job. If it can, it leaves an unfinished line, page or graphic to the next job, with its bytes.
    pub(super) fn end_job(&mut self) {
        if self.printer.is_cut() {
            self.end_whole_job();
            // The printer may hold commands that could have led to a pulse.
            self.operate(Printer::resume);
        } else if self.printer.is_midway() && self.has_finished_part() {
            self.end_finished_part();
        } else {
            self.end_whole_job();
        }
    }

    fn end_whole_job(&mut self) {
        let job = self.printer.take_job();
        self.output_job(job);
    }

    /// Returns false if the job's bytes cannot be split into those that have printed and those that have not.
    fn end_finished_part(&mut self) -> bool {
        let Some(job) = self.printer.take_finished_part() else { return false };
        self.output_job(job);
        true
    }

    /// Keeps memory bounded, by ending a job that has too many commands, bytes or polls.
    pub(super) fn end_job_if_too_large(&mut self) {
        let report = self.printer.report_so_far();
        let has_too_many_commands = report.steps().len() >= MAX_COMMANDS;
        let has_too_many_bytes = self.recorded.len() - self.printer.held() >= self.max_job_bytes;
        let has_too_many_polls =
            report.events().len() > MAX_REPLIES_WITHOUT_PRINT && self.stage() == JobStage::SettingsOnly;
        if has_too_many_commands || has_too_many_bytes || has_too_many_polls {
            self.end_job();
        }
    }

    /// Ends a client's job, and leaves only its settings in the printer. For a post, returns all that it printed.
    pub(super) fn end_input(&mut self) -> Option<PrintedPost> {
        if self.printer.is_cut() && self.printer.held() > 0 {
            self.end_job();
        }
        let job = self.printer.finish();
        self.output_job(job);
        self.printer.hand_over();
        self.source = PANEL_SOURCE.into();

        let post = self.post.take()?;
        Some(PrintedPost { report: post.printed.report.counted_from(post.start), jobs: post.printed.jobs })
    }

    /// Ends a client's job at once, and drops the bytes that the printer has not obeyed.
    pub(super) fn abort_input(&mut self) {
        self.take_held();
        self.end_input();
    }

    fn total_bytes_fed(&self) -> usize {
        self.recorded_offset + self.recorded.len()
    }

    fn apply_due_changes(&mut self) {
        let bytes_fed = self.total_bytes_fed();
        while let Some(change) = self.planned_changes.pop_if(|change| change.offset <= bytes_fed) {
            self.operate(|printer| printer.set(change.condition, change.on));
        }
    }

    /// Takes a finished job's bytes off the record.
    fn take_bytes_of(&mut self, job: &Job) -> Vec<u8> {
        let span = job.span();
        let bytes = self.recorded.drain(..span.len()).collect();
        self.recorded_offset = span.end;
        self.recorded.shrink_to(KEPT_CAPACITY);
        bytes
    }

    /// Passes on a finished job with its bytes, if it has anything to show.
    fn output_job(&mut self, job: Job) {
        let span = job.span();
        let bytes = self.take_bytes_of(&job);
        if let Some(post) = &mut self.post {
            post.printed.report.append(job.report().clone());
        }
        if !is_worth_keeping(job.report()) {
            return;
        }
        let id = self.output.add(job, bytes, self.source.clone());
        if let Some(post) = &mut self.post {
            post.printed.jobs.push(PostedJob { id, offset: span.start - post.start });
        }
    }
}
