//! What the operator does to a printer while it prints, as users write it.

use std::str::FromStr;

use tearoff::Condition;

/// A condition set or cleared just before a byte, written `[no-]NAME[@OFFSET]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// What changes.
    pub condition: Condition,
    /// Whether it then holds.
    pub on: bool,
    /// The byte that it comes before.
    pub offset: usize,
}

impl FromStr for Change {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (state, offset) = text.split_once('@').unwrap_or((text, "0"));
        let offset = parse_offset(offset).ok_or("the offset after @ must be a number of bytes, as in paper-out@120")?;
        let name = state.strip_prefix("no-").unwrap_or(state);
        let Some(condition) = Condition::named(name) else {
            let names: Vec<&str> = Condition::ALL.iter().map(|condition| condition.name()).collect();
            return Err(format!("the conditions are {}", names.join(", ")));
        };
        Ok(Self { condition, on: !state.starts_with("no-"), offset })
    }
}

fn parse_offset(text: &str) -> Option<usize> {
    match text.strip_prefix("0x") {
        Some(hex) => usize::from_str_radix(hex, 16).ok(),
        None => text.parse().ok(),
    }
}
