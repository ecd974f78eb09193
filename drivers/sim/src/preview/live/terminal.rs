//! A show in the terminal.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::time::Duration;

use crossterm::{
    cursor::{Hide, MoveToPreviousLine, Show},
    event::{self, KeyCode, KeyEvent, KeyModifiers},
    execute, queue, terminal,
};

use super::{Event, Key, Result, Screen};
use crate::{Glass, Look};

/// Draws each picture over the one before.
pub struct Live {
    look: Look,
    has_keyboard: bool,
    /// Of the last picture.
    lines: u16,
}

impl Live {
    pub fn open(look: Look) -> Result<Self> {
        let has_keyboard = io::stdin().is_terminal();
        let live = Self {
            look,
            has_keyboard,
            lines: 0,
        };
        if has_keyboard {
            println!("Esc quits");
            terminal::enable_raw_mode()?;
            execute!(io::stdout(), Hide)?;
        }
        Ok(live)
    }
}

impl Drop for Live {
    fn drop(&mut self) {
        // Nothing more can be done for a terminal that has gone.
        if self.has_keyboard {
            _ = terminal::disable_raw_mode();
            _ = execute!(io::stdout(), Show);
        }
    }
}

impl Screen for Live {
    fn show(&mut self, glass: &Glass, _: u64) -> Result {
        let (picture, mut bytes) = (self.look.terminal(glass).to_string(), Vec::new());
        if self.lines > 0 {
            queue!(bytes, MoveToPreviousLine(self.lines))?;
        }
        self.lines = picture.lines().count() as u16;
        bytes.extend(picture.replace('\n', "\r\n").bytes());
        Ok(io::stdout().write_all(&bytes)?)
    }

    fn events(&mut self) -> Result<Vec<Event>> {
        let mut events = Vec::new();
        while self.has_keyboard && event::poll(Duration::ZERO)? {
            events.extend(event::read()?.as_key_press_event().and_then(translate));
        }
        Ok(events)
    }
}

fn translate(event: KeyEvent) -> Option<Event> {
    let key = match event.code {
        KeyCode::Esc => return Some(Event::Quit),
        KeyCode::Char('c') if event.modifiers == KeyModifiers::CONTROL => return Some(Event::Quit),
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Enter => Key::Enter,
        KeyCode::Char(character) => Key::Char(character),
        _ => return None,
    };
    Some(Event::Down { key, held: false })
}

/// Prints the last picture.
pub struct Piped {
    look: Look,
    last: Option<Glass>,
}

impl Piped {
    pub fn new(look: Look) -> Self {
        Self { look, last: None }
    }
}

impl Screen for Piped {
    fn is_live(&self) -> bool {
        false
    }

    fn show(&mut self, glass: &Glass, _: u64) -> Result {
        self.last = Some(glass.clone());
        Ok(())
    }

    fn finish(&mut self, _: u64, _: u64) -> Result {
        let picture = self
            .last
            .as_ref()
            .map(|glass| self.look.terminal(glass).to_string());
        match io::stdout().write_all(picture.unwrap_or_default().as_bytes()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(()),
        }
    }
}
