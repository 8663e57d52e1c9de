//! The typed commands, grouped by the part of the printer that obeys them.
#![allow(missing_docs, reason = "the fields of a variant are named by its doc comment")]

mod control;
mod fault;
mod images;
mod layout;
mod logos;
mod memory;
mod symbols;
mod text;

pub use control::*;
pub use fault::*;
pub use images::*;
pub use layout::*;
pub use logos::{Logo, LogoSetting, TopLogoTrigger};
pub use memory::*;
pub use symbols::*;
pub use text::*;

/// A distance in the motion units that `GS P` sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MotionUnits(pub i32);

/// Whole enlargement factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    pub x: i32,
    pub y: i32,
}

impl Scale {
    pub const NORMAL: Self = Self { x: 1, y: 1 };
}

/// What a stretch of the stream asks of the printer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    /// Bytes of 0x20 and above.
    Text(&'a [u8]),
    /// `ESC @`
    Initialize,
    Style(StyleChange),
    /// `ESC SO` with no parameter: double width until the line is printed.
    WidenLine,
    Characters(Characters<'a>),
    Layout(Layout),
    Page(Page),
    Rule(Rule),
    Image(Image<'a>),
    Logo(Logo),
    BarCode(BarCode<'a>),
    Symbol(Symbol<'a>),
    Memory(Memory<'a>),
    Macro(Macro),
    Counter(Counter),
    Status(Status<'a>),
    Mechanism(Mechanism),
    Setup(Setup<'a>),
    /// `GS ( A`, `DC2 T`
    TestPrint(TestPrint),
    /// Obeyed when it arrived (see [`Scanner`](crate::Scanner)); in its turn it does nothing more.
    RealTime(RealTime),
    /// Bytes sent to a printer that `ESC =` has deselected.
    Unheard,
    /// Bytes for hexadecimal dump mode to print.
    Dump(&'a [u8]),
    /// Understood, but it neither marks paper nor is answered on a one-colour receipt printer.
    NoEffect,
    /// Understood, and a real printer would do something that tearoff does not.
    NotEmulated,
    /// Dropped by the printer.
    Fault(Fault),
}

/// Lets a grammar return the command of one subject, such as a `Layout`, where a `Command` is wanted.
macro_rules! subjects {
    ($($subject:ident $(<$lifetime:lifetime>)?),*) => {$(
        impl<'a> From<$subject $(<$lifetime>)?> for Command<'a> {
            fn from(command: $subject $(<$lifetime>)?) -> Self {
                Self::$subject(command)
            }
        }
    )*};
}

impl From<StyleChange> for Command<'_> {
    fn from(change: StyleChange) -> Self {
        Self::Style(change)
    }
}

subjects!(Characters<'a>, Layout, Page, Rule, Image<'a>, Symbol<'a>, Memory<'a>);
subjects!(Logo, BarCode<'a>, Macro, Counter, Status<'a>, Mechanism, Setup<'a>, RealTime);
