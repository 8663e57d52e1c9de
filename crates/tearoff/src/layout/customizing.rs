//! What user setup changes in the layout: the model's figures, the paper, and feeds that are shortened to save it.

use super::Layout;
use super::paper::Paper;
use crate::Profile;

/// How many quarters are taken off each kind of feed, from 0 to 3.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reductions {
    pub(crate) line_spacing: u16,
    pub(crate) blank_lines: u16,
}

impl Layout {
    pub(crate) fn customize(&mut self, profile: &Profile, reductions: Reductions) {
        self.profile = profile.clone();
        self.reductions = reductions;
    }

    /// Puts in fresh paper of the profile's width.
    pub(crate) fn change_paper(&mut self) {
        self.paper = Paper::new(&self.profile);
    }
}
