use super::caption::caption;
use super::edit::Edit;
use super::examples::Example;
use super::exercises::{KINDS, exercise};
use super::generate::{Family, Recipe, Rule};
use super::lesson::{CHAPTERS, Seen};
use super::link::{Link, Panels, Route, pack, unpack};
use super::prose::{self, Span, plain};
use super::question::Answer;
use super::*;
use crate::model::random::Random;
use crate::model::{Kind, Point};
use crate::rounding::KernelName;
use crate::testing::*;
use std::rc::Rc;

fn hostile_document(random: &mut Random) -> Document {
    let (graph, positions) = hostile_graph(random);
    let document =
        Document { positions: Some(Rc::new(positions)), ..Document::new(hostile_name(random), graph) };
    document.with_seed(random.bits()).with_alpha(0, random.unit()).with_trial_move(0, 3)
}

#[test]
fn each_example_shows_what_it_says_to_watch() {
    let run = |example: Example| film(&example.document()).solved.run.clone();
    let kinds = [Example::Worked, Example::VertexCover, Example::Fano, Example::Latency]
        .map(|e| e.document().graph.kind());
    assert_eq!(kinds, [Kind::Gmssc, Kind::Msvc, Kind::Mssc, Kind::Latency]);
    assert_eq!(*Example::Worked.document().graph, worked_example());
    assert!(Example::all().all(|example| !example.document().graph.edges().is_empty()));

    let meanings: Vec<usize> = run(Example::Search).best().iter().map(|v| v / 3).collect();
    assert!(meanings.chunk_by(|a, b| a == b).count() > 3);
    let cliques = film(&Example::VertexCover.document());
    assert!((0..5).all(|v| (cliques.x().total(v, 3) - 0.5).abs() < 1e-9));
    let fano = film(&Example::Fano.document());
    assert!(
        (0..7).all(|v| fano.x().total(v, 3) > 1.0 / 3.0 - 1e-9) && fano.run().basis.lp.uncovered.len() == 3
    );
    assert!((0.01..0.99).contains(&film(&Example::Latency.document()).x().mass(1, 1)));
    assert_eq!(
        (run(Example::GreedyLoses).basis.greedy.cost, run(Example::GreedyLoses).best_cost()),
        (58.0, 51.0)
    );

    let spread = film(&Example::PlainRounding.document().with_settings(|settings| settings.kernel = None));
    assert!(run(Example::PlainRounding).expected_cost() > 1.25 * spread.run().expected_cost());
    let plain =
        film(&Example::KnapsackCover.document().with_settings(|settings| settings.knapsack_cover = false));
    assert_close(2.0 * plain.run().lower_bound(), run(Example::KnapsackCover).lower_bound(), 1e-9);
    let patient = film(&Example::Patience.document().with_settings(|settings| settings.p = 5.0));
    assert_eq!((run(Example::Patience).best()[0], patient.run().best()[2]), (0, 0));
}

#[test]
fn captions_carry_the_instances_numbers() {
    let film = film(&Example::Worked.document().with_alpha(5, 0.63));
    let said = |stage, step| plain(&caption(&film, film.steps[film.index(Cursor { stage, step })]));
    assert_eq!(said(Stage::Instance, 1), "a takes slot 1 and covers A, which leaves weight 12 waiting.");
    assert_eq!(said(Stage::X, 1), "In slot 1, x gives all to f, which leaves weight 8 uncovered.");
    assert_eq!(
        said(Stage::Z, 1),
        "The mass 1 that f has in slot 1 becomes 2.07, 1.04, 0.69, … from that slot on, where the load of z is 2.07."
    );
    assert_eq!(said(Stage::Tau, 1), "In slot 1 the running total of f reaches 0.00+2.07≥α=0.63, so τ(f)=1.");
}

