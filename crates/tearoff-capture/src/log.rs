//! Logs with a prefix on each line: serial monitors, logcat, syslog and their like. Only what was sent is taken.

mod payload;
mod prefix;
mod system_calls;

use std::collections::HashSet;

use tearoff_escpos::text_input::{BoundedBytes, TextFault};

use crate::Form;
use crate::attempt::{Attempt, Clarity};
use crate::detect::Input;
use crate::evidence::{self, Evidence};
use crate::list::Radix;
use crate::surroundings::{Found, Skipped};
use crate::text::{Line, lines};
use payload::Payload;
use prefix::Direction;

/// One line that is not blank.
struct Entry<'a> {
    line: Line<'a>,
    /// What is before the bytes. In a line without bytes, that is all of it.
    prefix: &'a str,
    payload: Option<Payload>,
    /// From its own prefix, or else from the heading that it is under.
    direction: Direction,
    /// Its prefix or its heading has a time.
    is_timed: bool,
}

/// Whether the lines open with what a list of hex would take in by mistake: a time, or arrows in both directions.
pub(crate) fn could_pass_for_a_list(text: &str) -> bool {
    const GLANCE: usize = 8;
    let has_arrow =
        |arrow: char| text.contains(arrow) && lines(text).any(|line| line.text.trim_start().starts_with(arrow));
    lines(text).take(GLANCE).any(|line| prefix::opens_with_time(line.text)) || (has_arrow('<') && has_arrow('>'))
}

/// `None` if the text is no log of a print job.
pub(crate) fn read(input: &Input) -> Option<Found> {
    if let Some(found) = system_calls::read(input) {
        return Some(found);
    }
    let as_hex = read_in(input, Radix::Hex);
    if as_hex.as_ref().is_some_and(|found| found.attempt.evidence() == Evidence::Unmistakable) {
        return as_hex;
    }
    // Among equals the last one wins.
    [read_in(input, Radix::Decimal), as_hex].into_iter().flatten().max_by_key(|found| found.attempt.evidence())
}

fn read_in(input: &Input, radix: Radix) -> Option<Found> {
    let entries = entries_of(input, radix);
    let has = |direction| entries.iter().any(|entry| entry.direction == direction && entry.is_sure());
    // Tools disagree on which way their arrows point, so the side with a print job on it is the one that was sent.
    let sides: &[Direction] = if has(Direction::Sent) {
        &[Direction::Sent]
    } else if has(Direction::Left) {
        &[Direction::Right, Direction::Left, Direction::Unknown]
    } else {
        &[Direction::Right, Direction::Unknown]
    };
    sides.iter().find_map(|&side| take_side(&entries, side, input.limit))
}

fn entries_of<'a>(input: &Input<'a>, radix: Radix) -> Vec<Entry<'a>> {
    let mut entries: Vec<Entry> = Vec::new();
    for line in lines(input.text).filter(|line| !line.is_blank()) {
        let payload = payload::find(line.text, radix, input);
        let prefix = payload.as_ref().map_or(line.text, |payload| &line.text[..payload.start]);
        let mut entry =
            Entry { line, prefix, payload, direction: prefix::direction(prefix), is_timed: prefix::has_time(prefix) };
        if prefix::is_only_an_offset(prefix)
            && entry.direction == Direction::Unknown
            && let Some(above) = entries.last()
        {
            entry.direction = above.direction;
            entry.is_timed = above.is_timed;
        }
        entries.push(entry);
    }
    entries
}

impl Entry<'_> {
    fn is_sure(&self) -> bool {
        self.payload.as_ref().is_some_and(|payload| payload.is_sure)
    }

    /// Lines that one statement of a program wrote have the same kind.
    fn kind(&self) -> Option<(String, &'static str)> {
        Some((prefix::without_numbers(self.prefix), self.payload.as_ref()?.spelling))
    }

    fn has_prefix(&self) -> bool {
        !prefix::is_only_an_offset(self.prefix)
    }
}

fn take_side(entries: &[Entry], side: Direction, limit: usize) -> Option<Found> {
    let on_side = || entries.iter().filter(|entry| entry.direction == side);
    // `10` may be a byte or a count of retries. It is a byte if lines like it hold more.
    let sure_kinds: HashSet<_> = on_side().filter(|entry| entry.is_sure()).filter_map(Entry::kind).collect();
    let is_taken = |entry: &Entry| entry.kind().is_some_and(|kind| sure_kinds.contains(&kind));
    let taken: Vec<&Entry> =
        on_side().filter(|entry| is_taken(entry) || payload::is_lone_byte(entry.line.text, &entry.payload)).collect();
    if !is_log(&taken, entries) {
        return None;
    }

    let mut out = BoundedBytes::new(limit);
    let mut outcome = Ok(());
    let mut form = Form::Hex;
    for entry in &taken {
        let Some(payload) = &entry.payload else { continue };
        form = payload.form;
        outcome = outcome.and_then(|()| out.push(&payload.bytes, entry.line.at));
    }
    if !is_job(&out.bytes, form, &taken) {
        return None;
    }
    if let Some(fault) = on_side().find_map(damage) {
        outcome = Err(fault);
    }
    let is_received =
        |entry: &&Entry| entry.payload.is_some() && ![side, Direction::Unknown].contains(&entry.direction);
    let received = entries.iter().filter(is_received).count();
    let skipped = Skipped::Log { taken: taken.len(), received, other: entries.len() - taken.len() - received };
    let attempt = Attempt { form, clarity: Clarity::Marked, bytes: out.bytes, outcome, doubt: None };
    Some(Found { attempt, skipped: Some(skipped) })
}

/// Whether these lines are entries of a log, and not code, a dump or a quotation.
fn is_log(taken: &[&Entry], entries: &[Entry]) -> bool {
    if taken.iter().any(|entry| prefix::is_code(entry.prefix)) {
        return false;
    }
    let has_answers = entries.iter().any(|entry| entry.direction == Direction::Left && entry.payload.is_some());
    let prefixed = taken.iter().filter(|entry| entry.has_prefix()).count();
    let has_mark = |entry: &&Entry| entry.is_timed || (entry.has_prefix() && entry.direction == Direction::Sent);
    prefixed >= 2 || taken.iter().any(has_mark) || (has_answers && !taken.is_empty())
}

/// A receipt can have lines such as `Lotto: 27 33 48`, so decimal numbers need more evidence.
fn is_job(bytes: &[u8], form: Form, taken: &[&Entry]) -> bool {
    const FEWEST_DECIMAL_BYTES: usize = 8;
    if evidence::commands(bytes).next().is_none() {
        return false;
    }
    let is_sent = taken.iter().any(|entry| entry.direction == Direction::Sent);
    let is_timed = taken.iter().any(|entry| entry.is_timed);
    let needed = match form {
        Form::Decimal if !is_sent && bytes.len() < FEWEST_DECIMAL_BYTES => return false,
        Form::Decimal if !is_sent => Evidence::Unmistakable,
        _ if is_sent || is_timed => Evidence::Plausible,
        _ => Evidence::Opens,
    };
    evidence::weigh(bytes) >= needed
}

/// A line with bytes that cannot all be read is an error. To skip it would print a wrong receipt.
fn damage(entry: &Entry) -> Option<TextFault> {
    let at = payload::unread_bytes(entry.prefix, entry.payload.is_some())?;
    let cause = "this line of the log is damaged or cut short; log all the bytes, or save them to a file";
    Some(TextFault::new(entry.line.at + at, cause))
}
