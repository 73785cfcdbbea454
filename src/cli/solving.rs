//! The command `solve`, with its progress, time limit and timing.

use super::arguments::Solve;
use super::summary;
use crate::formats::Reading;
use crate::lp::{Engine, Relaxation, Status};
use crate::model::Hypergraph;
use crate::model::number::{count, short};
use crate::rounding::derandomize::Progress;
use crate::search;
use crate::solve::{Groundwork, Settings, report, round_with_dice};
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::time::Instant;

/// The line of progress is redrawn at most this often.
const PROGRESS_SECONDS: f64 = 0.1;
const CLEAR_LINE: &str = "\r\x1b[K";

/// Times one part of the work after another, and shows their progress on a terminal.
struct Stopwatch {
    tell: fn(&str),
    tells_times: bool,
    shows_progress: bool,
    started: Instant,
    shown_at: f64,
}

impl Stopwatch {
    fn new(tell: fn(&str), tells_times: bool) -> Self {
        Self {
            tell,
            tells_times,
            shows_progress: io::stderr().is_terminal(),
            started: Instant::now(),
            shown_at: 0.0,
        }
    }

    fn seconds(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    fn show(&mut self, progress: impl FnOnce() -> String) {
        if self.shows_progress && self.seconds() > self.shown_at + PROGRESS_SECONDS {
            self.shown_at = self.seconds();
            (self.tell)(&format!("{CLEAR_LINE}{:.1} s: {}", self.shown_at, progress()));
        }
    }

    fn finish(&mut self, part: &str) {
        if self.shown_at > 0.0 {
            (self.tell)(CLEAR_LINE);
        }
        if self.tells_times {
            (self.tell)(&format!("{part}: {:.6} s\n", self.seconds()));
        }
        self.started = Instant::now();
        self.shown_at = 0.0;
    }
}

/// What to print, or what is wrong with the call. `tell` writes to standard error.
pub fn solve(call: &Solve, reading: &Reading, tell: fn(&str)) -> Result<String, String> {
    let graph = &reading.hypergraph;
    let settings = call.settings();
    settings.check(graph).map_err(|error| error.to_string())?;
    if call.trace && graph.n() > report::MAX_TRACED_VERTICES {
        let limit = count(report::MAX_TRACED_VERTICES);
        return Err(format!("--trace holds x as n × n numbers, and takes at most {limit} vertices"));
    }

    let mut stopwatch = Stopwatch::new(tell, call.timing);
    let groundwork = relax(graph, &settings, call.time_limit, &mut stopwatch);
    stopwatch.finish("greedy and the LP");
    if groundwork.lp.status == Status::WithinGap && settings.engine == Some(Engine::Simplex) {
        tell(
            "notice: The LP is too large or too hard for the simplex engine, so the first-order engine solved it.\n",
        );
    }
    if groundwork.lp.status == Status::Stopped {
        let accuracy = groundwork.lp.accuracy();
        tell(&format!("notice: The LP was stopped early. Its bounds hold, and are {accuracy}.\n"));
    }
    let groundwork = groundwork.with_optimum(graph, settings.p);
    stopwatch.finish("the search for the optimum");
    let mut run = round_with_dice(graph, &settings, groundwork);
    stopwatch.finish("draws, expectation and local search");
    if settings.derandomize {
        run.derandomize(graph, &mut |Progress { fixed, vertices, .. }| {
            stopwatch.show(|| format!("{} of {} vertices have their slot", count(fixed), count(vertices)));
            ControlFlow::Continue(())
        });
        stopwatch.finish("rounding without dice");
    }
    if let Some(Err(declined)) = &run.without_dice {
        tell(&format!("notice: {declined}\n"));
    }
    Ok(if call.json {
        format!("{}\n", report::json(graph, &run, call.trace))
    } else {
        summary::run(reading, &run, call.trace)
    })
}

fn relax(
    graph: &Hypergraph,
    settings: &Settings,
    limit: Option<f64>,
    stopwatch: &mut Stopwatch,
) -> Groundwork {
    let mut watch = |lp: &Relaxation| {
        stopwatch.show(|| {
            format!("the LP is between {} and {}, {}", short(lp.lower), short(lp.upper), lp.accuracy())
        });
        let is_late = limit.is_some_and(|limit| stopwatch.seconds() >= limit);
        if is_late { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    Groundwork::new(graph, settings, search::greedy(graph, settings.p), &mut watch)
}
