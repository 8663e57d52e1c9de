//! From the children of `<epos-print>` to steps: which element may be where.

mod codes;
mod element;
mod images;
mod mechanism;
mod shapes;
mod text;

use roxmltree::Node;

use crate::action::{Action, Step};
use crate::xml::{fault, tag};
use crate::{Purpose, SchemaError};
use element::Element;

/// Each of these spans is drawn and turned, which takes far more work than its few bytes explain.
const MAX_ROTATED_SPANS: usize = 16;

type Actions = Result<Vec<Action>, SchemaError>;

#[rustfmt::skip]
const IN_DOCUMENT: &[&str] = &[
    "text", "feed", "image", "logo", "barcode", "symbol", "hline", "vline-begin", "vline-end", "page", "cut", "pulse",
    "sound", "command", "layout", "recovery", "reset", "batch-begin", "batch-end", "rotate-begin", "rotate-end",
];
#[rustfmt::skip]
const IN_PAGE: &[&str] = &[
    "text", "feed", "image", "logo", "barcode", "symbol", "command", "area", "direction", "position", "line", "rectangle",
];
const WITH_FORCE: &[&str] = &["pulse", "sound", "recovery", "reset", "command"];

/// Where an element is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Document,
    ForcedDocument,
    Page,
}

pub(crate) struct Body {
    pub(crate) purpose: Purpose,
    pub(crate) steps: Vec<Step>,
}

pub(crate) fn body(root: Node) -> Result<Body, SchemaError> {
    let mut element = Element::new(root);
    let is_forced = element.flag("force")? == Some(true);
    element.refuse_other_attributes()?;

    let mut reader = Reader { steps: Vec::new(), line: 1, counted_to: 0, rotated_spans: 0, has_reset: false };
    reader.read_children(root, if is_forced { Context::ForcedDocument } else { Context::Document })?;
    let purpose = if reader.has_reset {
        Purpose::Reset
    } else if reader.steps.is_empty() {
        Purpose::Status
    } else if is_forced {
        Purpose::Force
    } else {
        Purpose::Print
    };
    Ok(Body { purpose, steps: reader.steps })
}

struct Reader {
    steps: Vec<Step>,
    /// The line of the document at the offset `counted_to`.
    line: usize,
    counted_to: usize,
    rotated_spans: usize,
    has_reset: bool,
}

impl Reader {
    fn read_children(&mut self, parent: Node, context: Context) -> Result<(), SchemaError> {
        for node in parent.children() {
            if node.is_element() {
                self.read_element(node, parent, context)?;
            } else if node.is_text() && !node.text().unwrap_or_default().trim().is_empty() {
                return Err(fault(node, format!("{} holds bare text; put it in <text>", tag(parent))));
            }
        }
        Ok(())
    }

    fn read_element(&mut self, node: Node, parent: Node, context: Context) -> Result<(), SchemaError> {
        self.count_lines_up_to(node);
        let namespace = node.tag_name().namespace().unwrap_or_default();
        if namespace != parent.tag_name().namespace().unwrap_or_default() && namespace != crate::NAMESPACE {
            self.push(tag(node), vec![Action::OutsideNamespace]);
            return Ok(());
        }
        check_place(node, context)?;
        match node.tag_name().name() {
            "page" => return self.read_page(node),
            "reset" => self.has_reset = true,
            "rotate-begin" => self.rotated_spans += 1,
            _ => {}
        }
        if self.rotated_spans > MAX_ROTATED_SPANS {
            return Err(fault(node, format!("the document passes the limit of {MAX_ROTATED_SPANS} rotated spans")));
        }
        let mut element = Element::new(node);
        let actions = actions_of(&mut element, context)?;
        element.finish()?;
        self.push(element.label(), actions);
        Ok(())
    }

    fn read_page(&mut self, page: Node) -> Result<(), SchemaError> {
        Element::new(page).refuse_other_attributes()?;
        self.push(tag(page), vec![Action::StartLine, Action::BeginPage]);
        self.read_children(page, Context::Page)?;
        self.push(tag(page), vec![Action::EndPage]);
        Ok(())
    }

    fn push(&mut self, label: String, actions: Vec<Action>) {
        self.steps.push(Step { line: self.line, label, actions });
    }

    fn count_lines_up_to(&mut self, node: Node) {
        let start = node.range().start;
        let passed = &node.document().input_text()[self.counted_to..start];
        self.line += passed.matches(['\n', '\r']).count() - passed.matches("\r\n").count();
        self.counted_to = start;
    }
}

fn check_place(node: Node, context: Context) -> Result<(), SchemaError> {
    let name = node.tag_name().name();
    let allowed = match context {
        Context::Document => IN_DOCUMENT,
        Context::ForcedDocument => WITH_FORCE,
        Context::Page => IN_PAGE,
    };
    if allowed.contains(&name) {
        return Ok(());
    }
    let complaint = if !IN_DOCUMENT.contains(&name) && !IN_PAGE.contains(&name) {
        "is no element of ePOS-Print"
    } else {
        match context {
            Context::Document => "must be inside <page>",
            Context::ForcedDocument => "is not allowed with force=\"true\"",
            Context::Page => "is not allowed inside <page>",
        }
    };
    Err(fault(node, format!("{} {complaint}; the elements here are {}", tag(node), allowed.join(", "))))
}

fn actions_of(element: &mut Element, context: Context) -> Actions {
    match element.name() {
        "text" => text::text(element),
        "feed" => text::feed(element),
        "image" => images::image(element, context),
        "logo" => images::logo(element),
        "barcode" => codes::bar_code(element),
        "symbol" => codes::symbol(element),
        "hline" => shapes::horizontal_rule(element),
        "vline-begin" | "vline-end" => shapes::vertical_rule(element),
        "line" | "rectangle" => shapes::line_or_rectangle(element),
        "area" => shapes::area(element),
        "direction" => shapes::direction(element),
        "position" => shapes::position(element),
        "cut" => mechanism::cut(element),
        "pulse" => mechanism::pulse(element, context),
        "sound" => mechanism::sound(element, context),
        "command" => mechanism::command(element),
        "layout" => mechanism::layout(element),
        "recovery" => Ok(mechanism::recovery()),
        "rotate-begin" => Ok(vec![Action::StartLine, Action::BeginRotation]),
        "rotate-end" => Ok(vec![Action::EndRotation]),
        // `reset` acts on the whole document, and a batch changes only how the motor runs.
        _ => Ok(Vec::new()),
    }
}
