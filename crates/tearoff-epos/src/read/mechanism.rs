//! The elements that print nothing themselves: cuts, pulses, sounds, raw commands and the paper's layout.

use std::fmt::Write;

use tearoff_escpos::text_input::parse_digits;

use super::{Actions, Context, Element};
use crate::action::{Action, Cut, CutPlace, DLE, ESC, FS, block};

const ENQ: u8 = 0x05;
const DC4: u8 = 0x14;

const CUTS: [(&str, Cut); 6] = [
    ("feed", Cut { place: CutPlace::AfterFeed, is_full: false }),
    ("no_feed", Cut { place: CutPlace::Here, is_full: false }),
    ("reserve", Cut { place: CutPlace::Reserved, is_full: false }),
    ("feed_fullcut", Cut { place: CutPlace::AfterFeed, is_full: true }),
    ("no_feed_fullcut", Cut { place: CutPlace::Here, is_full: true }),
    ("reserve_fullcut", Cut { place: CutPlace::Reserved, is_full: true }),
];
const DRAWERS: [(&str, u8); 2] = [("drawer_1", 0), ("drawer_2", 1)];
/// In tenths of a second.
const PULSE_TIMES: [(&str, u8); 5] =
    [("pulse_100", 1), ("pulse_200", 2), ("pulse_300", 3), ("pulse_400", 4), ("pulse_500", 5)];
/// The `sm` of `FS ( L 33`.
const LAYOUTS: [(&str, u8); 4] = [("receipt", b'0'), ("label", b'1'), ("label_bm", b'2'), ("receipt_bm", b'3')];

#[derive(Clone, Copy)]
enum Sound {
    Silence,
    /// A pattern of the buzzer on the drawer's socket.
    External(u8),
    BuiltIn(u8),
}

#[rustfmt::skip]
const SOUNDS: [(&str, Sound); 19] = {
    use Sound::{BuiltIn, External, Silence};
    [
        ("none", Silence), ("pattern_a", External(1)), ("pattern_b", External(2)), ("pattern_c", External(3)),
        ("pattern_d", External(4)), ("pattern_e", External(5)), ("error", External(6)), ("paper_end", External(7)),
        ("pattern_0", BuiltIn(0)), ("pattern_1", BuiltIn(1)), ("pattern_2", BuiltIn(2)), ("pattern_3", BuiltIn(3)),
        ("pattern_4", BuiltIn(4)), ("pattern_5", BuiltIn(5)), ("pattern_6", BuiltIn(6)), ("pattern_7", BuiltIn(7)),
        ("pattern_8", BuiltIn(8)), ("pattern_9", BuiltIn(9)), ("pattern_10", BuiltIn(10)),
    ]
};

pub(super) fn cut(element: &mut Element) -> Actions {
    let (_, usual_cut) = CUTS[0];
    Ok(vec![Action::Cut(element.choice("type", &CUTS)?.unwrap_or(usual_cut))])
}

pub(super) fn pulse(element: &mut Element, context: Context) -> Actions {
    /// `ESC p` counts in steps of 2 ms.
    const STEPS_PER_TENTH: u8 = 50;
    let drawer = element.choice("drawer", &DRAWERS)?.unwrap_or(0);
    let tenths = element.choice("time", &PULSE_TIMES)?.unwrap_or(1);
    let steps = tenths * STEPS_PER_TENTH;
    let command = match context {
        Context::ForcedDocument => vec![DLE, DC4, 1, drawer, tenths],
        Context::Document | Context::Page => vec![ESC, b'p', drawer, steps, steps],
    };
    Ok(vec![Action::Pulse(command)])
}

pub(super) fn sound(element: &mut Element, context: Context) -> Actions {
    /// The beep of other makers counts in steps of 50 ms, and repeats up to nine times.
    const CLONE_BEEP_LENGTH: u8 = 4;
    const MOST_CLONE_BEEPS: u8 = 9;
    let sound = element.choice("pattern", &SOUNDS)?.unwrap_or(Sound::External(1));
    let repeat = element.number("repeat", 0..=u8::MAX)?.unwrap_or(1);
    let cycle_ms = element.number("cycle", 1000..=25500_u32)?.unwrap_or(1000);
    let cycle_tenths = (cycle_ms / 100) as u8;

    let external = |pattern| block(ESC, b'A', &[b'a', pattern, repeat]);
    let mut commands = match sound {
        // A sound in tearoff is an event with no duration, so there is never one to stop.
        Sound::Silence => return Ok(Vec::new()),
        _ if context == Context::ForcedDocument => {
            return Err(element.fault("can only stop the buzzer with force=\"true\"; write pattern=\"none\""));
        }
        Sound::External(pattern) => vec![external(pattern)],
        Sound::BuiltIn(pattern) => vec![block(ESC, b'A', &[b'0', b'0' + pattern, repeat, cycle_tenths]), external(1)],
    };
    commands.push(vec![ESC, b'B', repeat.clamp(1, MOST_CLONE_BEEPS), CLONE_BEEP_LENGTH]);
    Ok(vec![Action::Sound(commands)])
}

pub(super) fn command(element: &mut Element) -> Actions {
    let mut digits = element.content();
    digits.retain(|character| !character.is_ascii_whitespace());
    let mut bytes = Vec::new();
    for start in (0..digits.len()).step_by(2) {
        let Some(byte) = digits.get(start..start + 2).and_then(|pair| parse_digits(pair, 16)) else {
            return Err(element.fault("must hold two hex digits for each byte, such as 1b4501"));
        };
        bytes.push(byte as u8);
    }
    Ok(vec![Action::Raw(bytes)])
}

/// The distances are in tenths of a millimetre. `FS ( L` takes them as digits, and keeps any that are left empty.
pub(super) fn layout(element: &mut Element) -> Actions {
    let kind = element.required_choice("type", &LAYOUTS)?;
    let mut distances = vec![element.number("height", 0..=i16::MAX)?];
    for name in ["margin-top", "offset-cut", "offset-label", "margin-bottom"] {
        distances.push(element.number(name, i16::MIN..=i16::MAX)?);
    }
    distances.push(element.number("width", 290..=600)?);

    let mut body = format!("!{}", char::from(kind));
    for distance in distances {
        if let Some(tenths) = distance {
            let _ = write!(body, "{tenths}");
        }
        body.push(';');
    }
    Ok(vec![Action::Optional(block(FS, b'L', body.as_bytes()))])
}

/// Recovers from an error, and clears the buffers.
pub(super) fn recovery() -> Vec<Action> {
    vec![Action::Optional(vec![DLE, ENQ, 2])]
}
