use super::saving::{self, Entry, Refusal, Saver, Storage};
use super::*;
use crate::document::edit::Edit;
use crate::document::examples::Example;
use crate::document::{Cursor, Document, Stage, stored};
use crate::film::{Rung, Shot, Solved};
use crate::jobs::{Effort, Progress};
use crate::model::Point;
use crate::model::random::Random;
use crate::solve::{Run, Settings};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

const FOUR_LINES: &str = "A: a b c\nB: c d k=3\nC: d e\nD: e f a";

fn replies_to(request: &Rc<Request>) -> [SolveAction; 3] {
    let problem = &request.problem;
    let run = crate::solve(&problem.graph, &Settings { draws: Some(2), ..problem.settings.clone() }).unwrap();
    let progress =
        Progress { seconds: 0.1, lower: 0.0, upper: 1.0, greedy: 1.0, engine: None, choices: None };
    let first = Run::first_draw(&problem.graph, &run.settings, run.groundwork.clone());
    let first = Rc::new(Solved::new(problem.graph.clone(), first));
    let solved = Rc::new(Solved::new(problem.graph.clone(), run));
    [
        Answer::Progress(progress, Some([].into())),
        Answer::FirstDraw(first),
        Answer::Solved(solved, Effort::default()),
    ]
    .map(|answer| SolveAction::Answer(request.clone(), answer))
}

impl State {
    fn send(&mut self, action: impl Into<Action>) {
        self.apply(action.into());
    }

    fn settle(&mut self) {
        while let Some(request) = self.solver.request.clone() {
            replies_to(&request).into_iter().for_each(|reply| self.send(reply));
        }
    }

    fn type_keys(&mut self, text: &str) {
        for end in (1..=text.len()).filter(|&end| text.is_char_boundary(end)) {
            self.send(EditAction::Type(text[..end].to_owned()));
        }
    }

    fn draft(&self) -> Option<String> {
        self.document().draft().map(|draft| draft.text.clone())
    }

    /// Runs frames at the times that `clock` gives until playing stops, and returns the stages shown.
    fn play_out(&mut self, mut clock: impl FnMut(usize) -> f64) -> Vec<Stage> {
        let mut motion = Motion::new(&self.player);
        let mut stages = Vec::new();
        for frame in 0..200_000 {
            motion.follow(&self.player, self.film.as_deref(), false);
            stages.push(self.player.cursor.stage);
            if !motion.needs_frames(&self.player) {
                stages.dedup();
                return stages;
            }
            if motion.frame(clock(frame), &self.player, self.film.as_deref()) == Due::NextStep {
                self.send(PlayAction::Forward);
            }
        }
        panic!("playing stalled at {:?}", self.player.cursor);
    }
}

fn opened(document: Document) -> State {
    let mut state = State::new(Document { id: 1, ..document }, Cursor::default());
    state.settle();
    state
}

fn upload(id: u64, text: &str) -> [FileAction; 2] {
    let upload = Rc::new(Upload { options: Default::default(), id, seed: 0 });
    let reading =
        crate::read(text.as_bytes(), &upload.options).map(Box::new).map_err(|error| error.to_string());
    [FileAction::Begin(upload.clone()), FileAction::Answer(upload, Some(text.as_bytes().into()), reading)]
}

#[test]
fn playing_reaches_the_end_whatever_the_clock_says() {
    let clocks: [fn(usize) -> f64; 5] = [
        |frame| frame as f64 * 16.7,
        |frame| (frame as f64 * 16.7 / 100.0).floor() * 100.0,
        |_| 1234.0,
        |frame| frame as f64 * 16.7 + (frame / 40) as f64 * 3_600_000.0,
        |frame| -(frame as f64),
    ];
    for clock in clocks {
        let mut state = opened(Example::Search.document());
        state.send(PlayAction::Toggle);
        assert_eq!(state.play_out(clock), Stage::ALL[1..]);
        assert_eq!(state.step(), state.film.as_ref().unwrap().last_step());
    }
}

