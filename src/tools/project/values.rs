//! Values that read the same in `tclc.toml` and on the command line.

use crate::syntax::RESERVED;
use serde::{Deserialize, Deserializer, de::Error};
use std::{str::FromStr, time::Duration};
use toml::Value;

#[derive(Clone, Copy, Debug)]
pub struct Seconds(pub Duration);

impl FromStr for Seconds {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let seconds = text
            .parse::<f64>()
            .ok()
            .filter(|seconds| (0.01..=86_400.0).contains(seconds));
        seconds
            .map(|seconds| Self(Duration::from_secs_f64(seconds)))
            .ok_or_else(|| format!("`{text}` is not a valid time-out; give 0.01 to 86400 seconds"))
    }
}

/// A key or an initial vector. No message shows one.
#[derive(Clone, Copy)]
pub struct Key(pub [u8; 16]);

impl FromStr for Key {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        crate::base::hex::unhex(text.as_bytes())
            .and_then(|bytes| bytes.try_into().ok())
            .map(Self)
            .ok_or("write 32 hex digits".into())
    }
}

pub fn constant_name(name: &str) -> Result<String, String> {
    let is_name = name
        .bytes()
        .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
        && name.starts_with(|first: char| !first.is_ascii_digit());
    if is_name && !RESERVED.contains(&name) {
        return Ok(name.into());
    }
    Err(format!(
        "`{name}` cannot be a name; use a to z, digits and `_`, and no keyword"
    ))
}

/// A string or a number, read as the command line would read it.
pub struct Written<T>(pub T);

impl<'de, T: FromStr<Err = String>> Deserialize<'de> for Written<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = match Value::deserialize(deserializer)? {
            Value::String(text) => text,
            number @ (Value::Integer(_) | Value::Float(_)) => number.to_string(),
            other => {
                return Err(D::Error::custom(format!(
                    "expected a string or a number, but found {}",
                    other.type_str()
                )));
            }
        };
        text.parse().map(Self).map_err(D::Error::custom)
    }
}

pub fn required<'de, T: FromStr<Err = String>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    Written::deserialize(deserializer).map(|written| written.0)
}

pub fn parsed<'de, T: FromStr<Err = String>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    required(deserializer).map(Some)
}

/// The value of a constant, as source text.
pub struct Constant(pub String);

impl<'de> Deserialize<'de> for Constant {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match &Value::deserialize(deserializer)? {
            Value::Integer(number) => Ok(Self(number.to_string())),
            Value::Boolean(flag) => Ok(Self(u8::from(*flag).to_string())),
            Value::String(text) if !text.is_empty() && !text.contains(['\'', '\n']) => {
                Ok(Self(format!("'{text}'")))
            }
            Value::Table(table)
                if let (1, Some(Value::String(hex))) = (table.len(), table.get("hex")) =>
            {
                Ok(Self(format!("\"{hex}\"")))
            }
            _ => Err(D::Error::custom(
                "a constant is a whole number, true or false, a string without `'` or line ends, \
                 or { hex = \"0D0A\" }",
            )),
        }
    }
}
