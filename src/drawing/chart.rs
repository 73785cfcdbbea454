//! Charts as data. plotters picks the ticks and draws the series; labels are placed here, so that none collide.

use super::ink::Ink;
use super::recorder::{FINE, Recorder, colour};
use super::scene::{Anchor, Mark, Rect, Scene, Size, text_width};
use crate::model::Point;
use crate::model::number::{rounded, tick};
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::{AreaSeries, ChartBuilder, Circle, Color, IntoDrawingArea, LineSeries, Rectangle};
use std::cell::RefCell;

const TEXT: f64 = 11.0;
const LINE: f64 = 15.0;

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
    Thin,
    Dashed,
    Area,
    /// Bars of this width.
    Bars(f64),
    Dots,
    /// Each value holds for half a unit to either side, up to the given x.
    Stairs(&'static Style, f64),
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
    /// A span of x that is lit.
    pub band: Option<(f64, f64)>,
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

    /// How it is drawn, and through which corners.
    fn corners(&self) -> (Style, Vec<(f64, f64)>) {
        let Style::Stairs(&style, until) = self.style else { return (self.style, self.points.clone()) };
        let ends = self.points.iter().skip(1).map(|point| point.0 - 0.5).chain([until]);
        let treads = self.points.iter().zip(ends).filter(|((x, _), _)| x - 0.5 <= until);
        (style, treads.flat_map(|(&(x, y), end)| [(x - 0.5, y), (end.min(until), y)]).collect())
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self { x, y, series, rules: Vec::new(), band: None, has_legend: true }
    }

    pub fn rule(mut self, at: f64, label: impl Into<String>, ink: Ink) -> Self {
        self.rules.push((at, label.into(), ink));
        self
    }

    /// The header, and a row for each x. Long series are thinned out.
    pub fn table(&self) -> Vec<Vec<String>> {
        let mut xs: Vec<f64> =
            self.series.iter().flat_map(|series| &series.points).map(|point| point.0).collect();
        xs.sort_by(f64::total_cmp);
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
        [header].into_iter().chain(xs.iter().step_by(xs.len().div_ceil(60).max(1)).map(row)).collect()
    }

    /// The area inside the axes.
    pub fn plot(&self, size: Size) -> Rect {
        let labels = self.y_ticks(size).into_iter().map(|(_, label)| text_width(&label, TEXT));
        let left = labels.fold(0.0, f64::max) + 8.0;
        let across = Rect::new(left, 0.0, (size.width - left - 10.0).max(10.0), 0.0);
        let legend_rows = self.legend(size).last().map_or(0, |entry| entry.1 + 1);
        let rule_rows = self.rule_labels(across, size).iter().map(|label| label.1 + 1).max().unwrap_or(0);
        let top = 6.0 + LINE * (legend_rows + rule_rows) as f64 + if legend_rows > 0 { 5.0 } else { 0.0 };
        let bottom = if self.x.title.is_empty() { 18.0 } else { 32.0 };
        Rect { y: top, height: (size.height - top - bottom).max(10.0), ..across }
    }

    fn y_ticks(&self, size: Size) -> Vec<(f64, String)> {
        self.y.ticks((size.height / 34.0) as usize)
    }

    /// The y title and each series, with its x and row.
    fn legend(&self, size: Size) -> Vec<(f64, usize, Option<&Series>)> {
        let title = (self.has_legend && !self.y.title.is_empty()).then_some(None);
        let (mut x, mut row) = (0.0, 0);
        let place = |entry: Option<&Series>| {
            let width =
                entry.map_or(text_width(&self.y.title, TEXT), |series| 22.0 + text_width(&series.name, TEXT));
            if x > 0.0 && x + width > size.width {
                (x, row) = (0.0, row + 1);
            }
            x += width + 8.0;
            (x - width - 8.0, row)
        };
        let entries = title.into_iter().chain(self.series.iter().filter(|_| self.has_legend).map(Some));
        entries.clone().map(place).zip(entries).map(|((x, row), entry)| (x, row, entry)).collect()
    }

    /// The middle and row of each rule's label. Labels that would touch go on top of each other.
    fn rule_labels(&self, plot: Rect, size: Size) -> Vec<(f64, usize)> {
        let mut placed: Vec<(f64, usize, f64)> = Vec::new();
        for (at, label, _) in &self.rules {
            let half = text_width(label, TEXT) / 2.0 + 2.0;
            let middle = (plot.x + self.x.share(*at).min(1.0) * plot.width).max(half).min(size.width - half);
            let is_free = |&row: &usize| {
                placed.iter().all(|other| other.1 != row || (other.0 - middle).abs() > other.2 + half)
            };
            placed.push((middle, (0..).find(is_free).unwrap_or(0), half));
        }
        placed.into_iter().map(|(middle, row, _)| (middle, row)).collect()
    }

    pub fn scene(&self, size: Size) -> Scene {
        let (mut scene, plot) = (Scene::new(size), self.plot(size));
        let label = |x: f64, y: f64, text: &str, anchor| {
            Mark::text(Point::new(x, y), text, TEXT, anchor).fill(Ink::Muted)
        };
        let x_of = |value: f64| plot.x + self.x.share(value).clamp(0.0, 1.0) * plot.width;
        let level = |y: f64| Mark::line([Point::new(plot.x, y), Point::new(plot.right(), y)]);
        if let Some((from, to)) = self.band {
            scene.add(
                Mark::rect(Rect { x: x_of(from), width: (x_of(to) - x_of(from)).max(2.0), ..plot }, 2.0)
                    .fill(Ink::Text.at(0.1)),
            );
        }
        for (share, text) in self.y_ticks(size) {
            let y = plot.bottom() - share * plot.height;
            scene.add(level(y).stroke(Ink::Line.at(0.7), 1.0));
            scene.add(label(plot.x - 6.0, y, &text, Anchor::End));
        }
        scene.add(level(plot.bottom()).stroke(Ink::Line, 1.0));
        let mut free_from = 0.0;
        let widest = self.x.ticks(4).iter().map(|(_, text)| text_width(text, TEXT)).fold(8.0, f64::max);
        for (share, text) in self.x.ticks((plot.width / (widest + 16.0)) as usize) {
            let (x, half) = (plot.x + share * plot.width, text_width(&text, TEXT) / 2.0);
            if x - half >= free_from && x + half <= size.width {
                scene.add(label(x, plot.bottom() + 11.0, &text, Anchor::Middle));
                free_from = x + half + 4.0;
            }
        }
        scene.add(label(plot.center().x, plot.bottom() + 25.0, &self.x.title, Anchor::Middle));
        scene.marks.extend(self.plotted(plot));

        for ((at, text, ink), (middle, row)) in self.rules.iter().zip(self.rule_labels(plot, size)) {
            if self.x.share(*at) <= 1.0 {
                scene.add(
                    Mark::line([plot.y, plot.bottom()].map(|y| Point::new(x_of(*at), y))).stroke(*ink, 1.6),
                );
            }
            scene.add(label(middle, plot.y - 9.0 - LINE * row as f64, text, Anchor::Middle).fill(*ink));
        }
        for (x, row, entry) in self.legend(size) {
            let y = 8.0 + LINE * row as f64;
            scene.marks.extend(entry.map(|series| swatch(series, Point::new(x + 9.0, y))));
            scene.add(entry.map_or_else(
                || label(x, y, &self.y.title, Anchor::Start).fill(Ink::Text),
                |series| label(x + 22.0, y, &series.name, Anchor::Start),
            ));
        }
        scene
    }

    fn plotted(&self, plot: Rect) -> Vec<Mark> {
        let marks = RefCell::new(Vec::new());
        let size = ((plot.width * FINE) as u32, (plot.height * FINE) as u32);
        let area = Recorder { size, origin: Point::new(plot.x, plot.y), marks: &marks }.into_drawing_area();
        if let Ok(mut context) = ChartBuilder::on(&area).build_cartesian_2d(0.0..1.0, 0.0..1.0) {
            let inside =
                |(x, y): (f64, f64)| (self.x.share(x).clamp(0.0, 1.0), self.y.share(y).clamp(0.0, 1.0));
            for series in &self.series {
                let (style, corners) = series.corners();
                let corners =
                    corners.into_iter().filter(|&(x, y)| (x + y).is_finite() && self.y.share(y) <= 1.001);
                let ink = |opacity: f64| colour(series.ink.at(opacity), style == Style::Dashed);
                let pen = ink(1.0).stroke_width((FINE * if style == Style::Line { 2.4 } else { 1.5 }) as u32);
                let drawn = match style {
                    Style::Area => context
                        .draw_series(AreaSeries::new(corners.map(inside), 0.0, ink(0.15)).border_style(pen)),
                    Style::Dots => context.draw_series(
                        corners.map(|at| Circle::new(inside(at), 4 * FINE as u32, ink(1.0).filled())),
                    ),
                    Style::Bars(width) => {
                        context.draw_series(corners.filter(|&(_, y)| y > 0.0).map(|(x, y)| {
                            Rectangle::new(
                                [inside((x - width / 2.0, y)), inside((x + width / 2.0, self.y.from))],
                                ink(0.55).filled(),
                            )
                        }))
                    }
                    _ => context.draw_series(LineSeries::new(corners.map(inside), pen)),
                };
                debug_assert!(drawn.is_ok(), "the recorder never fails");
            }
        }
        drop(area);
        marks.into_inner()
    }
}

fn swatch(series: &Series, center: Point) -> Mark {
    let line = Mark::line([-8.0, 8.0].map(|dx| center + Point::new(dx, 0.0)));
    match if let Style::Stairs(&style, _) = series.style { style } else { series.style } {
        Style::Bars(_) | Style::Area => {
            Mark::rect(Rect::around(center, 14.0, 9.0), 2.0).fill(series.ink.at(0.4)).stroke(series.ink, 1.0)
        }
        Style::Dots => Mark::circle(center, 4.0).fill(series.ink),
        Style::Dashed => line.stroke(series.ink, 1.5).dashed(),
        style => line.stroke(series.ink, if style == Style::Line { 2.4 } else { 1.5 }),
    }
}
