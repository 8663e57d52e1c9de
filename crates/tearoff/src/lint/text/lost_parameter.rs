//! Notes a parameter of 3F, which is what an encoder makes of a byte above 127 when commands pass through it as text.
//!
//! 63 is also a fair value. So it is mentioned only where the text shows that an encoder has put question marks.

use tearoff_escpos::{Frame, Name};

const ESC: u8 = 0x1B;
const GS: u8 = 0x1D;

#[derive(Default)]
pub(super) struct LostParameter {
    first: Option<Name>,
    /// A parameter above 127 has come through, so commands do not pass through the encoder.
    is_refuted: bool,
}

impl LostParameter {
    pub(super) fn watch(&mut self, frame: &Frame) {
        // These are the parameters that are often above 127.
        let ([ESC, b'$' | b'\\', value, _]
        | [GS, b'L' | b'W' | b'$' | b'\\', value, _]
        | [ESC, b'!' | b'3' | b'J', value]
        | [GS, b'h', value]
        | [ESC, b'p', _, _, value]
        | [GS, b'V', _, value]) = *frame.bytes
        else {
            return;
        };
        if value == b'?' {
            self.first.get_or_insert(frame.name);
        }
        self.is_refuted |= !value.is_ascii();
    }

    /// The first command that may have lost a parameter.
    pub(super) fn suspect(&self) -> Option<Name> {
        if self.is_refuted { None } else { self.first }
    }
}
