//! What a kernel does, its worst case, the trade-off in β, and why graphs get their own.

use super::{Standing, block, claim, figure, open_button, picks, slider, text, values};
use crate::app::store::{LabProps, Same};
use crate::app::ui::{ChartView, Picture, Slider, choice};
use crate::document::examples::Example;
use crate::drawing::analysis::instance::ratios_by_beta;
use crate::drawing::analysis::kernels::{SLOTS, load, shape, survival, trade_off, unit_spread};
use crate::drawing::analysis::matrix;
use crate::drawing::ink::Ink;
use crate::model::Kind;
use crate::rounding::{Kernel, KernelName};
use crate::theory::chain::shaped_ratio;
use crate::theory::guarantee::Proof;
use crate::theory::tail::Tail;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn View(LabProps { lab }: &LabProps) -> Html {
    html! { <><Anatomy/><Hunt/><TradeOff lab={lab.clone()}/><Sizes lab={lab.clone()}/></> }
}

#[component]
fn Anatomy() -> Html {
    let (name, beta, slot) = (use_state(|| KernelName::Harmonic), use_state(|| 2.0), use_state(|| 4.0));
    let kernel = match *name {
        KernelName::Harmonic => Kernel::Harmonic { beta: *beta },
        KernelName::Cubic => Kernel::Cubic,
        KernelName::Identity => Kernel::Identity { beta: *beta },
        KernelName::Power => Kernel::Power { beta: *beta, decay: 1.0 },
    };
    let rows: Vec<_> = (1..=8)
        .map(|from| (format!("t′ = {from}"), Vec::from_iter((1..=SLOTS).map(|t| kernel.entry(t, from)))))
        .collect();
    let words = html! {
        <>
            {text("A kernel says how much a unit of mass in slot $t′$ adds to each slot $t$ from there on. \
                A heavy tail makes a vertex land soon. It also raises the load, and the final order is \
                stretched by as much as the load's cap.")}
            {choice("Kernel", KernelName::ALL.map(|name| (name, name.as_str())), *name, picks(&name))}
            {text(&format!("${}$", kernel.formula()))}
            if kernel.beta().is_some() {
                {slider("$β$", &beta, (0.5, 4.0, 0.05))}
            }
            {slider("Slot $t′$", &slot, (1.0, 8.0, 1.0))}
        </>
    };
    let figures = html! {
        <>
            <div class="panel"><b>{"K, with a column for each t"}</b><Picture name="The kernel as a table"
                draw={move |size| matrix(&rows, Ink::Z, None, size)}/></div>
            <div class="half">{figure("One unit of mass", unit_spread(kernel, *slot as usize))}</div>
            <div class="half">{figure("Load, if x fills 12 slots", load(kernel))}</div>
        </>
    };
    block(words, figures)
}

