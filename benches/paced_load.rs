//! `tclc flash` of a 30 kB program into simulated terminals whose lines are paced at 9600 baud, in both directions.
//!
//! The times are those of the whole process. `docs/performance.md` has the figures.

use std::{
    collections::VecDeque,
    error::Error,
    io::{self, Write},
    net::TcpListener,
    path::Path,
    process::Command,
    thread,
    time::{Duration, Instant},
};
use tclc::{
    host::transport::{Tcp, Transport},
    sim::{Line, Terminal},
    terminal::Target,
};

/// 9600 baud, with a start and a stop bit.
const BYTES_A_SECOND: f64 = 960.0;
const PROGRAM_BYTES: usize = 30_000;
const FLEET: usize = 200;
const TICK: Duration = Duration::from_millis(10);

type Measured = Result<f64, Box<dyn Error>>;

/// One direction of a line. An idle line saves up no time.
#[derive(Default)]
struct Paced {
    bytes: VecDeque<u8>,
    credit: f64,
}

impl Paced {
    fn arrived(&mut self, elapsed: Duration) -> Vec<u8> {
        self.credit += elapsed.as_secs_f64() * BYTES_A_SECOND;
        let count = self.bytes.len().min(self.credit as usize);
        self.credit = if count == self.bytes.len() {
            0.0
        } else {
            self.credit - count as f64
        };
        self.bytes.drain(..count).collect()
    }
}

/// A terminal with a silent program, so that the loader has to wait for a login prompt that never comes.
fn serve(line: &mut dyn Transport) -> io::Result<()> {
    let mut terminal = Terminal::new(&Target::default(), Default::default());
    terminal.connect(Line::Network);
    terminal.receive(b"IR,S:\rD#0:S:\r");
    terminal.run(u64::MAX);
    terminal.take_output();
    let (mut down, mut up, mut last) = (Paced::default(), Paced::default(), Instant::now());
    loop {
        thread::sleep(TICK);
        let elapsed = std::mem::replace(&mut last, Instant::now()).elapsed();
        let arrived = up.arrived(elapsed);
        if !arrived.is_empty() {
            line.send(&arrived, TICK)?;
        }
        terminal.receive(&down.arrived(elapsed));
        terminal.run(u64::MAX);
        up.bytes.extend(terminal.take_output());
        down.bytes.extend(line.receive(Duration::ZERO)?);
    }
}

fn flash(file: &Path, terminals: &[String]) -> Measured {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tclc"));
    command
        .arg("flash")
        .arg(file)
        .args(terminals.iter().flat_map(|name| ["--to", name]));
    let (start, output) = (Instant::now(), command.output()?);
    if output.status.success() {
        Ok(start.elapsed().as_secs_f64())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}

fn over_tcp(file: &Path, count: usize) -> Measured {
    let start = |_| {
        let listener = TcpListener::bind("127.0.0.1:0")?;
        let name = format!("tcp://{}", listener.local_addr()?);
        thread::spawn(move || serve(&mut Tcp::new(listener.accept()?.0)?));
        Ok(name)
    };
    flash(
        file,
        &(0..count).map(start).collect::<io::Result<Vec<_>>>()?,
    )
}

#[cfg(unix)]
fn over_a_pseudo_terminal(file: &Path) -> Measured {
    use serialport::SerialPort;
    let (near, far) = serialport::TTYPort::pair()?;
    let mut line = tclc::host::transport::Serial::of_port(Box::new(near))?;
    thread::spawn(move || serve(&mut line));
    flash(
        file,
        &[format!("serial:{}", far.name().unwrap_or_default())],
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::from("IR,S:\r");
    for label in 0.. {
        text += &format!(
            "D#{label}:K,'Present your badge, please',D:I,T,4,0-9999:P,T,='0100',@0:SE,'01['&M,8&UR:S:\r"
        );
        if text.len() >= PROGRAM_BYTES {
            break;
        }
    }
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("program.tcl");
    std::fs::write(&file, &text)?;
    let (own, mut out) = (text.len() as f64 / BYTES_A_SECOND, io::stdout());
    writeln!(out, "{} bytes take {own:.1} s", text.len())?;
    #[cfg(unix)]
    over_a_pseudo_terminal(&file).and_then(|time| {
        Ok(writeln!(
            out,
            "serial: {time:.1} s, {:.2} times that",
            time / own
        )?)
    })?;
    let one = over_tcp(&file, 1)?;
    writeln!(out, "TCP: {one:.1} s, {:.2} times that", one / own)?;
    let all = over_tcp(&file, FLEET)?;
    Ok(writeln!(
        out,
        "{FLEET} over TCP: {all:.1} s, {:.2} times one",
        all / one
    )?)
}
