//! How dragging the first tail changes the kernel.

use super::{Solved, Subject};
use crate::rounding::{Kernel, Member};

const BETAS: (f64, f64) = (0.3, 12.0);
pub const STEEPEST_DECAY: f64 = 4.0;
const BISECTIONS: usize = 24;

/// The slot whose bar carries the handle for the decay.
pub fn tail_slot(solved: &Solved) -> usize {
    solved.slots.min(3)
}

/// The kernel that raises the bar of `handle` by `change`. The first bar stays as it is while the tail is dragged.
pub fn dragged(solved: &Solved, from: Member, handle: Subject, change: f64) -> Option<Member> {
    let v = solved.featured(1)?;
    let bar = |Member { beta, decay }, t: usize| -> f64 {
        (1..=t)
            .map(|source| solved.x().mass(v, source) * Kernel::Power { beta, decay }.entry(t, source))
            .sum()
    };
    let with_decay = |decay: f64| Member { beta: from.beta * (1.0 + decay) / (1.0 + from.decay), decay };
    let member = if handle == Subject::Head {
        Member { beta: from.beta * (1.0 + change / bar(from, 1)), ..from }
    } else {
        let slot = tail_slot(solved);
        let wanted = bar(from, slot) + change;
        let mut flat: f64 = 0.0;
        let mut steep = STEEPEST_DECAY.max(from.decay);
        for _ in 0..BISECTIONS {
            let middle = flat.midpoint(steep);
            if bar(with_decay(middle), slot) > wanted { flat = middle } else { steep = middle }
        }
        with_decay(flat)
    };
    let tidy = |value: f64| (value * 100.0).round() / 100.0;
    member
        .beta
        .is_finite()
        .then(|| Member { beta: tidy(member.beta.clamp(BETAS.0, BETAS.1)), decay: tidy(member.decay) })
}
