use super::graph::incidence::Table;
use super::graph::{Camera, Picture};
use super::ink::{Ink, Theme};
use super::scene::{Mark, Rect, Scene, Shape, Size};
use super::stage::{View, Window};
use super::*;
use crate::document::Cursor;
use crate::document::examples::Example;
use crate::document::{Document, Stage};
use crate::film::Shot;
use crate::film::{Film, Look, Subject};
use crate::model::Point;
use crate::model::random::Random;
use crate::testing::*;

const SIZE: Size = Size::new(620.0, 420.0);

/// The main picture at 1280 × 720 and on a phone.
const STAGES: [Size; 2] = [Size::new(594.0, 494.0), Size::new(362.0, 460.0)];

fn stage_scene(film: &Film, position: f64, size: Size) -> Scene {
    stage::fitted(Shot::Film(film, film.moment(position)), None, size)
}

fn texts(scene: &Scene) -> Vec<(&str, Rect, f64)> {
    scene
        .marks
        .iter()
        .filter_map(|mark| {
            let Mark { shape: Shape::Text { at, text, size, anchor, .. }, .. } = mark else { return None };
            let width = scene::text_width(text, *size) * 0.9;
            let left = at.x - width * [0.0, 0.5, 1.0][*anchor as usize];
            Some((text.as_str(), Rect::new(left, at.y - size * 0.35, width, size * 0.7), *size))
        })
        .collect()
}

#[test]
fn the_style_sheet_has_the_same_colours() {
    let css = include_str!("../../www/theme.css");
    for ink in Ink::all() {
        let declaration =
            format!("--{}: light-dark({}, {});", ink.name(), ink.hex(Theme::Light), ink.hex(Theme::Dark));
        assert!(css.contains(&declaration), "{declaration}");
    }
}

#[test]
fn every_moment_of_every_instance_has_a_picture_at_any_size() {
    let mut random = Random::new(41);
    let odd: Vec<Document> = (0..30).map(|_| hostile_document(&mut random)).collect();
    for (round, document) in
        Example::all().map(Example::document).chain([Document::default()]).chain(odd).enumerate()
    {
        let film = film(&document.with_settings(|settings| {
            settings.derandomize = round % 3 == 0;
            settings.beta = (round % 5 == 4).then_some(0.2);
        }));
        for step in 0..=film.last_step() {
            let size = [STAGES[0], STAGES[1], Size::new(1.0, 1.0), Size::new(300.0, 90.0)][random.below(4)];
            let window = Window {
                row: random.unit() * 500.0,
                slot: random.unit() * 500.0,
                zoom: 1.0 + random.unit() * 60.0,
            };
            let subject = [Subject::Edge(0), Subject::Slot(step + 1)][step % 2];
            let view = View {
                window,
                is_unfolded: step % 2 == 0,
                designs: true,
                subject: Some(subject),
                ..View::new(size)
            };
            let shot = Shot::Film(&film, film.moment(step as f64 - random.unit() * random.below(2) as f64));
            let point = Point::new(random.unit() * 700.0 - 50.0, random.unit() * 600.0 - 50.0);
            let bands = cost::Bands::new(shot, Some(&film), size);
            for subject in [stage::Layout::of(shot, &view).subject_at(shot, point), bands.subject_at(point)]
                .into_iter()
                .flatten()
            {
                assert!(subject.exists_in(film.graph()) && subject.slot() != Some(0));
            }
            // The page works a heat map out ahead of the picture.
            let heat = stage::heat_grid(shot, &view).map(|grid| stage::Heat::new(&film.solved, &grid));
            assert!(stage::scene(shot, &view, heat.as_ref()) == stage::scene(shot, &view, None));
            for scene in [stage::scene(shot, &view, heat.as_ref()), bands.scene(Some(subject))] {
                assert!(!format!("{:?}", scene.marks).contains("NaN"), "{} at {step}", document.title);
            }
        }
    }
}

#[test]
fn at_rest_no_text_of_an_example_is_small_cut_off_or_on_top_of_another() {
    for document in Example::all().map(Example::document) {
        let film = film(&document);
        let cursors = Stage::ALL.map(Cursor::picture_of).into_iter().chain([Cursor::start_of(Stage::Z)]);
        for (cursor, size) in cursors.flat_map(|cursor| STAGES.map(|size| (cursor, size))) {
            let scene = stage_scene(&film, film.index(cursor) as f64, size);
            let texts = texts(&scene);
            for (index, &(text, rect, type_size)) in texts.iter().enumerate() {
                let place = format!("“{text}” in {} at {cursor:?}, {size:?}", document.title);
                assert!(
                    type_size >= 12.0
                        && rect.x >= -1.0
                        && rect.right() <= size.width + 1.0
                        && rect.bottom() <= size.height,
                    "{place}"
                );
                let under = texts[..index].iter().find(|other| other.1.overlap(&rect) > 1.0);
                assert!(under.is_none(), "{place} is on {under:?}");
            }
        }
    }
}

