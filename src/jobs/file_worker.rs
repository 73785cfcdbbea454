//! The worker that reads and writes files. It is public only so that `bin/files.rs` can start it.

use super::scope::{PROGRESS_SECONDS, listen, misunderstood, now, send};
use super::wire::decode;
use super::{FileJob, FileReply, Job, Reply};
use crate::formats::writers::{self, Written};
use crate::model::Hypergraph;
use crate::rounding::{Dice, Draw, Spread};
use crate::solve::{Groundwork, Settings, report, round_with_dice};
use js_sys::Uint8Array;
use std::ops::ControlFlow;

/// An exported run has its trace up to this many vertices.
const TRACED_VERTICES: usize = 300;

/// Listens for jobs.
pub fn start() {
    listen(perform);
}

fn perform(job: Job, attached: Option<Uint8Array>) -> Result<Reply, String> {
    let Job::File(job) = job else { return Err(misunderstood()) };
    Ok(Reply::File(match job {
        FileJob::Read(options) => {
            let bytes = attached.ok_or_else(misunderstood)?.to_vec();
            FileReply::Read(crate::read(&bytes, &options).map(Box::new))
        }
        FileJob::Write(target, graph, positions, p) => {
            FileReply::Written(writers::write(target, &graph, positions.as_deref().map(Vec::as_slice), p)?)
        }
        FileJob::Report(graph, settings, dice) => {
            settings.check(&graph).map_err(|error| error.to_string())?;
            let groundwork = attached.as_ref().and_then(decode).ok_or_else(misunderstood)?;
            FileReply::Written(Written::whole(run_as_json(&graph, &settings, groundwork, dice)))
        }
    }))
}

fn run_as_json(graph: &Hypergraph, settings: &Settings, groundwork: Groundwork, dice: Dice) -> String {
    let mut run = round_with_dice(graph, settings, groundwork);
    if settings.derandomize {
        let mut told_at = now();
        run.derandomize(graph, &mut |_| {
            if now() > told_at + PROGRESS_SECONDS {
                send(&Reply::Started, None);
                told_at = now();
            }
            ControlFlow::Continue(())
        });
    }
    run.draw = Draw::new(graph, &Spread::new(&run.groundwork.lp.x, run.kernel), dice, settings.p);
    format!("{}\n", report::json(graph, &run, graph.n() <= TRACED_VERTICES))
}
