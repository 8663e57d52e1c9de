//! The npm packages: one with the JavaScript and the WebAssembly, and one with the binary for each platform.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};
use serde_json::{Value, json};

use super::tools::{copy_contents, copy_into, run};
use super::{Build, VERSION};
use crate::root;

/// A system and a processor, by Node's names for them.
#[derive(Clone, Copy)]
struct Platform {
    os: &'static str,
    cpu: &'static str,
}

/// The platforms that .github/workflows/release.yml builds.
const PUBLISHED: [Platform; 5] = [
    Platform { os: "darwin", cpu: "arm64" },
    Platform { os: "darwin", cpu: "x64" },
    Platform { os: "linux", cpu: "arm64" },
    Platform { os: "linux", cpu: "x64" },
    Platform { os: "win32", cpu: "x64" },
];

impl Platform {
    fn of_this_machine() -> Result<Self> {
        let os = match OS {
            "macos" => "darwin",
            "windows" => "win32",
            other => other,
        };
        let cpu = match ARCH {
            "x86_64" => "x64",
            "aarch64" => "arm64",
            other => bail!("there is no npm package for {other} processors; add Node's name for them to {}", file!()),
        };
        Ok(Self { os, cpu })
    }

    fn package_name(self) -> String {
        format!("tearoff-{}-{}", self.os, self.cpu)
    }
}

pub(super) fn pack_binary(build: &Build) -> Result<()> {
    let platform = Platform::of_this_machine()?;
    let folder = build.work.join("npm-binary");
    copy_into(&build.binary, &folder.join("bin"))?;
    let manifest = json!({
        "name": platform.package_name(),
        "description": format!("The tearoff binary for {} on {}. Install tearoff instead", platform.os, platform.cpu),
        "license": main_manifest()?["license"],
        "os": [platform.os],
        "cpu": [platform.cpu],
        "preferUnplugged": true,
    });
    pack(build, &folder, manifest)
}

/// Without `all_platforms` it depends on this machine's binary package alone, so that installing the two downloads nothing.
pub(super) fn pack_main(build: &Build, web_files: &Path, all_platforms: bool) -> Result<()> {
    let folder = build.work.join("npm-main");
    copy_contents(&root().join("crates/tearoff-cli/npm/tearoff"), &folder)?;
    copy_into(web_files, &folder)?;
    let platforms = if all_platforms { PUBLISHED.to_vec() } else { vec![Platform::of_this_machine()?] };
    let mut manifest = main_manifest()?;
    for platform in platforms {
        manifest["optionalDependencies"][platform.package_name()] = VERSION.into();
    }
    pack(build, &folder, manifest)
}

fn main_manifest() -> Result<Value> {
    let text = fs::read_to_string(root().join("crates/tearoff-cli/npm/tearoff/package.json"))?;
    Ok(serde_json::from_str(&text)?)
}

fn pack(build: &Build, folder: &Path, mut manifest: Value) -> Result<()> {
    manifest["version"] = VERSION.into();
    fs::write(folder.join("package.json"), format!("{manifest:#}\n"))?;
    for licence in &build.licences {
        copy_into(licence, folder)?;
    }
    let destination = build.dist.join("npm");
    fs::create_dir_all(&destination)?;
    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    run(Command::new(npm).current_dir(folder).args(["pack", "--silent", "--pack-destination"]).arg(destination))
}
