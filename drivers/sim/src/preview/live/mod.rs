//! Running an application on a preview.

mod button;
mod gif;
mod keys;
mod show;
mod stage;
mod terminal;
#[cfg(feature = "window")]
mod window;

use std::{
    error::Error,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
    rc::Rc,
};

pub use button::Button;
pub use show::Show;
use stage::{Stage, SwitchedOff};

use crate::{Delay, Glass, Key, Preview};

type Result<T = (), E = Box<dyn Error>> = std::result::Result<T, E>;

/// What a person did.
enum Event {
    /// A key went down. A terminal does not say when it comes up, so there it is not `held`.
    Down {
        key: Key,
        held: bool,
    },
    #[cfg(feature = "window")]
    Up(Key),
    Quit,
}

/// Where the glass is shown.
trait Screen {
    /// Whether a person watches, so that time must pass as it does for them.
    fn is_live(&self) -> bool {
        true
    }

    /// Shows the glass, which has changed `ns` after the start.
    fn show(&mut self, glass: &Glass, ns: u64) -> Result;

    fn events(&mut self) -> Result<Vec<Event>> {
        Ok(Vec::new())
    }

    /// The show is over, `ns` after its start. If the application returned, the show had `left_ns` to go.
    fn finish(&mut self, _ns: u64, _left_ns: u64) -> Result {
        Ok(())
    }
}

impl<D> Preview<D> {
    /// A button that `key` presses during a [`run`](Self::run).
    pub fn button(&self, key: Key) -> Button {
        Button::new(self.bench.clone(), key)
    }

    /// Runs an application on this display, with a delay on the emulator's clock.
    ///
    /// The show sees the glass after each flush. It ends when the application returns, when its
    /// time is up, or on Esc. An application that is still running is then stopped in its next
    /// wait, flush or read of a button, by unwinding, so `panic = "abort"` will not do.
    ///
    /// The error is the application's own, a rule that it broke, or the show's.
    ///
    /// ```
    /// use dotglass::{Lcd, st7920::Panel};
    /// use dotglass_sim::{Preview, Show};
    /// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    /// use embedded_hal::delay::DelayNs;
    ///
    /// fn crawl<L: Lcd>(lcd: &mut L, delay: &mut impl DelayNs) -> Result<(), L::Failure> {
    ///     for x in 0.. {
    ///         Pixel(Point::new(x, 0), BinaryColor::On).draw(lcd)?;
    ///         lcd.flush(delay)?;
    ///         delay.delay_ms(1000);
    ///     }
    ///     Ok(())
    /// }
    ///
    /// let mut lcd = Preview::of(Panel::DOTS_128X64);
    /// lcd.run(Show::hidden().for_ms(2500), |lcd, delay| crawl(lcd, delay))?;
    /// lcd.glass().compare_art("###")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn run<E: Into<Box<dyn Error>>>(
        &mut self,
        show: Show,
        application: impl FnOnce(&mut Self, &mut Delay) -> Result<(), E>,
    ) -> Result {
        self.failure.take().map_or(Ok(()), Err)?;
        let stage = Rc::new(Stage::open(
            show,
            self.bench.clone(),
            self.look,
            self.title,
        )?);
        self.bench.borrow_mut().watcher = Some(stage.clone());
        let mut delay = self.delay();
        let outcome = catch_unwind(AssertUnwindSafe(|| application(self, &mut delay)));
        self.bench.borrow_mut().watcher = None;
        match outcome {
            Ok(Ok(())) => stage.close(true),
            Ok(Err(error)) => {
                // The application's error says more than one that follows from it.
                _ = stage.close(false);
                Err(error.into())
            }
            Err(payload) if payload.is::<SwitchedOff>() => stage.close(false),
            Err(payload) => resume_unwind(payload),
        }
    }
}
