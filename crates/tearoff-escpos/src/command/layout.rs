//! Lines, pages and rules.

use super::MotionUnits;

/// Where a line or an image is between the margins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Justification {
    Left,
    Centre,
    Right,
}

/// Where things go on a line, and when the line prints.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Layout {
    /// `HT`
    Tab,
    /// `LF`
    LineFeed,
    /// `CR`
    CarriageReturn,
    /// `ESC J`
    Feed(MotionUnits),
    /// `ESC d`
    FeedLines(u8),
    /// `ESC K`
    FeedBack(MotionUnits),
    /// `ESC e`
    FeedLinesBack(u8),
    /// `GS T`
    GoToLineStart { print: bool },
    /// `ESC 3`, or the default for `ESC 2`.
    SetLineSpacing(Option<MotionUnits>),
    /// `ESC D`. It is `sound` if the columns ascend and a NUL ends them.
    SetTabs { columns: Vec<u8>, sound: bool },
    /// `ESC $`
    MoveTo(MotionUnits),
    /// `ESC \`
    MoveBy(MotionUnits),
    /// `ESC a`
    Justify(Justification),
    /// `ESC {`
    SetUpsideDown(bool),
    /// `ESC r`, which colours whole lines red or black.
    SetRed(bool),
    /// `GS L`
    SetLeftMargin(MotionUnits),
    /// `ESC B` of panel printers, in Font A columns.
    SetLeftBlank(u8),
    /// `GS W`
    SetPrintWidth(MotionUnits),
    /// `GS P`, in units an inch. Zero selects the default.
    SetMotionUnits { x: u8, y: u8 },
}

/// Page mode, in which a whole area is composed before it prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Page {
    /// `ESC L`
    Begin,
    /// `ESC S`
    Abandon,
    /// `FF`
    PrintAndEnd,
    /// `ESC FF`
    Print,
    /// `CAN`
    EraseArea,
    /// `ESC W`
    SetArea { x: MotionUnits, y: MotionUnits, width: MotionUnits, height: MotionUnits },
    /// `GS ( P`
    SetPrintable { width: MotionUnits, height: MotionUnits, offset: MotionUnits },
    /// `ESC T`, in quarter turns counterclockwise.
    SetDirection(u8),
    /// `GS $`
    MoveTo(MotionUnits),
    /// `GS \`
    MoveBy(MotionUnits),
}

/// `GS ( Q`. A pen is 1-3 for thin to thick, and 4-6 for the same doubled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Line { from: [MotionUnits; 2], to: [MotionUnits; 2], pen: u8 },
    Rectangle { from: [MotionUnits; 2], to: [MotionUnits; 2], pen: u8 },
    Horizontal { from: MotionUnits, to: MotionUnits, feed: MotionUnits, pen: u8 },
    Vertical { x: MotionUnits, start: bool, pen: u8 },
}
