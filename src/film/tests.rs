use super::bad_luck::{BadLuck, LATE_SLOT};
use super::caption::caption;
use super::question::{Answer, Question, Verdict};
use super::*;
use crate::document::examples::Example;
use crate::document::{Cursor, Document, Stage};
use crate::model::Kind;
use crate::model::random::Random;
use crate::rounding::{Kernel, KernelName, Member};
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

    let trap = film(&Example::Trap.document());
    assert_close(trap.solved.greedy.order.cost / trap.run().best_cost(), 1.249, 1e-3);
    assert_close(trap.trial.order.cost, trap.solved.greedy.order.cost, 0.01);
    assert!(trap.solved.greedy.names().take(3).eq(["L1", "L2", "L3"]));
    assert_close((8..11).map(|hub| trap.x().total(hub, 3)).sum(), 3.0, 1e-9);

    let spread = film(&Example::PlainRounding.document().with_settings(|settings| settings.kernel = None));
    assert!(run(Example::PlainRounding).expected_cost() > 1.25 * spread.run().expected_cost());
    let plain =
        film(&Example::KnapsackCover.document().with_settings(|settings| settings.knapsack_cover = false));
    assert_close(2.0 * plain.run().lower_bound(), run(Example::KnapsackCover).lower_bound(), 1e-9);
    let patient = film(&Example::Patience.document().with_settings(|settings| settings.p = 5.0));
    assert_eq!((run(Example::Patience).best()[0], patient.run().best()[2]), (0, 0));
    let judged = film(&Example::Judgments.document());
    let best: Vec<&str> = judged.solved.best.names().collect();
    // Three meanings wait one slot, and the others 2, 3 and 4.
    assert!(judged.run().optimum() == Some(12.0) && best[0] == "wiki" && !best[..4].contains(&"myths"));
}

#[test]
fn captions_carry_the_instances_numbers() {
    let film = film(&Example::Search.document().with_alpha(1, 0.62).with_alpha(2, 0.21));
    let said = |stage, step| caption(&film, film.steps[film.index(Cursor { stage, step })]).headline.plain();
    assert_eq!(said(Stage::Instance, 1), "wiki takes slot 1, and covers Curious and Owners.");
    assert_eq!(said(Stage::X, 1), "Slot 1 is shared: 1/2 to dealer and 1/2 to review.");
    assert_eq!(
        said(Stage::Z, 1),
        "Back to this instance: the 1/2 of dealer in slot 1 becomes a trail: 1.04, 0.52, 0.35, …"
    );
    assert_eq!(said(Stage::Tau, 4), "In slot 4 the running total of zoo reaches its α, so it lands there.");
    assert!(
        caption(&film, film.steps[film.index(Cursor::end_of(Stage::Tau))])
            .detail
            .plain()
            .contains("share slots")
            == (film.draw.tau_cost < 33.5)
    );
    assert!(program::edge_row(&film, 0, 1).plain().ends_with("≥ 2, so u = 1/2"));
}

#[test]
fn stage_3_closes_with_a_gain_only_if_it_is_large_and_with_beta_only_if_there_is_one() {
    let closing = |document: Document| {
        let film = film(&document);
        let caption = caption(&film, film.steps[film.index(Cursor::end_of(Stage::Z))]);
        caption.headline.plain() + &caption.detail.plain()
    };
    let search = closing(Example::Search.document());
    assert!(!search.contains("sure to land") && search.contains('β'), "{search}");
    let graph = closing(Example::VertexCover.document());
    assert!(!graph.contains('β'), "{graph}");
    let harsh = closing(
        Example::PlainRounding
            .document()
            .with_settings(|settings| settings.kernel = Some(KernelName::Harmonic)),
    );
    assert!(harsh.contains("sure to land"), "{harsh}");
}

#[test]
fn the_made_up_edge_waits_long_without_trails_and_not_with_them() {
    let plain = Kernel::Identity { beta: 1.0 };
    let edge = BadLuck::new(Kind::Gmssc);
    assert_close(edge.still_waits(plain, LATE_SLOT - 1), 81.0 / 256.0, 1e-12);
    // Each member has 1/2, 1/4, 1/6 and 1/8.
    let waits = [1, 2, 3, 4].map(|slot| edge.still_waits(Kernel::Harmonic { beta: 2.0 }, slot));
    for (wait, miss) in waits.into_iter().zip([0.5_f64, 0.25, 1.0 / 12.0, 0.0]) {
        assert_close(wait, miss.powi(4), 1e-12);
    }
    let pair = BadLuck::new(Kind::Msvc);
    assert_close(pair.still_waits(plain, LATE_SLOT - 1), 0.25, 1e-12);
    assert_close(pair.still_waits(Kernel::Cubic, 2), 1.0 / 36.0, 1e-12);
}

