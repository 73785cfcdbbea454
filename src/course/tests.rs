use super::exercises::{KINDS, exercise};
use super::lesson::{CHAPTERS, Seen};
use crate::film::question::Answer;
use crate::testing::film;

#[test]
fn exercises_have_a_right_answer_and_keep_their_seed() {
    for (seed, index) in (0..30).flat_map(|seed| (0..KINDS.len()).map(move |index| (seed, index))) {
        match exercise(seed, index).posed.question.answer {
            Answer::Number(value) => assert!(value > 0.0),
            Answer::Choice { options, several } => {
                let right = options.iter().filter(|option| option.1).count();
                assert!(right < options.len() && (right == 1) != several);
            }
        }
    }
    let set = (0..KINDS.len()).map(|index| exercise(1, index).posed.question);
    let text: String = set
        .map(|question| format!("{}\n{}\n\n", question.prompt.plain(), question.solution.plain()))
        .collect();
    assert_eq!(text, include_str!("../../tests/data/frozen/exercises-1.txt"), "\n{text}");
}

#[test]
fn no_chapter_is_done_before_the_reader_acts() {
    for chapter in &CHAPTERS {
        let film = film(&chapter.document());
        let seen =
            Seen { film: &film, cursor: chapter.cursor, pinned: None, draws: &[1.0], is_answered: false };
        assert!(!(chapter.react)(&seen).is_done && (chapter.text)(&film).len() >= 2, "{}", chapter.key);
    }
}
