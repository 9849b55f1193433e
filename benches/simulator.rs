//! A counting loop of `I`, `P` and `@` in the simulator, beside the same loop on decimal text in Lua 5.4.
//!
//! Both count a field of seven digits up, compare it as text, and jump back. `docs/performance.md` has the figures.

use std::{
    error::Error,
    io::{self, Write},
    process::Command,
    time::{Duration, Instant},
};
use tclc::{
    sim::{Line, Terminal},
    terminal::Target,
};

const ROUNDS: u32 = 9_000_000;
const RUNS: usize = 5;

type Measured = Result<Duration, Box<dyn Error>>;

fn simulator() -> Measured {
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

fn lua() -> Measured {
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

fn counted(start: Instant, output: &[u8]) -> Measured {
    let elapsed = start.elapsed();
    if output.trim_ascii() == ROUNDS.to_string().as_bytes() {
        Ok(elapsed)
    } else {
        Err("the loop did not count to its end".into())
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        ours.push(simulator()?);
        theirs.push(lua()?);
    }
    let [ours, theirs] = [ours, theirs].map(|mut runs| {
        runs.sort();
        runs[RUNS / 2].as_secs_f64() * 1e9 / f64::from(ROUNDS)
    });
    writeln!(
        io::stdout(),
        "ns a round, median of {RUNS}: simulator {ours:.0}, Lua 5.4 {theirs:.0}; {:.1} times as fast",
        theirs / ours
    )?;
    Ok(())
}
