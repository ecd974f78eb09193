//! Why a capture cannot be replayed.

use std::io;

/// Why a capture cannot be replayed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReplayError {
    /// The file could not be read.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The file is of another kind.
    #[error("this is neither a sigrok .sr file nor a VCD file in UTF-8; save or export it as one")]
    UnknownFormat,
    /// The file breaks the rules of its format.
    #[error("the file is damaged: {0}")]
    Damaged(String),
    /// The file is sound, but lacks what a replay needs.
    #[error("{0}")]
    Unusable(String),
    /// The file is past a limit.
    #[error("the capture is too large: {0}")]
    TooLarge(String),
    /// The bus needs signals that no channel is named for.
    #[error("there is no channel for {}; the file has {}", signals.join(", "), list(channels))]
    MissingChannels {
        /// Their names.
        signals: Vec<String>,
        /// The channels in the file.
        channels: Vec<String>,
    },
    /// A channel was given to a signal that the chip does not have.
    #[error("this chip has no signal {name}; it has {}", list(signals))]
    UnknownSignal {
        /// The name that was given.
        name: String,
        /// The chip's signals.
        signals: Vec<String>,
    },
    /// The trace could not be written.
    #[error("cannot write the trace: {0}")]
    Trace(io::Error),
}

fn list(names: &[String]) -> String {
    match names {
        [] => "none".to_owned(),
        _ => names.join(", "),
    }
}

pub(super) fn only_analog() -> ReplayError {
    let cause = "it has only analog channels; capture logic channels, or convert these to logic in PulseView";
    ReplayError::Unusable(cause.into())
}

/// `sign` is what shows it.
pub(super) fn untimed(sign: &str) -> ReplayError {
    ReplayError::Unusable(format!(
        "its samples have no times, since {sign}; capture or import them with a sample rate"
    ))
}

pub(super) fn damaged(cause: impl ToString) -> ReplayError {
    ReplayError::Damaged(cause.to_string())
}
