//! A serial port.

use super::{LOOKING_PAUSE, Medium, Transport, or_nothing, read_some};
use crate::host::LineSettings;
use serialport::{ClearBuffer, FlowControl, SerialPort, SerialPortType};
use std::{
    io::{self, Read},
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread,
    time::{Duration, Instant},
};

/// Little is in flight, since some adapters honour XOFF late.
const CHUNK: usize = 64;

/// How long a write waits before the thread looks whether the port was dropped. Windows then cancels the rest
/// of the chunk, so there it is longer than a chunk takes at 1200 baud.
const WRITE_TIME: Duration = Duration::from_millis(if cfg!(windows) { 1000 } else { 100 });

/// Under XOFF a write can block past its time-out, so the writing is left to a thread.
struct Port {
    port: Box<dyn SerialPort>,
    chunks: Sender<Vec<u8>>,
    written: Receiver<io::Result<()>>,
    writing: bool,
}

pub struct Serial {
    /// There is none while it is unplugged.
    port: Option<Port>,
    name: String,
    settings: LineSettings,
    opened: Instant,
}

impl Serial {
    pub fn open(name: &str, settings: LineSettings) -> io::Result<Self> {
        let mut serial = Self {
            port: None,
            name: name.into(),
            settings,
            opened: Instant::now(),
        };
        serial.reconnect(Duration::ZERO).map(|()| serial)
    }

    /// One end of a pseudo-terminal.
    pub fn of_port(port: Box<dyn SerialPort>) -> io::Result<Self> {
        let (name, settings) = (port.name().unwrap_or_default(), LineSettings::default());
        Ok(Self {
            port: Some(Port::new(port)?),
            name,
            settings,
            opened: Instant::now(),
        })
    }

    fn port(&mut self) -> io::Result<&mut Port> {
        self.port.as_mut().ok_or(io::ErrorKind::NotConnected.into())
    }
}

/// The serial ports of this machine, each with what is known about it.
pub fn ports() -> io::Result<Vec<(String, String)>> {
    // The crate panics where Linux has no such directory, as in some containers.
    if cfg!(target_os = "linux") && !std::path::Path::new("/sys/class/tty").is_dir() {
        return Ok(Vec::new());
    }
    let describe = |kind| match kind {
        SerialPortType::UsbPort(usb) => {
            let words = [
                Some(format!("USB {:04x}:{:04x}", usb.vid, usb.pid)),
                usb.manufacturer,
                usb.product,
            ];
            words.into_iter().flatten().collect::<Vec<_>>().join(" ")
        }
        SerialPortType::BluetoothPort => "Bluetooth".into(),
        SerialPortType::PciPort | SerialPortType::Unknown => String::new(),
    };
    let mut all: Vec<_> = serialport::available_ports()?
        .into_iter()
        .map(|it| (it.port_name, describe(it.port_type)))
        .collect();
    all.sort();
    Ok(all)
}

/// Returns how many bytes the port has taken in its time-out. Windows answers a time-out with a
/// count of 0, which elsewhere means that the line has ended.
pub fn write_some(port: &mut dyn io::Write, bytes: &[u8]) -> io::Result<usize> {
    match port.write(bytes) {
        Ok(0) => Ok(0),
        written => or_nothing(written),
    }
}

/// On Windows, a read that waits holds up the writing thread, and its time-out is also that of the writes.
/// So this reads only what is there already.
fn read_when_ready(port: &mut dyn SerialPort, wait: Duration) -> io::Result<Vec<u8>> {
    let deadline = Instant::now() + wait;
    loop {
        let ready = port.bytes_to_read()?;
        if ready > 0 {
            return read_some(&mut port.take(ready.into()));
        }
        if Instant::now() >= deadline {
            return Ok(Vec::new());
        }
        thread::sleep(LOOKING_PAUSE);
    }
}

impl Port {
    fn new(port: Box<dyn SerialPort>) -> io::Result<Self> {
        let mut writer = port.try_clone()?;
        writer.set_timeout(WRITE_TIME)?;
        let ((chunks, queue), (report, written)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
        thread::Builder::new().spawn(move || {
            for mut chunk in queue.iter() {
                let mut result = Ok(());
                while !chunk.is_empty() && result.is_ok() {
                    // Nothing is queued while a chunk is being written, so this only notices that the port was dropped.
                    if queue.try_recv() == Err(mpsc::TryRecvError::Disconnected) {
                        return;
                    }
                    result =
                        write_some(&mut writer, &chunk).map(|count| drop(chunk.drain(..count)));
                }
                let _port_was_dropped = report.send(result);
            }
        })?;
        Ok(Self {
            port,
            chunks,
            written,
            writing: false,
        })
    }
}

impl Transport for Serial {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        let port = self.port()?;
        if port.writing {
            match port.written.recv_timeout(wait) {
                Ok(result) => result?,
                Err(RecvTimeoutError::Timeout) => return Ok(0),
                Err(RecvTimeoutError::Disconnected) => return Err(io::ErrorKind::BrokenPipe.into()),
            }
        }
        let chunk = &bytes[..bytes.len().min(CHUNK)];
        port.chunks
            .send(chunk.to_vec())
            .map_err(|_| io::ErrorKind::BrokenPipe)?;
        port.writing = true;
        Ok(chunk.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let port = &mut self.port()?.port;
        if cfg!(windows) {
            return read_when_ready(port.as_mut(), wait);
        }
        port.set_timeout(wait.max(Duration::from_millis(1)))?;
        read_some(port)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn medium(&self) -> Medium {
        Medium::Serial {
            baud: self.settings.baud,
        }
    }

    fn reconnect(&mut self, _wait: Duration) -> io::Result<()> {
        let LineSettings { baud, frame, flow } = self.settings;
        self.port = None;
        let builder = serialport::new(&self.name, baud)
            .data_bits(frame.data)
            .parity(frame.parity);
        let mut port = builder.stop_bits(frame.stop).flow_control(flow.0).open()?;
        // Linux raises both by itself, and Windows neither. A pseudo-terminal has no such wires.
        let _ = port.write_data_terminal_ready(true);
        if flow.0 != FlowControl::Hardware {
            let _ = port.write_request_to_send(true);
        }
        self.port = Some(Port::new(port)?);
        Ok(())
    }

    fn change_line(&mut self, change: &dyn Fn(LineSettings) -> LineSettings) -> bool {
        let old = self.settings;
        self.settings = change(old);
        self.settings != old
    }
}

impl Drop for Port {
    /// Closing a port waits for its output, which under XOFF never leaves.
    fn drop(&mut self) {
        let _closing_anyway = self.port.clear(ClearBuffer::Output);
    }
}
