//! How the values of settings are written for people.

use crate::base::hex::{hex, unhex};
use crate::terminal::{decimal, time_control};
use base64::{Engine, engine::general_purpose::STANDARD};
use std::net::{Ipv4Addr, Ipv6Addr};

#[derive(Clone, Debug)]
pub enum Kind {
    Choice(Vec<(&'static str, u8)>),
    /// `base + step * n`, with the low byte of `n` first.
    Number {
        base: u32,
        step: u32,
        least: u32,
        most: u32,
        unit: &'static str,
    },
    Digits,
    /// Filled with blanks.
    Text,
    Hex,
    /// With the last number first.
    Ipv4,
    Netmask,
    Ipv6,
    /// 32 bytes in Base64.
    Base64Key,
    /// The terminal counts minutes to the west.
    UtcOffset,
    /// When summer time starts or ends.
    Switch,
}

/// In minutes, to either side (4.32).
const LARGEST_OFFSET: u32 = 720;
const NO_SWITCH: &[u8] = b"00000000000";

impl Kind {
    /// What to write, as in "write ...".
    pub fn forms(&self, length: usize) -> String {
        match self {
            Self::Choice(choices) => {
                format!(
                    "one of {}",
                    choices
                        .iter()
                        .map(|choice| choice.0)
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            }
            Self::Number {
                step: 1,
                least,
                most,
                ..
            } => format!("{least} to {most}"),
            Self::Number {
                step,
                least,
                most,
                unit,
                ..
            } => {
                format!("{least}{unit} to {most}{unit}, in steps of {step}{unit}")
            }
            Self::Digits => format!("up to {length} digits"),
            Self::Text => format!("up to {length} ASCII characters"),
            Self::Hex => format!("{} hex digits", 2 * length),
            Self::Ipv4 => "an address such as 192.0.2.10".into(),
            Self::Netmask => "a mask such as 255.255.255.0".into(),
            Self::Base64Key => "a key of 32 bytes in Base64, which is 44 characters".into(),
            Self::Ipv6 => "an address such as 2001:db8::10".into(),
            Self::UtcOffset => {
                "how far winter time is ahead of UTC, from -12:00 to +12:00, such as +01:00".into()
            }
            Self::Switch => {
                "a rule such as M3.5.0/2, a date and an hour such as 2027-03-28 02, or none".into()
            }
        }
    }

    pub fn parse(&self, text: &str, length: usize) -> Option<Vec<u8>> {
        let lower = text.trim().to_ascii_lowercase();
        let bytes = match self {
            Self::Choice(choices) => {
                let name = match &*lower {
                    "true" => "on",
                    "false" => "off",
                    name => name,
                };
                vec![
                    choices
                        .iter()
                        .find(|choice| choice.0.eq_ignore_ascii_case(name))?
                        .1,
                ]
            }
            Self::Number {
                base,
                step,
                least,
                most,
                unit,
            } => {
                let value = match *unit {
                    "k" => lower.parse::<crate::terminal::Kilobytes>().ok()?.0,
                    _ => lower
                        .strip_suffix(unit)
                        .unwrap_or(&lower)
                        .trim_end()
                        .parse()
                        .ok()?,
                };
                let is_possible = (*least..=*most).contains(&value) && (value - base) % step == 0;
                if !is_possible {
                    return None;
                }
                ((value - base) / step).to_le_bytes()[..length].to_vec()
            }
            Self::Digits
                if !lower.is_empty() && lower.bytes().all(|byte| byte.is_ascii_digit()) =>
            {
                format!("{lower:0>length$}").into()
            }
            Self::Text | Self::Base64Key
                if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) =>
            {
                format!("{text:length$}").into()
            }
            Self::Digits | Self::Text | Self::Base64Key => return None,
            Self::Hex => unhex(lower.replace([' ', ':'], "").as_bytes())?,
            Self::Ipv4 | Self::Netmask => lower
                .parse::<Ipv4Addr>()
                .ok()?
                .to_bits()
                .to_le_bytes()
                .into(),
            Self::Ipv6 => lower.parse::<Ipv6Addr>().ok()?.octets().into(),
            Self::UtcOffset => parse_offset(&lower)?,
            Self::Switch if lower == "none" => NO_SWITCH.into(),
            Self::Switch => {
                let cells = match lower.split_once(' ') {
                    Some((date, hour)) => {
                        let date: jiff::civil::Date = date.parse().ok()?;
                        format!("{}{hour:0>2}", date.strftime("%m%d%w%Y"))
                    }
                    None => format!("{:length$}", lower.to_ascii_uppercase()),
                };
                time_control::parse_switch(cells.as_bytes(), time_control::A_LEAP_YEAR)?;
                cells.into()
            }
        };
        if bytes.len() == length {
            Some(bytes)
        } else {
            None
        }
    }

    /// Whether a value that [`Kind::parse`] has made of `text` has the range and the form that the manual gives.
    pub fn is_documented(&self, text: &str, bytes: &[u8]) -> bool {
        match self {
            Self::UtcOffset => {
                let has_whole_minutes = text
                    .trim()
                    .split_once(':')
                    .is_some_and(|(_, minutes)| minutes.len() == 2);
                has_whole_minutes && decimal(&bytes[1..]) <= Some(LARGEST_OFFSET)
            }
            Self::Switch if bytes.starts_with(b"M") => {
                let separators: Vec<u8> = bytes
                    .trim_ascii_end()
                    .iter()
                    .copied()
                    .filter(|byte| !byte.is_ascii_digit())
                    .collect();
                separators == b"M../"
            }
            Self::Switch => bytes.iter().all(u8::is_ascii_digit),
            Self::Netmask => {
                let mask = bytes
                    .iter()
                    .rfold(0, |mask, &byte| mask << 8 | u32::from(byte));
                mask.leading_ones() == mask.count_ones()
            }
            Self::Base64Key => STANDARD.decode(bytes).is_ok_and(|key| key.len() == 32),
            _ => true,
        }
    }

    /// The value in words. It may not give back the same bytes, if those are not a documented value.
    pub fn show(&self, bytes: &[u8]) -> Option<String> {
        let text = || {
            std::str::from_utf8(bytes)
                .ok()
                .filter(|text| text.is_ascii())
        };
        Some(match self {
            Self::Choice(choices) => choices.iter().find(|choice| bytes == [choice.1])?.0.into(),
            Self::Number {
                base, step, unit, ..
            } => {
                let steps = bytes
                    .iter()
                    .rfold(0, |value, &byte| value << 8 | u32::from(byte));
                format!("{}{unit}", base + step * steps)
            }
            Self::Digits => text()?.into(),
            Self::Text | Self::Base64Key => text()?.trim_end_matches(' ').into(),
            Self::Hex => hex(bytes),
            Self::Ipv4 | Self::Netmask => {
                Ipv4Addr::from_bits(u32::from_le_bytes(bytes.try_into().ok()?)).to_string()
            }
            Self::Ipv6 => Ipv6Addr::from(<[u8; 16]>::try_from(bytes).ok()?).to_string(),
            Self::UtcOffset => {
                let total = decimal(bytes.get(1..)?)?;
                format!(
                    "{}{:02}:{:02}",
                    if bytes[0] == b'-' || total == 0 {
                        '+'
                    } else {
                        '-'
                    },
                    total / 60,
                    total % 60
                )
            }
            Self::Switch if bytes == NO_SWITCH => "none".into(),
            Self::Switch if bytes.starts_with(b"M") => text()?.trim_end().into(),
            Self::Switch => time_control::parse_switch(bytes, 2000)?
                .strftime("%Y-%m-%d %H")
                .to_string(),
        })
    }
}

/// `+01:00` as the terminal has it: `-0060`.
fn parse_offset(text: &str) -> Option<Vec<u8>> {
    let (sign, rest) = text.split_at_checked(1)?;
    let (hours, minutes) = rest.split_once(':')?;
    let (hours, minutes) = (decimal(hours.as_bytes())?, decimal(minutes.as_bytes())?);
    if !matches!(sign, "+" | "-") || hours >= 24 || minutes >= 60 {
        return None;
    }
    let total = 60 * hours + minutes;
    let is_east = sign == "+" && total > 0;
    Some(format!("{}{total:04}", if is_east { '-' } else { '+' }).into())
}
