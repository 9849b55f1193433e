//! The two drawings of the page, as SVG.

use super::markup::{escaped, push_line_id};
use crate::analysis::xref::{
    report::Report,
    routines::{Role, Transition},
    table::Usage,
};
use std::collections::{BTreeMap, VecDeque};

/// More than this makes a picture that nobody can read.
const MOST_ROUTINES: usize = 80;
const MOST_PIECES: usize = 300;

/// In pixels.
const LETTER: usize = 7;
const BOX_HEIGHT: usize = 24;
const ROW: usize = 84;
const GAP: usize = 18;
const TABLE_WIDTH: usize = 680;

#[derive(Clone, Copy)]
struct Frame {
    row: usize,
    left: usize,
    width: usize,
}

impl Frame {
    fn middle(self) -> usize {
        self.left + self.width / 2
    }

    fn top(self) -> usize {
        ROW / 2 + self.row * ROW
    }
}

/// The routines row by row, by their distance from a start. Each follows the one that first leads to it.
fn rows(report: &Report) -> Vec<Vec<usize>> {
    let (routines, mut roots) = (&report.flow.0, report.routines());
    roots.sort_by_key(|(_, routine)| routine.role);
    let (mut rows, mut seen, mut count) =
        (Vec::<Vec<usize>>::new(), vec![false; routines.len()], 0);
    for (root, _) in roots {
        let mut waiting = VecDeque::from([(root, 0)]);
        while let Some((nth, row)) = waiting.pop_front()
            && count < MOST_ROUTINES
        {
            if !std::mem::replace(&mut seen[nth], true) {
                rows.resize(rows.len().max(row + 1), Vec::new());
                rows[row].push(nth);
                count += 1;
                waiting.extend(routines[nth].steps.iter().map(|step| (step.0, row + 1)));
            }
        }
    }
    rows
}

/// A curve from one box to another, and the point for its label.
fn curve(from: Frame, to: Frame) -> (String, (usize, usize)) {
    let (x1, x2) = (from.middle(), to.middle());
    let (bottom, reach) = (from.top() + BOX_HEIGHT, ROW / 3);
    if to.row > from.row {
        let y2 = to.top();
        (
            format!(
                "M{x1} {bottom}C{x1} {} {x2} {} {x2} {y2}",
                bottom + reach,
                y2 - reach
            ),
            (x2, y2 - 14),
        )
    } else if to.row == from.row {
        let (x1, x2, y) = (x1 + 12, x2 - if x1 == x2 { 12 } else { 6 }, bottom + reach);
        (
            format!("M{x1} {bottom}C{x1} {y} {x2} {y} {x2} {bottom}"),
            (x1.midpoint(x2), y + 4),
        )
    } else {
        let (x1, x2, y1, y2) = (
            x1 + from.width / 3,
            x2 + to.width / 3,
            from.top(),
            to.top() + BOX_HEIGHT,
        );
        (
            format!(
                "M{x1} {y1}C{x1} {} {x2} {} {x2} {y2}",
                y1 - reach,
                y2 + reach
            ),
            (x2, y2 + 20),
        )
    }
}

