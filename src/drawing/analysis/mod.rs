//! A picture for each step of the Analysis tab.

mod any_k;
mod figure;
mod greedy;
mod grid;
mod grip;
mod limits;
mod one_member;
mod plot;
mod sizes;
mod special;
#[cfg(test)]
mod tests;
mod vessels;
mod yours;

pub use figure::Figure;
pub use grip::Grip;

use super::scene::Size;
use crate::course::analysis::{Bench, Topic};

/// `None` while the step waits for the worker, and for a step without a picture.
pub fn picture(topic: Topic, bench: &Bench, size: Size) -> Option<Figure> {
    let draw: fn(&mut Figure, &Bench) -> Option<()> = match topic {
        Topic::Lp => grid::lp,
        Topic::Kernels => one_member::kernels,
        Topic::Misses => one_member::misses,
        Topic::Box => one_member::box_and_tail,
        Topic::Worst => one_member::worst,
        Topic::Crowding => one_member::crowding,
        Topic::Balance => one_member::balance,
        Topic::Graphs => special::graphs,
        Topic::Cube => special::cube,
        Topic::Latency => special::latency,
        Topic::Shapes => special::shapes,
        Topic::Two => special::two,
        Topic::Cap => any_k::cap,
        Topic::Water => any_k::water,
        Topic::Cuts => grid::cuts,
        Topic::Rows => any_k::rows,
        Topic::Coins => any_k::coin_flips,
        Topic::Area => any_k::area,
        Topic::Greedy => greedy::dual,
        Topic::Norms => greedy::norms,
        Topic::Trap => greedy::hubs_and_leaves,
        Topic::Chain => yours::chain,
        Topic::Design => yours::design,
        Topic::Gap => limits::gap,
        Topic::Tail => limits::tail,
        Topic::Hardness => |figure, bench| limits::weighted_copies(figure, bench, &limits::EASY_CASE),
        Topic::Preemption => |figure, bench| limits::weighted_copies(figure, bench, &limits::PREEMPTIVE),
        Topic::Known => return None,
    };
    let mut figure = Figure::new(size);
    figure.is_asking = bench.is_asking;
    figure.has_no_handles = bench.has_no_handles;
    draw(&mut figure, bench)?;
    Some(figure.finish(!bench.is_touched))
}
