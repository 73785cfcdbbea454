//! Chooses the picture for a shot, and says what is under a point of it.

use super::cast::Cast;
use super::grid::Grid;
use super::heat::Heat;
use super::ranking::Ranking;
use super::view::View;
use super::waiting::{Telling, Waiting};
use super::{bad_luck, crowds, draws, rows};
use crate::document::{Cursor, Stage};
use crate::drawing::scene::{Scene, Size};
use crate::film::{Act, Film, Lineup, Look, Moment, Shot, Subject};
use crate::model::Point;

/// The share of stage 5's opening in which τ moves to the top. In the rest, its crowds are shuffled.
const RISING: f64 = 0.55;

pub enum Layout<'a> {
    Waiting(Waiting<'a>),
    Ranking(Ranking<'a>),
    Rows(Grid),
    BadLuck,
    Draws,
    /// Without vertices there are no rows and no order.
    Empty,
}

impl<'a> Layout<'a> {
    pub fn of(shot: Shot<'a>, view: &View) -> Self {
        match shot {
            _ if shot.graph().n() == 0 => Self::Empty,
            Shot::Order(lineup) => Self::of_order(lineup, view, 0.0, 0),
            Shot::Film(film, moment) => {
                let passed = if let Act::Slots { after, .. } = moment.act { after } else { 0 };
                match (moment.stage, moment.act) {
                    (_, Act::Draws) => Self::Draws,
                    (Stage::Z, Act::Opening) if tells_bad_luck(film, view) => Self::BadLuck,
                    (Stage::Instance, _) => Self::of_order(&film.trial, view, 0.0, passed),
                    (Stage::Sigma, _) => Self::of_order(&film.sigma, view, crowds::height(view.size), passed),
                    _ => Self::Rows(Grid::new(&film.solved, view, moment)),
                }
            }
        }
    }

    fn of_order(lineup: &'a Lineup, view: &View, top: f64, passed: usize) -> Self {
        Waiting::new(lineup, view.size, top)
            .map_or_else(|| Self::Ranking(Ranking::new(lineup, view, passed)), Self::Waiting)
    }

    pub fn subject_at(&self, shot: Shot, point: Point) -> Option<Subject> {
        match (self, shot) {
            (Self::Waiting(waiting), _) => waiting.subject_at(point),
            (Self::Ranking(ranking), _) => ranking.subject_at(point),
            (Self::Rows(grid), Shot::Film(film, moment)) => rows::subject_at(film, moment, grid, point),
            _ => None,
        }
    }

    /// The slot that a token would take if it were let go at `point`.
    pub fn slot_at(&self, point: Point) -> Option<usize> {
        match self {
            Self::Waiting(waiting) => Some(waiting.slot_at(point)),
            Self::Ranking(ranking) => Some(ranking.slot_at(point)),
            Self::Rows(_) | Self::BadLuck | Self::Draws | Self::Empty => None,
        }
    }
}

fn tells_bad_luck(film: &Film, view: &View) -> bool {
    view.tells_bad_luck && film.run().kernel.has_tail() && !film.graph().edges().is_empty()
}

/// The grid of the heat map that `scene` draws for `shot`, if only while it fades into the next picture.
pub fn heat_grid(shot: Shot, view: &View) -> Option<Grid> {
    let Shot::Film(film, moment) = shot else { return None };
    let has_rows = match moment.stage {
        Stage::Instance => false,
        Stage::X | Stage::Z | Stage::Tau => true,
        Stage::Sigma => moment.act == Act::Opening,
    };
    let grid = (has_rows && film.graph().n() > 0).then(|| Grid::new(&film.solved, view, moment))?;
    grid.named.is_none().then_some(grid)
}

/// `heat` spares working the heat map out again, if the picture has one.
pub fn scene(shot: Shot, view: &View, heat: Option<&Heat>) -> Scene {
    if shot.graph().n() == 0 {
        return Scene::note(view.size, &["Add vertices and edges, and their order appears here."]);
    }
    let current = cast(shot, view, heat);
    let Shot::Film(film, moment) = shot else { return current.finish() };
    let ending = |stage: Stage| {
        cast(Shot::Film(film, film.moment(film.index(Cursor::picture_of(stage)) as f64)), view, heat)
    };
    match (moment.stage, moment.act) {
        _ if moment.share >= 1.0 => current,
        (Stage::X, Act::Opening) => {
            cast(Shot::Order(&film.trial), view, None).into_next(current, moment.share)
        }
        (Stage::Z, Act::Opening) if tells_bad_luck(film, view) => {
            ending(Stage::X).flattened().into_next(current, moment.share)
        }
        (Stage::Z, Act::OneMass) if tells_bad_luck(film, view) && moment.share < bad_luck::LEAVING => {
            bad_luck::draw(film, view.size).into_next(current.flattened(), moment.share / bad_luck::LEAVING)
        }
        (Stage::Sigma, Act::Opening) => ending(Stage::Tau).into_next(current, moment.share / RISING),
        (_, Act::Draws) => ending(Stage::Sigma).into_next(current, moment.share / draws::FADING),
        _ => current,
    }
    .finish()
}

fn cast<'a>(shot: Shot<'a>, view: &View, heat: Option<&Heat>) -> Cast<'a> {
    let look = Look::of(shot, view.subject);
    let layout = Layout::of(shot, view);
    let (time, film) = match shot {
        Shot::Film(film, moment) if moment.stage == Stage::Sigma => (moment.time, Some((film, moment))),
        Shot::Film(_, moment) if moment.act != Act::Opening => (moment.time, None),
        _ => (f64::INFINITY, None),
    };
    let telling = Telling { look, time, carried: view.carried, is_draggable: film.is_none() };
    match (layout, shot) {
        (Layout::Waiting(waiting), _) => {
            let mut cast = waiting.draw(&telling);
            if let Some((film, moment)) = film {
                crowds::close_ranks(film, shuffling(moment), moment, &mut cast);
            }
            cast
        }
        (Layout::Ranking(ranking), _) => ranking.draw(&telling, film.map(|(film, _)| &film.tau.slots[..])),
        (Layout::Rows(grid), Shot::Film(film, moment)) => rows::draw(film, moment, &grid, view, heat),
        (Layout::BadLuck, Shot::Film(film, _)) => bad_luck::draw(film, view.size),
        (_, Shot::Film(film, moment)) => draws::draw(film, moment.share, view.size),
        (_, Shot::Order(_)) => Cast::new(view.size),
    }
}

fn shuffling(moment: Moment) -> f64 {
    (moment.presence(Stage::Sigma) - RISING) / (1.0 - RISING)
}

/// The whole picture in a panel of `size`.
pub fn fitted(shot: Shot, subject: Option<Subject>, size: Size) -> Scene {
    scene(shot, &View { subject, ..View::new(size) }, None)
}
