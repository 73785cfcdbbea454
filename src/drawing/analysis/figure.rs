//! A picture under way. It keeps its labels apart, and remembers its handles and results for the page.

use super::grip::{Grip, Track};
use super::plot::Plot;
use super::sizes::*;
use crate::drawing::chart::Axis;
use crate::drawing::ink::Ink;
use crate::drawing::label::backing;
use crate::drawing::scene::{Anchor, Mark, Paint, Rect, Scene, Size, fit_text, text_width};
use crate::model::Point;

/// A name, a value and its colour.
pub type Outcome<'a> = (&'a str, String, Ink);
/// An entry of a legend.
pub type Key<'a> = (&'a str, Ink, Pen);

#[derive(Clone, Copy, PartialEq)]
pub enum Pen {
    Line,
    Thin,
    Dashed,
    /// A line with a tint under it.
    Area,
}

#[derive(Default)]
pub struct Figure {
    pub scene: Scene,
    pub grips: Vec<Grip>,
    /// The names and values in the band on top.
    pub results: Vec<(String, String)>,
    /// Writes a question mark for each result.
    pub is_asking: bool,
    pub has_no_handles: bool,
    /// Where labels and handles are.
    taken: Vec<Rect>,
    /// Places on curves, which labels keep off if they can.
    inked: Vec<Point>,
    /// Text lies over the shapes, and handles over that.
    texts: Vec<Mark>,
    handles: Vec<Mark>,
    /// They give way to every other label.
    ticks: Vec<(Point, String, Anchor)>,
}

impl Figure {
    pub fn new(size: Size) -> Self {
        Self { scene: Scene::new(size), ..Self::default() }
    }

    pub fn is_narrow(&self) -> bool {
        self.scene.size.width < NARROW
    }

    pub fn add(&mut self, mark: Mark) {
        self.scene.add(mark);
    }

    /// Writes the band on top, and gives the room under it.
    pub fn results(&mut self, results: &[Outcome]) -> Rect {
        let Size { width, height } = self.scene.size;
        let each = (width / results.len() as f64).min(RESULT_WIDTH);
        let size = if self.is_narrow() { NARROW_RESULT_TYPE } else { RESULT_TYPE };
        for (index, (name, value, ink)) in results.iter().enumerate() {
            let value = if self.is_asking { "?" } else { value };
            let x = (width - each * results.len() as f64) / 2.0 + each * (index as f64 + 0.5);
            let fitted = fit_text(name, TICK_TYPE, each);
            self.write(Point::new(x, LINE / 2.0), &fitted, TICK_TYPE, Anchor::Middle, Ink::Muted, false);
            let size = (size * each / text_width(value, size)).clamp(TICK_TYPE, size);
            self.write(
                Point::new(x, LINE + RESULT_TYPE / 2.0 + CORNER),
                value,
                size,
                Anchor::Middle,
                *ink,
                true,
            );
            self.results.push(((*name).to_owned(), value.to_owned()));
        }
        Rect::new(0.0, RESULTS_HEIGHT, width, (height - RESULTS_HEIGHT).max(1.0))
    }

    /// Two panes side by side, of which the first gets `share`. Where that is too narrow, they are stacked.
    pub fn beside(&self, room: Rect, share: f64) -> [Rect; 2] {
        if self.is_narrow() {
            return stacked(room, share);
        }
        let width = (room.width - GUTTER) * share;
        let second = Rect { x: room.x + width + GUTTER, width: room.width - width - GUTTER, ..room };
        [Rect { width, ..room }, second]
    }

    /// Writes the title of the y axis and the legend, and gives the room under them.
    pub fn heading(&mut self, room: Rect, title: &str, keys: &[Key]) -> Rect {
        if title.is_empty() && keys.is_empty() {
            return room;
        }
        let mut at = Point::new(room.x, room.y + LINE / 2.0);
        if !title.is_empty() {
            self.write(
                at,
                &fit_text(title, LABEL_TYPE, room.width),
                LABEL_TYPE,
                Anchor::Start,
                Ink::Text,
                false,
            );
            at.x += text_width(title, LABEL_TYPE) + GAP;
        }
        for &(name, ink, pen) in keys {
            let width = SWATCH + GAP / 2.0 + text_width(name, TICK_TYPE);
            if at.x > room.x && at.x + width > room.right() {
                at = Point::new(room.x, at.y + LINE);
            }
            let middle = at + Point::new(SWATCH / 2.0, 0.0);
            self.add(match pen {
                Pen::Area => {
                    Mark::rect(Rect::around(middle, SWATCH, GAP), 1.0).fill(tint(ink, TINT)).stroke(ink, THIN)
                }
                _ => stroked(Mark::line([at, at + Point::new(SWATCH, 0.0)]), ink, pen),
            });
            self.write(at + Point::new(SWATCH + GAP / 2.0, 0.0), name, TICK_TYPE, Anchor::Start, ink, false);
            at.x += width + GAP;
        }
        let top = at.y + LINE / 2.0;
        Rect { y: top, height: (room.bottom() - top).max(1.0), ..room }
    }

