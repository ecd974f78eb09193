//! The values of `--panel` and `--rom`.

use clap::ValueEnum;
use dotglass::hd44780::Rom;

/// A controller, and the size of its glass.
#[derive(Clone, Copy)]
pub enum Target {
    St7920 { width: u16, height: u16 },
    Sed1520 { width: u8 },
    St7032i { columns: u8 },
    Hd44780 { columns: u8, rows: u8 },
}

/// An HD44780's character ROM.
#[derive(Clone, Copy, ValueEnum)]
pub enum RomName {
    A00,
    A02,
    Russian,
    #[value(name = "0b")]
    St7066_0b,
    Unknown,
}

impl From<RomName> for Rom {
    fn from(name: RomName) -> Self {
        match name {
            RomName::A00 => Self::A00,
            RomName::A02 => Self::A02,
            RomName::Russian => Self::RUSSIAN,
            RomName::St7066_0b => Self::ST7066_0B,
            RomName::Unknown => Self::UNKNOWN,
        }
    }
}

/// Reads a controller's name or a module's, which a size may follow, as in `st7920-128x64`.
pub fn parse(text: &str) -> Result<Target, &'static str> {
    let text = text.to_lowercase();
    let (name, size) = match text.split_once('-') {
        Some((name, size)) => (
            name,
            Some(parse_size(size).ok_or("write a size as in 128x64")?),
        ),
        None => (text.as_str(), None),
    };
    match name {
        "st7920" | "mc144032c" => match size.unwrap_or((144, 32)) {
            (width @ 1..=256, height @ 32) | (width @ 1..=128, height @ 64) => {
                Ok(Target::St7920 { width, height })
            }
            _ => Err("an ST7920 has up to 256x32 or 128x64 dots"),
        },
        "sed1520" | "wg12232a" => match size.unwrap_or((122, 32)) {
            (width @ 2..=160, 32) => Ok(Target::Sed1520 { width: width as u8 }),
            _ => Err("a pair of SED1520s has up to 160x32 dots"),
        },
        "st7032i" | "mccog21605d6w" => match size.unwrap_or((16, 2)) {
            (columns @ 1..=20, 2) => Ok(Target::St7032i {
                columns: columns as u8,
            }),
            _ => Err("an ST7032i has two lines of up to 20 cells"),
        },
        "hd44780" => match size.unwrap_or((16, 2)) {
            (columns @ 1..=40, rows @ 1..=2) | (columns @ 1..=20, rows @ 4) => {
                Ok(Target::Hd44780 {
                    columns: columns as u8,
                    rows: rows as u8,
                })
            }
            _ => Err("an HD44780 has up to 40x2 or 20x4 cells"),
        },
        _ => Err("the controllers are st7920, sed1520, st7032i and hd44780"),
    }
}

fn parse_size(text: &str) -> Option<(u16, u16)> {
    let (width, height) = text.split_once('x')?;
    Some((width.parse().ok()?, height.parse().ok()?))
}
