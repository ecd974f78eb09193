//! How a driver knows what the chip lacks.

use super::shift::shift;

/// How a driver knows what to send: [`Shadow`] or [`Marks`].
///
/// The trait is sealed, and its methods are not part of the API.
pub trait Memory<const N: usize>: Tracker<N> + Touch {}

/// What drawing reports to. Words and bits are in the order of the chip's RAM.
pub trait Touch {
    /// Drawing has flipped the `changed` bits of a word.
    fn touch(&mut self, _word: usize, _changed: u32) {}
}

/// What the planner asks.
pub trait Tracker<const N: usize> {
    /// The bits of a word that the chip may lack, given its value `now`.
    fn unsent(&self, word: usize, now: u32) -> u32;

    /// The same for all words at once, ORed together.
    fn any_unsent(&self, now: impl Iterator<Item = u32>) -> u32;

    /// The chip is being sent these `bits` of a word, which are whole units of its RAM.
    fn settle(&mut self, word: usize, bits: u32, now: u32);

    /// Each dot is now to be sent as its opposite.
    fn invert(&mut self);

    /// The chip's picture has moved toward bit 0, by a multiple of 16 bits.
    fn shift(&mut self, bits: i32);
}

/// For a canvas with no chip behind it.
pub(super) struct Untracked;

impl Touch for Untracked {}

/// A second frame with what the chip holds. It is the default: `flush` sends only what differs,
/// also after the whole picture was cleared and drawn again.
#[derive(Debug)]
pub struct Shadow<const N: usize>([u32; N]);

impl<const N: usize> Shadow<N> {
    pub(crate) const NEW: Self = Self([0; N]);
}

impl<const N: usize> Memory<N> for Shadow<N> {}

impl<const N: usize> Touch for Shadow<N> {}

impl<const N: usize> Tracker<N> for Shadow<N> {
    fn unsent(&self, word: usize, now: u32) -> u32 {
        self.0.get(word).map_or(0, |held| held ^ now)
    }

    fn any_unsent(&self, now: impl Iterator<Item = u32>) -> u32 {
        let words = self.0.iter().zip(now);
        words.fold(0, |all, (held, now)| all | held ^ now)
    }

    fn settle(&mut self, word: usize, bits: u32, now: u32) {
        if let Some(held) = self.0.get_mut(word) {
            *held = *held & !bits | now & bits;
        }
    }

    fn invert(&mut self) {
        self.0.iter_mut().for_each(|held| *held = !*held);
    }

    fn shift(&mut self, bits: i32) {
        shift(&mut self.0, bits, |_, _| {});
    }
}

/// 80 bytes of dirty marks in place of the second frame. `flush` sends every part in which a dot
/// has flipped since the last one, even if it has flipped back.
#[derive(Debug)]
pub struct Marks<const N: usize>([u32; 20]);

impl<const N: usize> Marks<N> {
    pub(crate) const NEW: Self = Self([0; 20]);

    /// The marks of one word of the frame: one a byte, or one a half word on the wide ST7920s.
    const LANES: usize = if N <= 160 { 4 } else { 2 };
    const LANE_BITS: usize = 32 / Self::LANES;
    const LANE: u32 = (1 << Self::LANE_BITS) - 1;

    /// Which of our words has a frame word's marks, and from which bit on.
    fn place(word: usize) -> (usize, usize) {
        (word * Self::LANES / 32, word * Self::LANES % 32)
    }

    /// A mark for each lane that has any of `bits`.
    fn marks(bits: u32) -> u32 {
        let has_any = |lane: usize| bits >> (lane * Self::LANE_BITS) & Self::LANE != 0;
        (0..Self::LANES).fold(0, |marks, lane| marks | u32::from(has_any(lane)) << lane)
    }

    /// All the bits of each lane whose mark is among the lowest of `marks`.
    fn bits(marks: u32) -> u32 {
        let lane_bits =
            |lane: usize| ((marks >> lane & 1) * Self::LANE) << (lane * Self::LANE_BITS);
        (0..Self::LANES).fold(0, |bits, lane| bits | lane_bits(lane))
    }
}

impl<const N: usize> Memory<N> for Marks<N> {}

impl<const N: usize> Touch for Marks<N> {
    fn touch(&mut self, word: usize, changed: u32) {
        let (at, first) = Self::place(word);
        if let (Some(marks), 1..) = (self.0.get_mut(at), changed) {
            *marks |= Self::marks(changed) << first;
        }
    }
}

impl<const N: usize> Tracker<N> for Marks<N> {
    fn unsent(&self, word: usize, _now: u32) -> u32 {
        let (at, first) = Self::place(word);
        self.0.get(at).map_or(0, |marks| Self::bits(marks >> first))
    }

    fn any_unsent(&self, _now: impl Iterator<Item = u32>) -> u32 {
        let marks = self.0.iter().fold(0, |all, marks| all | marks);
        let words = (0..32 / Self::LANES).map(|word| marks >> (word * Self::LANES));
        Self::bits(words.fold(0, |all, marks| all | marks))
    }

    fn settle(&mut self, word: usize, bits: u32, _now: u32) {
        let (at, first) = Self::place(word);
        if let Some(marks) = self.0.get_mut(at) {
            *marks &= !(Self::marks(bits) << first);
        }
    }

    fn invert(&mut self) {
        (0..N).for_each(|word| self.touch(word, u32::MAX));
    }

    fn shift(&mut self, bits: i32) {
        let used = self.0.get_mut(..Self::place(N).0).unwrap_or_default();
        shift(used, bits / Self::LANE_BITS as i32, |_, _| {});
    }
}
