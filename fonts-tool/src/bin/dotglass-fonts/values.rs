//! The values that options take.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use dotglass_fonts::{AnyPanel, CharSet, Format, Panel, Policy, hd44780};
use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Copy, ValueEnum)]
pub enum SetName {
    Ascii,
    #[value(alias = "latin-1")]
    Latin1,
    LatinExtendedA,
    Greek,
    Cyrillic,
    Hebrew,
}

impl From<SetName> for CharSet {
    fn from(name: SetName) -> Self {
        match name {
            SetName::Ascii => Self::Ascii,
            SetName::Latin1 => Self::Latin1,
            SetName::LatinExtendedA => Self::LatinExtendedA,
            SetName::Greek => Self::Greek,
            SetName::Cyrillic => Self::Cyrillic,
            SetName::Hebrew => Self::Hebrew,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Rust,
    C,
    Bdf,
    Text,
    Png,
    Html,
}

/// Endings that promise something other than Rust, beside those of the `image` crate's pictures.
const OTHER_FORMATS: &str = "svg pdf eps ps psd xcf xbm xpm pcx wbmp heic jxl \
    ttf otf ttc otb woff woff2 eot pfb pcf psf psfu fnt fon vlw u8g2 \
    bin raw hex elf uf2 zip gz xz bz2 7z tar \
    json yaml yml toml xml ini csv tsv css md rtf doc docx xls xlsx \
    py js ts go java cs zig lua asm s";

impl FormatName {
    /// The error is for an ending that names a format which is not written.
    pub fn implied_by(path: &Path) -> Result<Self, String> {
        let ending = path.extension().unwrap_or_default();
        let ending = ending.to_string_lossy().to_ascii_lowercase();
        let is_other = image::ImageFormat::from_extension(&ending).is_some()
            || OTHER_FORMATS.split(' ').any(|other| other == ending);
        match (ending.as_str(), Self::from_str(&ending, false)) {
            (_, Ok(format)) => Ok(format),
            ("h" | "hh" | "hpp" | "hxx" | "cc" | "cpp" | "cxx" | "ino", _) => Ok(Self::C),
            ("htm", _) => Ok(Self::Html),
            ("txt", _) => Ok(Self::Text),
            _ if is_other => Err(format!(
                "a .{ending} file cannot be written; end the name in .png for a picture, or in .rs, .h, .bdf, .txt or .html, or state --format"
            )),
            _ => Ok(Self::Rust),
        }
    }
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Rust => Self::Rust,
            FormatName::C => Self::C,
            FormatName::Bdf => Self::Bdf,
            FormatName::Text => Self::Text,
            FormatName::Png => Self::Png,
            FormatName::Html => Self::Html,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum PanelName {
    #[value(alias = "st7032i")]
    Mccog21605d6w,
    Mccog21605c6w,
    Wo1602i,
    Aqm0802a,
    #[value(name = "hd44780-8x2")]
    Hd44780Cells8x2,
    #[value(name = "hd44780-16x1")]
    Hd44780Cells16x1,
    #[value(name = "hd44780-16x2", alias = "hd44780")]
    Hd44780Cells16x2,
    #[value(name = "hd44780-16x4")]
    Hd44780Cells16x4,
    #[value(name = "hd44780-20x2")]
    Hd44780Cells20x2,
    #[value(name = "hd44780-20x4")]
    Hd44780Cells20x4,
    #[value(name = "hd44780-40x2")]
    Hd44780Cells40x2,
}

impl PanelName {
    pub fn with(self, rom: Rom) -> Result<AnyPanel, &'static str> {
        use hd44780::Panel as Hd44780;
        Ok(match self {
            Self::Mccog21605d6w => rom.on(Panel::MCCOG21605D6W)?.into(),
            Self::Mccog21605c6w => rom.on(Panel::MCCOG21605C6W)?.into(),
            Self::Wo1602i => rom.on(Panel::WO1602I)?.into(),
            Self::Aqm0802a => rom.on(Panel::AQM0802A)?.into(),
            Self::Hd44780Cells8x2 => Hd44780::cells_8x2(rom.of_hd44780()?).into(),
            Self::Hd44780Cells16x1 => Hd44780::cells_16x1(rom.of_hd44780()?).into(),
            Self::Hd44780Cells16x2 => Hd44780::cells_16x2(rom.of_hd44780()?).into(),
            Self::Hd44780Cells16x4 => Hd44780::cells_16x4(rom.of_hd44780()?).into(),
            Self::Hd44780Cells20x2 => Hd44780::cells_20x2(rom.of_hd44780()?).into(),
            Self::Hd44780Cells20x4 => Hd44780::cells_20x4(rom.of_hd44780()?).into(),
            Self::Hd44780Cells40x2 => Hd44780::cells_40x2(rom.of_hd44780()?).into(),
        })
    }
}

// `Low` and `Other` are the ST7032i's `Panel::with_low_rom` and `Panel::with_other_rom`.
#[derive(Clone, Copy, ValueEnum)]
pub enum Rom {
    Standard,
    Low,
    Other,
    A00,
    A02,
    Unknown,
    Russian,
    #[value(name = "0b")]
    St7066B,
}

impl Rom {
    fn on(self, panel: Panel) -> Result<Panel, &'static str> {
        match self {
            Self::Standard => Ok(panel),
            Self::Low => Ok(panel.with_low_rom()),
            Self::Other => Ok(panel.with_other_rom()),
            Self::A00 | Self::A02 | Self::Unknown | Self::Russian | Self::St7066B => Err(
                "an ST7032i takes --rom standard, low or other; for an HD44780 add --panel, as in hd44780-16x2",
            ),
        }
    }

    fn of_hd44780(self) -> Result<hd44780::Rom, &'static str> {
        match self {
            Self::Standard | Self::A00 => Ok(hd44780::Rom::A00),
            Self::A02 => Ok(hd44780::Rom::A02),
            Self::Unknown => Ok(hd44780::Rom::UNKNOWN),
            Self::Russian => Ok(hd44780::Rom::RUSSIAN),
            Self::St7066B => Ok(hd44780::Rom::ST7066_0B),
            Self::Low | Self::Other => {
                Err("an HD44780 takes --rom a00, a02 or unknown, or russian or 0b")
            }
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum PolicyName {
    Strict,
    Approximate,
    Readable,
}

impl From<PolicyName> for Policy {
    fn from(name: PolicyName) -> Self {
        match name {
            PolicyName::Strict => Self::Strict,
            PolicyName::Approximate => Self::Approximate,
            PolicyName::Readable => Self::Readable,
        }
    }
}

/// `5x8`
pub fn cell(text: &str) -> Result<(usize, usize), &'static str> {
    let sides = text.split_once(['x', 'X', '×']);
    let cell = sides.and_then(|(width, height)| width.parse().ok().zip(height.parse().ok()));
    cell.ok_or("write the width and the height in dots, as in 5x8")
}

/// `♥=heart.bmp` or `U+E000=bell.bmp`
pub fn icon(text: &str) -> Result<(char, PathBuf), &'static str> {
    let parse = || {
        // The character may itself be an equals sign.
        let (at, _) = text.match_indices('=').find(|(at, _)| *at > 0)?;
        let (name, path) = (&text[..at], &text[at + 1..]);
        let character = match name.strip_prefix("U+").or(name.strip_prefix("u+")) {
            Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?)?,
            None => {
                // Phones put U+FE0F after a symbol, and macOS may split off an accent.
                let name = name.trim_end_matches('\u{FE0F}');
                name.parse()
                    .or_else(|_| String::from_iter(name.nfc()).parse())
                    .ok()?
            }
        };
        (!path.is_empty()).then(|| (character, path.into()))
    };
    parse().ok_or("write one character and a file, as in ♥=heart.bmp or U+E000=bell.bmp")
}

/// `fonts.ttc#2`, unless a file has that very name.
pub fn face(path: &Path) -> (&Path, u32) {
    let split = || {
        let (file, index) = path.to_str()?.rsplit_once('#')?;
        Some((Path::new(file), index.parse().ok()?))
    };
    split().filter(|_| !path.exists()).unwrap_or((path, 0))
}
