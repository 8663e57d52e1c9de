//! The customized values of `GS ( E`: their defaults, their ranges, and those that the printer started with.

use std::collections::BTreeMap;

use tearoff_escpos::command::Key;

use crate::journal::Journal;
use crate::profile::keys::Number;
use crate::profile::keys::setup_value::{self, BEEPS_ON_ERROR, CODE_PAGE, HAS_BUZZER, INTERNATIONAL_SET};
use crate::{EventKind, NvMemory, Profile};

/// The function that sets them, under which NV memory files them.
const FUNCTION: u8 = 5;

/// A value for each number in the model's `setup-values`.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct CustomizedValues(pub(super) BTreeMap<u8, u16>);

impl CustomizedValues {
    pub(super) fn defaults(model: &Profile) -> Self {
        let keys = model.keys();
        let mut values = BTreeMap::new();
        for (&Number(number), &listed) in &keys.setup_values {
            let default = match number {
                CODE_PAGE => keys.code_page.into(),
                INTERNATIONAL_SET => keys.international_set.into(),
                _ => listed,
            };
            values.insert(number, default);
        }
        Self(values)
    }

    /// Another model may have written the memory, so a value that this one would refuse counts as not set.
    pub(super) fn stored(model: &Profile, nv: &NvMemory) -> Self {
        let mut values = Self::defaults(model);
        for (&number, value) in &mut values.0 {
            if let Some(digits) = nv.settings.get(&key(number))
                && let Ok(stored) = String::from_utf8_lossy(digits).parse()
                && is_allowed(number, stored, model)
            {
                *value = stored;
            }
        }
        values
    }

    /// A value that the model lacks is 0, which switches its feature off.
    pub(super) fn get(&self, number: u8) -> u16 {
        self.0.get(&number).copied().unwrap_or(0)
    }

    pub(super) fn is_on(&self, number: u8) -> bool {
        self.get(number) == 1
    }

    /// Sounds the external buzzer. `pattern_number` is the value that holds the pattern for this occasion.
    pub(super) fn beep(&self, pattern_number: u8, journal: &mut Journal) {
        if self.get(pattern_number) != 0 {
            self.beep_times(self.get(pattern_number + 1), journal);
        }
    }

    pub(super) fn beep_for_error(&self, journal: &mut Journal) {
        self.beep_times(self.get(BEEPS_ON_ERROR), journal);
    }

    /// No source gives the length of a pattern, so the event has none.
    fn beep_times(&self, count: u16, journal: &mut Journal) {
        if self.is_on(HAS_BUZZER) && count > 0 {
            journal.event(EventKind::Beep { times: u8::try_from(count).unwrap_or(u8::MAX), on_ms: 0 });
        }
    }
}

/// Where NV memory keeps a value.
pub(super) fn key(number: u8) -> Key {
    [FUNCTION, number]
}

/// Whether a model takes a value. It takes any for a number that changes nothing in it.
pub(super) fn is_allowed(number: u8, value: u16, model: &Profile) -> bool {
    const MOST_REDUCTION: u16 = 3;

    let keys = model.keys();
    let Some(&default) = keys.setup_values.get(&Number(number)) else { return true };
    let described = model.described_setup_values(number);
    if !described.is_empty() {
        return value == default || described.contains(&value);
    }
    match number {
        CODE_PAGE => u8::try_from(value).is_ok_and(|page| keys.code_pages.contains_key(&Number(page))),
        INTERNATIONAL_SET => u8::try_from(value).is_ok_and(|set| keys.international_set_numbered(set).is_some()),
        setup_value::CUTS_WHEN_COVER_SHUTS..=setup_value::TRIMS_BOTTOM_MARGIN => value <= 1,
        setup_value::LINE_SPACING_REDUCTION..=setup_value::BAR_HEIGHT_REDUCTION => value <= MOST_REDUCTION,
        setup_value::FONT_A | setup_value::FONT_B | HAS_BUZZER => value <= 1,
        _ => true,
    }
}
