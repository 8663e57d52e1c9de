//! From text to a tree, within the limits on size and nesting.

use roxmltree::{Document, Error, Node, ParsingOptions};
use tearoff_escpos::text_input::safe_excerpt;

use crate::SchemaError;

/// The size of the largest document, in UTF-8. Epson's newer models take this much.
pub const MAX_BYTES: usize = 4 << 20;
/// A valid document is five levels deep at most.
const MAX_DEPTH: usize = 16;
/// `<text>` has the most attributes, which is 15.
const MAX_ATTRIBUTES: usize = 32;
const MAX_ELEMENTS: usize = 100_000;

/// The parts of XML in which `<` opens no tag.
const NOT_TAGS: [(&str, &str); 3] = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];

/// Whether a text is meant as ePOS-Print XML. It may still be a bad document.
pub fn is_document(text: &str) -> bool {
    if !text.trim_start().starts_with('<') {
        return false;
    }
    text.contains("<epos-print") || text.contains(":epos-print") || text.contains("/epos-print\"")
}

pub(crate) fn parse(text: &str) -> Result<Document<'_>, SchemaError> {
    if text.len() > MAX_BYTES {
        let cause = format!("the document is larger than {} MiB; send it in parts", MAX_BYTES >> 20);
        return Err(SchemaError::at(text, 0, cause));
    }
    check_shape(text)?;
    let options = ParsingOptions { allow_dtd: false, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| malformed(text, &error))
}

/// The error for a fault in an element.
pub(crate) fn fault(node: Node, cause: impl Into<String>) -> SchemaError {
    SchemaError::at(node.document().input_text(), node.range().start, cause)
}

/// An element's name as a message shows it.
pub(crate) fn tag(node: Node) -> String {
    format!("<{}>", safe_excerpt(node.tag_name().name()))
}

/// The parser uses the stack for each level, and compares all attributes of a tag, so these limits come before it.
fn check_shape(text: &str) -> Result<(), SchemaError> {
    let mut depth: usize = 0;
    let mut elements = 0;
    let mut at = 0;
    while let Some(gap) = text[at..].find('<') {
        at += gap;
        let rest = &text[at..];
        if let Some((opening, closing)) = NOT_TAGS.iter().find(|(opening, _)| rest.starts_with(opening)) {
            let Some(length) = rest[opening.len()..].find(closing) else { break };
            at += opening.len() + length;
            continue;
        }
        if rest.starts_with("<!") {
            return Err(SchemaError::at(text, at, "a DOCTYPE is not allowed; remove it, and write out its entities"));
        }
        let tag = Tag::at_start_of(rest);
        if rest.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else {
            elements += 1;
            depth += usize::from(!rest[..tag.length].ends_with("/>"));
        }
        if let Some(limit) = passed_limit(depth, tag.attributes, elements) {
            return Err(SchemaError::at(text, at, format!("the document passes the limit of {limit}")));
        }
        at += tag.length;
    }
    Ok(())
}

fn passed_limit(depth: usize, attributes: usize, elements: usize) -> Option<String> {
    if depth > MAX_DEPTH {
        Some(format!("{MAX_DEPTH} levels of nesting; close each element"))
    } else if attributes > MAX_ATTRIBUTES {
        Some(format!("{MAX_ATTRIBUTES} attributes in one element"))
    } else if elements > MAX_ELEMENTS {
        Some(format!("{MAX_ELEMENTS} elements; send it in parts"))
    } else {
        None
    }
}

struct Tag {
    length: usize,
    attributes: usize,
}

impl Tag {
    /// A tag ends at its `>`. A broken one ends before the next `<`, and the parser will name its fault.
    fn at_start_of(text: &str) -> Self {
        let mut open_quote = None;
        let mut attributes = 0;
        for (index, byte) in text.bytes().enumerate().skip(1) {
            match (open_quote, byte) {
                (_, b'<') => return Self { length: index, attributes },
                (None, b'>') => return Self { length: index + 1, attributes },
                (None, b'"' | b'\'') => {
                    open_quote = Some(byte);
                    attributes += 1;
                }
                (Some(quote), _) if quote == byte => open_quote = None,
                _ => {}
            }
        }
        Self { length: text.len(), attributes }
    }
}

fn malformed(text: &str, error: &Error) -> SchemaError {
    const LONGEST_CAUSE: usize = 160;
    if matches!(error, Error::UnclosedRootNode | Error::UnexpectedEndOfStream) {
        return SchemaError::at(text, text.trim_end().len(), "the document ends before its elements are closed");
    }
    let position = error.pos();
    // The parser's words end with the position, and may quote the user's text.
    let words = error.to_string().replace(&format!(" at {position}"), "");
    let mut cause: String = words.chars().filter(|c| !c.is_control()).take(LONGEST_CAUSE).collect();
    match error {
        Error::MalformedEntityReference(_) | Error::UnknownEntityReference(..) => {
            cause.push_str("; write & as &amp;, and a control byte as hex in <command>");
        }
        Error::NonXmlChar(..) => cause.push_str("; write a control byte as hex in <command>"),
        Error::UnexpectedDeclaration(_) => cause.push_str("; nothing may come before <?xml, not even a blank line"),
        _ => {}
    }
    SchemaError::at(text, offset_of(text, position), format!("the XML is not well formed: {cause}"))
}

fn offset_of(text: &str, position: roxmltree::TextPos) -> usize {
    let lines_above = text.split_inclusive('\n').take(position.row.saturating_sub(1) as usize);
    let line_start: usize = lines_above.map(str::len).sum();
    let characters_before = text[line_start..].chars().take(position.col.saturating_sub(1) as usize);
    line_start + characters_before.map(char::len_utf8).sum::<usize>()
}
