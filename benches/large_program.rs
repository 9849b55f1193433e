//! Whole processes on a program of 4,000 labels and 88,000 statements, beside `luac5.4`, and on ten times as much.
//!
//! It needs `luac5.4` and GNU `time`. `BASELINE=path` names another tclc, which is timed in turns with this one.
//! With a directory as its argument it only writes the programs there.

mod support;

use std::{
    env,
    error::Error,
    ffi::OsString,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::{Duration, Instant},
};
use support::{Shape, generate, median};

const TCLC: &str = env!("CARGO_BIN_EXE_tclc");
const TARGET: &str = "--labels 4352 --memory 16384k";
/// The larger programs run only in every third of these.
const RUNS: usize = 15;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// `1.*` is the program, and `10.*` the same with ten times the statements after each label.
fn write_programs(directory: &Path) -> Outcome {
    for size in [1, 10] {
        let sources = generate(Shape {
            labels: 4000,
            rounds: if size == 1 { 1 } else { 11 },
        });
        let (definitions, statements) = sources
            .symbolic
            .split_at(sources.symbolic.find("#0:").unwrap_or(0));
        for (name, text) in [
            (
                "faulty-records.tcl",
                sources.records.replace("\nD", "\nD?:"),
            ),
            ("faulty.tcs", sources.symbolic.replace(":\n", ": ?:\n")),
            (
                "unknown.tcs",
                sources.symbolic.replace(":\n", ": @nowhere:\n"),
            ),
            ("record-line.tcl", sources.records.replace("\nD", "")),
            (
                "faulty-line.tcs",
                definitions.to_owned() + &statements.replace('\n', " ?: "),
            ),
            (
                "line.tcs",
                definitions.to_owned() + &statements.replace('\n', " "),
            ),
            // With one name for both, a build of the records would read the other as a layout file.
            ("records.tcl", sources.records),
            ("symbolic.tcs", sources.symbolic.clone()),
            ("lua", sources.lua),
        ] {
            fs::write(directory.join(format!("{size}.{name}")), text)?;
        }
    }
    Ok(())
}

/// One row of the table.
struct Case {
    /// `tclc` or `luac5.4`, and the arguments before the file.
    command: &'static str,
    /// The name of the file, after its size.
    source: &'static str,
    status: i32,
    small: Vec<Duration>,
    large: Vec<Duration>,
    baseline: Vec<Duration>,
}

const LUAC: &str = "luac5.4 -o out";
const BUILD: &str = "tclc build -o out";
const LINT: &str = "tclc lint";
const XREF: &str = "tclc xref";

fn cases() -> Vec<Case> {
    let mut all = vec![(LUAC, "lua", 0)];
    for source in ["records.tcl", "symbolic.tcs"] {
        let (json, html) = ("tclc xref --format json", "tclc xref --format html");
        all.extend([BUILD, LINT, XREF, json, html].map(|command| (command, source, 0)));
    }
    all.extend([
        (LINT, "faulty-records.tcl", 1),
        (LINT, "faulty.tcs", 1),
        (LINT, "unknown.tcs", 1),
        (LINT, "record-line.tcl", 1),
        (LINT, "line.tcs", 0),
        (LINT, "faulty-line.tcs", 1),
    ]);
    let case = |(command, source, status)| Case {
        command,
        source,
        status,
        small: Vec::new(),
        large: Vec::new(),
        baseline: Vec::new(),
    };
    all.into_iter().map(case).collect()
}

impl Case {
    fn file(&self, size: usize) -> String {
        format!("{size}.{}", self.source)
    }

    /// The program and its arguments.
    fn words(&self, tclc: &Path, size: usize) -> Vec<OsString> {
        let mut words: Vec<OsString> = self.command.split(' ').map(OsString::from).collect();
        words.push(self.file(size).into());
        if self.command != LUAC {
            words[0] = tclc.into();
            words.extend(TARGET.split(' ').map(OsString::from));
        }
        words
    }

    fn run(&self, directory: &Path, words: &[OsString]) -> Outcome<Duration> {
        let start = Instant::now();
        let status = Command::new(&words[0])
            .args(&words[1..])
            .current_dir(directory)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .map_err(|error| format!("cannot run {words:?}: {error}"))?;
        if status.code() != Some(self.status) {
            return Err(format!("{words:?} has ended with {status}").into());
        }
        Ok(start.elapsed())
    }

