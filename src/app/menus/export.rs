//! The Export menu: the instance, the results, and any panel as a figure.

use crate::app::browser::{download_text, file_stem};
use crate::app::client::Bytes;
use crate::app::figure_file::{self, Kind};
use crate::app::store::Lab;
use crate::drawing::chart::Chart;
use crate::drawing::graph::incidence::Table;
use crate::drawing::scene::{Scene, Size};
use crate::drawing::{cost, graph, stage, tikz};
use crate::film::Shot;
use crate::film::{Film, Look};
use crate::formats::writers::{Target, csv, text};
use crate::jobs::{FileJob, FileReply};
use crate::model::{Hypergraph, Order};
use crate::rounding::Draw;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// The sizes of figures. The drawing's side grows with the root of the number of vertices.
const SIDE_PER_VERTEX: f64 = 160.0;
const LEAST_SIDE: f64 = 420.0;
const MOST_SIDE: f64 = 900.0;
const LARGEST_TABLE: f64 = 1_400.0;
const SCHEDULE: Size = Size { width: 720.0, height: 520.0 };
const COST_CHART: Size = Size { width: 440.0, height: 340.0 };
const HISTOGRAM: Size = Size { width: 520.0, height: 300.0 };
const MARGIN: f64 = 10.0;

#[derive(Clone, Copy, PartialEq)]
enum Panel {
    Hypergraph,
    Incidence,
    Schedule,
    Cost,
    Draws,
}

const PANELS: [(Panel, &str); 5] = [
    (Panel::Hypergraph, "Hypergraph"),
    (Panel::Incidence, "Incidence"),
    (Panel::Schedule, "Schedule"),
    (Panel::Cost, "Cost chart"),
    (Panel::Draws, "Draws"),
];

pub fn menu(lab: &Lab) -> Html {
    let is_solved = lab.is_solved();
    let row = |label: &'static str, is_ready: bool, items: Vec<(&'static str, Callback<MouseEvent>)>| {
        let button = |(kind, onclick): (&'static str, _)| {
            html! {
                <button type="button" aria-label={format!("{label} as {kind}")} disabled={!is_ready} {onclick}>
                    {kind}</button>
            }
        };
        html! {
            <div class="row export"><span class="gap">{label}</span>{for items.into_iter().map(button)}</div>
        }
    };
    let figures = PANELS.map(|(panel, label)| {
        let saves = |extension: &'static str| lab.on(move |lab, _| save_figure(lab, panel, label, extension));
        row(label, is_solved, vec![("TikZ", saves("tex")), ("SVG", saves("svg")), ("PNG", saves("png"))])
    });
    let instance =
        [("text", Target::Text, "txt"), ("HIF", Target::Hif, "hif.json"), ("hMETIS", Target::Hmetis, "hgr")]
            .map(|(kind, target, extension)| (kind, save_instance(lab, target, extension)));
    html! {
        <>
            {row("Instance", lab.files.upload.is_none(), instance.into())}
            {row("LP", lab.files.upload.is_none(), vec![("CPLEX LP", save_instance(lab, Target::Lp, "lp"))])}
            <hr/>
            {row("Orders", is_solved, vec![("CSV", save_table(lab, "orders", csv::orders))])}
            {row("Cover times", is_solved, vec![("CSV", save_table(lab, "cover-times", csv::edge_times))])}
            {row("Whole run", is_solved, vec![("JSON", lab.on(|lab, _| save_run(lab)))])}
            <hr/>
            {for figures}
        </>
    }
}

fn file_name(lab: &Lab, ending: &str) -> String {
    format!("{}{ending}", file_stem(&lab.document().title))
}

/// Has the worker write a file, and says what the file could not hold.
fn save_written(lab: &Lab, job: FileJob, attached: Option<Bytes>, ending: &str) {
    let name = file_name(lab, ending);
    let owner = lab.clone();
    lab.files_worker().submit(job, attached, move |reply| match reply {
        Ok(FileReply::Written(written)) => {
            download_text(&name, &written.text);
            if !written.losses.is_empty() {
                owner.tell(format!("{name} is saved, but not whole. {}", written.losses.join(" ")));
            }
        }
        Ok(FileReply::Read(_)) => {}
        Err(cause) => owner.fail(format!("{cause}.")),
    });
}

