//! The project file for lifted source.

use crate::terminal::Target;

/// It states what the target has other than the defaults.
pub fn manifest(source: &str, target: &Target) -> String {
    let usual = Target::default();
    let mut keys = Vec::new();
    if target.model != usual.model {
        keys.push(format!("model = \"{}\"", target.model.name));
    }
    if target.version != usual.version {
        keys.push(format!("version = \"{}\"", target.version));
    }
    if let Some(charset) = target.charset {
        keys.push(format!("charset = \"{}\"", charset.name()));
    }
    for (key, size, default) in [
        ("memory", target.memory, usual.memory),
        ("tf", target.table, usual.table),
        ("bookings", target.bookings, usual.bookings),
    ] {
        if size != default {
            keys.push(format!("{key} = \"{size}k\""));
        }
    }
    if target.labels != usual.labels {
        keys.push(format!("labels = {}", target.labels));
    }
    if target.seven_bit_line {
        keys.push("line_bits = 7".into());
    }
    let mut text = format!("sources = [\"{source}\"]\n");
    if !keys.is_empty() {
        text += &format!("\n[target]\n{}\n", keys.join("\n"));
    }
    text
}
