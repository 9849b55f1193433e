//! Device servers, slow lines, and callers that are not our terminal.

use crate::support::{Folder, Served};
use std::{
    io::{self, BufRead, BufReader, Read, Write},
    net::{Shutdown, TcpListener, TcpStream},
    process::Stdio,
    sync::{Arc, Mutex},
    thread,
    time::Duration,
};
use tclc::host::{Endpoint, transport::write_some};

type Change = Box<dyn FnMut(&[u8]) -> Option<Vec<u8>> + Send>;

fn unchanged() -> Change {
    Box::new(|bytes| Some(bytes.into()))
}

/// Carries bytes both ways, until one side ends or a change gives `None`.
fn join(host: &TcpStream, terminal: &str, up: Change, down: Change) {
    let terminal = TcpStream::connect(terminal).unwrap();
    let carry = |mut from: &TcpStream, mut to: &TcpStream, mut change: Change| {
        let mut buffer = [0; 4096];
        to.set_nodelay(true).unwrap();
        while let Ok(count @ 1..) = from.read(&mut buffer) {
            if change(&buffer[..count]).is_none_or(|bytes| to.write_all(&bytes).is_err()) {
                break;
            }
        }
        drop((from.shutdown(Shutdown::Both), to.shutdown(Shutdown::Both)));
    };
    thread::scope(|scope| {
        scope.spawn(|| carry(&terminal, host, down));
        carry(host, &terminal, up);
    });
}

/// Returns the address of a server that does `job` with its first caller.
fn server(job: impl FnOnce(TcpStream) + Send + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    thread::spawn(move || job(listener.accept().unwrap().0));
    address
}

/// A device server in telnet mode. It keeps the commands that it gets.
fn telnet_server(sim: &Served, offer: &'static [u8], commands: Arc<Mutex<Vec<u8>>>) -> String {
    let terminal = sim.address.clone();
    server(move |mut host| {
        host.write_all(offer).unwrap();
        let mut command = Vec::new();
        let up = move |bytes: &[u8]| {
            let mut data = Vec::new();
            for &byte in bytes {
                command.push(byte);
                match command[..] {
                    [255] | [255, 251..=254] => continue,
                    [255, 250, ..] if !command.ends_with(&[255, 240]) => continue,
                    [255, 255] | [_] => data.push(byte),
                    _ => commands.lock().unwrap().extend(&command),
                }
                command.clear();
            }
            Some(data)
        };
        let doubled = |bytes: &[u8]| {
            Some(
                bytes
                    .iter()
                    .flat_map(|&byte| vec![byte; 1 + usize::from(byte == 255)])
                    .collect(),
            )
        };
        join(&host, &terminal, Box::new(up), Box::new(doubled));
    })
}

fn with_byte_255() -> (Folder, Served) {
    let folder = Folder::with(&[]);
    folder.write("a.tcl", b"D#0:K,'a\xFF-b',T:S:");
    let sim = folder.serve("--listen 127.0.0.1:0");
    (folder, sim)
}

#[test]
fn telnet_is_spoken_when_it_is_named_and_sets_the_line_by_rfc_2217() {
    let ((folder, sim), commands) = (with_byte_255(), Arc::new(Mutex::new(Vec::new())));
    let address = telnet_server(&sim, &[255, 251, 1, 255, 253, 44], Arc::clone(&commands));
    folder
        .tclc(&format!(
            "flash a.tcl --verify full --to telnet://{address} --baud 19200 --frame 8E2"
        ))
        .is(0, &["verified"]);
    assert_eq!(sim.ask("T,4"), "aÿ-b");
    let commands = commands.lock().unwrap();
    // No echo; then speed, data bits, even parity and two stop bits.
    for wanted in [
        &[255, 254, 1][..],
        &[44, 1, 0, 0, 0x4B, 0],
        &[44, 2, 8],
        &[44, 3, 3],
        &[44, 4, 2],
    ] {
        assert!(
            commands.windows(wanted.len()).any(|part| part == wanted),
            "{wanted:?} in {commands:?}"
        );
    }
}

