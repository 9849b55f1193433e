//! What a person, a device or a host does to a terminal.

use super::{Action, STATEMENTS};
use crate::{
    sim::{Key, Reading, Terminal},
    terminal::CR,
};

/// Does something to a terminal. Returns whether the terminal took notice; an error means that it cannot be done.
pub fn act(terminal: &mut Terminal, action: &Action) -> Result<bool, String> {
    let charset = terminal.target().charset.unwrap_or_default();
    if let Action::Press { station, .. }
    | Action::Type { station, .. }
    | Action::Present { station, .. }
    | Action::SetInput { station, .. } = action
        && !terminal.has_station(*station)
    {
        return Err(format!(
            "there is no station {station}; attach it with `station {station}`"
        ));
    }
    match action {
        Action::SetTime(time) => terminal.set_local_time(*time),
        Action::AttachStation(station) => terminal.attach_station(*station),
        Action::Press { station, key } => return Ok(terminal.press(*station, *key)),
        Action::Type { station, text } => {
            let mut noticed = false;
            for byte in text.bytes(charset)? {
                noticed |= terminal.press(*station, Key::Character(byte));
                terminal.run(STATEMENTS);
            }
            return Ok(noticed);
        }
        Action::Present {
            station,
            reading,
            data,
        } => {
            return Ok(terminal.present(
                *station,
                Reading {
                    data: data.bytes(charset)?,
                    ..reading.clone()
                },
            ));
        }
        Action::SetInput {
            station,
            index,
            high,
        } if terminal.has_input(*station, *index) => terminal.set_input(*station, *index, *high),
        Action::SetInput { index, .. } => {
            return Err(format!(
                "the model {} has no input E{index} there",
                terminal.target().model.name
            ));
        }
        Action::Send(text) => terminal.receive(&[text.bytes(charset)?, vec![CR]].concat()),
        Action::Channel(channel, text) => {
            return Ok(terminal.receive_on_channel(*channel, &text.bytes(charset)?) > 0);
        }
        Action::CutPower => terminal.cut_power(),
    }
    Ok(true)
}
