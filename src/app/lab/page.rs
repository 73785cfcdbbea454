//! Arranges the Lab's parts for the page, for a projector and for a course page.

use super::cost::CostPanel;
use super::headline::Headline;
use super::source::SourceBar;
use super::stage::StagePanel;
use super::transport::Transport;
use crate::app::graph::GraphPanel;
use crate::app::menus::InstanceMenu;
use crate::app::store::{Lab, use_position, use_still};
use crate::app::ui::{choice, panel_switches};
use crate::document::link::Panels;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Full,
    Present,
    Embed(Panels),
}

/// The panel that a narrow screen shows.
#[derive(Clone, Copy, PartialEq)]
enum Front {
    Graph,
    Stage,
    Cost,
}

#[derive(Properties, PartialEq)]
pub struct LabPageProps {
    pub lab: Lab,
    pub mode: Mode,
    /// One more control beside the timeline.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn LabPage(LabPageProps { lab, mode, children }: &LabPageProps) -> Html {
    let position = use_position(lab);
    let still = use_still(lab);
    let presented = use_state(|| Panels::ALL);
    let front = use_state_eq(|| Front::Stage);
    let set_front = front.setter();
    use_effect_with((lab.pointer.is_drawing, lab.player.is_playing), move |&(is_drawing, is_playing)| {
        if is_drawing || is_playing {
            set_front.set(if is_playing { Front::Stage } else { Front::Graph });
        }
    });
    let panels = match *mode {
        Mode::Full => Panels::ALL,
        Mode::Present => *presented,
        Mode::Embed(panels) => panels,
    };
    let fronts = [
        (panels.graph, Front::Graph, "Hypergraph"),
        (panels.stage, Front::Stage, "Steps"),
        (panels.cost, Front::Cost, "Cost"),
    ];
    let fronts: Vec<_> =
        fronts.into_iter().filter(|front| front.0).map(|(_, front, name)| (front, name)).collect();
    let shown = fronts.iter().map(|known| known.0).find(|known| *known == *front).unwrap_or(fronts[0].0);
    let front_class = match shown {
        Front::Graph => "front-graph",
        Front::Stage => "front-stage",
        Front::Cost => "front-cost",
    };
    let set_front = front.setter();
    let set_presented = presented.setter();
    let more_settings = (*mode == Mode::Present).then(|| {
        html! {
            <>
                <InstanceMenu lab={still.clone()}/>
                {panel_switches(panels, Callback::from(move |panels| set_presented.set(panels)))}
            </>
        }
    });
    html! {
        <div class={classes!("lab", "main-lab", front_class)}>
            if *mode == Mode::Full {
                <SourceBar lab={still.clone()}/>
            }
            <Headline lab={lab.clone()}/>
            if fronts.len() > 1 {
                <div class="fronts">{choice("Panel", fronts, shown, Callback::from(move |front| set_front.set(front)))}</div>
            }
            <div class="panels">
                if panels.graph {
                    <GraphPanel lab={lab.clone()} {position} is_editable={*mode == Mode::Full}/>
                }
                if panels.stage {
                    <StagePanel lab={lab.clone()} {position} has_controls=true/>
                }
                if panels.cost {
                    <CostPanel lab={lab.clone()} {position}/>
                }
            </div>
            <Transport lab={lab.clone()} {position} {more_settings}>{children.clone()}</Transport>
        </div>
    }
}
