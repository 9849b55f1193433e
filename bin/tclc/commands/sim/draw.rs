//! Draws the simulator's window.

use super::{
    keys::HELP,
    player::{Player, Speaker},
};
use ratatui::{
    Frame,
    layout::{Constraint, Layout, Rect},
    style::{Color, Style, Stylize},
    text::{Line, Span},
    widgets::{Block, Paragraph, Wrap},
};
use tclc::{
    base::text::{printable, printable_bytes},
    sim::{Screen, Switch},
    terminal::{Field, error},
};

pub fn draw(frame: &mut Frame, player: &Player) {
    let terminal = &player.server.terminal;
    let screen = terminal.screen(player.station);
    let top_height = (screen.rows() as u16 + 2).max(10);
    let [top, source, middle, bottom] = Layout::vertical([
        Constraint::Length(top_height),
        Constraint::Length(5),
        Constraint::Fill(1),
        Constraint::Length(3),
    ])
    .areas(frame.area());
    let [left, right] = Layout::horizontal([
        Constraint::Length(screen.columns() as u16 + 2),
        Constraint::Fill(1),
    ])
    .areas(top);
    let title = match player.station {
        0 => format!(" INTUS {} ", terminal.target().model.name),
        station => format!(" station {station} "),
    };
    frame.render_widget(
        display(&screen).block(Block::bordered().title(title)),
        Rect {
            height: left.height.min(screen.rows() as u16 + 2),
            ..left
        },
    );
    frame.render_widget(
        Paragraph::new(hardware(player))
            .wrap(Wrap { trim: false })
            .block(Block::bordered().title(" Hardware ")),
        right,
    );
    frame.render_widget(position(player), source);
    let [log_area, watch_area] = Layout::horizontal([
        Constraint::Fill(2),
        Constraint::Fill(u16::from(!player.watches.is_empty())),
    ])
    .areas(middle);
    frame.render_widget(
        Paragraph::new(log(player, log_area)).block(Block::bordered().title(" Host traffic ")),
        log_area,
    );
    frame.render_widget(
        Paragraph::new(watches(player)).block(Block::bordered().title(" Watch ")),
        watch_area,
    );
    let first = match &player.typing {
        Some(line) => {
            frame.set_cursor_position((
                bottom.x + (2 + line.chars().count()).min(bottom.width.into()) as u16,
                bottom.y,
            ));
            Line::from(format!("> {}", printable(line)))
        }
        None => Line::from(player.status.as_str()).yellow(),
    };
    frame.render_widget(
        Paragraph::new(vec![
            first,
            Line::from(HELP[0]).dim(),
            Line::from(HELP[1]).dim(),
        ]),
        bottom,
    );
}

fn display(screen: &Screen) -> Paragraph<'static> {
    let glyph = |glyph: tclc::sim::Glyph| {
        Span::styled(
            glyph.letter.to_string(),
            if glyph.inverse {
                Style::new().reversed()
            } else {
                Style::new()
            },
        )
    };
    Paragraph::new(
        (0..screen.rows())
            .map(|row| screen.picture(row).into_iter().map(glyph).collect())
            .collect::<Vec<Line>>(),
    )
    .bold()
}

fn hardware(player: &Player) -> Vec<Line<'static>> {
    let (terminal, station) = (&player.server.terminal, player.station);
    let switches = |field: Field| {
        let switch = |index| {
            let colour = match (field, index) {
                (Field::Lamp, 2 | 5) => Color::Red,
                (Field::Lamp, 3) => Color::Blue,
                _ => Color::Green,
            };
            let name = if (field, index) == (Field::Lamp, 0) {
                "horn".into()
            } else {
                format!("{}{index}", field.name())
            };
            match terminal.output(field, station, index) {
                Switch::Off => format!("{name}○ ").dim(),
                Switch::On => format!("{name}● ").fg(colour),
                Switch::Blinking => format!("{name}◐ ").fg(colour).slow_blink(),
            }
        };
        field
            .indices(station)
            .filter(|&index| terminal.has_output(field, station, index))
            .map(switch)
            .collect::<Line>()
    };
    let input = |index| {
        Span::from(format!(
            "E{index}={} ",
            u8::from(terminal.input_level(station, index))
        ))
    };
    let host = match &player.address {
        _ if player.server.is_offline() => "offline".red(),
        Some(address) => format!(
            "{address}, {}",
            if terminal.is_connected() {
                "connected"
            } else {
                "waiting"
            }
        )
        .into(),
        None if player.acknowledges => "online, acknowledges".green(),
        None => "online, does not acknowledge".yellow(),
    };
    let breakpoints: Vec<&str> = player
        .breakpoints
        .iter()
        .map(|breakpoint| &*breakpoint.0)
        .collect();
    vec![
        switches(Field::Lamp),
        switches(Field::Output),
        Field::Input
            .indices(station)
            .filter(|&index| terminal.has_input(station, index))
            .map(input)
            .collect(),
        Line::from(vec!["Host: ".into(), host]),
        format!("Bookings waiting: {}", terminal.bookings().count()).into(),
        terminal
            .local_time()
            .strftime("Clock: %Y-%m-%d %H:%M:%S")
            .to_string()
            .into(),
        if breakpoints.is_empty() {
            Line::default()
        } else {
            format!("Break at: {}", printable(&breakpoints.join(" "))).into()
        },
    ]
}

