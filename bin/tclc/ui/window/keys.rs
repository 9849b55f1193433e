//! What each key of the keyboard does in the simulator's window.

use super::state::Window;
use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::io;

pub const HELP: [&str; 2] = [
    "F1-F12 keys  0-9 Enter keypad  b badge  t type  i input  h send  w watch  : more",
    "o offline  a ack  p pause  s step  k break  ↑↓ Tab source  l line break  q quit",
];
const PAGE: isize = 10;

/// The start of the command that a key begins.
fn prompt(letter: char) -> Option<&'static str> {
    Some(match letter {
        'b' => "badge ",
        't' => "type ",
        'i' => "flip ",
        'h' => "send ",
        'k' => "break ",
        'w' => "watch ",
        ':' => "",
        _ => return None,
    })
}

pub fn handle(window: &mut Window, key: KeyEvent) -> io::Result<()> {
    if key.code == KeyCode::Char('c') && key.modifiers == KeyModifiers::CONTROL {
        window.is_done = true;
        return Ok(());
    }
    if let Some(line) = window.typing.take() {
        return edit(window, line, key.code);
    }
    window.status.clear();
    let player = window.stage.player_mut();
    match key.code {
        KeyCode::F(number @ 1..) => window.play_here(&format!("press F{}", number - 1))?,
        KeyCode::Char(digit @ ('0'..='9' | '.' | ',')) => {
            window.play_here(&format!("type '{digit}'"))?
        }
        KeyCode::Enter => window.play_here("press ENTER")?,
        KeyCode::Backspace => window.play_here("press CLEAR")?,
        KeyCode::Up => window.move_cursor(-1),
        KeyCode::Down => window.move_cursor(1),
        KeyCode::PageUp => window.move_cursor(-PAGE),
        KeyCode::PageDown => window.move_cursor(PAGE),
        KeyCode::Tab => window.show_next_file(),
        KeyCode::Char('l') => window.break_at_cursor(),
        KeyCode::Char('o') => player.server.set_offline(!player.server.is_offline()),
        KeyCode::Char('a') => player.acknowledges = !player.acknowledges,
        KeyCode::Char('p' | ' ') => player.server.set_paused(!player.server.is_paused()),
        KeyCode::Char('s') => player.server.step(),
        KeyCode::Char('q') => window.is_done = true,
        KeyCode::Char(letter) => window.typing = prompt(letter).map(String::from),
        _ => {}
    }
    Ok(())
}

fn edit(window: &mut Window, mut line: String, key: KeyCode) -> io::Result<()> {
    match key {
        KeyCode::Enter => return window.command(&line),
        KeyCode::Esc => return Ok(()),
        KeyCode::Backspace => drop(line.pop()),
        KeyCode::Char(letter) => line.push(letter),
        _ => {}
    }
    window.typing = Some(line);
    Ok(())
}
