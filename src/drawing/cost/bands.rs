//! The cost chart: the edges' waits, stacked, so that the cost is the area. The LP is a line over it.

use crate::document::Stage;
use crate::drawing::chart::{Axis, Scale};
use crate::drawing::ink::Ink;
use crate::drawing::label::{backing, edge_title, first_fitting, note, product};
use crate::drawing::scene::{Anchor, Mark, Rect, Scene, Size, text_width};
use crate::drawing::sizes::*;
use crate::film::{Act, Film, Look, Rung, Shot, Subject};
use crate::lp::Status;
use crate::lp::coverage::covered_fractions;
use crate::model::Point;
use crate::model::number::{count, short};
use crate::model::sorting::Sorting;
use crate::solve::Run;

/// A longer chart takes its slots in strides.
const MOST_STAIRS: usize = 120;
/// Up to this many vertices, the axis has all slots, and so stays still while an order is dragged.
const FEW_VERTICES: usize = 14;
const TICK_SPACING: f64 = 46.0;
const AXIS_HEIGHT: f64 = 2.0 * LINE_HEIGHT + 2.0;

/// An edge, or all of them together, and the weight that waits in each slot.
pub struct Band {
    pub edge: Option<usize>,
    pub waiting: Vec<f64>,
}

pub struct Bands<'a> {
    shot: Shot<'a>,
    /// From the bottom up.
    pub bands: Vec<Band>,
    /// The slots that have passed.
    time: f64,
    size: Size,
    plot: Rect,
    x: Axis,
    y: Axis,
    /// Once it has been shown in full: the run whose x is drawn over the bands.
    lp: Option<&'a Run>,
}

impl<'a> Bands<'a> {
    /// `known` is the film, if the viewer has seen its LP.
    pub fn new(shot: Shot<'a>, known: Option<&'a Film>, size: Size) -> Self {
        let graph = shot.graph();
        let bands = bands_of(shot);
        let time = match shot {
            Shot::Film(_, moment) if moment.stage == Stage::Z => f64::INFINITY,
            Shot::Film(_, moment) if moment.stage != Stage::Instance || moment.act != Act::Opening => {
                moment.time
            }
            _ => f64::INFINITY,
        };
        let lp = known.map(Film::run);
        let longest = bands
            .iter()
            .map(|band| band.waiting.len())
            .chain(lp.map(|run| run.groundwork.lp.uncovered.len()))
            .max()
            .unwrap_or(0);
        let slots = longest.max(if graph.n() <= FEW_VERTICES { graph.n() } else { 0 }).max(1);
        let y = Axis::new("", 0.0, graph.total_weight(), Scale::Plain);
        let left = y
            .ticks(2)
            .iter()
            .chain(&y.ticks(8))
            .map(|(_, text)| text_width(text, SMALL_TEXT))
            .fold(0.0, f64::max)
            + GAP;
        let top = LINE_HEIGHT + 2.0 * GAP;
        let plot = Rect::new(
            left,
            top,
            (size.width - left - GAP).max(1.0),
            (size.height - top - AXIS_HEIGHT).max(1.0),
        );
        let x = Axis::new("", 0.5, slots as f64 + 0.5, Scale::Whole);
        Self { shot, bands, time, size, plot, x, y, lp: lp.filter(|_| shot.schedule().is_some()) }
    }

    pub fn is_complete(&self) -> bool {
        self.bands.iter().all(|band| band.waiting.len() as f64 <= self.time)
    }

    /// What has been paid so far, if p = 1.
    pub fn area(&self) -> f64 {
        self.bands.iter().flat_map(|band| band.waiting.iter().take(self.time as usize)).sum()
    }

    fn point(&self, time: f64, weight: f64) -> Point {
        Point::new(
            self.plot.x + self.x.share(time + 0.5) * self.plot.width,
            self.plot.bottom() - self.y.share(weight) * self.plot.height,
        )
    }

    pub fn subject_at(&self, point: Point) -> Option<Subject> {
        let slot = (self.x.from + (point.x - self.plot.x) / self.plot.width * (self.x.to - self.x.from))
            .round() as usize;
        let mut weight = (self.plot.bottom() - point.y) / self.plot.height * self.y.to;
        let under = self.bands.iter().find(|band| {
            weight -= band.waiting.get(slot.wrapping_sub(1)).unwrap_or(&0.0);
            weight < 0.0
        });
        let edge = under.and_then(|band| band.edge).filter(|_| slot as f64 <= self.time);
        self.plot.contains(point).then(|| edge.map_or(Subject::Slot(slot.max(1)), Subject::Edge))
    }

