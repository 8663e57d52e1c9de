//! Rules, and the elements that lay out a page.

use super::{Actions, Element};
use crate::SchemaError;
use crate::action::Distance::{Across, Down};
use crate::action::{Action, Distance, ESC, GS, Measured};

/// The `m1` of `GS ( Q`.
const STYLES: [(&str, u8); 6] =
    [("thin", 1), ("medium", 2), ("thick", 3), ("thin_double", 4), ("medium_double", 5), ("thick_double", 6)];
/// The numbers of `ESC T`.
const DIRECTIONS: [(&str, u8); 4] =
    [("left_to_right", 0), ("bottom_to_top", 1), ("right_to_left", 2), ("top_to_bottom", 3)];

/// The functions of `GS ( Q`.
const LINE: u8 = 48;
const RECTANGLE: u8 = 49;
const HORIZONTAL_RULE: u8 = 50;
const VERTICAL_RULE: u8 = 51;

pub(super) fn horizontal_rule(element: &mut Element) -> Actions {
    const NO_EXTRA_FEED: u8 = 0;
    let ends = vec![Across(element.dots("x1")?), Across(element.dots("x2")?)];
    let closing = [&[NO_EXTRA_FEED], &pen(element)?[..]].concat();
    Ok(vec![Action::StartLine, drawing(HORIZONTAL_RULE, ends, closing)])
}

pub(super) fn vertical_rule(element: &mut Element) -> Actions {
    let x = Across(element.dots("x")?);
    let starts = element.name() == "vline-begin";
    let closing = [&[u8::from(starts)], &pen(element)?[..]].concat();
    Ok(vec![drawing(VERTICAL_RULE, vec![x], closing)])
}

pub(super) fn line_or_rectangle(element: &mut Element) -> Actions {
    const SQUARE_CORNERS_AND_NO_FILL: [u8; 2] = [48, 1];
    let corners = vec![
        Across(element.dots("x1")?),
        Down(element.dots("y1")?),
        Across(element.dots("x2")?),
        Down(element.dots("y2")?),
    ];
    let pen = pen(element)?;
    if element.name() == "line" {
        return Ok(vec![drawing(LINE, corners, pen.to_vec())]);
    }
    Ok(vec![drawing(RECTANGLE, corners, [&pen[..], &SQUARE_CORNERS_AND_NO_FILL].concat())])
}

/// `c m1 m2`: a solid line in the first colour, in the element's style.
fn pen(element: &mut Element) -> Result<[u8; 3], SchemaError> {
    let style = element.choice("style", &STYLES)?.unwrap_or(1);
    Ok([1, style, 48])
}

fn drawing(function: u8, distances: Vec<Distance>, closing: Vec<u8>) -> Action {
    let count = 1 + 2 * distances.len() + closing.len();
    Action::Measured(Measured { opening: vec![GS, b'(', b'Q', count as u8, 0, function], distances, closing })
}

pub(super) fn area(element: &mut Element) -> Actions {
    let distances = vec![
        Across(element.dots("x")?),
        Down(element.dots("y")?),
        Across(element.dots("width")?),
        Down(element.dots("height")?),
    ];
    Ok(vec![Action::Measured(Measured { opening: vec![ESC, b'W'], distances, closing: Vec::new() })])
}

pub(super) fn direction(element: &mut Element) -> Actions {
    let turns = element.choice("dir", &DIRECTIONS)?.unwrap_or(0);
    Ok(vec![Action::Direction(turns)])
}

pub(super) fn position(element: &mut Element) -> Actions {
    Ok(vec![Action::MoveAcross(element.dots("x")?), Action::MoveDown(element.dots("y")?)])
}
