//! The error for a name that is not one of a fixed set.

/// A text that names no [`Rule`](crate::Rule) or [`Condition`](crate::Condition). The message lists the right names.
///
/// ```
/// let error = "paper-gone".parse::<tearoff::Condition>().unwrap_err();
/// assert!(error.to_string().starts_with("there is no condition \"paper-gone\"; use one of cover-open, "));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no {kind} {given:?}; use one of {}", known.join(", "))]
pub struct UnknownName {
    kind: &'static str,
    given: String,
    known: Vec<&'static str>,
}

impl UnknownName {
    pub(crate) fn new(kind: &'static str, given: &str, known: impl Iterator<Item = &'static str>) -> Self {
        Self { kind, given: given.to_owned(), known: known.collect() }
    }
}
