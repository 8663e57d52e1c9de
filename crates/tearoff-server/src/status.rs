//! The state of the printer, as the API and the viewer show it.

use serde::{Serialize, Serializer};
use tearoff::{Condition, Printer};

/// The conditions that hold. It serializes as an object with a boolean for every condition.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Conditions(Vec<Condition>);

/// Whether the printer has stopped, and where. While it has not, the other fields are empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct BusyState {
    pub(crate) is_busy: bool,
    /// The bytes that wait to be printed.
    pub(crate) held_bytes: usize,
    /// The end of the text of the job in which it has stopped.
    pub(crate) text_so_far: String,
}

impl Conditions {
    pub(crate) fn of(printer: &Printer) -> Self {
        Self(Condition::ALL.iter().copied().filter(|condition| printer.is(*condition)).collect())
    }

    pub(crate) fn has(&self, condition: Condition) -> bool {
        self.0.contains(&condition)
    }
}

impl Serialize for Conditions {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let entries = Condition::ALL.iter().map(|condition| (condition.name(), self.has(*condition)));
        serializer.collect_map(entries)
    }
}
