//! Finds the code page in which some bytes are words.
//!
//! This crate is internal to tearoff, and its API may change in any release.
//!
//! Each way to read the bytes has a cost in bits, which is low for likely text. It is the sum of two parts. `shape`
//! charges for what is odd in any language, such as a corner of a frame inside a word. `language` charges for each pair
//! of letters, by how rare it is in the language that fits best. `search` names another page only if that page costs
//! much less than the printer's own reading, and also makes ordinary words.
//!
//! `cargo xtask letters` builds the tables, and `cargo xtask code-pages` measures the result.

mod cell;
mod cost;
mod direction;
mod double_byte;
mod language;
mod page;
mod search;
mod shape;
mod test_row;
mod word;

pub use cell::{Script, fold, script};
pub use direction::is_in_reading_order;
pub use double_byte::likelihood;
pub use page::{read, usual_pages};
pub use search::{Match, Reading, Suspicion, match_expected};
pub use shape::lines_meet;
pub use test_row::{is_correct_test_row, pages_of_test_row};
pub use word::{Word, is_chart, words};

/// How unlikely something is. One more bit means half as likely.
type Bits = f32;
