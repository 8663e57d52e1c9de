//! The ways in which a command names an image in memory, and what to say when it is not there.

use tearoff_escpos::command::{Key, Store};
use tearoff_raster::Bitmap;

use super::memory::{Memory, describe_graphics};
use crate::journal::{Journal, say};
use crate::{Profile, Rule};

const NV_HINT: &str = "if the printer already holds it, give tearoff that memory with --nv FILE";

#[derive(Clone, Copy)]
pub(super) enum StoredImage {
    /// The one image that `GS *` defines.
    Downloaded,
    /// An image of `FS q`, by its number.
    Nv(u8),
    /// Graphics of `GS ( L`.
    Keyed(Store, Key),
}

impl StoredImage {
    /// The image's dots. If it is not stored, that is reported.
    pub(super) fn find_or_warn<'a>(
        self,
        memory: &'a Memory,
        profile: &Profile,
        journal: &mut Journal,
    ) -> Option<&'a Bitmap> {
        let dots = match self {
            Self::Downloaded => memory.downloaded_image(),
            Self::Nv(number) => memory.nv_image(number, profile),
            Self::Keyed(store, key) => memory.graphics(store).get(&key),
        };
        if dots.is_none() {
            warn_undefined(&self.description(), &self.defining_command(), journal);
        }
        dots
    }

    fn description(self) -> String {
        match self {
            Self::Downloaded => "the downloaded image".to_owned(),
            Self::Nv(number) => format!("NV image {number}"),
            Self::Keyed(store, key) => describe_graphics(store, key),
        }
    }

    fn defining_command(self) -> String {
        match self {
            Self::Downloaded => "GS * (1D 2A), after any ESC @ or ESC &".to_owned(),
            Self::Nv(_) => format!("FS q (1C 71); {NV_HINT}"),
            Self::Keyed(..) => format!("GS ( L function 67 or 83; {NV_HINT}"),
        }
    }
}

pub(super) fn warn_undefined(image: &str, defining_command: &str, journal: &mut Journal) {
    journal.warn(
        Rule::UndefinedImage,
        say!("{image} is printed but not stored, so nothing appears"; "define it first with {defining_command}"),
    );
}