    /// The corners along the top of `heights`, for `until` slots.
    fn stairs(&self, heights: &[f64], until: f64) -> Vec<Point> {
        let until = until.min(heights.len() as f64);
        let stride = heights.len().div_ceil(MOST_STAIRS).max(1);
        let treads = (0..until.ceil() as usize).step_by(stride);
        treads
            .flat_map(|t| {
                [t as f64, ((t + stride) as f64).min(until)].map(|time| self.point(time, heights[t]))
            })
            .collect()
    }

    pub fn scene(&self, subject: Option<Subject>) -> Scene {
        let look = Look::of(self.shot, subject);
        let mut scene = Scene::new(self.size);
        self.axes(&mut scene);
        if let Some(slot) = look.subject.and_then(Subject::slot).filter(|&slot| (slot as f64) < self.x.to) {
            let corner = self.point(slot as f64 - 1.0, self.y.to);
            let width = (self.point(slot as f64, 0.0).x - corner.x).max(2.0);
            scene.add(
                Mark::rect(Rect { x: corner.x, width, ..self.plot }, BAR_RADIUS).fill(Ink::Text.at(0.08)),
            );
        }
        let is_any_lit = self.bands.iter().filter_map(|band| band.edge).any(|e| look.is_edge_lit(e));
        let mut floor = vec![0.0; self.bands.iter().map(|band| band.waiting.len()).max().unwrap_or(0)];
        let mut labels = Vec::new();
        for band in self.bands.iter().filter(|_| self.time > 0.0) {
            let below = floor[..band.waiting.len()].to_vec();
            for (level, weight) in floor.iter_mut().zip(&band.waiting) {
                *level += weight;
            }
            let mut corners = self.stairs(&floor[..below.len()], self.time);
            corners.extend(self.stairs(&below, self.time).into_iter().rev());
            let opacity =
                if is_any_lit && !band.edge.is_some_and(|e| look.is_edge_lit(e)) { 0.22 } else { 0.6 };
            let paint = band.edge.map_or(self.ink().at(0.4), |e| Ink::of_edge(e).at(opacity));
            scene.add(Mark::polygon(corners).fill(paint).stroke(Ink::Paper, f64::from(band.edge.is_some())));
            if let Some(text) = self.label(band, &below) {
                // The LP's line and the grid would strike it through.
                labels.extend([backing(&text).fill(Ink::Paper), backing(&text).fill(paint), text]);
            }
        }
        if let Some(run) = self.lp.filter(|run| !run.groundwork.lp.uncovered.is_empty()) {
            let curve = &run.groundwork.lp.uncovered;
            let mut corners = self.stairs(curve, f64::INFINITY);
            corners.push(self.point(curve.len() as f64, 0.0));
            scene.add(Mark::line(corners).stroke(Ink::X, BOLD_LINE));
            // Unless it is exact, x costs a little more than the LP's proved floor.
            let name = if run.groundwork.lp.status == Status::Exact { "the LP" } else { "x" };
            let legend = format!("{name}: {}", short(run.fractional_cost()));
            let y = self.plot.y + LINE_HEIGHT;
            let end = self.plot.right() - text_width(&legend, SMALL_TEXT) - GAP;
            scene.add(Mark::line([end - 3.0 * GAP, end].map(|x| Point::new(x, y))).stroke(Ink::X, BOLD_LINE));
            scene.add(note(self.plot.right(), y, legend, Anchor::End).bold().fill(Ink::X));
        }
        scene.marks.extend(labels);
        scene
    }

    fn ink(&self) -> Ink {
        match self.shot {
            Shot::Order(lineup) if lineup.rung == Rung::Sigma => Ink::Sigma,
            _ if self.shot.schedule().is_none() => Ink::X,
            _ => Ink::of_stage(self.shot.stage()),
        }
    }

    /// In the slots where the band lies flat.
    fn label(&self, band: &Band, below: &[f64]) -> Option<Mark> {
        let e = band.edge?;
        let graph = self.shot.graph();
        let is_flat = |&t: &usize| below[t] == below[0] && band.waiting[t] == band.waiting[0];
        let flat = ((0..below.len()).take_while(is_flat).count() as f64).min(self.time);
        let corner = self.point(0.0, below.first()? + band.waiting[0]);
        let far = self.point(flat, below[0]);
        let sum = match self.shot.schedule().map(|schedule| schedule.times[e]) {
            Some(wait) if wait as f64 <= self.time => product(graph.edges()[e].weight, wait, self.shot.p()),
            Some(_) => "waiting".to_owned(),
            None if band.waiting.len() as f64 <= self.time && self.shot.p() == 1.0 => {
                short(band.waiting.iter().sum())
            }
            None => String::new(),
        };
        let title = edge_title(graph, e);
        let named = if sum.is_empty() { title } else { format!("{title}: {sum}") };
        let texts = [named, sum.clone(), sum.replace(' ', "")];
        let text = first_fitting(texts, far.x - corner.x - 1.0).filter(|_| far.y - corner.y >= SMALL_TEXT)?;
        Some(Mark::text(corner.towards(far, 0.5), text, SMALL_TEXT, Anchor::Middle))
    }

