//! Draws the source in the simulator's window.

use super::state::{Breakpoint, Window};
use ratatui::{
    layout::Rect,
    style::{Style, Stylize},
    text::{Line, Span},
    widgets::{Block, Paragraph},
};
use tclc::{base::text::printable, tools::loaded::SourceLine};

/// The columns of the frame, the marks and the line number.
const MARGIN: usize = 9;
/// How much of a marked statement is kept in view, however long its line is.
const KEPT_COLUMNS: usize = 20;

pub fn pane(window: &Window, area: Rect) -> Paragraph<'static> {
    let is_paused = window.stage.player().server.is_paused();
    let state = match (is_paused, window.terminal().next_statement()) {
        (false, _) => "Running",
        (true, None) => "Paused between events",
        (true, Some(_)) => "Paused",
    };
    let labels = printable(&format!(
        " Last labels: {} ",
        window.last_labels().join(" > ")
    ));
    let frame = Block::bordered().title_bottom(labels);
    let Some(cursor) = window.cursor else {
        return Paragraph::new("There is no source.".dim())
            .block(frame.title(format!(" {state} ")));
    };
    let file = window.subject().sources.file(cursor.file);
    let rows = usize::from(area.height.saturating_sub(2));
    let first = cursor.number.saturating_sub(rows / 2).max(1);
    let numbers = (first..=file.lines().count()).take(rows);
    let lines: Vec<Line> = numbers
        .map(|number| line(window, SourceLine { number, ..cursor }, area))
        .collect();
    let title = format!(" {state}: {}:{} ", printable(&file.name), cursor.number);
    Paragraph::new(lines).block(frame.title(title))
}

fn line(window: &Window, line: SourceLine, area: Rect) -> Line<'static> {
    let file = window.subject().sources.file(line.file);
    let whole = file.line_range(line.number);
    let columns = usize::from(area.width).saturating_sub(MARGIN);
    let (span, style) = match window.next {
        Some(next) => (Some(next), Style::new().reversed()),
        None => (window.last_error, Style::new().red().reversed()),
    };
    let marked = match span {
        Some(span) if span.file == line.file && whole.contains(&span.range().start) => {
            span.range().start..span.range().end.min(whole.end)
        }
        _ => whole.start..whole.start,
    };
    let hidden =
        (marked.start - whole.start + KEPT_COLUMNS).saturating_sub(columns.max(KEPT_COLUMNS));
    let start = file.text.floor_char_boundary(whole.start + hidden);
    let text = |range| {
        let letters = file.text.get(range).unwrap_or("").chars().take(columns);
        printable(&letters.collect::<String>().replace('\t', " "))
    };
    let has_breakpoint = window.breakpoints.contains(&Breakpoint::Line(line));
    let is_cursor = window.cursor == Some(line);
    Line::from(vec![
        if has_breakpoint { "●" } else { " " }.red(),
        if is_cursor { ">" } else { " " }.bold(),
        format!("{:4} ", line.number).dim(),
        text(start..marked.start).into(),
        Span::styled(text(marked.clone()), style),
        text(marked.end..whole.end).into(),
    ])
}
