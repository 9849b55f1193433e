//! Draws the simulator's window.

use super::{
    keys::HELP,
    source,
    state::{Breakpoint, Window},
};
use ratatui::{
    Frame,
    layout::{
        Constraint::{Fill, Length},
        Layout, Rect,
    },
    style::{Color, Stylize},
    text::{Line, Span},
    widgets::{Block, Paragraph, Wrap},
};
use tclc::{
    base::text::{printable, printable_bytes},
    sim::{Glyph, Screen, Switch, Terminal},
    terminal::{Field, error},
    tools::play::Speaker,
};

const HARDWARE_ROWS: u16 = 10;
/// From this width on, the source stands beside the traffic and not above it.
const WIDE: u16 = 140;
const WATCHED_BYTES: usize = 80;

pub fn draw(frame: &mut Frame, window: &Window) {
    let screen = window.terminal().screen(window.station);
    let (width, height) = (screen.columns() as u16 + 2, screen.rows() as u16 + 2);
    let [top, middle, bottom] =
        Layout::vertical([Length(height.max(HARDWARE_ROWS)), Fill(1), Length(3)])
            .areas(frame.area());
    let [left, hardware_area] = Layout::horizontal([Length(width), Fill(1)]).areas(top);
    let [display_area] = Layout::vertical([Length(height)]).areas(left);
    let source_share = if window.cursor.is_some() {
        Fill(4)
    } else {
        Length(3)
    };
    let [source_area, rest] = if middle.width >= WIDE && window.cursor.is_some() {
        Layout::horizontal([source_share, Fill(3)]).areas(middle)
    } else {
        Layout::vertical([source_share, Fill(3)]).areas(middle)
    };
    let watch_share = if window.watches.is_empty() {
        Length(0)
    } else {
        Fill(1)
    };
    let [log_area, watch_area] = Layout::horizontal([Fill(2), watch_share]).areas(rest);

    frame.render_widget(boxed(display(&screen), &title(window)), display_area);
    frame.render_widget(
        boxed(hardware(window), "Hardware").wrap(Wrap { trim: false }),
        hardware_area,
    );
    frame.render_widget(source::pane(window, source_area), source_area);
    frame.render_widget(boxed(log(window, log_area), "Host traffic"), log_area);
    frame.render_widget(boxed(watches(window), "Watch"), watch_area);
    let first = match &window.typing {
        Some(line) => {
            let column = (2 + line.chars().count()).min(bottom.width.into()) as u16;
            frame.set_cursor_position((bottom.x + column, bottom.y));
            Line::from(format!("> {}", printable(line)))
        }
        None => Line::from(window.status.as_str()).yellow(),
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

fn boxed<'a>(lines: Vec<Line<'a>>, title: &str) -> Paragraph<'a> {
    Paragraph::new(lines).block(Block::bordered().title(format!(" {title} ")))
}

fn title(window: &Window) -> String {
    let device = match window.station {
        0 => format!("INTUS {}", window.terminal().target().model.name),
        station => format!("station {station}"),
    };
    match window.stage.players().len() {
        1 => device,
        count => format!(
            "{device}, terminal {} of {count}",
            window.stage.chosen() + 1
        ),
    }
}

fn display(screen: &Screen) -> Vec<Line<'static>> {
    let span = |glyph: Glyph| {
        let span = glyph.letter.to_string().bold();
        if glyph.inverse { span.reversed() } else { span }
    };
    (0..screen.rows())
        .map(|row| screen.console_row(row).into_iter().map(span).collect())
        .collect()
}

fn hardware(window: &Window) -> Vec<Line<'static>> {
    let (terminal, station) = (window.terminal(), window.station);
    let mut inputs = Line::default();
    for index in Field::Input.indices(station) {
        if terminal.has_input(station, index) {
            inputs.push_span(format!(
                "E{index}={} ",
                u8::from(terminal.input_level(station, index))
            ));
        }
    }
    vec![
        outputs(terminal, Field::Lamp, station),
        outputs(terminal, Field::Output, station),
        inputs,
        Line::from(vec!["Host: ".into(), host(window)]),
        format!("Bookings waiting: {}", terminal.bookings().count()).into(),
        terminal
            .local_time()
            .strftime("Clock: %Y-%m-%d %H:%M:%S")
            .to_string()
            .into(),
        breakpoints(window),
    ]
}

fn outputs(terminal: &Terminal, field: Field, station: u32) -> Line<'static> {
    let mut line = Line::default();
    for index in field.indices(station) {
        if !terminal.has_output(field, station, index) {
            continue;
        }
        let colour = match (field, index) {
            (Field::Lamp, 2 | 5) => Color::Red,
            (Field::Lamp, 3) => Color::Blue,
            _ => Color::Green,
        };
        let name = match (field, index) {
            (Field::Lamp, 0) => "horn".into(),
            _ => format!("{}{index}", field.name()),
        };
        line.push_span(match terminal.output(field, station, index) {
            Switch::Off => format!("{name}○ ").dim(),
            Switch::On => format!("{name}● ").fg(colour),
            Switch::Blinking => format!("{name}◐ ").fg(colour).slow_blink(),
        });
    }
    line
}

fn host(window: &Window) -> Span<'static> {
    let player = window.stage.player();
    match player.server.port() {
        _ if player.server.is_offline() => "offline".red(),
        Some(port) if window.terminal().is_connected() => {
            printable(&format!("connected; {port}")).green()
        }
        Some(port) => printable(&port.to_string()).into(),
        None if player.acknowledges => "online, acknowledges".green(),
        None => "online, does not acknowledge".yellow(),
    }
}

fn breakpoints(window: &Window) -> Line<'static> {
    if window.breakpoints.is_empty() {
        return Line::default();
    }
    let subject = window.subject();
    let name = |breakpoint: &Breakpoint| match *breakpoint {
        Breakpoint::Label(label) => subject.program.label_name(label),
        Breakpoint::Line(line) => {
            format!("{}:{}", subject.sources.file(line.file).name, line.number)
        }
    };
    let names: Vec<String> = window.breakpoints.iter().map(name).collect();
    printable(&format!("Break at: {}", names.join(" "))).into()
}

fn log<'a>(window: &'a Window, area: Rect) -> Vec<Line<'a>> {
    let line = |(speaker, text): &'a (Option<Speaker>, String)| match speaker {
        Some(host @ Speaker::Host) => Line::from(vec![host.prompt().cyan(), text.into()]),
        Some(terminal) => Line::from(vec![terminal.prompt().green(), text.into()]),
        None => Line::from(text.as_str()).red(),
    };
    let rows = usize::from(area.height.saturating_sub(2));
    window
        .log
        .iter()
        .skip(window.log.len().saturating_sub(rows))
        .map(line)
        .collect()
}

fn watches(window: &Window) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for watch in &window.watches {
        let length = watch.length.unwrap_or(WATCHED_BYTES).min(WATCHED_BYTES);
        let value = match window.terminal().peek(&watch.place, Some(length)) {
            Ok(bytes) => format!("'{}'", printable_bytes(&bytes)),
            Err(number) => error::meaning(number).into(),
        };
        lines.push(format!("{} {value}", printable(&watch.name)).into());
    }
    lines
}
