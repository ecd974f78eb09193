//! The SED1520's commands.

#[derive(Clone, Copy)]
pub(crate) enum Command {
    Display(bool),
    StartLine(u8),
    Page(u8),
    Column(u8),
    /// The ADC bit: whether the segments run from the last column down.
    Mirror(bool),
    StaticDrive(bool),
    /// 1/32, as a panel of 32 rows needs.
    Duty,
    /// Ends read-modify-write, in which the column cannot be set.
    End,
}

impl Command {
    pub const fn encode(self) -> u8 {
        match self {
            Self::Display(on) => 0xAE | on as u8,
            Self::StartLine(line) => 0xC0 | line,
            Self::Page(page) => 0xB8 | page,
            Self::Column(column) => column,
            Self::Mirror(mirrored) => 0xA0 | mirrored as u8,
            Self::StaticDrive(on) => 0xA4 | on as u8,
            Self::Duty => 0xA9,
            Self::End => 0xEE,
        }
    }
}