    /// Draws axes that fill `room`.
    pub fn plot(&mut self, room: Rect, x: Axis, y: Axis, keys: &[Key]) -> Plot {
        let room = self.heading(room, &y.title, keys);
        let below = if x.title.is_empty() { LINE } else { 2.0 * LINE };
        let width = (room.width - LEFT_MARGIN - RIGHT_MARGIN).max(1.0);
        let height = (room.height - HANDLE - CORNER - below).max(1.0);
        let rect = Rect::new(room.x + LEFT_MARGIN, room.y + HANDLE + CORNER, width, height);
        self.axes(Plot { rect, x, y })
    }

    pub fn axes(&mut self, plot: Plot) -> Plot {
        let rect = plot.rect;
        let level = |y: f64| Mark::line([Point::new(rect.x, y), Point::new(rect.right(), y)]);
        for (share, text) in plot.y.ticks((rect.height / TICK_HEIGHT) as usize + 1) {
            let y = rect.bottom() - share * rect.height;
            self.add(level(y).stroke(Ink::Line.at(SOLID), HAIR));
            self.tick(Point::new(rect.x - GAP, y), text, Anchor::End);
        }
        self.add(level(rect.bottom()).stroke(Ink::Muted.at(SOLID), HAIR));
        let has_columns = plot.x.from.fract() == 0.5;
        let room = if has_columns { GUTTER } else { TICK_WIDTH };
        let row = rect.bottom() + LINE / 2.0 + CORNER;
        for (share, text) in plot.x.ticks((rect.width / room) as usize + 1) {
            self.tick(Point::new(rect.x + share * rect.width, row), text, Anchor::Middle);
        }
        self.tick(Point::new(rect.center().x, row + LINE - CORNER), plot.x.title.clone(), Anchor::Middle);
        plot
    }

    pub fn tick(&mut self, at: Point, text: String, anchor: Anchor) {
        self.ticks.push((at, text, anchor));
    }

