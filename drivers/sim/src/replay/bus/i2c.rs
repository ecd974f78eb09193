//! From SCL and SDA to bytes.

use crate::{board::Line, replay::capture::Sample};

/// A byte with its acknowledge.
#[derive(Clone, Copy)]
pub struct Byte {
    pub value: u8,
    pub acknowledged: bool,
    /// Its place after the start, where the address is 0.
    pub place: u64,
    /// The first byte after that start.
    pub header: u8,
    /// When the clock rose for its first bit.
    pub began: u64,
}

impl Byte {
    /// The address of a write that this byte is part of.
    pub fn written_to(&self) -> Option<u8> {
        (self.header & 1 == 0).then_some(self.header >> 1)
    }
}

#[derive(Default)]
pub struct Decoder {
    /// SCL and SDA.
    levels: Option<(bool, bool)>,
    /// The next byte's place, if there has been a start.
    place: Option<u64>,
    header: u8,
    bits: u16,
    count: u8,
    began: u64,
}

impl Decoder {
    /// Gives a byte when its ninth clock ends.
    pub fn take(&mut self, sample: Sample) -> Option<Byte> {
        let [scl, sda] =
            [Line::I2cClock, Line::I2cData].map(|line| sample.levels & line.mask() != 0);
        let (old_scl, old_sda) = self.levels.replace((scl, sda))?;
        match (old_scl, scl) {
            (true, true) if sda != old_sda => (self.place, self.count) = ((!sda).then_some(0), 0),
            (false, true) if self.place.is_some() => {
                if self.count == 0 {
                    self.began = sample.ns;
                }
                (self.bits, self.count) = (self.bits << 1 | u16::from(sda), self.count + 1);
            }
            (true, false) if self.count == 9 => return self.finish_byte(),
            _ => {}
        }
        None
    }

    fn finish_byte(&mut self) -> Option<Byte> {
        let (place, value) = (self.place?, (self.bits >> 1) as u8);
        if place == 0 {
            self.header = value;
        }
        (self.place, self.count) = (Some(place + 1), 0);
        let (acknowledged, header, began) = (self.bits & 1 == 0, self.header, self.began);
        Some(Byte {
            value,
            acknowledged,
            place,
            header,
            began,
        })
    }
}
