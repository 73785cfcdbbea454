//! The command line. It is public only so that `bin/minsum.rs` can call it, and is no part of the API.

mod arguments;
mod summary;

use crate::formats::{self, Reading, writers};
use crate::lp::{Relaxation, Status};
use crate::model::limits::MAX_FILE_BYTES;
use crate::model::number::{count, short};
use crate::solve::{self, Groundwork, Settings, report};
use arguments::{Command, Input, Solve};
use clap::Parser;
use std::io::{self, IsTerminal, Read, Write};
use std::ops::ControlFlow;
use std::process::ExitCode;
use std::time::Instant;
use summary::printable;

enum Failure {
    Input(String),
    Call(String),
}

/// Runs the command in the process's arguments.
pub fn main() -> ExitCode {
    let printed = run(Command::parse()).and_then(|output| match io::stdout().write_all(output.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Input(format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    });
    let (code, message) = match printed {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Input(message)) => (1, message),
        Err(Failure::Call(message)) => (2, message),
    };
    tell(&format!("error: {}.\n", printable(&message)));
    ExitCode::from(code)
}

/// Unlike `eprint!`, this does not panic when standard error is closed.
fn tell(text: &str) {
    io::stderr().write_all(text.as_bytes()).ok();
}

fn run(command: Command) -> Result<String, Failure> {
    match command {
        Command::Solve(call) => solve(&call),
        Command::Info { input, json } => {
            let reading = read(&input)?;
            Ok(if json {
                format!("{}\n", summary::reading_json(&reading))
            } else {
                summary::reading(&reading)
            })
        }
        Command::Convert { input, to, p } => {
            let Reading { hypergraph, positions, .. } = read(&input)?;
            Settings { p, ..Settings::default() }
                .check(&hypergraph)
                .map_err(|error| Failure::Call(error.to_string()))?;
            let written = writers::write(to, &hypergraph, positions.as_deref(), p).map_err(Failure::Input)?;
            written.losses.iter().for_each(|loss| tell(&format!("notice: {loss}\n")));
            Ok(written.text)
        }
    }
}

fn read(input: &Input) -> Result<Reading, Failure> {
    let is_piped = input.file.as_os_str() == "-";
    let name = if is_piped { "standard input".into() } else { input.file.to_string_lossy() };
    let (mut bytes, most) = (Vec::new(), MAX_FILE_BYTES as u64 + 1);
    let loaded = if is_piped {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        std::fs::File::open(&input.file).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    loaded.map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
    let reading = formats::read(&bytes, &input.options())
        .map_err(|error| Failure::Input(format!("{name}: {error}")))?;
    reading.notices.iter().for_each(|notice| tell(&format!("notice: {}\n", printable(notice))));
    if let Some(other) = reading.alternatives.first().filter(|_| io::stderr().is_terminal()) {
        tell(&format!(
            "notice: Read as {}. If that is wrong, try --format {other}.\n",
            reading.format.title()
        ));
    }
    Ok(reading)
}

fn solve(call: &Solve) -> Result<String, Failure> {
    let (reading, settings) = (read(&call.input)?, call.settings());
    let graph = &reading.hypergraph;
    settings.check(graph).map_err(|error| Failure::Call(error.to_string()))?;
    if call.trace && graph.n() > report::MAX_TRACED_VERTICES {
        let limit = count(report::MAX_TRACED_VERTICES);
        return Err(Failure::Call(format!(
            "--trace holds x as n × n numbers, and takes at most {limit} vertices"
        )));
    }
    let (started, shows_progress) = (Instant::now(), io::stderr().is_terminal());
    let mut shown_at = 0.0;
    let mut watch = |lp: &Relaxation| {
        let elapsed = started.elapsed().as_secs_f64();
        if shows_progress && elapsed > shown_at + 0.1 {
            shown_at = elapsed;
            tell(&format!(
                "\r\x1b[K{elapsed:.1} s: the LP is between {} and {}, {}",
                short(lp.lower),
                short(lp.upper),
                lp.accuracy()
            ));
        }
        if call.time_limit.is_some_and(|limit| elapsed >= limit) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    };
    let groundwork = Groundwork::new(graph, &settings, crate::search::greedy(graph, settings.p), &mut watch);
    if shown_at > 0.0 {
        tell("\r\x1b[K");
    }
    if call.timing {
        tell(&format!("greedy and the LP: {:.6} s\n", started.elapsed().as_secs_f64()));
    }
    if groundwork.lp.status == Status::Stopped {
        tell(&format!(
            "notice: The LP was stopped early. Its bounds hold, and are {}.\n",
            groundwork.lp.accuracy()
        ));
    }
    let run = solve::round(graph, &settings, groundwork.with_optimum(graph, settings.p));
    Ok(if call.json {
        format!("{}\n", report::json(graph, &run, call.trace))
    } else {
        summary::run(&reading, &run, call.trace)
    })
}
