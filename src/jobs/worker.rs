//! The worker that solves. It is public only so that `bin/worker.rs` can start it, and is no part of the API.

use super::scope::{PROGRESS_SECONDS, listen, misunderstood, now, send};
use super::wire::{decode, encode};
use super::{Effort, Job, Progress, Reply};
use crate::lp::Relaxation;
use crate::model::random::Random;
use crate::model::{Edge, Hypergraph};
use crate::solve::{Groundwork, Run, Settings, round_with_dice};
use js_sys::{ArrayBuffer, Uint8Array, WebAssembly};
use std::ops::ControlFlow;
use wasm_bindgen::JsCast;

/// Listens for jobs.
pub fn start() {
    listen(perform);
}

fn perform(job: Job, attached: Option<Uint8Array>) -> Result<Reply, String> {
    Ok(match job {
        Job::Solve(graph, settings) if attached.is_none() => return solve(&graph, &settings),
        Job::Solve(graph, settings) => {
            settings.check(&graph).map_err(|error| error.to_string())?;
            let groundwork = attached.as_ref().and_then(decode).ok_or_else(misunderstood)?;
            Reply::Solved(Box::new(round_aloud(&graph, &settings, groundwork)), Effort::default())
        }
        Job::File(_) => return Err(misunderstood()),
        Job::WarmUp => warm_up(),
        Job::Study(study) => Reply::Found(study.carry_out()),
    })
}

fn round_aloud(graph: &Hypergraph, settings: &Settings, groundwork: Groundwork) -> Run {
    let mut run = round_with_dice(graph, settings, groundwork);
    derandomize_aloud(graph, &mut run);
    run
}

/// Rounding without dice can take seconds, so it reports how far it is.
fn derandomize_aloud(graph: &Hypergraph, run: &mut Run) {
    if run.settings.derandomize {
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
}

/// With fewer incidences, the rest of a run is done before the page could have drawn its first part.
const SHOWN_EARLY: usize = 1_000;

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
    let mut told_at = f64::MIN;
    let mut told_bounds = None;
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
    let done = progress(&groundwork.lp, None);
    let groundwork = groundwork.with_optimum(graph, settings.p);
    let kept = encode(&groundwork);
    send(&Reply::Progress(done), Some(&kept));
    let mut run = Box::new(Run::first_draw(graph, settings, groundwork));
    if graph.incidences() >= SHOWN_EARLY {
        send(&Reply::FirstDraw(run.clone()), None);
    }
    run.draw_on(graph);
    derandomize_aloud(graph, &mut run);
    let bytes = wasm_bindgen::memory()
        .unchecked_into::<WebAssembly::Memory>()
        .buffer()
        .unchecked_into::<ArrayBuffer>()
        .byte_length();
    Ok(Reply::Solved(run, Effort { seconds: done.seconds, bytes }))
}

/// Vertices, edges, the most members and the greatest k of the instances that warm the solver up: one for each
/// engine, and a graph that is large enough for coarse blocks.
const WARM_UPS: [[usize; 4]; 5] =
    [[60, 150, 4, 4], [11, 16, 4, 4], [18, 20, 4, 4], [600, 4_100, 2, 1], [90, 300, 4, 1]];

fn warm_up() -> Reply {
    let mut random = Random::new(0);
    for [n, m, most_members, most_k] in WARM_UPS {
        let edge = |_| {
            let first = random.below(n);
            let size = random.between(2, most_members);
            let stride = random.between(1, (n - 1) / (size - 1));
            let members = (0..size).map(|place| (first + place * stride) % n).collect();
            Edge::new("e", members, random.between(1, size.min(most_k)), 1.0)
        };
        let graph = Hypergraph::new((0..n).map(|v| v.to_string()).collect(), (0..m).map(edge).collect());
        // Not `crate::solve`: V8 optimises for the watcher that it has seen, and starts over on meeting another.
        graph.map(|graph| solve(&graph, &Settings::default())).ok();
    }
    Reply::Warm
}
