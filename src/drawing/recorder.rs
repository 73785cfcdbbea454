//! A plotters backend that records marks, so that charts share the page's colours and exports.

use super::ink::Ink;
use super::scene::{Mark, Paint, Rect};
use crate::model::Point;
use plotters::style::RGBAColor;
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind};
use std::cell::RefCell;

/// plotters works in whole pixels, which would make motion jerk, so it is given this many to a real one.
pub const FINE: f64 = 16.0;

type Drawn = Result<(), DrawingErrorKind<std::fmt::Error>>;

pub struct Recorder<'a> {
    pub size: (u32, u32),
    pub origin: Point,
    pub marks: &'a RefCell<Vec<Mark>>,
}

/// plotters only knows RGB, so the ink travels as red and the dashes as green.
pub fn colour(paint: Paint, dashed: bool) -> RGBAColor {
    RGBAColor(paint.ink.index() as u8, u8::from(dashed), 0, paint.opacity)
}

impl Recorder<'_> {
    fn point(&self, (x, y): BackendCoord) -> Point {
        self.origin + Point::new(f64::from(x), f64::from(y)) * (1.0 / FINE)
    }

    fn record(&self, mark: Mark, style: &impl BackendStyle, is_filled: bool) -> Drawn {
        let BackendColor { alpha, rgb: (ink, dashed, _) } = style.color();
        let paint = Ink::from_index(usize::from(ink)).at(alpha);
        let mark = if is_filled {
            mark.fill(paint)
        } else {
            mark.stroke(paint, f64::from(style.stroke_width()) / FINE)
        };
        self.marks.borrow_mut().extend((alpha > 0.0).then(|| if dashed == 1 { mark.dashed() } else { mark }));
        Ok(())
    }
}

impl DrawingBackend for Recorder<'_> {
    type ErrorType = std::fmt::Error;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_circle(at, FINE as u32, &colour, true)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.record(Mark::line(path.into_iter().map(|at| self.point(at))), style, false)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.record(Mark::polygon(corners.into_iter().map(|at| self.point(at))), style, true)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Drawn {
        let (from, to) = (self.point(from), self.point(to));
        self.record(Mark::rect(Rect::new(from.x, from.y, to.x - from.x, to.y - from.y), 1.0), style, fill)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        center: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.record(Mark::circle(self.point(center), f64::from(radius) / FINE), style, fill)
    }
}
