//! Whole processes on a program of 4,000 labels and 88,000 statements, beside `luac5.4`, and on ten times as much.
//!
//! It needs `luac5.4` and GNU `time`. With a folder as its argument it only writes the programs there.

mod support;

use std::{
    error::Error,
    fs,
    io::{self, Write},
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};
use support::{Shape, generate, median};

const TCLC: &str = env!("CARGO_BIN_EXE_tclc");
const TARGET: &str = "--labels 4352 --memory 16384k";
/// The larger programs run only in every third of these.
const RUNS: usize = 21;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// `1.*` is the program, and `10.*` the same with ten times the statements after each label.
fn write_programs(folder: &Path) -> Outcome {
    for size in [1, 10] {
        let sources = generate(Shape {
            labels: 4000,
            rounds: if size == 1 { 1 } else { 11 },
        });
        let (definitions, statements) = sources
            .symbolic
            .split_at(sources.symbolic.find("#0:").unwrap_or(0));
        for (name, text) in [
            ("faulty.tcl", sources.records.replace("\nD", "\nD?:")),
            ("faulty.tcs", sources.symbolic.replace(":\n", ": ?:\n")),
            (
                "unknown.tcs",
                sources.symbolic.replace(":\n", ": @nowhere:\n"),
            ),
            ("line.tcl", sources.records.replace("\nD", "")),
            (
                "faulty-line.tcs",
                definitions.to_owned() + &statements.replace('\n', " ?: "),
            ),
            (
                "line.tcs",
                definitions.to_owned() + &statements.replace('\n', " "),
            ),
            ("tcl", sources.records),
            ("tcs", sources.symbolic.clone()),
            ("lua", sources.lua),
        ] {
            fs::write(folder.join(format!("{size}.{name}")), text)?;
        }
    }
    Ok(())
}

struct Case {
    command: String,
    status: i32,
}

impl Case {
    fn run(&self, folder: &Path, size: usize, before: &[&str]) -> Outcome {
        let command = self.command.replace('*', &size.to_string());
        let mut words = before.iter().copied().chain(
            command
                .split(' ')
                .map(|word| if word == "tclc" { TCLC } else { word }),
        );
        let mut process = Command::new(words.next().unwrap_or_default());
        let status = process
            .args(words)
            .current_dir(folder)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status();
        let status = status.map_err(|error| format!("cannot run {before:?} {command}: {error}"))?;
        if status.code() == Some(self.status) {
            Ok(())
        } else {
            Err(format!("{command} has ended with {status}").into())
        }
    }

    /// The peak memory in bytes, and the same for each byte of the source.
    fn memory(&self, folder: &Path, size: usize) -> Outcome<(f64, f64)> {
        self.run(folder, size, &["time", "-q", "-o", "peak", "-f", "%M"])?;
        let peak = fs::read_to_string(folder.join("peak"))?
            .trim()
            .parse::<f64>()?
            * 1024.0;
        Ok((peak, peak / self.source_bytes(folder, size)?))
    }

    fn source_bytes(&self, folder: &Path, size: usize) -> Outcome<f64> {
        let name = self
            .command
            .split(' ')
            .find(|word| word.starts_with('*'))
            .unwrap_or_default();
        Ok(fs::metadata(folder.join(name.replace('*', &size.to_string())))?.len() as f64)
    }
}

fn main() -> Outcome {
    if let Some(folder) = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'))
    {
        return write_programs(Path::new(&folder));
    }
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    write_programs(folder)?;
    let tclc = |arguments: String, status| Case {
        command: format!("tclc {arguments} {TARGET}"),
        status,
    };
    let mut cases = vec![Case {
        command: "luac5.4 -o out *.lua".into(),
        status: 0,
    }];
    for kind in ["tcl", "tcs"] {
        let commands = [
            "build -o out",
            "lint",
            "xref",
            "xref --format json",
            "xref --format html",
        ];
        cases.extend(commands.map(|command| tclc(format!("{command} *.{kind}"), 0)));
    }
    let odd = [
        ("faulty.tcl", 1),
        ("faulty.tcs", 1),
        ("unknown.tcs", 1),
        ("line.tcl", 1),
        ("line.tcs", 0),
        ("faulty-line.tcs", 1),
    ];
    cases.extend(odd.map(|(name, status)| tclc(format!("lint *.{name}"), status)));
    // The cases take turns, so that a slow moment of the machine falls on all alike.
    let mut times = vec![[Vec::new(), Vec::new()]; cases.len()];
    for round in 0..RUNS {
        for (case, times) in cases.iter().zip(&mut times) {
            for (size, times) in
                [1, 10]
                    .into_iter()
                    .zip(times)
                    .take(if round % 3 == 0 { 2 } else { 1 })
            {
                let start = Instant::now();
                case.run(folder, size, &[])?;
                times.push(start.elapsed());
            }
        }
    }
    let mut out = io::stdout();
    writeln!(
        out,
        "medians; each growth is for exactly ten times the bytes"
    )?;
    writeln!(
        out,
        "{:36} {:>7} {:>8} {:>10} {:>12} {:>14}",
        "", "kB", "ms", "peak/size", "time growth", "memory growth"
    )?;
    for (case, [small, large]) in cases.iter().zip(times) {
        let (small, large, bytes) = (median(small), median(large), case.source_bytes(folder, 1)?);
        let (scale, memory) = (
            10.0 * bytes / case.source_bytes(folder, 10)?,
            [case.memory(folder, 1)?, case.memory(folder, 10)?],
        );
        let (name, ratio) = (
            case.command.replace(TARGET, ""),
            memory[0].1.max(memory[1].1),
        );
        let (time, peak) = (large / small * scale, memory[1].0 / memory[0].0 * scale);
        writeln!(
            out,
            "{name:36} {:7.0} {small:8.1} {ratio:10.1} {time:12.1} {peak:14.1}",
            bytes / 1000.0
        )?;
    }
    Ok(())
}
