//! Address bytes: the first byte of a record says where it goes (6.2.1, 6.4.1).

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Address {
    Download = b'D',
    Eeprom = b'E',
    Immediate = b'I',
    Data = b'J',
    Logout = b'L',
    ChannelB = b'N',
    ChannelC = b'O',
    ChannelD = b'P',
    Acknowledge = b'Q',
    Reset = b'R',
    Repeat = b'S',
}

impl Address {
    const ALL: [Self; 11] = [
        Self::Download,
        Self::Eeprom,
        Self::Immediate,
        Self::Data,
        Self::Logout,
        Self::ChannelB,
        Self::ChannelC,
        Self::ChannelD,
        Self::Acknowledge,
        Self::Reset,
        Self::Repeat,
    ];

    pub fn of(byte: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|address| address.byte() == byte)
    }

    pub fn byte(self) -> u8 {
        self as u8
    }

    pub fn letter(self) -> char {
        char::from(self.byte())
    }

    /// Whether such a record goes through the load compiler.
    pub fn holds_statements(self) -> bool {
        matches!(self, Self::Download | Self::Eeprom | Self::Immediate)
    }
}
