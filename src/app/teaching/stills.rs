//! Pictures that are only looked at. Beside a question, pointing at one must not give the answer away.

use crate::app::ui::Picture;
use crate::course::analysis::{Bench, Step};
use crate::document::Cursor;
use crate::drawing::scene::Scene;
use crate::drawing::{analysis, stage};
use crate::film::{Film, Moment, Shot, Subject};
use std::rc::Rc;
use yew::prelude::*;

pub fn moment_at(film: &Film, cursor: Cursor) -> Moment {
    film.moment(film.index(cursor) as f64)
}

pub fn schedule(film: Rc<Film>, cursor: Cursor, subject: Option<Subject>) -> Html {
    let draw = move |size| {
        let greedy = &film.solved.greedy;
        // Otherwise it would be labelled as the reader's own.
        let is_greedy = cursor == Cursor::default() && film.trial.order == greedy.order;
        let shot = if is_greedy { Shot::Order(greedy) } else { Shot::Film(&film, moment_at(&film, cursor)) };
        stage::fitted(shot, subject, size)
    };
    html! { <Picture name="The schedule" {draw}/> }
}

pub fn proof(step: &'static Step, bench: &Bench) -> Html {
    let name = (step.text)(bench).get("picture").map(|name| name.plain()).unwrap_or_default();
    let bench = Bench { has_no_handles: true, ..bench.clone() };
    let draw = move |size| {
        analysis::picture(step.topic, &bench, size).map_or(Scene::new(size), |figure| figure.scene)
    };
    html! { <Picture {name} {draw} class={classes!(format!("panes-{}", step.panes))}/> }
}
