//! The demo: three displays, and a few animated scenes on them.

mod characters;
mod graphics;
mod picture;
mod scenes;
mod sheet;
mod signal;
#[cfg(feature = "window")]
mod window;

use std::path::PathBuf;

use scenes::Demo;

use super::{Result, output};

pub fn run(png: Option<PathBuf>) -> Result {
    let mut demo = Demo::new();
    demo.advance()?;
    match png {
        Some(path) => crate::save_png(&sheet::paint(&demo), path)?,
        #[cfg(feature = "window")]
        None => return window::run(demo),
        #[cfg(not(feature = "window"))]
        None => {}
    }
    for panel in &demo.panels {
        output::print(&format!("{}\n{}", panel.caption(), panel.preview))?;
    }
    Ok(())
}
