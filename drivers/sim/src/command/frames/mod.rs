//! The commands `show` and `text`.

mod bmp;
mod display;
mod font;

use std::path::{Path, PathBuf};

use bmp::Picture;
use display::Display;
use dotglass::{
    Font,
    character::{Compromise, fonts},
    hd44780, sed1520, st7032i, st7920,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::{
    AnyPanel, Preview, PreviewError,
    command::{Result, args::Options, output, target::Target},
};

enum Frame {
    Bmp(PathBuf),
    Text(String),
}

pub fn show(target: Target, options: &Options, paths: Vec<PathBuf>) -> Result {
    output::check_targets(&options.outputs, &paths)?;
    play_on(
        target,
        options,
        &fonts::EUROPEAN,
        &Vec::from_iter(paths.into_iter().map(Frame::Bmp)),
    )
}

pub fn text(target: Target, options: &Options, fonts: &[PathBuf], screens: Vec<String>) -> Result {
    output::check_targets(&options.outputs, fonts)?;
    let font = font::for_screens(&screens, fonts, options.policy())?;
    play_on(
        target,
        options,
        font,
        &Vec::from_iter(screens.into_iter().map(Frame::Text)),
    )
}

/// A panel's size is part of its type, so only the presets' sizes can be chosen at run time.
fn play_on(target: Target, options: &Options, font: &'static Font, frames: &[Frame]) -> Result {
    macro_rules! on {
        ($panel:expr) => {
            play($panel, options, font, frames)
        };
    }
    if options.rom.is_some() && !matches!(target, Target::Hd44780 { .. }) {
        return Err("only an HD44780 takes --rom".into());
    }
    match target {
        Target::St7920 { width, height } => match (width, height) {
            (128, 32) => on!(st7920::Panel::DOTS_128X32),
            (144, 32) => on!(st7920::Panel::MC144032C),
            (160, 32) => on!(st7920::Panel::DOTS_160X32),
            (192, 32) => on!(st7920::Panel::DOTS_192X32),
            (256, 32) => on!(st7920::Panel::DOTS_256X32),
            (128, 64) => on!(st7920::Panel::DOTS_128X64),
            _ => Err("this command takes 128x64, or 128, 144, 160, 192 or 256 by 32".into()),
        },
        Target::Sed1520 { width: 120 } => on!(sed1520::Panel::VK5121),
        Target::Sed1520 { width: 122 } => on!(sed1520::Panel::WG12232A),
        Target::Sed1520 { width: 160 } => on!(sed1520::Panel::DOTS_160X32),
        Target::Sed1520 { .. } => Err("this command takes 120, 122 or 160 by 32".into()),
        Target::St7032i { columns } => {
            on!(st7032i::Panel::wide(columns, 8).ok_or("an ST7032i has up to 20 columns")?)
        }
        Target::Hd44780 { columns, rows } => {
            let rom = options.rom.map_or(hd44780::Rom::A00, Into::into);
            let panel = match hd44780::Panel::<80>::new(columns, rows, rom) {
                Some(panel) if (columns, rows) == (16, 1) => panel.with_split(8),
                panel => panel,
            };
            on!(panel.ok_or("an HD44780 has up to 40x2 or 20x4 cells")?)
        }
    }
}

/// Clears, draws and flushes each frame. After a failed flush, the outputs hold what came before.
fn play(
    panel: impl AnyPanel<Driver: Display>,
    options: &Options,
    font: &'static Font,
    frames: &[Frame],
) -> Result {
    let mut lcd = Preview::of(panel);
    lcd.prepare(options.policy(), font);
    let mut outcome = Ok(());
    for (frame, number) in frames.iter().zip(1..) {
        lcd.clear(BinaryColor::Off)?;
        match frame {
            Frame::Bmp(path) => draw(&mut *lcd, path)?,
            Frame::Text(screen) => write(&mut *lcd, screen)?,
        }
        match lcd.flush() {
            Ok(_) if options.outputs.prints_trace() => {}
            Ok(cost) => output::print(&format!(
                "frame {number}: {}\n{lcd}",
                output::describe(cost)
            ))?,
            Err(error) => {
                outcome = Err(format!("frame {number}: {error}{}", hint(&error)).into());
                break;
            }
        }
        match lcd.losses() {
            (Compromise::None, _) => {}
            (Compromise::Approximation, cells) => {
                eprintln!("warning: frame {number}: cells approximated: {cells}")
            }
            (other, _) => eprintln!("note: frame {number}: {other}"),
        }
    }
    output::TraceWriter::new(&options.outputs).save(&lcd.take_trace())?;
    if let Some(path) = &options.outputs.png {
        lcd.save_png(path)?;
    }
    outcome
}

fn hint(error: &PreviewError) -> &'static str {
    match error {
        PreviewError::Driver(dotglass::Error::TooManyGlyphs { .. }) => {
            " (--readable, --approximate)"
        }
        _ => "",
    }
}

fn draw(lcd: &mut impl Display, path: &Path) -> Result {
    let (picture, room) = (Picture::open(path)?, lcd.size());
    if picture.size().component_max(room) != room {
        eprintln!(
            "warning: {} is {} dots, and is clipped to {room}",
            path.display(),
            picture.size()
        );
    }
    Ok(lcd.draw_iter(picture.dots())?)
}

fn write(lcd: &mut impl Display, screen: &str) -> Result {
    let printed = lcd
        .write(screen)
        .ok_or("only a character display takes text")?;
    if !printed.fallbacks().is_empty() {
        eprintln!(
            "warning: {screen:?}: there is no glyph for {:?}",
            printed.fallbacks()
        );
    }
    if printed.clipped() > 0 {
        let (columns, rows) = (lcd.size().width / 5, lcd.size().height / 8);
        eprintln!(
            "warning: {screen:?}: characters clipped beyond {columns}x{rows}: {}",
            printed.clipped()
        );
    }
    Ok(())
}
