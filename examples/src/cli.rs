//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use dotglass::character::Policy;
use dotglass_sim::Module;

/// Previews the dotglass drivers on emulated displays. With no command, it shows the demo.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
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
        /// The controller
        #[arg(long)]
        panel: Panel,
        #[command(flatten)]
        options: Options,
        /// The pictures, drawn at the top left
        #[arg(required = true, value_name = "FRAME.bmp")]
        frames: Vec<PathBuf>,
    },
    /// Clear, write and flush each screen in turn on the ST7032i
    Text {
        #[command(flatten)]
        options: Options,
        /// The texts, with a newline between the two lines
        #[arg(required = true, value_name = "SCREEN")]
        screens: Vec<String>,
    },
    /// Play a logic analyser's capture to an emulator, and show the glass and the broken rules
    Replay(crate::replay::Options),
}

#[derive(Args)]
pub struct Options {
    /// On the ST7032i, show the nearest picture when the CGRAM slots run out
    #[arg(long)]
    pub approximate: bool,
    /// On the ST7032i, keep text readable when the CGRAM slots run out: in capitals, if need be
    #[arg(long, conflicts_with = "approximate")]
    pub readable: bool,
    #[command(flatten)]
    pub outputs: Outputs,
}

#[derive(Args)]
pub struct Outputs {
    /// Save what the chip decoded from its pins; `-` prints it in place of the pictures
    #[arg(long, value_name = "OUT")]
    pub trace: Option<PathBuf>,
    /// Save the last frame as a picture
    #[arg(long, value_name = "OUT")]
    pub png: Option<PathBuf>,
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

impl Outputs {
    pub fn prints_trace(&self) -> bool {
        self.trace
            .as_ref()
            .is_some_and(|path| path.as_os_str() == "-")
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Panel {
    #[value(alias = "mc144032c")]
    St7920,
    #[value(alias = "wg12232a")]
    Sed1520,
    #[value(alias = "mccog21605d6w")]
    St7032i,
}

impl Panel {
    pub fn module(self) -> Module {
        match self {
            Self::St7920 => Module::MC144032C,
            Self::Sed1520 => Module::WG12232A,
            Self::St7032i => Module::MCCOG21605D6W,
        }
    }
}