#[test]
fn without_dice_the_expectation_steps_down_to_the_cost_of_the_order() {
    for example in [Example::Search, Example::Worked, Example::Fano, Example::Large] {
        let film = film(&example.document().with_settings(|settings| settings.derandomize = true));
        let ladder: Vec<f64> = film.steps.iter().map(|&step| film.expectation(step)).collect();
        assert!(ladder.windows(2).all(|pair| pair[1] <= pair[0] * (1.0 + 1e-9)), "{ladder:?}");
        assert_close(ladder[0], film.run().expected_cost(), 1e-6);
        assert_close(ladder[film.last_step()], film.sigma.order.cost, 1e-6);
    }
}

#[test]
fn dragging_a_handle_moves_its_bar_and_the_tail_leaves_the_first_bar_alone() {
    let bars = |member: Member| {
        let film = film(&Example::Search.document().with_settings(|settings| {
            settings.beta = Some(member.beta);
            settings.decay = Some(member.decay);
        }));
        [1, 3].map(|slot| film.solved.z.mass(3, slot))
    };
    let solved = film(&Example::Search.document()).solved;
    let start = Member { beta: 2.0, decay: 0.5 };
    let [head, tail] = bars(start);
    assert_close(bars(design::dragged(&solved, start, Subject::Head, 0.2).unwrap())[0], head + 0.2, 0.01);
    let steeper = bars(design::dragged(&solved, start, Subject::Tail, -0.1).unwrap());
    assert_close(steeper[0], head, 0.01);
    assert_close(steeper[1], tail - 0.1, 0.01);
}

#[test]
fn every_step_and_subject_has_a_sentence_with_real_numbers_whatever_the_instance() {
    let mut random = Random::new(21);
    let odd = (0..42).map(|round| {
        hostile_document(&mut random).with_settings(|settings| {
            settings.kernel = (round % 3 == 1).then_some(KernelName::Identity);
            settings.beta = [None, Some(0.5), Some(0.1)][round % 3];
            settings.knapsack_cover = round % 4 > 0;
            settings.p = [1.0, 2.5][round % 2];
            settings.derandomize = round % 7 < 3;
        })
    });
    for document in Example::all().map(Example::document).chain([Document::default()]).chain(odd) {
        let film = film(&document);
        for (index, &step) in film.steps.iter().enumerate() {
            assert_eq!(film.index(film.cursor(index)), index);
            assert_close(
                film.position(film.progress(index as f64)),
                index as f64,
                if film.last_step() > 4 { 1e-9 } else { 1.0 },
            );
            let shot = Shot::Film(&film, film.moment(index as f64));
            let subjects =
                [Subject::Vertex(0), Subject::Edge(0), Subject::Slot(index + 1), Subject::Cell(0, index + 1)];
            let known = subjects.into_iter().filter(|subject| subject.exists_in(film.graph()));
            let caption = caption(&film, step);
            let solution = predict::question(&film, step).map(|question| question.solution);
            for text in known
                .map(|subject| inspect::describe(shot, subject))
                .chain(solution)
                .chain([caption.headline, caption.detail])
            {
                // `short` writes NaN as "undefined", and `NEVER` must not show as a slot.
                let is_sound = !["NaN", "undefined", "inf", "4,294,967"]
                    .iter()
                    .any(|fault| text.plain().contains(fault));
                assert!(is_sound && !text.is_empty(), "{text:?} in {step:?} of {document:?}");
            }
        }
    }
}

#[test]
fn answers_may_be_fractions_or_decimals() {
    let question = Question::from_text(&Default::default(), Answer::Number(2.0 / 3.0), &[]);
    let mark = |typed| question.mark(typed, &[], true);
    assert!(["2/3", "0.67", " 0,667 ", "4 / 6"].map(mark).iter().all(|mark| *mark == Verdict::Right));
    assert_eq!(mark("0.6"), Verdict::Wrong);
    assert!(["two", "1/0"].map(mark).iter().all(|mark| matches!(mark, Verdict::Unreadable(_))));
}
