//! What the HD44780 and the ST7032i have in common.

mod control;
mod glass;
mod instructions;

pub use control::ControlBytes;
pub use glass::{Cells, Layout};
pub use instructions::{Core, Target};
