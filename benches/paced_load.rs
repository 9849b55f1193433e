//! `tclc flash` of a 33 kB program into `tclc sim`, over lines that are paced at 9600 baud in both directions.
//!
//! The times are those of the whole process. `docs/performance.md` has the figures.

use std::{
    error::Error,
    io::{self, BufRead, BufReader, ErrorKind, Read, Write},
    net::{Shutdown, TcpListener, TcpStream},
    process::{Child, Command, Stdio},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    thread,
    time::{Duration, Instant},
};
use tempfile::TempDir;

/// 9600 baud, with a start and a stop bit.
const BYTES_A_SECOND: f64 = 960.0;
const PROGRAM_BYTES: usize = 33_000;
const FLEET: usize = 1000;
const LONG_ROUND_TRIP: Duration = Duration::from_millis(600);
const TCLC: &str = env!("CARGO_BIN_EXE_tclc");

type Failed = Box<dyn Error + Send + Sync>;

#[derive(Clone, Copy)]
enum Way {
    Tcp,
    #[cfg(unix)]
    Pty,
}

#[derive(Clone, Copy)]
struct Case {
    way: Way,
    round_trip: Duration,
    terminals: usize,
}

struct Measured {
    seconds: f64,
    /// What the host has sent to each terminal.
    sent_bytes: usize,
}

/// One direction of a line.
#[derive(Clone, Default)]
struct Lane {
    delay: Duration,
    carried: Arc<AtomicUsize>,
}

impl Lane {
    /// Hands over each record at the time when its last byte would arrive. An idle line saves up no time.
    fn carry(&self, mut from: impl Read, mut to: impl Write + Send) {
        let (put_on_line, on_line) = mpsc::channel::<(Instant, Vec<u8>)>();
        thread::scope(|scope| {
            scope.spawn(move || -> io::Result<()> {
                for (arrival, bytes) in on_line {
                    thread::sleep(arrival.saturating_duration_since(Instant::now()));
                    to.write_all(&bytes)?;
                }
                Ok(())
            });
            let (mut buffer, mut free_at) = ([0; 4096], Instant::now());
            loop {
                let count = match from.read(&mut buffer) {
                    Err(error) if error.kind() == ErrorKind::TimedOut => continue,
                    Ok(0) | Err(_) => return drop(put_on_line),
                    Ok(count) => count,
                };
                self.carried.fetch_add(count, Ordering::Relaxed);
                free_at = free_at.max(Instant::now());
                for record in buffer[..count].split_inclusive(|&byte| byte == b'\r') {
                    free_at += Duration::from_secs_f64(line_seconds(record.len()));
                    let _nobody_listens = put_on_line.send((free_at + self.delay, record.to_vec()));
                }
            }
        });
    }
}

fn line_seconds(bytes: usize) -> f64 {
    bytes as f64 / BYTES_A_SECOND
}

/// Joins a host to a terminal until the host hangs up.
fn relay(
    (from_host, to_host): (impl Read, impl Write + Send),
    terminal: &str,
    to_terminal: &Lane,
) -> io::Result<()> {
    let terminal = TcpStream::connect(terminal)?;
    terminal.set_nodelay(true)?;
    let back = Lane {
        delay: to_terminal.delay,
        ..Lane::default()
    };
    thread::scope(|scope| {
        scope.spawn(|| back.carry(&terminal, to_host));
        to_terminal.carry(from_host, &terminal);
        terminal.shutdown(Shutdown::Both)
    })
}

/// Returns what `--to` calls the line's near end.
fn lay_line(way: Way, terminal: String, lane: Lane) -> Result<String, Failed> {
    match way {
        Way::Tcp => {
            let listener = TcpListener::bind("127.0.0.1:0")?;
            let name = format!("tcp://{}", listener.local_addr()?);
            thread::spawn(move || {
                let (host, _) = listener.accept()?;
                host.set_nodelay(true)?;
                relay((&host, &host), &terminal, &lane)
            });
            Ok(name)
        }
        #[cfg(unix)]
        Way::Pty => {
            use serialport::SerialPort;
            let (far, near) = serialport::TTYPort::pair()?;
            let name = format!("serial:{}", near.name().unwrap_or_default());
            let ends = (far.try_clone_native()?, far);
            thread::spawn(move || {
                let _stays_open = near;
                relay(ends, &terminal, &lane)
            });
            Ok(name)
        }
    }
}

