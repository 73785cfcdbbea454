//! The middle panel: the stages, the main picture, the pseudocode, and what is pointed at.

use super::progress::ProgressCard;
use super::settings::SettingsBar;
use crate::app::store::{Lab, LabProps, Same};
use crate::app::ui::{Canvas, Icon, Input, Slider, icon_button, prose, use_size};
use crate::document::{Cursor, Stage};
use crate::drawing::scene::Scene;
use crate::drawing::stage::{Grid, Heat, Window, scene};
use crate::film::caption::{PSEUDOCODE, heading, pseudocode_line};
use crate::film::inspect::describe;
use crate::film::prose::marked_up;
use crate::film::{Film, Subject};
use crate::state::{EditAction, PlayAction, PointAction};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct StageProps {
    pub lab: Lab,
    pub position: f64,
    #[prop_or_default]
    pub has_settings: bool,
    /// Gets where the rows begin, from the top of the panel, and their height, if they have bars.
    #[prop_or_default]
    pub onrows: Callback<Option<(f64, f64)>>,
}

#[component]
pub fn StagePanel(StageProps { lab, position, has_settings, onrows }: &StageProps) -> Html {
    let (node, window, grabbed) =
        (use_node_ref(), use_state(|| Window::WHOLE), use_mut_ref(|| None::<Subject>));
    let size = use_size(&node);
    let solved = lab.film.as_ref().map(|film| Same(film.solved.clone()));
    let layout = use_memo((solved, size, *window), |(solved, size, window)| {
        let solved = solved.as_ref().filter(|_| size.width > 0.0)?;
        let grid = Grid::new(solved, *size, *window);
        Some((Heat::new(solved, &grid), grid))
    });
    let reset = window.setter();
    use_effect_with(lab.document().id, move |_| reset.set(Window::WHOLE));
    let grid = (*layout).as_ref().map(|(_, grid)| grid.clone());
    let (report, canvas) = (onrows.clone(), node.clone());
    use_effect_with(grid.clone(), move |grid| {
        let top = canvas.cast::<web_sys::HtmlElement>().map_or(0.0, |canvas| f64::from(canvas.offset_top()));
        report.emit(
            grid.as_ref().filter(|grid| grid.has_bars).map(|grid| (top + grid.cells.y, grid.row_height)),
        );
    });

    let picture = match (&lab.film, &*layout) {
        (Some(film), Some((heat, grid))) => {
            scene(film, film.moment(*position), lab.pointer.subject(), grid, heat.as_ref())
        }
        _ => Scene::new(size),
    };
    let heat_grid = grid.clone().filter(|grid| !grid.has_bars && lab.document().graph.n() > 0);
    let set_window = window.setter();
    let oninput = lab.on(move |lab, input| {
        if let Some((film, grid)) = lab.film.as_ref().zip(grid.as_ref()) {
            respond(lab, film, grid, &mut grabbed.borrow_mut(), input)
                .into_iter()
                .for_each(|window| set_window.set(window));
        }
    });
    let zoom = |icon, name, factor: f64| {
        let (grid, window) = (heat_grid.clone(), window.setter());
        let onclick = move |_| {
            grid.iter()
                .for_each(|grid| window.set(grid.moved(grid.cells.center(), grid.cells.center(), factor)))
        };
        icon_button(icon, name, true, onclick.into())
    };
    let stage = lab.player.cursor.stage;
    html! {
        <section class={classes!("panel", "stage", (!lab.is_solved()).then_some("stale"))} aria-label="Stage">
            <StageTabs lab={lab.clone()}/>
            <div class="row heading">
                <h2>{heading(stage)}</h2>
                if heat_grid.is_some() {
                    {zoom(Icon::Plus, "Zoom the heat map in", 2.0)}
                        {zoom(Icon::Minus, "Zoom the heat map out", 0.5)}
                        {zoom(Icon::Fit, "Show the whole heat map", 0.0)}
                } else {
                    {legend(stage)}
                }
            </div>
            <Canvas {node} scene={Same(Rc::new(picture))}
                name="A row for each vertex and a column for each slot" {oninput}
                is_movable={heat_grid.is_some()}/>
            <Footnote lab={lab.clone()}/>
            if *has_settings {
                <SettingsBar lab={lab.clone()}/>
            }
            if !lab.is_solved() && lab.solver.refusal.is_none() {
                <ProgressCard lab={lab.clone()}/>
            }
        </section>
    }
}

