//! MONIN: takes records from the host and from `$1`, and passes each on by its address byte (6.2, 4.23).

use super::{Millis, Terminal, Trap, events::Queued};
use crate::{
    syntax::{
        Compiled, Loader, Op, Outcome, Test,
        bytecode::{self, RECORD_START},
    },
    terminal::{
        Address, CR, EEPROM_BYTES, Field, Quirk, Ring, decimal,
        error::{self, DOWNLOAD_ERROR, Process},
        introduced,
        wire::Framer,
    },
};

/// How long MONIN waits for a full buffer, or for the rest of a record with a length.
const PATIENCE: Millis = 20_000;
const REDIRECTION: usize = 6;
const DISPLAY_BITS: usize = 7;
/// The syntax error for a `P` without an operator that the terminal knows (9.1).
const NO_COMPARISON: u16 = 40;

/// What a record has for a buffer that is full.
#[derive(Clone)]
enum Delivery {
    Statements(Vec<Queued>),
    Bytes(Ring, Vec<u8>),
}

#[derive(Clone)]
pub struct Monin {
    pub loader: Loader,
    framer: Framer,
    held: Option<(Delivery, Millis)>,
    /// A wait for a full buffer has timed out. Until one has room again, there is no more waiting.
    dropping: bool,
    /// When a channel record that announced its length is given up.
    counted_deadline: Option<Millis>,
    last_address: Option<Address>,
    /// How many `I` records have come.
    immediate_records: u64,
    /// The record in which the last loaded statement began.
    last_record: Option<usize>,
}

impl Monin {
    pub fn new(labels: u32) -> Self {
        Self {
            loader: Loader::new(labels),
            framer: Framer::default(),
            held: None,
            dropping: false,
            counted_deadline: None,
            last_address: None,
            immediate_records: 0,
            last_record: None,
        }
    }

    pub fn deadline(&self) -> Option<Millis> {
        self.held
            .as_ref()
            .map(|held| held.1)
            .or(self.counted_deadline)
    }
}

fn channel_of(address: u8) -> Option<usize> {
    [Address::ChannelB, Address::ChannelC, Address::ChannelD]
        .iter()
        .position(|channel| channel.byte() == address)
}

impl Terminal {
    fn monin_cell(&self, offset: usize) -> u8 {
        self.memory.byte(self.memory.field(Field::Monin), offset)
    }

    /// Handles at most one record, so that the interpreter gets its turn between two. Returns whether it did anything.
    pub(super) fn run_monin(&mut self) -> bool {
        if let Some((delivery, deadline)) = self.monin.held.take() {
            self.deliver_or_hold(delivery, deadline);
            return self.monin.held.is_none();
        }
        let own = self.rings.get(Ring::FROM_HOST);
        if let Some(end) = own.iter().position(|&byte| byte == CR) {
            let record: Vec<u8> = own.drain(..=end).take(end).collect();
            let is_download = record.first() == Some(&Address::Download.byte());
            if !(is_download && self.has(Quirk::OwnRecordsIgnored)) {
                self.dispatch(&record);
            }
            return true;
        }
        if let Some(moved) = self.redirect() {
            return moved;
        }
        if self.download_must_wait() {
            return false;
        }
        let moved = self.has_unread_input();
        while let Some(byte) = self.link.input.pop_front() {
            let counted = self.announced_length().is_some();
            self.monin.counted_deadline = None;
            if counted {
                self.monin.counted_deadline = Some(self.now + PATIENCE);
                self.monin.framer.push_data(byte);
            } else if let Some(record) = self.monin.framer.push(byte) {
                if self.admit(&record) {
                    self.dispatch(&record);
                }
                break;
            }
        }
        self.give_up_on_counted_record();
        moved
    }

    fn download_must_wait(&self) -> bool {
        let address = self
            .monin
            .framer
            .partial()
            .first()
            .or(self.link.input.front());
        self.has(Quirk::DownloadsWait)
            && address == Some(&Address::Download.byte())
            && !self.interpreter_is_idle()
    }

