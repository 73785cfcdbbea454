use super::caption::caption;
use super::prose::{Span, plain};
use super::question::Answer;
use super::*;
use crate::document::examples::Example;
use crate::model::Kind;
use crate::model::random::Random;
use crate::rounding::KernelName;
use crate::testing::*;

#[test]
fn each_example_shows_what_it_says_to_watch() {
    let run = |example: Example| film(&example.document()).solved.run.clone();
    let kinds = [Example::Worked, Example::VertexCover, Example::Fano, Example::Latency]
        .map(|e| e.document().graph.kind());
    assert_eq!(kinds, [Kind::Gmssc, Kind::Msvc, Kind::Mssc, Kind::Latency]);
    assert_eq!(*Example::Worked.document().graph, worked_example());
    assert!(Example::all().all(|example| !example.document().graph.edges().is_empty()));

    let search = film(&Example::Search.document());
    assert_eq!(
        [search.trial.order.cost, search.solved.greedy.order.cost, search.run().best_cost()],
        [49.0, 43.0, 36.0]
    );
    assert_close(search.run().lower_bound(), 33.5, 1e-9);
    assert_close(search.run().expected_cost(), 37.6353, 1e-4);
    assert!(search.solved.greedy.names().next() == Some("wiki") && search.x().total(0, 4) == 0.0);
    let cliques = film(&Example::VertexCover.document());
    assert!((0..5).all(|v| (cliques.x().total(v, 3) - 0.5).abs() < 1e-9));
    assert!(cliques.solved.best.times[..10].iter().any(|&time| time >= 4));
    assert!(run(Example::Fano).lower_bound() < run(Example::Fano).best_cost() - 0.5);
    let latency = film(&Example::Latency.document());
    assert_eq!([2, 5].map(|v| latency.x().mass(v, 1)), [0.5, 0.5]);
    assert_eq!(film(&Example::GreedyLoses.document()).trial.order.cost, 58.0);
    assert_eq!(
        (run(Example::GreedyLoses).groundwork.greedy.cost, run(Example::GreedyLoses).best_cost()),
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
            let questions = predict::question(&film, step)
                .map(|question| super::prose::escape(&question.solution.plain()));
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
fn answers_may_be_fractions_or_decimals() {
    let marks = ["2/3", "0.67", " 0,667 ", "4 / 6", "0.6", "two", "1/0"]
        .map(|text| Answer::Number(2.0 / 3.0).mark(text, &[]).ok());
    assert_eq!(marks, [Some(true), Some(true), Some(true), Some(true), Some(false), None, None]);
}
