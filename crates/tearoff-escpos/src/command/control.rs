//! Status, the mechanism and real-time commands.

use super::MotionUnits;

/// Requests for status, and the settings that decide what is heard and reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status<'a> {
    /// `GS r 1`, `ESC v`
    ReportPaper,
    /// `GS r 2`, `ESC u`
    ReportDrawer,
    /// `GS I`
    ReportId(u8),
    /// `GS a`
    SetAutomaticStatus(u8),
    /// `ESC =`
    Select(bool),
    /// `ESC c 4`
    StopAtNearEnd(bool),
    /// `ESC c 5`
    DisableButton(bool),
    /// `GS ( D`: pairs of a `DLE DC4` function and its switch.
    EnableRealTime(&'a [[u8; 2]]),
    /// `GS ( H` function 48.
    ReportProcessId(&'a [u8]),
    /// `GS ( H` function 49.
    SetOfflineResponse(OfflineResponse),
    /// `FS ( e`
    SetExtendedStatus(u8),

    /// `BS ^ P` function 48.
    SetPowerSaving { enabled: bool, seconds: u8 },
    /// `BS ^ P` function 49.
    ReportPowerSaving,
}

/// What the printer sends by itself each time it stops.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum OfflineResponse {
    #[default]
    Off,
    Bare,
    WithCause,
}

/// When and where the cutter acts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutPlace {
    /// At once, wherever the blade is.
    Here,
    /// After feeding the last line past the blade, and this much more.
    AfterFeed(MotionUnits),
    /// This far below the last line, once later feeding has brought that spot to the blade.
    Booked(MotionUnits),
    /// As `AfterFeed`, and then the paper is pulled back to the head.
    AndReturn(MotionUnits),
}

/// The cutter, the drawer, the buzzer, black marks and the maintenance counters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mechanism {
    /// `GS V`, `ESC i`, `ESC m`; and `BS V`, which is `exact` even where the others only cut partially.
    Cut {
        full: bool,
        place: CutPlace,
        exact: bool,
    },
    /// `ESC p`
    Pulse(Pulse),
    Beep {
        times: u8,
        on_ms: u32,
    },
    /// `ESC c 0`
    SelectMarkedPaper(bool),
    /// `DC2 E`, `FS ( L`
    FeedToMark,
    /// `GS FF`, which must have been told that the paper has marks.
    FeedMarkedPaper,
    /// `GS g 2`
    ReportCounter(u16),
    /// `GS g 0`
    ResetCounter(u16),
}

/// A pulse on pin 2 or 5 of the drawer connector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pulse {
    pub pin: u8,
    pub on_ms: u32,
    pub off_ms: u32,
}

/// What a printer can print by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TestPrint {
    HexDump,
    Status,
    RollingPattern,
}

/// What a printer obeys on arrival, ahead of its receive buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RealTime {
    /// `DLE EOT`
    ReportStatus(u8),
    /// `DLE ENQ`
    Recover { clear: bool },
    /// `DLE DC4 1`
    Pulse(Pulse),
    /// `DLE DC4 2`
    PowerOff,
    /// `DLE DC4 3`
    Beep { times: u8, on_ms: u32 },
    /// `DLE DC4 6`, which Epson's SDK sends to the m30 family. No document says what it means.
    Handshake,
    /// `DLE DC4 7`
    ReportNow(u8),
    /// `DLE DC4 8`
    ClearBuffers,
}

/// The bits of the four bytes of automatic status, first byte highest, whose change `GS a` with these items reports.
pub fn watched_bits(items: u8) -> u32 {
    const DRAWER: u32 = 0x0400_0000;
    const ONLINE: u32 = 0x6800_0000;
    const ERRORS: u32 = 0x00FF_0000;
    const PAPER: u32 = 0x0000_FF00;

    let mut watched = 0;
    for (item, bits) in [DRAWER, ONLINE, ERRORS, PAPER].into_iter().enumerate() {
        if items & (1 << item) != 0 {
            watched |= bits;
        }
    }
    watched
}
