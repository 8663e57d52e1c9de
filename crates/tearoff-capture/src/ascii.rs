//! The ASCII control bytes that tell a print job from a text.

pub(crate) const EOT: u8 = 0x04;
pub(crate) const ENQ: u8 = 0x05;
pub(crate) const DLE: u8 = 0x10;
pub(crate) const DC4: u8 = 0x14;
pub(crate) const CTRL_Z: u8 = 0x1A;
pub(crate) const ESC: u8 = 0x1B;
pub(crate) const FS: u8 = 0x1C;
pub(crate) const GS: u8 = 0x1D;
