//! A picture as plain data. The page, the SVG export and the TikZ export all draw from it.

use super::ink::Ink;
use crate::film::Subject;
use crate::model::Point;

/// In CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Size {
    pub const fn new(width: f64, height: f64) -> Self {
        Self { width, height }
    }
}

impl Rect {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn around(center: Point, width: f64, height: f64) -> Self {
        Self::new(center.x - width / 2.0, center.y - height / 2.0, width, height)
    }

    pub fn right(&self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(&self) -> f64 {
        self.y + self.height
    }

    pub fn center(&self) -> Point {
        Point::new(self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn grown(&self, margin: f64) -> Self {
        Self::around(self.center(), self.width + 2.0 * margin, self.height + 2.0 * margin)
    }

    /// The rectangle that lies `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let blend = |from: f64, to: f64| from + (to - from) * share;
        Self::new(
            blend(self.x, other.x),
            blend(self.y, other.y),
            blend(self.width, other.width),
            blend(self.height, other.height),
        )
    }

    pub fn contains(&self, point: Point) -> bool {
        (self.x..=self.right()).contains(&point.x) && (self.y..=self.bottom()).contains(&point.y)
    }

    /// The area that the two share.
    pub fn overlap(&self, other: &Self) -> f64 {
        let width = self.right().min(other.right()) - self.x.max(other.x);
        let height = self.bottom().min(other.bottom()) - self.y.max(other.y);
        width.max(0.0) * height.max(0.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rect {
        rect: Rect,
        radius: f64,
    },
    Circle {
        center: Point,
        radius: f64,
    },
    /// Straight lines with round joins.
    Path {
        points: Vec<Point>,
        is_closed: bool,
    },
    /// `at.y` is the middle of the line.
    Text {
        at: Point,
        text: String,
        size: f64,
        anchor: Anchor,
        bold: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub ink: Ink,
    pub opacity: f64,
}

impl From<Ink> for Paint {
    fn from(ink: Ink) -> Self {
        ink.at(1.0)
    }
}

impl Ink {
    pub fn at(self, opacity: f64) -> Paint {
        Paint { ink: self, opacity }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub width: f64,
    pub dashed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub fill: Option<Paint>,
    pub stroke: Option<Stroke>,
    /// Makes the mark a control that takes the keyboard.
    pub handle: Option<Box<Handle>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub subject: Subject,
    pub name: String,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Button { is_pressed: bool },
    Slider { value: f64, least: f64, most: f64 },
}

impl Mark {
    fn new(shape: Shape) -> Self {
        Self { shape, fill: None, stroke: None, handle: None }
    }

    pub fn rect(rect: Rect, radius: f64) -> Self {
        Self::new(Shape::Rect { rect, radius })
    }

    pub fn circle(center: Point, radius: f64) -> Self {
        Self::new(Shape::Circle { center, radius })
    }

    pub fn polygon(points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(Shape::Path { points: points.into_iter().collect(), is_closed: true })
    }

    pub fn line(points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(Shape::Path { points: points.into_iter().collect(), is_closed: false })
    }

    pub fn text(at: Point, text: impl Into<String>, size: f64, anchor: Anchor) -> Self {
        Self::new(Shape::Text { at, text: text.into(), size, anchor, bold: false }).fill(Ink::Text)
    }

    pub fn bold(mut self) -> Self {
        if let Shape::Text { bold, .. } = &mut self.shape {
            *bold = true;
        }
        self
    }

    pub fn fill(self, paint: impl Into<Paint>) -> Self {
        Self { fill: Some(paint.into()), ..self }
    }

    pub fn stroke(self, paint: impl Into<Paint>, width: f64) -> Self {
        Self { stroke: Some(Stroke { paint: paint.into(), width, dashed: false }), ..self }
    }

    pub fn dashed(self) -> Self {
        Self { stroke: self.stroke.map(|stroke| Stroke { dashed: true, ..stroke }), ..self }
    }

    pub fn moved(mut self, by: Point) -> Self {
        match &mut self.shape {
            Shape::Rect { rect, .. } => *rect = Rect { x: rect.x + by.x, y: rect.y + by.y, ..*rect },
            Shape::Circle { center: point, .. } | Shape::Text { at: point, .. } => *point = *point + by,
            Shape::Path { points, .. } => points.iter_mut().for_each(|point| *point = *point + by),
        }
        self
    }

    pub fn faded(mut self, opacity: f64) -> Self {
        for paint in self.fill.iter_mut().chain(self.stroke.iter_mut().map(|stroke| &mut stroke.paint)) {
            paint.opacity *= opacity;
        }
        self
    }

    pub fn handle(self, subject: Subject, name: String, role: Role) -> Self {
        Self { handle: Some(Box::new(Handle { subject, name, role })), ..self }
    }
}

/// A grid of tinted cells, for pictures with too many marks. It lies under the marks.
#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    pub rect: Rect,
    pub columns: usize,
    /// Row by row: an ink and its opacity out of 255.
    pub cells: Vec<(Ink, u8)>,
}

impl Raster {
    /// Each run of equal cells in a row, as a rectangle.
    pub fn marks(&self) -> impl Iterator<Item = Mark> {
        let width = self.rect.width / self.columns as f64;
        let height = self.rect.height * self.columns as f64 / self.cells.len() as f64;
        self.cells.chunks(self.columns).enumerate().flat_map(move |(row, cells)| {
            let mut right = self.rect.x;
            cells.chunk_by(|a, b| a == b).filter_map(move |run| {
                let ((ink, opacity), span) = (run[0], width * run.len() as f64);
                right += span;
                let rect = Rect::new(right - span, self.rect.y + height * row as f64, span, height);
                (opacity > 0).then(|| Mark::rect(rect, 0.0).fill(ink.at(f64::from(opacity) / 255.0)))
            })
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub raster: Option<Raster>,
    /// From back to front.
    pub marks: Vec<Mark>,
}

impl Scene {
    pub fn new(size: Size) -> Self {
        Self { size, raster: None, marks: Vec::new() }
    }

    /// Marks that cannot be seen are left out.
    pub fn add(&mut self, mark: Mark) {
        let paints = mark.fill.into_iter().chain(mark.stroke.map(|stroke| stroke.paint));
        if paints.map(|paint| paint.opacity).any(|opacity| opacity > 0.004) || mark.handle.is_some() {
            self.marks.push(mark);
        }
    }

    /// With a margin all round, for a figure that stands alone.
    pub fn framed(mut self, margin: f64) -> Self {
        if let Some(Raster { rect, .. }) = &mut self.raster {
            *rect = Rect { x: rect.x + margin, y: rect.y + margin, ..*rect };
        }
        let marks = self.marks.into_iter().map(|mark| mark.moved(Point::new(margin, margin))).collect();
        Self {
            size: Size::new(self.size.width + 2.0 * margin, self.size.height + 2.0 * margin),
            marks,
            ..self
        }
    }

    /// A scene with one quiet sentence in the middle.
    pub fn note(size: Size, lines: &[&str]) -> Self {
        let top = size.height / 2.0 - 10.0 * (lines.len() as f64 - 1.0);
        let line = |(index, text): (usize, &&str)| {
            Mark::text(Point::new(size.width / 2.0, top + 20.0 * index as f64), *text, 13.0, Anchor::Middle)
                .fill(Ink::Muted)
        };
        Self { marks: lines.iter().enumerate().map(line).collect(), ..Self::new(size) }
    }
}

/// An estimate that errs on the wide side, so that no scene has to ask the browser.
pub fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(character_width).sum::<f64>() * size
}

/// In ems.
fn character_width(character: char) -> f64 {
    match character {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | '\'' | ' ' | '|' => 0.3,
        'f' | 'r' | 't' | '1' | '(' | ')' | '-' | '/' => 0.44,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' => 0.96,
        'A'..='Z' => 0.72,
        '\u{1100}'..='\u{1fff}' | '\u{2600}'.. => 1.1,
        _ => 0.62,
    }
}

/// `text`, cut in the middle if it is wider than `width`: long names often differ only at their ends.
pub fn fit_text(text: &str, size: f64, width: f64) -> String {
    let fitting = |characters: &mut dyn Iterator<Item = char>, mut room: f64| -> usize {
        let fits = |character: &char| {
            room -= character_width(*character) * size;
            room >= 0.0
        };
        characters.take_while(fits).map(char::len_utf8).sum()
    };
    let first = text.chars().next().map_or(0, char::len_utf8);
    if fitting(&mut text.chars(), width).max(first) == text.len() {
        return text.to_owned();
    }
    let room = width - character_width('…') * size;
    let for_tail = if room > 3.0 * size { room / 3.0 } else { 0.0 };
    let tail = &text[text.len() - fitting(&mut text.chars().rev(), for_tail)..];
    let head = &text[..fitting(&mut text.chars(), room - text_width(tail, size)).max(first)];
    format!("{}…{}", head.trim_end(), tail.trim_start())
}
