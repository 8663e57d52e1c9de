//! The four large atlases of 24x24 glyphs. They are compiled in, unless a WebAssembly build loads them when needed.

#[cfg(any(feature = "load-wide-glyphs", test))]
#[cfg_attr(not(feature = "load-wide-glyphs"), allow(unreachable_pub, reason = "only its test uses it"))]
mod supplied;

#[cfg(feature = "load-wide-glyphs")]
pub use supplied::{supply_atlas, take_wanted_atlases};

use crate::atlas::Atlas;

/// A large atlas. Each regional one holds only the glyphs that differ from the Simplified Chinese forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WideAtlas {
    Simplified,
    Japanese,
    Traditional,
    Korean,
}

impl WideAtlas {
    /// The atlas, which this build always has.
    #[cfg(not(all(feature = "load-wide-glyphs", target_arch = "wasm32")))]
    pub(crate) fn get(self) -> Option<&'static Atlas> {
        use crate::atlas::atlas;
        static ATLASES: [Atlas; 4] = [atlas!("24x24"), atlas!("24x24-jp"), atlas!("24x24-tc"), atlas!("24x24-kr")];
        Some(&ATLASES[self as usize])
    }

    /// The atlas, if it has been supplied. If it has not, it is noted as wanted.
    #[cfg(all(feature = "load-wide-glyphs", target_arch = "wasm32"))]
    pub(crate) fn get(self) -> Option<&'static Atlas> {
        supplied::get(self)
    }

    /// The glyph of `c`, if the atlas is at hand and has one.
    pub(crate) fn find(self, c: char) -> Option<&'static [u8]> {
        self.get()?.find(c)
    }
}
