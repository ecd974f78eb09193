//! The toolkit as its users meet it. One binary, since each would link every decoder again.
//!
//! No test here depends on the dots that the rasteriser chooses.

mod bdf;
mod bitmap_fonts;
mod build_script;
mod characters;
#[cfg(feature = "cli")]
mod command;
mod containers;
mod fonts;
mod icons;
mod outputs;
mod overrides;
mod packed;
mod promises;
mod properties;
mod ready_made;
mod saving;
mod screens;
mod sized;
mod support;
mod warnings;