#[test]
fn play_waits_for_the_first_result() {
    let mut state = State::new(Example::Search.document(), Cursor::default());
    state.send(PlayAction::Toggle);
    state.send(PlayAction::Forward);
    state.settle();
    assert_eq!(state.play_out(|frame| frame as f64 * 100.0).last(), Some(&Stage::Sigma));
}

#[test]
fn a_draft_outlives_edits_undo_and_storage_and_leaves_no_half_word() {
    let mut state = opened(Example::Worked.document());
    state.type_keys(FOUR_LINES);
    assert_eq!(state.document().graph.vertices(), ["a", "b", "c", "d"]);
    let actions = [
        EditAction::Edit(Edit::AddVertex(Point::default())),
        EditAction::Undo,
        EditAction::Undo,
        EditAction::Redo,
    ];
    for action in actions {
        state.send(action);
        assert_eq!(state.draft().as_deref(), Some(FOUR_LINES));
        assert_eq!(state.status(), "error");
    }
    assert_eq!(stored::read(&stored::write(state.document())).unwrap().typed, state.document().typed);
    state.send(EditAction::DiscardDraft);
    assert_eq!(state.draft(), None);
    state.send(EditAction::Undo);
    assert_eq!(state.draft().as_deref(), Some(FOUR_LINES));
}

#[test]
fn comments_stay_as_typed_and_come_back_with_undo() {
    let mut state = opened(Example::Worked.document());
    state.type_keys("# mine\na   b");
    state.send(Edit::EveryKAll);
    assert_eq!(state.document().typed, None);
    state.send(EditAction::Undo);
    assert_eq!(state.document().typed.as_ref().unwrap().text, "# mine\na   b");
}

#[test]
fn a_renamed_vertex_keeps_its_dice_and_shares_them_with_no_other() {
    let mut state = opened(Document::new("", crate::testing::graph("a b\nb c")));
    let dice = |state: &mut State| {
        state.settle();
        state.own_film().unwrap().draw.dice.clone()
    };
    let before = dice(&mut state);
    state.send(Edit::RenameVertex(0, "first".to_owned()));
    assert_eq!(dice(&mut state), before);
    state.send(EditAction::Type("first b\nb third".to_owned()));
    assert_eq!(dice(&mut state), before);
    state.send(EditAction::Type("first b\nb third a".to_owned()));
    let alpha = dice(&mut state).alpha;
    assert!(alpha[..3] == before.alpha && !before.alpha.contains(&alpha[3]));
}

#[test]
fn an_example_is_known_by_what_it_is_and_not_by_its_title() {
    let mut state = opened(Example::Worked.document());
    state.send(Edit::EveryKOne);
    assert_eq!(state.document().title, "Worked example, edited");
    let renamed = Document { title: Example::Fano.title().to_owned(), ..Document::clone(state.document()) };
    state.send(EditAction::Change(Rc::new(renamed), None));
    assert_eq!(stored::read(&stored::write(state.document())).unwrap().example, None);
}

#[test]
fn a_file_that_is_overtaken_is_not_opened_and_nothing_is_final_while_one_is_read() {
    let mut state = opened(Example::Worked.document());
    let [slow, slow_answer] = upload(2, "A: slow");
    let [quick, quick_answer] = upload(3, "A: quick");
    state.send(slow);
    assert!(!state.is_solved());
    for action in [quick, quick_answer, slow_answer] {
        state.send(action);
    }
    assert_eq!(state.document().graph.vertices(), ["quick"]);
    assert!(state.film.is_none());
}

