//! `<image>` and `<logo>`.

use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::text::{COLOURS, align};
use super::{Actions, Context, Element};
use crate::action::{Action, Depth, GS, Image, block};

const DEPTHS: [(&str, Depth); 2] = [("mono", Depth::Mono), ("gray16", Depth::Gray)];
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

pub(super) fn image(element: &mut Element, context: Context) -> Actions {
    let width = usize::from(element.dots("width")?);
    let height = usize::from(element.dots("height")?);
    let colour = element.choice("color", &COLOURS)?.unwrap_or(1);
    let depth = element.choice("mode", &DEPTHS)?.unwrap_or(Depth::Mono);
    if depth == Depth::Gray && context == Context::Page {
        return Err(element.fault("cannot have mode=\"gray16\" inside <page>"));
    }

    let mut content = element.content();
    content.retain(|character| !character.is_ascii_whitespace());
    let Ok(mut rows) = BASE64.decode(content) else {
        return Err(element.fault("must hold its rows of dots as base64, with nothing else"));
    };
    if rows.starts_with(b"\x89PNG\r\n") || rows.starts_with(b"\xFF\xD8\xFF\xE0\x00\x10JFIF") {
        return Err(element.fault("holds a picture file; give the rows of dots, one bit for each dot"));
    }
    let row_bytes = depth.row_bytes(width);
    let needed = row_bytes * height;
    if rows.len() < needed {
        let found = rows.len();
        return Err(element.fault(format_args!(
            "holds {found} bytes, but {width} by {height} dots need {needed}; pad each row to {row_bytes} whole bytes"
        )));
    }
    rows.truncate(needed);

    let mut actions = vec![Action::StartLine];
    actions.extend(align(element)?);
    if needed > 0 {
        actions.push(Action::Image(Image { width, height, colour, depth, rows }));
    }
    Ok(actions)
}

pub(super) fn logo(element: &mut Element) -> Actions {
    let first_key = element.required_number("key1", 0..=u8::MAX)?;
    let second_key = element.required_number("key2", 0..=u8::MAX)?;
    let mut actions = vec![Action::StartLine];
    actions.extend(align(element)?);
    actions.push(Action::Logo(block(GS, b'L', &[b'0', b'E', first_key, second_key, 1, 1])));
    Ok(actions)
}
