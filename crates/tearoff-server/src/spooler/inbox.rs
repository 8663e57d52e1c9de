//! The bytes of one client that wait for the printer, and which of their real-time commands have been obeyed.

use std::collections::VecDeque;
use std::ops::Range;

use tearoff_escpos::command::RealTime;
use tearoff_escpos::{Dialect, Scanner};

/// The length of the longest status request.
const MAX_REQUEST_LEN: usize = 4;

/// All positions count from the first byte that the client sent.
#[derive(Default)]
pub(super) struct Inbox {
    bytes: VecDeque<u8>,
    /// The position of the first of `bytes`.
    start: usize,
    /// Finds real-time commands, even one that is split between two reads.
    scanner: Scanner,
    /// The scanner has seen every byte before this position.
    scanned_to: usize,
    /// The real-time commands that end in these ranges have been obeyed.
    obeyed: VecDeque<Range<usize>>,
}

/// Bytes on their way from an inbox to the printer.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Chunk {
    pub(super) bytes: Vec<u8>,
    /// Whether the real-time commands that end in them were obeyed while they waited.
    pub(super) real_time_obeyed: bool,
}

/// Whether a real-time command only asks a question, so that it disturbs no other client's job.
pub(super) fn is_status_request(command: RealTime) -> bool {
    matches!(command, RealTime::ReportStatus(_) | RealTime::ReportNow(_))
}

