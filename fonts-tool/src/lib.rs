#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod bitmap;
mod builder;
mod charset;
mod check;
mod error;
mod glyphs;
mod input;
mod label;
mod origins;
mod output;
mod patience;
mod raster;
mod rom;
mod sizing;
mod sprite;
mod warning;

pub use builder::Builder;
pub use charset::CharSet;
pub use check::Screen;
pub use dotglass::{
    character::{AnyPanel, Compromise, Policy},
    hd44780,
    st7032i::Panel,
};
pub use error::{Error, ErrorKind};
pub use glyphs::Glyphs;
pub use output::Format;
pub use warning::{Warning, WarningKind};
