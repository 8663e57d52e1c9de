//! The attributes and the content of one element. Whatever nobody asks for is a fault.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use roxmltree::Node;
use tearoff_escpos::text_input::safe_excerpt;

use crate::SchemaError;
use crate::xml::{fault, tag};

/// The value of an attribute that may be left out.
pub(super) type Optional<T> = Result<Option<T>, SchemaError>;

const FLAGS: [(&str, bool); 4] = [("true", true), ("false", false), ("1", true), ("0", false)];

pub(super) struct Element<'a, 'text> {
    node: Node<'a, 'text>,
    known_attributes: Vec<&'static str>,
    takes_content: bool,
}

impl<'a, 'text> Element<'a, 'text> {
    pub(super) fn new(node: Node<'a, 'text>) -> Self {
        Self { node, known_attributes: Vec::new(), takes_content: false }
    }

    pub(super) fn name(&self) -> &'a str {
        self.node.tag_name().name()
    }

    /// The element as a finding names it. Call this only after its `type` has been checked.
    pub(super) fn label(&self) -> String {
        match self.node.attribute("type") {
            Some(kind) => format!("<{} type=\"{}\">", self.name(), kind.trim()),
            None => tag(self.node),
        }
    }

    /// The error for a complaint that follows the element's name.
    pub(super) fn fault(&self, complaint: impl Display) -> SchemaError {
        fault(self.node, format!("{} {complaint}", tag(self.node)))
    }

    pub(super) fn word(&mut self, name: &'static str) -> Option<&'a str> {
        if !self.known_attributes.contains(&name) {
            self.known_attributes.push(name);
        }
        Some(self.node.attribute(name)?.trim())
    }

    pub(super) fn choice<T: Copy>(&mut self, name: &'static str, choices: &[(&str, T)]) -> Optional<T> {
        let Some(word) = self.word(name) else { return Ok(None) };
        if let Some((_, value)) = choices.iter().find(|(known, _)| *known == word) {
            return Ok(Some(*value));
        }
        let words: Vec<&str> = choices.iter().map(|(known, _)| *known).collect();
        Err(self.bad_value(name, word, format!("one of {}", words.join(", "))))
    }

    pub(super) fn flag(&mut self, name: &'static str) -> Optional<bool> {
        self.choice(name, &FLAGS)
    }

    pub(super) fn number<T>(&mut self, name: &'static str, range: RangeInclusive<T>) -> Optional<T>
    where
        T: FromStr + PartialOrd + Display,
    {
        let Some(word) = self.word(name) else { return Ok(None) };
        match word.parse() {
            Ok(number) if range.contains(&number) => Ok(Some(number)),
            _ => Err(self.bad_value(name, word, format!("a whole number from {} to {}", range.start(), range.end()))),
        }
    }

    pub(super) fn required_number<T>(&mut self, name: &'static str, range: RangeInclusive<T>) -> Result<T, SchemaError>
    where
        T: FromStr + PartialOrd + Display,
    {
        self.number(name, range)?.ok_or_else(|| self.missing(name))
    }

    pub(super) fn required_choice<T: Copy>(&mut self, name: &'static str, of: &[(&str, T)]) -> Result<T, SchemaError> {
        self.choice(name, of)?.ok_or_else(|| self.missing(name))
    }

    /// A distance in dots that must be given.
    pub(super) fn dots(&mut self, name: &'static str) -> Result<u16, SchemaError> {
        self.required_number(name, 0..=u16::MAX)
    }

    /// The text between the tags, as it is.
    pub(super) fn content(&mut self) -> String {
        self.takes_content = true;
        self.texts().collect()
    }

    /// Refuses the attributes and the content that have not been asked for.
    pub(super) fn finish(&self) -> Result<(), SchemaError> {
        self.refuse_other_attributes()?;
        if let Some(child) = self.node.first_element_child() {
            let outer = tag(self.node);
            return Err(fault(child, format!("{} is not allowed inside {outer}; close {outer} first", tag(child))));
        }
        if !self.takes_content && self.texts().any(|text| !text.trim().is_empty()) {
            return Err(self.fault("takes no text; put the text in <text>"));
        }
        Ok(())
    }

    /// Attributes with a prefix, such as `xsi:schemaLocation`, are not ours to judge.
    pub(super) fn refuse_other_attributes(&self) -> Result<(), SchemaError> {
        for attribute in self.node.attributes() {
            if attribute.namespace().is_some() || self.known_attributes.contains(&attribute.name()) {
                continue;
            }
            let name = safe_excerpt(attribute.name());
            let known = if self.known_attributes.is_empty() { "none".into() } else { self.known_attributes.join(", ") };
            return Err(self.fault(format_args!("has no attribute `{name}`; it has {known}")));
        }
        Ok(())
    }

    fn texts(&self) -> impl Iterator<Item = &'a str> {
        self.node.children().filter(Node::is_text).filter_map(|node| node.text())
    }

    fn missing(&self, name: &str) -> SchemaError {
        self.fault(format_args!("needs the attribute `{name}`"))
    }

    fn bad_value(&self, name: &str, word: &str, allowed: String) -> SchemaError {
        self.fault(format_args!("has {name}=\"{}\", which must be {allowed}", safe_excerpt(word)))
    }
}