/// One process of simulated terminals.
struct Simulator(Child);

impl Simulator {
    /// Their program is silent, so that the loader has to wait for a login prompt that never comes.
    fn start(directory: &TempDir, count: usize) -> Result<(Self, Vec<String>), Failed> {
        std::fs::write(directory.path().join("silent.tcl"), "D#0:S:\r")?;
        let mut simulator = Self(
            Command::new(TCLC)
                .current_dir(directory)
                .args(["sim", "silent.tcl", "--listen", "127.0.0.1:0", "--count"])
                .arg(count.to_string())
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .spawn()?,
        );
        let output = simulator.0.stdout.as_mut().ok_or("it has no output")?;
        let mut addresses = Vec::new();
        for line in BufReader::new(output).lines().take(count) {
            addresses.push(line?.replace("listening on ", ""));
        }
        if addresses.len() < count {
            return Err("the simulator has ended".into());
        }
        Ok((simulator, addresses))
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        let _has_ended_already = self.0.kill().and_then(|()| self.0.wait());
    }
}

fn program() -> String {
    let mut text = String::from("IR,S:\r");
    let mut label = 0;
    while text.len() < PROGRAM_BYTES {
        text += &format!(
            "D#{label}:K,'Present your badge, please',D:I,T,4,0-9999:P,T,='0100',@0:SE,'01['&M,8&UR:S:\r"
        );
        label += 1;
    }
    text
}

fn measure(case: Case) -> Result<Measured, Failed> {
    let directory = tempfile::tempdir()?;
    std::fs::write(directory.path().join("program.tcl"), program())?;
    let (_simulator, addresses) = Simulator::start(&directory, case.terminals)?;
    let lane = Lane {
        delay: case.round_trip / 2,
        ..Lane::default()
    };
    let mut flash = Command::new(TCLC);
    flash.current_dir(&directory).args(["flash", "program.tcl"]);
    for address in addresses {
        flash.args(["--to", &lay_line(case.way, address, lane.clone())?]);
    }
    let start = Instant::now();
    let output = flash.output()?;
    if !output.status.success() {
        let said = [output.stdout, output.stderr].concat();
        return Err(String::from_utf8_lossy(&said).into());
    }
    Ok(Measured {
        seconds: start.elapsed().as_secs_f64(),
        sent_bytes: lane.carried.load(Ordering::Relaxed) / case.terminals,
    })
}

fn main() -> Result<(), Failed> {
    tclc::host::fleet::allow_many_files();
    let (mut out, file_bytes) = (io::stdout(), program().len());
    let line_time = line_seconds(file_bytes);
    writeln!(out, "The file's {file_bytes} bytes take {line_time:.1} s.")?;

    // A single load leaves the processor idle, so these run side by side.
    let ways = [
        ("TCP", Way::Tcp),
        #[cfg(unix)]
        ("pty", Way::Pty),
    ];
    let mut loads = Vec::new();
    for round_trip in [Duration::ZERO, LONG_ROUND_TRIP] {
        for (name, way) in ways {
            let case = Case {
                way,
                round_trip,
                terminals: 1,
            };
            loads.push((name, case, thread::spawn(move || measure(case))));
        }
    }
    let mut singles = Vec::new();
    for (name, case, load) in loads {
        let Measured {
            seconds,
            sent_bytes,
        } = load.join().map_err(|_| "a load has panicked")??;
        writeln!(
            out,
            "{name}, round trip of {} ms: {seconds:.1} s, {:.2} times the file's time, \
             {:.2} times that of the {sent_bytes} bytes sent",
            case.round_trip.as_millis(),
            seconds / line_time,
            seconds / line_seconds(sent_bytes),
        )?;
        singles.push((case, seconds));
    }

    let (over_tcp, one) = singles[0];
    let all = measure(Case {
        terminals: FLEET,
        ..over_tcp
    })?;
    let (seconds, times) = (all.seconds, all.seconds / one);
    writeln!(
        out,
        "{FLEET} terminals over TCP: {seconds:.1} s, {times:.2} times one"
    )?;
    Ok(())
}
