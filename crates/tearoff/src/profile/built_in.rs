//! The profiles that come with tearoff, and finding one by its name.

mod other_names;

use super::error::{ProfileError, simplified};

/// The name of the profile that every other one starts from.
pub(super) const BASE: &str = "generic-80";

/// A file of `profiles/`.
pub(super) struct BuiltIn {
    pub(super) name: &'static str,
    aliases: &'static [&'static str],
    pub(super) text: &'static str,
}

/// Every file, in the order of their names. build.rs writes this list.
pub(super) const ALL: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/profiles.rs"));

impl BuiltIn {
    fn names(&self) -> impl Iterator<Item = &'static str> {
        self.aliases.iter().copied().chain([self.name])
    }
}

/// The profile with this name or alias, in any letter case and with any punctuation, alone or among other words.
pub(super) fn find(name: &str) -> Result<&'static BuiltIn, ProfileError> {
    for profile in ALL {
        if profile.names().any(|known| known == name) {
            return Ok(profile);
        }
    }
    let simple = simplified(name);
    for profile in ALL {
        if profile.names().any(|known| simplified(known) == simple) {
            return Ok(profile);
        }
    }
    other_names::find(name)
}