    fn time(&self, directory: &Path, tclc: &Path, size: usize) -> Outcome<Duration> {
        self.run(directory, &self.words(tclc, size))
    }

    fn peak_bytes(&self, directory: &Path, size: usize) -> Outcome<f64> {
        let mut words = Vec::from(["time", "-q", "-o", "peak", "-f", "%M"].map(OsString::from));
        words.extend(self.words(Path::new(TCLC), size));
        self.run(directory, &words)?;
        let kibibytes: f64 = fs::read_to_string(directory.join("peak"))?.trim().parse()?;
        Ok(kibibytes * 1024.0)
    }

    fn source_bytes(&self, directory: &Path, size: usize) -> Outcome<f64> {
        Ok(fs::metadata(directory.join(self.file(size)))?.len() as f64)
    }

    fn row(&self, directory: &Path) -> Outcome<String> {
        let (bytes, large_bytes) = (
            self.source_bytes(directory, 1)?,
            self.source_bytes(directory, 10)?,
        );
        let (peak, large_peak) = (
            self.peak_bytes(directory, 1)?,
            self.peak_bytes(directory, 10)?,
        );
        let time = median(self.small.clone());
        let to_tenfold = 10.0 * bytes / large_bytes;
        let mut row = format!(
            "{:44} {:7.0} {time:8.1} {:10.1} {:12.1} {:14.1}",
            format!("{} {}", self.command, self.file(1)),
            bytes / 1000.0,
            (peak / bytes).max(large_peak / large_bytes),
            median(self.large.clone()) / time * to_tenfold,
            large_peak / peak * to_tenfold,
        );
        if !self.baseline.is_empty() {
            let baseline = median(self.baseline.clone());
            row += &format!(" {baseline:12.1} {:9.2}", baseline / time);
        }
        Ok(row)
    }
}

fn write_ratios(cases: &[Case], out: &mut impl Write) -> Outcome {
    let time = |command: &str, source: &str| {
        let case = cases
            .iter()
            .find(|it| it.command == command && it.source == source);
        case.map_or(f64::NAN, |case| median(case.small.clone()))
    };
    for (form, source, least) in [
        ("records", "records.tcl", 2),
        ("symbolic source", "symbolic.tcs", 1),
    ] {
        let build = time(BUILD, source);
        writeln!(
            out,
            "{form}: build has {:.2} times luac's speed (target: {least}); \
             lint takes {:.2} builds (limit: 3), and xref {:.2}",
            time(LUAC, "lua") / build,
            time(LINT, source) / build,
            time(XREF, source) / build,
        )?;
    }
    Ok(())
}

fn main() -> Outcome {
    if let Some(directory) = env::args().skip(1).find(|it| !it.starts_with('-')) {
        return write_programs(Path::new(&directory));
    }
    // The commands run in another directory.
    let baseline: Option<PathBuf> = env::var_os("BASELINE")
        .map(std::path::absolute)
        .transpose()?;
    let directory = tempfile::tempdir()?;
    let (directory, tclc) = (directory.path(), Path::new(TCLC));
    write_programs(directory)?;
    let mut cases = cases();
    // The cases take turns, so that a slow moment of the machine falls on all alike.
    for round in 0..RUNS {
        for case in &mut cases {
            case.small.push(case.time(directory, tclc, 1)?);
            if let Some(baseline) = &baseline
                && case.command != LUAC
            {
                case.baseline.push(case.time(directory, baseline, 1)?);
            }
        }
        if round % 3 == 0 {
            for case in &mut cases {
                case.large.push(case.time(directory, tclc, 10)?);
            }
        }
    }
    let mut out = io::stdout();
    writeln!(
        out,
        "medians; each growth is for exactly ten times the bytes, and its limit is 12"
    )?;
    write!(
        out,
        "{:44} {:>7} {:>8} {:>10} {:>12} {:>14}",
        "", "kB", "ms", "peak/size", "time growth", "memory growth"
    )?;
    if baseline.is_some() {
        write!(out, " {:>12} {:>9}", "baseline ms", "speed-up")?;
    }
    writeln!(out)?;
    for case in &cases {
        writeln!(out, "{}", case.row(directory)?)?;
    }
    write_ratios(&cases, &mut out)
}
