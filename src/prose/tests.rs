use super::{Node, Prose, Tag, list, name, say, sections};
use crate::model::random::Random;

fn text(words: &str) -> Node {
    Node::Text(words.to_owned())
}

#[test]
fn lists_nest_and_stay_short() {
    let names = |count| list(["a", "b", "c", "d", "e", "f"].into_iter().take(count).map(name));
    let expected = ["", "a", "a and b", "a, b and c", "a, b, c and d", "a, b, c and 2 more"];
    assert_eq!([0, 1, 2, 3, 4, 5].map(|count| names(count).plain()), expected);
    let bold = |words| Node::Element(Tag::Bold, vec![text(words)]);
    assert_eq!(names(2).nodes(), [bold("a"), text(" and "), bold("b")]);
}

#[test]
fn names_stay_text_in_sentences_and_formulas() {
    let alphabet: Vec<char> = "\u{1}\u{2}\u{3}\u{4}0:*$\\{}<>&[]()a".chars().collect();
    let mut random = Random::new(5);
    for _ in 0..500 {
        let typed: String = (0..8).map(|_| alphabet[random.below(alphabet.len())]).chain(['v']).collect();
        let shown = typed.replace(|character: char| character.is_control(), "\u{fffd}");
        assert_eq!(name(&typed).nodes(), [Node::Element(Tag::Bold, vec![text(&shown)])]);
        let words = Node::Element(Tag::Words, vec![text(&shown)]);
        let formula = say!(words::formula, content = name(&typed));
        assert_eq!(formula.nodes(), [Node::Element(Tag::Formula, vec![words])]);
    }
}

#[test]
fn a_formula_takes_numbers_and_other_formulas() {
    let number = Node::Element(Tag::Number, vec![text("1,234.57")]);
    let inner = say!(words::formula, content = 1234.567);
    assert_eq!(inner.nodes(), [Node::Element(Tag::Formula, vec![number.clone()])]);
    let row = Node::Element(Tag::Row, vec![number]);
    assert_eq!(say!(words::formula, content = inner).nodes(), [Node::Element(Tag::Formula, vec![row])]);
}

#[test]
fn a_whole_file_keeps_its_sections_in_order() {
    let file = sections!(words, count = 3_usize, others = "a", last = "b", content = "c");
    assert_eq!(file.iter().map(|section| section.0).take(2).collect::<Vec<_>>(), ["and", "more"]);
    assert_eq!(file.get("more"), Some(&Prose::from("3 more")));
    assert_eq!(file.get("none"), None);
}
