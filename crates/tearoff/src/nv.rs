//! Memory that outlives a power cycle.

mod entry;
mod file;

use std::collections::BTreeMap;

use tearoff_escpos::command::Key;
use tearoff_raster::Bitmap;

pub use entry::NvEntry;
use entry::{Kind, Value};
pub use file::NvError;

/// A printer's flash memory: bit images, graphics, user data and settings.
///
/// ```
/// use tearoff::{NvMemory, Printer, Profile};
///
/// let mut printer = Printer::new(Profile::default());
/// printer.feed(b"\x1cq\x01\x01\x00\x01\x00\xff\xff\xff\xff\xff\xff\xff\xff")?;
/// let file = printer.nv().to_bytes();
///
/// let mut next_day = Printer::new(Profile::default()).with_nv(NvMemory::from_bytes(&file)?);
/// next_day.feed(b"\x1cp\x01\x00")?;
/// assert_eq!(next_day.finish().report().height(), 8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NvMemory {
    /// `FS q`, numbered from 1.
    pub(crate) images: Vec<Bitmap>,
    /// `GS ( L`
    pub(crate) graphics: BTreeMap<Key, Bitmap>,
    /// `FS g`: empty until written, and then [`USER_BYTES`](tearoff_escpos::command::USER_BYTES) long.
    pub(crate) user: Vec<u8>,
    /// `GS ( C`
    pub(crate) records: BTreeMap<Key, Vec<u8>>,
    /// `GS ( E` and `FS ( E`, by the function that sets each and its number.
    pub(crate) settings: BTreeMap<Key, Vec<u8>>,
}

impl NvMemory {
    /// Everything that it holds: first the images, then graphics, user data, records and settings.
    pub fn entries(&self) -> impl Iterator<Item = NvEntry<'_>> {
        let mut entries = Vec::new();
        for (number, dots) in (1..=u8::MAX).zip(&self.images) {
            entries.push(NvEntry { kind: Kind::Image, key: [0, number], value: Value::Dots(dots) });
        }
        for (&key, dots) in &self.graphics {
            entries.push(NvEntry { kind: Kind::Graphics, key, value: Value::Dots(dots) });
        }
        if !self.user.is_empty() {
            entries.push(NvEntry { kind: Kind::User, key: [0, 0], value: Value::Bytes(&self.user) });
        }
        for (&key, bytes) in &self.records {
            entries.push(NvEntry { kind: Kind::Record, key, value: Value::Bytes(bytes) });
        }
        for (&key, bytes) in &self.settings {
            entries.push(NvEntry { kind: Kind::Setting, key, value: Value::Bytes(bytes) });
        }
        entries.into_iter()
    }
}
