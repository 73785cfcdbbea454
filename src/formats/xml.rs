//! What the XML formats share: parsing within the limits, and errors that name the line.

use super::{MAX_DEPTH, ReadError, too_deep};
use roxmltree::{Document, Node, ParsingOptions};

pub struct Xml<'a> {
    text: &'a str,
    /// The blanks before the declaration, which the parser would refuse.
    start: usize,
    document: Document<'a>,
}

impl<'a> Xml<'a> {
    pub fn parse(text: &'a str) -> Result<Self, ReadError> {
        check_shape(text)?;
        let start = text.len() - text.trim_start().len();
        let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
        let document = Document::parse_with_options(&text[start..], options).map_err(|error| {
            use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
            if matches!(error, UnclosedRootNode | UnexpectedEndOfStream) {
                let cause = "the XML ends too soon. Check that the file is complete";
                return ReadError::at_offset(text, text.trim_end().len(), cause);
            }
            let line = text[..start].matches('\n').count() + error.pos().row as usize;
            ReadError::at(
                line,
                format!("this is not valid XML ({error}). Correct it, or export the file again"),
            )
        })?;
        Ok(Self { text, start, document })
    }

    pub fn root(&self) -> Node<'_, 'a> {
        self.document.root_element()
    }

    pub fn error(&self, node: Node, cause: String) -> ReadError {
        ReadError::at_offset(self.text, self.start + node.range().start, cause)
    }
}

/// The name of the first element, if `text` opens as XML does.
pub fn root_name(text: &str) -> Option<&str> {
    let mut rest = text.trim_start();
    while rest.starts_with("<?") || rest.starts_with("<!") {
        let closing = if rest.starts_with("<!--") { "-->" } else { ">" };
        rest = rest
            .split_once(closing)?
            .1
            .trim_start_matches(|c: char| c.is_whitespace() || c == ']' || c == '>');
    }
    let name = rest.strip_prefix('<')?.split(|c: char| c.is_whitespace() || c == '>' || c == '/').next()?;
    name.rsplit(':').next()
}

pub fn children<'a, 'b>(node: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    node.children().filter(move |&child| is(child, name))
}

/// The parser recurses and expands entities, so both are bounded before it starts.
fn check_shape(text: &str) -> Result<(), ReadError> {
    if let Some(offset) = text.find("<!ENTITY") {
        return Err(ReadError::at_offset(
            text,
            offset,
            "XML entities of the file's own are not supported. Export it without them",
        ));
    }
    let mut depth = 0;
    let mut at = 0;
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let tag = &text[start..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", ">"), ("</", ">")];
        let length = match skipped.into_iter().find(|(opening, _)| tag.starts_with(opening)) {
            Some((opening, closing)) => {
                depth -= usize::from(opening == "</" && depth > 0);
                tag.find(closing)
            }
            None => tag_end(tag).inspect(|&end| depth += usize::from(!tag[..end].ends_with('/'))),
        };
        if depth > MAX_DEPTH {
            return Err(ReadError::at_offset(text, start, too_deep()));
        }
        at = length.map_or(text.len(), |length| start + length + 1);
    }
    Ok(())
}

/// The first `>` outside quotes.
fn tag_end(tag: &str) -> Option<usize> {
    let mut quote = None;
    tag.bytes().position(|byte| {
        match quote {
            None if byte == b'"' || byte == b'\'' => quote = Some(byte),
            Some(open) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && byte == b'>'
    })
}

pub fn is(node: Node, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

pub fn required<'a>(node: Node<'a, '_>, name: &str) -> Result<&'a str, String> {
    node.attribute(name).ok_or_else(|| format!("<{}> has no “{name}”. Add it", node.tag_name().name()))
}