#[test]
fn random_actions_with_late_and_dropped_replies_lose_nothing_and_mix_nothing_up() {
    const TEXTS: [&str; 5] = ["a b\nb c k=2", FOUR_LINES, "A: p q w=3\nB: q r", "a b k=", "x y z k=2"];
    for seed in 0..40 {
        let mut random = Random::new(seed);
        let mut state = State::new(Document { id: 1, ..Example::Patience.document() }, Cursor::default());
        let mut in_flight: Vec<Vec<Action>> = Vec::new();
        let mut asked: Vec<Rc<Request>> = Vec::new();
        for id in 2..120 {
            let document = state.document().clone();
            let change = |document: Document| Action::from(EditAction::Change(Rc::new(document), None));
            let text = TEXTS[random.below(TEXTS.len())];
            let action = match random.below(20) {
                0 | 1 => EditAction::Type(text.to_owned()).into(),
                2 => Edit::AddVertex(Point::new(id as f64, 0.0)).into(),
                3 => Edit::DeleteVertices(vec![random.below(4)]).into(),
                4 => Edit::AddEdge(vec![0, random.below(4)]).into(),
                5 => EditAction::Undo.into(),
                6 => EditAction::Redo.into(),
                7 => change(document.with_settings(|settings| settings.beta = Some(1.0 + random.unit()))),
                8 => change(document.with_settings(|settings| settings.p = random.between(1, 2) as f64)),
                9 => change(document.with_seed(id).with_trial_move(0, 3)),
                10 => EditAction::Open(Rc::new(Document { id, ..Example::Patience.document() })).into(),
                11 => {
                    let [begin, answer] = upload(id, text);
                    in_flight.push(vec![answer.into()]);
                    begin.into()
                }
                12 => [SolveAction::Stop, SolveAction::Resume][random.below(2)].clone().into(),
                13 => {
                    [PlayAction::Toggle, PlayAction::Forward, PlayAction::Back, PlayAction::Scrub(Some(7.5))]
                        [random.below(4)]
                    .into()
                }
                14 => PointAction::Show(Some(Rung::Best)).into(),
                _ => {
                    in_flight.retain(|replies| !replies.is_empty());
                    let count = in_flight.len();
                    let Some(replies) = in_flight.get_mut(random.below(count.max(1))) else { continue };
                    replies.remove(0)
                }
            };
            let types = matches!(action, Action::Edit(EditAction::Type(_)));
            state.apply(action);

            if let Some(request) = state.solver.request.clone()
                && !asked.iter().any(|known| Rc::ptr_eq(known, &request))
            {
                in_flight.push(match random.below(4) {
                    0 => vec![SolveAction::Answer(request.clone(), Answer::Dropped).into()],
                    _ => replies_to(&request).map(Action::from).into(),
                });
                asked.push(request);
            }
            let open = state.document();
            if types {
                assert_eq!(open.typed.as_ref().unwrap().text, text, "seed {seed}");
            } else if open.id == document.id && document.draft().is_some() {
                assert_eq!(open.typed, document.typed, "seed {seed}");
            }
            assert!(Rc::ptr_eq(&state.trial.graph, &open.graph));
            if state.is_solved() {
                let film = state.own_film().unwrap();
                assert_eq!(
                    Settings { seed: open.settings.seed, draws: None, ..film.run().settings.clone() },
                    open.settings
                );
                assert!(film.follows(open), "seed {seed}");
                assert_eq!(
                    film.run().sample.costs.len(),
                    2,
                    "seed {seed}: a first draw passed for the whole run"
                );
            }
            if state.has_final_pictures() {
                let settings = &state.own_film().unwrap().run().settings;
                assert_eq!((settings.p, settings.beta), (open.settings.p, open.settings.beta), "seed {seed}");
            }
            if let Some(Shot::Order(lineup)) = state.shot(0.0) {
                assert!(Rc::ptr_eq(&lineup.graph, &open.graph), "seed {seed}");
            }
            assert!(open.id == document.id || state.film.is_none(), "seed {seed}");
        }
        state.settle();
        state.send(PlayAction::Pause);
        state.send(PlayAction::Toggle);
        state.play_out(|frame| frame as f64 * 250.0);
        assert_eq!(state.step(), state.film.as_ref().unwrap().last_step(), "seed {seed}");
    }
}

