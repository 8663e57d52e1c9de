//! What the parser needs of a profile: the commands that the model knows, their ranges, and how it frames them.

use tearoff_escpos::{Command, Context, Dialect, DialectError, Habits, parse};

use super::Profile;
use super::error::ProfileError;
use super::keys::Keys;

impl Profile {
    /// Whether this model carries out the command made of these bytes, so that help may advise it.
    pub(crate) fn obeys(&self, command: &[u8]) -> bool {
        let Ok(frame) = parse(command, &Context::at_power_on(self.dialect())) else { return false };
        !matches!(frame.command, Command::Fault(_)) && !self.keys().ignores.holds(frame.name)
    }
}

impl Keys {
    pub(super) fn dialect(&self) -> Result<Dialect, ProfileError> {
        let mut dialect = Dialect::new(self.habits());
        let lists = [
            ("ignores", &self.ignores),
            ("standard-mode-only", &self.standard_mode_only),
            ("ends-macro", &self.ends_macro),
            ("clears-macro", &self.clears_macro),
            ("deaf-during", &self.deaf_during),
        ];
        // The dialect knows nothing yet, so removing these only checks their names.
        for (key, list) in lists {
            for name in &list.0 {
                dialect.set_known(name, false).map_err(|error| in_key(key, error))?;
            }
        }
        for entry in &self.commands {
            let name = entry.strip_prefix(['+', '-']).unwrap_or(entry);
            let is_known = !entry.starts_with('-');
            dialect.set_known(name, is_known).map_err(|error| in_key("commands", error))?;
        }
        for (parameter, ranges) in &self.ranges {
            dialect.narrow(parameter, ranges).map_err(|error| in_key("ranges", error))?;
        }
        Ok(dialect)
    }

    fn habits(&self) -> Habits {
        let quirks = &self.quirks;
        Habits {
            skips_unknown_blocks: quirks.skips_unknown_blocks,
            pdf417_at_75: quirks.pdf417_at_75,
            drops_bad_code_128: quirks.drops_bad_code_128,
            refuses_odd_itf: quirks.refuses_odd_itf,
            plain_code_128: quirks.plain_code_128,
            prints_at_last_digit: quirks.prints_at_last_digit,
            limits_bar_code_data: quirks.limits_bar_code_data,
            spills_image_mode: quirks.spills_image_mode,
            takes_special_fonts: quirks.takes_special_fonts,
            bare_esc_so: quirks.bare_esc_so,
            bare_esc_u: quirks.bare_esc_u,
            fs_c_selects_encoding: quirks.fs_c_selects_encoding,
            skips_descending_tabs: quirks.skips_descending_tabs,
            max_tabs: quirks.max_tabs.into(),
            spills_nv_images_in_page: quirks.spills_nv_images_in_page,
            initialize_selects: quirks.initialize_selects,
            nine_pin_characters: quirks.impact_head,
            nv_capacity: self.nv_capacity,
        }
    }
}

fn in_key(key: &str, error: DialectError) -> ProfileError {
    ProfileError(format!("in `{key}`: {error}"))
}
