//! Where an application is shown, and for how long.

use std::{env, io::IsTerminal, path::PathBuf};

use super::{Key, Result, Screen, gif::Gif, terminal};
use crate::Look;

/// The length of a show that nobody can end.
const UNWATCHED_MS: u64 = 10_000;

#[derive(Clone, Debug)]
enum Place {
    Anywhere,
    #[cfg(feature = "window")]
    Window,
    Terminal,
    Gif(PathBuf),
    Hidden,
}

/// Where [`Preview::run`](crate::Preview::run) shows an application, and for how long.
///
/// A window and a terminal keep real time, and go on until Esc. The others run as fast as they
/// can, for 10 s of the emulator's time.
#[derive(Clone, Debug)]
#[must_use]
pub struct Show {
    place: Place,
    ms: Option<u64>,
    /// Each key, and when it is pressed.
    pub(super) script: Vec<(u64, Key)>,
}

impl Show {
    const fn at(place: Place) -> Self {
        Self {
            place,
            ms: None,
            script: Vec::new(),
        }
    }

    /// In a window if there is the feature `window` and a display, and else in the terminal.
    ///
    /// With the environment variable `DOTGLASS_GIF` it records that file instead.
    /// `DOTGLASS_SECONDS` sets the length.
    pub const fn live() -> Self {
        Self::at(Place::Anywhere)
    }

    /// In an SDL window, which stays open after the application returns.
    #[cfg(feature = "window")]
    pub const fn window() -> Self {
        Self::at(Place::Window)
    }

    /// In the terminal. If standard output is not one, it gets only the last picture.
    pub const fn terminal() -> Self {
        Self::at(Place::Terminal)
    }

    /// Into an animated GIF of at most 50 frames a second, from the first picture on.
    pub fn gif(path: impl Into<PathBuf>) -> Self {
        Self::at(Place::Gif(path.into()))
    }

    /// Nowhere, for a test.
    pub const fn hidden() -> Self {
        Self::at(Place::Hidden)
    }

    /// Ends the show after this long.
    pub const fn for_ms(mut self, ms: u32) -> Self {
        self.ms = Some(ms as u64);
        self
    }

    /// Presses a key this long after the start, in a show that nobody watches live.
    pub fn press(mut self, key: Key, at_ms: u32) -> Self {
        self.script.push((u64::from(at_ms) * 1_000_000, key));
        self
    }

    /// The screen, and the length in nanoseconds.
    pub(super) fn open(&self, look: Look, title: &str) -> Result<(Box<dyn Screen>, Option<u64>)> {
        let ms = match self.place {
            Place::Anywhere => ms_from_environment()?.or(self.ms),
            _ => self.ms,
        };
        let screen = self.place.open(look, title)?;
        let ms = ms.or((!screen.is_live()).then_some(UNWATCHED_MS));
        Ok((screen, ms.map(|ms| ms.saturating_mul(1_000_000))))
    }
}

impl Place {
    fn open(&self, look: Look, title: &str) -> Result<Box<dyn Screen>> {
        Ok(match self {
            Self::Anywhere => return Self::open_any(look, title),
            #[cfg(feature = "window")]
            Self::Window => Box::new(super::window::Live::open(look, title)?),
            Self::Terminal if std::io::stdout().is_terminal() => {
                Box::new(terminal::Live::open(look)?)
            }
            Self::Terminal => Box::new(terminal::Piped::new(look)),
            Self::Gif(path) => Box::new(Gif::new(path, look)),
            Self::Hidden => Box::new(Hidden),
        })
    }

    fn open_any(look: Look, title: &str) -> Result<Box<dyn Screen>> {
        if let Some(path) = env::var_os("DOTGLASS_GIF").filter(|path| !path.is_empty()) {
            return Self::Gif(path.into()).open(look, title);
        }
        #[cfg(feature = "window")]
        match Self::Window.open(look, title) {
            Ok(window) => return Ok(window),
            Err(cause) => eprintln!("{cause}, so this runs in the terminal"),
        }
        Self::Terminal.open(look, title)
    }
}

fn ms_from_environment() -> Result<Option<u64>> {
    let Some(text) = env::var_os("DOTGLASS_SECONDS").filter(|text| !text.is_empty()) else {
        return Ok(None);
    };
    match text.to_string_lossy().trim().parse::<f64>() {
        Ok(seconds @ 0.0..) => Ok(Some((seconds * 1000.0) as u64)),
        _ => Err(format!("DOTGLASS_SECONDS is {text:?}, and must be a number such as 2.5").into()),
    }
}

struct Hidden;

impl Screen for Hidden {
    fn is_live(&self) -> bool {
        false
    }

    fn show(&mut self, _: &crate::Glass, _: u64) -> Result {
        Ok(())
    }
}
