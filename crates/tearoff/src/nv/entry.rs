//! One thing in NV memory, as users see it and as the file stores it.

use tearoff_escpos::command::Key;
use tearoff_raster::{Bitmap, Dpi, Sheet};

/// One thing that [`NvMemory`](crate::NvMemory) holds.
#[derive(Clone, Copy, Debug)]
pub struct NvEntry<'a> {
    pub(super) kind: Kind,
    pub(super) key: Key,
    pub(super) value: Value<'a>,
}

/// The numbers are those of the file format.
#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    Image = 1,
    Graphics = 2,
    User = 3,
    Record = 4,
    Setting = 5,
}

impl Kind {
    pub(super) fn numbered(number: u8) -> Option<Self> {
        let all = [Self::Image, Self::Graphics, Self::User, Self::Record, Self::Setting];
        all.into_iter().find(|&kind| kind as u8 == number)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Value<'a> {
    Dots(&'a Bitmap),
    Bytes(&'a [u8]),
}

impl NvEntry<'_> {
    /// `image` (`FS q`), `graphics` (`GS ( L`), `user-data` (`FS g`), `record` (`GS ( C`) or `setting`.
    pub fn kind(&self) -> &'static str {
        match self.kind {
            Kind::Image => "image",
            Kind::Graphics => "graphics",
            Kind::User => "user-data",
            Kind::Record => "record",
            Kind::Setting => "setting",
        }
    }

    /// An image's number, the two characters that name graphics or a record, or a setting's function and number.
    pub fn key(&self) -> String {
        let [first, second] = self.key;
        match self.kind {
            Kind::Image => second.to_string(),
            Kind::User => String::new(),
            Kind::Setting => format!("{first}/{second}"),
            Kind::Graphics | Kind::Record => self.key.iter().map(|&byte| char::from(byte.clamp(b' ', b'~'))).collect(),
        }
    }

    /// The data, or a picture's rows as [`Job::dots`](crate::Job::dots) packs them.
    pub fn bytes(&self) -> &[u8] {
        match self.value {
            Value::Dots(dots) => dots.bytes(),
            Value::Bytes(bytes) => bytes,
        }
    }

    /// A picture's width and height in dots.
    pub fn size(&self) -> Option<(u32, u32)> {
        let Value::Dots(dots) = self.value else { return None };
        Some((dots.width() as u32, dots.height() as u32))
    }

    /// A picture as a PNG file, at 203 dpi since the memory does not know its printer.
    pub fn png(&self) -> Option<Vec<u8>> {
        let Value::Dots(dots) = self.value else { return None };
        let dpi = Dpi { x: 203, y: 203 };
        Some(Sheet { dots, rows: 0..dots.height(), dpi, paper_width: dots.width(), cuts: &[] }.dots_png())
    }
}
