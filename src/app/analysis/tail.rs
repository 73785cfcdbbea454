//! The bound on sums of coin flips, and the ratio that follows from it.

use super::{Standing, block, claim, figure, picks, slider, text, values};
use crate::app::ui::choice;
use crate::drawing::analysis::kernels::{Coins, tail_ratio};
use crate::theory::tail::Tail;
use yew::prelude::*;

#[component]
pub fn View() -> Html {
    let (k, count, spread, gamma) =
        (use_state(|| 2.0), use_state(|| 6.0), use_state(|| 0.0), use_state(|| 1.3));
    let coins = Coins { k: *k as usize, count: *count as usize, spread: *spread };
    let words = html! {
        <>
            {text("By some slot, each member of an edge has landed or not, independently. Let $S$ count \
                them, and let its mean be $γk$ with $γ ≥ 1$. The proof needs a bound $P(γ)$ on \
                $\\text{Pr}[S < k]$ that holds for every $k$ and all probabilities.")}
            {slider("$k$", &k, (1.0, 20.0, 1.0))}
            {slider("Coins per unit of $k$", &count, (3.0, 20.0, 1.0))}
            {slider("How unequal", &spread, (0.0, 1.0, 0.05))}
            {slider("$γ$", &gamma, (1.0, 3.0, 0.02))}
            {values(coins.curves(*gamma).map(|(name, _, _, value)| (name, format!("{value:.4}"))))}
        </>
    };
    let tail = use_state(|| Tail::Theorem);
    let (beta, ratio) = tail.best();
    let (standing, statement) = match *tail {
        Tail::Weak => (Standing::Proved, "$P(γ) = e^{1−γ}/2$ is a bound."),
        Tail::Theorem => (Standing::Proved, r"$P(γ) = e^{−γ} (e/2)^{\text{exp}(1−γ)}$ is a bound."),
        Tail::Conjecture => (
            Standing::Conjectured,
            r"$P(γ) = e^{−γ} (e/2)^{\text{exp}(13.3(1−γ))}$ is a bound, on numerical evidence.",
        ),
        Tail::Floor => (
            Standing::Proved,
            "No bound lies under $e^{−γ}$, which many coins reach at $k = 1$. It is no bound itself, so it \
             only marks where this analysis ends.",
        ),
    };
    let names = ["weak", "theorem", "conjecture", "floor"];
    let ratio_words = html! {
        <>
            <h3>{"From the bound to the ratio"}</h3>
            {text("A convex, falling bound $P$ gives the ratio $β r(β)$, where")}
            {text(r"$r(β) = e^{1/β} + \frac{1}{β} ∫_1^∞ P(γ) e^{γ/β} dγ$")}
            {choice("Choice of P", Tail::ALL.into_iter().zip(names), *tail, picks(&tail))}
            {claim(standing, statement)}
            {values([("Best $β$", format!("{beta:.4}")), ("$β r(β)$, by integration", format!("{ratio:.4}"))])}
        </>
    };
    html! {
        <>{block(words, figure("Pr[S < k]", coins.chart(*gamma)))}
            {block(ratio_words, figure("The ratio", tail_ratio(*tail)))}</>
    }
}
