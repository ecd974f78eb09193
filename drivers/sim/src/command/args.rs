//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use dotglass::character::Policy;

use super::{
    output::Outputs,
    target::{self, RomName, Target},
};

/// Previews the dotglass drivers on emulated displays. With no command, it shows the demo.
#[derive(Parser)]
#[command(name = "dotglass-sim", version, args_conflicts_with_subcommands = true)]
pub struct Cli {
    /// Also save the demo as a picture
    #[arg(long, value_name = "OUT")]
    pub png: Option<PathBuf>,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Clear, draw and flush each BMP in turn. A dark pixel is a dot that is on
    Show {
        /// The controller, and perhaps a size: st7920, sed1520, st7032i, st7920-128x64, hd44780-20x4
        #[arg(long, value_parser = target::parse)]
        panel: Target,
        #[command(flatten)]
        options: Options,
        /// The pictures, drawn at the top left and clipped. They may have 1 to 32 bits, RLE or alpha; a transparent pixel is off
        #[arg(required = true, value_name = "FRAME.bmp")]
        frames: Vec<PathBuf>,
    },
    /// Clear, write and flush each screen in turn on a character display
    Text {
        /// The controller, and perhaps a size: st7032i-20x2, hd44780-20x4
        #[arg(long, value_parser = target::parse, default_value = "st7032i")]
        panel: Target,
        #[command(flatten)]
        options: Options,
        /// A font for the letters that the ROM lacks: a file that dotglass-fonts reads, or a glyph file. It may be repeated [default: the ready-made fonts]
        #[arg(long = "font", value_name = "FILE")]
        fonts: Vec<PathBuf>,
        /// The texts, with a newline between lines
        #[arg(required = true, value_name = "SCREEN")]
        screens: Vec<String>,
    },
    /// Play a logic analyser's capture to an emulator, and show the glass and the broken rules
    Replay(super::replay::Options),
}

#[derive(Args)]
pub struct Options {
    /// On a character display, show the nearest picture when the CGRAM slots run out
    #[arg(long)]
    pub approximate: bool,
    /// On a character display, keep text readable when the CGRAM slots run out: in capitals, if need be
    #[arg(long, conflicts_with = "approximate")]
    pub readable: bool,
    /// The HD44780's character ROM [default: a00]
    #[arg(long, ignore_case = true)]
    pub rom: Option<RomName>,
    #[command(flatten)]
    pub outputs: Outputs,
}

impl Options {
    pub fn policy(&self) -> Policy {
        match (self.approximate, self.readable) {
            (true, _) => Policy::Approximate,
            (_, true) => Policy::Readable,
            _ => Policy::Strict,
        }
    }
}
