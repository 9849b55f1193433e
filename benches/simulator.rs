//! Two benchmarks of the simulator. `docs/performance.md` has the figures.
//!
//! The first counts a field of seven digits up with `I`, compares it with `P` and jumps back, beside the same loop on
//! decimal text in Lua 5.4.
//!
//! The second is `tclc test` on working days of `examples/time-clock`. With `BASELINE=path/to/tclc`, that binary runs
//! the same records and the same scenario, in turns with ours.

use std::{
    error::Error,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::Command,
    time::{Duration, Instant},
};
use tclc::{
    sim::{Line, Terminal},
    terminal::Target,
};

const TCLC: &str = env!("CARGO_BIN_EXE_tclc");
const TIME_CLOCK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/time-clock");

const RUNS: usize = 5;
const ROUNDS: u32 = 9_000_000;
/// As many as the time clock's table holds.
const STAFF: usize = 500;
const DAYS: usize = 30;
/// Each person clocks in and out.
const BOOKINGS: usize = 2 * STAFF * DAYS;

type Fallible<T> = Result<T, Box<dyn Error>>;

fn count_in_simulator() -> Fallible<Duration> {
    let mut terminal = Terminal::new(&Target::default(), Default::default());
    terminal.connect(Line::Network);
    terminal.receive(
        format!("IR,S:\rD#0:I,T,7,0-9999999:P,T,='{ROUNDS}',@1:@0:#1:SR,T,7:S:\r").as_bytes(),
    );
    terminal.run(u64::MAX);
    terminal.take_output();
    let start = Instant::now();
    terminal.receive(b"I@0:\r");
    terminal.run(u64::MAX);
    counted(start, &terminal.take_output())
}

fn count_in_lua() -> Fallible<Duration> {
    let program = format!(
        "local format, tonumber, t = string.format, tonumber, '0000000'
         ::again::
         local n = tonumber(t)
         t = format('%07d', n < 9999999 and n + 1 or 0)
         if t ~= '{ROUNDS}' then goto again end
         print(t)"
    );
    let start = Instant::now();
    let output = Command::new("lua5.4")
        .args(["-e", &program])
        .output()
        .map_err(|error| format!("cannot run lua5.4: {error}"))?;
    counted(start, &output.stdout)
}

fn counted(start: Instant, output: &[u8]) -> Fallible<Duration> {
    let elapsed = start.elapsed();
    if output.trim_ascii() == ROUNDS.to_string().as_bytes() {
        Ok(elapsed)
    } else {
        Err("the loop did not count to its end".into())
    }
}

fn median_seconds(mut runs: Vec<Duration>) -> f64 {
    runs.sort();
    runs[runs.len() / 2].as_secs_f64()
}

fn counting() -> Fallible<String> {
    let (mut ours, mut lua) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        ours.push(count_in_simulator()?);
        lua.push(count_in_lua()?);
    }
    let [ours, lua] = [ours, lua].map(|runs| median_seconds(runs) * 1e9 / f64::from(ROUNDS));
    Ok(format!(
        "counting, ns a round: simulator {ours:.0}, Lua 5.4 {lua:.0}; {:.1} times as fast",
        lua / ours
    ))
}

fn badge(person: usize) -> String {
    format!("{:08}", 10_000 + 7 * person)
}

/// The host fills the table. Then each day has two shifts of 12 hours, and each shift begins with a queue at the clock.
///
/// The scenario checks each greeting and each booking with its time of day, and at the end the date and the total.
fn working_days() -> String {
    let mut lines = vec![
        "program clock.tcl".to_owned(),
        "test working days".into(),
        "time 2026-03-01 06:00:00".into(),
    ];
    for person in 0..STAFF {
        lines.push(format!("send 'J1{}Person {person}'", badge(person)));
        lines.push("expect record 'OK'".into());
    }
    lines.push(format!("repeat {DAYS}"));
    for (key, direction, greeting, hour) in [("F0", 'I', "Welcome", 6), ("F1", 'O', "Goodbye", 18)]
    {
        lines.push(format!("press {key}"));
        for person in 0..STAFF {
            let (badge, minute, second) = (badge(person), person / 10, person % 10 * 6);
            lines.extend([
                format!("badge '{badge}'"),
                format!("expect row 3 '{greeting}, Person {person}'"),
                format!("expect record '01[{direction}{badge}202603??{hour:02}{minute:02}{second:02}0??'"),
                "ack".into(),
                "wait 6s".into(),
            ]);
        }
        lines.push(format!("wait {}s", 12 * 3600 - 6 * STAFF));
    }
    lines.extend([
        "end".into(),
        format!("expect KT,4 = '03{:02}'", 1 + DAYS),
        format!("expect collected {BOOKINGS}"),
        "expect waiting 0\n".into(),
    ]);
    lines.join("\n")
}

/// Runs a command that must succeed, and returns what it has printed.
fn output_of(command: &mut Command) -> Fallible<String> {
    let name = command.get_program().display().to_string();
    let output = command
        .output()
        .map_err(|error| format!("cannot run {name}: {error}"))?;
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if !output.status.success() {
        return Err(format!("{name} failed: {printed}").into());
    }
    Ok(printed)
}

fn time_scenario(tclc: &Path, directory: &Path) -> Fallible<Duration> {
    let start = Instant::now();
    let printed = output_of(
        Command::new(tclc)
            .args(["test", "days.scenario"])
            .current_dir(directory),
    )?;
    let elapsed = start.elapsed();
    if !printed.contains("1 passed, 0 failed") {
        return Err(format!("the scenario did not run: {printed}").into());
    }
    Ok(elapsed)
}

fn time_clock(baseline: Option<PathBuf>) -> Fallible<String> {
    let directory = tempfile::tempdir()?;
    let directory = directory.path();
    // An older tclc may not know all that the sources use, so both get the records.
    output_of(
        Command::new(TCLC)
            .args(["build", "--project", TIME_CLOCK, "-o"])
            .arg(directory.join("clock.tcl")),
    )?;
    fs::write(directory.join("days.scenario"), working_days())?;
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        ours.push(time_scenario(Path::new(TCLC), directory)?);
        if let Some(baseline) = &baseline {
            theirs.push(time_scenario(baseline, directory)?);
        }
    }
    let per_booking = |runs| median_seconds(runs) * 1e6 / BOOKINGS as f64;
    let ours = per_booking(ours);
    let figure = format!("time clock, {BOOKINGS} bookings in {DAYS} days, µs a booking: {ours:.1}");
    if theirs.is_empty() {
        return Ok(figure);
    }
    let theirs = per_booking(theirs);
    Ok(format!(
        "{figure}, baseline {theirs:.1}; {:.1} times as fast",
        theirs / ours
    ))
}

fn main() -> Fallible<()> {
    let baseline = match std::env::var_os("BASELINE") {
        Some(path) => Some(std::path::absolute(path)?),
        None => None,
    };
    let mut out = io::stdout();
    writeln!(out, "Each figure is the median of {RUNS} runs.")?;
    writeln!(out, "{}", counting()?)?;
    writeln!(out, "{}", time_clock(baseline)?)?;
    Ok(())
}
