//! Joins the style sheets, stamps addresses against stale caches, and packs the site into one file.

use crate::files::{PAGE, Site, media_type};
use crate::markup::{Tag, edit_tags, edit_urls};
use crate::{Result, base64};
use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};

const SHEET: &str = "minsum.css";
const SINGLE_FILE: &str = "minsum.html";

pub fn finished(mut site: Site) -> Result<Site> {
    join_sheets(&mut site)?;
    let single_file = packed(site.clone())?;
    stamp(&mut site)?;
    site.put(SINGLE_FILE, single_file);
    Ok(site)
}

/// The file of the site that an address names. Fragments and data addresses name none.
fn file_name(address: &str) -> Option<&str> {
    let is_file = !address.starts_with('#') && !address.contains(':');
    is_file.then(|| address.trim_start_matches("./"))
}

/// The attribute by which a tag loads a file of the site, and that file.
fn loaded_file(tag: &Tag) -> Option<(&'static str, String)> {
    let attribute = if tag.name == "link" { "href" } else { "src" };
    Some((attribute, file_name(tag.get(attribute)?)?.to_owned()))
}

/// One sheet is one request, and compresses better than many.
fn join_sheets(site: &mut Site) -> Result<()> {
    let mut sheets = Vec::new();
    let page = edit_tags(&site.text(PAGE)?, |mut tag| {
        let Some((attribute, name)) = loaded_file(&tag).filter(|_| tag.is_link("stylesheet")) else {
            return Ok(Some(tag));
        };
        sheets.push(site.text(&name)?);
        site.0.remove(&name);
        tag.set(attribute, SHEET);
        Ok((sheets.len() == 1).then_some(tag))
    })?;
    site.put(PAGE, page);
    site.put(SHEET, sheets.join("\n"));
    Ok(())
}

/// Gives each file that the sheet or the page loads the address that `address_of` makes of its name and content.
fn readdress(site: &mut Site, address_of: impl Fn(&str, &[u8]) -> String) -> Result<()> {
    let sheet = edit_urls(&site.text(SHEET)?, |address| match file_name(address) {
        Some(name) => Ok(address_of(name, site.bytes(name)?)),
        None => Ok(address.to_owned()),
    })?;
    site.put(SHEET, sheet);
    let page = edit_tags(&site.text(PAGE)?, |mut tag| {
        if let Some((attribute, name)) = loaded_file(&tag) {
            tag.set(attribute, &address_of(&name, site.bytes(&name)?));
        }
        Ok(Some(tag))
    })?;
    site.put(PAGE, page);
    Ok(())
}

/// Trunk does not hash the names of workers. With one stamp on every address, which boot.js passes on
/// to what it loads, no browser mixes cached files of two builds.
fn stamp(site: &mut Site) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    site.hash(&mut hasher);
    let stamp = hasher.finish();
    readdress(site, |name, _| format!("{name}?{stamp:016x}"))
}

/// What the page's tags load becomes a data address. Every other file is a part, which boot.js finds by its name.
fn packed(mut site: Site) -> Result<String> {
    let mut inlined = BTreeSet::from([PAGE.to_owned()]);
    let page = edit_tags(&site.text(PAGE)?, |mut tag| {
        if tag.is_link("preload") {
            return Ok(None);
        }
        if tag.get("http-equiv") == Some("Content-Security-Policy") {
            let policy = tag.get("content").unwrap_or_default().replace("'self'", "data:");
            tag.set("content", &policy);
        }
        inlined.extend(loaded_file(&tag).map(|(_, name)| name));
        Ok(Some(tag))
    })?;
    site.put(PAGE, page);
    readdress(&mut site, |name, content| {
        format!("data:{};base64,{}", media_type(name), base64::encode(content))
    })?;

    let mut parts = String::new();
    for (name, content) in site.0.iter().filter(|&(name, _)| !inlined.contains(name)) {
        parts += &format!("<script type=\"text/plain\" id=\"{name}\">{}</script>\n", base64::encode(content));
    }
    // The parts come last, so that the notice shows while they arrive.
    let mut page = site.text(PAGE)?;
    page.insert_str(page.rfind("</body>").ok_or("the page has no </body>")?, &parts);
    Ok(page)
}

#[cfg(test)]
mod tests;
