//! Showing the glass to a person.

mod look;
mod module;
mod paint;
mod png;
mod terminal;
#[cfg(feature = "window")]
mod window;

pub use look::{Colors, Look};
pub(crate) use module::Controller;
pub use module::Module;
pub(crate) use png::write_png;
pub use png::{FileError, save_png};
pub use terminal::Terminal;
#[cfg(feature = "window")]
pub use window::{NoDisplay, open_window};
