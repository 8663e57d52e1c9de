//! Which parts each kind of reset reaches. What a reset does to a part is in that part's file.
//!
//! From the weakest to the strongest, and with the same method names in every part:
//!
//! | Method | Caused by | What is lost |
//! |---|---|---|
//! | `discard` | `DLE DC4 8`, `DLE ENQ 2`, a limit | What waits to be printed |
//! | `initialize` | `ESC @` | What waits to be printed, and the settings |
//! | `reset` | A power cycle, a test print, leaving user setup mode | All but NV memory |

use tearoff_escpos::command::TestPrint;

use super::hex_dump::HexDump;
use super::reset_request::ResetRequest;
use super::{Machine, test_prints};

impl Machine {
    /// Empties the print buffer, and keeps the settings.
    pub(super) fn discard(&mut self) {
        self.discard_data();
        self.layout.discard();
    }

    /// As `discard`, but the page area is kept too.
    pub(super) fn discard_data(&mut self) {
        self.layout.discard_data();
        self.macros.stop();
        self.images.discard();
        self.partial_character.discard();
    }

    /// `ESC @`
    pub(super) fn initialize_on_request(&mut self) {
        self.warn_unprinted("ESC @ discards it");
        self.status.end_subscription();
        self.initialize();
    }

    /// Reports whatever waits in the print buffer. `fate` says why it will not be printed.
    pub(super) fn warn_unprinted(&mut self, fate: &str) {
        self.layout.warn_unprinted(fate, &mut self.journal);
        self.images.warn_unprinted(fate, &mut self.journal);
    }

    pub(super) fn initialize(&mut self) {
        self.line_is_widened = false;
        self.layout.initialize();
        self.status.initialize();
        self.style.initialize(&self.layout);
        self.tables.initialize(&self.profile);
        self.user_characters.initialize(&self.profile);
        self.images.initialize();
        self.bar_codes.initialize(&self.profile, &self.layout);
        self.symbols.initialize();
        self.memory.initialize(&self.profile);
        self.mechanism.initialize();
    }

    /// Returns to the state at power-on. Only NV memory is kept.
    pub(super) fn reset(&mut self) {
        self.discard();
        self.read_settings();
        self.initialize();
        self.user_characters.reset();
        self.memory.reset();
        self.macros.reset();
        self.logos.reset();
        self.counter.reset();
        self.setup.reset();
        self.status.reset();
        self.hex_dump = None;
        self.powered_off = false;
    }

    /// Carries out the reset that a part has asked for.
    pub(super) fn grant(&mut self, request: ResetRequest) {
        match request {
            ResetRequest::Nothing => {}
            ResetRequest::Characters => {
                self.user_characters.reset();
                self.memory.forget_downloaded_image();
                self.tables.reset_single_byte(&self.profile);
            }
            ResetRequest::Everything => self.reset(),
        }
    }

    /// Every test print starts with a reset.
    pub(super) fn reset_and_print_test(&mut self, test: TestPrint) {
        if test == TestPrint::RollingPattern && self.profile.quirks().lacks_rolling_pattern {
            return;
        }
        if !self.layout.is_at_rest(&mut self.journal, "no test is printed") {
            return;
        }
        self.reset();
        test_prints::print(test, &self.profile, &mut self.layout, &mut self.journal);
        if test == TestPrint::HexDump {
            self.hex_dump = Some(HexDump::default());
        } else {
            self.end_test_print();
        }
    }

    pub(super) fn end_test_print(&mut self) {
        self.mechanism.feed_and_cut(&self.profile, &mut self.layout, &mut self.journal);
        self.hex_dump = None;
    }
}
