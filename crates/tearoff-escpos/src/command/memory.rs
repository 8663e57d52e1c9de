//! What the printer stores.

use super::{Fault, Ink, Plane};

/// The size of user NV memory.
pub const USER_BYTES: usize = 1024;
/// Bytes that NV memory holds beside the dots of each `FS q` image.
pub const IMAGE_HEADER: usize = 4;

/// Where keyed graphics are kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Store {
    Nv,
    Download,
}

/// The two printable bytes that name graphics or a record.
pub type Key = [u8; 2];

/// Writing, reading and deleting what is kept in NV or download memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Memory<'a> {
    /// `FS q`. A fault ends the list early.
    DefineNvImages {
        images: Vec<Plane<'a>>,
        fault: Option<Fault>,
    },
    /// `GS ( L` functions 67, 68, 83 and 84.
    DefineGraphics(Store, Key, Vec<(Ink, Plane<'a>)>),
    /// `GS D`
    DefineBmp {
        store: Store,
        key: Key,
        tones: bool,
        file: &'a [u8],
    },
    /// One key, or all.
    DeleteGraphics(Store, Option<Key>),
    ListGraphics(Store),
    ReportCapacity,
    ReportFree(Store),
    /// `FS g 1`
    WriteUser {
        address: usize,
        data: &'a [u8],
    },
    /// `FS g 2`
    ReadUser {
        address: usize,
        length: usize,
    },
    /// `GS ( C` from here on.
    StoreRecord(Key, &'a [u8]),
    ReadRecord(Key),
    /// One key, or all.
    DeleteRecords(Option<Key>),
    ListRecords,
    ReportRecordsUsed,
    ReportRecordsFree,
    /// The host's answer to a block of a long reply.
    Answer(Answer),
}

/// What the host wants after one block of a long reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// `ACK`
    Next,
    /// `NAK`
    Again,
    /// `CAN`
    Stop,
}

/// Recording commands, and running them again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Macro {
    /// `GS :`
    StartOrEnd,
    /// `GS ^`
    Run { times: u8, interval_ms: u32, on_button: bool },
}

/// The user setup mode of `GS ( E`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Setup<'a> {
    Enter,
    Leave,
    /// Groups of a switch's number and its eight bits as `0`, `1`, or `2` for unchanged.
    SetSwitches(&'a [[u8; 9]]),
    ReportSwitch(u8),
    /// Groups of a number and its 16-bit value.
    SetValues(&'a [[u8; 3]]),
    ReportValue(u8),
    SetSerial(u8, &'a [u8]),
    ReportSerial(u8),
    /// 48 is the vendor's own class, and 49 the printer class.
    SetUsbClass(u8),
    ReportUsbClass,
    /// Copies code page 255 of the font with this number into the work area.
    LoadUserPage(u8),
    /// Copies the work area to code page 255 of the font with this number.
    StoreUserPage(u8),
    /// Draws characters in the work area.
    DefineUserPage {
        first: u8,
        glyphs: Vec<Plane<'a>>,
    },
    BlankUserPage {
        first: u8,
        last: u8,
    },
}
