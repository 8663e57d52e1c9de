//! ESC/POS syntax. Internal to tearoff: any release may change this API.
//!
//! [`parse`] cuts a stream into typed [`Command`]s exactly where a printer would, mistakes included: an undefined
//! command loses its prefix and one byte, a value out of range ends its command, and whatever follows is ordinary
//! data. It gives commands no effect and keeps no state; the little that framing depends on comes in as a [`Context`].
//! Real-time commands also act inside other commands' data, so a [`Scanner`] runs ahead of the parser.

pub mod command;
mod dialect;
mod fields;
mod grammar;
pub mod notation;
mod parse;
mod realtime;
mod syntax;
mod table;

pub use command::Command;
pub use dialect::{Attention, Context, Dialect, DialectError, Habits};
pub use parse::{Frame, Incomplete, Name, parse};
pub use realtime::{Arrival, Scanner};
pub use syntax::{Function, Syntax};
