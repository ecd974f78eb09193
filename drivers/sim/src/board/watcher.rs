//! What a running show is told of the application.

/// Keeps a show in step with an application. It is called with the bench not borrowed.
pub trait Watcher {
    /// Moves the clock on by a wait of the application's.
    fn wait(&self, ns: u64);

    /// A call of the driver has ended, after this long.
    fn flushed(&self, ns: u64);

    /// The application reads a button.
    #[cfg(feature = "live")]
    fn is_down(&self, key: crate::Key) -> bool;
}
