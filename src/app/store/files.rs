//! Fetches a file's bytes, and has the worker for files read them.

use super::lab::Lab;
use crate::app::browser::{fresh_id, fresh_seed};
use crate::app::client::Bytes;
use crate::app::file_client::expect_file;
use crate::formats::{ReadOptions, check_size};
use crate::jobs::{FileJob, FileReply};
use crate::state::{FileAction, Upload};
use js_sys::Uint8Array;
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::File;

impl Lab {
    pub fn open_file(&self, file: File) {
        if let Err(error) = check_size(file.size() as u64) {
            return self.fail(format!("{}: {error}.", file.name()));
        }
        expect_file();
        let upload =
            self.begin(ReadOptions { file_name: Some(file.name()), ..ReadOptions::default() }, false);
        let lab = self.clone();
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => lab.submit(upload, Uint8Array::new(&buffer).to_vec().into()),
                Err(_) => {
                    let cause = "The browser could not read this. It may be a folder".to_owned();
                    lab.send(FileAction::Answer(upload, None, Err(cause)));
                }
            }
        });
    }

    pub fn open_text(&self, text: &str) {
        self.read(text.as_bytes().into(), ReadOptions::default(), false);
    }

    /// `is_again` when a switch reads the open instance's file another way.
    pub fn read(&self, bytes: Bytes, options: ReadOptions, is_again: bool) {
        self.submit(self.begin(options, is_again), bytes);
    }

    fn begin(&self, options: ReadOptions, is_again: bool) -> Rc<Upload> {
        let id = if is_again { self.document().id } else { fresh_id() };
        let upload = Rc::new(Upload { options, id, seed: fresh_seed() });
        self.send(FileAction::Begin(upload.clone()));
        upload
    }

    fn submit(&self, upload: Rc<Upload>, bytes: Bytes) {
        let lab = self.clone();
        let job = FileJob::Read(upload.options.clone());
        self.files_worker().submit(job, Some(bytes.clone()), move |reply| {
            let result = match reply {
                Ok(FileReply::Read(result)) => result.map_err(|error| error.to_string()),
                Ok(FileReply::Written(_)) => return,
                Err(cause) => Err(cause),
            };
            lab.send(FileAction::Answer(upload.clone(), Some(bytes.clone()), result));
        });
    }
}