pub fn save_instance(lab: &Lab, target: Target, extension: &'static str) -> Callback<MouseEvent> {
    lab.on(move |lab, _| {
        let document = lab.document();
        let ending = format!(".{extension}");
        // The page writes text itself, so that work can be saved also when the network is gone.
        if target == Target::Text {
            return download_text(&file_name(lab, &ending), &text::file(&document.graph, document.points()));
        }
        let job =
            FileJob::Write(target, document.graph.clone(), document.positions.clone(), document.settings.p);
        save_written(lab, job, None, &ending);
    })
}

fn save_run(lab: &Lab) {
    if let Some((film, solution)) = lab.own_film().zip(lab.solver.solution.as_ref()) {
        let job = FileJob::Report(
            film.solved.graph.clone(),
            lab.document().settings.clone(),
            film.draw.dice.clone(),
        );
        save_written(lab, job, Some(solution.groundwork.clone()), "-run.json");
    }
}

fn save_table(
    lab: &Lab,
    name: &'static str,
    write: fn(&Hypergraph, &[(&str, &Order)]) -> String,
) -> Callback<MouseEvent> {
    lab.on(move |lab, _| {
        let Some(film) = lab.own_film() else { return };
        let rolled = Draw::new(film.graph(), &film.solved.z, film.draw.dice.clone(), film.run().settings.p);
        let mut orders = film.run().orders();
        orders[0].1 = &rolled.sigma;
        // Excel takes CSV for UTF-8 only if it has a byte-order mark.
        download_text(
            &format!("{}-{name}.csv", file_stem(&lab.document().title)),
            &format!("\u{feff}{}", write(film.graph(), &orders)),
        );
    })
}

fn scene_of(lab: &Lab, film: &Film, panel: Panel) -> Scene {
    let position = lab.step() as f64;
    let shot = lab.shot(position).unwrap_or(Shot::Film(film, film.moment(position)));
    let look = Look::of(shot, None);
    let n = film.graph().n() as f64;
    match panel {
        Panel::Hypergraph => {
            let side = (SIDE_PER_VERTEX * n.sqrt()).clamp(LEAST_SIDE, MOST_SIDE);
            graph::fitted(lab.document().points(), look, Size::new(side, side))
        }
        Panel::Incidence => {
            let whole = Table::whole_size(film.graph());
            let size = Size::new(whole.width.min(LARGEST_TABLE), whole.height.min(LARGEST_TABLE));
            Table::new(film.graph(), size, (0, 0)).scene(look, &Vec::from_iter(0..film.graph().n()), (0, 0))
        }
        Panel::Schedule => stage::scene(shot, &stage::View::new(SCHEDULE), None),
        Panel::Cost => cost::Bands::new(shot, lab.has_seen_lp().then_some(film), COST_CHART).scene(None),
        Panel::Draws => {
            let all = cost::histogram(film, film.run().sample.costs.len());
            Chart { has_legend: true, ..all }.scene(HISTOGRAM)
        }
    }
    .framed(MARGIN)
}

fn save_figure(lab: &Lab, panel: Panel, label: &str, extension: &str) {
    let Some(film) = lab.own_film() else { return };
    let scene = scene_of(lab, film, panel);
    let title = format!("{}: {label}", lab.document().title);
    let name = format!("{}-{}.{extension}", file_stem(&lab.document().title), file_stem(label));
    let kind = match extension {
        "tex" => return download_text(&name, &tikz::document(&scene)),
        "svg" => Kind::Svg,
        _ => Kind::Png,
    };
    let lab = lab.clone();
    spawn_local(async move {
        if let Err(message) = figure_file::save(kind, &name, &scene, &title).await {
            lab.fail(message);
        }
    });
}
