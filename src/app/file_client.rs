//! The worker that reads and writes files. Its program is no part of the first load, and is fetched on demand.

use super::browser::window;
use super::client::{Bytes, Client};
use crate::formats::ReadOptions;
use crate::jobs::{FileJob, FileReply, Job, Reply};
use js_sys::{Function, Promise, Reflect};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};

/// Its `data-bin` in index.html.
const PROGRAM: &str = "files";
const NOT_LOADED: &str =
    "The part of minsum that handles files could not be loaded. Check the connection, and try again";
/// Enough for the browser to optimise the readers' loops.
const WARM_UP_LINES: usize = 3_000;

type Listener = Rc<dyn Fn(Result<FileReply, String>)>;

#[derive(Clone, Default)]
pub struct FileClient {
    client: Rc<OnceCell<Client>>,
    is_warm: Rc<Cell<bool>>,
}

impl FileClient {
    /// `listener` is called once, with the result or the cause of a failure.
    pub fn submit(
        &self,
        job: FileJob,
        attached: Option<Bytes>,
        listener: impl Fn(Result<FileReply, String>) + 'static,
    ) {
        self.submit_when_loaded(job, attached, Rc::new(listener));
    }

    /// While the user looks for a file, a made-up one is read, so that the browser has compiled the readers.
    pub fn warm_up(&self) {
        if self.is_warm.replace(true) {
            return;
        }
        let text: String =
            (0..WARM_UP_LINES).map(|line| format!("e{line}: v{line} v{}\n", line + 1)).collect();
        let is_warm = self.is_warm.clone();
        let job = FileJob::Read(ReadOptions::default());
        self.submit(job, Some(text.as_bytes().into()), move |reply| is_warm.set(reply.is_ok()));
    }

    fn submit_when_loaded(&self, job: FileJob, attached: Option<Bytes>, listener: Listener) {
        let client = self.client.clone();
        spawn_local(async move {
            let Ok(start_worker) = async { JsFuture::from(load()?).await }.await else {
                return listener(Err(NOT_LOADED.to_owned()));
            };
            let client = client.get_or_init(|| Client::of(start_worker.unchecked_into()));
            client.submit(Job::File(job), attached, move |reply, _| match reply {
                Reply::File(reply) => listener(Ok(reply)),
                Reply::Failed(cause) => listener(Err(cause)),
                _ => {}
            });
        });
    }
}

/// Fetches the program, as a job is likely to follow.
pub fn expect_file() {
    load().ok();
}

/// boot.js loads a program once, and again only after a failure.
fn load() -> Result<Promise, JsValue> {
    let load: Function = Reflect::get(&window(), &"minsumLoadWorker".into())?.dyn_into()?;
    load.call1(&window(), &PROGRAM.into())?.dyn_into()
}
