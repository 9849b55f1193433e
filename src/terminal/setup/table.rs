//! Every setting, with its cells (4.6, 4.38, 6.6.1.2).

use super::{Area, kind::Kind};
use crate::base::hex::{hex, unhex};
use crate::terminal::{Charset, STATIONS, Target, cv, time_control};
use std::{ops::Range, sync::LazyLock};

/// Any setting takes its bytes after this, which is how a backup holds a value that has no name.
const RAW: &str = "hex:";

/// The kind of host line that a change would cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Serial,
    Network,
    Any,
}

#[derive(Debug)]
pub struct Setting {
    pub name: String,
    pub area: Area,
    pub cells: Vec<usize>,
    /// The bits of each cell that belong to it.
    pub mask: u8,
    pub cuts: Option<Line>,
    /// The host protocol under which its cells have this meaning.
    pub protocol: Option<u8>,
    kind: Kind,
}

impl Setting {
    fn touches(&self, ranges: &[Range<usize>]) -> bool {
        self.area == Area::Setup
            && self
                .cells
                .iter()
                .any(|&cell| cv::touches(ranges, &(cell..cell + 1)))
    }

    pub fn is_secret(&self) -> bool {
        self.touches(cv::SECRET)
    }

    pub fn is_read_only(&self) -> bool {
        self.touches(cv::READ_ONLY)
            || (self.area == Area::HostInterface && self.cells[0] == MAC_ADDRESS.start)
    }

    pub fn is_write_only(&self) -> bool {
        self.touches(&[cv::SERVICE_GROUP, cv::PIN_KEY])
    }

    /// Such as `CV+5,1`.
    pub fn place(&self) -> String {
        let mut cells = self.cells.clone();
        cells.sort_unstable();
        let runs = cells
            .chunk_by(|a, b| a + 1 == *b)
            .map(|run| format!("{}+{},{}", self.area.field(), run[0], run.len()));
        runs.collect::<Vec<_>>().join(" ")
    }

    pub fn forms(&self) -> String {
        self.kind.forms(self.cells.len())
    }

    /// An error is the remedy, and never holds the text.
    pub fn parse(&self, text: &str) -> Result<Vec<u8>, String> {
        let length = self.cells.len();
        let raw = text
            .strip_prefix(RAW)
            .filter(|_| !self.is_secret())
            .and_then(|digits| unhex(digits.as_bytes()));
        let raw = raw.filter(|bytes| {
            bytes.len() == length && bytes.iter().all(|byte| byte & !self.mask == 0)
        });
        let bytes = raw
            .or_else(|| self.kind.parse(text, length))
            .ok_or_else(|| format!("write {}", self.forms()))?;
        match (self.area, self.cells[0], bytes[0]) {
            (Area::Setup, cv::HOST_PROTOCOL, cv::BSC) => {
                Err("tclc does not speak BSC; write tty or tcp".into())
            }
            (Area::Setup, cv::START_MODE, cv::ICE_COLD..) => {
                Err("that start wipes the set-up; write warm".into())
            }
            _ => Ok(bytes),
        }
    }

    pub fn show(&self, bytes: &[u8]) -> String {
        let in_words = self.kind.show(bytes).filter(|text| !text.starts_with(RAW));
        let is_exact = |text: &String| {
            self.kind
                .parse(text, bytes.len())
                .is_some_and(|parsed| parsed == bytes)
        };
        in_words
            .filter(is_exact)
            .unwrap_or_else(|| format!("{RAW}{}", hex(bytes)))
    }

    fn bits(self, mask: u8) -> Self {
        Self { mask, ..self }
    }

    fn cutting(self, line: Line) -> Self {
        Self {
            cuts: Some(line),
            ..self
        }
    }

    fn of_network(self) -> Self {
        Self {
            area: Area::HostInterface,
            protocol: Some(cv::TCP),
            ..self.cutting(Line::Network)
        }
    }

    fn of_tty(self) -> Self {
        Self {
            protocol: Some(cv::TTY),
            ..self.cutting(Line::Serial)
        }
    }
}

