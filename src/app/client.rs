//! Owns a worker, and replaces it when it dies or falls silent. Every request gets a last reply, also one
//! that is dropped.

use super::browser::window;
use crate::jobs::wire::{read_message, write_message};
use crate::jobs::{Job, Reply};
use crate::lp::Engine;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use js_sys::{Function, Reflect, Uint8Array};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

/// An outdated job may still finish within this many milliseconds, so that a slider gets results as it moves.
const GRACE: u32 = 60;
/// How long a worker may be silent before it starts, while minilp runs, and otherwise.
const START_PATIENCE: u32 = 2_500;
const SIMPLEX_PATIENCE: u32 = 4_000;
const PATIENCE: u32 = 30_000;
const ATTEMPTS: u32 = 3;

pub type Bytes = Rc<[u8]>;

struct Request {
    job: Job,
    attached: Option<Bytes>,
    listener: Rc<dyn Fn(Reply, Option<Bytes>)>,
    failures: u32,
    is_in_simplex: bool,
    is_outdated: bool,
}

struct Thread {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
struct Inner {
    /// `None` starts a solver.
    start_worker: Option<Function>,
    thread: Option<Thread>,
    running: Option<Request>,
    waiting: VecDeque<Request>,
    timer: Option<Timeout>,
}

/// Dropping the last clone stops the worker.
#[derive(Clone, Default)]
pub struct Client(Rc<RefCell<Inner>>);

impl Client {
    /// For another program than the solver.
    pub fn of(start_worker: Function) -> Self {
        Self(Rc::new(RefCell::new(Inner { start_worker: Some(start_worker), ..Inner::default() })))
    }

    /// The job runs after those that were submitted before it.
    pub fn submit(
        &self,
        job: Job,
        attached: Option<Bytes>,
        listener: impl Fn(Reply, Option<Bytes>) + 'static,
    ) {
        let listener = Rc::new(listener);
        let request =
            Request { job, attached, listener, failures: 0, is_in_simplex: false, is_outdated: false };
        self.0.borrow_mut().waiting.push_back(request);
        self.run_next();
    }

    /// Drops every job so far. The one that is running gets a moment to finish.
    pub fn call_off(&self) {
        let dropped = std::mem::take(&mut self.0.borrow_mut().waiting);
        let outdate = |request: &mut Request| !std::mem::replace(&mut request.is_outdated, true);
        let is_newly_outdated = self.0.borrow_mut().running.as_mut().is_some_and(outdate);
        if is_newly_outdated {
            self.wait(GRACE);
        }
        for request in dropped {
            (request.listener)(Reply::Dropped, None);
        }
    }

    /// A closure that calls `method` for as long as the client lives.
    fn weakly<T>(&self, method: fn(&Self, T)) -> impl Fn(T) + use<T> {
        let inner = Rc::downgrade(&self.0);
        move |argument| {
            if let Some(inner) = inner.upgrade() {
                method(&Self(inner), argument);
            }
        }
    }

    fn wait(&self, milliseconds: u32) {
        let replace = self.weakly(|client, ()| client.replace_worker());
        self.0.borrow_mut().timer = Some(Timeout::new(milliseconds, move || replace(())));
    }

    fn spawn(&self, start_worker: Option<Function>) -> Option<Thread> {
        let start_solver = || Reflect::get(&window(), &"minsumStartWorker".into()).ok()?.dyn_into().ok();
        let start = start_worker.or_else(start_solver)?;
        let worker: Worker = start.call0(&window()).ok()?.unchecked_into();
        let receive = self.weakly(Self::receive);
        let replace = self.weakly(|client, ()| client.replace_worker());
        let on_message = EventListener::new(&worker, "message", move |event| {
            receive(event.unchecked_ref::<MessageEvent>().data())
        });
        let options = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", options, move |event| {
            event.prevent_default();
            replace(());
        });
        Some(Thread { worker, _listeners: [on_message, on_error] })
    }

    fn run_next(&self) {
        let mut inner = self.0.borrow_mut();
        if inner.running.is_some() {
            return;
        }
        let Some(request) = inner.waiting.pop_front() else { return };
        inner.thread = inner.thread.take().or_else(|| self.spawn(inner.start_worker.clone()));
        if let Some(thread) = &inner.thread {
            let attached = request.attached.as_deref().map(Uint8Array::from);
            thread.worker.post_message(&write_message(&request.job, attached.as_ref())).ok();
        }
        let patience = START_PATIENCE << request.failures;
        inner.running = Some(request);
        drop(inner);
        self.wait(patience);
    }

    fn replace_worker(&self) {
        let Inner { start_worker, running, waiting, .. } = self.0.take();
        self.0.replace(Inner { start_worker, waiting, ..Inner::default() });
        match running {
            Some(request) if request.is_outdated => (request.listener)(Reply::Dropped, None),
            Some(request) if request.failures + 1 < ATTEMPTS => self.retry(request),
            Some(request) => {
                let cause = "The worker keeps stopping, perhaps for lack of memory. Try a smaller instance";
                (request.listener)(Reply::Failed(cause.to_owned()), None);
            }
            None => {}
        }
        self.run_next();
    }

    fn retry(&self, mut request: Request) {
        if let Job::Solve(_, settings) = &mut request.job
            && request.is_in_simplex
        {
            settings.engine = Some(Engine::FirstOrder);
        }
        request.failures += 1;
        request.is_in_simplex = false;
        self.0.borrow_mut().waiting.push_front(request);
    }

    fn receive(&self, message: JsValue) {
        let Some((reply, attached)) = read_message::<Reply>(&message) else { return self.replace_worker() };
        let mut inner = self.0.borrow_mut();
        let Some(request) = &mut inner.running else { return };
        request.is_in_simplex =
            matches!(&reply, Reply::Progress(progress) if progress.engine == Some(Engine::Simplex));
        let listener = request.listener.clone();
        let patience = if request.is_in_simplex { SIMPLEX_PATIENCE } else { PATIENCE };
        let is_outdated = request.is_outdated;
        if matches!(reply, Reply::Started | Reply::Progress(_) | Reply::FirstDraw(_)) {
            drop(inner);
            if !is_outdated {
                self.wait(patience);
            }
        } else {
            inner.running = None;
            inner.timer = None;
            drop(inner);
            self.run_next();
        }
        listener(reply, attached.map(|bytes| bytes.to_vec().into()));
    }
}