#[test]
fn with_six_vertices_a_unit_of_mass_is_at_least_50_px_high() {
    let film = film(&Example::Search.document());
    let scene = stage_scene(&film, film.index(Cursor::end_of(Stage::X)) as f64, STAGES[0]);
    let height = |mark: &Mark| match mark.shape {
        Shape::Rect { rect, .. } if mark.fill == Some(Ink::X.at(0.9)) => Some(rect.height),
        _ => None,
    };
    assert!(scene.marks.iter().filter_map(height).fold(0.0, f64::max) >= 50.0);
}

#[test]
fn a_token_travels_from_stage_to_stage_without_a_jump() {
    let film = film(&Example::Search.document());
    let landed = film.index(Cursor::end_of(Stage::Tau));
    for steps in
        [film.steps_of(Stage::X).start - 1..film.steps_of(Stage::Z).end - 1, landed..film.last_step()]
    {
        let place = |frame: usize| {
            let view = View { tells_bad_luck: false, ..View::new(STAGES[0]) };
            let scene = stage::scene(Shot::Film(&film, film.moment(frame as f64 / 100.0)), &view, None);
            texts(&scene).iter().rfind(|text| text.0 == "zoo").unwrap().1.center()
        };
        let path: Vec<Point> = (steps.start * 100..=steps.end * 100).map(place).collect();
        assert!(path[0].distance(path[path.len() - 1]) > 50.0);
        assert!(path.windows(2).all(|pair| pair[0].distance(pair[1]) < 15.0));
    }
}

#[test]
fn the_area_of_the_bands_is_the_cost() {
    let film = film(&Example::Worked.document());
    let area = |shot| cost::Bands::new(shot, None, SIZE).area();
    let at = |stage| Shot::Film(&film, film.moment(film.index(Cursor::picture_of(stage)) as f64));
    assert_close(area(at(Stage::X)), 179.0 / 6.0, 1e-9);
    assert_eq!([area(Shot::Order(&film.solved.greedy)), area(Shot::Order(&film.solved.best))], [33.0, 32.0]);
    assert_eq!([area(at(Stage::Tau)), area(at(Stage::Sigma))], [film.draw.tau_cost, film.draw.sigma.cost]);
    assert_eq!(cost::histogram(&film, 50).series[0].points.iter().map(|bar| bar.1).sum::<f64>(), 50.0);
}

#[test]
fn labels_on_the_ladder_keep_apart_and_inside() {
    let mut random = Random::new(43);
    for _ in 0..500 {
        let rungs: Vec<(f64, f64)> = (0..random.between(1, 6))
            .map(|_| (random.between(30, 36) as f64, 20.0 + 25.0 * random.unit()))
            .collect();
        let places = cost::ladder::places(&rungs, 280.0);
        for (a, place) in places.iter().enumerate() {
            assert!((rungs[a].1 / 2.0 - 1e-9..=280.0 - rungs[a].1 / 2.0 + 1e-9).contains(&place.label));
            let is_clear = |b: usize| {
                places[b].is_above != place.is_above
                    || (places[b].label - place.label).abs() >= (rungs[a].1 + rungs[b].1) / 2.0
            };
            assert!((0..a).all(is_clear));
        }
    }
}

#[test]
fn hostile_names_stay_text_in_svg_and_tikz() {
    let mut random = Random::new(42);
    for _ in 0..100 {
        let (graph, positions) = hostile_graph(&mut random);
        let look = Look::still(&graph, None);
        let drawing =
            Picture::new(&graph, &positions, Camera::fit(&positions, SIZE), SIZE).scene(look, &[], None);
        let table = Table::new(&graph, SIZE, (0, 0)).scene(look, &Vec::from_iter(0..graph.n()), (0, 0));
        for scene in [drawing, table] {
            let file = svg::document(&scene, &hostile_name(&mut random), Some(b"</style>"));
            let tags = ["", "svg", "title", "style", "g", "rect", "circle", "path", "text"];
            assert!(
                roxmltree::Document::parse(&file)
                    .unwrap()
                    .descendants()
                    .all(|node| tags.contains(&node.tag_name().name()))
            );
            let latex = tikz::document(&scene)
                .replace("\\{", "")
                .replace("\\}", "")
                .replace("\\%", "")
                .replace("\\#", "");
            assert!(
                latex.matches('{').count() == latex.matches('}').count()
                    && !latex.contains(['%', '#'])
                    && !latex.contains("\\u0")
            );
        }
    }
}

#[test]
fn shortened_names_fit_and_keep_both_ends() {
    let name = "parser_handles_empty_input_17";
    assert_eq!(scene::fit_text(name, 11.0, 500.0), name);
    assert_eq!(scene::fit_text(name, 11.0, 1.0), "p…");
    for width in (60..170).map(f64::from) {
        let short = scene::fit_text(name, 11.0, width);
        assert!(short.starts_with("par") && short.ends_with("17"), "{short}");
        assert!(scene::text_width(&short, 11.0) <= width + 1e-9, "{short}");
    }
    assert_eq!(crate::prose::shortened(name), "parser_handles_e…input_17");
}
