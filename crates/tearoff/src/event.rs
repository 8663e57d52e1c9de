//! What a printer does besides printing.

mod reply;

use std::fmt;

use serde::{Serialize, Serializer};
use tearoff_escpos::Name;

pub(crate) use reply::{StatusReply, customized_value, id_name, real_time_subject, usb_class};

/// Something that the printer did, and the byte that made it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Event {
    #[serde(flatten)]
    pub(crate) kind: EventKind,
    pub(crate) offset: usize,
}

/// What an [`Event`] is. It displays as a phrase, such as `partial cut at row 30`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
pub enum EventKind {
    /// Bytes sent to the host.
    #[non_exhaustive]
    Reply {
        /// The whole reply, as the host would read it.
        #[serde(rename = "hex", serialize_with = "as_hex")]
        bytes: Vec<u8>,
        /// What it tells the host, such as `offline cause: cover open`. The wording may change.
        meaning: String,
    },
    /// A pulse that opens the cash drawer.
    #[non_exhaustive]
    Pulse {
        /// The connector's pin, 2 or 5.
        pin: u8,
        /// How long the pulse lasts.
        on_ms: u32,
        /// How long the pin then stays off.
        off_ms: u32,
    },
    /// The cutter has cut the paper.
    #[non_exhaustive]
    Cut {
        /// Whether a point is left uncut.
        #[serde(rename = "mode", serialize_with = "as_mode")]
        partial: bool,
        /// The row just below the blade. It is negative if less than the cutter gap had been fed.
        y: i32,
    },
    /// The buzzer has sounded.
    #[non_exhaustive]
    Beep {
        /// How often it sounds.
        times: u8,
        /// How long each beep lasts.
        on_ms: u32,
    },
    /// A pause before a run of the macro.
    #[non_exhaustive]
    Wait {
        /// How long it lasts.
        ms: u32,
        /// Whether the printer then waits for the FEED button.
        button: bool,
    },
}

impl Event {
    /// Whether it is a reply, a drawer pulse, a cut, a beep or a wait, with the figures of each.
    pub fn kind(&self) -> &EventKind {
        &self.kind
    }

    /// Where its command starts in the stream.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl EventKind {
    /// The reply to a command.
    pub(crate) fn reply(request: Name, bytes: Vec<u8>) -> Self {
        Self::Reply { meaning: reply::describe_reply(request, &bytes), bytes }
    }
}

fn hex(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let mut text = String::with_capacity(2 * bytes.len());
    for &byte in bytes {
        text.push(char::from(DIGITS[usize::from(byte >> 4)]));
        text.push(char::from(DIGITS[usize::from(byte & 0x0F)]));
    }
    text
}

fn mode(partial: bool) -> &'static str {
    if partial { "partial" } else { "full" }
}

fn as_hex<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&hex(bytes))
}

fn as_mode<S: Serializer>(partial: &bool, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(mode(*partial))
}

impl fmt::Display for EventKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Reply { bytes, .. } => write!(f, "reply {}", hex(bytes)),
            Self::Pulse { pin, on_ms, off_ms } => write!(f, "pulse on pin {pin}, {on_ms} ms on and {off_ms} ms off"),
            Self::Cut { partial, y } => write!(f, "{} cut at row {y}", mode(*partial)),
            Self::Beep { times, on_ms } => write!(f, "beep {times} x {on_ms} ms"),
            Self::Wait { ms, button: false } => write!(f, "wait {ms} ms"),
            Self::Wait { ms, button: true } => write!(f, "wait {ms} ms and for FEED"),
        }
    }
}
