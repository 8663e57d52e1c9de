//! What still waits in the line buffer or the page: prints it, or reports that it is lost.

use tearoff_escpos::command::Page as Command;

use super::Layout;
use crate::Rule;
use crate::journal::{Journal, excerpt, say};

impl Layout {
    /// Prints what still waits in the line buffer or the page.
    pub(crate) fn flush(&mut self, journal: &mut Journal) {
        if self.has_unprinted_page() {
            self.page(Command::PrintAndEnd, journal);
        } else if self.has_text_pending() {
            self.line_feed(journal);
        }
    }

    /// The offset of the first thing that waits in the line buffer.
    pub(crate) fn pending_since(&self) -> Option<usize> {
        if self.has_text_pending() { Some(self.line.span().offset) } else { None }
    }

    /// Reports a line or page that holds something and will never be printed. `fate` says why.
    pub(crate) fn warn_unprinted(&self, fate: &str, journal: &mut Journal) {
        if let Some(page) = &self.page {
            if self.has_unprinted_page() {
                journal.warn_at(
                    Rule::UnprintedData,
                    page.opened,
                    say!("the page that starts here is never printed: {fate}"; "print it with FF (0C)"),
                );
            }
        } else if self.line.has_content() {
            journal.warn_at(
                Rule::UnprintedData,
                self.line.span(),
                say!("{} is never printed: {fate}", excerpt(&self.line.text());
                     "end the line with LF (0A); a printer prints a line only when it is ended or full"),
            );
        }
    }

    fn has_unprinted_page(&self) -> bool {
        let Some(page) = &self.page else { return false };
        page.has_unprinted_items() || self.line.has_content()
    }
}
