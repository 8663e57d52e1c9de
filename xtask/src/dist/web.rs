//! The WebAssembly build, and the playground that runs it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::Build;
use super::tools::{cargo, copy_contents, copy_into, run, succeeds};
use crate::root;

const TARGET: &str = "wasm32-unknown-unknown";
/// The atlases that the module leaves out. It asks for one when a receipt has CJK text, or another font than Font A.
const LARGE_ATLASES: [&str; 10] = [
    "24x24.bin",
    "24x24-jp.bin",
    "24x24-tc.bin",
    "24x24-kr.bin",
    "9x17.bin",
    "9x24.bin",
    "8x16.bin",
    "10x24.bin",
    "12x18.bin",
    "10x18.bin",
];

/// Builds the files of `tearoff/web`, and returns their folder.
pub(super) fn build(build: &Build) -> Result<PathBuf> {
    let mut compile = cargo_for_wasm();
    run(compile.args(["build", "--locked", "--package", "tearoff-wasm", "--profile", "wasm", "--target", TARGET]))?;

    let module = root().join(format!("target/{TARGET}/wasm/tearoff_wasm.wasm"));
    let generated = build.work.join("bindgen/web");
    let bindgen = ["run", "--locked", "--package", "xtask", "--features", "bindgen", "--bin", "bindgen", "--"];
    run(cargo().args(bindgen).arg(module).arg(&generated))?;
    // This tells the type checker that the generated declarations describe an ES module.
    fs::write(generated.join("package.json"), r#"{ "type": "module" }"#)?;

    let folder = build.work.join("web");
    copy_contents(&root().join("crates/tearoff-wasm/web"), &folder)?;
    copy_into(&generated.join("tearoff.js"), &folder)?;
    copy_into(&generated.join("tearoff_bg.wasm"), &folder)?;
    for atlas in LARGE_ATLASES {
        copy_into(&root().join("crates/tearoff-glyphs/atlases").join(atlas), &folder)?;
    }
    Ok(folder)
}

/// A cargo that has the standard library for WebAssembly.
fn cargo_for_wasm() -> Command {
    if succeeds(Command::new("rustup").args(["target", "add", TARGET])) {
        return cargo();
    }
    let mut command = Command::new("bash");
    command.current_dir(root()).args([".ci/cross", TARGET]);
    command
}

/// The playground is the viewer's files, with its own page on top, and `tearoff/web` in place of a server.
pub(super) fn pack_playground(build: &Build, web_files: &Path) -> Result<()> {
    let folder = build.dist.join("playground");
    fs::create_dir(&folder)?;
    copy_contents(&root().join("crates/tearoff-server/viewer/page"), &folder)?;
    copy_contents(&root().join("crates/tearoff-wasm/playground"), &folder)?;
    copy_into(web_files, &folder)?;
    for licence in &build.licences {
        copy_into(licence, &folder)?;
    }
    Ok(())
}
