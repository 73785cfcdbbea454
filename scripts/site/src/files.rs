//! A site's files, in memory.

use crate::Result;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

pub const PAGE: &str = "index.html";

/// Contents by name. A name is relative to the site, and has forward slashes on every system.
#[derive(Clone, Default, Hash)]
pub struct Site(pub BTreeMap<String, Vec<u8>>);

impl Site {
    pub fn read(folder: &Path) -> Result<Self> {
        let mut site = Self::default();
        site.add_folder(folder, "").map_err(|error| format!("cannot read {}: {error}", folder.display()))?;
        Ok(site)
    }

    fn add_folder(&mut self, folder: &Path, prefix: &str) -> Result<()> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
            if entry.file_type()?.is_dir() {
                self.add_folder(&entry.path(), &format!("{name}/"))?;
            } else {
                self.0.insert(name, fs::read(entry.path())?);
            }
        }
        Ok(())
    }

    /// Turns a folder that holds `before` into one that holds this site.
    pub fn write(&self, folder: &Path, before: &Self) -> Result<()> {
        for name in before.0.keys().filter(|&name| !self.0.contains_key(name)) {
            fs::remove_file(folder.join(name))?;
        }
        for (name, content) in &self.0 {
            if before.0.get(name) != Some(content) {
                fs::write(folder.join(name), content)?;
            }
        }
        Ok(())
    }

    pub fn bytes(&self, name: &str) -> Result<&[u8]> {
        Ok(self.0.get(name).ok_or_else(|| format!("the site refers to {name}, but has no such file"))?)
    }

    pub fn text(&self, name: &str) -> Result<String> {
        Ok(String::from_utf8(self.bytes(name)?.to_vec()).map_err(|_| format!("{name} is not UTF-8"))?)
    }

    pub fn put(&mut self, name: &str, text: String) {
        self.0.insert(name.to_owned(), text.into_bytes());
    }
}

pub fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html;charset=utf-8",
        Some("css") => "text/css;charset=utf-8",
        Some("js") => "text/javascript;charset=utf-8",
        Some("txt") => "text/plain;charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("woff2") => "font/woff2",
        _ => "application/octet-stream",
    }
}