/// The source around the next statement while paused, and otherwise around the last error.
fn position(player: &Player) -> Paragraph<'static> {
    let terminal = &player.server.terminal;
    let next = player
        .program
        .zip(terminal.next_statement())
        .and_then(|(program, index)| program.origin(terminal, index));
    let (state, span, mark) = match (player.paused, player.fault) {
        (true, _) if terminal.next_statement().is_none() => {
            ("Paused, between events", None, Style::new())
        }
        (true, _) => ("Paused before", next, Style::new().reversed()),
        (false, Some(fault)) => (
            "Running; last error at",
            Some(fault),
            Style::new().red().reversed(),
        ),
        (false, None) => ("Running", None, Style::new()),
    };
    let Some((sources, span)) = player
        .program
        .map(|program| &program.built.sources)
        .zip(span)
    else {
        let name = |label| {
            player.program.map_or(format!("#{label}"), |program| {
                program.built.program.label_name(label)
            })
        };
        let passed: Vec<String> = terminal
            .last_labels()
            .into_iter()
            .map(|label| label.map_or("return".into(), name))
            .collect();
        return Paragraph::new(format!("Last labels: {}", printable(&passed.join(" > "))))
            .block(Block::bordered().title(format!(" {state} ")));
    };
    let (file, here) = (sources.file(span.file), sources.location(span).line);
    let line = |number: usize| {
        let whole = file.line_range(number);
        let [from, to] =
            [span.start, span.end].map(|at| (at as usize).clamp(whole.start, whole.end));
        // Enough of a long line is left out for the statement to show.
        let start = if number == here {
            file.text
                .floor_char_boundary(from.saturating_sub(56).max(whole.start))
        } else {
            whole.start
        };
        let text = |range| {
            printable(
                &file
                    .text
                    .get(range)
                    .unwrap_or("")
                    .chars()
                    .take(300)
                    .collect::<String>()
                    .replace('\t', " "),
            )
        };
        Line::from(vec![
            format!("{number:4} ").dim(),
            text(start..from).into(),
            Span::styled(text(from..to), mark),
            text(to..whole.end).into(),
        ])
    };
    let lines: Vec<Line> = (here.saturating_sub(1).max(1)..=here + 1)
        .map(line)
        .collect();
    Paragraph::new(lines)
        .block(Block::bordered().title(format!(" {state} {} ", sources.place(span))))
}

fn log<'a>(player: &'a Player, area: Rect) -> Vec<Line<'a>> {
    let line = |(speaker, text): &'a (Speaker, String)| match speaker {
        Speaker::Host => Line::from(vec!["host> ".cyan(), text.into()]),
        Speaker::Terminal => Line::from(vec!["term> ".green(), text.into()]),
        Speaker::Error => Line::from(text.as_str()).red(),
    };
    player
        .log
        .iter()
        .skip(
            player
                .log
                .len()
                .saturating_sub(area.height.saturating_sub(2).into()),
        )
        .map(line)
        .collect()
}

fn watches(player: &Player) -> Vec<Line<'static>> {
    let line = |watch: &super::player::Watch| {
        let value = player
            .server
            .terminal
            .peek(&watch.place, Some(watch.length.unwrap_or(80).min(80)));
        let value = value.map_or_else(
            |number| error::meaning(number).into(),
            |bytes| format!("'{}'", printable_bytes(&bytes)),
        );
        Line::from(format!("{} {value}", printable(&watch.name)))
    };
    player.watches.iter().map(line).collect()
}
