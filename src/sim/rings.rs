//! The ring buffers, and the watches that `RS` sets on them (6.1, 5.31). `$2`, `$3` and `$4` live with their processes.

use super::{
    Terminal,
    events::{Cause, Goal},
};
use crate::terminal::Ring;
use std::collections::VecDeque;

/// What is kept of a channel's output until someone takes it.
const SENT_BYTES: usize = 64 * 1024;

#[derive(Clone, Default)]
pub struct Rings {
    /// For channels B to D: whether a record waits for room in `$4`.
    pub held_back: [bool; 3],
    /// For channels B to D: whether the device takes no more, and what it has taken.
    stalled: [bool; 3],
    sent: [VecDeque<u8>; 3],
    /// By number.
    bytes: [VecDeque<u8>; Ring::COUNT as usize + 1],
    /// The ring, the count to wait for, and where to go.
    pub watches: Vec<(Ring, usize, Goal)>,
}

impl Rings {
    /// As at a start. The devices on the channels stay as they are.
    pub fn clear(&mut self) {
        *self = Self {
            stalled: self.stalled,
            ..Self::default()
        };
    }

    /// Passes on what waits for a channel's device, if that takes it.
    fn send_to_device(&mut self, channel: usize) {
        if self.stalled[channel] {
            return;
        }
        let waiting = std::mem::take(self.get(Ring::TO_CHANNEL[channel]));
        let sent = &mut self.sent[channel];
        sent.extend(waiting);
        sent.drain(..sent.len().saturating_sub(SENT_BYTES));
    }

    pub fn bytes(&self, ring: Ring) -> &VecDeque<u8> {
        &self.bytes[usize::from(ring.number())]
    }

    pub fn get(&mut self, ring: Ring) -> &mut VecDeque<u8> {
        &mut self.bytes[usize::from(ring.number())]
    }
}

impl Terminal {
    /// What has gone out on channel B, C or D (0 to 2) since the last call.
    pub fn take_channel_output(&mut self, channel: usize) -> Vec<u8> {
        match self.rings.sent.get_mut(channel) {
            Some(sent) => sent.drain(..).collect(),
            None => Vec::new(),
        }
    }

    /// Makes the device on a channel take no more bytes, as with XOFF, or take them again.
    pub fn stall_channel(&mut self, channel: usize, is_stalled: bool) {
        if let Some(stalled) = self.rings.stalled.get_mut(channel) {
            *stalled = is_stalled;
            self.rings.send_to_device(channel);
        }
    }

    fn ring_length(&self, ring: Ring) -> usize {
        match ring {
            Ring::TO_HOST => ring.capacity() - self.ring_room(ring),
            _ => self.rings.bytes(ring).len(),
        }
    }

    /// `/$n/`
    pub(super) fn ring_room(&self, ring: Ring) -> usize {
        match ring {
            Ring::TO_HOST => self.link.room().min(ring.capacity()),
            Ring::EVENTS => self.events.free_bytes(),
            Ring::BOOKINGS => self.booking_room(),
            _ => ring.capacity() - self.ring_length(ring),
        }
    }

    /// Writes all of `bytes`, or nothing if there is no room.
    pub(super) fn push_to_ring(&mut self, ring: Ring, bytes: &[u8]) -> bool {
        match ring {
            Ring::BOOKINGS => return self.store_booking(bytes),
            _ if !self.is_set_up(ring) => {}
            _ if bytes.len() > self.ring_room(ring) => return false,
            Ring::TO_HOST => self.send_for_system(bytes),
            // No station answers a message.
            Ring::TO_LBUS => {}
            _ => self.rings.get(ring).extend(bytes),
        }
        if let Some(channel) = ring.channel() {
            self.rings.send_to_device(channel);
        }
        true
    }

    pub(super) fn watch_ring(&mut self, ring: Ring, count: usize, goal: Goal) {
        self.rings.watches.retain(|watch| watch.0 != ring);
        if self.is_set_up(ring) {
            self.rings.watches.push((ring, count, goal));
        }
    }

    /// `R,R`, and with `clear` also `R,F`.
    pub(super) fn reset_ring(&mut self, ring: Ring, clear: bool) {
        self.rings.watches.retain(|watch| watch.0 != ring);
        self.events
            .withdraw(|cause| matches!(cause, Cause::Watch(watched) if *watched == ring));
        if clear {
            self.rings.get(ring).clear();
        }
    }

    pub(super) fn check_watches(&mut self) {
        let reached = |terminal: &Self, &(ring, count, _): &(Ring, usize, Goal)| {
            if ring.sends() {
                terminal.ring_length(ring) <= count
            } else {
                terminal.ring_length(ring) >= count
            }
        };
        while let Some(index) = self
            .rings
            .watches
            .iter()
            .position(|watch| reached(self, watch))
        {
            let (ring, _, goal) = self.rings.watches.remove(index);
            self.post(goal, Cause::Watch(ring));
        }
    }
}
