//! The notes of the printers' command manuals and of docs/rulings.md, each with values worked out from the text.
//!
//! Most tests read `on(model, stream).inks(boxes)`. The stream is written as `shorthand` describes, a box is
//! `[x, y, width, height]` in dots, and `support` has the other assertions.

mod bar_codes;
mod characters;
mod commands;
mod drivers;
mod epson_replies;
mod images;
mod impact;
mod lines;
mod macros;
mod mechanism;
mod memory;
mod models;
mod names;
mod operator;
mod page;
mod printouts;
mod shorthand;
mod status;
mod styles;
mod support;
mod symbols;
mod user_setup;