    /// The channel of a record in format 2 that has not yet brought all the bytes it announced.
    fn announced_length(&self) -> Option<usize> {
        let partial = self.monin.framer.partial();
        let channel = channel_of(*partial.first()?)?;
        let length = decimal(partial.get(1..4)?)? as usize;
        let is_counted = self.monin_cell(2 * channel) == b'1' && length <= 251;
        if is_counted && partial.len() < 4 + length {
            Some(channel)
        } else {
            None
        }
    }

    fn give_up_on_counted_record(&mut self) {
        if self
            .monin
            .counted_deadline
            .take_if(|deadline| self.now >= *deadline)
            .is_some()
        {
            if let Some(channel) = self.announced_length() {
                self.memory
                    .put(self.memory.field(Field::Monin), 2 * channel + 1, b"2");
                self.report_from(
                    Process::MONIN,
                    Trap::with(error::RING_READ, Ring::FROM_HOST.number().into()),
                );
            }
            self.monin.framer = Framer::default();
        }
    }

    /// Where MI sends the host's bytes past MONIN, does that, and returns whether any moved.
    fn redirect(&mut self) -> Option<bool> {
        let ring = match self.monin_cell(REDIRECTION) {
            _ if !self.is_logged_in() => return None,
            b'1' | b'2' => Some(Ring::DATA),
            digit @ b'3'..=b'5' => Some(Ring::TO_CHANNEL[usize::from(digit - b'3')]),
            b'6' => None,
            _ if self.monin_cell(DISPLAY_BITS) & 2 != 0 => None,
            _ => return None,
        };
        let count = self
            .link
            .input
            .len()
            .min(ring.map_or(usize::MAX, |ring| self.ring_room(ring)));
        let bytes: Vec<u8> = self.link.input.drain(..count).collect();
        match ring {
            Some(ring) => drop(self.push_to_ring(ring, &bytes)),
            None if count > 0 => self.show_stream(&bytes),
            None => {}
        }
        Some(count > 0)
    }

    /// The connection has ended: what is incomplete will stay so.
    pub(super) fn end_of_input(&mut self) {
        self.monin.framer = Framer::default();
        self.monin.counted_deadline = None;
        self.monin.last_address = None;
        self.monin.loader.finish(&mut drop);
    }

    pub(super) fn dispatch(&mut self, record: &[u8]) {
        let Some((&first, text)) = record.split_first() else {
            return;
        };
        let mut outcomes: Vec<Outcome> = Vec::new();
        let address = self
            .monin
            .loader
            .push(record, &mut |outcome| outcomes.push(outcome));
        if Address::of(first).is_none() && self.monin_cell(DISPLAY_BITS) & 1 != 0 {
            self.show_stream(record);
        }
        let mut statements = Vec::new();
        for outcome in outcomes {
            match outcome {
                Ok(Compiled {
                    op: Op::Comment(_), ..
                }) => {}
                Ok(compiled) if self.is_too_new(&compiled.op) => {
                    self.report(
                        Process::MONIN,
                        NO_COMPARISON.into(),
                        compiled.position,
                        None,
                    );
                }
                Ok(compiled) => statements.push(compiled),
                Err(refusal) => self.report(
                    Process::MONIN,
                    refusal.line.number.into(),
                    refusal.line.position,
                    None,
                ),
            }
        }
        let previous = std::mem::replace(&mut self.monin.last_address, address);
        match address {
            Some(Address::Download) => self.load_statements(&statements),
            Some(Address::Eeprom) => self.burn(&statements, previous != address),
            Some(Address::Immediate) => self.queue_statements(statements),
            Some(Address::Data) => self.deliver_or_hold(
                Delivery::Bytes(Ring::DATA, [text, &[CR]].concat()),
                self.now + PATIENCE,
            ),
            Some(Address::ChannelB | Address::ChannelC | Address::ChannelD) => {
                self.send_to_channel(first, text)
            }
            Some(Address::Acknowledge) => self.acknowledge(text, true),
            Some(Address::Repeat) => self.acknowledge(text, false),
            Some(Address::Reset) => self.reset(),
            Some(Address::Logout) | None => {}
        }
    }

