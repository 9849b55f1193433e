//! Every setting, with its cells (4.6, 4.38, 6.6.1.2).

use super::{Area, kind::Kind};
use crate::base::hex::{hex, unhex};
use crate::terminal::{
    Charset, Feature, Field, STATIONS, StationKind, Target, Version, cv, interface, introduced,
    time_control,
};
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
        let bytes = match text.strip_prefix(RAW) {
            Some(digits) if !self.is_secret() => self.raw_bytes(digits),
            _ => self.kind.parse(text, length),
        };
        let bytes = bytes.ok_or_else(|| format!("write {}", self.forms()))?;
        match (self.area, self.cells[0], bytes[0]) {
            (Area::Setup, cv::HOST_PROTOCOL, cv::BSC) => {
                Err("tclc does not support BSC; write tty or tcp".into())
            }
            (Area::Setup, cv::START_MODE, cv::ICE_COLD..) => {
                Err("that start wipes the set-up; write warm".into())
            }
            _ => Ok(bytes),
        }
    }

    fn raw_bytes(&self, digits: &str) -> Option<Vec<u8>> {
        let bytes = unhex(digits.as_bytes())?;
        let fits =
            bytes.len() == self.cells.len() && bytes.iter().all(|byte| byte & !self.mask == 0);
        if fits { Some(bytes) } else { None }
    }

    /// Like [`Setting::parse`], but also refuses what fits the cells and is outside the manual's range or form.
    pub fn parse_strictly(&self, text: &str) -> Result<Vec<u8>, String> {
        let bytes = self.parse(text)?;
        let is_raw = text.starts_with(RAW) && !self.is_secret();
        if is_raw || self.kind.is_documented(text, &bytes) {
            Ok(bytes)
        } else {
            Err(format!("write {}", self.forms()))
        }
    }

    /// The oldest TCL version, in the line of `target`'s, that can be given this value.
    pub fn since(&self, bytes: &[u8], target: &Target) -> Option<Version> {
        let first = self.cells[0];
        let of_cell = match self.area {
            Area::Setup => introduced::cell(Field::Setup, 0, first, target.version),
            Area::TimeControl => introduced::cell(Field::Parameter, 20, first, target.version),
            Area::HostInterface => None,
        };
        let is_station = (1..=STATIONS).any(|address| cv::station(address) == first);
        let is_share = [cv::TABLE_SIZE[0], cv::BOOKINGS_SIZE[0]].contains(&first);
        let of_value = match (self.area, bytes) {
            (Area::TimeControl, [b'M', ..]) => Some(introduced::SUMMER_RULE),
            (Area::Setup, [_, 1..=u8::MAX]) if is_share => Some(introduced::LARGE_SHARES),
            (Area::Setup, [code]) if is_station => {
                StationKind::of_code(*code).and_then(|kind| kind.since)
            }
            (Area::Setup, [value]) if first == cv::CHARSET => Charset::of_setting(*value)
                .and_then(Feature::of_charset)
                .and_then(|feature| feature.since(target.model)),
            (Area::Setup, _) if interface::PROTOCOL.contains(&first) => {
                Some(introduced::WRITABLE_PROTOCOLS)
            }
            _ => None,
        };
        of_cell.max(of_value)
    }

    /// Says why `target`'s TCL version or model cannot be given this value. It never shows the value of a secret.
    pub fn check_target(&self, bytes: &[u8], target: &Target) -> Result<(), String> {
        let name = &self.name;
        if let Some(since) = self.since(bytes, target)
            && target.version < since
        {
            let value = if self.is_secret() {
                String::new()
            } else {
                format!(" = \"{}\"", self.show(bytes))
            };
            return Err(format!(
                "`{name}{value}` needs TCL {since}, but the terminal has {}",
                target.version
            ));
        }
        if (self.area, self.cells[0]) == (Area::Setup, cv::CHARSET)
            && let Some(charset) = Charset::of_setting(bytes[0])
            && !target.has_charset(charset)
        {
            return Err(format!(
                "the model {} cannot show `{name} = \"{}\"`",
                target.model.name,
                charset.name()
            ));
        }
        Ok(())
    }

    pub fn show(&self, bytes: &[u8]) -> String {
        match self.kind.show(bytes) {
            Some(text) if self.gives_back(&text, bytes) => text,
            _ => format!("{RAW}{}", hex(bytes)),
        }
    }

    fn gives_back(&self, text: &str, bytes: &[u8]) -> bool {
        !text.starts_with(RAW)
            && self.kind.parse(text, bytes.len()).as_deref() == Some(bytes)
            && self.kind.is_documented(text, bytes)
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
const INTERFACE: Choices = &[
    ("rs232", 0),
    ("rs485", 2),
    ("none", cv::NO_MODULE),
    ("4di", cv::INPUT_MODULE),
];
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
        choice("start", cv::START_MODE, &[("warm", cv::WARM), ("cold", cv::COLD), ("new", 2)]).bits(cv::START_MODE_BITS),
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
        choice("host_baud", 1, cv::BAUD).cutting(Line::Serial),
        choice("host_frame", 3, cv::FRAMES).cutting(Line::Serial),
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
        setting("netmask", 61..65, Kind::Netmask),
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
            choice(format!("channel_{letter}_baud"), baud, cv::BAUD),
            choice(format!("channel_{letter}_frame"), frame, cv::FRAMES),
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
    let mut remote = vec![("none", cv::NO_STATION)];
    remote.extend(StationKind::ALL.iter().map(|kind| (kind.name, kind.code)));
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
            choice(format!("station_{address}_reader"), cv::station(address), &remote),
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
        setting("pin_key", cv::PIN_KEY, Kind::Base64Key),
        setting("magic_eye", [233], number(0, 15)),
        choice("backlight_saver", 234, &[("off", b'1'), ("on", b'0')]),
        choice("horn", cv::HORN, &[("off", cv::HORN_OFF), ("on", 0)]).bits(cv::HORN_OFF),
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
