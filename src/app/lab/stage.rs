//! The middle panel: the main picture, what can be opened beside it, and the stage's own controls.

use super::design::DesignSheet;
use super::footer::Footer;
use super::gestures::{Gestures, Hand};
use super::program::ProgramSheet;
use super::progress::ProgressCard;
use crate::app::store::{Lab, Same};
use crate::app::ui::{Canvas, Icon, icon_button, use_size};
use crate::document::Stage;
use crate::drawing::scene::Scene;
use crate::drawing::stage::{Heat, Layout, View, Window, heat_grid, scene};
use crate::film::Shot;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct StageProps {
    pub lab: Lab,
    pub position: f64,
    /// The lesson has none, since they belong to later chapters.
    #[prop_or_default]
    pub has_controls: bool,
}

#[component]
pub fn StagePanel(StageProps { lab, position, has_controls }: &StageProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let hand = use_mut_ref(Hand::default);
    let redraw = use_force_update();
    let is_unfolded = use_state_eq(|| false);
    let sheet = use_state_eq(|| None::<Stage>);
    let stage = lab.player.cursor.stage;
    let shows_order = lab.pointer.shown.is_some() || matches!(stage, Stage::Instance | Stage::Sigma);
    let open_sheet = sheet.filter(|&of| of == stage && !shows_order && lab.own_film().is_some());
    use_memo((lab.document().id, shows_order, *is_unfolded), |_| hand.borrow_mut().window = Window::WHOLE);

    let view = View {
        window: hand.borrow().window,
        carried: hand.borrow().carried,
        is_unfolded: *is_unfolded,
        subject: lab.pointer.subject(),
        designs: open_sheet == Some(Stage::Z),
        tells_bad_luck: *has_controls,
        ..View::new(size)
    };
    let shot = lab.shot(*position).filter(|_| size.width > 0.0);
    let layout = shot.map(|shot| Layout::of(shot, &view));
    let has_heat_map = matches!(&layout, Some(Layout::Rows(grid)) if grid.named.is_none());
    let heat = use_memo(
        (
            lab.film.as_ref().map(|film| Same(film.solved.clone())),
            shot.and_then(|shot| heat_grid(shot, &view)),
        ),
        |(solved, grid)| Some(Heat::new(solved.as_ref()?, grid.as_ref()?)),
    );
    let picture = Rc::new(shot.map_or_else(|| Scene::new(size), |shot| scene(shot, &view, (*heat).as_ref())));
    let is_folded = match &layout {
        Some(Layout::Rows(grid)) => grid.rows < shot.map_or(0, |shot| shot.graph().n()),
        Some(Layout::Ranking(ranking)) => !ranking.is_whole(),
        _ => false,
    };
    let is_movable = has_heat_map || (is_folded && matches!(layout, Some(Layout::Ranking(_))));

    let gestures = Rc::new(Gestures { hand, view, picture: picture.clone(), redraw });
    let responder = gestures.clone();
    let oninput = lab.on(move |lab, input| responder.respond(lab, input));
    let zoom = |icon, name, factor: f64| {
        let gestures = gestures.clone();
        icon_button(icon, name, true, lab.on(move |lab, _| gestures.zoom(lab, factor)))
    };
    let toggle_fold = is_unfolded.clone();
    let set_sheet = sheet.setter();
    let onsheet = use_callback((), move |stage, ()| set_sheet.set(stage));
    // Rounding without dice can take seconds, and has a Stop.
    let is_waiting = !lab.has_final_pictures() || lab.document().settings.derandomize;
    let is_stale =
        !lab.has_final_pictures() && (lab.files.upload.is_some() || !matches!(shot, Some(Shot::Order(_))));
    html! {
        <section class={classes!("panel", "stage", is_stale.then_some("stale"))} aria-label="Stage">
            <div class="split">
                <Canvas {node} scene={Same(picture)} {oninput} {is_movable}
                    name={if shows_order { "An order, and how long each edge waits" } else { "A row for each vertex and a column for each slot" }}/>
                {match open_sheet {
                    Some(Stage::X) => html! { <ProgramSheet lab={lab.clone()}/> },
                    Some(_) => html! { <DesignSheet lab={lab.clone()}/> },
                    None => html! {},
                }}
            </div>
            <Footer lab={lab.clone()} has_controls={*has_controls} sheet={open_sheet} {onsheet}>
                if has_heat_map {
                    {zoom(Icon::Plus, "Zoom the heat map in", 2.0)}
                    {zoom(Icon::Minus, "Zoom the heat map out", 0.5)}
                }
                if is_folded || *is_unfolded {
                    <button type="button" onclick={move |_| toggle_fold.set(!*toggle_fold)}>
                        {if *is_unfolded { "Fold" } else { "Unfold" }}</button>
                }
            </Footer>
            if is_waiting && !lab.solver.is_solved() && lab.solver.refusal.is_none() {
                <ProgressCard lab={lab.clone()}/>
            }
        </section>
    }
}