#[component]
fn Hunt() -> Html {
    let (kind, masses, slot) = (use_state(|| Kind::Mssc), use_state(|| vec![0.5; SLOTS]), use_state(|| 1.0));
    let beta = match *kind {
        Kind::Mssc => 2.0,
        Kind::Gmssc => Tail::Theorem.best().0,
        Kind::Msvc | Kind::Latency => 1.0,
    };
    let kernel = if *kind == Kind::Msvc { Kernel::Cubic } else { Kernel::Harmonic { beta } };
    let ratio = |masses: &[f64]| shaped_ratio(*kind, kernel, masses);
    let spike = |slot: usize| ratio(&[vec![0.0; slot - 1], vec![1.0]].concat());
    let worst = (1..=SLOTS).max_by(|&a, &b| spike(a).total_cmp(&spike(b))).unwrap_or(SLOTS);
    let own = masses.iter().any(|&mass| mass > 0.0).then(|| ratio(&masses));
    let painted = masses.clone();
    let onpaint = Callback::from(move |(slot, mass): (f64, f64)| {
        let mut masses = (*painted).clone();
        masses[(slot.round() as usize).clamp(1, SLOTS) - 1] = if mass < 0.04 { 0.0 } else { mass.min(1.0) };
        painted.set(masses);
    });
    let kinds =
        [(Kind::Msvc, "graph"), (Kind::Mssc, "k = 1"), (Kind::Latency, "k = all"), (Kind::Gmssc, "any k")];
    let (at, is_found) = (*slot, own.is_some_and(|own| own >= spike(worst) - 1e-9));
    let words = html! {
        <>
            <h3>{"Hunt for the worst edge"}</h3>
            {text("The bars say in which slots the LP covers one edge. Drag over them to make $c_z / c_x$, \
                the loss from spreading, as large as you can.")}
            {choice("Kind", kinds, *kind, picks(&kind))}
            {slider("Slot", &slot, (1.0, SLOTS as f64, 1.0))}
            <Slider label={crate::prose::Prose::from("Its mass")} value={masses[at as usize - 1]}
                shown={format!("{:.2}", masses[at as usize - 1])} range={(0.0, 1.0, 0.05)}
                oninput={onpaint.reform(move |mass| (at, mass))}/>
            <div class="row"><button type="button" onclick={picks(&masses).reform(|_| vec![0.0; SLOTS])}>
                {"Clear the bars"}</button></div>
            {values([
                ("Your shape", own.map_or("no mass".to_owned(), |own| format!("{own:.4}"))),
                ("The worst single slot here", format!("{:.4}", spike(worst))),
                ("The limit over all slots", format!("{:.4}", Proof::of(*kind, beta).spreading)),
            ])}
            if is_found {
                {claim(Standing::Proved, "You found it. No shape passes the limit, and all the mass in \
                    one ever later slot approaches it.")}
            }
        </>
    };
    block(
        words,
        html! {
            <div class="panel"><ChartView title="The edge's LP mass" note="drag it"
                chart={Rc::new(shape(&masses))} {onpaint}/></div>
        },
    )
}

#[component]
fn TradeOff(LabProps { lab }: &LabProps) -> Html {
    let shown = use_memo(lab.own_film().map(|film| Same(film.solved.clone())), |solved| {
        let (observed, is_exact) = solved.as_ref().map(|solved| ratios_by_beta(solved)).unwrap_or_default();
        let remark = match (observed.is_empty(), is_exact) {
            (true, _) => {
                "The Lab's instance is drawn here too, if it has edges, is not huge, and has $p = 1$."
            }
            (false, true) => {
                "The dashed line is the exact expected cost on the Lab's instance, with the harmonic kernel."
            }
            (false, false) => {
                "The dashed line is the mean cost of 12 draws on the Lab's instance, with the harmonic kernel."
            }
        };
        (figure("Ratio against β", trade_off(observed)), remark)
    });
    let words = html! {
        <>
            <h3>{"The trade-off in β"}</h3>
            {claim(Standing::Proved, "A larger $β$ loses less by spreading and more by crowding. The \
                product is $\\frac{β^2}{β − 1}$ for $k = 1$, $β e^{1/β}$ when edges need all members, \
                and $β r(β)$ for any $k$.")}
            {claim(Standing::Observed, shown.1)}
        </>
    };
    block(words, shown.0.clone())
}

#[component]
fn Sizes(LabProps { lab }: &LabProps) -> Html {
    let (size, slot) = (use_state(|| 2.0), use_state(|| 4.0));
    let missed = |mass: f64| libm::pow(1.0 - (mass / *size).min(1.0), *size);
    let words = html! {
        <>
            <h3>{"Why graphs get their own kernel"}</h3>
            {text("Let the LP cover an edge of $r$ members by $1/r$ of each, in one slot. The cubic kernel \
                doubles each mass in the end, at a load of only 4/3. For $r = 2$ that is just enough. \
                For larger edges only a tail that never stops growing will do.")}
            {slider("Members $r$", &size, (2.0, 20.0, 1.0))}
            {slider("In slot", &slot, (1.0, 12.0, 1.0))}
            {claim(Standing::Proved, &format!("With plain rounding, that mass misses the edge for good \
                with chance $(1 − 1/r)^r$ = {:.3}, which tends to $1/e$. For the cubic kernel it is \
                {:.3}, and for the harmonic one 0.", missed(1.0), missed(2.0)))}
            {open_button(lab, "Open plain rounding in the Lab", Some(|| Ok(Example::PlainRounding.document())))}
        </>
    };
    block(words, figure("Still uncovered after the slot", survival(*size as usize, *slot as usize)))
}