#[test]
fn every_step_and_subject_has_a_sentence_whatever_the_instance() {
    let mut random = Random::new(21);
    let odd = (0..40).map(|round| {
        hostile_document(&mut random).with_settings(|settings| {
            (settings.kernel, settings.beta) =
                [(None, None), (Some(KernelName::Identity), Some(0.5)), (None, Some(0.1))][round % 3];
            (settings.knapsack_cover, settings.p) = (round % 4 > 0, [1.0, 2.5][round % 2]);
        })
    });
    for document in Example::all().map(Example::document).chain([Document::default()]).chain(odd) {
        let film = film(&document);
        for (index, &step) in film.steps.iter().enumerate() {
            assert_eq!(film.index(film.cursor(index)), index);
            let subjects =
                [Subject::Vertex(0), Subject::Edge(0), Subject::Slot(index + 1), Subject::Cell(0, index + 1)];
            let known = subjects.into_iter().filter(|subject| subject.exists_in(film.graph()));
            let questions = predict::question(&film, step).map(|question| question.solution);
            for text in known
                .map(|subject| inspect::describe(&film, step.stage, subject))
                .chain(questions)
                .chain([caption(&film, step)])
            {
                assert!(plain(&text).ends_with('.') && !text.contains("undefined"), "{text}");
            }
        }
    }
}

#[test]
fn names_stay_text_in_sentences() {
    let mut random = Random::new(22);
    for _ in 0..500 {
        let name = hostile_name(&mut random);
        assert_eq!(prose::parse(&prose::name(&name)), [Span::Bold(name.clone())]);
        assert_eq!(
            plain(&format!(r"$τ(\text{{{}}})$", prose::escape(&name))),
            format!("τ({})", name.replace(' ', "\u{a0}"))
        );
    }
}

#[test]
fn links_hold_everything_and_survive_mail() {
    let mut random = Random::new(23);
    for round in 0..200 {
        let document = hostile_document(&mut random);
        let route = [Route::Lab, Route::Analysis("tail".into()), Route::Exercises { seed: 9, count: 3 }]
            [round % 3]
            .clone();
        let embed = (round % 2 == 0).then_some(Panels { graph: false, ..Panels::ALL });
        let link = Link {
            route,
            embed,
            cursor: Cursor { stage: Stage::Tau, step: [3, u16::MAX][round % 2] },
            packed: pack(&document),
            saved: None,
        };
        let mut mailed = format!("#{}).", link.write().replace('&', "&amp;"));
        mailed.insert_str(120, "%0D%0A");
        assert_eq!(Link::read(&mailed).as_ref(), Ok(&link));
        let packed = link.packed.unwrap();
        assert_eq!(unpack(&packed), Ok(document));
        assert!(unpack(&packed[..random.below(packed.len() - 1)]).unwrap_err().contains("cut off"));
    }
}

