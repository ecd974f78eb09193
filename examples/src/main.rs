//! The preview command: the real drivers on the emulators, shown in a terminal, a PNG or a window.

mod bmp;
mod cli;
mod demo;
mod display;
mod frames;
mod output;
mod picture;
mod replay;
mod sheet;
mod target;
#[cfg(feature = "window")]
mod window;

use std::{path::PathBuf, process::ExitCode};

use clap::Parser;
use cli::{Cli, Command};
use demo::Demo;

include!(concat!(env!("OUT_DIR"), "/font.rs"));

type Result<T = (), E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let result = match cli.command {
        Some(Command::Show {
            panel,
            options,
            frames,
        }) => frames::show(panel, &options, frames),
        Some(Command::Text {
            panel,
            options,
            screens,
        }) => frames::text(panel, &options, screens),
        Some(Command::Replay(options)) => replay::run(&options),
        None => run_demo(cli.png),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run_demo(png: Option<PathBuf>) -> Result {
    let mut demo = Demo::new();
    demo.advance()?;
    match png {
        Some(path) => dotglass_sim::save_png(&sheet::paint(&demo), path)?,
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
