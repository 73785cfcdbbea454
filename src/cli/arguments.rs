//! Commands and flags. Programs rely on these: add to them, and never change one.

use crate::formats::writers::Target;
use crate::{Engine, Format, KernelName, ReadOptions, Settings};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use std::path::PathBuf;

const TARGETS: [(&str, Target); 4] =
    [("text", Target::Text), ("hif", Target::Hif), ("hmetis", Target::Hmetis), ("lp", Target::Lp)];

/// Generalized min sum set cover by kernel α-point rounding.
#[derive(Parser)]
#[command(name = "minsum", version)]
pub enum Command {
    /// Solve the LP, round it, and compare with greedy and the best order found
    Solve(Solve),
    /// Show how a file is read
    Info {
        #[command(flatten)]
        input: Input,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Write the instance, or its LP, in another format
    Convert {
        #[command(flatten)]
        input: Input,
        /// The format to write
        #[arg(long, value_parser = one_of(TARGETS))]
        to: Target,
        /// The exponent in the LP's objective
        #[arg(long, default_value_t = 1.0, allow_negative_numbers = true)]
        p: f64,
    },
}

#[derive(Args)]
pub struct Input {
    /// The instance; - is standard input
    pub file: PathBuf,
    /// Read it as this format [default: by content]
    #[arg(long, value_name = "NAME", value_parser = one_of(Format::all().map(|format| (format.key(), format))))]
    format: Option<Format>,
    /// One of the format's other layouts; `info` lists those that fit
    #[arg(long, value_name = "NAME")]
    variant: Option<String>,
    /// One sheet of a workbook, or one topic of TREC judgments
    #[arg(long, value_name = "NAME")]
    part: Option<String>,
    /// The table's first row is a header [default: by content]
    #[arg(long, conflicts_with = "no_header")]
    header: bool,
    /// The table's first row is data
    #[arg(long)]
    no_header: bool,
    /// Swap the roles of vertices and edges
    #[arg(long)]
    transpose: bool,
    /// Give every edge weight 1
    #[arg(long)]
    unweighted: bool,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Solve {
    #[command(flatten)]
    pub input: Input,
    /// Decides every random choice
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// The cost is the sum of weight · (cover time)^P
    #[arg(long, default_value_t = 1.0)]
    p: f64,
    /// [default: by the kind of instance]
    #[arg(long, value_parser = one_of(KernelName::ALL.map(|name| (name.as_str(), name))))]
    kernel: Option<KernelName>,
    /// The kernel's β [default: by the kind of instance]
    #[arg(long, value_name = "B")]
    beta: Option<f64>,
    /// The power kernel's decay: 0 is harmonic, and 2 with β = 4 is cubic [default: by the kind of instance]
    #[arg(long, value_name = "A")]
    decay: Option<f64>,
    /// How many draws to sample [default: 1000, fewer on large instances]
    #[arg(long, value_name = "N")]
    draws: Option<usize>,
    /// Stop at this proved relative gap [default: 0.001, or 0.01 on large instances]
    #[arg(long, value_name = "G")]
    gap: Option<f64>,
    /// Stop solving the LP after this long, and round the best x so far
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<f64>,
    /// The LP engine to try first [default: by size]
    #[arg(long, value_parser = one_of([("simplex", Engine::Simplex), ("first-order", Engine::FirstOrder)]))]
    engine: Option<Engine>,
    /// Leave the knapsack-cover rows out of the LP
    #[arg(long)]
    no_knapsack_cover: bool,
    /// Also round without dice, to an order that costs at most the expected cost (for p = 1)
    #[arg(long)]
    derandomize: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Tell how long each part took, on standard error
    #[arg(long)]
    pub timing: bool,
    /// Add x and each edge's chain of bounds
    #[arg(long)]
    pub trace: bool,
}

impl Input {
    pub fn options(&self) -> ReadOptions {
        let file_name = self.file.file_name().map(|name| name.to_string_lossy().into_owned());
        ReadOptions {
            format: self.format,
            transpose: self.transpose,
            unweighted: self.unweighted,
            file_name,
            variant: self.variant.clone(),
            header: (self.header || self.no_header).then_some(self.header),
            part: self.part.clone(),
        }
    }
}

impl Solve {
    pub fn settings(&self) -> Settings {
        Settings {
            p: self.p,
            kernel: self.kernel,
            beta: self.beta,
            decay: self.decay,
            seed: self.seed,
            draws: self.draws,
            gap: self.gap,
            knapsack_cover: !self.no_knapsack_cover,
            engine: self.engine,
            derandomize: self.derandomize,
        }
    }
}

fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(move |name| {
        choices.iter().find(|(known, _)| *known == name).map(|&(_, value)| value).ok_or("unknown")
    })
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&seconds| seconds >= 0.0).ok_or("use a number of seconds, such as 2.5")
}
