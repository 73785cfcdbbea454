//! Charts as data. plotters picks the ticks; labels are placed here, so that none collide.

use super::ink::Ink;
use super::scene::{Anchor, Mark, Rect, Scene, Size, text_width};
use crate::model::Point;
use crate::model::number::{rounded, tick};
use crate::model::sorting::Sorting;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

const TEXT: f64 = 12.0;
/// From one row of labels to the next.
const LINE: f64 = 16.0;
const GAP: f64 = 6.0;
/// Room for half of the last tick.
const RIGHT_MARGIN: f64 = 10.0;
const LEAST_PLOT: f64 = 10.0;
/// The least room for a tick of the y axis, and between two of the x axis.
const TICK_HEIGHT: f64 = 34.0;
const TICK_SPACING: f64 = 16.0;
const SWATCH: Size = Size::new(16.0, 9.0);
const CURVE: f64 = 2.4;
const RULE: f64 = 1.6;
const HAIR: f64 = 1.0;
const BAR_OPACITY: f64 = 0.55;
const GRID_OPACITY: f64 = 0.7;
const MOST_TABLE_ROWS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Plain,
    /// Ticks only at whole numbers.
    Whole,
    /// Values are given as they are, and drawn by their logarithm.
    Log,
    /// Like `Plain`, without ticks.
    Hidden,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub title: String,
    pub from: f64,
    pub to: f64,
    pub scale: Scale,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Line,
    /// Bars of this width.
    Bars(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub ink: Ink,
    pub style: Style,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// Vertical lines with their labels. One beyond the right end is only a label there.
    pub rules: Vec<(f64, String, Ink)>,

    pub has_legend: bool,
}

impl Axis {
    pub fn new(title: impl Into<String>, from: f64, to: f64, scale: Scale) -> Self {
        let is_sound = from.is_finite() && to.is_finite() && to - from > 1e-9 * to.abs();
        let from = if from.is_finite() { from } else { 0.0 };
        Self {
            title: title.into(),
            from,
            to: if is_sound { to } else { from + (from.abs() / 10.0).max(1.0) },
            scale,
        }
    }

    /// What lies at `share` of the way along it.
    pub fn value(&self, share: f64) -> f64 {
        match self.scale {
            Scale::Log => self.from * libm::pow(self.to / self.from, share),
            _ => self.from + share * (self.to - self.from),
        }
    }

    /// Where `value` lies, with 0 and 1 at the ends.
    pub fn share(&self, value: f64) -> f64 {
        let warp = |value: f64| if self.scale == Scale::Log { libm::log10(value.max(1e-300)) } else { value };
        (warp(value) - warp(self.from)) / (warp(self.to) - warp(self.from))
    }

    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        let points = |from: f64, to: f64| {
            // plotters loses its way on huge and tiny ranges.
            let unit = libm::pow(10.0, libm::log10(to - from).floor());
            RangedCoordf64::from(from / unit..to / unit)
                .key_points(most.max(2))
                .into_iter()
                .map(move |at| at * unit)
        };
        let whole =
            |from: f64, to: f64| points(from, to).filter(|at| (at - at.round()).abs() < 1e-6).map(f64::round);
        let values: Vec<f64> = match self.scale {
            Scale::Hidden => Vec::new(),
            Scale::Plain => points(self.from, self.to).collect(),
            Scale::Whole => whole(self.from, self.to).collect(),
            Scale::Log => whole(libm::log10(self.from), libm::log10(self.to))
                .map(|power| libm::pow(10.0, power))
                .collect(),
        };
        let step = if let [first, second, ..] = values[..] { second - first } else { self.to - self.from };
        values
            .into_iter()
            .map(|value| {
                (
                    self.share(value),
                    if self.scale == Scale::Log {
                        tick(value, value, value)
                    } else {
                        tick(value, step, self.to)
                    },
                )
            })
            .collect()
    }
}

impl Series {
    pub fn new(
        name: impl Into<String>,
        ink: Ink,
        style: Style,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        Self { name: name.into(), ink, style, points: points.into_iter().collect() }
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self { x, y, series, rules: Vec::new(), has_legend: true }
    }

