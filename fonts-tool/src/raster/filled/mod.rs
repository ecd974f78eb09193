//! Letters from about 10 dots up: hinted and filled, with their own widths and weight.

mod cell;
mod digits;
mod hint;
mod resize;
mod scan;
mod segments;

pub use cell::{ROWS_FOR_FILLING, in_cell};
pub use digits::digits;
pub use hint::Hinter;
pub use scan::{coverage, most_strokes};