pub fn settings() -> &'static [Setting] {
    static ALL: LazyLock<Vec<Setting>> = LazyLock::new(|| {
        [
            program(),
            host(),
            network(),
            channels(),
            readers(),
            time(),
            others(),
            facts(),
        ]
        .into_iter()
        .flatten()
        .collect()
    });
    &ALL
}

pub fn named(name: &str) -> Option<&'static Setting> {
    settings().iter().find(|setting| setting.name == name)
}

type Choices = &'static [(&'static str, u8)];

const MAC_ADDRESS: Range<usize> = 44..50;
#[rustfmt::skip]
const BAUD: Choices = &[
    ("50", 0x0A), ("75", 0x0B), ("110", 0x08), ("134", 0x0C), ("150", 0x0D), ("200", 0x0E), ("300", 0), ("600", 1),
    ("1200", 2), ("1800", 0x0F), ("2400", 3), ("4800", 5), ("9600", 6), ("19200", 7), ("38400", 0x10),
];
#[rustfmt::skip]
const FRAME: Choices = &[
    ("7E1", 0), ("7E2", 1), ("7O1", 2), ("7O2", 3), ("8N2", 4), ("8N1", 5), ("8E1", 6), ("8O1", 7), ("7N1", 8),
    ("7N2", 9), ("8E2", 0x0A), ("8O2", 0x0B),
];
const INTERFACE: Choices = &[("rs232", 0), ("rs485", 2), ("none", 7), ("4di", 8)];
const DIGIT_SWITCH: Choices = &[("off", b'0'), ("on", b'1')];
#[rustfmt::skip]
const ETHERNET: Choices =
    &[("auto", b'0'), ("10-half", b'2'), ("10-full", b'3'), ("100-half", b'4'), ("100-full", b'5')];

fn setting(name: impl Into<String>, cells: impl IntoIterator<Item = usize>, kind: Kind) -> Setting {
    let cells = cells.into_iter().collect();
    Setting {
        name: name.into(),
        area: Area::Setup,
        cells,
        mask: u8::MAX,
        cuts: None,
        protocol: None,
        kind,
    }
}

