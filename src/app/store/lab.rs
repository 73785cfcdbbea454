//! The handle through which views read and change a Lab.

use crate::app::client::Client;
use crate::app::file_client::FileClient;
use crate::document::{Cursor, Document};
use crate::film::{Solved, Subject};
use crate::jobs::{Job, Reply};
use crate::solve::Run;
use crate::state::{
    Action, Answer, EditAction, Message, PlayAction, PointAction, Request, SolveAction, State,
};
use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;
use yew::prelude::*;

/// The state as it was when a view was rendered. Two are equal if they are the same snapshot.
#[derive(Clone)]
pub struct Lab {
    state: Rc<State>,
    store: Rc<Store>,
}

struct Store {
    newest: RefCell<Rc<State>>,
    redraw: UseForceUpdateHandle,
    solver: Client,
    /// The request that `solver` has.
    submitted: RefCell<Option<Rc<Request>>>,
    files_worker: FileClient,
}

#[hook]
pub fn use_lab<F: FnOnce() -> State>(start: F) -> Lab {
    let redraw = use_force_update();
    let store = use_memo((), |()| {
        let store = Rc::new(Store {
            newest: RefCell::new(Rc::new(start())),
            redraw,
            solver: Client::default(),
            submitted: RefCell::default(),
            files_worker: FileClient::default(),
        });
        store.keep_solver_busy();
        store
    });
    store.lab()
}

impl Store {
    fn lab(self: &Rc<Self>) -> Lab {
        Lab { state: self.newest.borrow().clone(), store: self.clone() }
    }

    fn dispatch(self: &Rc<Self>, action: Action) {
        let mut state = State::clone(&self.newest.borrow());
        state.apply(action);
        self.newest.replace(Rc::new(state));
        self.keep_solver_busy();
        self.redraw.force_update();
    }

    /// Gives the worker what the state asks for, without waiting for a render.
    fn keep_solver_busy(self: &Rc<Self>) {
        let wanted = self.newest.borrow().solver.request.clone();
        if self.submitted.replace(wanted.clone()).as_ref().map(Rc::as_ptr) == wanted.as_ref().map(Rc::as_ptr)
        {
            return;
        }
        self.solver.call_off();
        let Some(request) = wanted else { return };
        let job = Job::Solve(request.problem.graph.clone(), request.problem.settings.clone());
        let attached = request.known.as_ref().map(|(groundwork, _)| groundwork.clone());
        let store = Rc::downgrade(self);
        self.solver.submit(job, attached, move |reply, groundwork| {
            let solved = |run: Box<Run>| Rc::new(Solved::new(request.problem.graph.clone(), *run));
            let answer = match reply {
                Reply::Progress(progress) => Answer::Progress(progress, groundwork),
                Reply::FirstDraw(run) => Answer::FirstDraw(solved(run)),
                Reply::Solved(run, effort) => Answer::Solved(solved(run), effort),
                Reply::Failed(cause) => Answer::Failed(cause),
                Reply::Dropped => Answer::Dropped,
                _ => return,
            };
            if let Some(store) = store.upgrade() {
                store.dispatch(SolveAction::Answer(request.clone(), answer).into());
            }
        });
    }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Lab {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Lab {
    /// The state now, which may not have been rendered yet.
    pub fn newest(&self) -> Self {
        self.store.lab()
    }

    pub fn files_worker(&self) -> &FileClient {
        &self.store.files_worker
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.store.dispatch(action.into());
    }

    /// An event handler. It gets the newest state, since on a slow device presses outrun rendering.
    pub fn on<E>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let store = self.store.clone();
        Callback::from(move |event| handle(&store.lab(), event))
    }

    /// An event handler that sends `action`.
    pub fn does<E>(&self, action: impl Into<Action>) -> Callback<E> {
        self.sender(action.into())
    }

    fn sender<E>(&self, action: Action) -> Callback<E> {
        self.on(move |lab, _| lab.send(action.clone()))
    }

    /// Changes that name the same gesture are one step of undo.
    pub fn change(&self, document: Document, gesture: Option<&'static str>) {
        self.send(EditAction::Change(Rc::new(document), gesture));
    }

    pub fn open(&self, document: Document, cursor: Option<Cursor>) {
        self.send(EditAction::Open(Rc::new(document)));
        if let Some(cursor) = cursor {
            self.send(PlayAction::Go(cursor));
        }
    }

    pub fn tell(&self, text: impl Into<String>) {
        self.send(Action::Say(Some(Message::note(text))));
    }

    pub fn fail(&self, text: impl Into<String>) {
        self.send(Action::Say(Some(Message::error(text))));
    }

    pub fn point(&self, subject: Option<Subject>) {
        if self.newest().pointer.hovered != subject {
            self.send(PointAction::Hover(subject));
        }
    }

    /// Keeps `subject` lit, or with none lets go of what is.
    pub fn pin(&self, subject: Option<Subject>) {
        self.send(subject.map_or(PointAction::Clear, PointAction::Pin));
    }
}
