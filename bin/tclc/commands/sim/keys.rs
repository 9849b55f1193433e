//! What each key of the keyboard does in the simulator's window.

use super::player::Player;
use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::io;
use tclc::{sim::Key, tools::scenario::Action};

pub const HELP: [&str; 2] = [
    "F1-F12 keys F0-F11   0-9 Enter Bksp keypad   b badge   t type   i flip input",
    "h send  o offline  a ack  p pause  s step  k break  w watch  : command  q quit",
];

/// The keys that start a command.
const PROMPTS: [(char, &str); 7] = [
    ('b', "badge "),
    ('t', "type "),
    ('i', "flip "),
    ('h', "send "),
    ('k', "break "),
    ('w', "watch "),
    (':', ""),
];

pub fn handle(player: &mut Player, key: KeyEvent) -> io::Result<()> {
    if key.code == KeyCode::Char('c') && key.modifiers == KeyModifiers::CONTROL {
        player.done = true;
        return Ok(());
    }
    if let Some(mut line) = player.typing.take() {
        match key.code {
            KeyCode::Enter => player.command(&line),
            KeyCode::Esc => {}
            code => {
                line.extend(code.as_char());
                if code == KeyCode::Backspace {
                    line.pop();
                }
                player.typing = Some(line);
            }
        }
        return Ok(());
    }
    player.status.clear();
    let mut press = |key| {
        player.status = player
            .act(&Action::Press {
                station: player.station,
                key,
            })
            .err()
            .unwrap_or_default()
    };
    match key.code {
        KeyCode::F(number @ 1..) => press(Key::Function(u32::from(number) - 1)),
        KeyCode::Char(digit @ ('0'..='9' | '.' | ',')) => press(Key::Character(digit as u8)),
        KeyCode::Enter => press(Key::Enter),
        KeyCode::Backspace => press(Key::Clear),
        KeyCode::Char('o') => player.server.set_offline(!player.server.is_offline()),
        KeyCode::Char('a') => player.acknowledges ^= true,
        KeyCode::Char('p' | ' ') => player.paused ^= true,
        KeyCode::Char('s') => player.step()?,
        KeyCode::Char('q') => player.done = true,
        KeyCode::Char(letter) => {
            player.typing = PROMPTS
                .iter()
                .find(|prompt| prompt.0 == letter)
                .map(|prompt| prompt.1.into())
        }
        _ => {}
    }
    Ok(())
}
