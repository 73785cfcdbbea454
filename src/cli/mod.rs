//! The command line. It is public only so that `bin/minsum.rs` can call it, and is no part of the API.

mod arguments;
mod reading_summary;
mod solving;
mod summary;

use crate::formats::{self, Reading, writers};
use crate::model::limits::MAX_FILE_BYTES;
use crate::solve::Settings;
use arguments::{Command, Input};
use clap::Parser;
use std::io::{self, Read, Write};
use std::process::ExitCode;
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
        Command::Solve(call) => solving::solve(&call, &read(&call.input)?, tell).map_err(Failure::Call),
        Command::Info { input, json } => {
            let reading = read(&input)?;
            Ok(if json {
                format!("{}\n", reading_summary::json(&reading))
            } else {
                reading_summary::text(&reading)
            })
        }
        Command::Convert { input, to, p } => {
            let Reading { hypergraph, positions, .. } = read(&input)?;
            Settings { p, ..Settings::default() }
                .check(&hypergraph)
                .map_err(|error| Failure::Call(error.to_string()))?;
            let written = writers::write(to, &hypergraph, positions.as_deref(), p).map_err(Failure::Input)?;
            for loss in &written.losses {
                tell(&format!("notice: {loss}\n"));
            }
            Ok(written.text)
        }
    }
}

fn read(input: &Input) -> Result<Reading, Failure> {
    let is_piped = input.file.as_os_str() == "-";
    let name = if is_piped { "standard input".into() } else { input.file.to_string_lossy() };
    let mut bytes = Vec::new();
    let most = MAX_FILE_BYTES as u64 + 1;
    let loaded = if is_piped {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        std::fs::File::open(&input.file).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    loaded.map_err(|error| Failure::Input(format!("cannot read {name}: {error}")))?;
    let reading = formats::read(&bytes, &input.options())
        .map_err(|error| Failure::Input(format!("{name}: {error}")))?;
    for notice in &reading.notices {
        tell(&format!("notice: {}\n", printable(notice)));
    }
    if !reading.is_sure() {
        tell(&reading_summary::warning(&reading));
    }
    Ok(reading)
}
