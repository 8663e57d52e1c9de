//! The file that keeps NV memory from one run to the next.
//!
//! It holds [`MAGIC`], a 16-bit version, the entries, and a CRC-32 of all that. An entry is its kind (one byte), its
//! key (two bytes), the width, the height and the length of its data (32 bits each), and the data. The low byte of
//! each number comes first.

use tearoff_escpos::command::USER_BYTES;
use tearoff_raster::Bitmap;

use super::NvMemory;
use super::entry::Kind;

const MAGIC: &[u8] = b"tearoff NV\r\n\x1a\n";
const VERSION: u16 = 1;

/// The largest picture that any command can store.
const MAX_WIDTH: u32 = 8192;
const MAX_HEIGHT: u32 = 2304;

/// Why bytes cannot be read as [`NvMemory`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NvError {
    /// They do not begin as an NV file does.
    #[error("it is not a tearoff NV file")]
    Foreign,
    /// A later tearoff wrote them, in this version of the format.
    #[error("a newer tearoff wrote it, in format version {0}; upgrade tearoff")]
    Newer(u16),
    /// They are cut short or altered.
    #[error("it is damaged: cut short, or altered since it was written")]
    Damaged,
}

impl NvMemory {
    /// The memory as a file, with a version and a checksum.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut file = MAGIC.to_vec();
        file.extend(VERSION.to_le_bytes());
        for entry in self.entries() {
            let (width, height) = entry.size().unwrap_or_default();
            let length = entry.bytes().len() as u32;
            file.push(entry.kind as u8);
            file.extend(entry.key);
            file.extend(width.to_le_bytes());
            file.extend(height.to_le_bytes());
            file.extend(length.to_le_bytes());
            file.extend(entry.bytes());
        }
        let checksum = crc32fast::hash(&file);
        file.extend(checksum.to_le_bytes());
        file
    }

    /// Reads a file that [`to_bytes`](Self::to_bytes) wrote in this release or an earlier one.
    pub fn from_bytes(file: &[u8]) -> Result<Self, NvError> {
        let Some(mut rest) = file.strip_prefix(MAGIC) else {
            let is_cut_short = MAGIC.starts_with(file);
            return Err(if is_cut_short { NvError::Damaged } else { NvError::Foreign });
        };
        let version = take(&mut rest).ok_or(NvError::Damaged)?;
        match u16::from_le_bytes(version) {
            VERSION => {}
            0 => return Err(NvError::Damaged),
            newer => return Err(NvError::Newer(newer)),
        }
        let (mut entries, checksum) = rest.split_last_chunk().ok_or(NvError::Damaged)?;
        let checked = &file[..file.len() - checksum.len()];
        if crc32fast::hash(checked) != u32::from_le_bytes(*checksum) {
            return Err(NvError::Damaged);
        }
        let mut memory = Self::default();
        while !entries.is_empty() {
            memory.read_entry(&mut entries).ok_or(NvError::Damaged)?;
        }
        Ok(memory)
    }

    /// Takes one entry off the front of `input` and stores it. `None` means that the entry is not valid.
    fn read_entry(&mut self, input: &mut &[u8]) -> Option<()> {
        let [kind] = take(input)?;
        let key = take(input)?;
        let width = u32::from_le_bytes(take(input)?);
        let height = u32::from_le_bytes(take(input)?);
        let length = u32::from_le_bytes(take(input)?);
        let data = input.split_off(..length as usize)?;
        match Kind::numbered(kind)? {
            Kind::Image => {
                let next_number = u8::try_from(self.images.len() + 1).ok()?;
                if key != [0, next_number] {
                    return None;
                }
                self.images.push(picture(width, height, data)?);
            }
            Kind::Graphics => {
                self.graphics.insert(key, picture(width, height, data)?);
            }
            Kind::User if data.len() == USER_BYTES => self.user = data.to_vec(),
            Kind::User => return None,
            Kind::Record => {
                self.records.insert(key, data.to_vec());
            }
            Kind::Setting => {
                self.settings.insert(key, data.to_vec());
            }
        }
        Some(())
    }
}

/// Takes `N` bytes off the front of `input`.
fn take<const N: usize>(input: &mut &[u8]) -> Option<[u8; N]> {
    input.split_off(..N)?.try_into().ok()
}

fn picture(width: u32, height: u32, rows: &[u8]) -> Option<Bitmap> {
    if !(1..=MAX_WIDTH).contains(&width) || !(1..=MAX_HEIGHT).contains(&height) {
        return None;
    }
    if (width.div_ceil(8) * height) as usize != rows.len() {
        return None;
    }
    Some(Bitmap::from_rows(width as i32, height as i32, rows))
}
