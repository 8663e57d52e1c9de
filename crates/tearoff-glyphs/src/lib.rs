//! Character tables and glyph atlases: from a byte to a character, and from a character to its dots.
//!
//! This crate is internal to tearoff, and its API may change in any release.
//!
//! A [`CodePage`], an [`InternationalSet`] or a [`Multibyte`] encoding gives the character, and a [`Face`] gives its
//! glyph. Everything is static data that is read in place, so nothing is loaded or built at start-up.
//! `cargo xtask fonts` compiles the atlases.

mod atlas;
mod code_page;
mod face;
mod international;
mod large;
mod marks;
mod multibyte;

pub use code_page::CodePage;
pub use face::{Face, Typeface, is_wide};
pub use international::InternationalSet;
#[cfg(feature = "load-large-atlases")]
pub use large::{supply_atlas, take_wanted_atlases};
pub use marks::is_stacking_mark;
pub use multibyte::{Decoded, Multibyte};
