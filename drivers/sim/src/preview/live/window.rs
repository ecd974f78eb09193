//! A show in an SDL window.

use std::{
    thread,
    time::{Duration, Instant},
};

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics_simulator::{SimulatorDisplay, SimulatorEvent, Window, sdl2::Keycode};

use super::{Event, Key, Result, Screen};
use crate::{Glass, Look, open_window};

/// An unchanged picture is put up again after so many looks at the keys, in case it was covered.
const REPAINT_POLLS: u32 = 10;

pub struct Live {
    look: Look,
    window: Window,
    picture: Option<SimulatorDisplay<Rgb888>>,
    polls: u32,
}

impl Live {
    pub fn open(look: Look, title: &str) -> Result<Self> {
        let mut window = open_window(title)?;
        // The stage keeps the pace.
        window.set_max_fps(1000);
        Ok(Self {
            look,
            window,
            picture: None,
            polls: 0,
        })
    }
}

impl Screen for Live {
    fn show(&mut self, glass: &Glass, _: u64) -> Result {
        self.window
            .update(self.picture.insert(self.look.paint(glass)));
        self.polls = 0;
        Ok(())
    }

    fn events(&mut self) -> Result<Vec<Event>> {
        let Some(picture) = &self.picture else {
            return Ok(Vec::new());
        };
        self.polls = (self.polls + 1) % REPAINT_POLLS;
        if self.polls == 0 {
            self.window.update(picture);
        }
        Ok(self.window.events().filter_map(translate).collect())
    }

    fn finish(&mut self, _: u64, left_ns: u64) -> Result {
        let (began, left) = (Instant::now(), Duration::from_nanos(left_ns));
        while began.elapsed() < left
            && !self
                .events()?
                .iter()
                .any(|event| matches!(event, Event::Quit))
        {
            thread::sleep(Duration::from_millis(20));
        }
        Ok(())
    }
}

fn translate(event: SimulatorEvent) -> Option<Event> {
    match event {
        SimulatorEvent::Quit
        | SimulatorEvent::KeyDown {
            keycode: Keycode::Escape,
            ..
        } => Some(Event::Quit),
        SimulatorEvent::KeyDown {
            keycode,
            repeat: false,
            ..
        } => Some(Event::Down {
            key: key(keycode)?,
            held: true,
        }),
        SimulatorEvent::KeyUp { keycode, .. } => Some(Event::Up(key(keycode)?)),
        _ => None,
    }
}

fn key(keycode: Keycode) -> Option<Key> {
    Some(match keycode {
        Keycode::Up => Key::Up,
        Keycode::Down => Key::Down,
        Keycode::Left => Key::Left,
        Keycode::Right => Key::Right,
        Keycode::Return | Keycode::KpEnter => Key::Enter,
        // SDL's code for a key that types is its character.
        _ => Key::Char(char::from_u32(keycode.into_i32().try_into().ok()?)?),
    })
}