/// Returns the new window, if the input moves it.
fn respond(
    lab: &Lab,
    film: &Film,
    grid: &Grid,
    grabbed: &mut Option<Subject>,
    input: Input,
) -> Option<Window> {
    let subject_at =
        |point| grid.subject_at(&film.solved, &film.trial.order.vertices, lab.player.cursor.stage, point);
    let set_alpha = |v: usize, alpha: f64| lab.change(lab.document().with_alpha(v, alpha), Some("alpha"));
    let set_slot = |v: usize, slot: usize| {
        lab.change(lab.document().with_trial_move(v, slot), Some("trial"));
        lab.send(PlayAction::Scrub(Some(film.steps_of(Stage::Instance).end as f64 - 1.0)));
        lab.send(PlayAction::Scrub(None));
    };
    let is_own = lab.own_film().is_some();
    match (input, *grabbed) {
        (Input::Hover(point), _) => lab.point(point.and_then(subject_at)),
        (Input::Focus(subject), _) => {
            lab.point(subject);
            lab.send(EditAction::EndGesture);
        }
        (Input::Press(point), _) => {
            // The α line can be grabbed anywhere along its length.
            let on_line = |subject| match subject {
                Subject::Cell(v, _)
                    if lab.player.cursor.stage >= Stage::Tau
                        && (grid.y(film.solved.row_of[v], film.draw.dice.alpha[v]) - point.y).abs() < 7.0 =>
                {
                    Subject::Alpha(v)
                }
                other => other,
            };
            *grabbed = subject_at(point).filter(|_| grid.has_bars && is_own).map(on_line);
        }
        (Input::Drag { to, .. }, Some(Subject::Alpha(v))) if v < film.graph().n() => {
            set_alpha(v, grid.value_at(film.solved.row_of[v], to.y))
        }
        (Input::Drag { to, .. }, Some(Subject::Token(v))) => set_slot(v, grid.slot_at(to)),
        (Input::Drag { from, to }, _) => return Some(grid.moved(from, to, 1.0)),
        (Input::Transform { from, to, factor }, _) => return Some(grid.moved(from, to, factor)),
        (Input::Click(point), _) => lab.pin(subject_at(point)),
        (Input::Release(_), _) => lab.send(EditAction::EndGesture),
        (Input::Nudge(subject, _), _) if !is_own || !subject.exists_in(film.graph()) => {}
        (Input::Nudge(Subject::Alpha(v), by), _) => {
            set_alpha(v, film.draw.dice.alpha[v] + 0.01 * by.x - 0.05 * by.y)
        }
        (Input::Nudge(Subject::Token(v), by), _) => {
            set_slot(v, (film.trial.slots[v] as f64 + by.x - by.y) as usize)
        }
        _ => {}
    }
    None
}

fn legend(stage: Stage) -> Html {
    let keys: &[(&str, &str)] = match stage {
        Stage::Instance => &[("none", "drag the bottom row to beat the algorithm")],
        Stage::X => &[("x", "x"), ("x faint", "filler")],
        Stage::Z => &[("x", "x"), ("z", "z")],
        Stage::Tau | Stage::Sigma => &[("x", "x"), ("z", "z"), ("line", "running total")],
    };
    let key = |&(class, name): &(&'static str, &str)| {
        html! { <span><i class={classes!("swatch", class)}/>{name}</span> }
    };
    html! { <span class="legend note">{for keys.iter().map(key)}</span> }
}

/// Where picking a stage leads: to its finished picture, but to the start of the first.
pub fn cursor_of(stage: Stage) -> Cursor {
    if stage == Stage::Instance { Cursor::start_of(stage) } else { Cursor::end_of(stage) }
}

#[component]
fn StageTabs(LabProps { lab }: &LabProps) -> Html {
    let tab = |stage: Stage| {
        html! {
            <button type="button" class={stage.key()}
                aria-current={(stage == lab.player.cursor.stage).then_some("step")}
                aria-label={format!("{} {} {}", stage as usize + 1, stage.title(), stage.symbol()).trim().to_owned()}
                    onclick={lab.does(PlayAction::Go(cursor_of(stage)))}>
                {stage as usize + 1}{" "}<span class="name">{stage.title()}</span>{" "}{stage.symbol()}
            </button>
        }
    };
    html! { <div class="stages" role="group" aria-label="Stages">{for Stage::ALL.map(tab)}</div> }
}

/// The pseudocode, or in its place the value of what is pointed at.
#[component]
fn Footnote(LabProps { lab }: &LabProps) -> Html {
    let line = lab.film.as_ref().map_or(0, |film| pseudocode_line(film.steps[lab.step()]));
    let code = use_memo((line, lab.player.cursor.stage), |&(line, stage)| {
        let item = |(index, text): (usize, &str)| {
            html! {
                <li value={(index + 1).to_string()} aria-current={(index == line).then_some("step")}>
                    {prose(&marked_up(text))}</li>
            }
        };
        html! {
            <ol class={classes!("pseudocode", stage.key())} aria-label="Pseudocode">
                {for PSEUDOCODE.into_iter().enumerate().map(item)}</ol>
        }
    });
    let shown =
        lab.own_film().zip(lab.pointer.subject()).filter(|(film, subject)| subject.exists_in(film.graph()));
    let readout = shown.map(|(film, subject)| {
        let is_pinned = lab.pointer.pinned == Some(subject);
        let alpha = subject.vertex().filter(|_| is_pinned && lab.player.cursor.stage >= Stage::Tau).map(|v| {
            let oninput =
                lab.on(move |lab, alpha| lab.change(lab.document().with_alpha(v, alpha), Some("alpha")));
            let value = film.draw.dice.alpha[v];
            html! {
                <Slider label={marked_up("$α$")} {value} shown={format!("{value:.2}")} range={(0.01, 1.0, 0.01)} {oninput}
                    onrelease={lab.does(EditAction::EndGesture)}/>
            }
        });
        html! {
            <div class="readout">
                <p role="status">{prose(&marked_up(&describe(film, lab.player.cursor.stage, subject)))}</p>
                {alpha}
                if is_pinned {
                    {icon_button(Icon::Close, "Stop inspecting", true, lab.does(PointAction::Clear))}
                }
            </div>
        }
    });
    html! { <div class="footnote">{(*code).clone()}{readout}</div> }
}
