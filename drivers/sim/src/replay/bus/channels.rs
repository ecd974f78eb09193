//! From the channels of a file to the signals of a bus.

use super::signals::{Bus, FOUR_BIT, LOWER_DATA, Signal};
use crate::{
    board::Line,
    replay::{ReplayError, capture::Tap},
};

/// A bus, and the channel of each of its lines.
pub struct Connection {
    pub bus: &'static Bus,
    pub lines: Vec<Line>,
    pub taps: Vec<Tap>,
    /// Each signal that has a channel, as `RS=rs`.
    pub legend: Vec<String>,
}

/// The channels of a file, and what the user said of them.
struct Channels<'a> {
    names: &'a [String],
    /// A signal's plain name, and its channel unless it is left out.
    given: Vec<(String, Option<usize>)>,
}

impl Connection {
    /// Takes the first of `buses` that has all its signals, those that the user named included.
    pub fn find(
        buses: &'static [Bus],
        names: &[String],
        named: &[(String, String)],
    ) -> Result<Self, ReplayError> {
        let channels = Channels::new(buses, names, named)?;
        let missing = |bus: &Bus| {
            Vec::from_iter(
                bus.needed()
                    .filter(|signal| channels.find(signal).is_none()),
            )
        };
        let candidates = buses.iter().filter(|bus| channels.allow(bus));
        // With no bus whole, the error is about the one with the greatest share of its signals.
        let nearest = candidates.min_by_key(|bus| missing(bus).len() * 1000 / bus.needed().count());
        let bus = nearest.unwrap_or(&buses[0]);
        match missing(bus).as_slice() {
            [] => Ok(channels.connect(bus)),
            signals => Err(channels.lack(
                signals
                    .iter()
                    .map(|signal| signal.1[0].to_owned())
                    .collect(),
            )),
        }
    }
}

impl<'a> Channels<'a> {
    fn new(
        buses: &[Bus],
        names: &'a [String],
        named: &[(String, String)],
    ) -> Result<Self, ReplayError> {
        let mut channels = Self {
            names,
            given: Vec::new(),
        };
        for (signal, channel) in named {
            if !buses.iter().any(|bus| has_signal(bus, &plain(signal))) {
                return Err(unknown_signal(signal, buses));
            }
            let exact = names.iter().position(|name| name == channel);
            let index = exact.or_else(|| {
                names
                    .iter()
                    .position(|name| name.eq_ignore_ascii_case(channel))
            });
            if index.is_none() && !channel.is_empty() {
                return Err(channels.lack(vec![format!("{signal}={channel}")]));
            }
            channels.given.push((plain(signal), index));
        }
        Ok(channels)
    }

    fn is_given(&self, channel: usize) -> bool {
        self.given.iter().any(|&(_, given)| given == Some(channel))
    }

    fn find(&self, signal: &Signal) -> Option<usize> {
        match self
            .given
            .iter()
            .rfind(|(name, _)| signal.1.contains(&name.as_str()))
        {
            Some(&(_, channel)) => channel,
            None => signal.1.iter().find_map(|name| {
                (0..self.names.len())
                    .find(|&at| !self.is_given(at) && plain(&self.names[at]) == *name)
            }),
        }
    }

    fn allow(&self, bus: &Bus) -> bool {
        let has = |signal: &Signal| self.find(signal).is_some();
        // Three of D0 to D3 are an 8-bit bus with a misnamed line. Fewer are what is left of an
        // analyser's own names, once RS and E have been given two of them.
        let is_eight_bit = LOWER_DATA.iter().filter(|signal| has(signal)).count() > 2;
        let mut given = self.given.iter().filter(|(_, channel)| channel.is_some());
        given.all(|(name, _)| has_signal(bus, name))
            && !bus.lacks.iter().any(has)
            && !(*bus == FOUR_BIT && is_eight_bit)
    }

    fn connect(&self, bus: &'static Bus) -> Connection {
        let mut connection = Connection {
            bus,
            lines: Vec::new(),
            taps: Vec::new(),
            legend: Vec::new(),
        };
        for signal @ &Signal(line, names) in bus.signals() {
            if let Some(channel) = self.find(signal) {
                connection.lines.push(line);
                connection.taps.push(Tap {
                    channel,
                    mask: line.mask(),
                });
                connection.legend.push(match &self.names[channel] {
                    name if plain(name) == names[0] => name.clone(),
                    name => format!("{}={name}", names[0]),
                });
            }
        }
        connection
    }

    fn lack(&self, signals: Vec<String>) -> ReplayError {
        let channels = self.names.to_vec();
        ReplayError::MissingChannels { signals, channels }
    }
}

fn has_signal(bus: &Bus, name: &str) -> bool {
    bus.signals().any(|signal| signal.1.contains(&name))
}

fn unknown_signal(name: &str, buses: &[Bus]) -> ReplayError {
    let all = buses.iter().flat_map(Bus::signals);
    let mut signals = Vec::from_iter(all.map(|signal| signal.1[0].to_owned()));
    signals.sort();
    signals.dedup();
    ReplayError::UnknownSignal {
        name: name.to_owned(),
        signals,
    }
}

/// `lcd_r/w` is `RW`.
fn plain(name: &str) -> String {
    let mut name = name.to_ascii_uppercase();
    name.retain(char::is_alphanumeric);
    name.trim_start_matches("LCD").to_owned()
}
