//! A serial port.

use super::{Transport, or_nothing, read_some};
use crate::host::LineSettings;
use serialport::{ClearBuffer, SerialPort};
use std::{
    io,
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread,
    time::{Duration, Instant},
};

/// Little is in flight, since some adapters honour XOFF late.
const CHUNK: usize = 64;

/// Under XOFF a write can block past its time-out, so the writing is left to a thread.
pub struct Serial {
    port: Box<dyn SerialPort>,
    chunks: Sender<Vec<u8>>,
    written: Receiver<io::Result<()>>,
    writing: bool,
    baud: u32,
    opened: Instant,
}

impl Serial {
    pub fn open(name: &str, settings: LineSettings) -> io::Result<Self> {
        let port = serialport::new(name, settings.baud)
            .data_bits(settings.frame.data)
            .parity(settings.frame.parity)
            .stop_bits(settings.frame.stop)
            .flow_control(settings.flow.0)
            .open()?;
        Self::new(port, settings.baud)
    }

    pub fn new(port: Box<dyn SerialPort>, baud: u32) -> io::Result<Self> {
        let mut writer = port.try_clone()?;
        writer.set_timeout(Duration::from_millis(100))?;
        let ((chunks, queue), (report, written)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
        thread::Builder::new().spawn(move || {
            for mut chunk in queue.iter() {
                let mut result = Ok(());
                while !chunk.is_empty() && result.is_ok() {
                    // Nothing is queued while a chunk is being written, so this only notices that the port was dropped.
                    if queue.try_recv() == Err(mpsc::TryRecvError::Disconnected) {
                        return;
                    }
                    result = or_nothing(writer.write(&chunk)).map(|count| drop(chunk.drain(..count)));
                }
                let _port_was_dropped = report.send(result);
            }
        })?;
        Ok(Self { port, chunks, written, writing: false, baud, opened: Instant::now() })
    }
}

impl Transport for Serial {
    fn send(&mut self, bytes: &[u8], wait: Duration) -> io::Result<usize> {
        if self.writing {
            match self.written.recv_timeout(wait) {
                Ok(result) => result?,
                Err(RecvTimeoutError::Timeout) => return Ok(0),
                Err(RecvTimeoutError::Disconnected) => return Err(io::ErrorKind::BrokenPipe.into()),
            }
        }
        let chunk = &bytes[..bytes.len().min(CHUNK)];
        self.chunks.send(chunk.to_vec()).map_err(|_| io::ErrorKind::BrokenPipe)?;
        self.writing = true;
        Ok(chunk.len())
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        // To Windows, a time-out of zero means none.
        self.port.set_timeout(wait.max(Duration::from_millis(1)))?;
        read_some(&mut self.port)
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    /// About a second of the line, so that a slow one does not run into the time-out.
    fn window(&self) -> usize {
        (self.baud as usize / 10).min(1024)
    }
}

impl Drop for Serial {
    /// Closing a port waits for its output, which under XOFF never leaves.
    fn drop(&mut self) {
        let _closing_anyway = self.port.clear(ClearBuffer::Output);
    }
}
