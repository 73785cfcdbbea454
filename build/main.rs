//! Turns the Markdown under `www/course/` into templates for `src/prose`, so that no parser is downloaded.

mod formula;
mod markdown;
#[path = "../src/prose/markup.rs"]
mod markup;
mod rust;
mod template;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

const COURSE: &str = "www/course";

fn main() {
    println!("cargo::rerun-if-changed={COURSE}");
    if let Err(error) = write_templates() {
        println!("cargo::error={error}");
    }
}

fn write_templates() -> Result<(), Box<dyn Error>> {
    let code = modules_in(Path::new(COURSE))?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("text.rs"), code)?)
}

/// A module for each folder and each Markdown file.
fn modules_in(folder: &Path) -> Result<String, Box<dyn Error>> {
    let entries = fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths: Vec<PathBuf> = entries.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    paths.sort();
    let mut code = String::new();
    for path in paths {
        let is_text = path.extension().is_some_and(|end| end == "md") && !path.ends_with("README.md");
        let items = if path.is_dir() {
            modules_in(&path)?
        } else if is_text {
            let sections = markdown::sections(&fs::read_to_string(&path)?);
            rust::structs(&sections.map_err(|fault| format!("{}:{fault}", path.display()))?)
        } else {
            continue;
        };
        let name = rust::identifier(&path.file_stem().unwrap_or_default().to_string_lossy())
            .ok_or_else(|| format!("{}: name it with small letters, digits and dashes", path.display()))?;
        code += &format!("pub mod {name} {{\n{items}}}\n");
    }
    Ok(code)
}