#[test]
fn x_is_shown_before_the_rest_but_is_not_ready() {
    let mut state = State::new(Example::Worked.document(), Cursor::end_of(Stage::X));
    let [progress, first_draw, solved] = replies_to(&state.solver.request.clone().unwrap());
    state.send(progress);
    assert!(!state.has_final_pictures());
    state.send(first_draw);
    let shown = state.own_film().unwrap().solved.clone();
    assert!(state.has_final_pictures() && state.finished_film().is_none());
    assert_eq!(state.status(), "solving");

    let mut at_sigma = state.clone();
    at_sigma.send(PlayAction::Go(Cursor::end_of(Stage::Sigma)));
    assert!(!at_sigma.has_final_pictures());

    // Away and back again, the rest is still owed, and x is only rounded.
    let mut changed = state.clone();
    let other_beta = changed.document().with_settings(|settings| settings.beta = Some(3.0));
    changed.send(EditAction::Change(Rc::new(other_beta), None));
    assert!(!changed.has_final_pictures());
    changed.send(EditAction::Undo);
    assert!(changed.solver.request.as_ref().unwrap().known.is_some());

    state.send(solved);
    let finished = &state.finished_film().unwrap().solved;
    assert_eq!(state.status(), "ready");
    assert_eq!((finished.x(), &finished.rows, finished.slots), (shown.x(), &shown.rows, shown.slots));
}

/// Holds `room` characters.
#[derive(Default)]
struct Memory {
    items: RefCell<BTreeMap<String, String>>,
    room: usize,
    ticks: Cell<u64>,
}

impl Storage for Memory {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Refusal> {
        (value.len() <= self.room)
            .then(|| _ = self.items.borrow_mut().insert(key.to_owned(), value.to_owned()))
            .ok_or(Refusal::Full)
    }

    fn now(&self) -> u64 {
        self.ticks.replace(self.ticks.get() + 1) + 1
    }

    fn fresh_id(&self) -> u64 {
        1_000 + self.now()
    }
}

fn own(title: &str) -> Rc<Document> {
    Rc::new(Document { id: 7, ..Document::new(title, crate::testing::worked_example()) })
}

#[test]
fn two_tabs_that_change_one_instance_keep_both_versions() {
    let storage = Memory { room: 10_000, ..Memory::default() };
    let [mut first, mut second] = [Saver::default(), Saver::default()];
    first.keep(&storage, &own("start"));
    second.track(&storage, 7);
    first.keep(&storage, &own("first"));
    second.keep(&storage, &own("second"));
    let title = |entry: &Entry| entry.open(&storage).unwrap().title;
    assert_eq!(Vec::from_iter(saving::entries(&storage).iter().map(title)), ["second", "first"]);
}

#[test]
fn a_failure_to_save_names_its_cause_once() {
    let storage = Memory { room: 10, ..Memory::default() };
    let mut saver = Saver::default();
    assert_eq!(saver.keep(&storage, &own("small")), Some(Refusal::Full));
    assert_eq!(saver.keep(&storage, &own("still small")), None);
    assert_eq!(saver.holder_of(&own("")), None);
    assert_eq!(Saver::default().keep(&storage, &own(&"large".repeat(600_000))), Some(Refusal::TooLarge));
}

#[test]
fn playing_to_a_goal_stops_there() {
    let film = crate::testing::film(&Example::Worked.document());
    let mut player = super::playback::Player::new(Cursor::default());
    player.apply(PlayAction::Cut(Cursor::end_of(Stage::X)), Some(&film));
    player.apply(PlayAction::PlayTo(Cursor::end_of(Stage::Z)), Some(&film));
    let mut stages = Vec::new();
    while player.is_playing {
        player.apply(PlayAction::Forward, Some(&film));
        stages.push(player.cursor.stage);
    }
    assert!(stages.len() > 3 && stages.iter().all(|&stage| stage == Stage::Z));
    assert_eq!(player.cursor, Cursor::end_of(Stage::Z));
}
