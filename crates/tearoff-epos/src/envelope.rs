//! The SOAP envelope around a document, and the parameters in its header.

use roxmltree::Node;

use crate::xml::{fault, tag};
use crate::{NAMESPACE, SchemaError};

/// The parameters in an envelope's header. Each may be left out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Header {
    /// `devid`
    pub device: Option<String>,
    /// `timeout`, in milliseconds.
    pub timeout_ms: Option<u64>,
    /// `printjobid`
    pub job_id: Option<String>,
}

pub(crate) struct Request<'a, 'text> {
    pub(crate) header: Header,
    /// The `<epos-print>` element.
    pub(crate) root: Node<'a, 'text>,
}

pub(crate) fn open<'a, 'text>(outermost: Node<'a, 'text>) -> Result<Request<'a, 'text>, SchemaError> {
    if outermost.tag_name().name() != "Envelope" {
        return Ok(Request { header: Header::default(), root: checked_root(outermost)? });
    }
    let Some(body) = child(outermost, "Body") else { return Err(fault(outermost, "the envelope has no <Body>")) };
    let Some(root) = body.first_element_child() else { return Err(fault(body, "<Body> has no <epos-print>")) };
    if let Some(second) = root.next_sibling_element() {
        return Err(fault(second, "<Body> takes one <epos-print> and nothing else"));
    }
    Ok(Request { header: read_header(outermost)?, root: checked_root(root)? })
}

fn checked_root<'a, 'text>(root: Node<'a, 'text>) -> Result<Node<'a, 'text>, SchemaError> {
    if root.tag_name().name() != "epos-print" {
        return Err(fault(root, format!("found {} where <epos-print> should be", tag(root))));
    }
    if !matches!(root.tag_name().namespace(), None | Some("" | NAMESPACE)) {
        return Err(fault(root, format!("<epos-print> is in another namespace; write xmlns=\"{NAMESPACE}\"")));
    }
    Ok(root)
}

fn read_header(envelope: Node) -> Result<Header, SchemaError> {
    let mut header = Header::default();
    let Some(parameters) = child(envelope, "Header").and_then(|header| child(header, "parameter")) else {
        return Ok(header);
    };
    header.device = value_of(parameters, "devid");
    header.job_id = value_of(parameters, "printjobid");
    if let Some(timeout) = value_of(parameters, "timeout") {
        let milliseconds = timeout.parse().map_err(|_| fault(parameters, "<timeout> must be a whole number of ms"))?;
        header.timeout_ms = Some(milliseconds);
    }
    Ok(header)
}

fn value_of(parameters: Node, name: &str) -> Option<String> {
    let value = child(parameters, name)?.text()?.trim();
    if value.is_empty() { None } else { Some(value.to_owned()) }
}

fn child<'a, 'text>(parent: Node<'a, 'text>, name: &str) -> Option<Node<'a, 'text>> {
    parent.children().find(|node| node.tag_name().name() == name)
}
