//! The settings that stay in force, and the commands that give them on this printer.

use super::output::accepts;
use super::{Mode, Translator};
use crate::action::{ESC, FS, GS, Setting, block};

impl Setting {
    /// The value that a document starts with.
    fn initial(self) -> u8 {
        match self {
            Self::Width | Self::Height | Self::Colour => 1,
            Self::BarWidth => 3,
            Self::BarHeight => 162,
            _ => 0,
        }
    }

    /// The attribute that gives it, unless the receipt is as good without it.
    fn attribute(self) -> Option<&'static str> {
        match self {
            Self::Font | Self::HriFont => Some("font"),
            Self::Width | Self::BarWidth => Some("width"),
            Self::Height | Self::BarHeight => Some("height"),
            Self::Reverse => Some("reverse"),
            Self::Underline => Some("ul"),
            Self::Emphasis => Some("em"),
            Self::Align => Some("align"),
            Self::Rotate => Some("rotate"),
            Self::HriPosition => Some("hri"),
            Self::Smooth | Self::Colour | Self::InternationalSet => None,
        }
    }
}

impl Translator<'_> {
    pub(super) fn setting(&self, setting: Setting) -> u8 {
        self.settings.get(&setting).copied().unwrap_or(setting.initial())
    }

    pub(super) fn set(&mut self, setting: Setting, value: u8) {
        let is_unchanged = self.setting(setting) == value;
        if matches!(setting, Setting::Align | Setting::Rotate) {
            if self.mode != Mode::Standard || (self.has_open_line && is_unchanged) {
                return;
            }
            if self.has_open_line {
                // The printer ignores this in the middle of a line, and that gives the finding.
                self.out.send_if_known(&self.commands_for(setting, value)[0]);
                return;
            }
        }
        if setting == Setting::Colour && is_unchanged {
            return;
        }
        let previous = self.setting(setting);
        self.settings.insert(setting, value);
        if self.send_setting(setting) {
            return;
        }
        self.settings.insert(setting, previous);
        if !is_unchanged && let Some(attribute) = setting.attribute() {
            self.out.lose_as_unsupported(&format!("prints without its `{attribute}`"));
        }
    }

    /// Sends the value that a setting has, and says whether the printer has a command for it.
    pub(super) fn send_setting(&mut self, setting: Setting) -> bool {
        let commands = self.commands_for(setting, self.setting(setting));
        let Some(command) = commands.iter().find(|command| accepts(self.profile, command)) else { return false };
        self.out.push(command);
        if self.is_in_multibyte_mode() && matches!(setting, Setting::Underline | Setting::Width | Setting::Height) {
            self.send_multibyte_style();
        }
        true
    }

    /// Multibyte characters have an underline of their own, and also a size of their own on a printer without `GS !`.
    pub(super) fn send_multibyte_style(&mut self) {
        const DOUBLE_WIDTH: u8 = 0x04;
        const DOUBLE_HEIGHT: u8 = 0x08;
        if !accepts(self.profile, &[GS, b'!', 0]) {
            let wide = (self.setting(Setting::Width) - 1).min(1) * DOUBLE_WIDTH;
            let tall = (self.setting(Setting::Height) - 1).min(1) * DOUBLE_HEIGHT;
            self.out.send_if_known(&[FS, b'!', wide | tall]);
        }
        if self.settings.contains_key(&Setting::Underline) {
            self.out.send_if_known(&[FS, b'-', self.setting(Setting::Underline)]);
        }
    }

    /// The commands that could give a setting, with the best one first.
    fn commands_for(&self, setting: Setting, value: u8) -> Vec<Vec<u8>> {
        let [introducer, letter] = match setting {
            Setting::Width | Setting::Height => return self.size_commands(),
            Setting::Colour => return colour_commands(value),
            Setting::Font => return self.font_commands(value),
            Setting::Smooth => [GS, b'b'],
            Setting::Reverse => [GS, b'B'],
            Setting::Underline => [ESC, b'-'],
            Setting::Emphasis => [ESC, b'E'],
            Setting::Align => [ESC, b'a'],
            Setting::Rotate => [ESC, b'{'],
            Setting::InternationalSet => [ESC, b'R'],
            Setting::HriPosition => [GS, b'H'],
            Setting::HriFont => [GS, b'f'],
            Setting::BarWidth => [GS, b'w'],
            Setting::BarHeight => [GS, b'h'],
        };
        vec![vec![introducer, letter, value]]
    }

    fn size_commands(&self) -> Vec<Vec<u8>> {
        let extra_width = self.setting(Setting::Width) - 1;
        let extra_height = self.setting(Setting::Height) - 1;
        let mut commands = vec![vec![GS, b'!', extra_width << 4 | extra_height]];
        commands.extend(self.print_mode_command());
        commands
    }

    fn font_commands(&self, font: u8) -> Vec<Vec<u8>> {
        let mut commands = vec![vec![ESC, b'M', font]];
        commands.extend(self.print_mode_command());
        commands
    }

    /// `ESC !` gives five settings at once, one bit each. `None` if one of them needs more than a bit.
    fn print_mode_command(&self) -> Option<Vec<u8>> {
        const BITS: [(Setting, u8); 5] = [
            (Setting::Font, 0x01),
            (Setting::Emphasis, 0x08),
            (Setting::Height, 0x10),
            (Setting::Width, 0x20),
            (Setting::Underline, 0x80),
        ];
        let mut mode = 0;
        for (setting, bit) in BITS {
            match self.setting(setting) - setting.initial() {
                0 => {}
                1 => mode |= bit,
                _ => return None,
            }
        }
        Some(vec![ESC, b'!', mode])
    }
}

fn colour_commands(colour: u8) -> Vec<Vec<u8>> {
    let by_effect = block(GS, b'N', &[b'0', b'0' + colour]);
    match colour {
        1 | 2 => vec![vec![ESC, b'r', colour - 1], by_effect],
        _ => vec![by_effect],
    }
}
