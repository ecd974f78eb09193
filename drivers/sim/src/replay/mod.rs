//! Plays a logic analyser's capture to an emulator, to see what a real display was sent.
//!
//! ```
//! use dotglass::{St7032i, Supply, st7032i::Panel};
//! use dotglass_sim::{Emulator, replay::Replay, st7032i::Setup};
//!
//! // In place of a real capture, one that the emulator writes.
//! let chip = Emulator::st7032i(Setup::default());
//! let mut lcd = St7032i::new(chip.i2c(100_000), Panel::WO1602I, Supply::ThreeVolts);
//! lcd.print("Hello");
//! let (_, waveform) = chip.record(|| lcd.init(&mut chip.delay()));
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("hello.vcd");
//! std::fs::write(&path, waveform.to_string())?;
//!
//! let report = Replay::open(&path)?.run(Setup::default(), std::io::sink())?;
//! assert_eq!(report.text.as_deref(), Some("Hello"));
//! assert_eq!(report.summary.rules(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bus;
mod capture;
mod error;
mod guess;
mod head;
mod ledger;
mod player;
mod report;
mod targets;

use std::{
    io::{BufWriter, Write},
    ops::ControlFlow,
    path::Path,
};

use bus::channels::Connection;
use capture::Capture;
pub use error::ReplayError;
use head::Head;
use player::Player;
pub use report::Report;
pub use targets::AnySetup;

/// The state that the chip is in when a capture starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// As after power-on, and ready for a write.
    PowerOn,
    /// As after a usual initialisation.
    Running,
}

/// A capture, in a sigrok `.sr` file or a VCD file, and how to read it.
///
/// The samples are streamed. A file, and the samples in it once unpacked, may each have 4 GiB.
#[derive(Debug)]
pub struct Replay {
    capture: Capture,
    /// Each signal's name, and the channel that the user gave it.
    named: Vec<(String, String)>,
    address: Option<u8>,
    start: Option<Start>,
}

impl Replay {
    /// Reads the file's header.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReplayError> {
        Ok(Self {
            capture: Capture::open(path.as_ref())?,
            named: Vec::new(),
            address: None,
            start: None,
        })
    }

    /// Takes a signal, such as `RS`, from a channel that lacks its usual name. An empty `channel`
    /// leaves the signal out.
    #[must_use]
    pub fn with_channel(mut self, signal: &str, channel: &str) -> Self {
        self.named.push((signal.to_owned(), channel.to_owned()));
        self
    }

    /// Sets the display's 7-bit I2C address. By default it is the busiest one whose
    /// traffic is of this chip's kind.
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.address = Some(address);
        self
    }

    /// Sets the chip's state at the start. By default it is [`Start::PowerOn`] if the capture
    /// opens with an initialisation.
    #[must_use]
    pub fn with_start(mut self, start: Start) -> Self {
        self.start = Some(start);
        self
    }

    /// Plays the capture to the module of `setup`, on whichever of its buses the channels make.
    /// `trace` gets the lines of a [`Trace`](crate::Trace).
    pub fn run<S: AnySetup>(&self, setup: S, trace: impl Write) -> Result<Report, ReplayError> {
        let connection = Connection::find(S::BUSES, &self.capture.header.channels, &self.named)?;
        let head = Head::read::<S>(&self.capture, &connection, self.address)?;
        let guess = head.guess(setup, self.start);
        let mut player = Player::new(&head, guess);
        let (mut trace, mut written) = (BufWriter::new(trace), Ok(()));
        self.capture.read(&connection.taps, &mut |sample| {
            written = player
                .play(sample)
                .try_for_each(|write| writeln!(trace, "{write}"));
            match written {
                Ok(()) => ControlFlow::Continue(()),
                Err(_) => ControlFlow::Break(()),
            }
        })?;
        written
            .and_then(|()| {
                player
                    .finish()
                    .try_for_each(|write| writeln!(trace, "{write}"))
            })
            .and_then(|()| trace.flush())
            .map_err(ReplayError::Trace)?;
        Ok(Report::new(&head, guess, player))
    }
}
