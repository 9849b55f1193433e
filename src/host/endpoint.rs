//! How a terminal is named, and the settings of a serial line.

use crate::terminal::wire::{XOFF, XON};
use serialport::{DataBits, FlowControl, Parity, StopBits};
use std::{
    fmt,
    net::{Ipv4Addr, SocketAddr},
    str::FromStr,
};

const USUAL_PORT: u16 = 3001;
const NO_BSC: &str =
    "tclc does not support BSC, whose framing is not documented; set the terminal to TTY or TCP/IP";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Endpoint {
    /// `HOST:PORT`
    Tcp(String),
    /// `HOST:PORT` of a device server in telnet mode.
    Telnet(String),
    Serial(String),
    /// `ADDR:PORT`, for terminals that dial in.
    Listen(String),
    Sim,
}

/// `COM3`, in whichever way Windows lets it be written.
fn windows_port(text: &str) -> Option<String> {
    let name = text
        .trim_start_matches(r"\\.\")
        .trim_end_matches(':')
        .to_ascii_uppercase();
    crate::terminal::decimal(name.strip_prefix("COM")?.as_bytes())
        .map(|number| format!("COM{number}"))
}

/// `HOST:PORT`, with the usual port if none is given. An IPv6 address stands in brackets.
fn with_port(address: &str) -> Option<String> {
    let (host, port) = match address.rsplit_once(':') {
        Some((host, port)) if !address.ends_with(']') => (host, port.parse().ok()?),
        _ => (address, USUAL_PORT),
    };
    if host.is_empty() {
        None
    } else {
        Some(format!("{host}:{port}"))
    }
}

impl FromStr for Endpoint {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.to_ascii_lowercase().starts_with("bsc:") {
            return Err(NO_BSC.into());
        }
        if let Some((scheme, address)) = text.trim_end_matches('/').split_once("://") {
            let with_port = || {
                with_port(address).ok_or(format!(
                    "`{text}` needs a host, and may have a port: {scheme}://HOST:PORT"
                ))
            };
            match scheme {
                "tcp" => return with_port().map(Self::Tcp),
                "telnet" | "rfc2217" => return with_port().map(Self::Telnet),
                "listen" => return with_port().map(Self::Listen),
                _ => {}
            }
        }
        match text.strip_prefix("serial:") {
            Some("") => {
                Err("`serial:` needs a port, such as serial:/dev/ttyUSB0 or serial:COM3".into())
            }
            Some(port) => Ok(Self::Serial(windows_port(port).unwrap_or(port.into()))),
            None if let Some(port) = windows_port(text) => Ok(Self::Serial(port)),
            None if text.starts_with("/dev/") => Ok(Self::Serial(text.into())),
            None if text.eq_ignore_ascii_case("sim") => Ok(Self::Sim),
            None if text.parse::<Ipv4Addr>().is_ok() || text.parse::<SocketAddr>().is_ok() => {
                Err(format!("`{text}` is only an address; write tcp://{text}"))
            }
            None => Err(format!(
                "`{text}` is not a terminal; write tcp://HOST:PORT, serial:PORT, listen://ADDR:PORT, sim, or a name from tclc.toml"
            )),
        }
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Tcp(address) => write!(f, "tcp://{address}"),
            Self::Telnet(address) => write!(f, "telnet://{address}"),
            Self::Serial(port) => write!(f, "serial:{port}"),
            Self::Listen(address) => write!(f, "listen://{address}"),
            Self::Sim => f.write_str("the simulator"),
        }
    }
}

/// Data bits, parity and stop bits, as in `8N1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub data: DataBits,
    pub parity: Parity,
    pub stop: StopBits,
}

impl Frame {
    pub fn has_seven_bits(self) -> bool {
        self.data == DataBits::Seven
    }
}

impl FromStr for Frame {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let [
            data @ (b'7' | b'8'),
            parity @ (b'N' | b'E' | b'O'),
            stop @ (b'1' | b'2'),
        ] = *text.to_ascii_uppercase().as_bytes()
        else {
            return Err(format!(
                "`{text}` is not a frame; write 7 or 8 data bits, parity N, E or O, and 1 or 2 stop bits, as in 8N1"
            ));
        };
        Ok(Self {
            data: if data == b'7' {
                DataBits::Seven
            } else {
                DataBits::Eight
            },
            parity: match parity {
                b'E' => Parity::Even,
                b'O' => Parity::Odd,
                _ => Parity::None,
            },
            stop: if stop == b'1' {
                StopBits::One
            } else {
                StopBits::Two
            },
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow(pub FlowControl);

impl FromStr for Flow {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.to_ascii_lowercase().replace(['-', '/'], "").as_str() {
            "xonxoff" | "xon" | "software" => Ok(Self(FlowControl::Software)),
            "rtscts" | "rts" | "hardware" => Ok(Self(FlowControl::Hardware)),
            "none" => Ok(Self(FlowControl::None)),
            "bsc" => Err(NO_BSC.into()),
            _ => Err(format!(
                "`{text}` is not a kind of flow control; choose xonxoff, rtscts or none"
            )),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineSettings {
    pub baud: u32,
    pub frame: Frame,
    pub flow: Flow,
}

impl Default for LineSettings {
    fn default() -> Self {
        Self {
            baud: 9600,
            frame: Frame {
                data: DataBits::Eight,
                parity: Parity::None,
                stop: StopBits::One,
            },
            flow: Flow(FlowControl::Software),
        }
    }
}

impl LineSettings {
    /// Why this line would not carry a byte, and the remedy.
    pub fn objection_to(&self, byte: u8) -> Option<(&'static str, &'static str)> {
        if byte > 0x7F && self.frame.has_seven_bits() {
            return Some((
                "a line of 7 bits cannot carry the bytes above 127 in this record",
                "build with --line-bits 7 and --optimize, which send them as hex",
            ));
        }
        if self.flow.0 == FlowControl::Software && matches!(byte, XON | XOFF) {
            return Some((
                "this record holds an XON or XOFF byte, which the line would swallow",
                "write it in hex, or pass --optimize",
            ));
        }
        None
    }
}
