//! An order as a row of tokens, over a bar for each edge: as thick as its weight, and as long as its wait.

use super::cast::{Cast, ease};
use crate::drawing::ink::Ink;
use crate::drawing::label::{edge_title, needs, note, product};
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, Size, fit_text, text_width};
use crate::drawing::sizes::*;
use crate::drawing::token::{Token, natural_width};
use crate::film::{Lineup, Look, Rung, Subject};
use crate::model::cost::power;
use crate::model::number::{counted, short};
use crate::model::sorting::Sorting;
use crate::model::{Edge, Point};

/// A column must show this much of a long name, and at least a letter.
const READABLE_COLUMN: f64 = 44.0;
const NARROWEST_COLUMN: f64 = 22.0;
const WIDEST_COLUMN: f64 = 96.0;
const WIDEST_TITLE: f64 = 112.0;
const TALLEST_ROW: f64 = 76.0;
const LOWEST_BAR_ROW: f64 = 21.0;
/// From this height on, a row has a second line for what the edge needs.
const TWO_LINES: f64 = 34.0;
const THINNEST_BAR: f64 = 4.0;
const TOTAL_HEIGHT: f64 = 36.0;
const MEASURED_EDGES: usize = 100;
const MEMBER_RADIUS: f64 = 11.0;

/// What is to be shown of an order.
pub struct Telling<'a> {
    pub look: Look<'a>,
    /// The slots that have passed.
    pub time: f64,
    pub carried: Option<(usize, Point)>,
    pub is_draggable: bool,
}

pub struct Waiting<'a> {
    lineup: &'a Lineup,
    size: Size,
    /// The row of tokens, and the rows of bars.
    file: Rect,
    bars: Rect,
    /// The edges that have a row. If not all fit, these are the heaviest.
    edges: Vec<usize>,
    row_height: f64,
    /// On a phone, an edge's words stand above its bar and not beside it.
    is_stacked: bool,
}

pub fn order_title(lineup: &Lineup) -> &'static str {
    match lineup.rung {
        Rung::Yours if lineup.is_as_listed() => "As listed",
        Rung::Best => "Best order",
        Rung::Greedy => "Greedy",
        Rung::Yours => "Your order",
        Rung::Sigma => "Final order σ",
    }
}

pub fn order_ink(rung: Rung) -> Ink {
    if rung == Rung::Sigma { Ink::Sigma } else { Ink::Muted }
}

fn edge_cost(lineup: &Lineup, e: usize) -> f64 {
    lineup.graph.edges()[e].weight * power(lineup.times[e] as f64, lineup.p)
}

impl<'a> Waiting<'a> {
    /// `None` if the tokens do not fit side by side. The picture begins at `top`.
    pub fn new(lineup: &'a Lineup, size: Size, top: f64) -> Option<Self> {
        let graph = &lineup.graph;
        let n = graph.n().max(1) as f64;
        if n * NARROWEST_COLUMN > size.width {
            return None;
        }
        let needed = graph
            .vertices()
            .iter()
            .map(|name| natural_width(name) - TOKEN_PADDING / 2.0)
            .fold(NARROWEST_COLUMN, f64::max);
        let titles =
            (0..graph.edges().len().min(MEASURED_EDGES)).map(|e| text_width(&edge_title(graph, e), TEXT));
        let title_width = titles.fold(text_width("needs 2 of 3 ", TEXT), f64::max).min(WIDEST_TITLE) + GAP;
        // At the longest wait, so that the columns stay put while the order changes.
        let longest_sum = |edge: &Edge| {
            let cost = edge.weight * power(n, lineup.p);
            text_width(&format!("{} = {}", product(edge.weight, graph.n(), lineup.p), short(cost)), TEXT)
        };
        let sum_width = graph.edges().iter().take(MEASURED_EDGES).map(longest_sum).fold(0.0, f64::max) + GAP;
        let is_stacked =
            (size.width - title_width - sum_width) / n < needed.min(READABLE_COLUMN) || size.width < NARROW;
        let (left, right) = if is_stacked { (GAP / 2.0, GAP / 2.0) } else { (title_width, sum_width) };
        let column = ((size.width - left - right) / n).min(WIDEST_COLUMN);
        if column < needed.min(READABLE_COLUMN) {
            return None;
        }
        let file = Rect::new(left, top + SLOT_NUMBERS, column * n, TOKEN_HEIGHT + GAP);
        let room = (size.height - file.bottom() - GAP - TOTAL_HEIGHT).max(0.0);
        let lowest = LOWEST_BAR_ROW + if is_stacked { LINE_HEIGHT } else { 0.0 };
        let mut edges: Vec<usize> = (0..graph.edges().len()).collect();
        if edges.len() as f64 * lowest > room {
            edges.order_by(|&a, &b| graph.edges()[b].weight.total_cmp(&graph.edges()[a].weight));
            edges.truncate((room / lowest) as usize);
            edges.order();
        }
        let row_height = (room / edges.len().max(1) as f64).min(TALLEST_ROW);
        let bars = Rect { y: file.bottom() + GAP, height: row_height * edges.len() as f64, ..file };
        Some(Self { lineup, size, file, bars, edges, row_height, is_stacked })
    }