    fn axes(&self, scene: &mut Scene) {
        let plot = self.plot;
        scene.add(note(0.0, LINE_HEIGHT / 2.0, "weight still waiting", Anchor::Start));
        for (share, text) in self.y.ticks((plot.height / TICK_SPACING) as usize + 1) {
            let y = plot.bottom() - share * plot.height;
            scene.add(
                Mark::line([plot.x, plot.right()].map(|x| Point::new(x, y))).stroke(Ink::Line, HAIRLINE),
            );
            scene.add(note(plot.x - GAP, y, text, Anchor::End));
        }
        let spacing = text_width(&count(self.x.to as usize), SMALL_TEXT) + 3.0 * GAP;
        for (share, text) in self.x.ticks((plot.width / spacing) as usize) {
            let x = plot.x + share * plot.width;
            if x + text_width(&text, SMALL_TEXT) / 2.0 <= self.size.width {
                scene.add(note(x, plot.bottom() + LINE_HEIGHT / 2.0 + 3.0, text, Anchor::Middle));
            }
        }
        scene.add(note(plot.center().x, plot.bottom() + 1.5 * LINE_HEIGHT + 2.0, "slot", Anchor::Middle));
    }

    /// The header, and a row for each slot. A long chart is thinned out.
    pub fn table(&self) -> Vec<Vec<String>> {
        let title =
            |band: &Band| band.edge.map_or("All edges".to_owned(), |e| edge_title(self.shot.graph(), e));
        let mut columns: Vec<(String, &[f64])> =
            self.bands.iter().map(|band| (title(band), &band.waiting[..])).collect();
        columns.extend(self.lp.map(|run| ("LP".to_owned(), &run.groundwork.lp.uncovered[..])));
        let slots = self.x.to as usize;
        let row = |t: usize| {
            let cells = columns.iter().map(|(_, waiting)| short(waiting.get(t).copied().unwrap_or(0.0)));
            [count(t + 1)].into_iter().chain(cells).collect()
        };
        let header =
            ["Slot".to_owned()].into_iter().chain(columns.iter().map(|(title, _)| title.clone())).collect();
        [header].into_iter().chain((0..slots).step_by(slots.div_ceil(MOST_STAIRS)).map(row)).collect()
    }
}

/// Those that wait longest are at the bottom.
fn bands_of(shot: Shot) -> Vec<Band> {
    let graph = shot.graph();
    let edges = graph.edges();
    let is_merged = edges.len() > MOST_COLOURED;
    let waits: Vec<Vec<f64>> = match (shot.schedule(), shot) {
        (Some(schedule), _) if is_merged => vec![schedule.curve.clone()],
        (Some(schedule), _) => edges
            .iter()
            .zip(&schedule.times)
            .map(|(edge, &time)| vec![edge.weight; time.min(schedule.curve.len())])
            .collect(),
        (None, Shot::Film(film, _)) if is_merged => vec![film.run().groundwork.lp.uncovered.clone()],
        (None, Shot::Film(film, _)) => fractional_waits(film),
        (None, Shot::Order(_)) => Vec::new(),
    };
    let mut bands: Vec<Band> = waits
        .into_iter()
        .enumerate()
        .map(|(e, waiting)| Band { edge: (!is_merged).then_some(e), waiting })
        .collect();
    let wait = |band: &Band| band.waiting.iter().sum::<f64>() / band.waiting.first().unwrap_or(&1.0);
    bands.order_by(|a, b| wait(b).total_cmp(&wait(a)));
    bands
}

fn fractional_waits(film: &Film) -> Vec<Vec<f64>> {
    let graph = film.graph();
    let mut waits = vec![Vec::new(); graph.edges().len()];
    let mut totals = vec![0.0; graph.n()];
    let mut members: Vec<usize> =
        graph.edges().iter().flat_map(|edge| edge.members.iter().copied()).collect();
    members.order();
    members.dedup();
    for slot in 1..=film.solved.horizon {
        let fractions = covered_fractions(graph, &totals, film.run().settings.knapsack_cover);
        for ((wait, edge), covered) in waits.iter_mut().zip(graph.edges()).zip(fractions) {
            wait.extend((covered < 1.0 - 1e-9).then_some(edge.weight * (1.0 - covered)));
        }
        for &v in &members {
            totals[v] += film.x().mass(v, slot);
        }
    }
    waits
}
