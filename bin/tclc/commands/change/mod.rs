//! What `flash`, `rollback` and `config set` share: carrying out an order on each terminal, and telling what was done.

mod data_words;

use crate::{
    cli::{Changing, Format},
    commands::{
        drain::open_log,
        remote::{Outcomes, Remote, Summary},
    },
    ui::console::{self, Stop},
};
use serde_json::json;
use tclc::{
    base::text::{latin1, plural, printable, printable_bytes},
    host::{
        Clock, Failure, Session,
        configure::{Difference, Effect, Permissions, unique_setting},
        data::upgrade::Keeping,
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

pub fn carry_out(
    order: Order,
    flags: &Changing,
    remote: &Remote,
    target: &Target,
) -> Result<Outcomes<Changed>, Stop> {
    carry_out_with(order, flags, remote, target, flash)
}

/// The same with another job in the place of [`flash`].
pub fn carry_out_with(
    order: Order,
    flags: &Changing,
    remote: &Remote,
    target: &Target,
    job: impl Fn(&mut Session, Order, &str, Option<&mut Drain>) -> Result<Report, Failure> + Sync,
) -> Result<Outcomes<Changed>, Stop> {
    if let Some(name) = order.setup.and_then(unique_setting)
        && !remote.is_single()
    {
        return Err(Stop::Usage(format!(
            "`{name}` would give several terminals one address; take it out, or name one terminal"
        )));
    }
    let mut log = None;
    if let (Some(path), false) = (&flags.drain, flags.dry_run) {
        log = Some(open_log(path)?);
    }
    // A dry run promises what a drain would allow.
    let lose_bookings = flags.force || (flags.dry_run && flags.drain.is_some());
    let order = Order {
        permissions: Permissions {
            lose_bookings,
            change_link: flags.change_link,
            ..order.permissions
        },
        clock: if flags.set_clock {
            Some(Clock::of_this_machine(order.setup))
        } else {
            None
        },
        keeping: Keeping {
            may_lose_data: flags.force,
            ..order.keeping
        },
        dry_run: flags.dry_run,
        ..order
    };
    Ok(remote.each(target, |session, name| {
        let mut drain = log.as_ref().map(|log| Drain::new(log, name));
        job(session, order, name, drain.as_mut())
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

/// The key `restart` in JSON.
fn restart(effect: Effect) -> Option<&'static str> {
    match effect {
        Effect::Nothing | Effect::AtOnce => None,
        Effect::WarmStart => Some("warm"),
        Effect::StartByLabelZero | Effect::StartByLayout => Some("unknown"),
        Effect::ColdStart => Some("cold"),
    }
}

/// What a dry run says of the restart.
fn foreseen_restart(effect: Effect) -> Option<&'static str> {
    match effect {
        Effect::Nothing | Effect::AtOnce => None,
        Effect::WarmStart => Some("a warm start"),
        Effect::StartByLabelZero => {
            Some("a warm start if its program has a label 0, and a cold start if not")
        }
        Effect::StartByLayout => {
            Some("a cold start if its memory layout was changed and is not yet in effect")
        }
        Effect::ColdStart => Some("a cold start"),
    }
}

/// What is said of the program: the steps of a dry run, and the words for when they are done.
pub struct LoadWords {
    /// It comes before the data is written back, and the other steps after that.
    pub reset: Option<String>,
    pub steps: Vec<String>,
    pub done: String,
}

fn planned_steps(report: &Report, flags: &Changing, load: Option<&LoadWords>) -> Vec<String> {
    let waiting = report.waiting.unwrap_or_default();
    let may_lose = waiting > 0 && flags.force && report.effect > Effect::WarmStart;
    let mut steps = vec![match &flags.drain {
        Some(log) => format!("drain {waiting} bytes of bookings into {}", log.display()),
        None if waiting == 0 => "find no booking waiting".into(),
        None if may_lose && report.effect == Effect::ColdStart => {
            format!("LOSE {waiting} bytes of bookings")
        }
        None if may_lose => format!("LOSE {waiting} bytes of bookings, if the start is cold"),
        None => format!("leave {waiting} bytes of bookings where they are"),
    }];
    steps.extend(
        report
            .differences
            .iter()
            .map(|it| format!("set {}", difference(it))),
    );
    if let Some(kind) = foreseen_restart(report.effect) {
        steps.push(format!("restart it: {kind}"));
    }
    if flags.set_clock {
        steps.push("set its clock".into());
    }
    if let Some(load) = load {
        let data_steps = data_words::planned(&report.data);
        if report.data.is_unchanged {
            steps.extend(data_steps);
            steps.push("leave it alone, as it holds this build and set-up".into());
        } else {
            steps.extend(load.reset.clone());
            steps.extend(data_steps);
            steps.extend(load.steps.clone());
        }
    }
    steps
}

fn done_steps(
    (report, drained): &Changed,
    flags: &Changing,
    load: Option<&LoadWords>,
) -> Vec<String> {
    let mut words = Vec::new();
    if let Some(count) = *drained {
        words.push(format!("drained {}", plural(count, "booking")));
    }
    if !report.differences.is_empty() {
        let names: Vec<_> = report
            .differences
            .iter()
            .map(|difference| difference.name)
            .collect();
        words.push(format!("set {}", names.join(", ")));
    }
    if let Some(kind) = restart(report.effect) {
        words.push(format!("made a {kind} start"));
    }
    if flags.set_clock {
        words.push("set its clock".into());
    }
    words.push(match load {
        Some(_) if report.data.is_unchanged => {
            "unchanged, as it holds this build and set-up".into()
        }
        Some(load) => load.done.clone(),
        None if report.effect == Effect::ColdStart => "its program is gone, so flash it".into(),
        None => "its set-up is as wanted".into(),
    });
    words.extend(data_words::done(&report.data));
    if let Some(fingerprint) = &report.fingerprint {
        words.push(format!("verified, with fingerprint {fingerprint}"));
    }
    words
}

pub fn finish(
    outcomes: &Outcomes<Changed>,
    flags: &Changing,
    format: Format,
    load: Option<&LoadWords>,
) -> Result<(), Stop> {
    if format != Format::Json {
        for (name, (report, _)) in outcomes.successes() {
            for answer in &report.answers {
                console::note(format!("{name} answered: {}", printable_bytes(answer)));
            }
            if flags.dry_run {
                let steps = planned_steps(report, flags, load);
                let lines: String = steps
                    .iter()
                    .map(|step| format!("  {}\n", printable(step)))
                    .collect();
                console::print(&format!("{}: this would\n{lines}", printable(name)))?;
            }
        }
        if flags.dry_run {
            return outcomes.status(false);
        }
    }
    outcomes.finish(format, |changed @ (report, drained)| {
        let mut fields = json!({
            "drained": drained,
            "settings": differences_json(&report.differences),
            "restart": restart(report.effect),
            "fingerprint": report.fingerprint,
            "answers": report.answers.iter().map(|it| latin1(it)).collect::<Vec<_>>(),
            "plan": if flags.dry_run { Some(planned_steps(report, flags, load)) } else { None },
        });
        if load.is_some() {
            data_words::add_fields(&report.data, &mut fields);
        }
        Summary {
            words: done_steps(changed, flags, load).join("; "),
            fields,
        }
    })
}