    fn column(&self) -> f64 {
        self.file.width / self.lineup.graph.n().max(1) as f64
    }

    fn x(&self, time: f64) -> f64 {
        self.file.x + time * self.column()
    }

    pub fn slot_at(&self, point: Point) -> usize {
        (((point.x - self.file.x) / self.column()) as usize + 1).min(self.lineup.graph.n())
    }

    pub fn subject_at(&self, point: Point) -> Option<Subject> {
        let slot = self.slot_at(point);
        let is_in_column = (self.file.x..self.file.right()).contains(&point.x);
        if point.y >= self.bars.y {
            return self
                .edges
                .get(((point.y - self.bars.y) / self.row_height) as usize)
                .map(|&e| Subject::Edge(e));
        }
        if point.y >= self.file.y - GAP {
            return self
                .lineup
                .order
                .vertices
                .get(slot.wrapping_sub(1))
                .filter(|_| is_in_column)
                .map(|&v| Subject::Token(v));
        }
        (is_in_column && point.y >= self.file.y - SLOT_NUMBERS).then_some(Subject::Slot(slot))
    }

    fn token_rect(&self, slot: usize) -> Rect {
        let widest = self.lineup.graph.vertices().iter().map(|name| natural_width(name)).fold(0.0, f64::max);
        let width = (widest + GAP).min(self.column() - GAP / 2.0);
        Rect::around(
            Point::new(self.x(slot as f64 - 0.5), self.file.center().y),
            width,
            width.min(TOKEN_HEIGHT + 2.0),
        )
    }

