//! The two lanes under the rows: what each slot holds, and an order in single file.

use super::bars::{CLIMBING, crossing};
use super::{Frame, ease};
use crate::document::Stage;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, fit_text};
use crate::drawing::token::Token;
use crate::film::caption::within;
use crate::film::prose::amount;
use crate::film::{Act, Subject};
use crate::model::Point;

pub fn draw(frame: &Frame, scene: &mut Scene) {
    match frame.moment.stage {
        Stage::Instance => trial(frame, scene),
        Stage::X | Stage::Z => loads(frame, scene),
        Stage::Tau | Stage::Sigma => tokens(frame, scene),
    }
    if frame.moment.stage > Stage::Instance {
        let shown = 0.35 + 0.65 * frame.moment.presence(Stage::Tau);
        scene.add(title(frame.grid.file, "σ", 18.0, Ink::Sigma).faded(shown));
        for slot in
            (1..=frame.film.graph().n()).filter(|&slot| frame.moment.through(Stage::Sigma, slot) < 1.0)
        {
            scene.add(
                Mark::circle(in_file(frame, slot), frame.grid.radius - 0.5)
                    .stroke(Ink::Muted.at(0.5 * shown), 1.0)
                    .dashed(),
            );
        }
    }
}

pub fn title(lane: Rect, text: &str, size: f64, ink: Ink) -> Mark {
    let (x, anchor) = if text.chars().count() == 1 { (17.0, Anchor::Middle) } else { (2.0, Anchor::Start) };
    Mark::text(Point::new(x, lane.center().y), text, size, anchor).bold().fill(ink)
}

fn in_file(frame: &Frame, slot: usize) -> Point {
    Point::new(frame.grid.middle(slot), frame.grid.file.center().y + 1.0)
}

fn slot_box(frame: &Frame, slot: usize) -> Rect {
    let grid = frame.grid;
    Rect::around(
        Point::new(grid.middle(slot), grid.lane.center().y),
        (grid.column_width * 0.88).min(64.0),
        grid.lane.height,
    )
}

/// The order being tried, and above it the edges that each of its slots covers.
fn trial(frame: &Frame, scene: &mut Scene) {
    let Frame { film, grid, moment, look, .. } = frame;
    scene.add(title(grid.lane, "done", 11.0, Ink::Muted));
    scene.add(title(grid.file, "order", 11.0, Ink::Text));
    for (slot, &v) in (1..).zip(&film.trial.order.vertices) {
        let (space, shown) = (slot_box(frame, slot), ease(moment.through(Stage::Instance, slot)));
        scene.add(Mark::rect(space, 6.0).stroke(Ink::Line, 1.0));
        let (edges, lines) =
            (within(&film.trial.times, slot - 1, slot), ((space.height - 3.0) / 14.0) as usize);
        for (line, &e) in edges.iter().enumerate().take(lines) {
            let is_rest = line + 1 == lines && edges.len() > lines;
            let text = if is_rest {
                format!("+{}", edges.len() - line)
            } else {
                film.graph().edges()[e].name.clone()
            };
            let size = (space.width * 0.55).min(11.0);
            let center = Point::new(space.center().x, space.bottom() - 9.0 - 14.0 * line as f64);
            let tint = Ink::of_edge(e).at(if is_rest { 0.0 } else { 0.3 * shown });
            scene.add(Mark::rect(Rect::around(center, space.width - 3.0, 13.0), 5.0).fill(tint));
            let label = Mark::text(center, fit_text(&text, size, space.width), size, Anchor::Middle);
            scene.add(if look.is_edge_lit(e) && !is_rest { label.bold() } else { label }.faded(shown));
        }
        let center = in_file(frame, slot);
        Token { fill: shown, ..frame.token(v, center, Ink::Muted) }.draw(scene);
    }
    // In the order of the vertices, so that a handle keeps the focus when its vertex moves.
    for (v, &slot) in film.trial.slots.iter().enumerate() {
        let role = Role::Slider { value: slot as f64, least: 1.0, most: film.graph().n() as f64 };
        scene.add(Mark::circle(in_file(frame, slot), grid.radius + 1.0).handle(
            Subject::Token(v),
            format!("Slot of {}", film.name(v)),
            role,
        ));
    }
}