pub fn push_flow(out: &mut String, report: &Report) {
    let (routines, rows) = (&report.flow.0, rows(report));
    let width_of = |nth: &usize| (routines[*nth].name.chars().count() * LETTER + 16).max(64);
    let row_width = |row: &Vec<usize>| row.iter().map(|nth| width_of(nth) + GAP).sum::<usize>();
    let width = rows.iter().map(row_width).max().unwrap_or(0) + 4 * GAP;
    let mut placed = BTreeMap::new();
    for (row, members) in rows.iter().enumerate() {
        let (spare, mut left) = ((width - row_width(members)) / (members.len() + 1), GAP / 2);
        for nth in members {
            placed.insert(
                *nth,
                Frame {
                    row,
                    left: left + spare,
                    width: width_of(nth),
                },
            );
            left += spare + width_of(nth) + GAP;
        }
    }
    let all = report.routines().len();
    let cut = format!(
        " It shows the first {} of {all} routines; <code>--symbol</code> draws those around any other.",
        placed.len()
    );
    *out += &format!(
        "<p>Orange is an event, dotted a call, and grey a jump. Point at a routine to see its own arrows.{}</p>\n\
         <figure><svg class=\"flow\" width=\"{width}\" viewBox=\"0 0 {width} {}\" role=\"img\" aria-label=\"Event flow\">\n\
         <marker id=\"tip\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" markerWidth=\"8\" markerHeight=\"8\" markerUnits=\"userSpaceOnUse\" \
         orient=\"auto\"><path d=\"M0 0L8 4L0 8z\"/></marker>\n",
        if placed.len() < all { &cut } else { "" },
        (rows.len() * ROW + ROW / 3).max(1),
    );
    let mut captions = BTreeMap::<(usize, usize), (Vec<usize>, Vec<&str>)>::new();
    for (&nth, &from) in &placed {
        for (to, step) in &routines[nth].steps {
            let Some(&goal) = placed.get(to) else {
                continue;
            };
            let (path, point) = curve(from, goal);
            let class = match step {
                Transition::GoesOn => "jump",
                Transition::Call => "call",
                Transition::Event(event) => {
                    let (ends, events) = captions.entry(point).or_default();
                    ends.extend([nth, *to]);
                    if !events.contains(&&**event) {
                        events.push(event);
                    }
                    "event"
                }
            };
            *out += &format!("<path class=\"{class} r{nth} r{to}\" d=\"{path}\"/>\n");
        }
    }
    for (&nth, at) in &placed {
        let (routine, mut anchor) = (&routines[nth], String::new());
        push_line_id(
            &mut anchor,
            &report.site(report.study.graph.nodes[routine.head].span),
        );
        let class = ["start", "handler", "subroutine", "other"][routine.role as usize];
        let (radius, name) = (
            if routine.role == Role::Subroutine {
                BOX_HEIGHT / 2
            } else {
                3
            },
            escaped(&routine.name),
        );
        *out += &format!(
            "<a href=\"#{anchor}\" class=\"{class}\" data-routine=\"r{nth}\"><rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{BOX_HEIGHT}\" \
             rx=\"{radius}\"/><text x=\"{}\" y=\"{}\">{name}</text></a>\n",
            at.left,
            at.top(),
            at.width,
            at.middle(),
            at.top() + 16,
        );
    }
    for ((x, y), (ends, events)) in captions {
        let classes: String = ends.iter().map(|nth| format!(" r{nth}")).collect();
        let shown = if events.len() > 2 {
            format!("{} and {} more", events[0], events.len() - 1)
        } else {
            events.join(", ")
        };
        let (shown, all) = (escaped(&shown), escaped(&events.join(", ")));
        *out += &format!(
            "<text class=\"caption{classes}\" x=\"{x}\" y=\"{y}\">{shown}<title>{all}</title></text>\n"
        );
    }
    out.push_str("</svg></figure>\n");
}

/// A bar to scale, and below it each piece large enough to read. `first` is the number of the first piece's topic.
pub fn push_table(out: &mut String, report: &Report, first: u32) {
    let size = report
        .stretches
        .iter()
        .map(|piece| piece.bytes.end)
        .max()
        .unwrap_or(1)
        .max(1);
    let mut body = String::new();
    let mut columns = [None; TABLE_WIDTH];
    for piece in report
        .stretches
        .iter()
        .filter(|piece| piece.level == 0 || piece.kind == Usage::Overlap)
    {
        let column = |offset: usize| (offset as u64 * TABLE_WIDTH as u64 / size as u64) as usize;
        let is_weaker = |known: &Option<Usage>| {
            known.is_none_or(|known| known == Usage::Gap || piece.kind == Usage::Overlap)
        };
        let own = columns[column(piece.bytes.start)..=column(piece.bytes.end - 1)].iter_mut();
        own.filter(|known| is_weaker(known))
            .for_each(|known| *known = Some(piece.kind));
    }
    let mut left = 0;
    for run in columns.chunk_by(|a, b| a == b) {
        body.extend(run[0].map(|kind| {
            format!(
                "<rect class=\"{}\" x=\"{left}\" width=\"{}\" height=\"14\"/>\n",
                kind.name(),
                run.len()
            )
        }));
        left += run.len();
    }
    let (mut x, mut y) = (0, 26);
    for (number, piece) in (first..).zip(report.stretches.iter().take(MOST_PIECES)) {
        let place = format!("+{},{}", piece.bytes.start, piece.bytes.len());
        let name =
            piece
                .name
                .as_deref()
                .unwrap_or(if piece.level > 0 && piece.kind == Usage::Used {
                    "part"
                } else {
                    piece.kind.name()
                });
        let width = (name.chars().count().max(place.len()) * LETTER + 10)
            .max(12 * piece.bytes.len().ilog2() as usize);
        if x + width > TABLE_WIDTH {
            (x, y) = (0, y + 40);
        }
        let middle = x + width / 2;
        body += &format!(
            "<a href=\"#e{number}\"><rect class=\"{}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"36\"/>\
             <text x=\"{middle}\" y=\"{}\">{}</text><text x=\"{middle}\" y=\"{}\">{place}</text></a>\n",
            piece.kind.name(),
            y + 15,
            escaped(name),
            y + 30,
        );
        x += width;
    }
    *out += &format!(
        "<figure><svg class=\"table\" width=\"{TABLE_WIDTH}\" viewBox=\"-1 -1 {} {}\" role=\"img\" aria-label=\"Layout of TF\">\n{body}</svg></figure>\n",
        TABLE_WIDTH + 2,
        y + 40,
    );
    if report.stretches.len() > MOST_PIECES {
        out.push_str(&format!(
            "<p>The boxes show the first {MOST_PIECES} pieces.</p>\n"
        ));
    }
}
