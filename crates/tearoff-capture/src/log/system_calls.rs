//! The output of strace and its like: `write(3, "\33@Hi\n", 5) = 5`.

use std::collections::BTreeMap;

use tearoff_escpos::text_input::{TextFault, parse_digits};

use crate::Form;
use crate::attempt::{Attempt, Clarity};
use crate::detect::Input;
use crate::evidence::{self, Evidence};
use crate::surroundings::{Found, Skipped};
use crate::text::{control_escape, lines};

const WRITES: [&str; 6] = ["write", "writev", "pwrite64", "send", "sendto", "sendmsg"];
const READS: [&str; 5] = ["read", "readv", "recv", "recvfrom", "recvmsg"];

/// A call whose first argument is a file descriptor.
struct Call<'a> {
    name: &'a str,
    descriptor: u32,
    arguments: &'a str,
}

/// What was written to a descriptor, up to the time that it was closed.
#[derive(Default)]
struct Channel {
    descriptor: u32,
    bytes: Vec<u8>,
    writes: usize,
    reads: usize,
    /// Where the first string is that the tracer has shortened.
    cut_short_at: Option<usize>,
}

/// A program writes to its terminal and its files too. The printer is the descriptor that got a print job.
pub(super) fn read(input: &Input) -> Option<Found> {
    let mut channels = channels_in(input.text);
    // A terminal's colour codes start with ESC, but are no commands.
    channels.retain(|channel| evidence::commands(&channel.bytes).next().is_some());
    let best = channels.iter().max_by_key(|channel| (evidence::weigh(&channel.bytes), channel.bytes.len()))?;
    if evidence::weigh(&best.bytes) < Evidence::Plausible {
        return None;
    }
    // A program may open the printer again for each part of a job.
    let descriptor = best.descriptor;
    channels
        .retain(|channel| channel.descriptor == descriptor && evidence::weigh(&channel.bytes) >= Evidence::Plausible);

    let outcome = match channels.iter().find_map(|channel| channel.cut_short_at) {
        Some(at) => {
            Err(TextFault::new(at, "the tracer has cut this string short; run it again with strace -s 1000000"))
        }
        None => Ok(()),
    };
    let taken = channels.iter().map(|channel| channel.writes).sum();
    let received = channels.iter().map(|channel| channel.reads).sum();
    let other = lines(input.text).filter(|line| !line.is_blank()).count() - taken - received;
    let bytes = channels.into_iter().flat_map(|channel| channel.bytes).collect();
    let attempt = Attempt { form: Form::Escaped, clarity: Clarity::Certain, bytes, outcome, doubt: None };
    Some(Found { attempt, skipped: Some(Skipped::Log { taken, received, other }) })
}

fn channels_in(text: &str) -> Vec<Channel> {
    let mut channels: Vec<Channel> = Vec::new();
    let mut open = BTreeMap::new();
    for line in lines(text) {
        let Some(call) = Call::of(line.text) else { continue };
        if call.name == "close" {
            open.remove(&call.descriptor);
            continue;
        }
        let index = *open.entry(call.descriptor).or_insert_with(|| {
            channels.push(Channel { descriptor: call.descriptor, ..Channel::default() });
            channels.len() - 1
        });
        let channel = &mut channels[index];
        if READS.contains(&call.name) {
            channel.reads += 1;
            continue;
        }
        let written = call.written();
        if written.is_cut_short {
            channel.cut_short_at.get_or_insert(line.end() - call.arguments.len());
        }
        channel.bytes.extend(written.bytes);
        channel.writes += 1;
    }
    channels
}

#[derive(Default)]
struct Written {
    bytes: Vec<u8>,
    is_cut_short: bool,
}

impl<'a> Call<'a> {
    fn of(line: &'a str) -> Option<Self> {
        let (before, arguments) = line.split_once('(')?;
        let name = before.rsplit(|character: char| !character.is_ascii_alphanumeric()).next()?;
        if !WRITES.contains(&name) && !READS.contains(&name) && name != "close" {
            return None;
        }
        let digits = arguments.bytes().take_while(u8::is_ascii_digit).count();
        Some(Self { name, descriptor: arguments[..digits].parse().ok()?, arguments })
    }

    /// The bytes that the system took. The program sends the others again.
    fn written(&self) -> Written {
        const BUFFER: &str = "iov_base=\"";
        let mut written = Written::default();
        if self.arguments.contains(BUFFER) {
            for (at, _) in self.arguments.match_indices(BUFFER) {
                read_string(&self.arguments[at + BUFFER.len()..], &mut written);
            }
            written.is_cut_short |= self.arguments.contains("}, ...]");
        } else if let Some((_, string)) = self.arguments.split_once('"') {
            read_string(string, &mut written);
        }
        if let Some(count) = self.result()
            && count <= written.bytes.len()
        {
            written.bytes.truncate(count);
            written.is_cut_short = false;
        }
        written
    }

    /// How many bytes were written. A call that failed wrote none.
    fn result(&self) -> Option<usize> {
        let after_strings = self.arguments.rsplit('"').next()?;
        let (_, result) = after_strings.rsplit_once(" = ")?;
        let number = result.split_whitespace().next()?;
        if number == "-1" || number == "?" { Some(0) } else { number.parse().ok() }
    }
}

/// Reads a C string from just after its opening quote.
fn read_string(text: &str, written: &mut Written) {
    let mut rest = text;
    while let Some(at) = rest.find(['"', '\\']) {
        written.bytes.extend_from_slice(&rest.as_bytes()[..at]);
        let after = &rest[at + 1..];
        if rest[at..].starts_with('"') {
            written.is_cut_short |= after.starts_with("...");
            return;
        }
        let Some((byte, after_escape)) = read_escape(after) else { break };
        written.bytes.push(byte);
        rest = after_escape;
    }
    written.is_cut_short = true;
}

/// The byte of an escape that starts after its backslash, and the text that follows it.
fn read_escape(text: &str) -> Option<(u8, &str)> {
    if let Some(hex) = text.strip_prefix('x') {
        let (digits, rest) = hex.split_at_checked(2)?;
        return Some((parse_digits(digits, 16)? as u8, rest));
    }
    let octal_length = text.bytes().take(3).take_while(|byte| (b'0'..=b'7').contains(byte)).count();
    if octal_length > 0 {
        let (digits, rest) = text.split_at(octal_length);
        return Some((u8::try_from(parse_digits(digits, 8)?).ok()?, rest));
    }
    let (letter, rest) = text.split_at_checked(1)?;
    let byte = letter.as_bytes()[0];
    Some((control_escape(byte.into()).unwrap_or(byte), rest))
}