/// The load of each slot in x, and then in z against its cap.
fn loads(frame: &Frame, scene: &mut Scene) {
    let Frame { film, grid, moment, .. } = frame;
    let (cap, aside) = (film.run().kernel.load_cap(), ease(moment.presence(Stage::Z)));
    let y = |load: f64| grid.lane.bottom() - load / cap.max(1.0) * (grid.lane.height - 8.0);
    let width = grid.column_width.min(70.0) * (0.6 - 0.24 * aside);
    let mut bar = |t: usize, side: f64, load: f64, ink: Ink| {
        let rect =
            Rect::new(grid.middle(t) + side * width * 0.54 - width / 2.0, y(load), width, y(0.0) - y(load));
        scene.add(Mark::rect(rect, 1.5).fill(ink.at(if load > 0.0 { 0.55 } else { 0.0 })));
    };
    let vertices = 0..film.graph().n();
    for t in 1..=film.solved.slots {
        bar(
            t,
            -aside,
            vertices.clone().map(|v| film.x().mass(v, t)).sum::<f64>() * ease(moment.through(Stage::X, t)),
            Ink::X,
        );
        if let (Stage::Z, Act::Slots { after, last }) = (moment.stage, moment.act) {
            let [before, after] = [after, last]
                .map(|sources| vertices.clone().map(|v| film.solved.z.mass_from(v, t, sources)).sum::<f64>());
            bar(t, 1.0, before + (after - before) * ease(moment.share), Ink::Z);
        }
    }
    let (limit, ink) = if moment.stage == Stage::Z { (cap, Ink::Z) } else { (1.0, Ink::X) };
    let level = |load: f64| Mark::line([grid.lane.x, grid.lane.right()].map(|x| Point::new(x, y(load))));
    let line = 1.0 + (cap - 1.0) * aside;
    scene.add(level(0.0).stroke(Ink::Line, 1.0));
    scene.add(level(line).stroke(ink, 1.1).dashed());
    let text =
        format!("{}{}", if grid.size.width - grid.lane.right() > 50.0 { "cap " } else { "" }, amount(limit));
    scene.add(Mark::text(Point::new(grid.lane.right() + 4.0, y(line)), text, 11.0, Anchor::Start).fill(ink));
    scene.add(title(grid.lane, "load", 11.0, Ink::Muted));
}

/// How many tokens stand abreast, and how large they are, so that `crowd` of them fit in `space` without touching.
fn packing(crowd: usize, space: Rect, largest: f64) -> (usize, f64) {
    let radius = |abreast: usize| {
        let room = (space.width / abreast as f64).min((space.height - 4.0) / crowd.div_ceil(abreast) as f64);
        ((room - 1.0) / 2.0).max(1.0).min(largest)
    };
    (2..=crowd).fold(
        (1, radius(1)),
        |best, abreast| if radius(abreast) > best.1 { (abreast, radius(abreast)) } else { best },
    )
}

/// Vertices fall into the boxes of τ, are shuffled there, and slide into single file.
fn tokens(frame: &Frame, scene: &mut Scene) {
    let Frame { film, grid, moment, .. } = frame;
    scene.add(title(grid.lane, "τ", 18.0, Ink::Tau).faded(moment.presence(Stage::Tau)));
    for slot in 1..=film.solved.columns() {
        scene.add(
            Mark::rect(slot_box(frame, slot), 6.0)
                .stroke(Ink::Muted.at(0.35 * moment.presence(Stage::Tau)), 1.0),
        );
    }
    let column = |v: usize| film.column(film.tau.slots[v]);
    let mut moving = Vec::new();
    for (slot, &v) in (1..).zip(&film.draw.sigma.vertices) {
        let crowd: Vec<usize> = (0..film.graph().n()).filter(|&u| column(u) == column(v)).collect();
        let (abreast, radius) = packing(crowd.len(), slot_box(frame, 1), grid.radius);
        let stacked = |rank: usize| {
            let across = (rank % abreast) as f64 - (abreast - 1) as f64 / 2.0;
            let up = (rank / abreast) as f64 + 0.5;
            Point::new(grid.middle(column(v)), grid.lane.bottom() - 2.0)
                + Point::new(across, -up) * (2.0 * radius + 1.0)
        };
        let unsorted = crowd.iter().filter(|&&u| u < v).count();
        let sorted = crowd.iter().filter(|&&u| film.sigma.slots[u] < slot).count();
        let shuffle = ease(moment.presence(Stage::Sigma));
        let swing = (sorted as f64 - unsorted as f64).clamp(-1.0, 1.0)
            * grid.radius
            * libm::sin(shuffle * std::f64::consts::PI);
        let in_box = stacked(unsorted).towards(stacked(sorted), shuffle) + Point::new(swing, 0.0);

        let start = Point::new(
            grid.x(crossing(frame, v).min(column(v) as f64)),
            grid.y(film.solved.row_of[v], film.draw.dice.alpha[v]),
        );
        let fall = ease((moment.through(Stage::Tau, column(v)) - CLIMBING) / (1.0 - CLIMBING));
        let slide = ease(moment.through(Stage::Sigma, slot));
        if slide > 0.0 {
            scene.add(
                Mark::line([in_box, in_box.towards(in_file(frame, slot), slide)])
                    .stroke(Ink::Sigma.at(0.35), 1.0),
            );
            Token { radius, fill: 0.0, is_lit: false, ..frame.token(v, in_box, Ink::Tau) }.draw(scene);
            moving.push(Token {
                radius: radius + (grid.radius - radius) * slide,
                ..frame.token(v, in_box.towards(in_file(frame, slot), slide), Ink::Sigma)
            });
        } else if fall > 0.0 {
            moving.push(Token {
                radius: radius * (0.5 + 0.5 * fall),
                ..frame.token(v, start.towards(in_box, fall), Ink::Tau)
            });
        }
    }
    moving.into_iter().for_each(|token| token.draw(scene));
}