    pub fn rule(mut self, at: f64, label: impl Into<String>, ink: Ink) -> Self {
        self.rules.push((at, label.into(), ink));
        self
    }

    /// The header, and a row for each x. Long series are thinned out.
    pub fn table(&self) -> Vec<Vec<String>> {
        let mut xs: Vec<f64> =
            self.series.iter().flat_map(|series| &series.points).map(|point| point.0).collect();
        xs.order_by(f64::total_cmp);
        xs.dedup();
        let header = [&self.x.title]
            .into_iter()
            .chain(self.series.iter().map(|series| &series.name))
            .cloned()
            .collect();
        let row = |&x: &f64| {
            let value = |series: &Series| {
                series.points.iter().find(|point| point.0 == x).map(|point| rounded(point.1, 4))
            };
            [rounded(x, 4)]
                .into_iter()
                .chain(self.series.iter().map(|series| value(series).unwrap_or_default()))
                .collect()
        };
        [header]
            .into_iter()
            .chain(xs.iter().step_by(xs.len().div_ceil(MOST_TABLE_ROWS).max(1)).map(row))
            .collect()
    }

    /// The area inside the axes.
    pub fn plot(&self, size: Size) -> Rect {
        let labels = self.y_ticks(size).into_iter().map(|(_, label)| text_width(&label, TEXT));
        let left = labels.fold(0.0, f64::max) + GAP + HAIR;
        let across = Rect::new(left, 0.0, (size.width - left - RIGHT_MARGIN).max(LEAST_PLOT), 0.0);
        let legend_rows = self.legend(size).last().map_or(0, |entry| entry.1 + 1);
        let rule_rows = self.rule_labels(across, size).iter().map(|label| label.1 + 1).max().unwrap_or(0);
        let top = GAP + LINE * (legend_rows + rule_rows) as f64 + if legend_rows > 0 { GAP } else { 0.0 };
        let rows_below = if self.x.title.is_empty() { 1.0 } else { 2.0 };
        let bottom = LINE * rows_below + GAP / 2.0;
        Rect { y: top, height: (size.height - top - bottom).max(LEAST_PLOT), ..across }
    }

    fn y_ticks(&self, size: Size) -> Vec<(f64, String)> {
        self.y.ticks((size.height / TICK_HEIGHT) as usize)
    }

    /// The y title and each series, with its x and row.
    fn legend(&self, size: Size) -> Vec<(f64, usize, Option<&Series>)> {
        let title = (!self.y.title.is_empty()).then_some(None);
        let mut x = 0.0;
        let mut row = 0;
        let mut placed = Vec::new();
        for entry in title.into_iter().chain(self.series.iter().map(Some)).filter(|_| self.has_legend) {
            let width = match entry {
                Some(series) => SWATCH.width + GAP + text_width(&series.name, TEXT),
                None => text_width(&self.y.title, TEXT),
            };
            if x > 0.0 && x + width > size.width {
                x = 0.0;
                row += 1;
            }
            placed.push((x, row, entry));
            x += width + GAP;
        }
        placed
    }

    /// The middle and row of each rule's label. Labels that would touch go on top of each other.
    fn rule_labels(&self, plot: Rect, size: Size) -> Vec<(f64, usize)> {
        let mut placed: Vec<(f64, usize, f64)> = Vec::new();
        for (at, label, _) in &self.rules {
            let half = (text_width(label, TEXT) + GAP) / 2.0;
            let middle = (plot.x + self.x.share(*at).min(1.0) * plot.width).max(half).min(size.width - half);
            let is_free = |&row: &usize| {
                placed.iter().all(|other| other.1 != row || (other.0 - middle).abs() > other.2 + half)
            };
            placed.push((middle, (0..).find(is_free).unwrap_or(0), half));
        }
        placed.into_iter().map(|(middle, row, _)| (middle, row)).collect()
    }

