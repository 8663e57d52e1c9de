//! Finds out what tearoff does with a command by sending it some.

#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use tearoff::{Printer, Profile, Rule};
use tearoff_escpos::{Command, Context, Dialect, Frame, Function, Syntax, parse};

use crate::profile_table;

/// A sample's parameters are one of these and then a run of one of `FILLERS`, which between them pass most ranges.
const OPENERS: [u8; 18] = [0, 1, 2, 3, 4, 5, 7, 8, 20, 48, 49, 50, 51, 52, 64, 65, 66, 80];
const FILLERS: [u8; 5] = [0, 1, 2, 48, 49];
const FILLER_LENGTH: usize = 16;

/// A number that no function has, for the entry that stands for all other functions.
const UNUSED_NUMBER: u8 = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effect {
    Obeyed,
    /// It is read and changes nothing.
    None,
    NotEmulated,
}

pub(super) struct Probe {
    syntax: &'static Syntax,
    profile: Profile,
    dialect: Dialect,
}

/// A command that the parser accepts.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Sample {
    bytes: Vec<u8>,
    /// Whether the parser already says that it changes nothing.
    has_no_effect: bool,
}

impl Probe {
    /// On the generic printer, without the commands that would take this one's bytes.
    pub(super) fn new(generic: &Profile, syntax: &'static Syntax) -> Result<Self> {
        let mut removals = Vec::new();
        for other in Syntax::all() {
            if other.prefix() == syntax.prefix() && other.name != syntax.name {
                removals.push(format!("-{}", other.name));
            }
        }
        let mut profile = generic.clone();
        if !removals.is_empty() {
            profile = profile.with("commands", &toml::Value::from(removals).to_string())?;
        }
        let dialect = profile_table::dialect(&profile_table::of(&profile)?)?;
        Ok(Self { syntax, profile, dialect })
    }

    /// The effects of all the samples that the command accepts.
    pub(super) fn effects(&self, function: Option<&Function>) -> Result<BTreeSet<Effect>> {
        let mut effects = BTreeSet::new();
        for sample in self.samples(function)? {
            effects.insert(self.effect_of(&sample)?);
        }
        Ok(effects)
    }

    fn samples(&self, function: Option<&Function>) -> Result<BTreeSet<Sample>> {
        let mut samples = BTreeSet::new();
        let selector = match function {
            Some(function) => self.selector(function)?,
            None => Vec::new(),
        };
        for opener in OPENERS {
            for filler in FILLERS {
                let mut payload = selector.clone();
                payload.push(opener);
                payload.extend([filler; FILLER_LENGTH]);
                // A function declares its length, so each length is tried. Any other command takes what it needs.
                let shortest = if function.is_some() { selector.len() } else { payload.len() };
                for length in shortest..=payload.len() {
                    if let Some(sample) = self.sample(&payload[..length], function) {
                        samples.insert(sample);
                        break;
                    }
                }
            }
        }
        Ok(samples)
    }

    /// `None` if the parser does not accept the command with this payload.
    fn sample(&self, payload: &[u8], function: Option<&Function>) -> Option<Sample> {
        let bytes = self.command_with(payload);
        let frame = self.read(&bytes, function)?;
        if matches!(frame.command, Command::Fault(_)) {
            return None;
        }
        Some(Sample { bytes: frame.bytes.to_vec(), has_no_effect: matches!(frame.command, Command::NoEffect) })
    }

    fn effect_of(&self, sample: &Sample) -> Result<Effect> {
        if sample.has_no_effect {
            return Ok(Effect::None);
        }
        let mut printer = Printer::new(self.profile.clone());
        printer.feed(&sample.bytes)?;
        let job = printer.finish();
        let gave_up = job.report().diagnostics().iter().any(|diagnostic| diagnostic.rule() == Rule::NotEmulated);
        Ok(if gave_up { Effect::NotEmulated } else { Effect::Obeyed })
    }

    /// The bytes that open a function's payload.
    fn selector(&self, function: &Function) -> Result<Vec<u8>> {
        let number = function.number.unwrap_or(UNUSED_NUMBER.into());
        for selector in possible_selectors(number) {
            let bytes = self.command_with(&selector);
            if self.read(&bytes, Some(function)).is_some() {
                return Ok(selector);
            }
        }
        bail!("no known form selects {}", self.syntax.full_name(Some(function)))
    }

    /// The whole command. One that has functions declares the length of its payload.
    fn command_with(&self, payload: &[u8]) -> Vec<u8> {
        let mut bytes = self.syntax.prefix().to_vec();
        if !self.syntax.functions.is_empty() {
            bytes.extend((payload.len() as u16).to_le_bytes());
        }
        bytes.extend(payload);
        bytes
    }

    /// The frame, if the bytes read as this command and function.
    fn read<'a>(&self, bytes: &'a [u8], function: Option<&Function>) -> Option<Frame<'a>> {
        let frame = parse(bytes, &Context::at_power_on(&self.dialect)).ok()?;
        let same_command = frame.name.syntax?.name == self.syntax.name;
        let same_function = match (frame.name.function, function) {
            (Some(found), Some(wanted)) => found.number == wanted.number,
            (None, None) => true,
            _ => false,
        };
        if same_command && same_function { Some(frame) } else { None }
    }
}

/// Epson derives a function's number from the first bytes of its payload, in one of these ways.
fn possible_selectors(number: u16) -> Vec<Vec<u8>> {
    let whole = number as u8;
    let hundreds = (number / 100) as u8;
    let rest = (number % 100) as u8;
    vec![
        vec![],
        vec![whole],
        vec![whole, 2],
        vec![whole, b'0'],
        vec![b'0', whole],
        vec![b'0' + hundreds, rest],
        vec![0, whole, 0],
        vec![UNUSED_NUMBER],
    ]
}
