//! Makes the settings in NV memory take effect, as the printer does whenever it starts.

use super::Machine;
use super::customized_values::CustomizedValues;
use super::user_page::UserPage;
use crate::layout::Reductions;
use crate::limits::cost;
use crate::profile::keys::setup_value::{BAR_HEIGHT_REDUCTION, BLANK_LINE_REDUCTION, LINE_SPACING_REDUCTION};

/// The work of making a profile anew, in nanoseconds.
const NEW_PROFILE_COST: i64 = 1_000_000;

impl Machine {
    /// The parts take up a changed profile when they are next initialized, which the caller does.
    pub(super) fn read_settings(&mut self) {
        self.tables.user_page = UserPage::stored(self.memory.nv());
        let values = CustomizedValues::stored(&self.setup.model, self.memory.nv());
        self.journal.charge((self.tables.user_page.count() + values.0.len()) as i64 * cost::RECORD);
        if values == self.setup.values {
            return;
        }

        self.journal.charge(NEW_PROFILE_COST);
        // Each change was checked alone. Only a user's profile can have some that do not fit together.
        self.profile = self.setup.model.customized(&values.0).unwrap_or_else(|_| self.setup.model.clone());
        self.status.set_profile(&self.profile);
        let reductions = Reductions {
            line_spacing: values.get(LINE_SPACING_REDUCTION),
            blank_lines: values.get(BLANK_LINE_REDUCTION),
        };
        self.layout.customize(&self.profile, reductions);
        self.bar_codes.set_height_reduction(values.get(BAR_HEIGHT_REDUCTION) as u8);
        self.setup.values = values;
        self.change_paper_if_unused();
    }

    /// A picture has one width, so paper of a new width is put in only while none of the old has been used.
    pub(super) fn change_paper_if_unused(&mut self) {
        if self.paper_profile.width() == self.profile.width() {
            return;
        }
        let paper = &self.layout.paper;
        if paper.fed() == 0 && !paper.has_been_cut() && !paper.has_ink() {
            self.layout.change_paper();
            self.paper_profile = self.profile.clone();
            self.journal.report.width = self.profile.width();
        }
    }
}
