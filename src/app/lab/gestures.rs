//! What pointers and keys do on the main picture.

use super::settings::set_member;
use crate::app::store::Lab;
use crate::app::ui::Input;
use crate::document::{Cursor, Stage};
use crate::drawing::scene::{Scene, Shape};
use crate::drawing::stage::{Layout, View, Window};
use crate::film::design::dragged;
use crate::film::{Lineup, Shot, Subject};
use crate::model::Point;
use crate::state::{EditAction, PlayAction};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// What an arrow key adds to an α or a bar: sideways, and up.
const FINE_STEP: f64 = 0.01;
const COARSE_STEP: f64 = 0.05;
/// The wheel reports a zoom; a list turns each unit of its logarithm back into this many pixels.
const WHEEL_PIXELS: f64 = 400.0;

pub struct Hand {
    pub window: Window,
    pub carried: Option<(usize, Point)>,
    grabbed: Option<Subject>,
}

impl Default for Hand {
    fn default() -> Self {
        Self { window: Window::WHOLE, carried: None, grabbed: None }
    }
}

pub struct Gestures {
    pub hand: Rc<RefCell<Hand>>,
    pub view: View,
    pub picture: Rc<Scene>,
    pub redraw: UseForceUpdateHandle,
}

impl Gestures {
    pub fn zoom(&self, lab: &Lab, factor: f64) {
        let middle = Point::new(self.view.size.width, self.view.size.height) * 0.5;
        self.respond(lab, Input::Transform { from: middle, to: middle, factor });
    }

    pub fn respond(&self, lab: &Lab, input: Input) {
        let is_own = |shot: &Shot| Rc::ptr_eq(shot.graph(), &lab.document().graph);
        let Some(shot) = lab.shot(lab.step() as f64).filter(is_own) else { return };
        let layout = Layout::of(shot, &View { window: self.hand.borrow().window, ..self.view });
        let subject_at = |point| self.kernel_handle_at(point).or_else(|| layout.subject_at(shot, point));
        let grabbed = self.hand.borrow().grabbed;
        match input {
            Input::Hover(point) => lab.point(point.and_then(subject_at)),
            Input::Focus(subject) => {
                lab.point(subject);
                lab.send(EditAction::EndGesture);
            }
            Input::Press(point) => self.hand.borrow_mut().grabbed = subject_at(point),
            Input::Drag { from, to } => self.drag(lab, shot, &layout, grabbed, from, to),
            Input::Transform { from, to, factor } => self.pan(&layout, from, to, factor),
            Input::Click(point) => lab.pin(subject_at(point)),
            Input::Release(_) => {
                self.hand.borrow_mut().carried = None;
                lab.send(EditAction::EndGesture);
            }
            Input::Nudge(subject, by) if subject.exists_in(shot.graph()) => nudge(lab, shot, subject, by),
            _ => {}
        }
    }

    fn kernel_handle_at(&self, point: Point) -> Option<Subject> {
        self.picture.marks.iter().find_map(|mark| match mark.shape {
            Shape::Circle { center, radius } if center.distance(point) <= radius => {
                Some(mark.handle.as_ref()?.subject)
            }
            _ => None,
        })
    }

    fn drag(&self, lab: &Lab, shot: Shot, layout: &Layout, grabbed: Option<Subject>, from: Point, to: Point) {
        match (grabbed.filter(|subject| subject.exists_in(shot.graph())), layout, shot) {
            (Some(Subject::Token(v)), ..) => {
                if let Some((lineup, slot)) = draggable(shot).zip(layout.slot_at(to)) {
                    self.hand.borrow_mut().carried = Some((v, to));
                    self.redraw.force_update();
                    reorder(lab, lineup, v, slot);
                }
            }
            (Some(Subject::Alpha(v)), Layout::Rows(grid), Shot::Film(film, _)) => {
                if let Some(row) = grid.row_of(&film.solved, v) {
                    set_alpha(lab, v, grid.value_at(row, to.y));
                }
            }
            (Some(handle @ (Subject::Head | Subject::Tail)), Layout::Rows(grid), _) => {
                reshape(lab, handle, (from.y - to.y) / grid.unit());
            }
            _ => self.pan(layout, from, to, 1.0),
        }
    }

    fn pan(&self, layout: &Layout, from: Point, to: Point, factor: f64) {
        let mut hand = self.hand.borrow_mut();
        match layout {
            Layout::Rows(grid) => hand.window = grid.moved(from, to, factor),
            Layout::Ranking(ranking) => {
                let pixels = from.y - to.y - WHEEL_PIXELS * libm::log(factor);
                hand.window.row =
                    (hand.window.row + pixels / ranking.row_height).clamp(0.0, ranking.last_start as f64);
            }
            _ => return,
        }
        self.redraw.force_update();
    }
}

fn draggable(shot: Shot<'_>) -> Option<&Lineup> {
    match shot {
        Shot::Order(lineup) => Some(lineup),
        Shot::Film(film, moment) => (moment.stage == Stage::Instance).then_some(&*film.trial),
    }
}

fn nudge(lab: &Lab, shot: Shot, subject: Subject, by: Point) {
    let change = FINE_STEP * by.x - COARSE_STEP * by.y;
    match (subject, shot, draggable(shot)) {
        (Subject::Token(v), _, Some(lineup)) => {
            reorder(lab, lineup, v, (lineup.slots[v] as f64 + by.x + by.y) as usize)
        }
        (Subject::Alpha(v), Shot::Film(film, _), _) => set_alpha(lab, v, film.draw.dice.alpha[v] + change),
        (Subject::Head | Subject::Tail, ..) => reshape(lab, subject, change),
        _ => {}
    }
}

/// Whichever order was on show, the changed one is the user's own.
fn reorder(lab: &Lab, lineup: &Lineup, v: usize, slot: usize) {
    let slot = slot.clamp(1, lineup.slots.len());
    if slot == lineup.slots[v] {
        return;
    }
    lab.change(lab.document().with_trial(&lineup.order.vertices).with_trial_move(v, slot), Some("trial"));
    if lab.pointer.shown.is_some() || !lab.player.is_at_start() {
        lab.send(PlayAction::Pause);
        lab.send(PlayAction::Go(Cursor::default()));
    }
}

pub fn set_alpha(lab: &Lab, v: usize, alpha: f64) {
    lab.change(lab.document().with_alpha(v, alpha), Some("alpha"));
}

fn reshape(lab: &Lab, handle: Subject, change: f64) {
    let document = lab.document();
    let from = document.settings.kernel_for(&document.graph).member();
    if let Some(member) =
        lab.own_film().zip(from).and_then(|(film, from)| dragged(&film.solved, from, handle, change))
    {
        set_member(lab, member);
    }
}
