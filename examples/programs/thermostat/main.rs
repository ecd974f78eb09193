//! A thermostat in English, Polish, Russian and Greek, with no build script and no slot managed.
//!
//! `cargo run --example thermostat -- thermostat.png` also saves its screens as a picture.

#[path = "../../../drivers/sim/src/command/demo/picture.rs"]
#[expect(dead_code, reason = "it draws no glyphs")]
mod picture;
mod screens;
mod texts;

use dotglass::{
    St7032i, Supply,
    character::{Policy, fonts},
    st7032i::{Canvas, Panel},
};
use dotglass_sim::{
    Emulator, Glass, Module, embedded_graphics_simulator::SimulatorDisplay, save_png,
};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use picture::paste;

const PANEL: Panel = Panel::WO1602I;
const MODULE: Module = Module::WO1602I;
const SCREENS: usize = 6;

type Result = std::result::Result<(), Box<dyn std::error::Error>>;

fn main() -> Result {
    // On a board, these two come from its HAL.
    let chip = Emulator::st7032i(Default::default());
    let (i2c, mut delay) = (chip.i2c(400_000), chip.delay());

    let mut lcd = St7032i::new(i2c, PANEL, Supply::ThreeVolts);
    lcd.set_font(&fonts::EUROPEAN);
    lcd.set_policy(Policy::Readable);
    lcd.init(&mut delay)?;

    let mut glasses = Vec::new();
    for screen in 0..SCREENS {
        for texts in &texts::LANGUAGES {
            let mut canvas = Canvas::new(PANEL);
            canvas.set_font(&fonts::EUROPEAN);
            match screen {
                0 => screens::home(&mut canvas, texts, 215)?,
                1 => screens::menu(&mut canvas, texts, 0),
                2 => screens::power(&mut canvas, texts, 68)?,
                3 => screens::notice(&mut canvas, texts, 4),
                4 => _ = screens::help(&mut canvas, texts.help),
                _ => screens::log(&mut canvas, texts),
            }
            lcd.set_canvas(&canvas);
            lcd.flush(&mut delay)?;
            print!("{}\n{}", lcd.compromise(), MODULE.terminal(&chip.glass()));
            glasses.push(chip.glass());
        }
    }
    assert_eq!(chip.violations(), []);
    std::env::args()
        .nth(1)
        .map_or(Ok(()), |path| save(&glasses, &path))
}

/// A column for each language.
fn save(glasses: &[Glass], path: &str) -> Result {
    let across = texts::LANGUAGES.len() as i32;
    let pictures: Vec<_> = glasses.iter().map(|glass| MODULE.paint(glass)).collect();
    let pitch = pictures[0].size() + Size::new(8, 8);
    let size = pitch.component_mul(Size::new(across as u32, SCREENS as u32)) - Size::new(8, 8);
    let mut sheet = SimulatorDisplay::with_default_color(size, Rgb888::WHITE);
    for (at, picture) in (0..).zip(&pictures) {
        let corner = Point::new(at % across, at / across).component_mul(Point::zero() + pitch);
        paste(&mut sheet, picture, corner);
    }
    Ok(save_png(&sheet, path)?)
}
