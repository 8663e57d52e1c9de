//! When a reply may go out on a TCP connection. These rules read no clock.
//!
//! Many programs write a job and close, and never read. If a reply reaches such a program, its system resets the
//! connection, and drops the part of the job that it has not sent yet. So replies wait while data is still arriving.

use std::time::Duration;

use tokio::time::Instant;

use crate::spooler::{Reply, ReplyCause};

/// The silence after which a client that seems to wait for its reply gets it.
const SHORT_SILENCE: Duration = Duration::from_millis(10);
/// The silence after which a client that went on sending after its request gets the reply.
const LONG_SILENCE: Duration = Duration::from_millis(500);
/// A client that has sent no more than this since its last reply is not in the middle of a large job.
const MAX_SMALL_WRITE: usize = 1024;
/// A client that never pauses gets its replies after it has been read for this long.
const MAX_READING_TIME: Duration = Duration::from_secs(10);
/// News of a change, such as an open cover, waits no longer than this.
const MAX_WAIT_OF_AUTOMATIC_STATUS: Duration = Duration::from_secs(2);
/// No more bytes of replies are held.
const MAX_HELD_BYTES: usize = 64 << 10;

/// How far the reading of a connection has got.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    pub(super) reading: Reading,
    received_bytes: usize,
    /// The time that all finished reads have waited for their bytes.
    reading_time: Duration,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Reading {
    /// The spooler has yet to ask for more. The client may have more to send.
    #[default]
    Paused,
    /// A read has waited since this time.
    Since(Instant),
    Ended,
}

impl Progress {
    pub(super) fn note_read(&mut self, length: usize, now: Instant) {
        if let Reading::Since(since) = self.reading {
            self.reading_time += now - since;
        }
        self.reading = Reading::Paused;
        self.received_bytes += length;
    }
}

/// When the held replies are to be written, unless more data comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Due {
    Now,
    At(Instant),
    NotYet,
}

#[derive(Default)]
pub(super) struct HeldReplies {
    bytes: Vec<u8>,
    /// How many bytes the client had sent when it last ended with a request.
    last_request_end: Option<usize>,
    /// The connection's reading time when the first of them came.
    first_reading_time: Duration,
    /// When the first automatic status among them came.
    automatic_since: Option<Instant>,
    /// How many bytes the client had sent when replies last went out.
    received_at_last_write: usize,
    /// The client has waited for its last reply, so it will probably read the next one too.
    waits_for_replies: bool,
}

impl HeldReplies {
    pub(super) fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(super) fn add(&mut self, reply: Reply, progress: &Progress, now: Instant) {
        if self.is_empty() {
            self.first_reading_time = progress.reading_time;
        }
        self.bytes.extend(reply.bytes);
        match reply.cause {
            ReplyCause::LastRequest { received_bytes } => self.last_request_end = Some(received_bytes),
            ReplyCause::EarlierRequest => {}
            ReplyCause::Change => self.automatic_since = self.automatic_since.or(Some(now)),
        }
    }

    pub(super) fn take(&mut self, progress: &Progress) -> Vec<u8> {
        self.waits_for_replies = self.ends_with_request(progress);
        self.received_at_last_write = progress.received_bytes;
        self.last_request_end = None;
        self.automatic_since = None;
        std::mem::take(&mut self.bytes)
    }

    pub(super) fn due(&self, progress: &Progress) -> Due {
        if self.is_empty() {
            return Due::NotYet;
        }
        let is_awaited = self.waits_for_replies && self.ends_with_request(progress);
        if is_awaited || progress.reading == Reading::Ended || self.bytes.len() >= MAX_HELD_BYTES {
            return Due::Now;
        }
        let limit_of_automatic_status = self.automatic_since.map(|since| since + MAX_WAIT_OF_AUTOMATIC_STATUS);
        let times = [self.end_of_silence(progress), limit_of_automatic_status];
        times.into_iter().flatten().min().map_or(Due::NotYet, Due::At)
    }

    /// Whether the last thing that the client has sent is a request.
    fn ends_with_request(&self, progress: &Progress) -> bool {
        self.last_request_end == Some(progress.received_bytes)
    }

    /// When the client will have been silent for long enough. That cannot be known while it is not read.
    fn end_of_silence(&self, progress: &Progress) -> Option<Instant> {
        let Reading::Since(since) = progress.reading else { return None };
        let is_small_write = progress.received_bytes - self.received_at_last_write <= MAX_SMALL_WRITE;
        let silence = if is_small_write || self.ends_with_request(progress) { SHORT_SILENCE } else { LONG_SILENCE };
        let time_left = MAX_READING_TIME.saturating_sub(progress.reading_time - self.first_reading_time);
        Some(since + silence.min(time_left))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A connection whose client has sent this much, and has been silent since `now`.
    fn silent_after(received_bytes: usize, now: Instant) -> Progress {
        Progress { reading: Reading::Since(now), received_bytes, reading_time: Duration::ZERO }
    }

    fn add(held: &mut HeldReplies, cause: ReplyCause, now: Instant) {
        held.add(Reply { bytes: vec![0x16], cause }, &Progress::default(), now);
    }

    #[test]
    fn a_client_that_has_waited_for_one_reply_gets_the_next_at_once() {
        let now = Instant::now();
        let mut held = HeldReplies::default();
        add(&mut held, ReplyCause::LastRequest { received_bytes: 3 }, now);
        assert_eq!(held.due(&silent_after(3, now)), Due::At(now + SHORT_SILENCE));
        assert_eq!(held.take(&silent_after(3, now)), [0x16]);
        add(&mut held, ReplyCause::LastRequest { received_bytes: 9000 }, now);
        assert_eq!(held.due(&silent_after(9000, now)), Due::Now);
        assert_eq!(held.due(&silent_after(9001, now)), Due::At(now + LONG_SILENCE), "it has gone on sending");
    }

    #[test]
    fn a_reply_inside_a_job_waits_for_silence_for_the_end_or_for_a_limit() {
        let now = Instant::now();
        let mut held = HeldReplies::default();
        add(&mut held, ReplyCause::EarlierRequest, now);
        let sending = silent_after(50_000, now);
        let paused = Progress { reading: Reading::Paused, ..sending };
        assert_eq!(held.due(&sending), Due::At(now + LONG_SILENCE));
        assert_eq!(held.due(&paused), Due::NotYet);
        assert_eq!(held.due(&Progress { reading: Reading::Ended, ..sending }), Due::Now);
        assert_eq!(held.due(&Progress { reading_time: MAX_READING_TIME, ..sending }), Due::At(now));
        add(&mut held, ReplyCause::Change, now);
        assert_eq!(held.due(&paused), Due::At(now + MAX_WAIT_OF_AUTOMATIC_STATUS));
    }
}
