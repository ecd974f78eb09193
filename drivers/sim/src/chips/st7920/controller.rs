//! The instruction decoder.

use fastrand::Rng;

use super::{
    DisplayControl, Setup,
    ram::{Ram, Target},
};
use crate::{Rule, board::Board, chips::parts::Execution};

const CLEAR_NS: u64 = 1_600_000;

/// All false or zero after power-on.
#[derive(Default)]
pub struct Registers {
    pub four_bit: bool,
    pub extended: bool,
    pub graphics: bool,
    pub display: bool,
    pub underline: bool,
    pub blink: bool,
    pub downward: bool,
    pub shift_on_write: bool,
    /// Words that the text has moved left.
    pub shift: u8,
    pub scroll_selected: bool,
    pub scroll: u8,
    pub reversed: [bool; 4],
    pub asleep: bool,
    pub standby: bool,
    /// A GDRAM row address that waits for its word address.
    row: Option<u8>,
    /// The last instruction was a function set that did not take whole.
    unsettled: bool,
}

pub struct Controller {
    pub setup: Setup,
    pub registers: Registers,
    pub ram: Ram,
    pub executing: Execution,
}

impl Controller {
    pub fn new(setup: Setup) -> Self {
        Self {
            setup,
            registers: Registers::default(),
            ram: Ram::new(),
            executing: Execution::default(),
        }
    }

    pub fn reset(&mut self) {
        (self.registers, self.executing) = (Registers::default(), Execution::default());
        self.ram.point_at(Target::Text, 0);
    }

    /// Reversed lines are left alone: a chip that cannot be read offers no way to undo them.
    pub fn scramble_registers(&mut self, random: &mut Rng) {
        let r = &mut self.registers;
        for flag in [
            &mut r.extended,
            &mut r.graphics,
            &mut r.display,
            &mut r.underline,
            &mut r.blink,
            &mut r.downward,
            &mut r.shift_on_write,
            &mut r.scroll_selected,
            &mut r.asleep,
            &mut r.standby,
            &mut r.four_bit,
        ] {
            *flag = random.bool();
        }
        r.asleep &= self.setup.display_control.has_sleep();
        (r.shift, r.scroll) = (random.u8(..16), random.u8(..64));
        r.row = random.bool().then(|| random.u8(..64));
    }

    /// Takes a write, which must come at least `least_ns` after the last.
    pub fn write(&mut self, is_data: bool, byte: u8, least_ns: u64, board: &mut Board) {
        if !self.executing.admits(least_ns, board) {
            return;
        }
        self.executing = Execution::begin(self.setup.write_ns, board);
        self.check_sequence(is_data, byte, board);
        self.registers.standby = false;
        match byte {
            _ if is_data => self.data(byte, board),
            0x00 => board.object(Rule::Forbidden, "0x00 is no instruction"),
            0x20..=0x3F => self.function_set(byte),
            0x08..=0x0F if self.setup.display_control == DisplayControl::InBothSets => {
                self.basic(byte, board);
            }
            _ if self.registers.extended => self.extended(byte, board),
            _ => self.basic(byte, board),
        }
    }

    fn check_sequence(&mut self, is_data: bool, byte: u8, board: &mut Board) {
        let r = &mut self.registers;
        if std::mem::take(&mut r.unsettled) && (is_data || byte >> 5 != 1) {
            board.object(
                Rule::Forbidden,
                "one function set changes only one of DL, RE and G",
            );
        }
        if (is_data || byte < 0x80) && r.row.take().is_some() {
            board.object(Rule::Framing, "a GDRAM row address had no word address");
        }
        if !is_data && self.ram.target != Target::Text && std::mem::take(&mut self.ram.low_next) {
            board.object(Rule::Framing, "a 16-bit word had only its high byte");
        }
    }

    fn data(&mut self, byte: u8, board: &mut Board) {
        let r = &mut self.registers;
        let completed = self.ram.write(byte, !r.downward, board);
        if completed && r.shift_on_write && self.ram.target == Target::Text {
            r.shift = (r.shift + if r.downward { 15 } else { 1 }) % 16;
        }
    }

    fn function_set(&mut self, byte: u8) {
        let r = &mut self.registers;
        let (four_bit, extended) = (byte & 0x10 == 0, byte & 0x04 != 0);
        // G exists only in the extended set.
        let graphics = if extended || r.extended {
            byte & 0x02 != 0
        } else {
            r.graphics
        };
        let bits = [
            (&mut r.four_bit, four_bit),
            (&mut r.extended, extended),
            (&mut r.graphics, graphics),
        ];
        let mut changes = bits.into_iter().filter(|(bit, wanted)| **bit != *wanted);
        if let Some((bit, wanted)) = changes.next() {
            *bit = wanted;
        }
        r.unsettled = changes.next().is_some();
    }

    fn basic(&mut self, byte: u8, board: &mut Board) {
        let r = &mut self.registers;
        let bit = |position: u8| byte >> position & 1 != 0;
        match byte {
            0x01 => {
                self.ram.text = [0x2020; 64];
                self.ram.point_at(Target::Text, 0);
                r.downward = false;
                self.executing = Execution::begin(CLEAR_NS, board);
            }
            0x02..=0x03 => {
                self.ram.point_at(Target::Text, 0);
                r.shift = 0;
            }
            0x04..=0x07 => (r.downward, r.shift_on_write) = (!bit(1), bit(0)),
            0x08..=0x0F => (r.display, r.underline, r.blink) = (bit(2), bit(1), bit(0)),
            0x10..=0x17 => self.ram.step(bit(2)),
            0x18..=0x1F => r.shift = (r.shift + if bit(2) { 15 } else { 1 }) % 16,
            0x40..=0x7F if r.scroll_selected => {
                board.object(Rule::Forbidden, "a CGRAM address needs SR = 0");
            }
            0x40..=0x7F => self.ram.point_at(Target::Glyphs, byte - 0x40),
            0x80..=0xBF => self.ram.point_at(Target::Text, byte - 0x80),
            _ => board.object(
                Rule::Address,
                format!("{byte:#04X} is past the end of DDRAM"),
            ),
        }
    }

    fn extended(&mut self, byte: u8, board: &mut Board) {
        let r = &mut self.registers;
        match (byte, r.row.take()) {
            (0x01, _) => r.standby = true,
            (0x02..=0x03, _) => r.scroll_selected = byte == 0x03,
            (0x04..=0x07, _) => r.reversed[usize::from(byte - 0x04)] ^= true,
            (0x08..=0x0F, _) => r.asleep = byte < 0x0C && self.setup.display_control.has_sleep(),
            (..0x40, _) => board.object(
                Rule::Forbidden,
                format!("{byte:#04X} is not in the extended set"),
            ),
            (0x40..=0x7F, _) if r.scroll_selected => r.scroll = byte - 0x40,
            (0x40..=0x4E, _) => self.ram.point_at(Target::Icons, byte - 0x40),
            (0x80..=0xBF, None) => r.row = Some(byte - 0x80),
            (0x80..=0x8F, Some(row)) => self.ram.point_at(Target::Graphics(row), byte - 0x80),
            _ => board.object(
                Rule::Address,
                format!("{byte:#04X} is outside GDRAM or icon RAM"),
            ),
        }
    }
}