    pub fn curve(&mut self, plot: &Plot, values: &[(f64, f64)], ink: Ink, pen: Pen) {
        let finite = values.iter().filter(|(x, y)| (x + y).is_finite());
        let points: Vec<Point> = finite.map(|&(x, y)| plot.at(x, y)).collect();
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return };
        if pen == Pen::Area {
            let feet = [last, first].map(|end| Point::new(end.x, plot.rect.bottom()));
            self.add(Mark::polygon(points.iter().copied().chain(feet)).fill(tint(ink, TINT)));
        }
        for pair in points.windows(2) {
            let steps = (pair[0].distance(pair[1]) / GAP).ceil().max(1.0);
            self.inked
                .extend((0..=steps as u32).map(|step| pair[0].towards(pair[1], f64::from(step) / steps)));
        }
        self.add(stroked(Mark::line(points), ink, pen));
    }

    /// A tinted rectangle with a rim.
    pub fn block(&mut self, rect: Rect, ink: Ink) {
        self.add(Mark::rect(rect, 0.0).fill(tint(ink, TINT)).stroke(ink, THIN));
    }

    pub fn fill(&mut self, rect: Rect, ink: Ink, opacity: f64) {
        if rect.width > 0.0 && rect.height > 0.0 {
            self.add(
                Mark::rect(rect, CORNER.min(rect.height / 2.0).min(rect.width / 2.0))
                    .fill(tint(ink, opacity)),
            );
        }
    }

    pub fn dot(&mut self, at: Point, ink: Ink) {
        self.add(Mark::circle(at, DOT).fill(ink));
    }

    /// It moves up or down a line or two if its place is taken or has a curve, and is left out if all are taken.
    pub fn label(&mut self, at: Point, text: &str, ink: Ink, anchor: Anchor) {
        let places = [0.0, -1.0, 1.0, -2.0, 2.0].map(|lines| (at + Point::new(0.0, lines * LINE), anchor));
        if !self.write_off_curves(&places, text, ink) {
            for (at, anchor) in places {
                if self.write(at, text, LABEL_TYPE, anchor, ink, false) {
                    return;
                }
            }
        }
    }

    /// Whether one of the places was free.
    fn write_off_curves(&mut self, places: &[(Point, Anchor)], text: &str, ink: Ink) -> bool {
        places.iter().any(|&(at, anchor)| {
            let rect = extent(at, text, LABEL_TYPE, anchor).grown(HAIR);
            !self.inked.iter().any(|&point| rect.contains(point))
                && self.write(at, text, LABEL_TYPE, anchor, ink, false)
        })
    }

    pub fn label_above(&mut self, at: Point, text: &str, ink: Ink) {
        self.label(at - Point::new(0.0, LINE * BAR_SHARE), text, ink, Anchor::Middle);
    }

    /// In the row of ticks.
    pub fn label_under(&mut self, plot: &Plot, x: f64, text: &str, ink: Ink) {
        let at = plot.at(x, plot.y.from) + Point::new(0.0, LINE / 2.0 + CORNER);
        if !self.write(at, text, LABEL_TYPE, Anchor::Middle, ink, true) {
            self.write(at + Point::new(0.0, LINE - CORNER), text, LABEL_TYPE, Anchor::Middle, ink, true);
        }
    }

    /// The name of an area, in bold, over a line about it. Either is left out if it is wider than `width`.
    pub fn name_area(&mut self, at: Point, width: f64, [name, remark]: [&str; 2], ink: Ink) {
        let size = if self.is_narrow() { LABEL_TYPE } else { LARGE_TYPE };
        for (text, lines, is_bold) in [(name, -0.6, true), (remark, 0.6, false)] {
            if text_width(text, size) <= width {
                self.write(at + Point::new(0.0, lines * LINE), text, size, Anchor::Middle, ink, is_bold);
            }
        }
    }

    /// Small text in the middle of `room`, if it fits.
    pub fn label_inside(&mut self, room: Rect, text: &str, ink: Ink) {
        if text_width(text, TICK_TYPE) <= room.width && TICK_TYPE <= room.height {
            self.write(room.center(), text, TICK_TYPE, Anchor::Middle, ink, false);
        }
    }

    /// Whether there was room. Text is pushed in from the picture's sides.
    pub fn write(
        &mut self,
        at: Point,
        text: &str,
        size: f64,
        anchor: Anchor,
        ink: Ink,
        is_bold: bool,
    ) -> bool {
        let whole = self.scene.size;
        let wanted = extent(at, text, size, anchor);
        let rect = Rect { x: wanted.x.min(whole.width - wanted.width).max(0.0), ..wanted };
        let is_inside = rect.y >= 0.0 && rect.bottom() <= whole.height && rect.right() <= whole.width + 1e-9;
        if text.is_empty() || !is_inside || self.taken.iter().any(|other| other.overlap(&rect) > 0.0) {
            return false;
        }
        self.taken.push(rect.grown(HAIR));
        let mark = Mark::text(at + Point::new(rect.x - wanted.x, 0.0), text, size, anchor).fill(ink);
        self.texts.push(if is_bold { mark.bold() } else { mark });
        true
    }

    pub fn handle(&mut self, at: Point, ink: Ink, track: Track) {
        let reach = Rect::around(at, HANDLE_REACH, HANDLE_REACH);
        self.grip(Grip { name: track.knob.label.to_owned(), at, reach, tracks: vec![track] }, ink, HANDLE);
    }

    pub fn grip(&mut self, grip: Grip, ink: Ink, radius: f64) {
        if self.has_no_handles {
            return;
        }
        let rim = HANDLE_RIM * radius / HANDLE;
        self.handles.push(Mark::circle(grip.at, radius).fill(Ink::Paper).stroke(ink, rim));
        self.taken.push(Rect::around(grip.at, 2.0 * radius, 2.0 * radius));
        self.grips.push(grip);
    }

    /// `invites` writes "drag" beside the first large handle that has room for it.
    pub fn finish(mut self, invites: bool) -> Self {
        let large = self.grips.iter().filter(|grip| invites && grip.reach.width == HANDLE_REACH);
        let mut places = Vec::new();
        for (grip, up) in large.flat_map(|grip| [-LINE * BAR_SHARE, 0.0, LINE].map(|up| (grip, up))) {
            places.push((grip.at + Point::new(HANDLE + GAP, up), Anchor::Start));
            places.push((grip.at + Point::new(-HANDLE - GAP, up), Anchor::End));
        }
        if self.write_off_curves(&places, "drag", Ink::Muted)
            && let Some(word) = self.texts.last()
        {
            // A handle often sits on a grid line or a rim.
            self.scene.add(backing(word).fill(Ink::Paper));
        }
        for (at, text, anchor) in std::mem::take(&mut self.ticks) {
            self.write(at, &text, TICK_TYPE, anchor, Ink::Muted, false);
        }
        self.scene.marks.append(&mut self.texts);
        self.scene.marks.append(&mut self.handles);
        self
    }
}

/// The ink of z is dark enough for text, and would be muddy as a tint.
fn tint(ink: Ink, opacity: f64) -> Paint {
    if ink == Ink::Z { Ink::ZBar.at((opacity * Z_TINT_FACTOR).min(1.0)) } else { ink.at(opacity) }
}

fn extent(at: Point, text: &str, size: f64, anchor: Anchor) -> Rect {
    let width = text_width(text, size);
    let left = match anchor {
        Anchor::Start => at.x,
        Anchor::Middle => at.x - width / 2.0,
        Anchor::End => at.x - width,
    };
    Rect::new(left, at.y - size / 2.0, width, size)
}

fn stroked(line: Mark, ink: Ink, pen: Pen) -> Mark {
    match pen {
        Pen::Line | Pen::Area => line.stroke(ink, CURVE),
        Pen::Thin => line.stroke(ink, THIN),
        Pen::Dashed => line.stroke(ink, THIN).dashed(),
    }
}

/// Two panes, of which the upper gets `share`.
pub fn stacked(room: Rect, share: f64) -> [Rect; 2] {
    let height = (room.height - GAP) * share;
    [Rect { height, ..room }, Rect { y: room.y + height + GAP, height: room.height - height - GAP, ..room }]
}
