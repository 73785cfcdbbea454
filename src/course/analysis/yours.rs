//! The user's own instance: one edge through the proof, and a kernel made for it.

use super::bench::Bench;
use super::knob::Knob;
use super::step::{BLANK, Opening, Standing, Step, Takes, Topic};
use crate::document::examples::Example;
use crate::film::Solved;
use crate::model::Kind;
use crate::model::number::rounded;
use crate::prose::{Prose, name, say, sections};
use crate::rounding::{Kernel, KernelChoice, Member};
use crate::theory::chain::Link;
use crate::theory::crowding::{Ties, crowds, wait_in_sigma};
use crate::theory::guarantee::Proof;
use crate::theory::study::{DRAWS, Edges, Expectation, Task};

pub const STEPS: &[Step] = &[CHAIN, DESIGN];

/// 0 until the reader picks an edge, and then its index plus 1.
pub const PICKED: Knob = Knob::handle(0, "", [0.0, 1e9, 1.0], 0.0);

const CHAIN: Step = Step {
    topic: Topic::Chain,
    key: "chain",
    title: || say!(analysis::chain::title),
    text: |bench| sections!(analysis::chain, inequalities = inequalities(bench).unwrap_or_default()),
    knobs: &[PICKED],
    door: Some(("Open in the Lab", |bench| {
        Some(Opening { edge: Some(chosen_link(bench)?.0), ..instance(bench) })
    })),
    takes: Takes::Instance(|_| true),
    starts_with_own: true,
    examples: || vec![Example::Worked.document()],
    studies: |Solved { run, .. }| {
        let kind = run.proof.map(|proof| proof.kind);
        let settings = &run.settings;
        vec![Task::Edges { kernel: run.kernel, p: settings.p, knapsack_cover: settings.knapsack_cover, kind }]
    },
    ..BLANK
};

fn instance(bench: &Bench) -> Opening {
    Opening { document: (!bench.is_own).then(|| Example::Worked.document()), ..Opening::default() }
}

/// How much of what the theorem allows an edge uses up. It is never a sampled value.
pub fn tightness(link: &Link) -> f64 {
    let wait = if link.sigma.is_nan() { link.c_z.unwrap_or(link.c_x) } else { link.sigma };
    wait / link.c_x
}

/// The edge that was picked or pinned, or else the tightest, with its wait in σ worked out exactly where that can be done.
pub fn chosen_link(bench: &Bench) -> Option<(usize, Link)> {
    let solved = bench.solved.as_ref()?;
    let Edges { links, loads } = bench.edges()?;
    let tightest = || (0..links.len()).min_by(|&a, &b| tightness(&links[b]).total_cmp(&tightness(&links[a])));
    let e = bench.whole(PICKED).checked_sub(1).or(bench.pinned).or_else(tightest)?;
    let edge = solved.graph.edges().get(e)?;
    let mut link = *links.get(e)?;
    if link.sigma.is_nan()
        && let Some(crowds) = crowds(edge, &solved.z, loads)
    {
        link.sigma = wait_in_sigma(edge, &crowds, Ties::Random);
    }
    Some((e, link))
}

fn inequalities(bench: &Bench) -> Option<Prose> {
    let solved = bench.solved.as_ref()?;
    let (e, link) = chosen_link(bench)?;
    let who = name(&solved.graph.edges()[e].name);
    let (Some(proof), Some(c_z)) = (solved.run.proof, link.c_z) else {
        return Some(say!(analysis::readings::no_theorem, who));
    };
    let shown = |value: f64| rounded(value, 3);
    let is_norm = solved.run.settings.p > 1.0;
    let definition = match proof.kind {
        _ if is_norm => say!(analysis::readings::bound_for_norms),
        Kind::Msvc => say!(analysis::readings::bound_for_graphs),
        Kind::Latency => say!(analysis::readings::bound_for_latency),
        Kind::Mssc => say!(analysis::readings::bound_for_one),
        Kind::Gmssc => say!(analysis::readings::bound_for_any),
    };
    let factor = shown(proof.crowding);
    let limit = shown(proof.crowding * c_z);
    let crowding = match link.sigma {
        _ if is_norm => say!(analysis::readings::crowding_for_norms, factor),
        sigma if sigma.is_nan() => say!(analysis::readings::crowding_unknown, factor, limit),
        sigma => say!(analysis::readings::crowding, factor, wait = shown(sigma), limit),
    };
    let factor = shown(proof.spreading);
    let limit = shown(proof.spreading * link.c_x);
    Some(say!(analysis::readings::inequalities, who, definition, factor, c_z = shown(c_z), limit, crowding))
}

pub const DECAY: Knob = Knob::handle(0, "Decay a", [0.0, 3.0, 0.25], 1.0);
pub const STRENGTH: Knob = Knob::handle(1, "Strength β", [0.5, 6.0, 0.5], 3.0);

const DESIGN: Step = Step {
    topic: Topic::Design,
    key: "design",
    standing: Some(Standing::Beyond),
    title: || say!(analysis::design::title),
    text: |bench| sections!(analysis::design, verdict = verdict(bench).unwrap_or_default()),
    panes: 2,
    knobs: &[DECAY, STRENGTH],
    actions: &[("Go to the best", |bench| {
        if let Some(best) = cheapest(&bench.expectations()).and_then(|best| best.kernel.member()) {
            bench.put(DECAY, best.decay);
            bench.put(STRENGTH, best.beta);
        }
    })],
    door: Some(("Use this kernel in the Lab", |bench| {
        Some(Opening { kernel: Some(member(bench)), ..instance(bench) })
    })),
    takes: Takes::Instance(|solved| solved.run.settings.p == 1.0),
    starts_with_own: true,
    examples: CHAIN.examples,
    studies: |solved| {
        let paper = Kernel::choose(&solved.graph, 1.0, KernelChoice::default());
        let row = |beta: f64| {
            let members = DECAY.settings().map(|decay| Member { beta, decay });
            Task::Expectations(members.filter(|&member| always_lands(member)).map(kernel).collect())
        };
        [Task::Expectations(vec![paper])].into_iter().chain(STRENGTH.settings().map(row)).collect()
    },
    ..BLANK
};

/// A unit's running total grows to β/a, and must pass 1.
pub fn always_lands(member: Member) -> bool {
    member.beta > member.decay
}

pub fn member(bench: &Bench) -> Member {
    Member { beta: bench.get(STRENGTH), decay: bench.get(DECAY) }
}

fn kernel(Member { beta, decay }: Member) -> Kernel {
    Kernel::Power { beta, decay }
}

/// The first of the cheapest, so that the paper's choice keeps a tie.
pub fn cheapest(expectations: &[Expectation]) -> Option<&Expectation> {
    const SAME: f64 = 1.0 + 1e-9;
    let least = expectations.iter().map(|expectation| expectation.cost).fold(f64::INFINITY, f64::min);
    expectations.iter().find(|expectation| expectation.cost <= least * SAME)
}

fn verdict(bench: &Bench) -> Option<Prose> {
    let solved = bench.solved.as_ref()?;
    let proof = Proof::best(&solved.graph, kernel(member(bench)), 1.0, solved.run.settings.knapsack_cover);
    let guarantee = match proof {
        Some(proof) => say!(analysis::readings::guarantee, ratio = rounded(proof.ratio(), 3)),
        None => say!(analysis::readings::no_guarantee),
    };
    let method = if bench.expectations().iter().all(|expectation| expectation.is_exact) {
        say!(analysis::readings::exact)
    } else {
        say!(analysis::readings::sampled, draws = DRAWS)
    };
    Some(Prose::join(&[guarantee, method], " "))
}
