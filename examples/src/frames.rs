//! The commands `show` and `text`.

use std::path::PathBuf;

use dotglass::character::Compromise;
use dotglass_sim::Preview;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::{
    FONT, Result,
    bmp::Picture,
    cli::{Options, Panel},
    output,
};

pub fn show(panel: Panel, options: &Options, paths: &[PathBuf]) -> Result {
    output::check_targets(&options.outputs, paths)?;
    play(panel, options, paths, |preview, path| {
        let (picture, room) = (Picture::open(path)?, preview.size());
        if picture.size().component_max(room) != room {
            eprintln!(
                "warning: {} is {} dots, and is clipped to {room}",
                path.display(),
                picture.size()
            );
        }
        Ok(preview.draw_iter(picture.dots())?)
    })
}

pub fn text(options: &Options, screens: &[String]) -> Result {
    output::check_targets(&options.outputs, &[])?;
    play(Panel::St7032i, options, screens, |preview, screen| {
        let (lcd, _) = preview.st7032i().ok_or("only the ST7032i takes text")?;
        let printed = lcd.print(screen);
        if !printed.fallbacks().is_empty() {
            eprintln!(
                "warning: {screen:?}: there is no glyph for {:?}",
                printed.fallbacks()
            );
        }
        if printed.clipped() > 0 {
            eprintln!(
                "warning: {screen:?}: characters clipped beyond 16x2: {}",
                printed.clipped()
            );
        }
        Ok(())
    })
}

/// Clears, draws and flushes each frame. After a failed flush, the outputs hold what came before.
fn play<T>(
    panel: Panel,
    options: &Options,
    frames: &[T],
    draw: impl Fn(&mut Preview, &T) -> Result,
) -> Result {
    let mut preview = Preview::new(panel.module());
    if let Some((lcd, _)) = preview.st7032i() {
        lcd.set_font(&FONT);
        lcd.set_policy(options.policy());
    }
    let mut outcome = Ok(());
    for (frame, number) in frames.iter().zip(1..) {
        preview.clear(BinaryColor::Off)?;
        draw(&mut preview, frame)?;
        match preview.flush() {
            Ok(_) if options.outputs.prints_trace() => {}
            Ok(cost) => output::print(&format!(
                "frame {number}: {}\n{preview}",
                output::describe(cost)
            ))?,
            Err(error) => {
                let is_full = matches!(
                    error,
                    dotglass_sim::PreviewError::Driver(dotglass::Error::TooManyGlyphs { .. })
                );
                let hint = if is_full {
                    " (--readable, --approximate)"
                } else {
                    ""
                };
                outcome = Err(format!("frame {number}: {error}{hint}").into());
                break;
            }
        }
        if let Some((lcd, _)) = preview.st7032i() {
            let cells = lcd.approximated().count();
            match lcd.compromise() {
                Compromise::None => {}
                Compromise::Approximation => {
                    eprintln!("warning: frame {number}: cells approximated: {cells}");
                }
                other => eprintln!("note: frame {number}: {other}"),
            }
        }
    }
    output::TraceWriter::new(&options.outputs).save(&preview.take_trace())?;
    if let Some(path) = &options.outputs.png {
        preview.save_png(path)?;
    }
    outcome
}
