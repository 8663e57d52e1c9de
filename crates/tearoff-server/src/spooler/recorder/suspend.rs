//! What becomes of the unfinished line and command of a client that gives way to another.

use super::Recorder;

/// The first byte of every real-time command.
const DLE: u8 = 0x10;
/// A page, a line and a graphic can all wait at once, and each takes a command to print it.
const MAX_COMMANDS_TO_FLUSH: usize = 3;

impl Recorder {
    /// For a client that has not finished: returns the bytes that have printed nothing yet, to be fed again later.
    pub(in crate::spooler) fn suspend_input(&mut self) -> Vec<u8> {
        let unfinished_command = self.take_held();
        if !self.printer.has_unfinished_print() {
            return unfinished_command;
        }
        if self.can_repeat_unfinished_print() && self.end_finished_part() {
            let dropped = self.printer.finish();
            self.printer.hand_over();
            return [self.take_bytes_of(&dropped), unfinished_command].concat();
        }
        self.flush();
        unfinished_command
    }

    pub(super) fn take_held(&mut self) -> Vec<u8> {
        let held = self.printer.take_held();
        self.recorded.truncate(self.recorded.len() - held.len());
        held
    }

    /// Whether the bytes of the unfinished line, page or graphic can be fed again with no second reply or pulse.
    fn can_repeat_unfinished_print(&self) -> bool {
        let Some(start) = self.printer.end_of_finished_part() else { return false };
        let mut events = self.printer.report_so_far().events().iter().filter(|event| event.offset() >= start);
        // Real-time commands are not obeyed again.
        events.all(|event| self.recorded.get(event.offset() - self.recorded_offset) == Some(&DLE))
    }

    /// Prints what is unfinished with real commands, so that the job's saved bytes print it too.
    fn flush(&mut self) {
        for _ in 0..MAX_COMMANDS_TO_FLUSH {
            let Some(command) = self.printer.command_to_flush() else { return };
            self.recorded.extend(command);
            self.operate(|printer| printer.feed(command));
        }
    }
}
