//! A step's picture, with its handles for mouse, touch and keys, and its export.

use super::controls::{Change, button, turning};
use crate::app::browser::download_text;
use crate::app::figure_file::{Kind, save};
use crate::app::store::{Lab, Same};
use crate::app::ui::{Canvas, use_size, view_box, visibility};
use crate::course::analysis::{Bench, Knob, Step};
use crate::drawing::analysis::{Grip, picture};
use crate::drawing::scene::Size;
use crate::drawing::tikz;
use crate::model::Point;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

const EXPORT_SIZE: Size = Size::new(760.0, 480.0);

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub step: &'static Step,
    pub bench: Same<Bench>,
    pub name: AttrValue,
    /// Shown while there is no picture.
    pub excuse: AttrValue,
    pub change: Callback<Change>,
}

#[component]
pub fn FigureView(FigureProps { step, bench, name, excuse, change }: &FigureProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let is_measured = size.width > 0.0;
    let figure = is_measured.then(|| picture(step.topic, bench, size)).flatten();
    let is_missing = is_measured && figure.is_none();
    let figure = figure.unwrap_or_default();
    let grips = figure.grips.into_iter().map(|grip| handle(step, grip, bench, size, change));
    let result = |(name, value): (String, String)| html! { <div><dt>{name}</dt><dd>{value}</dd></div> };
    html! {
        <Canvas {node} scene={Same(Rc::new(figure.scene))} {name} class={classes!(format!("panes-{}", step.panes))}>
            <svg class="grips" viewBox={view_box(size)} visibility={visibility(size)}
                role="group" aria-label="Handles">{for grips}</svg>
            <dl class="unseen">{for figure.results.into_iter().map(result)}</dl>
            if is_missing { <p class="note excuse" role="status">{excuse}</p> }
        </Canvas>
    }
}

fn handle(step: &'static Step, grip: Grip, bench: &Bench, size: Size, change: &Callback<Change>) -> Html {
    let Grip { name, at, reach, tracks } = grip;
    let knobs: Vec<(Knob, f64)> = tracks.iter().map(|track| (track.knob, bench.raw(track.knob))).collect();
    let (knob, value) = knobs[0];
    let shown = Vec::from_iter(knobs.iter().map(|(knob, value)| knob.shown(*value))).join(", ");
    let turn = turning(step, change);
    let onpointer = Callback::from(move |event: PointerEvent| {
        if let Some(point) = held_at(&event, size) {
            for track in &tracks {
                turn.emit((track.knob, track.value_at(point)));
            }
        }
    });
    let change = change.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let key = event.key();
        let (knob, _) = knobs[if key == "ArrowUp" || key == "ArrowDown" { knobs.len() - 1 } else { 0 }];
        let target: fn(Knob, f64) -> f64 = match key.as_str() {
            "ArrowRight" | "ArrowUp" => |knob, value| value + knob.step,
            "ArrowLeft" | "ArrowDown" => |knob, value| value - knob.step,
            "Home" => |knob, _| knob.least,
            "End" => |knob, _| knob.most,
            _ => return,
        };
        event.prevent_default();
        change.emit(Box::new(move |bench| step.turn(bench, knob, target(knob, bench.raw(knob)))));
    };
    let text = |number: f64| number.to_string();
    html! {
        <g role="slider" tabindex="0" aria-label={name} aria-valuetext={shown} aria-valuenow={text(value)}
            aria-valuemin={text(knob.least)} aria-valuemax={text(knob.most)}
            onpointerdown={&onpointer} onpointermove={&onpointer} {onkeydown}>
            <rect x={text(reach.x)} y={text(reach.y)} width={text(reach.width.max(0.0))}
                height={text(reach.height.max(0.0))}/>
            <circle cx={text(at.x)} cy={text(at.y)}/>
        </g>
    }
}

/// Takes hold of the pointer when it is pressed. While it is held, where it is in the scene.
fn held_at(event: &PointerEvent, size: Size) -> Option<Point> {
    let target = event.target_dyn_into::<Element>()?;
    let is_press = event.type_() == "pointerdown" && event.button() == 0;
    if is_press {
        target.set_pointer_capture(event.pointer_id()).ok();
    } else if !target.has_pointer_capture(event.pointer_id()) {
        return None;
    }
    let frame = target.closest("svg").ok()??.get_bounding_client_rect();
    let offset = Point::new(f64::from(event.client_x()) - frame.x(), f64::from(event.client_y()) - frame.y());
    Some(offset * (size.width / frame.width().max(1.0)))
}

pub fn exports(lab: &Lab, step: &'static Step, bench: &Rc<Bench>) -> Html {
    let saves = |extension: &'static str, kind: Option<Kind>| {
        let bench = bench.clone();
        lab.on(move |lab, _| {
            let without_invitation = Bench { is_touched: true, ..Bench::clone(&bench) };
            let Some(figure) = picture(step.topic, &without_invitation, EXPORT_SIZE) else { return };
            let name = format!("minsum-{}.{extension}", step.key);
            let Some(kind) = kind else { return download_text(&name, &tikz::document(&figure.scene)) };
            let lab = lab.clone();
            spawn_local(async move {
                if let Err(message) = save(kind, &name, &figure.scene, &(step.title)().plain()).await {
                    lab.fail(message);
                }
            });
        })
    };
    html! {
        <div class="row exports" role="group" aria-label="Save the figure as">
            {button("SVG", saves("svg", Some(Kind::Svg)))}
            {button("PNG", saves("png", Some(Kind::Png)))}
            {button("TikZ", saves("tex", None))}
        </div>
    }
}