impl Inbox {
    pub(super) fn len(&self) -> usize {
        self.bytes.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(super) fn bytes(&mut self) -> &[u8] {
        self.bytes.make_contiguous()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = u8> {
        self.bytes.iter().copied()
    }

    /// Whether the command that was last found is the last thing that has come.
    pub(super) fn is_scanned_to_end(&self) -> bool {
        self.scanned_to == self.start + self.len()
    }

    pub(super) fn push(&mut self, bytes: Vec<u8>) {
        // Keeping the vector saves a copy, but would also keep any spare room that it has.
        if self.is_empty() && bytes.len() == bytes.capacity() {
            self.bytes = bytes.into();
        } else {
            self.bytes.extend(&bytes);
        }
    }

    /// Removes a status request that is first and has not been answered. For a client that is between commands.
    pub(super) fn take_status_request(&mut self, dialect: &Dialect) -> Option<RealTime> {
        let front: Vec<u8> = self.bytes.iter().copied().take(MAX_REQUEST_LEN).collect();
        let found = Scanner::default().scan(&front, dialect)?;
        let stands_first = found.end == found.length;
        let was_scanned_before = self.scanned_to >= self.start + found.end;
        if !stands_first || was_scanned_before || !is_status_request(found.command) {
            return None;
        }
        self.take(found.end, dialect);
        Some(found.command)
    }

    /// The next real-time command that has not been looked at. Its bytes stay in the inbox.
    pub(super) fn next_real_time_command(&mut self, dialect: &Dialect) -> Option<RealTime> {
        self.scan_first(self.len(), dialect)
    }

    /// Notes that the command that was last found has been obeyed.
    pub(super) fn mark_obeyed(&mut self) {
        let end = self.scanned_to;
        // No other real-time command fits in so small a gap, so one range can cover both commands.
        if let Some(previous) = self.obeyed.back_mut()
            && end - previous.end <= MAX_REQUEST_LEN
        {
            previous.end = end;
        } else {
            self.obeyed.push_back(end - 1..end);
        }
    }

    /// Drops every byte up to the end of the command that was last found.
    pub(super) fn drop_scanned(&mut self) {
        self.bytes.drain(..self.scanned_to - self.start);
        self.start = self.scanned_to;
        self.obeyed.clear();
    }

    pub(super) fn clear(&mut self) {
        *self = Self::default();
    }

    /// Removes up to `max_len` bytes. It stops early where an obeyed range begins or ends.
    pub(super) fn take(&mut self, max_len: usize, dialect: &Dialect) -> Chunk {
        let next_obeyed = self.obeyed.front();
        let real_time_obeyed = next_obeyed.is_some_and(|range| range.start <= self.start);
        let boundary = match next_obeyed {
            Some(range) if real_time_obeyed => range.end,
            Some(range) => range.start,
            None => self.start + self.len(),
        };
        let count = max_len.min(boundary - self.start);
        // The scanner must see these bytes too, since a command may begin in them and end in those that stay.
        while self.scan_first(count, dialect).is_some() {}

        self.start += count;
        self.obeyed.pop_front_if(|range| range.end <= self.start);
        let bytes = self.bytes.drain(..count).collect();
        if self.is_empty() {
            // An idle connection keeps no buffer.
            self.bytes = VecDeque::new();
        }
        Chunk { bytes, real_time_obeyed }
    }

    /// Puts back the last bytes taken. The printer has obeyed their real-time commands, and printed nothing of them.
    pub(super) fn put_back(&mut self, bytes: Vec<u8>) {
        if bytes.is_empty() {
            return;
        }
        // Some of them may have come on an earlier connection, before this inbox's first position.
        self.shift_positions(bytes.len().saturating_sub(self.start));
        let new_start = self.start - bytes.len();
        self.obeyed.push_front(new_start..self.start);
        self.start = new_start;
        let later_bytes = std::mem::replace(&mut self.bytes, bytes.into());
        self.bytes.extend(later_bytes);
    }

    fn shift_positions(&mut self, distance: usize) {
        self.start += distance;
        self.scanned_to += distance;
        for range in &mut self.obeyed {
            *range = range.start + distance..range.end + distance;
        }
    }

    /// Scans on to the end of the next real-time command within the first `count` bytes.
    fn scan_first(&mut self, count: usize, dialect: &Dialect) -> Option<RealTime> {
        while self.scanned_to < self.start + count {
            let unscanned = contiguous_part(&self.bytes, self.scanned_to - self.start..count);
            if let Some(found) = self.scanner.scan(unscanned, dialect) {
                self.scanned_to += found.end;
                return Some(found.command);
            }
            self.scanned_to += unscanned.len();
        }
        None
    }
}

/// The bytes in a range, up to the place where the ring buffer wraps around.
fn contiguous_part(bytes: &VecDeque<u8>, range: Range<usize>) -> &[u8] {
    let (front, back) = bytes.as_slices();
    if range.start < front.len() {
        &front[range.start..range.end.min(front.len())]
    } else {
        &back[range.start - front.len()..range.end - front.len()]
    }
}

#[cfg(test)]
mod tests {
    use tearoff::{Printer, Profile};

    use super::*;

    fn obeyed(bytes: &[u8]) -> Chunk {
        Chunk { bytes: bytes.to_vec(), real_time_obeyed: true }
    }

    fn not_obeyed(bytes: &[u8]) -> Chunk {
        Chunk { bytes: bytes.to_vec(), real_time_obeyed: false }
    }

    #[test]
    fn a_command_split_between_reads_is_found_once_and_stays_in_the_stream() {
        let printer = Printer::new(Profile::default());
        let dialect = printer.dialect();
        let mut inbox = Inbox::default();
        inbox.push(b"AB\x10".to_vec());
        assert_eq!(inbox.take(9, dialect), not_obeyed(b"AB\x10"));
        inbox.push(b"\x04\x01C".to_vec());
        assert!(matches!(inbox.next_real_time_command(dialect), Some(RealTime::ReportStatus(1))));
        inbox.mark_obeyed();
        assert!(inbox.next_real_time_command(dialect).is_none());

        inbox.put_back(b"\x10".to_vec());
        assert!(inbox.take_status_request(dialect).is_none());
        assert_eq!(inbox.take(9, dialect), obeyed(b"\x10"));
        assert_eq!(inbox.take(9, dialect), not_obeyed(b"\x04"));
        assert_eq!(inbox.take(9, dialect), obeyed(b"\x01"));
        assert_eq!(inbox.take(9, dialect), not_obeyed(b"C"));
    }
}
