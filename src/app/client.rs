//! Owns a worker. The latest job wins: an outdated one is stopped, and a dead or silent worker is replaced.

use super::browser::window;
use crate::jobs::{Job, Reply, read_message, write_message};
use crate::lp::Engine;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use js_sys::{Function, Reflect, Uint8Array};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};

/// An outdated job may still finish within this many milliseconds, so that a slider gets results as it moves.
const GRACE: u32 = 60;
/// How long a worker may be silent before it starts, while minilp runs, and otherwise.
const START_PATIENCE: u32 = 2_500;
const SIMPLEX_PATIENCE: u32 = 4_000;
const PATIENCE: u32 = 30_000;
const ATTEMPTS: u32 = 3;

type Listener = Rc<dyn Fn(Reply, Option<Uint8Array>)>;

struct Request {
    job: Job,
    attached: Option<Uint8Array>,
    listener: Listener,
    failures: u32,
    is_in_simplex: bool,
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
    thread: Option<Thread>,
    running: Option<Request>,
    waiting: Option<Request>,
    timer: Option<Timeout>,
}

/// Dropping the last clone stops the worker.
#[derive(Clone, Default)]
pub struct Client(Rc<RefCell<Inner>>);

impl Client {
    pub fn submit(
        &self,
        job: Job,
        attached: Option<Uint8Array>,
        listener: impl Fn(Reply, Option<Uint8Array>) + 'static,
    ) {
        let request =
            Request { job, attached, listener: Rc::new(listener), failures: 0, is_in_simplex: false };
        if self.0.borrow().running.is_none() {
            return self.run(request);
        }
        if self.0.borrow_mut().waiting.replace(request).is_none() {
            self.wait(GRACE);
        }
    }

    pub fn warm_up(&self) {
        if self.0.borrow().running.is_none() {
            self.submit(Job::WarmUp, None, |_, _| {});
        }
    }

    pub fn cancel(&self) {
        if self.0.borrow().running.is_some() {
            self.0.take();
        }
    }

    /// A closure that calls `method` for as long as the client lives.
    fn weakly<T>(&self, method: fn(&Self, T)) -> impl Fn(T) + use<T> {
        let inner = Rc::downgrade(&self.0);
        move |argument| {
            inner
                .upgrade()
                .into_iter()
                .zip([argument])
                .for_each(|(inner, argument)| method(&Self(inner), argument))
        }
    }

    fn wait(&self, milliseconds: u32) {
        let replace = self.weakly(|client, ()| client.replace_worker());
        self.0.borrow_mut().timer = Some(Timeout::new(milliseconds, move || replace(())));
    }

    fn spawn(&self) -> Option<Thread> {
        let start: Function = Reflect::get(&window(), &"minsumStartWorker".into()).ok()?.dyn_into().ok()?;
        let worker: Worker = start.call0(&window()).ok()?.unchecked_into();
        let (receive, replace) =
            (self.weakly(Self::receive), self.weakly(|client, ()| client.replace_worker()));
        let on_message = EventListener::new(&worker, "message", move |event| {
            receive(event.unchecked_ref::<MessageEvent>().data())
        });
        let on_error = EventListener::new_with_options(
            &worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                replace(());
            },
        );
        Some(Thread { worker, _listeners: [on_message, on_error] })
    }

    fn run(&self, request: Request) {
        self.wait(START_PATIENCE << request.failures);
        let mut inner = self.0.borrow_mut();
        inner.thread = inner.thread.take().or_else(|| self.spawn());
        inner.thread.as_ref().and_then(|thread| {
            thread.worker.post_message(&write_message(&request.job, request.attached.as_ref())).ok()
        });
        inner.running = Some(request);
    }

    fn replace_worker(&self) {
        let Inner { running, waiting, .. } = self.0.take();
        match (waiting, running) {
            (Some(request), _) => self.run(request),
            (None, Some(mut request)) if request.failures + 1 < ATTEMPTS => {
                if let (Job::Solve(_, settings), true) = (&mut request.job, request.is_in_simplex) {
                    settings.engine = Some(Engine::FirstOrder);
                }
                self.run(Request { failures: request.failures + 1, is_in_simplex: false, ..request });
            }
            (None, Some(request)) => {
                (request.listener)(
                    Reply::Failed(
                        "The worker keeps stopping, perhaps for lack of memory. Try a smaller instance"
                            .to_owned(),
                    ),
                    None,
                );
            }
            (None, None) => {}
        }
    }

    fn receive(&self, message: wasm_bindgen::JsValue) {
        let Some((reply, attached)) = read_message::<Reply>(&message) else { return self.replace_worker() };
        let mut inner = self.0.borrow_mut();
        let is_outdated = inner.waiting.is_some();
        let Some(request) = &mut inner.running else { return };
        request.is_in_simplex =
            matches!(&reply, Reply::Progress(progress) if progress.engine == Some(Engine::Simplex));
        let (listener, patience) =
            (request.listener.clone(), if request.is_in_simplex { SIMPLEX_PATIENCE } else { PATIENCE });
        let is_final = !matches!(reply, Reply::Started | Reply::Progress(_));
        let next = if is_final {
            (inner.running, inner.timer) = (None, None);
            inner.waiting.take()
        } else {
            None
        };
        drop(inner);
        match next {
            Some(request) => self.run(request),
            None if !is_final && !is_outdated => self.wait(patience),
            None => {}
        }
        if is_final || !is_outdated {
            listener(reply, attached);
        }
    }
}
