//! minilp can panic, has no iteration limit, and cannot be interrupted within one solve. So natively it runs on a thread
//! of its own, and between its solves the work asks whether to go on. A panic, a stop or an overrun ends in `None`.

#[cfg(not(target_arch = "wasm32"))]
use std::time::Duration;

/// Whether the work is still wanted.
pub type IsWanted<'a> = &'a mut dyn FnMut() -> bool;

/// In the browser the page is the guard: it replaces a worker that dies or stays silent.
#[cfg(target_arch = "wasm32")]
pub fn guarded<T>(is_wanted: IsWanted, work: impl FnOnce(IsWanted) -> Option<T>) -> Option<T> {
    work(is_wanted)
}

/// After this long the other engine is the better bet.
#[cfg(not(target_arch = "wasm32"))]
const PATIENCE: Duration = Duration::from_secs(10);

#[cfg(not(target_arch = "wasm32"))]
pub fn guarded<T: Send + 'static>(
    is_wanted: IsWanted,
    work: impl FnOnce(IsWanted) -> Option<T> + Send + 'static,
) -> Option<T> {
    guarded_for(PATIENCE, is_wanted, work)
}

/// After an overrun it waits for the thread to end, so a caller that never stops the work is left with none. Only a
/// solve that takes a minute longer is given up. A caller that does stop it is in a hurry, and the thread ends by itself
/// with its present solve.
#[cfg(not(target_arch = "wasm32"))]
fn guarded_for<T: Send + 'static>(
    patience: Duration,
    is_wanted: IsWanted,
    work: impl FnOnce(IsWanted) -> Option<T> + Send + 'static,
) -> Option<T> {
    use std::sync::atomic::{AtomicBool, Ordering};
    use std::sync::{Arc, mpsc};
    use std::time::Instant;

    /// How late a time limit may be noticed.
    const POLL: Duration = Duration::from_millis(10);
    /// The programs are small enough for a few seconds. One that takes this long is taken never to end.
    const CYCLING: Duration = Duration::from_secs(60);

    let (sender, receiver) = mpsc::channel();
    let is_stopped = Arc::new(AtomicBool::new(false));
    let seen_by_thread = is_stopped.clone();
    let run = move || sender.send(work(&mut || !seen_by_thread.load(Ordering::Relaxed))).is_ok();
    let thread = std::thread::Builder::new().spawn(run).ok()?;
    let started = Instant::now();
    let mut outcome = receiver.recv_timeout(POLL);
    while matches!(outcome, Err(mpsc::RecvTimeoutError::Timeout)) {
        let is_left = !is_wanted() || started.elapsed() > patience + CYCLING;
        if is_left || started.elapsed() > patience {
            is_stopped.store(true, Ordering::Relaxed);
        }
        if is_left {
            return None;
        }
        outcome = receiver.recv_timeout(POLL);
    }
    thread.join().ok()?;
    outcome.ok()?
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::mpsc;

    #[test]
    fn a_panic_becomes_none() {
        assert_eq!(guarded(&mut || true, |_| Some(3)), Some(3));
        assert_eq!(guarded(&mut || true, |_| -> Option<i32> { panic!("singular basis") }), None);
    }

    #[test]
    fn work_that_is_no_longer_wanted_ends() {
        let (sender, receiver) = mpsc::channel();
        let outcome = guarded(&mut || false, move |is_wanted| -> Option<()> {
            while is_wanted() {
                std::thread::yield_now();
            }
            sender.send("ended").unwrap();
            None
        });
        assert_eq!((outcome, receiver.recv()), (None, Ok("ended")));
    }

    #[test]
    fn work_that_overruns_has_ended_on_return() {
        let (sender, receiver) = mpsc::channel();
        let outcome = guarded_for(Duration::ZERO, &mut || true, move |is_wanted| -> Option<()> {
            while is_wanted() {
                std::thread::yield_now();
            }
            // The solve that was under way.
            std::thread::sleep(Duration::from_millis(150));
            sender.send("ended").ok().and(None)
        });
        assert_eq!((outcome, receiver.try_recv()), (None, Ok("ended")));
    }

    #[test]
    fn a_solve_that_cannot_be_interrupted_is_not_waited_for_after_a_stop() {
        let (release, released) = mpsc::channel::<()>();
        assert_eq!(guarded(&mut || false, move |_| released.recv().ok()), None);
        assert_eq!(release.send(()), Ok(()), "the work should still have been waiting");
    }
}
