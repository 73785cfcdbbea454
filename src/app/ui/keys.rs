//! The list of keys and gestures.

use super::overlay::Dialog;
use yew::prelude::*;

const KEYS: [(&str, &str); 13] = [
    ("Space", "Play and pause"),
    ("← and →, or Page Up and Page Down", "Step back and forward"),
    ("Home and End", "Go to the start and the end"),
    ("1 to 5", "Go to a stage"),
    ("Ctrl+Z and Ctrl+Y", "Undo and redo"),
    ("Ctrl+V", "Open a copied file, text or table"),
    ("Esc", "Stop inspecting, or leave Present"),
    ("Tab, then Enter", "Select a vertex or an edge"),
    ("Arrows on a vertex, an α or a token", "Move it"),
    ("Delete on a vertex or an edge", "Remove it"),
    ("Click in the drawing", "Add a vertex, or select what is there"),
    ("Drag a vertex", "Move it, or drop it on another to join them"),
    ("Draw a loop", "Make a hyperedge of what is inside"),
];

#[derive(Properties, PartialEq)]
pub struct KeysProps {
    pub onclose: Callback<()>,
}

#[component]
pub fn KeysDialog(KeysProps { onclose }: &KeysProps) -> Html {
    let row = |(keys, effect): (&str, &str)| html! { <tr><th scope="row">{keys}</th><td>{effect}</td></tr> };
    html! {
        <Dialog title="Keys and gestures" onclose={onclose}>
            <table class="keys"><tbody>{for KEYS.map(row)}</tbody></table>
            <p class="note">
                {"The algorithm is from “Improved Approximations for Min Sum Vertex Cover and Generalized \
                    Min Sum Set Cover” by Bansal, Batra, Farhadi and Tetali. Everything runs in your \
                    browser, and nothing is sent anywhere."}
            </p>
        </Dialog>
    }
}
