//! The demo, live in an SDL window.

use std::path::PathBuf;

use embedded_graphics::prelude::*;
use embedded_graphics_simulator::{SimulatorEvent, sdl2::Keycode};

use super::{
    scenes::{Demo, Panel},
    sheet,
};
use crate::{
    Module,
    command::{Result, output},
    open_window, save_png,
};

const KEYS: &str =
    "N next scene   Space pause   M module   Up/Down contrast   S screenshot   Q quit";
const CHARACTER_MODULES: [Module; 3] = [
    Module::MCCOG21605D6W,
    Module::MCCOG21605C6W,
    Module::WO1602I,
];

pub fn run(mut demo: Demo) -> Result {
    let mut window = open_window("dotglass").map_err(|cause| {
        format!("{cause}; run `cargo run` without the feature for the terminal preview")
    })?;
    window.set_max_fps(10);
    let (mut paused, mut module) = (false, 0);
    loop {
        let mut picture = sheet::paint(&demo);
        let bottom = picture.size().height as i32;
        sheet::label(&mut picture, KEYS, bottom - 8);
        window.update(&picture);
        for event in Vec::from_iter(window.events()) {
            let key = match event {
                SimulatorEvent::Quit => Keycode::Q,
                SimulatorEvent::KeyDown { keycode, .. } => keycode,
                _ => continue,
            };
            match key {
                Keycode::Q | Keycode::Escape => return Ok(()),
                Keycode::Space => paused = !paused,
                Keycode::N | Keycode::Right => (demo.scene, demo.tick) = (demo.scene + 1, 0),
                Keycode::M => {
                    module = (module + 1) % CHARACTER_MODULES.len();
                    (demo.panels[2], demo.tick) = (Panel::new(CHARACTER_MODULES[module]), 0);
                }
                Keycode::Up => change_contrast(&mut demo, 1)?,
                Keycode::Down => change_contrast(&mut demo, -1)?,
                Keycode::S => {
                    let path = unused_name();
                    match save_png(&picture, &path) {
                        Ok(()) => output::print(&format!("saved {}\n", path.display()))?,
                        Err(error) => eprintln!("warning: {error}"),
                    }
                }
                _ => {}
            }
        }
        if !paused || demo.tick == 0 {
            demo.advance()?;
        }
    }
}

fn change_contrast(demo: &mut Demo, step: i8) -> Result {
    if let Some((lcd, chip)) = demo.panels[2].preview.st7032i() {
        let contrast = chip
            .registers()
            .contrast
            .saturating_add_signed(step)
            .min(63);
        lcd.set_contrast(contrast, &mut chip.delay())?;
    }
    Ok(())
}

fn unused_name() -> PathBuf {
    let mut names = (1_u64..).map(|number| PathBuf::from(format!("dotglass-{number}.png")));
    names.find(|name| !name.exists()).unwrap_or_default()
}
