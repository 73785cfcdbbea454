//! A Markdown file as named sections in the form of `markup`.

use crate::formula::formula;
use crate::markup::{CLOSE, SECTION, Tag, is_mark};
use crate::template::{Placeholders, Template, element, is_stand_in, opening};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag as Markdown, TagEnd};

const STAGE_CLASSES: [&str; 4] = ["x", "z", "tau", "sigma"];

#[derive(Debug)]
pub struct File {
    pub sections: Vec<(String, Template)>,
    pub whole: Template,
}

#[derive(Default)]
struct Section {
    name: String,
    body: String,
    /// How many paragraphs, lists and tables it has at the top level.
    blocks: usize,
}

#[derive(Default)]
struct Reader {
    sections: Vec<Section>,
    depth: usize,
    is_in_name: bool,
    is_in_table_head: bool,
}

/// An error starts with the number of its line.
pub fn sections(source: &str) -> Result<File, String> {
    let mut placeholders = Placeholders::default();
    let source = placeholders.hide(source);
    let at = |offset: usize, fault: &str| format!("{}: {fault}", source[..offset].matches('\n').count() + 1);
    if let Some(offset) = source.find(is_mark) {
        return Err(at(offset, "a control character"));
    }
    let mut reader = Reader::default();
    for (event, range) in
        Parser::new_ext(&source, Options::ENABLE_MATH | Options::ENABLE_TABLES).into_offset_iter()
    {
        reader.take(event).map_err(|fault| at(range.start, &fault))?;
    }
    let template = |text: &str| placeholders.template(text).map_err(|fault| at(0, &fault));
    let mut whole = String::new();
    let mut sections = Vec::new();
    for section in &reader.sections {
        whole += &format!("{SECTION}{}{SECTION}{}", section.name, section.content());
        sections.push((section.name.clone(), template(section.content())?));
    }
    Ok(File { sections, whole: template(&whole)? })
}

impl Section {
    /// A lone paragraph is a phrase, which may stand anywhere.
    fn content(&self) -> &str {
        let inside =
            self.body.strip_prefix(&opening(Tag::Paragraph)).and_then(|rest| rest.strip_suffix(CLOSE));
        inside.filter(|_| self.blocks == 1).unwrap_or(&self.body)
    }
}

impl Reader {
    fn take(&mut self, event: Event) -> Result<(), String> {
        match event {
            Event::Start(Markdown::Heading { level: HeadingLevel::H2, .. }) => {
                self.sections.push(Section::default());
                self.is_in_name = true;
            }
            Event::End(TagEnd::Heading(HeadingLevel::H2)) => self.is_in_name = false,
            Event::Start(Markdown::HtmlBlock) | Event::End(TagEnd::HtmlBlock) => {}
            Event::Html(html) | Event::InlineHtml(html) if is_comment(&html) => {}
            // What stands before the first section is a note for authors.
            _ if self.sections.is_empty() => {}
            event => {
                let is_block = self.depth == 0 && matches!(event, Event::Start(_));
                let text = self.converted(event)?;
                let last = self.sections.len() - 1;
                let section = &mut self.sections[last];
                section.blocks += usize::from(is_block);
                if self.is_in_name { &mut section.name } else { &mut section.body }.push_str(&text);
            }
        }
        Ok(())
    }

    fn converted(&mut self, event: Event) -> Result<String, String> {
        match event {
            Event::Start(tag) => {
                self.depth += 1;
                self.opened(tag)
            }
            Event::End(tag) => {
                self.depth -= 1;
                self.is_in_table_head &= tag != TagEnd::TableHead;
                Ok(CLOSE.to_string().repeat(if tag == TagEnd::Table { 2 } else { 1 }))
            }
            Event::Text(text) if text.contains("{{") || text.contains("}}") => {
                Err("a placeholder is {{name}}, in small letters, digits and underscores".to_owned())
            }
            Event::Text(text) if text.contains('$') => {
                Err("a formula is not closed, or has a space just inside its $".to_owned())
            }
            Event::Text(text) => Ok(text.to_string()),
            Event::Code(text) => Ok(element(Tag::Code, &text)),
            Event::InlineMath(tex) => formula(&tex, false),
            Event::DisplayMath(tex) => formula(&tex, true),
            Event::SoftBreak => Ok(" ".to_owned()),
            other => Err(format!("{other:?} is not supported")),
        }
    }

    fn opened(&mut self, tag: Markdown) -> Result<String, String> {
        Ok(opening(match tag {
            Markdown::Paragraph => Tag::Paragraph,
            Markdown::Heading { level: HeadingLevel::H3, .. } => Tag::Heading,
            Markdown::List(None) => Tag::Bullets,
            Markdown::List(Some(_)) => Tag::Numbered,
            Markdown::Item => Tag::Item,
            Markdown::Strong => Tag::Bold,
            Markdown::Emphasis => Tag::Emphasis,
            Markdown::Table(_) => return Ok(opening(Tag::Table) + &opening(Tag::TableBody)),
            Markdown::TableHead => {
                self.is_in_table_head = true;
                Tag::TableRow
            }
            Markdown::TableRow => Tag::TableRow,
            Markdown::TableCell if self.is_in_table_head => Tag::HeadCell,
            Markdown::TableCell => Tag::Cell,
            Markdown::Link { dest_url, .. } => return opened_link(&dest_url),
            other => return Err(format!("{other:?} is not supported")),
        }))
    }
}

fn is_comment(html: &str) -> bool {
    html.starts_with("<!--") && html.trim_end().ends_with("-->")
}

fn opened_link(address: &str) -> Result<String, String> {
    if address.contains(is_stand_in) {
        return Err("a link's address cannot have a placeholder".to_owned());
    }
    match address.strip_prefix('.') {
        Some(class) if STAGE_CLASSES.contains(&class) => {
            Ok(opening(Tag::Coloured) + &element(Tag::Attribute, class))
        }
        _ if address.starts_with('#') || address.starts_with("https://") => {
            Ok(opening(Tag::Link) + &element(Tag::Attribute, address))
        }
        _ => {
            Err(format!("“{address}” is not a #view, an https:// address, or one of .x, .z, .tau and .sigma"))
        }
    }
}
