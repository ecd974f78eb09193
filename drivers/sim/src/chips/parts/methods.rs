//! The methods of `Emulator` that several chips have.

/// The pins of a parallel bus with RS, R/W and E.
macro_rules! enable_strobed_pins {
    () => {
        /// DB0 to DB7.
        pub fn data(&self) -> [$crate::Pin; 8] {
            self.data_pins()
        }

        /// DB4 to DB7, for the 4-bit bus.
        pub fn upper_data(&self) -> [$crate::Pin; 4] {
            self.data_pins()
        }

        /// RS.
        pub fn rs(&self) -> $crate::Pin {
            self.pin($crate::board::Line::Address)
        }

        /// R/W. Left alone, it is tied low.
        pub fn rw(&self) -> $crate::Pin {
            self.pin($crate::board::Line::Read)
        }

        /// E.
        pub fn e(&self) -> $crate::Pin {
            self.pin($crate::board::Line::Strobe)
        }
    };
}

/// The bus and the plug of a display on I2C.
macro_rules! i2c_device {
    () => {
        /// An I2C bus with this clock, and the chip on it.
        pub fn i2c(&self, hz: u32) -> $crate::I2c {
            $crate::I2c::new(self.bench.clone(), hz)
        }

        /// Pulls the display's plug, or puts it back. Unplugged, it is blank and acknowledges nothing.
        /// Plugged in again, it is as after power-on.
        pub fn set_plugged(&self, plugged: bool) {
            self.bench.borrow_mut().set_plugged(plugged);
        }
    };
}

pub(crate) use enable_strobed_pins;
pub(crate) use i2c_device;
