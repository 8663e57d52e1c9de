//! The ASCII control bytes that commands are made of.

pub(crate) const NUL: u8 = 0x00;
pub(crate) const EOT: u8 = 0x04;
pub(crate) const ENQ: u8 = 0x05;
pub(crate) const ACK: u8 = 0x06;
pub(crate) const BS: u8 = 0x08;
pub(crate) const DLE: u8 = 0x10;
pub(crate) const DC2: u8 = 0x12;
pub(crate) const DC4: u8 = 0x14;
pub(crate) const NAK: u8 = 0x15;
pub(crate) const CAN: u8 = 0x18;
pub(crate) const ESC: u8 = 0x1B;
pub(crate) const FS: u8 = 0x1C;
pub(crate) const GS: u8 = 0x1D;
pub(crate) const RS: u8 = 0x1E;
pub(crate) const US: u8 = 0x1F;
pub(crate) const DEL: u8 = 0x7F;

/// Whether a byte is below the space. To a printer, DEL is a character like any other.
pub(crate) fn is_control(byte: u8) -> bool {
    byte < b' '
}
