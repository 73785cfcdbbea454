//! minilp can panic, and has no iteration limit. Either ends in `None`, and the other engine takes over.

/// In the browser the page does this job: it replaces a worker that dies or overruns.
#[cfg(target_arch = "wasm32")]
pub fn guarded<T>(solve: impl FnOnce() -> Option<T>) -> Option<T> {
    solve()
}

/// A thread that overruns cannot be stopped, so it is left behind.
#[cfg(not(target_arch = "wasm32"))]
pub fn guarded<T: Send + 'static>(solve: impl FnOnce() -> Option<T> + Send + 'static) -> Option<T> {
    const PATIENCE: std::time::Duration = std::time::Duration::from_secs(10);
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::Builder::new().spawn(move || sender.send(solve()).is_ok()).ok()?;
    receiver.recv_timeout(PATIENCE).ok()?
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_none() {
        assert_eq!(super::guarded(|| Some(3)), Some(3));
        assert_eq!(super::guarded(|| -> Option<i32> { panic!("singular basis") }), None);
    }
}
