//! What every character display shares: the canvas of cells, text, ROMs and the CGRAM slots.
//!
//! Each controller names the [`Canvas`] for its panels, as [`st7032i::Canvas`](crate::st7032i::Canvas).
//! Code that is generic over the canvas works on all of them:
//!
//! ```
//! use dotglass::{character::Canvas, st7032i};
//!
//! fn greet<P, const N: usize>(canvas: &mut Canvas<P, N>) {
//!     canvas.print("Grüße");
//! }
//!
//! let mut canvas = st7032i::Canvas::new(st7032i::Panel::WO1602I);
//! greet(&mut canvas);
//! assert_eq!(canvas.slots_needed(), 1);
//! ```

// Each of these imports only from those before it: glyph, rom, format, text, grid, slots, policy,
// canvas, screen.
mod byte_set;
mod canvas;
mod format;
mod glyph;
mod grid;
mod methods;
mod policy;
pub(crate) mod rom;
mod screen;
mod slots;
mod text;

pub use canvas::Canvas;
pub use glyph::Glyph;
pub use policy::Policy;
pub use text::Source;

pub(crate) use format::{Format, Trust};
pub(crate) use methods::{screen_methods, screen_traits};
pub(crate) use screen::{Screen, refresh_slices};
pub(crate) use slots::{Reach, Target};
pub(crate) use text::source;