    fn is_too_new(&self, op: &Op) -> bool {
        let version = self.target.version;
        let checks_pin = matches!(op, Op::Compare { condition, .. } if condition.test == Test::Pin);
        checks_pin && version < introduced::pin(version)
    }

    fn assemble(&mut self, statements: &[Compiled]) -> Vec<u8> {
        let mut code = Vec::new();
        for compiled in statements {
            let record = Some(compiled.range.start.record);
            if std::mem::replace(&mut self.monin.last_record, record) != record {
                code.push(RECORD_START);
            }
            code.extend(bytecode::encode(&compiled.op));
        }
        code
    }

    fn load_statements(&mut self, statements: &[Compiled]) {
        let code = self.assemble(statements);
        if self.load_code(&code).is_err() {
            self.send_for_system(&[DOWNLOAD_ERROR, &[CR]].concat());
        }
    }

    /// A run of `E` records replaces the default program.
    fn burn(&mut self, statements: &[Compiled], starts_run: bool) {
        if starts_run {
            self.eeprom.clear();
        }
        let code = self.assemble(statements);
        if self.eeprom.len() + code.len() > EEPROM_BYTES {
            let position = statements
                .first()
                .map(|first| first.position)
                .unwrap_or_default();
            return self.report(Process::MONIN, error::EEPROM_WRITE.into(), position, None);
        }
        self.eeprom.extend(code);
    }

    fn queue_statements(&mut self, statements: Vec<Compiled>) {
        self.monin.immediate_records += 1;
        let record = self.monin.immediate_records;
        let entries = statements
            .into_iter()
            .filter_map(|Compiled { op, position, .. }| {
                let code = bytecode::encode(&op);
                Some(Queued::Statement {
                    op: Box::new(bytecode::decode(&mut &code[..]).ok()?),
                    position,
                    bytes: code.len(),
                    record,
                })
            });
        self.deliver_or_hold(Delivery::Statements(entries.collect()), self.now + PATIENCE);
    }

    fn deliver_or_hold(&mut self, delivery: Delivery, deadline: Millis) {
        let (ring, size) = match &delivery {
            Delivery::Statements(entries) => {
                (Ring::EVENTS, entries.iter().map(Queued::bytes).sum())
            }
            Delivery::Bytes(ring, bytes) => (*ring, bytes.len()),
        };
        // Our code is not the terminal's, so an empty `$3` takes any record whatever its size.
        if size.min(ring.capacity()) <= self.ring_room(ring) {
            self.monin.dropping = false;
            match delivery {
                Delivery::Statements(entries) => self.events.queue.extend(entries),
                Delivery::Bytes(_, bytes) => drop(self.push_to_ring(ring, &bytes)),
            }
        } else if self.monin.dropping || self.now >= deadline {
            self.monin.dropping = true;
            if let Some(channel) = ring.channel() {
                self.memory
                    .put(self.memory.field(Field::Monin), 2 * channel + 1, b"1");
            }
            self.report_from(
                Process::MONIN,
                Trap::with(error::RING_WRITE, ring.number().into()),
            );
        } else {
            self.monin.held = Some((delivery, deadline));
        }
    }

    fn send_to_channel(&mut self, address: u8, text: &[u8]) {
        let Some(channel) = channel_of(address) else {
            return;
        };
        let counted = || {
            text.get(3..3 + decimal(text.get(..3)?)? as usize)
                .map(<[u8]>::to_vec)
        };
        let is_counted = self.monin_cell(2 * channel) == b'1';
        let bytes = if is_counted {
            counted()
        } else {
            Some([text, &[CR]].concat())
        };
        match bytes {
            Some(bytes) => {
                let delivery = Delivery::Bytes(Ring::TO_CHANNEL[channel], bytes);
                self.deliver_or_hold(delivery, self.now + PATIENCE);
            }
            None => self.report_from(Process::MONIN, error::BAD_CHANNEL_LENGTH),
        }
    }
}
