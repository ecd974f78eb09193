//! The writes of a packet, and how far they have got.

/// One byte for the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BusWrite {
    /// The level of RS: data, not a command.
    pub is_data: bool,
    /// The byte.
    pub byte: u8,
}

/// Up to `N` writes: commands, then data. Those from `sent` up to `due` are on offer to the bus.
#[derive(Debug)]
pub(crate) struct Batch<const N: usize> {
    bytes: [u8; N],
    len: u8,
    commands: u8,
    sent: u8,
    due: u8,
}

impl<const N: usize> Batch<N> {
    pub const fn new() -> Self {
        Self {
            bytes: [0; N],
            len: 0,
            commands: 0,
            sent: 0,
            due: 0,
        }
    }

    pub fn clear(&mut self) {
        (self.len, self.commands, self.sent, self.due) = (0, 0, 0, 0);
    }

    pub fn command(&mut self, encoded: u8) {
        debug_assert!(self.commands == self.len, "commands come before data");
        self.push(encoded);
        self.commands = self.len;
    }

    /// Adds a byte of data.
    pub fn push(&mut self, byte: u8) {
        debug_assert!(usize::from(self.len) < N, "the batch is full");
        if let Some(room) = self.bytes.get_mut(usize::from(self.len)) {
            *room = byte;
            self.len += 1;
        }
    }

    pub fn data(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push(byte));
    }

    /// Adds `len` bytes of data, for the caller to fill in.
    pub fn extend(&mut self, len: u8) -> &mut [u8] {
        let start = usize::from(self.len);
        debug_assert!(start + usize::from(len) <= N, "the batch is full");
        let room = self
            .bytes
            .get_mut(start..start + usize::from(len))
            .unwrap_or_default();
        self.len += room.len() as u8;
        room
    }

    /// The writes that are not known to be out.
    pub fn left(&self) -> u8 {
        self.len - self.sent
    }

    /// The data bytes that are known to be out.
    pub fn data_sent(&self) -> u8 {
        self.sent.saturating_sub(self.commands)
    }

    /// Offers the bus the next `writes`.
    pub fn offer(&mut self, writes: u8) {
        self.due = self.sent + writes.min(self.left());
    }

    /// How many writes are on offer.
    pub fn offered(&self) -> u8 {
        self.due - self.sent
    }

    /// The first write on offer.
    pub fn peek(&self) -> Option<BusWrite> {
        self.writes().next()
    }

    /// The writes on offer.
    pub fn writes(&self) -> impl Iterator<Item = BusWrite> {
        (self.sent..self.due).map_while(|index| {
            let byte = *self.bytes.get(usize::from(index))?;
            let is_data = index >= self.commands;
            Some(BusWrite { is_data, byte })
        })
    }

    /// The commands on offer, and the data.
    pub fn runs(&self) -> [&[u8]; 2] {
        let split = self.commands.min(self.due).max(self.sent);
        let part = |from: u8, to: u8| self.bytes.get(from.into()..to.into()).unwrap_or_default();
        [part(self.sent, split), part(split, self.due)]
    }

    /// Counts that many of the writes on offer as sent.
    pub fn confirm(&mut self, writes: u8) {
        self.sent += writes.min(self.offered());
    }

    /// Counts the writes on offer as sent.
    pub fn complete(&mut self) {
        self.sent = self.due;
    }

    /// Counts none as sent.
    pub fn rewind(&mut self) {
        (self.sent, self.due) = (0, 0);
    }
}
