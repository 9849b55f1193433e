//! The ring buffers `$1` to `$D` (6.1).

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ring(u8);

impl Ring {
    pub const FROM_HOST: Self = Self(1);
    pub const TO_HOST: Self = Self(2);
    pub const EVENTS: Self = Self(3);
    pub const BOOKINGS: Self = Self(4);
    pub const DATA: Self = Self(7);
    pub const TO_LBUS: Self = Self(13);
    /// The receive buffers of channels B, C and D.
    pub const FROM_CHANNEL: [Self; 3] = [Self(5), Self(8), Self(10)];
    /// The send buffers of channels B, C and D.
    pub const TO_CHANNEL: [Self; 3] = [Self(6), Self(9), Self(11)];
    pub const COUNT: u8 = 13;

    pub fn new(number: u32) -> Option<Self> {
        let exists = (1..=u32::from(Self::COUNT)).contains(&number);
        if exists {
            Some(Self(number as u8))
        } else {
            None
        }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (1..=Self::COUNT).map(Self)
    }

    pub fn number(self) -> u8 {
        self.0
    }

    /// The capacity in bytes. That of `$4` is a setting, and is not given here.
    pub fn capacity(self) -> usize {
        match self {
            Self::TO_HOST => 273,
            Self::EVENTS => 512,
            _ => 256,
        }
    }

    pub fn purpose(self) -> &'static str {
        match self.0 {
            1 => "what the host has sent",
            2 => "what goes to the host",
            3 => "the events and statements that wait for a stop",
            4 => "the bookings that the host has not yet acknowledged",
            5 => "what channel B has received",
            6 => "what goes out on channel B",
            7 => "the host's J records",
            8 => "what channel C has received",
            9 => "what goes out on channel C",
            10 => "what channel D has received",
            11 => "what goes out on channel D",
            12 => "the answers of stations on the LBus",
            _ => "messages for stations on the LBus",
        }
    }

    /// The channel that it belongs to, from 0 for B.
    pub fn channel(self) -> Option<usize> {
        (0..3).find(|&nth| self == Self::FROM_CHANNEL[nth] || self == Self::TO_CHANNEL[nth])
    }

    /// `$3` and `$4` cannot be watched or cleared (5.27, 5.31).
    pub fn is_guarded(self) -> bool {
        self == Self::EVENTS || self == Self::BOOKINGS
    }

    pub fn sends(self) -> bool {
        self == Self::TO_HOST || self == Self::TO_LBUS || Self::TO_CHANNEL.contains(&self)
    }
}
