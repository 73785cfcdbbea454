use super::*;
use crate::lp::Fractional;
use crate::rounding::Spread;
use crate::testing::*;

const SLOTS: [usize; 9] = [1, 2, 3, 17, 255, 256, 257, 1_000, 25_000];

fn pairs() -> impl Iterator<Item = (usize, usize)> {
    SLOTS.into_iter().flat_map(|t| SLOTS.map(|from| (t, from))).filter(|(t, from)| from <= t)
}

fn unit_in(slot: usize, kernel: Kernel) -> Spread {
    let piece = Piece { first: slot, last: slot, mass: 1.0, filler: 0.0 };
    Spread::new(&Fractional { rows: vec![vec![piece]] }, kernel)
}

#[test]
fn the_family_holds_the_harmonic_and_the_cubic_kernel() {
    for (t, from) in pairs() {
        let time = t as f64;
        let source = from as f64;
        let cubic = 4.0 * source * (source + 1.0) / (time * (time + 1.0) * (time + 2.0));
        let cubic_total = 2.0 * (1.0 - source * (source + 1.0) / ((time + 1.0) * (time + 2.0)));
        for kernel in [Kernel::Cubic, Kernel::Power { beta: 4.0, decay: 2.0 }] {
            assert_close(kernel.entry(t, from), cubic, 1e-13 * cubic);
            assert_close(unit_in(from, kernel).total(0, t), cubic_total, 1e-10);
        }
        for kernel in [Kernel::Harmonic { beta: 1.5 }, Kernel::Power { beta: 1.5, decay: 0.0 }] {
            assert_eq!(kernel.entry(t, from), 1.5 / time);
        }
    }
}

#[test]
fn entries_are_the_ratio_of_gamma_functions() {
    let log_gamma = |s: usize, shift: f64| libm::lgamma(s as f64 + shift);
    for decay in [1e-9, 0.3, 1.0, 2.5, 20.0] {
        for (t, from) in pairs() {
            let log =
                log_gamma(from, decay) - log_gamma(from, 0.0) + log_gamma(t, 0.0) - log_gamma(t, decay + 1.0);
            assert_close(Kernel::Power { beta: 3.0, decay }.entry(t, from) / (3.0 * log.exp()), 1.0, 1e-9);
        }
    }
}

#[test]
fn running_totals_equal_direct_summation_at_every_size_and_near_no_decay() {
    for decay in [0.0, 5e-324, 1e-15, 1e-9, 1e-4, 0.5, 1.0, 7.0, 20.0] {
        for from in [1, 40, 25_000] {
            let z = unit_in(from, Kernel::Power { beta: 2.0, decay });
            let mut entry = 2.0 / (from as f64 + decay);
            let mut total = 0.0;
            for t in from..120_000 {
                total += entry;
                entry *= t as f64 / (t as f64 + decay + 1.0);
                if t % 97 == 0 {
                    assert_close(z.total(0, t), total, 2e-10);
                }
            }
        }
    }
}

#[test]
fn the_latency_member_spreads_a_unit_as_published() {
    let kernel = Kernel::Power { beta: 2.0, decay: 1.0 };
    for (t, mass) in (1..).zip([0.0, 2.0 / 3.0, 1.0 / 3.0, 1.0 / 5.0]) {
        assert_close(unit_in(2, kernel).mass(0, t), mass, 1e-15);
    }
    assert_eq!(kernel.load_cap(), 1.0);
    assert_eq!(kernel.formula(), "K(t, t′) = 2t′/(t(t+1))");
}

#[test]
fn the_family_starts_from_the_papers_kernel_and_a_decay_leads_to_the_proved_members() {
    let member = |text: &str, decay| {
        let choice = KernelChoice { name: Some(KernelName::Power), beta: None, decay };
        Kernel::choose(&graph(text), 1.0, choice).member()
    };
    for text in ["a b", "a b c", "a b k=2", "a b c k=2"] {
        assert_eq!(member(text, None), Kernel::choose(&graph(text), 1.0, KernelChoice::default()).member());
    }
    assert_eq!(member("a b", Some(0.0)), Some(Member { beta: 2.0, decay: 0.0 }));
    assert_eq!(member("a b k=2", Some(1.0)), Some(Member::LATENCY));
}

#[test]
fn a_written_sum_has_the_terms_that_reach_the_slot() {
    let x = worked_x();
    let sum = |kernel: Kernel, t| kernel.written_sum(&x.rows[0], t);
    assert_eq!(sum(Kernel::Harmonic { beta: 2.0 }, 4).unwrap(), "(2/4) · (1/3 + 1/6)");
    assert_eq!(sum(Kernel::Cubic, 4).unwrap(), "0.2 · 1/3 + 0.67 · 1/6");
    assert_eq!(sum(Kernel::Identity { beta: 1.5 }, 4).unwrap(), "1.5 · (1/6)");
    assert_eq!(sum(Kernel::Identity { beta: 1.5 }, 3), None);
    assert_eq!(sum(Kernel::Cubic, 1), None);
}
