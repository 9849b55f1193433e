//! The protocol's messages, and the editor at the other end.

use crate::{
    base::{paths::Unreadable, text::printable},
    host::data::table::TableError,
    terminal::error,
    tools::{
        lsp::transport::{read_message, write_message},
        project::OpenError,
        scenario::{LineError, Miss},
    },
};
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::{
    io::{self, BufReader, Read, Write},
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread,
    time::Duration,
};

#[derive(Clone, Deserialize)]
pub struct Request {
    seq: i64,
    pub command: String,
    #[serde(default)]
    arguments: Value,
}

impl Request {
    pub fn arguments<T: DeserializeOwned>(&self) -> Result<T, Refusal> {
        let arguments = if self.arguments.is_null() {
            json!({})
        } else {
            self.arguments.clone()
        };
        serde_json::from_value(arguments).map_err(Refusal::Arguments)
    }

    pub fn breakpoint_count(&self) -> usize {
        self.arguments["breakpoints"].as_array().map_or(0, Vec::len)
    }
}

/// Why a request is not carried out.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("the request's arguments are wrong: {0}")]
    Arguments(serde_json::Error),
    #[error("tclc does not know the request `{0}`")]
    UnknownRequest(String),
    #[error("no program has been launched")]
    NotLaunched,
    #[error("only the simulator can be debugged; use `launch`")]
    NoAttaching,
    #[error("the program is running; pause it first")]
    Running,
    #[error("the test has ended")]
    Ended,
    #[error("{0}")]
    Text(&'static str),
    #[error("this value is out of date, since the program has continued")]
    Outdated,
    #[error(transparent)]
    Unreadable(#[from] Unreadable),
    #[error(transparent)]
    Project(#[from] OpenError),
    #[error(transparent)]
    Table(#[from] TableError),
    /// The first of some diagnostics, which the console shows in full.
    #[error("{0}")]
    Faulty(String),
    #[error("nothing is named to debug; give `program` or `project`")]
    NoProgram,
    #[error("the program holds nothing to load")]
    EmptyProgram,
    #[error("the program could not be loaded: {0}")]
    NotLoaded(String),
    #[error("`test` needs a `scenario`")]
    NoScenario,
    #[error("the scenario has no test `{wanted}`; its tests are: {}", known.join(", "))]
    NoTest { wanted: String, known: Vec<String> },
    #[error(
        "`stations` takes LBus addresses from 1 to {}",
        crate::terminal::STATIONS
    )]
    NoSuchStation,
    /// The words of whoever was asked for a name.
    #[error("{0}")]
    UnknownName(String),
    #[error("this file is not part of the program or the scenario")]
    ForeignFile,
    #[error("no statement follows in this file; the linker drops what cannot be reached")]
    NoCode,
    #[error(
        "a condition can look at variables, fields, outputs, the display and the count of bookings"
    )]
    ImpureCondition,
    #[error("write the hit count as a number, such as 3 for the third time and all later ones")]
    HitCount,
    #[error("this cannot be set")]
    ReadOnly,
    #[error("the value takes {given} bytes, but there is room for {room}")]
    TooLong { given: usize, room: usize },
    #[error("write a time such as 500ms, or `off`")]
    TimerValue,
    #[error("an input can only be set to `off`")]
    InputValue,
    #[error("the terminal refuses that with error {0}: {meaning}", meaning = error::meaning(*.0))]
    Terminal(u16),
    #[error(transparent)]
    Line(#[from] LineError),
    #[error(transparent)]
    Miss(#[from] Miss),
}

pub type Answer = Result<Value, Refusal>;

pub enum Arrival {
    Request(Request),
    Nothing,
    End,
}

pub struct Client<'a> {
    requests: Receiver<io::Result<Request>>,
    output: &'a mut dyn Write,
    sent: i64,
    /// The numbers that the editor gives to the first line and the first column.
    pub first_line: usize,
    pub first_column: usize,
}

impl<'a> Client<'a> {
    pub fn new(input: impl Read + Send + 'static, output: &'a mut dyn Write) -> io::Result<Self> {
        let (sender, requests) = mpsc::sync_channel(16);
        thread::Builder::new().spawn(move || {
            let mut input = BufReader::new(input);
            while let Some(body) = read_message(&mut input).transpose() {
                let request = match body.map(|body| serde_json::from_str(&body)) {
                    // What is no request cannot be answered.
                    Ok(Err(_)) => continue,
                    Ok(Ok(request)) => Ok(request),
                    Err(error) => Err(error),
                };
                let is_last = request.is_err();
                if sender.send(request).is_err() || is_last {
                    return;
                }
            }
        })?;
        Ok(Self {
            requests,
            output,
            sent: 0,
            first_line: 1,
            first_column: 1,
        })
    }

    pub fn take_conventions(&mut self, initialize: &Request) {
        let first = |key: &str| usize::from(initialize.arguments[key].as_bool().unwrap_or(true));
        (self.first_line, self.first_column) = (first("linesStartAt1"), first("columnsStartAt1"));
    }

    /// The next request, unless the editor has gone.
    pub fn wait(&self) -> io::Result<Option<Request>> {
        self.requests.recv().ok().transpose()
    }

    pub fn wait_for(&self, time: Duration) -> io::Result<Arrival> {
        match self.requests.recv_timeout(time) {
            Ok(request) => Ok(Arrival::Request(request?)),
            Err(RecvTimeoutError::Timeout) => Ok(Arrival::Nothing),
            Err(RecvTimeoutError::Disconnected) => Ok(Arrival::End),
        }
    }

    fn send(&mut self, mut message: Value) -> io::Result<()> {
        self.sent += 1;
        message["seq"] = self.sent.into();
        write_message(&mut self.output, &message)
    }

    pub fn respond(&mut self, request: &Request, answer: Answer) -> io::Result<()> {
        let mut response = json!({
            "type": "response",
            "request_seq": request.seq,
            "command": request.command,
            "success": answer.is_ok(),
            "body": {},
        });
        match answer {
            Ok(body) => response["body"] = body,
            Err(refusal) => response["message"] = printable(&refusal.to_string()).into(),
        }
        self.send(response)
    }

    pub fn event(&mut self, event: &str, body: Value) -> io::Result<()> {
        self.send(json!({ "type": "event", "event": event, "body": body }))
    }

    /// Writes lines to the debug console. They must be safe to print.
    pub fn print(&mut self, channel: Channel, text: &str) -> io::Result<()> {
        let category = match channel {
            Channel::Debugger => "console",
            Channel::Terminal => "stdout",
            Channel::Errors => "stderr",
        };
        self.event(
            "output",
            json!({ "category": category, "output": format!("{}\n", text.trim_end()) }),
        )
    }
}

#[derive(Clone, Copy)]
pub enum Channel {
    Debugger,
    Terminal,
    Errors,
}
