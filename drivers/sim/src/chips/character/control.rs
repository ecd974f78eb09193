//! The control bytes of the chips that speak I2C themselves.

/// Follows one transfer.
#[derive(Default)]
pub struct ControlBytes {
    /// The control byte in force, or `None` if one is due.
    control: Option<u8>,
}

impl ControlBytes {
    /// Takes a byte after the address. For a write, says whether it is data.
    pub fn take(&mut self, byte: u8) -> Option<bool> {
        let Some(control) = self.control else {
            self.control = Some(byte);
            return None;
        };
        let (is_last_control, is_data) = (control & 0x80 == 0, control & 0x40 != 0);
        self.control = is_last_control.then_some(control);
        Some(is_data)
    }
}