#[test]
fn newer_and_oversized_links_say_so() {
    assert!(Link::read("v=2&data=abc").unwrap_err().contains("newer"));
    assert!(Link::read(&"a".repeat(200_000)).unwrap_err().contains("too large"));
    assert_eq!(stored::read(r#"{"version":2}"#), Err(stored::Unreadable::Newer));
    assert_eq!(pack(&Example::Large.document()), None);
}

#[test]
fn a_link_and_a_stored_document_of_version_1_still_open() {
    let link = Link::read(include_str!("../../tests/data/frozen/link-1.txt")).unwrap();
    let mut expected = Example::Worked.document().with_seed(7).with_alpha(0, 0.52).with_trial_move(5, 1);
    (expected.settings.beta, expected.settings.p) = (Some(2.5), 1.5);
    expected.positions =
        Some(Rc::new((0..7).map(|v| Point::new(f64::from(v * 50), f64::from(v % 2 * 90))).collect()));
    assert_eq!(
        (link.cursor, unpack(&link.packed.unwrap())),
        (Cursor { stage: Stage::Tau, step: 4 }, Ok(expected.clone()))
    );
    assert_eq!(stored::read(include_str!("../../tests/data/frozen/document-1.json")), Ok(expected));
}

#[test]
fn undo_and_redo_retrace_random_edits() {
    let mut random = Random::new(24);
    for _ in 0..60 {
        let mut history = History::new(hostile_document(&mut random));
        let mut versions = vec![history.present().clone()];
        for _ in 0..40 {
            let (v, e, point) = (random.below(8), random.below(6), Point::new(random.unit() * 99.0, 5.0));
            let edits = [
                Edit::AddVertex(point),
                Edit::MoveVertex(v, point),
                Edit::RenameVertex(v, hostile_name(&mut random)),
                Edit::DeleteVertices(vec![v, e]),
                Edit::AddEdge(vec![v, e]),
                Edit::RenameEdge(e, hostile_name(&mut random)),
                Edit::SetK(e, v),
                Edit::SetWeight(e, v as f64),
                Edit::ToggleMember { vertex: v, edge: e },
                Edit::DeleteEdge(e),
                Edit::EveryKOne,
                Edit::EveryKAll,
            ];
            if let Ok((document, _)) = history.present().edited(edits[random.below(edits.len())].clone()) {
                assert_eq!(stored::read(&stored::write(&document)).as_ref(), Ok(&document));
                history.change(document, None);
                versions.push(history.present().clone());
            }
        }
        versions.dedup();
        for version in versions.iter().rev().skip(1) {
            history.undo();
            assert_eq!(history.present(), version);
        }
        assert!(!history.can_undo());
        versions.iter().for_each(|_| history.redo());
        assert_eq!((Some(history.present()), history.can_redo()), (versions.last(), false));
    }
}

#[test]
fn a_drag_is_one_step_and_a_removed_member_lowers_k() {
    let start = Example::Worked.document();
    let mut history = History::new(start.clone());
    [0.2, 0.3, 0.4].into_iter().for_each(|alpha| history.change(start.with_alpha(0, alpha), Some("drag")));
    history.undo();
    assert!(**history.present() == start && !history.can_undo());

    let (document, notice) = start.edited(Edit::ToggleMember { vertex: 0, edge: 2 }).unwrap();
    assert_eq!((document.graph.edges()[2].k, notice.unwrap().contains("k of C was lowered to 2")), (2, true));
    assert!(Rc::ptr_eq(&start.edited(Edit::MoveVertex(0, Point::default())).unwrap().0.graph, &start.graph));
}

#[test]
fn generators_give_the_families_they_name() {
    let size = |family, sizes: &[usize]| {
        let (graph, positions) = Recipe { sizes: sizes.to_vec(), ..Recipe::new(family) }.build();
        assert!(positions.is_none_or(|points| points.len() == graph.n()));
        (graph.n(), graph.edges().len())
    };
    assert_eq!(size(Family::Hypergraph, &[30, 50, 5]), (30, 50));
    assert_eq!(size(Family::Graph, &[4, 600]), (4, 6));
    assert_eq!(size(Family::Stars, &[2, 5]), (11, 9));
    assert_eq!(size(Family::Cliques, &[2, 5]), (9, 16));
    assert_eq!(size(Family::Bipartite, &[3, 4, 100]), (7, 12));
    assert_eq!(size(Family::Grid, &[3, 4]), (12, 17));
    for family in Family::ALL {
        let least = size(family, &Vec::from_iter(family.knobs().iter().map(|knob| knob.1)));
        assert!(
            least.0 >= 2 && least < size(family, &Vec::from_iter(family.knobs().iter().map(|knob| knob.2)))
        );
    }
    let build = |seed, rule| Recipe { seed, rule, ..Recipe::new(Family::Hypergraph) }.build().0;
    assert!(
        build(1, Rule::All).every_k_is_all()
            && build(1, Rule::Half) == build(1, Rule::Half)
            && build(1, Rule::One) != build(2, Rule::One)
    );
}

#[test]
fn answers_may_be_fractions_or_decimals() {
    let marks = ["2/3", "0.67", " 0,667 ", "4 / 6", "0.6", "two", "1/0"]
        .map(|text| Answer::Number(2.0 / 3.0).mark(text, &[]).ok());
    assert_eq!(marks, [Some(true), Some(true), Some(true), Some(true), Some(false), None, None]);
}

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
        .map(|question| format!("{}\n{}\n\n", plain(&question.prompt), plain(&question.solution)))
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
