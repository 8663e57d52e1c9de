//! From bytes to characters, and from characters to glyphs.

mod faces;
mod multibyte;
mod tables;
mod thermal;

/// The 32-bit FNV-1a hash.
fn digest(bytes: impl IntoIterator<Item = u8>) -> u32 {
    const OFFSET_BASIS: u32 = 0x811c_9dc5;
    const PRIME: u32 = 0x0100_0193;
    let mut hash = OFFSET_BASIS;
    for byte in bytes {
        hash = (hash ^ u32::from(byte)).wrapping_mul(PRIME);
    }
    hash
}
