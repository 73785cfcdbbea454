//! What the commands print for people.

use crate::model::cost::apfd;
use crate::model::number::{count, counted, percent_at_most, rounded};
use crate::model::{Hypergraph, Order};
use crate::solve::report;
use crate::{Reading, Run};

const LISTED_VERTICES: usize = 30;

/// Names from a file must not send control codes to the terminal.
pub fn printable(text: &str) -> String {
    text.chars()
        .map(|character| if character.is_control() { char::REPLACEMENT_CHARACTER } else { character })
        .collect()
}

pub fn run(reading: &Reading, run: &Run, trace: bool) -> String {
    let graph = &reading.hypergraph;
    let lp = &run.groundwork.lp;
    let p = run.settings.p;
    let size = graph.size();
    let heading = format!(
        "{size}: {}, read as {}\n{}, p = {p}, seed {}\n",
        graph.kind().title(),
        reading.format.title(),
        run.kernel.title(),
        run.settings.seed
    );
    let row = |name: &str, cost: f64, note: String| {
        let ratio = if lp.lower > 0.0 { format!("{:.3}", cost / lp.lower) } else { String::new() };
        [name.to_owned(), rounded(cost, 4), ratio, note]
    };
    let order_row = |name: &str, order: &Order, note: Option<String>| {
        let detected = apfd(graph, order.cost, p).map(|apfd| format!("APFD {apfd:.4}"));
        let norm = (p > 1.0).then(|| format!("norm {}", rounded(libm::pow(order.cost, 1.0 / p), 4)));
        row(name, order.cost, [note, detected, norm].into_iter().flatten().collect::<Vec<_>>().join("; "))
    };
    let proved = run.guarantee().map_or("no ratio is proved".to_owned(), |ratio| {
        format!("at most {} × LP is proved", rounded(ratio, 3))
    });
    let method = match run.exact_expectation {
        Some(_) => "exact".to_owned(),
        None => format!(
            "mean of {} ± {}",
            counted(run.sample.costs.len(), "draw", "draws"),
            rounded(run.sample.standard_error(), 2)
        ),
    };
    let excess = run
        .optimum()
        .is_none()
        .then(|| format!("at most {} above optimal", percent_at_most(run.best_excess())));
    let mut costs = vec![
        ["", "Cost", "÷ LP", ""].map(str::to_owned),
        row("LP bound", lp.lower, lp.accuracy()),
        order_row(if excess.is_none() { "Optimum" } else { "Best found" }, &run.best, excess),
        order_row("Greedy", &run.groundwork.greedy, None),
        row("τ, this draw", run.draw.tau_cost, String::new()),
        order_row("σ, this draw", &run.draw.sigma, None),
        row("σ, expected", run.expected_cost(), format!("{method}; {proved}")),
    ];
    let mut orders = vec![["σ".to_owned(), listed(graph, run.sigma())]];
    if let Some(order) = run.derandomized_order() {
        costs.push(order_row("Without dice", order, Some("never above the expected cost".to_owned())));
        orders.push(["Without dice".to_owned(), listed(graph, &order.vertices)]);
    }
    orders.push(["Best".to_owned(), listed(graph, run.best())]);
    let chain = if trace { format!("\n{}", chain(graph, run)) } else { String::new() };
    format!("{heading}\n{}\n{}{chain}", table(&costs, &[1, 2]), table(&orders, &[]))
}

fn chain(graph: &Hypergraph, run: &Run) -> String {
    let mut rows = vec![["Edge", "c_x", "E[τ]", "c_z", "E[σ]"].map(str::to_owned)];
    rows.extend(graph.edges().iter().zip(report::chain(graph, run).links).map(|(edge, link)| {
        let fixed = |value: f64| format!("{value:.4}");
        [
            printable(&edge.name),
            fixed(link.c_x),
            fixed(link.tau),
            link.c_z.map_or("none".to_owned(), fixed),
            fixed(link.sigma),
        ]
    }));
    table(&rows, &[1, 2, 3, 4])
}

fn listed(graph: &Hypergraph, order: &[usize]) -> String {
    let word = |&v: &usize| crate::formats::writers::text::word(&graph.vertices()[v]).into_owned();
    let names: Vec<String> = order.iter().take(LISTED_VERTICES).map(word).collect();
    let rest = order.len() - names.len();
    names.join(" ")
        + &if rest > 0 { format!(" … and {} more (--json has all)", count(rest)) } else { String::new() }
}

pub fn table<const COLUMNS: usize>(rows: &[[String; COLUMNS]], right_aligned: &[usize]) -> String {
    let widths: [usize; COLUMNS] =
        std::array::from_fn(|i| rows.iter().map(|row| row[i].chars().count()).max().unwrap_or(0).min(60));
    let line = |row: &[String; COLUMNS]| {
        let cell = |i: usize| {
            if right_aligned.contains(&i) {
                format!("{:>1$}", row[i], widths[i])
            } else {
                format!("{:1$}", row[i], widths[i])
            }
        };
        format!("{}\n", (0..COLUMNS).map(cell).collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}
