//! `<rotate-begin>` to `<rotate-end>`. ESC/POS has no command for it, so the span is drawn and sent as a turned image.

use tearoff::{Job, Limits, Printer, Rule, Severity};

use super::Translator;
use super::images::rows_per_dot;
use crate::action::{Action, Depth, Image, Setting};

/// The most dots that a printer can turn.
const LONGEST_SPAN: usize = 2400;
/// A trial print stops at this much paper, which is well past the longest span.
const TRIAL_METRES: u32 = 2;

/// What a span has gathered so far.
pub(super) struct RotatedSpan {
    /// Where its bytes start in the output.
    start: usize,
    /// A printer with the document's settings, on which the span is drawn.
    printer: Printer,
    /// The parts before the bytes at `start`, from the first to the last.
    parts: Vec<Part>,
    /// The cuts, pulses and sounds, which come after the picture.
    put_off: Vec<Action>,
}

enum Part {
    Picture(Image),
    /// Only the real printer holds a logo, so it prints that itself, upside down.
    Logo {
        command: Vec<u8>,
        align: u8,
    },
}

impl Translator<'_> {
    pub(super) fn begin_rotation(&mut self) {
        if self.span.is_some() {
            return;
        }
        self.forget_modes();
        let mut limits = Limits::default();
        limits.paper_metres = TRIAL_METRES;
        let printer = Printer::new(self.profile.clone()).with_limits(limits);
        self.span = Some(RotatedSpan { start: self.out.len(), printer, parts: Vec::new(), put_off: Vec::new() });
        self.start_afresh();
    }

    pub(super) fn put_off(&mut self, action: &Action) {
        if let Some(span) = &mut self.span {
            span.put_off.push(action.clone());
        }
    }

    pub(super) fn print_logo(&mut self, command: &[u8]) {
        let is_in_page = self.mode != super::Mode::Standard;
        if is_in_page || self.span.is_none() {
            self.out.send(command);
            return;
        }
        self.draw_span_so_far();
        let align = self.setting(Setting::Align);
        if let Some(span) = &mut self.span {
            span.parts.push(Part::Logo { command: command.to_vec(), align });
        }
    }

    pub(super) fn end_rotation(&mut self) {
        if self.span.is_none() {
            return;
        }
        self.start_line();
        self.draw_span_so_far();
        let Some(span) = self.span.take() else { return };

        // The real printer has seen nothing of the span, so it gets the settings that were made in it afterwards.
        self.table = None;
        self.measures_in_dots = false;
        let settings = self.settings.clone();
        for part in span.parts.iter().rev() {
            self.print_part(part);
        }
        self.settings = settings;
        for setting in [Setting::Align, Setting::Rotate] {
            self.settings.insert(setting, self.setting(setting));
        }
        self.send_all_settings();
        for action in &span.put_off {
            self.act(action);
        }
    }

    fn print_part(&mut self, part: &Part) {
        match part {
            Part::Picture(image) => {
                self.set(Setting::Rotate, 0);
                self.print_image(image);
            }
            Part::Logo { command, align } => {
                self.set(Setting::Rotate, 1);
                self.set(Setting::Align, *align);
                self.out.send(command);
            }
        }
    }

    /// Leaves the printer in a state that does not depend on what the span will do.
    fn forget_modes(&mut self) {
        self.restore_motion_units();
        self.leave_multibyte_mode();
    }

    fn start_afresh(&mut self) {
        self.initialize();
        self.send_all_settings();
    }

    fn send_all_settings(&mut self) {
        let settings: Vec<Setting> = self.settings.keys().copied().collect();
        for setting in settings {
            self.send_setting(setting);
        }
        if let Some(dots) = self.line_spacing {
            self.set_line_spacing(dots);
        }
    }

    /// Moves the span's bytes from the output to the trial printer, and keeps the picture that they make.
    fn draw_span_so_far(&mut self) {
        let Some(mut span) = self.span.take() else { return };
        let bytes = self.out.take_from(span.start);
        let fitted = span.printer.feed(&bytes).is_ok();
        let job = span.printer.take_job();
        for finding in job.report().diagnostics() {
            if finding.severity() != Severity::Note && finding.rule() != Rule::NothingPrinted {
                self.out.lose(finding.rule(), &format!("ends a span in which {}", finding.message()), finding.help());
            }
        }

        let room = LONGEST_SPAN - span.height();
        let height = (job.dots().len() / job.stride()).div_ceil(rows_per_dot(self.profile) as usize);
        if !fitted || height > room {
            let complaint = format!("ends a span of more than {LONGEST_SPAN} dots, and the rest of it is lost");
            self.out.lose(Rule::Clipped, &complaint, "split it into several spans, and send the last one first");
        }
        if height.min(room) > 0 {
            span.parts.push(Part::Picture(turned(&job, height.min(room))));
        }
        self.span = Some(span);
    }
}

impl RotatedSpan {
    fn height(&self) -> usize {
        let mut height = 0;
        for part in &self.parts {
            if let Part::Picture(image) = part {
                height += image.height;
            }
        }
        height
    }
}

/// The first rows of a job, turned by half a circle.
fn turned(job: &Job, height: usize) -> Image {
    let width = job.profile().width() as usize;
    let stride = job.stride();
    let mut rows = vec![0; stride * height];
    let sources = job.dots().chunks(stride).step_by(rows_per_dot(job.profile()) as usize);
    for (row, source) in rows.chunks_mut(stride).rev().zip(sources) {
        for x in 0..width {
            let is_ink = source[x / 8] & (0x80 >> (x % 8)) != 0;
            let turned_x = width - 1 - x;
            row[turned_x / 8] |= u8::from(is_ink) << (7 - turned_x % 8);
        }
    }
    Image { width, height, colour: 1, depth: Depth::Mono, rows }
}
