//! The large atlases other than Font A's. They are compiled in, unless a WebAssembly build loads them when needed.

#[cfg(any(feature = "load-large-atlases", test))]
#[cfg_attr(not(feature = "load-large-atlases"), allow(unreachable_pub, reason = "only its test uses it"))]
mod supplied;

#[cfg(feature = "load-large-atlases")]
pub use supplied::{supply_atlas, take_wanted_atlases};

use crate::atlas::Atlas;

/// A large atlas. Each regional one holds only the glyphs that differ from the Simplified Chinese forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LargeAtlas {
    Simplified,
    Japanese,
    Traditional,
    Korean,
    Narrow9x17,
    Narrow9x24,
    Narrow8x16,
    Narrow10x24,
    Narrow12x18,
    Narrow10x18,
}

impl LargeAtlas {
    /// The atlas, which this build always has.
    #[cfg(not(all(feature = "load-large-atlases", target_arch = "wasm32")))]
    pub(crate) fn get(self) -> Option<&'static Atlas> {
        use crate::atlas::atlas;
        static ATLASES: [Atlas; 10] = [
            atlas!("24x24"),
            atlas!("24x24-jp"),
            atlas!("24x24-tc"),
            atlas!("24x24-kr"),
            atlas!("9x17"),
            atlas!("9x24"),
            atlas!("8x16"),
            atlas!("10x24"),
            atlas!("12x18"),
            atlas!("10x18"),
        ];
        Some(&ATLASES[self as usize])
    }

    /// The atlas, if it has been supplied. If it has not, it is noted as wanted.
    #[cfg(all(feature = "load-large-atlases", target_arch = "wasm32"))]
    pub(crate) fn get(self) -> Option<&'static Atlas> {
        supplied::get(self)
    }

    /// The glyph of `c`, if the atlas is at hand and has one.
    pub(crate) fn find(self, c: char) -> Option<&'static [u8]> {
        self.get()?.find(c)
    }
}
