//! Describes the commands for lines, pages and rules.

use tearoff_escpos::command::{Layout, MotionUnits, Page, Rule};

use super::phrases::{count, list, side, switch, units};

pub(super) fn line(command: &Layout) -> Option<String> {
    let description = match command {
        Layout::Tab | Layout::LineFeed | Layout::CarriageReturn | Layout::SetLineSpacing(None) => return None,
        Layout::Feed(distance) => format!("print and feed {}", units(*distance)),
        Layout::FeedLines(lines) => format!("print and feed {}", count(lines, "line")),
        Layout::FeedBack(distance) => format!("print and feed back {}", units(*distance)),
        Layout::FeedLinesBack(lines) => format!("print and feed back {}", count(lines, "line")),
        Layout::GoToLineStart { print } => {
            format!("{} the line and go to its start", if *print { "print" } else { "erase" })
        }
        Layout::SetLineSpacing(Some(distance)) => format!("line spacing {}", units(*distance)),
        Layout::SetTabs { columns, .. } if columns.is_empty() => "clear the tab stops".to_owned(),
        Layout::SetTabs { columns, .. } => format!("tab stops at columns {}", list(columns)),
        Layout::MoveTo(distance) => format!("move to {} from the start of the line", units(*distance)),
        Layout::MoveBy(distance) => step(*distance, "left", "right"),
        Layout::Justify(justification) => format!("justify {}", side(*justification)),
        Layout::SetRed(is_red) => format!("{} lines", if *is_red { "red" } else { "black" }),
        Layout::SetUpsideDown(on) => switch("upside down", *on),
        Layout::SetLeftMargin(distance) => format!("left margin {}", units(*distance)),
        Layout::SetLeftBlank(columns) => format!("left blank of {}", count(columns, "column")),
        Layout::SetPrintWidth(distance) => format!("print width {}", units(*distance)),
        Layout::SetMotionUnits { x, y } => format!("motion units: {} across, {} along", unit(*x), unit(*y)),
    };
    Some(description)
}

fn step(MotionUnits(distance): MotionUnits, back: &str, forward: &str) -> String {
    format!("move {} {}", units(MotionUnits(distance.abs())), if distance < 0 { back } else { forward })
}

fn unit(per_inch: u8) -> String {
    if per_inch == 0 { "the default".to_owned() } else { format!("1/{per_inch} inch") }
}

pub(super) fn page(command: Page) -> Option<String> {
    let description = match command {
        Page::Begin | Page::Abandon | Page::PrintAndEnd | Page::Print | Page::EraseArea => return None,
        Page::SetArea { x, y, width, height } => {
            format!("page area of {} by {} at {}", width.0, units(height), point([x, y]))
        }
        Page::SetPrintable { width, height, offset } => {
            format!("printable area of {} by {}, offset by {}", width.0, units(height), offset.0)
        }
        Page::SetDirection(turns) => {
            let direction = match turns {
                0 => "left to right, from the top left",
                1 => "bottom to top, from the bottom left",
                2 => "right to left, from the bottom right",
                _ => "top to bottom, from the top right",
            };
            format!("page direction: {direction}")
        }
        Page::MoveTo(distance) => format!("move to {} from the top of the page", units(distance)),
        Page::MoveBy(distance) => step(distance, "up the page", "down the page"),
    };
    Some(description)
}

pub(super) fn rule(rule: Rule) -> String {
    match rule {
        Rule::Line { from, to, pen } => format!("{} line from {} to {}", pen_name(pen), point(from), point(to)),
        Rule::Rectangle { from, to, pen } => {
            format!("{} rectangle from {} to {}", pen_name(pen), point(from), point(to))
        }
        Rule::Horizontal { from, to, feed, pen } => {
            format!("{} horizontal rule from {} to {}, and feed {}", pen_name(pen), from.0, to.0, units(feed))
        }
        Rule::Vertical { x, start, pen } => {
            format!("{} a {} vertical rule at {}", if start { "start" } else { "stop" }, pen_name(pen), units(x))
        }
    }
}

fn point([x, y]: [MotionUnits; 2]) -> String {
    format!("({}, {})", x.0, y.0)
}

fn pen_name(pen: u8) -> &'static str {
    match pen {
        1 => "thin",
        2 => "medium",
        3 => "thick",
        4 => "thin double",
        5 => "medium double",
        _ => "thick double",
    }
}
