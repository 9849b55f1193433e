//! DNCIN: passes on what arrives on channels B to D, as D2 to D4 say (4.8).

use super::{
    Reading, Terminal, Trap,
    events::{Cause, Goal},
    memory::Cells,
};
use crate::terminal::{
    CR, Field, Ring,
    error::{self, Process},
    wire::Envelope,
};

/// The reader address of channel B. C and D follow (5.14.6).
const FIRST_READER: u32 = 12;

impl Terminal {
    /// Bytes from the device on channel B, C or D (0 to 2). Returns how many the receive buffer took.
    pub fn receive_on_channel(&mut self, channel: usize, bytes: &[u8]) -> usize {
        let Some(&ring) = Ring::FROM_CHANNEL.get(channel) else {
            return 0;
        };
        let taken = bytes.len().min(self.ring_room(ring));
        self.push_to_ring(ring, &bytes[..taken]);
        if taken < bytes.len() {
            self.driver_overrun(channel);
        }
        taken
    }

    /// LS+96 to LS+99 name the serial driver, the channel and "buffer overrun" (4.20).
    fn driver_overrun(&mut self, channel: usize) {
        let status = self.memory.field(Field::Status);
        let count = self.memory.number(status, 96, 1).unwrap_or_default() % 9 + 1;
        self.memory.put(
            status,
            96,
            &[b'0' + count as u8, b'1', b'2' + channel as u8, b'1'],
        );
        self.post_from(status.part(92, 4), Cause::Status);
    }

    fn channel_control(&self, channel: usize) -> Cells {
        self.memory.indexed(Field::Dncin, channel as u32 + 2)
    }

    /// The reader field that an address stands for, if that is a channel which is set up as a reader.
    pub(super) fn channel_reader(&self, address: u32) -> Option<Field> {
        let channel = address.wrapping_sub(FIRST_READER) as usize;
        if !self.is_set_up(*Ring::FROM_CHANNEL.get(channel)?) {
            return None;
        }
        match self.memory.byte(self.channel_control(channel), 0) {
            b'2' => Some(Field::Card),
            b'3' => Some(Field::Biometric),
            _ => None,
        }
    }

    pub(super) fn is_channel_reader(&self, address: u32) -> bool {
        self.channel_reader(address).is_some()
    }

    pub(super) fn run_dncin(&mut self) -> bool {
        let mut moved = false;
        for channel in 0..Ring::FROM_CHANNEL.len() {
            moved |= self.run_channel(channel);
        }
        moved
    }

    fn run_channel(&mut self, channel: usize) -> bool {
        let ring = Ring::FROM_CHANNEL[channel];
        if self.rings.get(ring).is_empty() {
            return false;
        }
        let control = self.channel_control(channel);
        let waiting: Vec<u8> = self.rings.get(ring).iter().copied().collect();
        let record = waiting
            .iter()
            .position(|&byte| byte == CR)
            .map(|end| &waiting[..=end]);
        let routed = |record: &[u8]| match self.memory.get(control.part(1, 2)) {
            b"00" => record.to_vec(),
            routing => [routing, &[Envelope::CURRENT], record].concat(),
        };
        let mode = self.memory.byte(control, 0);
        let by_byte = matches!(mode, b'0' | b'6');
        let Some(bytes) = (if by_byte { Some(&waiting[..]) } else { record }) else {
            return false;
        };
        let is_taken = match mode {
            b'0' => self.push_to_ring(Ring::TO_HOST, bytes),
            b'1' => self.book(channel, &routed(bytes)),
            b'2' | b'3' => {
                self.present_from_channel(channel, &bytes[..bytes.len() - 1]);
                true
            }
            b'6' => {
                self.write_to_table(channel, bytes);
                true
            }
            b'7' | b'8' => self.push_to_ring(Ring::FROM_HOST, bytes),
            b'9' => self.push_to_ring(Ring::TO_HOST, &routed(bytes)),
            _ => false,
        };
        if is_taken {
            self.rings.get(ring).drain(..bytes.len());
        }
        is_taken
    }

    /// A RENA reader, which is mode '3', fills I. Any other fills M.
    fn present_from_channel(&mut self, channel: usize, data: &[u8]) {
        let address = FIRST_READER + channel as u32;
        let Some(reader) = self.channel_reader(address) else {
            return;
        };
        let mut reading = Reading::new(reader, data[..data.len().min(80)].to_vec());
        if reader == Field::Biometric {
            reading.code_type = Some(0);
        }
        self.present(address, reading);
    }

    /// A record that does not fit into `$4` stays in the channel's buffer until it does, and causes one jump.
    fn book(&mut self, channel: usize, record: &[u8]) -> bool {
        let stored = self.push_to_ring(Ring::BOOKINGS, record);
        let was_held = std::mem::replace(&mut self.rings.held_back[channel], !stored);
        let label = self
            .memory
            .number(self.channel_control(channel), 3, 4)
            .unwrap_or_default();
        if !stored && !was_held && label > 0 {
            match self.program.label(label) {
                Ok(_) => self.post(Goal::Label(label), Cause::Status),
                Err(_) => self.report_from(
                    Process::DNCIN[channel],
                    Trap::with(error::DNCIN_LABEL, label),
                ),
            }
        }
        stored
    }

    fn write_to_table(&mut self, channel: usize, bytes: &[u8]) {
        let control = self.channel_control(channel);
        let offset = self.memory.number(control, 7, 6).unwrap_or(u32::MAX);
        let room = self
            .memory
            .field(Field::Table)
            .part(offset as usize, bytes.len());
        if room.len() > 0 {
            self.memory.put(room, 0, bytes);
            self.memory
                .put_number(control, 7, 6, offset + room.len() as u32);
        }
        if room.len() < bytes.len() {
            self.report_from(Process::DNCIN[channel], error::DNCIN_OFFSET);
        }
    }
}
