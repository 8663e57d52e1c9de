//! Real-time commands, which the printer obeys as they arrive, even inside another command's data.

use tearoff_escpos::command::RealTime;
use tearoff_escpos::{Arrival, Attention, Name, Scanner};

use super::buffer::ReceiveBuffer;
use crate::diagnostic::Span;
use crate::journal::{command_name, say};
use crate::machine::Machine;
use crate::{Profile, Rule};

/// Obeys a real-time command, and says whether that clears the receive buffer.
pub(super) type Handler = fn(&mut Machine, RealTime) -> bool;

/// Deals with a real-time command whose last byte is about to enter the buffer. Says whether it clears the buffer.
pub(super) fn arrive(arrival: Arrival, buffer: &ReceiveBuffer, machine: &mut Machine, handler: Handler) -> bool {
    if !machine.hears(arrival.command) {
        return false;
    }
    let end = buffer.end() + 1;
    let span = Span { offset: end.saturating_sub(arrival.length), length: arrival.length };
    let outer = outer_command(buffer, span);
    if outer.is_some_and(|name| machine.profile.keys().deaf_during.holds(name)) {
        return false;
    }
    // It may also have begun in the last parameters of a command that is already obeyed.
    let began_in_parameters = buffer.offset > span.offset && machine.context().attention == Attention::Commands;
    machine.journal.span = span;
    machine.journal.name = Name::default();
    if outer.is_some() || began_in_parameters {
        machine.journal.warn(
            Rule::RealtimeInData,
            say!("the data of {} spells a real-time command, which the printer obeys as well",
                 command_name(outer.unwrap_or_default());
                 "change one dot or byte, so that the data no longer holds this DLE (10) sequence"),
        );
    }
    handler(machine, arrival.command)
}

/// The unfinished command whose data holds these bytes.
fn outer_command(buffer: &ReceiveBuffer, inner: Span) -> Option<Name> {
    let unfinished = buffer.unfinished?;
    if buffer.offset < inner.offset { Some(unfinished.name) } else { None }
}

/// Whether the bytes are real-time commands and nothing else.
pub(super) fn is_all_real_time(mut bytes: &[u8], profile: &Profile) -> bool {
    let mut scanner = Scanner::default();
    while let Some(arrival) = scanner.scan(bytes, profile.dialect()) {
        let is_at_front = arrival.end == arrival.length;
        if !is_at_front {
            return false;
        }
        bytes = &bytes[arrival.end..];
    }
    bytes.is_empty()
}
