//! The command line, and the builder that it describes.

use std::path::{Path, PathBuf};

use clap::{Args, Parser, value_parser};
use dotglass_fonts::{AnyPanel, Builder, Format};

use crate::values::{self, FormatName, PanelName, PolicyName, Rom, SetName};

/// Turns fonts into readable glyphs for small LCDs.
#[derive(Parser)]
#[command(name = "dotglass-fonts", version)]
pub enum Command {
    /// Generate a font
    #[command(
        after_help = "Example: dotglass-fonts build --set cyrillic --chars ♥ --skip-rom -o font.rs"
    )]
    Build(Build),
    /// Say which screens do not fit a character display, or what they become there
    Check(Check),
}

#[derive(Args)]
pub struct Build {
    /// A TTF, OTF, TTC, OTB, WOFF, WOFF2, BDF, PCF or PSF file, also as .gz [default: DejaVu Sans, built in]
    font: Option<PathBuf>,
    /// Add these characters; U+2665 is a code point and U+0410-U+044F a range
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    chars: Vec<String>,
    /// Add named sets of characters
    #[arg(long, value_name = "NAME", value_delimiter = ',', ignore_case = true)]
    set: Vec<SetName>,
    /// Add every character that occurs in a text file
    #[arg(long, value_name = "FILE")]
    chars_in: Vec<PathBuf>,
    /// Leave out what the module's ROM shows
    #[arg(long)]
    skip_rom: bool,
    /// The module for --skip-rom [default: an ST7032i]
    #[arg(long, requires = "skip_rom", ignore_case = true)]
    panel: Option<PanelName>,
    /// Its ROM: low or other on an ST7032i; a00, a02, russian, 0b or unknown on an HD44780
    #[arg(long, requires = "panel", ignore_case = true)]
    rom: Option<Rom>,
    /// The size of a glyph, up to 16x16
    #[arg(long, value_name = "WxH", default_value = "5x8", value_parser = values::cell)]
    cell: (usize, usize),
    /// Make a proportional font of this em size, from 6 to 64, in place of a cell
    #[arg(long, value_name = "PX", conflicts_with_all = ["cell", "skip_rom"])]
    size: Option<usize>,
    /// Give the digits one width, so that a reading does not jitter
    #[arg(long)]
    tabular: bool,
    /// The weight of a variable font: 400 is regular and 700 bold
    #[arg(long, value_name = "N")]
    weight: Option<f64>,
    /// The width of a variable font: 100 is normal and 75 condensed
    #[arg(long, value_name = "PERCENT")]
    width: Option<f64>,
    /// The name of the generated constant
    #[arg(long, default_value = "FONT")]
    name: String,
    /// What to write [default: by OUT's extension, or else rust]
    #[arg(long, ignore_case = true, requires = "output")]
    format: Option<FormatName>,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "OUT", required_unless_present = "preview")]
    pub output: Option<PathBuf>,
    /// Show the glyphs in the terminal
    #[arg(long)]
    pub preview: bool,
    #[command(flatten)]
    pub shared: Shared,
}

#[derive(Args)]
pub struct Check {
    /// Text files of screens: their lines, with a blank line between screens
    #[arg(required = true)]
    screens: Vec<PathBuf>,
    /// The module that shows them
    #[arg(long, default_value = "mccog21605d6w", ignore_case = true)]
    panel: PanelName,
    /// Cells in a line, in place of the module's
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(1..=40))]
    columns: Option<u8>,
    /// Lines, in place of the module's
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(1..=4))]
    lines: Option<u8>,
    /// CGRAM slots, in place of the module's
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(0..=8))]
    slots: Option<u8>,
    /// The ROM that the firmware relies on: low or other on an ST7032i; a00, a02, russian, 0b or unknown on an HD44780
    #[arg(long, default_value = "standard", ignore_case = true)]
    rom: Rom,
    /// What the firmware does when the CGRAM slots run out
    #[arg(long, default_value = "strict", ignore_case = true)]
    policy: PolicyName,
    /// The font that the firmware's glyphs come from [default: the driver's ready-made fonts]
    #[arg(long, value_name = "FILE")]
    font: Option<PathBuf>,
    #[command(flatten)]
    pub shared: Shared,
}