fn choice(name: impl Into<String>, cell: usize, choices: &[(&'static str, u8)]) -> Setting {
    setting(name, [cell], Kind::Choice(choices.into()))
}

fn flag(name: impl Into<String>, cell: usize, bit: u8) -> Setting {
    choice(name, cell, &[("off", 0), ("on", 1 << bit)]).bits(1 << bit)
}

fn number(least: u32, most: u32) -> Kind {
    Kind::Number {
        base: 0,
        step: 1,
        least,
        most,
        unit: "",
    }
}

#[rustfmt::skip]
fn program() -> Vec<Setting> {
    let step = Target::MEMORY_STEP;
    let size = Kind::Number { base: 0, step, least: step, most: Target::MOST_MEMORY / step * step, unit: "k" };
    let (fewest, most) = (Target::FEWEST_LABELS, Target::MOST_LABELS);
    let charsets = (0..=u8::MAX).filter_map(Charset::of_setting).map(|set| (set.name(), set as u8));
    vec![
        setting("tf", cv::TABLE_SIZE, size.clone()),
        setting("bookings", cv::BOOKINGS_SIZE, size),
        setting("labels", [cv::LABELS], Kind::Number { base: fewest, step: Target::LABEL_STEP, least: fewest, most, unit: "" }),
        choice("start", cv::START_MODE, &[("warm", cv::WARM), ("cold", 1), ("new", 2)]).bits(cv::START_MODE_BITS),
        flag("default_program", cv::DEFAULT_PROGRAM, 0),
        setting("charset", [cv::CHARSET], Kind::Choice(charsets.collect())),
        setting("acknowledge_time", [cv::ACKNOWLEDGE_TIME], Kind::Number { base: 0, step: 2, least: 2, most: 230, unit: "s" }),
        choice("record_numbers", cv::RECORD_NUMBERS, &[("off", 0), ("on", 1)]),
        choice("reader_fields", cv::SHORT_READER_FIELDS, &[("88", 1), ("115", 0)]),
    ]
}

#[rustfmt::skip]
fn host() -> Vec<Setting> {
    vec![
        choice("host_protocol", cv::HOST_PROTOCOL, &[("tty", cv::TTY), ("bsc", cv::BSC), ("tcp", cv::TCP)]).cutting(Line::Any),
        choice("host_baud", 1, BAUD).cutting(Line::Serial),
        choice("host_frame", 3, FRAME).cutting(Line::Serial),
        choice("rts_cts", 10, &[("off", 1), ("on", 0)]).of_tty(),
        choice("xon_xoff", 13, &[("off", 1), ("on", 0), ("not-sending", 2), ("not-receiving", 3)]).of_tty(),
        choice("ethernet", 235, ETHERNET).cutting(Line::Network),
        choice("login", cv::LOGIN, &[("off", b'0'), ("on", b'1'), ("unformatted", b'2')]).cutting(Line::Any),
        setting("data_password", cv::DATA_PASSWORD, Kind::Text),
        setting("admin_password", cv::ADMIN_PASSWORD, Kind::Text).cutting(Line::Any),
        setting("login_routing", cv::LOGIN_ROUTING, Kind::Text),
        setting("login_number_fill", [cv::LOGIN_NUMBER_FILL], Kind::Text),
        choice("encryption", cv::ENCRYPTION, DIGIT_SWITCH).cutting(Line::Any),
        setting("host_key", cv::HOST_KEY, Kind::Hex).cutting(Line::Any),
    ]
}

fn network() -> Vec<Setting> {
    let all = [
        choice("ip_stack", 0, &[("ipv4", 0), ("both", 1), ("ipv6", 2)]).bits(3),
        flag("arp_request", 0, 7),
        setting("ip_address", 50..54, Kind::Ipv4),
        setting("netmask", 61..65, Kind::Ipv4),
        setting("gateway", 65..69, Kind::Ipv4),
        setting("host_address", 54..58, Kind::Ipv4),
        setting("port", 58..60, number(0, u16::MAX.into())),
        choice(
            "connection",
            69,
            &[("passive", 0), ("active", 1), ("passive-ras", 2)],
        ),
        setting("ipv6_address", 1..17, Kind::Ipv6),
        setting("ipv6_prefix", [17], number(0, 128)),
        setting("ipv6_router", 18..34, Kind::Ipv6),
        setting("ipv6_host_address", 70..86, Kind::Ipv6),
        setting("mac_address", MAC_ADDRESS, Kind::Hex),
    ];
    all.into_iter().map(Setting::of_network).collect()
}

fn channels() -> Vec<Setting> {
    let channel = |(letter, protocol, baud, frame)| {
        [
            choice(
                format!("channel_{letter}_protocol"),
                protocol,
                &[("tty", 0), ("bsc", 1), ("4di", 2), ("lsv", 3)],
            ),
            choice(format!("channel_{letter}_baud"), baud, BAUD),
            choice(format!("channel_{letter}_frame"), frame, FRAME),
        ]
    };
    let all = [('b', 32, 2, 4), ('c', 33, 35, 37), ('d', 34, 36, 38)]
        .into_iter()
        .flat_map(channel);
    all.chain([choice("channel_d_interface", 42, INTERFACE)])
        .collect()
}

#[rustfmt::skip]
fn readers() -> Vec<Setting> {
    const OWN: Choices = &[
        ("track-1", 0), ("track-2", 1), ("track-3", 2), ("wiegand", 3), ("barcode", 4), ("bsc", 5), ("free-port", 0x11),
        ("feig-id-or-serial", 0x20), ("feig-serial", 0x21), ("feig-id", 0x22), ("feig-serial-and-id", 0x23),
        ("feig-block", 0x24), ("feig-serial-and-checksum", 0x25),
    ];
    const REMOTE: Choices = &[
        ("none", cv::NO_STATION), ("mode-a", cv::STATION_MODE_A), ("mode-b", 8), ("mode-c", cv::STATION_MODE_C),
        ("300l", 7), ("300ro", 9), ("300h-id-or-serial", 6), ("300h-serial-and-id", 0x0B), ("300h-serial", 0x0C),
        ("300h-id", 0x0D),
    ];
    let mut all = vec![choice("reader", cv::READER, OWN).bits(0x77), flag("reader_barcode", cv::READER, 3)];
    for (bus, key) in [(1, 184..200), (2, 208..224)] {
        all.extend([
            choice(format!("lbus{bus}_wiring"), 9, &[("multipoint", 0), ("point-to-point", 1 << bus)]).bits(1 << bus),
            flag(format!("lbus{bus}_simple_addressing"), 224, bus),
            setting(format!("lbus{bus}_key"), key, Kind::Hex),
        ]);
    }
    for address in 1..=STATIONS {
        let nth = address as usize - 1;
        all.extend([
            choice(format!("station_{address}_reader"), cv::station(address), REMOTE),
            setting(format!("station_{address}_slot"), [91 + nth], number(1, 8)),
            choice(format!("station_{address}_encryption"), if nth < 8 { 176 + nth } else { 192 + nth }, DIGIT_SWITCH),
        ]);
    }
    all
}

fn time() -> Vec<Setting> {
    let first = time_control::CELLS.start;
    let cells = |range: Range<usize>| range.map(move |offset| first + offset);
    let all = [
        setting("utc_offset", cells(time_control::OFFSET), Kind::UtcOffset),
        choice(
            "summer_time",
            first + time_control::MODE,
            &[("off", b'0'), ("on", b'1'), ("auto", b'2')],
        ),
        setting(
            "summer_start",
            cells(time_control::SUMMER_START),
            Kind::Switch,
        ),
        setting("summer_end", cells(time_control::SUMMER_END), Kind::Switch),
    ];
    all.into_iter()
        .map(|setting| Setting {
            area: Area::TimeControl,
            ..setting
        })
        .collect()
}

fn others() -> Vec<Setting> {
    vec![
        setting("address", 68..70, Kind::Digits),
        setting(
            "service_group",
            cv::SERVICE_GROUP.rev(),
            number(0, u16::MAX.into()),
        ),
        setting("setup_password_1", 70..76, Kind::Digits),
        setting("setup_password_2", 116..124, Kind::Text),
        setting("setup_password_3", 124..132, Kind::Text),
        setting("pin_key", cv::PIN_KEY, Kind::Text),
        setting("magic_eye", [233], number(0, 15)),
        choice("backlight_saver", 234, &[("off", b'1'), ("on", b'0')]),
        choice("horn", 238, &[("off", 0x10), ("on", 0)]).bits(0x10),
        setting("horn_tone", [237], number(0, 255)),
        flag("click_function_keys", 238, 0),
        flag("click_other_keys", 238, 1),
        choice(
            "acknowledge_button",
            239,
            &[("input", 0), ("function-key", 1)],
        ),
        setting("binding_offset", 241..251, Kind::Digits),
        setting("binding_length", 251..261, Kind::Digits),
        choice("mode_8860", 41, &[("off", 0), ("on", 1)]),
        flag("virtual_display", 66, 1),
        flag("eprom_program", cv::DEFAULT_PROGRAM, 2),
    ]
}

/// What a terminal tells about itself.
fn facts() -> Vec<Setting> {
    vec![
        setting("model", cv::MODEL, Kind::Digits),
        setting("memory", cv::MEMORY, Kind::Digits),
        setting("terminal_type", [76], Kind::Text),
        setting("board", [77], Kind::Text),
        setting("software", [22], Kind::Hex),
        setting("hardware", [24], Kind::Hex),
        setting("display", [25], Kind::Hex),
        setting("keyboard", [26], Kind::Hex),
        setting("io_module", [27], Kind::Hex),
        choice("host_interface", 28, INTERFACE),
        choice("channel_b_interface", 29, INTERFACE),
        setting("inputs", [64], number(0, 255)),
        setting("outputs", [65], number(0, 255)),
        setting("rows", cv::ROWS, Kind::Digits),
        setting("columns", cv::COLUMNS, Kind::Digits),
        choice("latin1_display", 109, DIGIT_SWITCH),
        setting("reader_licences", 231..233, Kind::Digits),
        choice("rw_licence", 261, DIGIT_SWITCH),
        choice(
            "ethernet_status",
            236,
            &[ETHERNET, &[("no-link", b'1')]].concat(),
        ),
    ]
}
