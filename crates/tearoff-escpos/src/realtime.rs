//! The scan for real-time commands, which a printer obeys on arrival even inside another command's data.

use memchr::memchr;

use crate::ascii::DLE;
use crate::command::{Command, RealTime};
use crate::context::Context;
use crate::dialect::Dialect;
use crate::parse::parse;

/// Watches incoming bytes, and remembers a command that a chunk's end has split.
#[derive(Clone, Debug, Default)]
pub struct Scanner {
    /// Bytes from a DLE on that may yet become a real-time command.
    partial: Vec<u8>,
}

/// A real-time command that has just arrived in full.
#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    /// The index in the chunk just past its last byte.
    pub end: usize,
    /// Its length, which may reach back into earlier chunks.
    pub length: usize,
    /// What it asks for.
    pub command: RealTime,
}

impl Scanner {
    /// Scans up to the end of the first real-time command. The caller scans what follows it next.
    pub fn scan(&mut self, chunk: &[u8], dialect: &Dialect) -> Option<Arrival> {
        let context = Context::at_power_on(dialect);
        let mut end = 0;
        loop {
            if self.partial.is_empty() {
                end += memchr(DLE, &chunk[end..])?;
            }
            let byte = *chunk.get(end)?;
            self.partial.push(byte);
            end += 1;
            while let Ok(frame) = parse(&self.partial, &context) {
                if let Command::RealTime(command) = frame.command {
                    let length = frame.bytes.len();
                    self.partial.clear();
                    return Some(Arrival { end, length, command });
                }
                self.restart_at_next_dle();
            }
        }
    }

    /// The first DLE opened no real-time command, but one of the bytes after it still may.
    fn restart_at_next_dle(&mut self) {
        match memchr(DLE, &self.partial[1..]) {
            Some(skipped) => {
                self.partial.drain(..1 + skipped);
            }
            None => self.partial.clear(),
        }
    }
}
