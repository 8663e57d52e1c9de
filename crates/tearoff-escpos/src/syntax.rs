//! The shape of a row of the command table, and the functions that write one.

mod prefix;

pub(crate) use prefix::Prefix;

use crate::fields::{Fields, Parsed};

/// Reads the bytes that follow a command's prefix, or a function's selector.
pub(crate) type Grammar = for<'a, 'c> fn(&'a [u8], Fields<'c>) -> Parsed<'a>;

/// A command that some printer knows.
#[derive(Debug)]
pub struct Syntax {
    /// As the manuals write it. A word in brackets tells apart commands that share their bytes.
    pub name: &'static str,
    /// What it does, as a phrase.
    pub meaning: &'static str,
    /// The functions of a counted block such as `GS ( k`; empty for any other command.
    pub functions: &'static [Function],
    /// The names of the values whose ranges a dialect may narrow, parted by spaces.
    pub parameters: &'static str,
    pub(crate) body: Body,
    prefix: Prefix,
}

/// What follows a command's prefix.
#[derive(Debug)]
pub(crate) enum Body {
    Plain(Grammar),
    /// A count, and then that many bytes.
    Block(Count),
}

/// The size of a block's count, which is sent with its low byte first.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Count {
    TwoBytes,
    FourBytes,
}

/// One function of a counted block.
#[derive(Debug)]
pub struct Function {
    /// Epson's number for it. `None` stands for all that no earlier function of the block selects.
    pub number: Option<u16>,
    /// What it does, as a phrase.
    pub meaning: &'static str,
    /// As [`Syntax::parameters`].
    pub parameters: &'static str,
    /// The block's payload opens with one of these.
    pub(crate) selectors: &'static [&'static [u8]],
    pub(crate) grammar: Grammar,
}

impl Syntax {
    /// The bytes that its name stands for.
    pub const fn prefix(&self) -> &[u8] {
        self.prefix.as_bytes()
    }

    /// The name, followed by the function's number if it has one.
    pub fn full_name(&self, function: Option<&Function>) -> String {
        match function.and_then(|function| function.number) {
            Some(number) => format!("{} {number}", self.name),
            None => self.name.to_owned(),
        }
    }

    /// The names of the parameters of one function, or else of the command itself.
    pub(crate) fn parameters_of(&self, function: Option<&Function>) -> &'static str {
        match function {
            Some(function) => function.parameters,
            None => self.parameters,
        }
    }

    const fn new(name: &'static str, meaning: &'static str, body: Body) -> Self {
        Self { name, meaning, functions: &[], parameters: "", body, prefix: Prefix::of(name) }
    }
}

/// A command whose grammar decides how long it is.
pub(crate) const fn command(
    name: &'static str,
    parameters: &'static str,
    meaning: &'static str,
    grammar: Grammar,
) -> Syntax {
    Syntax { parameters, ..Syntax::new(name, meaning, Body::Plain(grammar)) }
}

/// A block with a count of two bytes.
pub(crate) const fn block(name: &'static str, meaning: &'static str, functions: &'static [Function]) -> Syntax {
    Syntax { functions, ..Syntax::new(name, meaning, Body::Block(Count::TwoBytes)) }
}

/// A block with a count of four bytes.
pub(crate) const fn long_block(name: &'static str, meaning: &'static str, functions: &'static [Function]) -> Syntax {
    Syntax { functions, ..Syntax::new(name, meaning, Body::Block(Count::FourBytes)) }
}

/// The function of a block whose payload opens with one of the `selectors`.
pub(crate) const fn function(
    number: u16,
    selectors: &'static [&'static [u8]],
    parameters: &'static str,
    meaning: &'static str,
    grammar: Grammar,
) -> Function {
    Function { number: Some(number), meaning, parameters, selectors, grammar }
}

/// The function that takes whatever the block's other functions do not.
pub(crate) const fn otherwise(parameters: &'static str, meaning: &'static str, grammar: Grammar) -> Function {
    Function { number: None, meaning, parameters, selectors: &[b""], grammar }
}
