//! ESC/POS syntax. Internal to tearoff: any release may change this API.
//!
//! [`parse`] cuts a stream into typed [`Command`]s exactly where a printer would, mistakes included: an undefined
//! command loses its prefix and one byte, a value out of range ends its command, and whatever follows is ordinary
//! data. It gives commands no effect and keeps no state; the little that framing depends on comes in as a [`Context`].
//! Real-time commands also act inside other commands' data, so a [`Scanner`] runs ahead of the parser.
//!
//! To read the code, start with `table.rs`, which has one row for each command, and then `parse.rs`.
//!
//! # Where it departs from the spec
//!
//! The nearest thing to a spec is Epson's command reference. This parser differs from it in these ways:
//!
//! - It knows more commands. The table also holds those of other makers, such as `BS V`, `DC2 *`, `ESC Z` and `US Q`.
//!   Some share their bytes with another command, and then the [`Dialect`] decides which one is meant.
//! - Its ranges are the widest that any supported printer takes. A dialect narrows them to one model.
//! - Where printers recover from a mistake in different ways, [`Habits`] chooses the way.
//! - A counted block such as `GS ( k` is judged only when all of it has arrived. If anything in it is wrong, its length
//!   included, the whole block is dropped and reading goes on after it.
//! - Data that ends at a NUL cannot go on for ever. `GS k` gives up after 255 bytes of a bar code, or 7089 of a 2D
//!   symbol.
//! - Commands for slips, cheques, customer displays and print density are only framed. Their values are not checked,
//!   and they come out as [`Command::NoEffect`].
//! - Text is not decoded. A run of bytes from 0x20 up is one [`Command::Text`], whatever the code page.

mod ascii;
pub mod command;
mod context;
mod dialect;
mod fields;
mod grammar;
mod index;
pub mod notation;
mod parse;
mod realtime;
mod syntax;
mod table;
pub mod text_input;

pub use command::Command;
pub use context::{Attention, Context};
pub use dialect::{Dialect, DialectError, Habits};
pub use parse::{Frame, Incomplete, Name, parse};
pub use realtime::{Arrival, Scanner};
pub use syntax::{Function, Syntax};