/// The options of both commands.
#[derive(Args)]
pub struct Shared {
    /// The face to use if the font is a collection, counted from 0
    #[arg(long, value_name = "N", requires = "font")]
    index: Option<u32>,
    /// Add a font for the characters that those before it lack
    #[arg(long, value_name = "FILE[#INDEX]")]
    fallback: Vec<PathBuf>,
    /// Add ASCII-art glyphs that replace the fonts', as --format text writes them
    #[arg(long, value_name = "FILE")]
    overrides: Vec<PathBuf>,
    /// Add a BMP, PNG, XBM or SVG as a character's glyph, as in U+E000=bell.bmp
    #[arg(long, value_name = "CHAR=FILE", value_parser = values::icon)]
    icon: Vec<(char, PathBuf)>,
    /// The code page of text files that are not Unicode, such as windows-1251
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Leave out the characters that no font has, with a warning
    #[arg(long)]
    skip_missing: bool,
    /// Report errors only
    #[arg(short, long)]
    pub quiet: bool,
}

impl Build {
    pub fn builder(&self) -> Result<Builder, String> {
        let mut builder = self.shared.builder(self.font.as_deref());
        builder = self
            .chars
            .iter()
            .fold(builder, |builder, text| builder.chars(text));
        builder = self
            .set
            .iter()
            .map(|&name| name.into())
            .fold(builder, Builder::set);
        builder = self.chars_in.iter().fold(builder, Builder::chars_in);
        if self.skip_rom {
            builder = builder.skip_rom();
        }
        if let Some(panel) = self.panel {
            builder = builder.skip_rom_of(panel.with(self.rom.unwrap_or(Rom::Standard))?);
        }
        if self.tabular {
            builder = builder.tabular();
        }
        builder = self.weight.into_iter().fold(builder, Builder::weight);
        builder = self.width.into_iter().fold(builder, Builder::width);
        builder = builder.cell(self.cell.0, self.cell.1).name(&self.name);
        Ok(self.size.into_iter().fold(builder, Builder::size))
    }

    pub fn format(&self) -> Result<Format, String> {
        match (self.format, &self.output) {
            (None, Some(path)) => FormatName::implied_by(path).map(Format::from),
            (format, _) => Ok(format.map_or(Format::Rust, Format::from)),
        }
    }
}

impl Check {
    pub fn builder(&self) -> Result<Builder, String> {
        let panel = self.panel()?;
        let mut builder = self.shared.builder(self.font.as_deref());
        if self.font.is_none() && self.shared.fallback.is_empty() {
            builder = builder.ready_made();
        }
        let check = |builder: Builder, path| builder.check_screens(path, panel);
        Ok(self
            .screens
            .iter()
            .fold(builder, check)
            .policy(self.policy.into()))
    }

    fn panel(&self) -> Result<AnyPanel, String> {
        let module = self.panel.with(self.rom)?;
        let columns = self.columns.unwrap_or(module.columns());
        let lines = self.lines.unwrap_or(module.lines());
        let panel = module.with_slots(self.slots.unwrap_or(module.slots()));
        let too_large =
            || format!("{columns}x{lines} is over 80 cells; use fewer --columns or --lines");
        panel
            .and_then(|panel| panel.with_size(columns, lines))
            .ok_or_else(too_large)
    }
}

impl Shared {
    fn builder(&self, font: Option<&Path>) -> Builder {
        let mut builder = Builder::new();
        if let Some(font) = font {
            let (path, index) = values::face(font);
            builder = builder.font_face(path, self.index.unwrap_or(index));
        }
        for (path, index) in self.fallback.iter().map(|font| values::face(font)) {
            builder = builder.fallback_face(path, index);
        }
        for (character, path) in &self.icon {
            builder = builder.icon(*character, path);
        }
        if let Some(name) = &self.encoding {
            builder = builder.encoding(name);
        }
        if self.skip_missing {
            builder = builder.skip_missing();
        }
        self.overrides.iter().fold(builder, Builder::overrides)
    }
}
