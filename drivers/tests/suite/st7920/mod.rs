//! The ST7920.

mod buses;
mod sheet;
mod text;
mod text_font;
