//! The command `dotglass-sim`: the real drivers on the emulators, in a terminal, a PNG or a window.

mod args;
mod demo;
mod frames;
mod output;
mod replay;
mod target;

use std::process::ExitCode;

use args::{Cli, Command};
use clap::Parser;

type Result<T = (), E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

/// Runs the command that the program's arguments give.
pub fn main() -> ExitCode {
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
            fonts,
            screens,
        }) => frames::text(panel, &options, &fonts, screens),
        Some(Command::Replay(options)) => replay::run(&options),
        None => demo::run(cli.png),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
