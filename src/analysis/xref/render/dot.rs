//! The flow between routines, for Graphviz.

use crate::{
    analysis::xref::{
        report::Report,
        routines::{Role, Transition},
    },
    base::text::printable,
};

/// Graphviz also reads entities in a quoted label.
fn quoted(text: &str) -> String {
    let text = printable(text).replace('\\', "\\\\").replace('"', "\\\"");
    format!(
        "\"{}\"",
        text.replace('&', "&amp;")
            .replace('<', "&lt;")
            .replace('>', "&gt;")
    )
}

pub fn render(report: &Report) -> String {
    let mut out = format!(
        "digraph flow {{\n  label={};\n  rankdir=LR;\n  node [shape=box];\n",
        quoted(&report.title)
    );
    for (nth, routine) in report.routines() {
        let style = match routine.role {
            Role::Start => ", style=bold",
            Role::Handler => ", style=rounded",
            Role::Subroutine => ", shape=ellipse",
            Role::Other => "",
        };
        let description = report
            .study
            .index
            .description(report.study.graph.nodes[routine.head].span);
        let tooltip = if description.is_empty() {
            description
        } else {
            format!(", tooltip={}", quoted(&description))
        };
        out += &format!(
            "  r{nth} [label={}{style}{tooltip}];\n",
            quoted(&routine.name)
        );
        for (to, step) in &routine.steps {
            let style = match step {
                Transition::GoesOn => String::new(),
                Transition::Call => " [style=dotted]".into(),
                Transition::Event(event) => format!(" [style=dashed, label={}]", quoted(event)),
            };
            out += &format!("  r{nth} -> r{to}{style};\n");
        }
    }
    out + "}\n"
}
