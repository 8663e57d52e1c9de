//! What the printer answers when `GS I` asks who it is.

use crate::event::StatusReply;
use crate::journal::Journal;
use crate::profile::keys::{Id, Keys, Number, Region};

/// The ID that says which parts are fitted. It is worked out unless the profile gives it.
const TYPE_ID: u8 = 2;
const HAS_MULTIBYTE: u8 = 0x01;
const HAS_CUTTER: u8 = 0x02;
/// In a text, the type has this bit set too, so that it is never a NUL.
const TYPE_IN_TEXT: u8 = 0x40;

/// The IDs whose reply opens with `=` and their own number. Other texts open with `_`.
fn repeats_its_number(number: u8) -> bool {
    matches!(number, 32..=47 | 96 | 110)
}

pub(super) fn report(number: u8, keys: &Keys, code_page: u8, journal: &mut Journal) {
    // The first three IDs can also be asked for as ASCII digits.
    let number = match number {
        b'1'..=b'3' => number - b'0',
        _ => number,
    };
    match keys.ids.get(&Number(number)) {
        Some(Id::Byte(byte)) => journal.reply_status(StatusReply::Id(number), &[*byte]),
        Some(Id::Text(template)) => {
            let text = fill_in(template, keys, code_page);
            let header: &[u8] = if repeats_its_number(number) { &[b'=', number] } else { b"_" };
            journal.reply_status(StatusReply::Id(number), &[header, text.as_bytes(), b"\0"].concat());
        }
        None if number == TYPE_ID => journal.reply_status(StatusReply::Id(number), &[type_id(keys)]),
        None => journal.warn_out_of_range(format_args!("ID {number}"), || known_ids_help(keys)),
    }
}

fn fill_in(template: &str, keys: &Keys, code_page: u8) -> String {
    template
        .replace("{name}", &keys.name)
        .replace("{multibyte}", region_name(keys.multibyte))
        .replace("{type}", &char::from(TYPE_IN_TEXT | type_id(keys)).to_string())
        .replace("{code-page}", &code_page.to_string())
}

fn region_name(region: Region) -> &'static str {
    match region {
        Region::None => "",
        Region::Gb18030 => "CHINA GB2312",
        Region::Big5 => "TAIWAN BIG-5",
        Region::ShiftJis => "KANJI JAPANESE",
        Region::EucKr => "KOREA C-5601C",
    }
}

fn type_id(keys: &Keys) -> u8 {
    let mut id = 0;
    if keys.multibyte != Region::None {
        id |= HAS_MULTIBYTE;
    }
    if keys.cutter {
        id |= HAS_CUTTER;
    }
    id
}

fn known_ids_help(keys: &Keys) -> String {
    let known: Vec<String> = keys.ids.keys().map(|Number(number)| number.to_string()).collect();
    format!("{} answers {TYPE_ID}, {}; a host that waits for this reply will hang", keys.name, known.join(", "))
}
