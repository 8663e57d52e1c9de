//! Writes the JavaScript that loads a WebAssembly module: `bindgen MODULE FOLDER`.
//!
//! It does what the `wasm-bindgen` command does, at exactly the version in Cargo.lock. It is a program of its own, behind
//! a feature, so that only `cargo xtask dist` has to compile it.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = &arguments[..] else { bail!("usage: bindgen MODULE FOLDER") };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("tearoff").web(true)?;
    bindgen.typescript(true).remove_name_section(true).remove_producers_section(true);
    bindgen.generate(folder)
}
