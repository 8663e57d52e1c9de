//! Large atlases that the caller loads, so that a web page downloads them only for receipts that need them.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use super::LargeAtlas;
use crate::Face;
use crate::atlas::Atlas;

struct Slot {
    /// The file's name in `atlases/`.
    name: &'static str,
    /// The face whose glyphs it holds.
    face: Face,
    atlas: OnceLock<Atlas>,
    is_wanted: AtomicBool,
}

impl Slot {
    const fn new(name: &'static str, face: Face) -> Self {
        Self { name, face, atlas: OnceLock::new(), is_wanted: AtomicBool::new(false) }
    }
}

/// In the order of [`LargeAtlas`].
static SLOTS: [Slot; 10] = [
    Slot::new("24x24.bin", Face::F24x24),
    Slot::new("24x24-jp.bin", Face::F24x24),
    Slot::new("24x24-tc.bin", Face::F24x24),
    Slot::new("24x24-kr.bin", Face::F24x24),
    Slot::new("9x17.bin", Face::F9x17),
    Slot::new("9x24.bin", Face::F9x24),
    Slot::new("8x16.bin", Face::F8x16),
    Slot::new("10x24.bin", Face::F10x24),
    Slot::new("12x18.bin", Face::F12x18),
    Slot::new("10x18.bin", Face::F10x18),
];

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "other targets have the atlases compiled in"))]
pub(super) fn get(which: LargeAtlas) -> Option<&'static Atlas> {
    let slot = &SLOTS[which as usize];
    let atlas = slot.atlas.get();
    if atlas.is_none() {
        slot.is_wanted.store(true, Ordering::Relaxed);
    }
    atlas
}

/// The files of `atlases/` that lookups have missed since the last call. Supply them, and print again.
///
/// It is always empty on targets other than WebAssembly, which have every atlas compiled in.
pub fn take_wanted_atlases() -> Vec<&'static str> {
    let mut names = Vec::new();
    for slot in &SLOTS {
        if slot.is_wanted.swap(false, Ordering::Relaxed) {
            names.push(slot.name);
        }
    }
    names
}

/// Takes the contents of a file that [`take_wanted_atlases`] named, and keeps them until the program ends.
pub fn supply_atlas(name: &str, file: Vec<u8>) -> Result<(), String> {
    let Some(slot) = SLOTS.iter().find(|slot| slot.name == name) else {
        return Err(format!("there is no glyph file called {name:?}"));
    };
    let glyph_size = slot.face.stride() * slot.face.height() as usize;
    if !Atlas::is_whole(&file, glyph_size) {
        return Err(format!("the {} bytes given for {name} are not that glyph file; load it again", file.len()));
    }
    slot.atlas.get_or_init(|| Atlas::new(file.leak()));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_atlas_is_wanted_until_it_is_supplied() {
        assert!(get(LargeAtlas::Korean).is_none());
        assert_eq!(take_wanted_atlases(), ["24x24-kr.bin"]);
        assert!(take_wanted_atlases().is_empty());

        let file = include_bytes!("../../atlases/24x24-kr.bin");
        assert!(supply_atlas("24x24-kr.bin", file[..1000].to_vec()).is_err());
        assert!(supply_atlas("24x24-kr.bin", b"<html>Not found</html>".to_vec()).is_err());
        assert!(supply_atlas("12x24.bin", file.to_vec()).is_err());
        supply_atlas("24x24-kr.bin", file.to_vec()).unwrap();

        assert_eq!(get(LargeAtlas::Korean).unwrap().nth(7), LargeAtlas::Korean.get().unwrap().nth(7));
        assert!(take_wanted_atlases().is_empty());
    }

    #[test]
    fn each_slot_takes_its_own_file() {
        let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("atlases");
        // The other test needs the Korean slot empty.
        for slot in SLOTS.iter().filter(|slot| slot.name != "24x24-kr.bin") {
            supply_atlas(slot.name, std::fs::read(folder.join(slot.name)).unwrap()).unwrap();
        }
        assert_eq!(get(LargeAtlas::Narrow9x17).unwrap().find('A'), Face::F9x17.glyph('A'));
        assert_eq!(get(LargeAtlas::Narrow10x18).unwrap().find('A'), Face::F10x18.glyph('A'));
    }
}