    pub fn draw(&self, telling: &Telling) -> Cast<'a> {
        let mut cast = Cast::new(self.size);
        self.frame(telling, &mut cast.back);
        for (row, &e) in self.edges.iter().enumerate() {
            self.edge(row, e, telling, &mut cast.back);
        }
        self.total(telling, &mut cast.back);
        self.tokens(telling, &mut cast);
        cast
    }

    fn frame(&self, telling: &Telling, scene: &mut Scene) {
        let n = self.lineup.graph.n();
        let numbers = self.file.y - SLOT_NUMBERS / 2.0 + 2.0;
        let current = telling.time.ceil() as usize;
        for slot in 1..=n {
            let column = Rect::new(
                self.x(slot as f64 - 1.0),
                numbers - 10.0,
                self.column(),
                self.bars.bottom() - numbers + 10.0,
            );
            if slot == current || telling.look.subject == Some(Subject::Slot(slot)) {
                scene.add(Mark::rect(column, BOX_RADIUS).fill(order_ink(self.lineup.rung).at(0.09)));
            }
            let number = if self.is_stacked && slot == 1 && self.column() >= READABLE_COLUMN {
                "slot 1".to_owned()
            } else {
                slot.to_string()
            };
            scene.add(note(column.center().x, numbers, number, Anchor::Middle));
            let rule = Mark::line([self.bars.y, self.bars.bottom()].map(|y| Point::new(column.right(), y)));
            scene.add(rule.stroke(Ink::Line.at(if self.is_stacked { 0.0 } else { 0.6 }), HAIRLINE));
        }
        if !self.is_stacked {
            let title = Mark::text(
                Point::new(0.0, self.file.center().y),
                order_title(self.lineup),
                TEXT,
                Anchor::Start,
            );
            scene.add(title.bold().fill(if self.lineup.rung == Rung::Sigma {
                Ink::Sigma
            } else {
                Ink::Text
            }));
            scene.add(note(0.0, numbers, "slot", Anchor::Start));
            scene.add(note(self.size.width, numbers, "weight", Anchor::End));
            scene.add(note(self.size.width, numbers + LINE_HEIGHT, "× wait", Anchor::End));
        }
    }

    fn edge(&self, row: usize, e: usize, telling: &Telling, scene: &mut Scene) {
        let graph = &self.lineup.graph;
        let edge = &graph.edges()[e];
        let whole =
            Rect::new(0.0, self.bars.y + row as f64 * self.row_height, self.size.width, self.row_height);
        if telling.look.is_edge_lit(e) {
            scene.add(Mark::rect(whole, BOX_RADIUS).fill(Ink::Text.at(0.06)));
        }
        let words_height = if self.is_stacked { LINE_HEIGHT + 2.0 } else { 0.0 };
        let track = Rect { y: whole.y + words_height, height: whole.height - words_height, ..whole };
        let middle = track.center().y;
        let heaviest = self.edges.iter().map(|&e| graph.edges()[e].weight).fold(0.0, f64::max);
        let is_uniform = self.edges.iter().all(|&e| graph.edges()[e].weight == heaviest);
        let thickest = if is_uniform {
            (track.height * 0.72).min(2.0 * MEMBER_RADIUS + GAP)
        } else {
            track.height * 0.72
        };
        let thickness = (thickest * edge.weight / heaviest).max(THINNEST_BAR);
        let wait = self.lineup.times[e];
        let bar = Rect::new(
            self.file.x,
            middle - thickness / 2.0,
            telling.time.min(wait as f64) * self.column(),
            thickness,
        );
        scene.add(Mark::rect(bar, BAR_RADIUS).fill(Ink::of_edge(e).at(0.6)));

        let mut slots: Vec<usize> = edge.members.iter().map(|&v| self.lineup.slots[v]).collect();
        slots.order();
        let radius = MEMBER_RADIUS.min(track.height / 2.0 - 1.5).min(self.column() / 2.0 - 1.0);
        for (count, slot) in (1..).zip(slots) {
            let center = Point::new(self.x(slot as f64 - 0.5), middle);
            let shown = ease(2.0 * (telling.time - slot as f64) + 1.5);
            if count <= edge.k {
                scene.add(Mark::circle(center, radius).fill(Ink::Text.at(shown)));
                scene.add(
                    Mark::text(center, count.to_string(), SMALL_TEXT, Anchor::Middle)
                        .bold()
                        .fill(Ink::Paper.at(shown)),
                );
            } else {
                scene.add(Mark::circle(center, radius - 1.0).stroke(Ink::Muted.at(0.55 * shown), HAIRLINE));
            }
        }

        let title = fit_text(&edge_title(graph, e), TEXT, WIDEST_TITLE);
        let line = if self.is_stacked { whole.y + words_height / 2.0 + 2.0 } else { middle };
        let has_two_lines = !self.is_stacked && whole.height >= TWO_LINES;
        if self.is_stacked {
            scene.add(note(GAP + text_width(&title, TEXT), line, needs(edge), Anchor::Start));
        } else if has_two_lines {
            scene.add(note(0.0, line + LINE_HEIGHT / 2.0 + 1.0, needs(edge), Anchor::Start));
        }
        let raised = if has_two_lines { LINE_HEIGHT / 2.0 + 1.0 } else { 0.0 };
        scene.add(Mark::text(Point::new(0.0, line - raised), title, TEXT, Anchor::Start).bold());
        let sum =
            format!("{} = {}", product(edge.weight, wait, self.lineup.p), short(edge_cost(self.lineup, e)));
        let sum = Mark::text(Point::new(self.size.width, line), sum, TEXT, Anchor::End);
        scene.add(sum.faded(ease(2.0 * (telling.time - wait as f64) + 1.0)));
    }

    fn total(&self, telling: &Telling, scene: &mut Scene) {
        let edges = self.lineup.graph.edges().len();
        if edges == 0 {
            return;
        }
        let y = self.bars.bottom() + TOTAL_HEIGHT / 2.0 + 2.0;
        let cost = short(self.lineup.order.cost);
        let width = text_width(&cost, LARGE_TEXT) + text_width("cost ", TEXT);
        let shown = ease(2.0 * (telling.time - self.lineup.curve.len() as f64) + 1.0);
        let rule =
            [self.size.width - width - GAP, self.size.width].map(|x| Point::new(x, self.bars.bottom() + 2.0));
        scene.add(Mark::line(rule).stroke(Ink::Text.at(shown), HAIRLINE));
        scene.add(note(self.size.width - width, y + 2.0, "cost", Anchor::Start).faded(shown));
        scene.add(
            Mark::text(Point::new(self.size.width, y), cost, LARGE_TEXT, Anchor::End).bold().faded(shown),
        );
        let folded: Vec<usize> = (0..edges).filter(|e| self.edges.binary_search(e).is_err()).collect();
        let remark = if folded.is_empty() {
            let long = "A bar is as thick as its edge's weight, and as long as its wait.";
            if text_width(long, SMALL_TEXT) + width < self.size.width {
                long
            } else {
                "thickness: weight, length: wait"
            }
            .to_owned()
        } else {
            let rest: f64 = folded.iter().map(|&e| edge_cost(self.lineup, e)).sum();
            format!("{} {}", counted(folded.len(), "more edge pays", "more edges pay"), short(rest))
        };
        scene.add(note(0.0, y + 2.0, remark, Anchor::Start).faded(if folded.is_empty() {
            1.0
        } else {
            shown
        }));
    }

    /// In the order of the vertices, so that a handle keeps the focus when its vertex moves.
    fn tokens(&self, telling: &Telling, cast: &mut Cast<'a>) {
        let graph = &self.lineup.graph;
        for (v, &slot) in self.lineup.slots.iter().enumerate() {
            let name = graph.vertices()[v].as_str();
            let mut rect = self.token_rect(slot);
            if telling.is_draggable {
                let role = Role::Slider { value: slot as f64, least: 1.0, most: graph.n() as f64 };
                cast.front.add(Mark::rect(rect.grown(1.5), TOKEN_HEIGHT / 2.0).handle(
                    Subject::Token(v),
                    format!("Slot of {name}"),
                    role,
                ));
            }
            if let Some((_, pointer)) = telling.carried.filter(|&(carried, _)| carried == v) {
                cast.back.add(Mark::rect(rect, rect.height / 2.0).stroke(Ink::Muted, HAIRLINE).dashed());
                rect.x = pointer.x.clamp(self.file.x, self.file.right()) - rect.width / 2.0;
                rect.y -= GAP;
            }
            let is_played = telling.time.is_finite() || !telling.is_draggable;
            let fill = f64::from(is_played && telling.time >= slot as f64 - 0.5);
            let ink = order_ink(self.lineup.rung);
            cast.tokens.push((v, Token { rect, name, ink, fill, is_lit: telling.look.is_vertex_lit(v) }));
        }
        cast.tokens.order_by_key(|&(v, _)| telling.carried.is_some_and(|(carried, _)| carried == v));
    }
}
