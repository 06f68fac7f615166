//! The hall's five posters, taken with the command's own renderer, and the stills of every demo and figure.

use std::process::Command;

use anyhow::{Context, Result};
use serde_json::{Map, Value};
use walkdir::WalkDir;

use crate::process::{command, run};
use crate::{build, setup};

pub fn renew() -> Result<()> {
    setup::debian_packages(&["imagemagick", "mesa-vulkan-drivers", "libvulkan1"])?;
    let posters: Map<String, Value> =
        serde_json::from_slice(&std::fs::read("www/pages/posters/posters.json")?)?;
    for (machine, poster) in posters {
        let (demo, at) = poster["demo"]
            .as_str()
            .zip(poster["at"].as_str())
            .context("a poster needs `demo` and `at`")?;
        let still = "target/poster.png";
        run(&mut command(
            "cargo",
            &format!(
                "run --release -p afterglow -- run demos/{demo}.toml --for {at} --size 1400 --png {still}"
            ),
        ))?;
        run(&mut command(
            "convert",
            &format!(
                "{still} -colorspace RGB -resize 700 -evaluate multiply 1.25 -colorspace sRGB -quality 82 www/pages/posters/{machine}.webp"
            ),
        ))?;
    }
    build::site()?;
    run(&mut command("npx", "playwright test --project stills"))?;
    shrink_stills()
}

/// Each demo's still again, in under 3 kB, to stand in while its machine loads.
fn shrink_stills() -> Result<()> {
    for entry in WalkDir::new("www/stills") {
        let still = entry?.into_path();
        if still.extension() == Some("jpg".as_ref()) && !still.starts_with("www/stills/story") {
            run(Command::new("convert")
                .arg(&still)
                .args([
                    "-strip",
                    "-resize",
                    "240",
                    "-define",
                    "webp:target-size=2600",
                ])
                .args(["-define", "webp:pass=10", "-define", "webp:method=6"])
                .arg(still.with_extension("webp")))?;
        }
    }
    Ok(())
}
