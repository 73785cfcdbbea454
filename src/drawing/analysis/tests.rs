use super::{Figure, picture};
use crate::course::analysis::one_member::{LOAD, LOSES_TIES};
use crate::course::analysis::tests::{example_bench, own_benches, solved};
use crate::course::analysis::{Bench, Control, Step, find, steps};
use crate::document::examples::Example;
use crate::drawing::scene::{Rect, Shape, Size};
use crate::drawing::{svg, tikz};
use crate::model::Point;
use crate::model::random::Random;
use crate::testing::hostile_document;

const SIZES: [Size; 2] = [Size::new(760.0, 460.0), Size::new(340.0, 500.0)];

fn pictured() -> impl Iterator<Item = &'static Step> {
    steps().filter(|step| step.panes > 0)
}

#[track_caller]
fn checked(step: &Step, bench: &Bench, size: Size) -> Figure {
    let figure = picture(step.topic, bench, size).unwrap_or_else(|| panic!("{} has no picture", step.key));
    let frame = Rect::new(0.0, 0.0, size.width, size.height).grown(1.0);
    for mark in &figure.scene.marks {
        let points = match &mark.shape {
            Shape::Rect { rect, .. } => {
                vec![Point::new(rect.x, rect.y), Point::new(rect.right(), rect.bottom())]
            }
            Shape::Circle { center, .. } => vec![*center],
            Shape::Path { points, .. } => points.clone(),
            Shape::Text { at, size, .. } => {
                assert!(*size >= 12.0);
                vec![*at]
            }
        };
        assert!(
            points.iter().all(|&point| frame.contains(point)),
            "{} {:?}: {mark:?}",
            step.key,
            bench.dials
        );
    }
    assert!(
        figure.results.iter().all(|(_, value)| value != "undefined"),
        "{}: {:?}",
        step.key,
        figure.results
    );
    (step.text)(bench);
    figure
}

#[test]
fn every_picture_stays_in_its_frame_wherever_its_handles_go() {
    let mut random = Random::new(1);
    for step in pictured() {
        let mut bench = example_bench(step);
        for round in 0..24 {
            let figure = checked(step, &bench, SIZES[round % 2]);
            let dragged = figure.grips.iter().flat_map(|grip| &grip.tracks).map(|track| track.knob);
            let beneath = step.knobs.iter().copied().filter(|knob| knob.control != Control::Handle);
            for knob in dragged.chain(beneath) {
                let share = [0.0, 1.0, random.unit()][random.below(3)];
                step.turn(&mut bench, knob, knob.least + share * (knob.most - knob.least));
            }
            if let Some((_, act)) = step.actions.get(random.below(6)) {
                act(&mut bench);
            }
        }
    }
}

#[test]
fn a_press_on_a_handle_leaves_it_where_it_is() {
    for step in pictured().filter(|step| step.key != "chain") {
        let bench = example_bench(step);
        let grips = checked(step, &bench, SIZES[0]).grips;
        assert!(!grips.is_empty(), "{} has no handle", step.key);
        for grip in grips.iter().filter(|grip| grip.tracks.len() == 1) {
            let knob = grip.tracks[0].knob;
            let moved = knob.snapped(grip.tracks[0].value_at(grip.at)) - bench.raw(knob);
            assert!(
                grip.reach.grown(1e-9).contains(grip.at) && moved.abs() < knob.step * 0.51,
                "{}",
                step.key
            );
        }
    }
}

#[test]
fn every_step_draws_whatever_of_the_users_it_offers_to() {
    let mut random = Random::new(2);
    let hostile = Vec::from_iter((0..12).map(|_| hostile_document(&mut random)));
    let examples = Example::all().map(Example::document).filter(|document| document.graph.n() < 30);
    let variants = [(2.0, true), (1.0, false)].map(|(p, knapsack_cover)| {
        Example::Worked.document().with_settings(|settings| {
            settings.p = p;
            settings.knapsack_cover = knapsack_cover;
        })
    });
    let mut drawn = 0;
    for document in examples.chain(hostile).chain(variants) {
        let own = solved(&document);
        for step in pictured() {
            for bench in own_benches(step, &own) {
                let figure = checked(step, &bench, SIZES[drawn % 2]);
                roxmltree::Document::parse(&svg::document(&figure.scene, "", None)).unwrap();
                drawn += 1;
            }
        }
    }
    assert!(drawn > 300, "{drawn}");
}

#[test]
fn every_label_survives_the_export_to_tikz() {
    for step in pictured() {
        let latex = tikz::document(&checked(step, &example_bench(step), SIZES[0]).scene);
        assert_eq!(latex.lines().find(|line| line.contains('?')), None, "{}", step.key);
    }
}

#[test]
fn the_pictures_show_the_known_values() {
    let cases = [
        ("lp", ["10", "9", "10"]),
        ("kernels", ["0.75", "2/5", "0.3"]),
        ("misses", ["2", "0.25", "0.368"]),
        ("box", ["4", "4", "2"]),
        ("cap", ["15", "39", "2.6"]),
        ("two", ["4", "8", "10.87"]),
    ];
    for (key, expected) in cases {
        let step = find(key).unwrap();
        let results = checked(step, &example_bench(step), SIZES[0]).results;
        assert_eq!(Vec::from_iter(results.into_iter().map(|result| result.1)), expected, "{key}");
    }
}

#[test]
fn ties_leave_tau_alone_and_the_wait_in_sigma_under_its_bound() {
    let step = find("crowding").unwrap();
    let mut benches = own_benches(step, &solved(&Example::Worked.document()));
    benches.push(example_bench(step));
    for mut bench in benches {
        for beta in [1.2, 2.0, 3.0] {
            bench.put(LOAD, beta);
            let [random, lost] = [0.0, 1.0].map(|loses| {
                bench.put(LOSES_TIES, loses);
                let results = checked(step, &bench, SIZES[0]).results;
                Vec::from_iter(results.iter().map(|result| result.1.parse::<f64>().unwrap()))
            });
            assert_eq!(random[0], lost[0]);
            assert!(
                random[1] <= random[2] && random[1] <= lost[1] && lost[1] <= lost[2],
                "{random:?} {lost:?}"
            );
        }
    }
}
