//! How a start puts the set-up into effect: CV, its copies in S1 to S4, and the status in LS (4.6, 4.20, 4.38).

use super::{Terminal, memory};
use crate::terminal::{Field, Ring, STATIONS, StationKind, cv, interface, introduced, status};

/// The cells of LS.
const SERIAL_NUMBER: usize = 70;
const FIRST_STATIONS: usize = 46;
const STATION_STATUS: usize = 142;
const READER_FEATURES: usize = 326;

impl Terminal {
    /// Sets what LS+70 shows, up to 16 characters. It is saved with the state.
    pub fn set_serial_number(&mut self, serial_number: &str) {
        let ascii = serial_number.chars().filter(char::is_ascii);
        self.serial_number = ascii.take(16).collect();
        self.show_status();
    }

    /// Sets the bits of [`status`] that tell of batteries and cards. With an empty battery, each start is cold.
    pub fn set_hardware_status(&mut self, bits: u8) {
        self.status = self.status & status::NO_PROGRAM | bits & !status::NO_PROGRAM;
        self.show_status();
    }

    /// Sets up a station on the LBus, as a technician would, without a reset. One that is set up keeps its kind.
    pub fn attach_station(&mut self, address: u32) {
        if !(1..=STATIONS).contains(&address) || self.has_station(address) {
            return;
        }
        let cell = cv::station(address);
        self.setup[cell] = cv::STATION_MODE_C;
        self.memory
            .put(self.memory.field(Field::Setup), cell, &[cv::STATION_MODE_C]);
        self.show_status();
    }

    /// Whether a ring buffer has an interface behind it. A channel has none if its slot holds inputs, or nothing.
    pub(super) fn is_set_up(&self, ring: Ring) -> bool {
        let Some(channel) = ring.channel() else {
            return true;
        };
        let is_serial = matches!(
            self.setup[interface::PROTOCOL[channel + 1]],
            cv::TTY | cv::BSC
        );
        let is_fitted = cv::CHANNEL_MODULES[channel]
            .is_none_or(|cell| !matches!(self.setup[cell], cv::NO_MODULE | cv::INPUT_MODULE));
        is_serial && is_fitted
    }

    /// The set-up that a reset puts into effect, given its start mode.
    pub(super) fn next_setup(&self, mode: u8) -> Vec<u8> {
        let factory = cv::factory(&self.target);
        let written = self.written_setup();
        let mut setup = match mode {
            cv::ICE_COLD => factory.clone(),
            cv::COM => {
                let mut setup = factory.clone();
                for cells in cv::HOST_LINE {
                    setup[cells.clone()].copy_from_slice(&written[cells.clone()]);
                }
                setup
            }
            _ => written,
        };
        if memory::layout(&self.target, &setup).check().is_err() {
            for offset in [&cv::TABLE_SIZE[..], &cv::BOOKINGS_SIZE, &[cv::LABELS]].concat() {
                setup[offset] = factory[offset];
            }
        }
        for offset in cv::READER_COPIES {
            setup[offset] = setup[cv::READER];
        }
        setup
    }

    /// CV as it stands, with what was written into Sx. Where both were written, CV counts.
    fn written_setup(&self) -> Vec<u8> {
        let mut setup = self.memory.get(self.memory.field(Field::Setup)).to_vec();
        for (nth, protocol) in interface::PROTOCOL.into_iter().enumerate() {
            let field = self.memory.indexed(Field::Interface, nth as u32 + 1);
            for copied in interface::copies(nth, self.setup[protocol]) {
                let (old, written) = (self.setup[copied.cell], setup[copied.cell]);
                let mut unchanged = self.memory.get(field).to_vec();
                copied.write(old, &mut unchanged);
                let is_changed_in_interface = unchanged != self.memory.get(field);
                if written == old && is_changed_in_interface {
                    setup[copied.cell] = copied.read(self.memory.get(field)).unwrap_or(old);
                }
            }
        }
        setup
    }

    /// Makes S1 to S4 copies of the set-up again.
    pub(super) fn refresh_interfaces(&mut self) {
        for (nth, protocol) in interface::PROTOCOL.into_iter().enumerate() {
            let protocol = self.setup[protocol];
            let field = self.memory.indexed(Field::Interface, nth as u32 + 1);
            let bytes = self.memory.get_mut(field);
            for copied in interface::copies(nth, protocol) {
                copied.write(self.setup[copied.cell], bytes);
            }
            if protocol == cv::TTY {
                bytes[interface::MODEM_LINES] = 0;
            }
        }
    }

    /// Fills in the cells of LS that the firmware keeps (4.20).
    pub(super) fn show_status(&mut self) {
        let field = self.memory.field(Field::Status);
        let version = self.target.version;
        let status = status::text(self.status);
        let head = format!(
            "SIMULATED01 {version} {version} {version} {:10}{status}1OK",
            ""
        );
        self.memory
            .put(field, 0, format!("{head:SERIAL_NUMBER$}").as_bytes());
        self.memory.put(
            field,
            SERIAL_NUMBER,
            format!("{:22}", self.serial_number).as_bytes(),
        );
        self.memory.put(
            field,
            STATION_STATUS - 1,
            &[b' '; READER_FEATURES - STATION_STATUS + 1],
        );
        self.memory.put(
            field,
            READER_FEATURES,
            &[[0; 68].as_slice(), b"NVNV"].concat(),
        );
        for address in 1..=STATIONS {
            if !self.has_station(address) {
                continue;
            }
            if let Ok(online) = self.memory.find(Field::Input, address, StationKind::ONLINE) {
                self.memory.put(online, 0, b"1");
            }
            self.show_station_status(address);
        }
        self.show_input_status();
    }

    /// `OK`, or `03` for a station that is offline. Those of the first LBus stand twice.
    pub(super) fn show_station_status(&mut self, address: u32) {
        let field = self.memory.field(Field::Status);
        let code = if self.input_level(address, StationKind::ONLINE) {
            b"OK"
        } else {
            b"03"
        };
        let step = 3 * (address as usize - 1);
        self.memory.put(field, STATION_STATUS + step, code);
        self.memory
            .put(field.first(SERIAL_NUMBER), FIRST_STATIONS + step, code);
    }

    /// The start mode in CV as it is written. A version without the com start takes it for a cold one.
    pub(super) fn start_mode(&self) -> u8 {
        let setup = self.memory.field(Field::Setup);
        match self.memory.byte(setup, cv::START_MODE) & cv::START_MODE_BITS {
            cv::COM if self.target.version < introduced::COM_START => cv::COLD,
            mode => mode,
        }
    }

    /// Whether a program can change this cell of CV.
    pub(super) fn is_writable_setting(&self, offset: usize) -> bool {
        let version = self.target.version;
        let is_there =
            introduced::cell(Field::Setup, 0, offset, version).is_none_or(|since| since <= version);
        let is_fixed_protocol =
            interface::PROTOCOL.contains(&offset) && version < introduced::WRITABLE_PROTOCOLS;
        is_there
            && !is_fixed_protocol
            && !cv::READER_COPIES.contains(&offset)
            && !cv::touches(cv::READ_ONLY, &(offset..offset + 1))
    }
}
