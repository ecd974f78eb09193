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

// Each of these imports only from those before it: glyph, distinct, rom, format, text, cell, grid,
// typeset, slots, compromise, readable, policy, canvas, any_panel, screen, schedule.
mod any_panel;
mod byte_set;
mod canvas;
mod cell;
mod compromise;
mod distinct;
pub mod fonts;
mod format;
mod glyph;
mod grid;
mod methods;
mod policy;
mod readable;
pub(crate) mod rom;
mod schedule;
mod screen;
mod slots;
mod text;
mod typeset;

pub use any_panel::AnyPanel;
pub use canvas::{Canvas, CellStyle, Console, Field, FieldWriter};
pub use compromise::Compromise;
pub use glyph::Glyph;
pub use policy::Policy;
pub use text::Source;

pub(crate) use format::{Format, Trust};
pub(crate) use methods::{screen_methods, screen_traits, ufmt_write, write_traits};
pub(crate) use schedule::{Order, Schedule, Shared, Task};
pub(crate) use screen::{Screen, refresh_slices};
pub(crate) use slots::{Reach, Target, Write};
pub(crate) use text::{Atlas, atlas, atlas_index, source};