#[test]
fn a_line_that_eats_a_byte_of_the_program_is_refused_before_the_reset() {
    let (folder, sim) = with_byte_255();
    let address = telnet_server(&sim, &[], Arc::default());
    folder
        .tclc(&format!("flash a.tcl --verify full --to tcp://{address}"))
        .is(3, &["telnet://", "unchanged"]);
}

#[test]
fn nothing_but_the_password_follows_a_banner() {
    let (folder, got) = (Folder::with(&[]), Arc::new(Mutex::new(Vec::new())));
    let kept = Arc::clone(&got);
    let address = server(move |mut host| {
        host.write_all(b"Serial server, port 1\r\nready> ").unwrap();
        thread::sleep(Duration::from_millis(100));
        host.write_all(b"PWD:;\r").unwrap();
        BufReader::new(&host)
            .read_until(b'\r', &mut kept.lock().unwrap())
            .unwrap();
        host.write_all(b"LOCKED!;\r").unwrap();
    });
    folder
        .tclc_with(
            "TCLC_PASSWORD",
            "secret",
            &format!("info --to tcp://{address}"),
        )
        .is(3, &["locked"]);
    assert_eq!(*got.lock().unwrap(), b"secret\r");
}

#[test]
fn a_job_keeps_to_its_terminal_among_the_callers_from_one_address() {
    let text: String = (1..100)
        .map(|label| format!("D#{label}:K,'some text',T:S:\n"))
        .collect();
    let folder = Folder::with(&[("a.tcl", &format!("D#0:I,P4,0-9:S:\n{text}"))]);
    let [first, second] = [(); 2].map(|()| folder.serve("--listen 127.0.0.1:0"));
    let mut command = folder.command("");
    command.args([
        "flash",
        "a.tcl",
        "--to",
        "listen://127.0.0.1:0",
        "--timeout",
        "30",
    ]);
    let mut flash = command
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(flash.stderr.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let host = lines
        .find_map(|line| line.strip_prefix("listening on ").map(str::to_owned))
        .unwrap();
    let call = || TcpStream::connect(&host).unwrap();

    drop(call());
    let cut = |bytes: &[u8]| {
        Some(bytes.to_vec()).filter(|bytes| !bytes.windows(5).any(|part| part == b"D#50:"))
    };
    join(&call(), &first.address, Box::new(cut), unchanged());
    let (other, address) = (call(), second.address.clone());
    let renamed = |bytes: &[u8]| {
        Some(
            String::from_utf8_lossy(bytes)
                .replace("TCLC-SIM", "ELSE-SIM")
                .into_bytes(),
        )
    };
    let second_call = thread::spawn(move || join(&other, &address, unchanged(), Box::new(renamed)));
    join(&call(), &first.address, unchanged(), unchanged());

    let said: Vec<String> = lines.collect();
    assert!(flash.wait().unwrap().success(), "{said:?}");
    second_call.join().unwrap();
    assert_eq!([first.ask("P4"), second.ask("P4")], ["1", "0"]);
}

#[test]
fn the_port_is_3001_unless_one_is_given() {
    for (text, address) in [
        ("tcp://gate", "gate:3001"),
        ("tcp://[::1]", "[::1]:3001"),
        ("tcp://[::1]:23", "[::1]:23"),
    ] {
        assert_eq!(text.parse(), Ok(Endpoint::Tcp(address.into())));
    }
    for text in ["tcp://:3001", "tcp://gate:x", "tcp://gate:70000"] {
        assert!(text.parse::<Endpoint>().is_err(), "{text}");
    }
}

#[test]
fn a_bare_address_is_shown_as_it_must_be_written() {
    for address in ["192.0.2.10", "192.0.2.10:3001"] {
        let refusal = address.parse::<Endpoint>().unwrap_err();
        assert!(refusal.ends_with(&format!("write tcp://{address}")));
    }
}

/// The terminal sends XOFF three times in a load, and XON only after longer than a write of the port waits.
/// `.ci/windows` runs this with `TCLC_EXE` set, and then tclc.exe loads through Wine's COM7.
#[cfg(unix)]
#[test]
fn a_serial_load_waits_through_long_xoff_pauses() {
    use rustix::{
        fs::{Mode, OFlags, open},
        termios::{InputModes, tcgetattr},
    };
    use serialport::{SerialPort, TTYPort};
    use std::{fs::File, path::Path, process::Command};
    use tclc::terminal::wire::{XOFF, XON};
    const PAUSE: Duration = Duration::from_millis(2500);
    const BYTES_BETWEEN_PAUSES: usize = 4000;

    let labels: String = (1..=400)
        .map(|label| format!("D#{label}:K,'text of label {label:03}',T:I,P4,0-9:S:\n"))
        .collect();
    let folder = Folder::with(&[("a.tcl", &format!("D#0:S:\n{labels}"))]);
    let sim = folder.serve("--listen 127.0.0.1:0");
    let (mut near, mut far) = TTYPort::pair().unwrap();
    far.set_exclusive(false).unwrap();
    let device = far.name().unwrap();
    let watched = open(&device, OFlags::NOCTTY, Mode::empty()).unwrap();
    drop(far);

    let (mut flash, port) = match std::env::var_os("TCLC_EXE") {
        None => (folder.command(""), device),
        Some(program) => {
            let link = Path::new(&std::env::var("WINEPREFIX").unwrap()).join("dosdevices/com7");
            let _no_older_link = std::fs::remove_file(&link);
            std::os::unix::fs::symlink(device, link).unwrap();
            let mut wine = Command::new("wine");
            wine.arg(program).current_dir(folder.path(""));
            (wine, "COM7".into())
        }
    };
    let said = File::create(folder.path("said")).unwrap();
    flash.args(["flash", "a.tcl", "--to", &port, "--verify", "full"]);
    flash.args(["--retries", "0", "--timeout", "60"]);
    flash.stdout(said.try_clone().unwrap()).stderr(said);
    let mut flash = flash.spawn().unwrap();

    let mut terminal = TcpStream::connect(&sim.address).unwrap();
    terminal.set_nodelay(true).unwrap();
    terminal
        .set_read_timeout(Some(Duration::from_millis(1)))
        .unwrap();
    near.set_timeout(Duration::from_millis(5)).unwrap();
    let (mut buffer, mut carried, mut pauses) = ([0; 256], 0, 0);
    while flash.try_wait().unwrap().is_none() {
        if let Ok(count) = near.read(&mut buffer) {
            terminal.write_all(&buffer[..count]).unwrap();
            carried += count;
        }
        let Ok(count) = terminal.read(&mut buffer) else {
            continue;
        };
        // An XOFF just before a confirmation makes tclc write its next records into the pause.
        let is_pausing = pauses < 3 && carried > (pauses + 1) * BYTES_BETWEEN_PAUSES;
        if is_pausing {
            let modes = tcgetattr(&watched).unwrap().input_modes;
            assert!(modes.contains(InputModes::IXON), "the port ignores XOFF");
            near.write_all(&[XOFF]).unwrap();
        }
        near.write_all(&buffer[..count]).unwrap();
        if is_pausing {
            thread::sleep(PAUSE);
            near.write_all(&[XON]).unwrap();
            pauses += 1;
        }
    }
    drop(terminal);
    let said = folder.text("said");
    assert!(flash.wait().unwrap().success(), "{said}");
    assert!(said.contains("verified"), "{said}");
    assert_eq!(pauses, 3);
    assert_eq!(sim.after("I@400:", "T,17"), "text of label 400");
}

/// Windows answers a write that times out under XOFF with a count of 0.
#[test]
fn a_serial_port_that_takes_nothing_has_not_closed() {
    let mut full: &mut [u8] = &mut [];
    assert_eq!(write_some(&mut full, b"D#0:S:\r").unwrap(), 0);
    struct Gone;
    impl Write for Gone {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::BrokenPipe.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    assert!(write_some(&mut Gone, b"D#0:S:\r").is_err());
}
