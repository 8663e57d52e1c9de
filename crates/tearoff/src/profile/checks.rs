//! The checks that make a profile's values safe to print with.

use std::fmt::Display;
use std::ops::RangeInclusive;

use tearoff_glyphs::InternationalSet;

use super::error::ProfileError;
use super::keys::{Font, Keys, Number};

impl Keys {
    pub(super) fn check(&self) -> Result<(), ProfileError> {
        self.check_figures()?;
        self.check_name()?;
        self.check_characters()
    }

    fn check_figures(&self) -> Result<(), ProfileError> {
        within("width", self.width, 96..=2048)?;
        within("paper-mm", self.paper_mm, 20..=260)?;
        within("dpi", self.dpi.x, 100..=600)?;
        within("dpi", self.dpi.y, 100..=600)?;
        within("motion-units", self.motion_units.x, 30..=1200)?;
        within("motion-units", self.motion_units.y, 30..=1200)?;
        within("line-spacing", self.line_spacing, 0..=255)?;
        within("max-page-length", self.max_page_length, 24..=16384)?;
        within("page-length", self.page_length, 24..=self.max_page_length)?;
        within("cutter-gap", self.cutter_gap, 0..=1000)?;
        within("mark-pitch", self.mark_pitch, 24..=16384)?;
        within("bar-width", self.bar_width, 2..=6)?;
        for wide in self.wide_bars {
            within("wide-bars", wide, 3..=32)?;
        }
        within("nv-capacity", self.nv_capacity, 0..=16 << 20)?;
        within("download-capacity", self.download_capacity, 0..=16 << 20)?;
        for trigger in &self.top_logo_triggers {
            if !matches!(trigger, 48 | 64..=67) {
                return Err(ProfileError(format!("`top-logo-triggers` has {trigger}, but takes only 48 and 64 to 67")));
            }
        }
        within("macro-capacity", self.macro_capacity, 0..=1 << 16)
    }

    fn check_name(&self) -> Result<(), ProfileError> {
        let name = &self.name;
        let is_allowed = |character: char| character.is_alphanumeric() || "-_.+".contains(character);
        if name.is_empty() || !name.chars().all(is_allowed) {
            let message = format!("`name` is {name:?}, but names files, so use letters, digits and hyphens");
            return Err(ProfileError(message));
        }
        Ok(())
    }

    fn check_characters(&self) -> Result<(), ProfileError> {
        if !matches!(self.fonts.first(), Some(Font::Face(_))) {
            let message = "`fonts` must begin with Font A, for instance [\"12x24\", \"9x17\"]";
            return Err(ProfileError(message.to_owned()));
        }
        let default_font = self.default_font;
        if !matches!(self.fonts.get(usize::from(default_font)), Some(Font::Face(_))) {
            let message =
                format!("`default-font` is {default_font}, but must be the place of a size in `fonts`, from 0");
            return Err(ProfileError(message));
        }
        if !self.code_pages.contains_key(&Number(self.code_page)) {
            let pages = self.code_page_numbers();
            return Err(ProfileError(format!("`code-page` is {}, but `code-pages` has only {pages}", self.code_page)));
        }
        if self.international_set_numbered(self.international_set).is_none() {
            let number = self.international_set;
            return Err(ProfileError(format!("`international-set` is {number}, but `ESC R` has no such set")));
        }
        for &set in self.international_sets.values() {
            if InternationalSet::numbered(set).is_none() {
                return Err(ProfileError(format!("`international-sets` names set {set}, which Epson does not number")));
            }
        }
        Ok(())
    }
}

fn within<T: PartialOrd + Display>(key: &str, value: T, range: RangeInclusive<T>) -> Result<(), ProfileError> {
    if range.contains(&value) {
        return Ok(());
    }
    Err(ProfileError(format!("`{key}` is {value}, but must be from {} to {}", range.start(), range.end())))
}
