//! A Lab's state, and the handle through which views read and change it. The main page has one Lab,
//! and each chapter of the lesson has its own.

mod files;
mod motion;
mod reducer;
mod solver;

pub use files::Source;
pub use motion::use_position;
pub use reducer::{Action, Message, State};

use super::browser::{fresh_id, fresh_seed, set_body_data};
use super::client::Client;
use crate::document::edit::Edit;
use crate::document::{Cursor, Document};
use crate::drawing::graph::layout::placed;
use crate::film::{Film, Look, Subject};
use std::ops::Deref;
use std::rc::Rc;
use yew::prelude::*;

/// Compares by identity, which is instant whatever the size.
pub struct Same<T>(pub Rc<T>);

impl<T> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Same<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

#[derive(Clone)]
pub struct Lab {
    /// The state when the page was last rendered. The reducer's own handle always reads the newest, so
    /// two of those would never differ.
    state: Rc<State>,
    dispatcher: UseReducerDispatcher<State>,
    is_still: bool,
    solver: Client,
    /// Reads and writes files, so that doing so stops no solve.
    pub clerk: Client,
}

#[derive(Properties, PartialEq)]
pub struct LabProps {
    pub lab: Lab,
}

/// For views that move with the animation.
#[derive(Properties, PartialEq)]
pub struct FrameProps {
    pub lab: Lab,
    pub position: f64,
}

#[hook]
pub fn use_lab<F: FnOnce() -> State>(start: F) -> Lab {
    let (solver, clerk) = (*use_memo((), |()| (Client::default(), Client::default()))).clone();
    let state = use_reducer(start);
    let lab = Lab {
        state: Rc::new(State::clone(&state)),
        dispatcher: state.dispatcher(),
        is_still: false,
        solver,
        clerk,
    };
    solver::use_solver(&lab);
    lab
}

/// Keeps `<body data-status data-stage>` true to the Lab on screen, if `lab` is that one.
#[hook]
pub fn use_page_hooks(lab: &Lab, is_shown: bool) {
    use_effect_with(is_shown.then(|| (lab.status(), lab.cursor.stage)), |hooks| {
        if let Some((status, stage)) = hooks {
            set_body_data("status", status);
            set_body_data("stage", stage.key());
        }
    });
}

/// Gives a new document its positions, an entry in storage and a draw of its own.
pub fn adopted(document: Document) -> Document {
    Document { id: fresh_id(), ..placed(document).with_seed(fresh_seed()) }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        if self.is_still {
            self.still_revision == other.still_revision
        } else {
            self.revision == other.revision
        }
    }
}

impl Deref for Lab {
    type Target = State;
    fn deref(&self) -> &State {
        &self.state
    }
}

impl Lab {
    /// For a view that reads neither the cursor nor the pointer, so that it is not rendered again when they move.
    pub fn still(&self) -> Self {
        Self { is_still: true, ..self.clone() }
    }

    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    /// An event handler that calls `handle`.
    pub fn on<E>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let lab = self.clone();
        Callback::from(move |event| handle(&lab, event))
    }

    /// An event handler that sends `action`.
    pub fn does<E>(&self, action: Action) -> Callback<E> {
        self.on(move |lab, _| lab.send(action.clone()))
    }

    pub fn edits<E>(&self, edit: Edit) -> Callback<E> {
        self.does(Action::Edit(edit))
    }

    pub fn change(&self, document: Document, gesture: Option<&'static str>) {
        self.send(Action::Change(Rc::new(document), gesture));
    }

    pub fn open(&self, document: Document, cursor: Option<Cursor>) {
        self.send(Action::Open(Rc::new(document), cursor));
    }

    pub fn tell(&self, text: impl Into<String>) {
        self.send(Action::Say(Some(Message { text: text.into(), is_error: false })));
    }

    pub fn fail(&self, text: impl Into<String>) {
        self.send(Action::Say(Some(Message { text: text.into(), is_error: true })));
    }

    pub fn point(&self, subject: Option<Subject>) {
        self.send(Action::Point(subject));
    }

    /// The film, if it is of the hypergraph that is open.
    pub fn own_film(&self) -> Option<&Film> {
        self.film.as_deref().filter(|film| Rc::ptr_eq(&film.solved.graph, &self.document().graph))
    }

    /// How the open hypergraph looks at `position`.
    pub fn look(&self, position: f64) -> Look<'_> {
        match self.own_film() {
            Some(film) => Look::of(film, film.moment(position), self.subject()),
            None => Look::still(&self.document().graph, self.subject()),
        }
    }
}
