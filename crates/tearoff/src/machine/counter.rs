//! The serial number counter: `GS C` and `GS c`.

use tearoff_escpos::command::Counter as Command;

pub(super) struct Counter {
    /// How many digits are printed. With 0, as many as the value has.
    digits: u8,
    padding: Padding,
    /// It counts from `first` to `last`, up or down, and then starts again.
    first: u16,
    last: u16,
    step: u16,
    /// How often each value is printed.
    repeat: u16,
    value: u16,
    /// How often the present value has been printed.
    uses: u16,
}

/// What fills the room when the value has fewer digits than are printed.
enum Padding {
    LeadingSpaces,
    LeadingZeros,
    TrailingSpaces,
}

impl Padding {
    fn numbered(number: u8) -> Self {
        match number {
            0 => Self::LeadingSpaces,
            1 => Self::LeadingZeros,
            _ => Self::TrailingSpaces,
        }
    }
}

impl Default for Counter {
    fn default() -> Self {
        Self {
            digits: 0,
            padding: Padding::LeadingSpaces,
            first: 1,
            last: u16::MAX,
            step: 1,
            repeat: 1,
            value: 1,
            uses: 0,
        }
    }
}

impl Counter {
    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }

    /// Gives the text to print, if any.
    pub(super) fn execute(&mut self, command: Command) -> Option<String> {
        match command {
            Command::Format { digits, padding } => {
                self.digits = digits;
                self.padding = Padding::numbered(padding);
                None
            }
            Command::Set { first, last, step, repeat, value } => {
                self.first = first.unwrap_or(self.first);
                self.last = last.unwrap_or(self.last);
                self.step = step.unwrap_or(self.step);
                self.repeat = repeat.unwrap_or(self.repeat);
                self.value = value.unwrap_or(self.value);
                self.uses = 0;
                None
            }
            Command::Print => Some(self.print()),
        }
    }

    fn print(&mut self) -> String {
        let is_counting = self.first != self.last && self.step != 0 && self.repeat != 0;
        if is_counting && !self.is_in_range(self.value) {
            self.value = self.first;
        }
        let text = self.text();
        self.uses = self.uses.saturating_add(1);
        if is_counting && self.uses >= self.repeat {
            self.value = self.next_value();
            self.uses = 0;
        }
        text
    }

    fn is_in_range(&self, value: u16) -> bool {
        let lowest = self.first.min(self.last);
        let highest = self.first.max(self.last);
        (lowest..=highest).contains(&value)
    }

    fn next_value(&self) -> u16 {
        let counts_up = self.first < self.last;
        let next = if counts_up { self.value.checked_add(self.step) } else { self.value.checked_sub(self.step) };
        match next {
            Some(next) if self.is_in_range(next) => next,
            _ => self.first,
        }
    }

    /// The value as it is printed. If it has too many digits, the last ones are kept.
    fn text(&self) -> String {
        let mut shown = u32::from(self.value);
        if self.digits > 0 {
            shown %= 10u32.pow(self.digits.into());
        }
        let width = usize::from(self.digits);
        match self.padding {
            Padding::LeadingSpaces => format!("{shown:>width$}"),
            Padding::LeadingZeros => format!("{shown:0width$}"),
            Padding::TrailingSpaces => format!("{shown:<width$}"),
        }
    }
}
