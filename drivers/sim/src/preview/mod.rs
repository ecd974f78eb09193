//! A display with its real driver, ready to draw on.

mod error;
#[cfg(feature = "live")]
pub mod live;
mod module;
mod panels;
mod reading;
mod start;
mod traits;

use std::{fmt, path::Path};

use dotglass::Lcd;
pub use error::PreviewError;
pub use module::ModuleDriver;
pub use panels::AnyPanel;
use reading::Reader;
pub use start::AnyDriver;

use crate::{
    AnyChip, Colors, Counts, Delay, Emulator, FileError, Glass, Look, Trace, board::Shared,
    save_png,
};

/// A driver `D` and its emulator, wired up and initialised.
///
/// Make one with [`of`](Self::of), and hand it to the function that your board runs: it is an
/// [`Lcd`], and on a character display a [`TextDisplay`](dotglass::TextDisplay). It has every other
/// call of its driver through `Deref`, and prints as a [`Terminal`](crate::Terminal) picture.
///
/// ```
/// use dotglass::{Lcd, TextDisplay, st7032i::Panel};
/// use dotglass_sim::{Preview, Show};
/// use embedded_hal::delay::DelayNs;
///
/// fn app<L: Lcd + TextDisplay>(lcd: &mut L, delay: &mut impl DelayNs) -> Result<(), L::Failure> {
///     lcd.print("21°C");
///     lcd.flush(delay)
/// }
///
/// let mut lcd = Preview::of(Panel::AQM0802A);
/// lcd.run(Show::hidden(), app)?;
/// assert_eq!(lcd.text(), "21°C");
/// println!("{lcd}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Preview<D = ModuleDriver> {
    driver: D,
    bench: Shared,
    look: Look,
    /// For a window.
    title: &'static str,
    reader: Reader<D>,
    /// An error from `init`, which the first flush or run reports.
    failure: Option<PreviewError>,
}

impl<D> Preview<D> {
    /// Any panel that a driver takes, blank.
    ///
    /// A graphic panel is on its 8-bit bus at 5 V. The ST7032i is on I2C at 100 kHz and 3 V, and
    /// the HD44780 on a backpack at 100 kHz.
    pub fn of(panel: impl AnyPanel<Driver = D>) -> Self {
        panel.preview()
    }

    /// A driver that you have wired to `chip` yourself, for another bus, other options or `new_text`.
    ///
    /// ```
    /// use dotglass::{St7920, Supply, st7920::{Panel, Serial}};
    /// use dotglass_sim::{Emulator, Preview};
    ///
    /// let chip = Emulator::st7920(Default::default());
    /// let bus = Serial::new(chip.spi_bus(200_000), chip.cs());
    /// let driver = St7920::new(bus, Panel::MC144032C, Supply::FiveVolts).with_text();
    /// let mut lcd = Preview::wired(driver, &chip);
    /// lcd.print("Hello");
    /// lcd.flush()?;
    /// assert_eq!(chip.text().trim_end(), "Hello");
    /// # Ok::<(), dotglass_sim::PreviewError>(())
    /// ```
    pub fn wired<Kind>(mut driver: D, chip: &Emulator<impl AnyChip>) -> Self
    where
        D: AnyDriver<Kind>,
    {
        let bench: Shared = chip.bench.clone();
        let look = bench.borrow().chip.look();
        Self {
            failure: driver
                .start(&mut chip.delay())
                .err()
                .map(PreviewError::of_driver),
            driver,
            bench,
            look,
            title: "dotglass",
            reader: reading::by_ready_made_fonts,
        }
    }

    fn read_by(self, reader: Reader<D>) -> Self {
        Self { reader, ..self }
    }
}

impl<D: Lcd<Failure: Send + Sync + 'static>> Preview<D> {
    /// A shorthand for tests: [`Lcd::flush`] on the emulator's own delay. It returns what that cost.
    ///
    /// A function that takes any [`Lcd`], or the driver's own type, calls `flush(delay)` as on a board.
    pub fn flush(&mut self) -> Result<Counts, PreviewError> {
        self.bench.borrow_mut().board.mark_frame();
        let ((), cost) = self.call(|driver, delay| driver.flush(delay))?;
        Ok(cost)
    }

    /// Makes a call of the driver that uses the bus, and then lets a running show see the glass.
    fn call<T>(
        &mut self,
        call: impl FnOnce(&mut D, &mut Delay) -> Result<T, D::Failure>,
    ) -> Result<(T, Counts), PreviewError> {
        self.failure.take().map_or(Ok(()), Err)?;
        let before = self.counts();
        let result = call(&mut self.driver, &mut Delay::unwatched(self.bench.clone()));
        let cost = self.counts() - before;
        let violations = std::mem::take(&mut self.bench.borrow_mut().board.violations);
        let watcher = self.bench.borrow().watcher.clone();
        if let Some(watcher) = watcher {
            watcher.flushed(cost.ns);
        }
        let value = result.map_err(PreviewError::of_driver)?;
        match violations.into_iter().next() {
            Some(violation) => Err(violation.into()),
            None => Ok((value, cost)),
        }
    }
}

impl<D> Preview<D> {
    /// Sets the shape of the dots and the colours, as to a real [`Module`](crate::Module)'s.
    #[must_use]
    pub fn with_look(self, look: Look) -> Self {
        Self { look, ..self }
    }

    /// Sets the colours of the glass.
    #[must_use]
    pub fn with_colors(self, colors: Colors) -> Self {
        let look = self.look.with_colors(colors);
        Self { look, ..self }
    }

    /// A delay on the emulator's clock, for the driver's calls and for an application.
    pub fn delay(&self) -> Delay {
        Delay::new(self.bench.clone(), None)
    }

    /// What the glass shows.
    pub fn glass(&self) -> Glass {
        self.bench.borrow().chip.glass()
    }

    /// The characters that the glass shows, without trailing blanks. A drawing is `□`.
    ///
    /// A preview from [`wired`](Self::wired) cannot see its driver's font. It knows the letters of
    /// the ready-made fonts, and gives a look-alike the ROM's name, as Latin `p` for Cyrillic `р`.
    pub fn text(&self) -> String {
        let chip = &self.bench.borrow().chip;
        let Some(mut shown) = chip.characters() else {
            return chip.text();
        };
        (self.reader)(&self.driver, &mut shown);
        shown.to_string()
    }

    /// The totals since power-on.
    pub fn counts(&self) -> Counts {
        self.bench.borrow().board.counts
    }

    /// The writes since this was last called, with a `frame` line for each flush.
    pub fn take_trace(&self) -> Trace {
        std::mem::take(&mut self.bench.borrow_mut().board.trace)
    }

    /// Saves a picture of the display.
    pub fn save_png(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        save_png(&self.look.paint(&self.glass()), path)
    }

    /// Shows the display in a window until that is closed.
    #[cfg(feature = "window")]
    pub fn show_window(&self) -> Result<(), crate::NoDisplay> {
        crate::open_window(self.title)?.show_static(&self.look.paint(&self.glass()));
        Ok(())
    }
}

impl<D> fmt::Display for Preview<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.look.terminal(&self.glass()).fmt(f)
    }
}

impl<D: fmt::Debug> fmt::Debug for Preview<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Preview")
            .field(&self.title)
            .field(&self.driver)
            .finish()
    }
}
