//! What `flash` and `config set` share: carrying out an order on each terminal, and telling what was done.

use crate::{
    cli::{Changing, Format},
    commands::{
        drain::open_log,
        remote::{Done, Outcomes, Remote},
    },
    ui::console::{self, Stop},
};
use serde_json::json;
use tclc::{
    base::text::{plural, printable},
    host::{
        configure::{Difference, Effect, Leave},
        drain::Drain,
        flash::{Order, Report, flash},
    },
    terminal::{
        Target,
        setup::{Setup, Values},
    },
};

/// A report, and how many bookings were drained.
pub type Changed = (Report, Option<usize>);

pub fn values(setup: &Setup) -> Result<Values, Stop> {
    setup
        .values(|name| std::env::var(name).ok())
        .map_err(Stop::Usage)
}

fn now() -> [jiff::civil::DateTime; 2] {
    [
        crate::commands::loaded::local_time(),
        tclc::base::time::utc(),
    ]
}

pub fn carry_out(
    order: Order,
    flags: &Changing,
    remote: &Remote,
    target: &Target,
) -> Result<Outcomes<Changed>, Stop> {
    let log = flags
        .drain
        .as_deref()
        .filter(|_| !flags.dry_run)
        .map(open_log)
        .transpose()?;
    // A dry run promises what a drain would allow.
    let lose_bookings = flags.force || (flags.dry_run && flags.drain.is_some());
    let order = Order {
        leave: Leave {
            lose_bookings,
            change_link: flags.change_link,
            ..order.leave
        },
        clock: if flags.set_clock { Some(&now) } else { None },
        dry_run: flags.dry_run,
        ..order
    };
    Ok(remote.each(target, |session, name| {
        let mut drain = log.as_ref().map(|log| Drain::new(log, name));
        flash(session, order, name, drain.as_mut())
            .map(|report| (report, drain.map(|drain| drain.kept)))
    }))
}

pub fn difference(Difference { name, from, to }: &Difference) -> String {
    match from.as_ref().zip(to.as_ref()) {
        Some((from, to)) => format!("{name}: {from} -> {to}"),
        None => format!("{name}: (not shown)"),
    }
}

pub fn differences_json(all: &[Difference]) -> serde_json::Value {
    all.iter()
        .map(|it| json!({ "setting": it.name, "from": it.from, "to": it.to }))
        .collect()
}

fn restart(effect: Effect) -> Option<&'static str> {
    match effect {
        Effect::Nothing | Effect::AtOnce => None,
        Effect::WarmStart => Some("warm"),
        Effect::ColdStart => Some("cold"),
    }
}

/// `load` has the steps of a dry run that concern the program, and the words for when they are done.
pub fn finish(
    outcomes: &Outcomes<Changed>,
    flags: &Changing,
    format: Format,
    load: Option<(Vec<String>, String)>,
) -> Result<(), Stop> {
    let plan = |(report, _): &Changed| {
        let waiting = report.waiting.unwrap_or_default();
        let mut steps = vec![match &flags.drain {
            Some(log) => format!("drain {waiting} bytes of bookings into {}", log.display()),
            None if report.effect == Effect::ColdStart && waiting > 0 => {
                format!("LOSE {waiting} bytes of bookings")
            }
            None => format!("leave {waiting} bytes of bookings where they are"),
        }];
        steps.extend(
            report
                .differences
                .iter()
                .map(|it| format!("set {}", difference(it))),
        );
        steps.extend(restart(report.effect).map(|kind| format!("restart it: a {kind} start")));
        steps.extend(flags.set_clock.then(|| "set its clock".into()));
        steps.extend(load.iter().flat_map(|load| load.0.clone()));
        steps
    };
    if flags.dry_run && format != Format::Json {
        for (name, changed) in outcomes.successes() {
            let steps: String = plan(changed)
                .iter()
                .map(|step| format!("  {}\n", printable(step)))
                .collect();
            console::print(&format!("{}: this would\n{steps}", printable(name)))?;
        }
        return outcomes.status(false);
    }
    outcomes.finish(format, |changed @ (report, drained)| {
        let mut words =
            Vec::from_iter(drained.map(|count| format!("drained {}", plural(count, "booking"))));
        let names: Vec<_> = report
            .differences
            .iter()
            .map(|difference| difference.name)
            .collect();
        words.extend((!names.is_empty()).then(|| format!("set {}", names.join(", "))));
        words.extend(restart(report.effect).map(|kind| format!("made a {kind} start")));
        words.extend(flags.set_clock.then(|| "set its clock".into()));
        words.push(match &load {
            Some(load) => load.1.clone(),
            None if report.effect == Effect::ColdStart => "its program is gone, so flash it".into(),
            None => "its set-up is as wanted".into(),
        });
        words.extend(
            report
                .fingerprint
                .iter()
                .map(|fingerprint| format!("verified, with fingerprint {fingerprint}")),
        );
        let fields = json!({
            "drained": drained,
            "settings": differences_json(&report.differences),
            "restart": restart(report.effect),
            "fingerprint": report.fingerprint,
            "plan": flags.dry_run.then(|| plan(changed)),
        });
        Done {
            words: words.join("; "),
            fields,
        }
    })
}
