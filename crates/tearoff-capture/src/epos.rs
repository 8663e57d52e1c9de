//! ePOS-Print XML as one form among the others. Its own crate reads and translates it.

use std::borrow::Cow;
use std::sync::Arc;

use tearoff::Profile;
use tearoff_epos::{Document, SchemaError, decode_as_declared, is_document};
use tearoff_escpos::text_input::Place;

use crate::ascii::CTRL_Z;
use crate::encoding::{Decoded, Encoding};
use crate::text::{Line, lines};
use crate::{Capture, Error, Form, Options, Skipped, evidence, message};

/// Reads the body of a request that must be ePOS-Print XML, in whatever text encoding it has.
pub fn read_epos(input: &[u8]) -> Result<Document, Error> {
    let decoded = Encoding::of(input).decode(input)?;
    Document::parse(&trusted_text(input, &decoded)?).map_err(damaged)
}

/// `None` if the text is not XML, and nobody has said that it is.
pub(crate) fn read(input: &[u8], decoded: &Decoded, options: &Options) -> Result<Option<Capture>, Error> {
    if !matches!(options.form, None | Some(Form::Epos)) {
        return Ok(None);
    }
    // Any other XML would print as plain text, with its tags.
    let is_expected = options.likely == Some(Form::Epos) && decoded.text.trim_start().starts_with('<');
    let is_named = options.form.is_some() || is_expected;
    if !is_named && !decoded.text.contains("epos-print") {
        return Ok(None);
    }
    let is_whole_file = is_expected || is_document(&decoded.text);
    if !is_whole_file && !is_named && in_message(&decoded.text).is_none() {
        return Ok(None);
    }
    let text = trusted_text(input, decoded)?;
    let quoted = if is_whole_file { None } else { in_message(&text) };
    let xml = quoted.as_ref().map_or(text.as_ref(), |quoted| &quoted.xml);
    let document = Document::parse(xml.trim_end_matches([char::from(CTRL_Z), '\0'])).map_err(damaged)?;

    let mut capture = Capture::new(Vec::new(), Form::Epos, None);
    capture.document = Some(Arc::new(document));
    capture.skipped = quoted.and_then(|quoted| quoted.skipped);
    capture.for_printer(&Profile::default(), options.max_bytes).map(Some)
}

/// Whether the bytes that another form spells, such as a JSON string or base64, are a document.
pub(crate) fn is_spelled(bytes: &[u8]) -> bool {
    bytes.starts_with(b"<") && !evidence::holds_introducer(bytes) && str::from_utf8(bytes).is_ok_and(is_document)
}

pub(crate) fn read_spelled(bytes: &[u8], max_bytes: usize) -> Result<Option<Capture>, Error> {
    if !is_spelled(bytes) {
        return Ok(None);
    }
    read(bytes, &Encoding::of(bytes).decode(bytes)?, &Options { form: None, likely: None, max_bytes })
}

/// The text, if every character in it is certain.
fn trusted_text<'a>(input: &[u8], decoded: &'a Decoded) -> Result<Cow<'a, str>, Error> {
    if !decoded.ascii_only {
        return Ok(Cow::Borrowed(&decoded.text));
    }
    if let Some(text) = decode_as_declared(input) {
        return Ok(Cow::Owned(text));
    }
    let valid_start = input.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let cause = "this byte is not UTF-8; save the file as UTF-8, or name its encoding in <?xml ... encoding=\"...\"?>";
    Err(damaged(SchemaError { place: Place::of(valid_start, valid_start.len()), cause: cause.into() }))
}

fn damaged(error: SchemaError) -> Error {
    Error::Damaged { form: Form::Epos, place: error.place, cause: error.cause, could_be_prose: false }
}

/// A document that was cut out of a message. Every line keeps its number.
struct Quoted {
    xml: String,
    skipped: Option<Skipped>,
}

/// The lines from the first that opens with a tag to the last that closes the document or its envelope.
fn in_message(text: &str) -> Option<Quoted> {
    let unquoted = message::without_quote_marks(text);
    let opens = |line: &Line| {
        let tag = line.text.trim_start().split([' ', '>']).next().unwrap_or_default();
        tag.starts_with('<') && (tag == "<?xml" || tag.ends_with("Envelope") || tag.ends_with("epos-print"))
    };
    let closes =
        |line: &Line| line.text.trim_end().ends_with("Envelope>") || line.text.trim_end().ends_with("epos-print>");
    let first = lines(&unquoted).find(opens)?;
    let last = lines(&unquoted).filter(|line| line.number >= first.number).filter(closes).last()?;

    let mut xml = "\n".repeat(first.number - 1);
    for line in lines(text).skip(first.number - 1).take(last.number - first.number + 1) {
        xml.push_str(message::after_quote_marks(line.text));
        xml.push('\n');
    }
    // A declaration may only stand on the first line. Under another name, the parser passes over it.
    let xml = xml.replacen("<?xml ", "<?old ", 1);
    Some(Quoted { xml, skipped: Skipped::around(&unquoted, first.number..=last.number) })
}
