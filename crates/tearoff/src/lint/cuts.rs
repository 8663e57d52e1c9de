//! The words for a cut that falls above the last printed row.

use crate::journal::{Journal, say};
use crate::{Profile, Rule};

const FEED_AND_CUT: &[u8] = b"\x1dVB\0";

/// `lost` is how far the ink reaches below the cut, and `line_spacing` is the one in force. Both are in dots.
pub(crate) fn cut_through_content(lost: i32, line_spacing: i32, profile: &Profile, journal: &mut Journal) {
    journal.warn(
        Rule::CutThroughContent,
        say!("the cut falls {lost} dots above the last printed row, which stays in the printer for the next receipt";
             "the blade is {} dots above the head: {}", profile.keys().cutter_gap, remedy(lost, line_spacing, profile)),
    );
}

fn remedy(lost: i32, line_spacing: i32, profile: &Profile) -> String {
    let feed = if line_spacing > 0 {
        feed_lines(lost, line_spacing)
    } else {
        format!("restore the line spacing with ESC 2 and {}", feed_lines(lost, profile.keys().line_spacing.max(1)))
    };
    if profile.obeys(FEED_AND_CUT) && !profile.quirks().ignores_feeding_cut {
        format!("cut with GS V 66 0 (1D 56 42 00), which feeds first, or {feed}")
    } else {
        feed
    }
}

fn feed_lines(dots: i32, line_spacing: i32) -> String {
    match (dots + line_spacing - 1) / line_spacing {
        1 => "feed 1 more line before the cut".to_owned(),
        lines => format!("feed {lines} more lines before the cut"),
    }
}
