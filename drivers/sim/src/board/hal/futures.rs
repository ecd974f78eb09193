//! Await points, and running futures up to one.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

/// Is pending once, as a real peripheral would be.
pub(crate) async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|context| {
        if std::mem::replace(&mut paused, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Runs a future that waits only on the emulator.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Some(output) = drop_after(u64::MAX, future.as_mut()) {
            return output;
        }
    }
}

/// Runs a future past `awaits` await points and drops it at the next. `Some` if it ended first.
///
/// The emulator has an await point before each delay, and before each byte on a bus.
pub fn drop_after<F: Future>(awaits: u64, future: F) -> Option<F::Output> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..=awaits).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}
