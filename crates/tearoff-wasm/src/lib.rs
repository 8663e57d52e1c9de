//! The printer, the capture forms and the lint as WebAssembly. `web/index.js` makes `tearoff/web` of it.
//!
//! Larger values cross the border as JSON, and errors as strings.
#![cfg(target_arch = "wasm32")]

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use tearoff::{Limits, Profile, Style};
use tearoff_capture::Form;
use tearoff_preview::{Model, Preview, Request};
use wasm_bindgen::prelude::wasm_bindgen;

#[derive(Deserialize)]
struct Options {
    printer: Option<String>,
    #[serde(default)]
    set: BTreeMap<String, Value>,
    from: Option<String>,
}

impl Options {
    fn profile(&self) -> Result<Profile, tearoff::ProfileError> {
        let mut profile = match &self.printer {
            Some(name) => Profile::named(name)?,
            None => Profile::default(),
        };
        for (key, value) in &self.set {
            // Numbers, booleans and lists are written the same way in JSON and in TOML.
            let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            profile = profile.with(key, &text)?;
        }
        Ok(profile)
    }
}

/// A printed capture.
#[wasm_bindgen]
pub struct Printout(Preview);

#[wasm_bindgen]
impl Printout {
    /// Prints a capture in any form on a fresh printer.
    #[wasm_bindgen(constructor)]
    pub fn new(capture: Vec<u8>, options: &str) -> Result<Self, String> {
        let options: Options = serde_json::from_str(options).map_err(|error| format!("in the options: {error}"))?;
        let profile = options.profile().map_err(|error| error.to_string())?;
        let form = Form::named(options.from.as_deref().unwrap_or("auto")).map_err(|error| error.to_string())?;
        let request = Request { profile, form, limits: Limits::default() };
        Preview::print(capture, request).map(Self).map_err(|error| error.to_string())
    }

    /// The report of `tearoff render`.
    pub fn report(&self) -> String {
        self.0.report().to_json()
    }

    /// The same, with all that `tearoff check` finds.
    #[wasm_bindgen(js_name = checkedReport)]
    pub fn checked_report(&self) -> String {
        self.0.checked_report().to_json()
    }

    /// The commands, each with its meaning.
    pub fn commands(&self) -> String {
        to_json(&self.0.listing())
    }

    /// What the playground shows.
    pub fn view(&self) -> String {
        to_json(&self.0.view())
    }

    /// The ESC/POS that was printed.
    pub fn bytes(&self) -> Vec<u8> {
        self.0.bytes.clone()
    }

    /// How the capture was read.
    pub fn notes(&self) -> Vec<String> {
        self.0.notes.clone()
    }

    /// The paper as a PNG file.
    pub fn png(&self, style: &str) -> Result<Vec<u8>, String> {
        let style = match style {
            "strip" => Style::Strip,
            "dots" => Style::Dots,
            "paper" => Style::Paper,
            _ => return Err("the styles are strip, dots and paper".to_owned()),
        };
        Ok(self.0.job.png(style))
    }

    /// The picture that the playground lays its boxes over.
    #[wasm_bindgen(js_name = viewerPng)]
    pub fn viewer_png(&self) -> Vec<u8> {
        tearoff_preview::viewer_png(&self.0.job)
    }
}

/// The built-in models.
#[wasm_bindgen]
pub fn printers() -> String {
    let models: Vec<Model> = Profile::all().map(|profile| Model::of(&profile)).collect();
    to_json(&models)
}

/// The files of the glyph atlases that were needed since the last call, and are not loaded.
#[wasm_bindgen(js_name = takeWantedAtlases)]
pub fn take_wanted_atlases() -> Vec<String> {
    tearoff_glyphs::take_wanted_atlases().into_iter().map(str::to_owned).collect()
}

/// Loads one of those files.
#[wasm_bindgen(js_name = supplyAtlas)]
pub fn supply_atlas(name: &str, file: Vec<u8>) -> Result<(), String> {
    tearoff_glyphs::supply_atlas(name, file)
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("these values have only string keys")
}
