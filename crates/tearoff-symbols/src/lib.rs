//! Bar codes and 2D symbols: data to dots with [`linear`] and [`matrix`], and dots back to data with `read` and `find`
//! (under the feature `read`). It knows nothing of commands or paper, and draws no quiet zone.
//!
//! This crate is internal to tearoff. Its API may change in any release.

mod aztec;
mod bits;
mod data_matrix;
mod databar;
mod digits;
mod error;
#[cfg(feature = "read")]
mod find;
mod format;
mod geometry;
mod gs1;
mod linear;
mod matrix;
mod maxicode;
mod pdf417;
mod qr;
#[cfg(feature = "read")]
mod read;
mod reed_solomon;
mod shortest;
mod symbol;

pub use error::Error;
#[cfg(feature = "read")]
pub use find::{Budget, Found, find};
pub use format::Format;
pub use linear::{Bars, Linear, linear};
pub use matrix::{Matrix, Pdf417Correction, QrLevel, QrModel, Stacked, matrix};
#[cfg(feature = "read")]
pub use read::{ScanResult, read};
pub use symbol::{Doubt, Symbol};
