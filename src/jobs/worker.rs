//! The worker. It is public only so that `bin/worker.rs` can start it, and is no part of the API.

use super::wire::{decode, encode, read_message, write_message};
use super::{Effort, Job, Progress, Reply};
use crate::formats::writers::{self, Written};
use crate::lp::Relaxation;
use crate::model::Hypergraph;
use crate::model::random::Random;
use crate::rounding::{Draw, Spread};
use crate::solve::{Groundwork, Run, Settings, report, round_with_dice};
use js_sys::{ArrayBuffer, Date, Uint8Array, WebAssembly};
use std::ops::ControlFlow;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// An exported run has its trace up to this many vertices.
const TRACED_VERTICES: usize = 300;
const PROGRESS_SECONDS: f64 = 0.1;

/// Listens for jobs.
pub fn start() {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        send(&Reply::Started, None);
        let outcome = read_message(&event.data())
            .ok_or_else(misunderstood)
            .and_then(|(job, attached)| perform(job, attached));
        send(&outcome.unwrap_or_else(Reply::Failed), None);
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &Reply, attached: Option<&Uint8Array>) {
    scope().post_message(&write_message(reply, attached)).ok();
}

fn misunderstood() -> String {
    "The page and its worker are of different versions. Reload the page".to_owned()
}

fn perform(job: Job, attached: Option<Uint8Array>) -> Result<Reply, String> {
    let rounded = |graph: &Hypergraph, settings: &Settings| -> Result<Run, String> {
        settings.check(graph).map_err(|error| error.to_string())?;
        Ok(round_aloud(graph, settings, attached.as_ref().and_then(decode).ok_or_else(misunderstood)?))
    };
    Ok(match job {
        Job::Solve(graph, settings) if attached.is_none() => return solve(&graph, &settings),
        Job::Solve(graph, settings) => {
            Reply::Solved(Box::new(rounded(&graph, &settings)?), Effort::default())
        }
        Job::Read(options) => {
            Reply::Read(crate::read(&attached.ok_or_else(misunderstood)?.to_vec(), &options))
        }
        Job::Write(target, graph, positions, p) => {
            Reply::Written(writers::write(target, &graph, positions.as_deref().map(Vec::as_slice), p)?)
        }
        Job::Report(graph, settings, dice) => {
            let mut run = rounded(&graph, &settings)?;
            run.draw = Draw::new(&graph, &Spread::new(&run.groundwork.lp.x, run.kernel), dice, settings.p);
            Reply::Written(Written::whole(format!(
                "{}\n",
                report::json(&graph, &run, graph.n() <= TRACED_VERTICES)
            )))
        }
        Job::WarmUp => warm_up(),
        Job::Study(study) => Reply::Found(study.carry_out()),
    })
}

/// In seconds.
fn now() -> f64 {
    scope().performance().map_or_else(Date::now, |clock| clock.now()) / 1000.0
}

/// Rounding without dice can take seconds, so it reports how far it is.
fn round_aloud(graph: &Hypergraph, settings: &Settings, groundwork: Groundwork) -> Run {
    let mut run = round_with_dice(graph, settings, groundwork);
    if settings.derandomize {
        let lp = &run.groundwork.lp;
        let done = Progress {
            seconds: 0.0,
            lower: lp.lower,
            upper: lp.upper,
            greedy: run.groundwork.greedy.cost,
            engine: None,
            choices: None,
        };
        let mut told_at = now();
        run.derandomize(graph, &mut |choices| {
            if now() > told_at + PROGRESS_SECONDS {
                send(&Reply::Progress(Progress { choices: Some(choices), ..done }), None);
                told_at = now();
            }
            ControlFlow::Continue(())
        });
    }
    run
}

fn solve(graph: &Hypergraph, settings: &Settings) -> Result<Reply, String> {
    settings.check(graph).map_err(|error| error.to_string())?;
    let started = now();
    let greedy = crate::search::greedy(graph, settings.p);
    let progress = |lp: &Relaxation, engine| Progress {
        seconds: now() - started,
        lower: lp.lower,
        upper: lp.upper,
        greedy: greedy.cost,
        engine,
        choices: None,
    };
    let (mut told_at, mut told_bounds) = (f64::MIN, None);
    let mut watch = |lp: &Relaxation| {
        if now() > told_at + PROGRESS_SECONDS {
            let is_news = told_bounds.replace((lp.lower, lp.upper)) != Some((lp.lower, lp.upper));
            // A tuple with these fields encodes as a `Groundwork` does, and spares a copy of x.
            let snapshot = is_news.then(|| encode(&(lp, &greedy, None::<()>)));
            send(&Reply::Progress(progress(lp, Some(lp.engine))), snapshot.as_ref());
            told_at = now();
        }
        ControlFlow::Continue(())
    };
    let groundwork = Groundwork::new(graph, settings, greedy.clone(), &mut watch);
    let (done, groundwork) = (progress(&groundwork.lp, None), groundwork.with_optimum(graph, settings.p));
    let kept = encode(&groundwork);
    send(&Reply::Progress(done), Some(&kept));
    let run = Box::new(round_aloud(graph, settings, groundwork));
    let bytes = wasm_bindgen::memory()
        .unchecked_into::<WebAssembly::Memory>()
        .buffer()
        .unchecked_into::<ArrayBuffer>()
        .byte_length();
    Ok(Reply::Solved(run, Effort { seconds: done.seconds, bytes }))
}

/// Reads and solves one instance for each engine.
fn warm_up() -> Reply {
    let mut random = Random::new(0);
    for (n, m) in [(60, 150), (11, 16)] {
        let edge = |_| {
            let (first, size) = (random.below(n), random.between(2, 4));
            let stride = random.between(1, 3);
            let members: String =
                (0..size).map(|place| format!("{} ", (first + place * stride) % n)).collect();
            format!("{members} k={}\n", random.between(1, size))
        };
        let reading = crate::read((0..m).map(edge).collect::<String>().as_bytes(), &Default::default());
        // Not `crate::solve`: V8 optimises for the watcher that it has seen, and starts over on meeting another.
        reading.map(|reading| solve(&reading.hypergraph, &Settings::default())).ok();
    }
    Reply::Warm
}
