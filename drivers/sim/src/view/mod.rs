//! The glass: its dots, and how to compare them or show them to a person.

mod characters;
mod glass;
mod look;
mod mismatch;
mod module;
mod paint;
mod png;
mod terminal;
#[cfg(feature = "window")]
mod window;

pub(crate) use characters::{Character, Characters};
pub use glass::Glass;
pub use look::{Colors, Look};
pub use mismatch::Mismatch;
pub(crate) use module::Controller;
pub use module::Module;
pub(crate) use png::write_png;
pub use png::{FileError, save_png};
pub use terminal::Terminal;
#[cfg(feature = "window")]
pub use window::{NoDisplay, open_window};