    pub fn scene(&self, size: Size) -> Scene {
        let mut scene = Scene::new(size);
        let plot = self.plot(size);
        self.add_axes(&mut scene, plot);
        for series in &self.series {
            self.add_series(&mut scene, plot, series);
        }
        for ((at, text, ink), (middle, row)) in self.rules.iter().zip(self.rule_labels(plot, size)) {
            if self.x.share(*at) <= 1.0 {
                let ends = [self.y.from, self.y.to].map(|y| self.place(plot, *at, y));
                scene.add(Mark::line(ends).stroke(*ink, RULE));
            }
            scene.add(
                label(middle, plot.y - HAIR - LINE * (row as f64 + 0.5), text, Anchor::Middle).fill(*ink),
            );
        }
        for (x, row, entry) in self.legend(size) {
            let y = LINE * (row as f64 + 0.5);
            match entry {
                Some(series) => {
                    scene.add(swatch(series, Point::new(x + HAIR + SWATCH.width / 2.0, y)));
                    scene.add(label(x + SWATCH.width + GAP, y, &series.name, Anchor::Start));
                }
                None => scene.add(label(x, y, &self.y.title, Anchor::Start).fill(Ink::Text)),
            }
        }
        scene
    }

    fn place(&self, plot: Rect, x: f64, y: f64) -> Point {
        let across = self.x.share(x).clamp(0.0, 1.0);
        let up = self.y.share(y).clamp(0.0, 1.0);
        Point::new(plot.x + across * plot.width, plot.bottom() - up * plot.height)
    }

    fn add_axes(&self, scene: &mut Scene, plot: Rect) {
        let level = |y: f64| Mark::line([Point::new(plot.x, y), Point::new(plot.right(), y)]);
        for (share, text) in self.y_ticks(scene.size) {
            let y = plot.bottom() - share * plot.height;
            scene.add(level(y).stroke(Ink::Line.at(GRID_OPACITY), HAIR));
            scene.add(label(plot.x - GAP, y, &text, Anchor::End));
        }
        scene.add(level(plot.bottom()).stroke(Ink::Line, HAIR));
        let row = plot.bottom() + (LINE + GAP) / 2.0;
        let mut free_from = 0.0;
        let widest = self.x.ticks(4).iter().map(|(_, text)| text_width(text, TEXT)).fold(GAP, f64::max);
        for (share, text) in self.x.ticks((plot.width / (widest + TICK_SPACING)) as usize) {
            let x = plot.x + share * plot.width;
            let half = text_width(&text, TEXT) / 2.0;
            if x - half >= free_from && x + half <= scene.size.width {
                scene.add(label(x, row, &text, Anchor::Middle));
                free_from = x + half + GAP;
            }
        }
        scene.add(label(plot.center().x, row + LINE, &self.x.title, Anchor::Middle));
    }

    fn add_series(&self, scene: &mut Scene, plot: Rect, series: &Series) {
        let is_shown = |&(x, y): &(f64, f64)| (x + y).is_finite() && self.y.share(y) <= 1.001;
        let points = series.points.iter().copied().filter(is_shown);
        match series.style {
            Style::Line => {
                scene.add(Mark::line(points.map(|(x, y)| self.place(plot, x, y))).stroke(series.ink, CURVE));
            }
            Style::Bars(width) => {
                for (x, y) in points.filter(|point| point.1 > 0.0) {
                    let corner = self.place(plot, x - width / 2.0, y);
                    let extent = self.place(plot, x + width / 2.0, self.y.from) - corner;
                    let rect = Rect::new(corner.x, corner.y, extent.x, extent.y);
                    scene.add(Mark::rect(rect, 0.0).fill(series.ink.at(BAR_OPACITY)));
                }
            }
        }
    }
}

fn label(x: f64, y: f64, text: &str, anchor: Anchor) -> Mark {
    Mark::text(Point::new(x, y), text, TEXT, anchor).fill(Ink::Muted)
}

fn swatch(series: &Series, center: Point) -> Mark {
    let rect = Rect::around(center, SWATCH.width, SWATCH.height);
    match series.style {
        Style::Bars(_) => Mark::rect(rect, HAIR).fill(series.ink.at(BAR_OPACITY)),
        Style::Line => {
            Mark::line([rect.x, rect.right()].map(|x| Point::new(x, center.y))).stroke(series.ink, CURVE)
        }
    }
}
