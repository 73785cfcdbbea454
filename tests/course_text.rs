//! The build script's conversion of Markdown: what it makes, and what it refuses.

#[path = "../build/formula.rs"]
mod formula;
#[path = "../build/markdown.rs"]
mod markdown;
#[path = "../src/prose/markup.rs"]
mod markup;
#[path = "../build/rust.rs"]
mod rust;
#[path = "../build/template.rs"]
mod template;

use markup::Tag;
use template::element;

#[test]
fn faults_name_their_line_and_cause() {
    let cases = [
        (r"$\beat$", "unknown primitive command"),
        (r"$x^$", "expected a token"),
        (r"$x + 1", "not closed"),
        (r"$\color{red} x$", "no colours"),
        ("{{Two Words}}", "a placeholder is"),
        ("<b>bold</b>", "not supported"),
        ("[here](elsewhere.html)", "is not a #view"),
        ("[here](#{{name}})", "cannot have a placeholder"),
    ];
    for (text, cause) in cases {
        let fault = markdown::sections(&format!("## text\n\nFine.\n\n{text}\n")).unwrap_err();
        assert!(fault.starts_with("5: ") && fault.contains(cause), "{text}: {fault}");
    }
}

#[test]
fn placeholders_become_fields_of_their_section_and_of_the_file() {
    let source =
        "A note.\n\n## one\n\n{{who}} has $\\frac{{top}}{2} < \\text{of {{who}}}$\n\n## two\n\n{{other}}";
    let file = markdown::sections(source).unwrap();
    assert_eq!(file.sections[0].1.fields, ["who", "top"]);
    assert_eq!(file.sections[1].1.text, "\u{3}0");
    assert_eq!(file.whole.fields, ["who", "top", "other"]);
    assert!(
        rust::structs(&file).contains("pub struct r#two<'a> { pub r#other: &'a dyn crate::prose::Fill }")
    );
}

#[test]
fn only_a_lone_paragraph_is_a_phrase() {
    let file = markdown::sections("## one\n\na\n**b**\n\n## two\n\na\n\n<!-- note -->\n\nb").unwrap();
    assert_eq!(file.sections[0].1.text, format!("a {}", element(Tag::Bold, "b")));
    assert_eq!(file.sections[1].1.text, element(Tag::Paragraph, "a") + &element(Tag::Paragraph, "b"));
}
