//! The instruction decoder and its times.

use dotglass::{Supply, character::Glyph};
use fastrand::Rng;

use super::Setup;
use crate::{
    Glass, Rule,
    board::Board,
    chips::{
        character::{Core, Target},
        parts::Execution,
    },
    view::{Character, Characters},
};

/// Times in half periods of the oscillator.
const INSTRUCTION: u64 = 20;
const DATA: u64 = 23;
const HOME: u64 = 820;
const CLEAR: u64 = 912;

/// The waits before the second and the third function set of the sheet's initialisation.
const WAKING_NS: [u64; 2] = [4_100_000, 100_000];

pub struct Controller {
    pub setup: Setup,
    pub core: Core,
    pub four_bit: bool,
    /// F, which counts only with one line.
    tall: bool,
    pub executing: Execution,
    /// How many 8-bit function sets have come since power-on, until anything else does.
    pub wakings: Option<usize>,
}

impl Controller {
    pub fn new(setup: Setup) -> Self {
        Self {
            setup,
            core: Core::new(),
            four_bit: false,
            tall: false,
            executing: Execution::default(),
            wakings: Some(0),
        }
    }

    pub fn reset(&mut self) {
        self.core.reset();
        (self.four_bit, self.tall) = (false, false);
        (self.executing, self.wakings) = (Execution::default(), Some(0));
    }

    pub fn scramble_registers(&mut self, random: &mut Rng) {
        self.core.scramble_registers(random);
        (self.four_bit, self.tall) = (random.bool(), random.bool());
    }

    /// Objects unless the chip is ready for a write that begins with these `lines`.
    pub fn is_ready(&self, is_data: bool, lines: u8, board: &mut Board) -> bool {
        let power_on_ns = match self.setup.supply {
            Supply::FiveVolts => 15_000_000,
            Supply::ThreeVolts => 40_000_000,
        };
        let waking_ns = match self.wakings {
            Some(count @ 1..=2) if wakes(is_data, lines) => WAKING_NS[count - 1],
            _ => 0,
        };
        let powered = Some(board.powered_at);
        board.require(
            Rule::PowerOn,
            "the wait after power-on",
            powered,
            power_on_ns,
        ) && self.executing.require(waking_ns, board)
    }

    /// A write has arrived whole.
    pub fn write(&mut self, is_data: bool, byte: u8, on_time: bool, board: &mut Board) {
        board.record(1, is_data, byte, board.now());
        if !board.takes(on_time) {
            return;
        }
        let wakings = self.wakings.filter(|_| wakes(is_data, byte));
        self.wakings = wakings.map(|count| count + 1);
        if is_data {
            self.execute(DATA, board);
            return self.core.data(byte, board);
        }
        let time = match byte {
            0x01 => CLEAR,
            0x02..=0x03 => HOME,
            _ => INSTRUCTION,
        };
        self.execute(time, board);
        self.core.instruction(byte, board);
        match byte {
            0x20..=0x3F => (self.four_bit, self.tall) = (byte & 0x10 == 0, byte & 0x04 != 0),
            0x80.. if !self.core.is_text_address(byte - 0x80) => self.run_on(byte - 0x80),
            _ => {}
        }
    }

    fn execute(&mut self, half_periods: u64, board: &Board) {
        let ns = (half_periods * 500_000).div_ceil(self.setup.oscillator_khz.into());
        self.executing = Execution::begin(ns, board);
    }

    /// Counts an address past the end of a line on into the next line.
    fn run_on(&mut self, address: u8) {
        self.core.target = Target::Text;
        self.core.address = match address {
            _ if !self.core.modes.two_lines => address - 0x50,
            ..0x40 => address - 0x28 + 0x40,
            _ => address - 0x68,
        };
    }

    /// What a read gives: RAM, or the busy flag and the address.
    pub fn peek(&self, is_data: bool, board: &Board) -> u8 {
        let address = self.core.address;
        match self.core.target {
            _ if !is_data => u8::from(self.executing.is_busy(board)) << 7 | address,
            Target::Text => self.core.text[usize::from(address)],
            _ => self.core.glyphs[usize::from(address)],
        }
    }

    pub fn finish_read(&mut self, is_data: bool, board: &Board) {
        if is_data {
            self.core.advance();
            self.execute(DATA, board);
        } else {
            self.executing.polled(board);
        }
    }

    fn glyph(&self, code: u8) -> Glyph {
        // A 5x10 glyph takes two slots, and the glass has room for its top.
        let is_tall = self.tall && !self.core.modes.two_lines;
        match code {
            ..16 => Glyph::from_rows(self.core.slot(code & if is_tall { 6 } else { 7 })),
            _ => self.setup.rom.glyph(code),
        }
    }

    pub fn glass(&self) -> Glass {
        self.core
            .glass(self.setup.cells, |code| self.glyph(code).rows())
    }

    pub fn characters(&self) -> Characters {
        let rom = self.setup.rom;
        self.core.characters(self.setup.cells, |code| {
            let dots = self.glyph(code);
            let name = rom
                .character(code)
                .or_else(|| rom.character(rom.code_of(&dots)?));
            Character { dots, name }
        })
    }
}

/// Whether a write is the function set that initialisation repeats.
fn wakes(is_data: bool, byte: u8) -> bool {
    !is_data && byte >> 4 == 3
}
