//! The trials that records alone cannot make: times, sizes, connections and the login dialogue.

use super::{
    needs::Equipment,
    script::Observation,
    takeover::{holds_bookings, restart},
};
use crate::{
    base::text::printable_bytes,
    host::{Fault, Session, facts::Layout, read, session::Tapped},
    syntax::{Loader, bytecode},
    terminal::{
        CR, Field, Target,
        assumptions::{Measure, Trial},
        cv, introduced,
        wire::Login,
    },
};
use std::time::Duration;

const PROMPT_TIME: Duration = Duration::from_secs(2);
const RESTART_TIME: Duration = Duration::from_secs(5);
/// For an answer that may not come.
const ANSWER_TIME: Duration = Duration::from_secs(1);
const MOMENT: Duration = Duration::from_millis(100);
/// A mix of the usual statements. It is never run.
const SAMPLE: &[u8] = b"D#1:K,'Please wait',D+40:E,(M,1-20N,@2/F0,@3):T[2]50,@1:S:\
#2:PT,M,8,20,TF+100,(TF,4),@3:I,TF,4,0-9999:K,<M,8&UR&KT>,T:%4:#3:P,P3,='1',@1:AD,(P11),7,P12:#4:%:";

/// What the line has carried.
#[derive(Default)]
pub struct Heard {
    pub bytes: Vec<u8>,
    was_closed: bool,
}

impl Heard {
    /// What follows the first `text`.
    fn after(&self, text: &[u8]) -> Option<&[u8]> {
        let start = self
            .bytes
            .windows(text.len())
            .position(|part| part == text)?;
        Some(&self.bytes[start + text.len()..])
    }
}

/// Does a job, and returns all that has come meanwhile, also what the session keeps to itself.
pub fn overhear(
    session: &mut Session,
    job: impl FnOnce(&mut Session) -> Result<(), Fault>,
) -> Result<Heard, Fault> {
    session.tap = Some(Vec::new());
    let result = job(session);
    let mut heard = Heard::default();
    for (_, tapped) in session.tap.take().unwrap_or_default() {
        match tapped {
            Tapped::Bytes(bytes) => heard.bytes.extend(bytes),
            Tapped::Closed => heard.was_closed = true,
            Tapped::Opened => {}
        }
    }
    result.map(|()| heard)
}

fn either(holds: bool, yes: &str, no: &str) -> Observation {
    Observation::seen(if holds { yes } else { no })
}

fn with_detail(text: &str, detail: String) -> Observation {
    Observation::Seen {
        text: text.into(),
        detail: Some(detail),
    }
}

pub fn take(
    session: &mut Session,
    what: Measure,
    equipment: &Equipment,
) -> Result<Observation, Fault> {
    match what {
        Measure::LineEnd => line_end(session),
        Measure::PromptTime => prompt_time(session),
        Measure::Cipher => {
            session.reconnect()?;
            Ok(Observation::seen("answers"))
        }
        Measure::FieldLengths => field_lengths(session, &equipment.target),
        Measure::FieldMemory => Ok(field_memory(equipment)),
        Measure::Display => Ok(display(equipment)),
        Measure::BookingRoom => booking_room(session, equipment),
        Measure::CodeSize => code_size(session),
        Measure::Bookings => {
            let [free] = session.numbers(["/$4/"])?;
            Ok(either(
                free == equipment.booking_room,
                "empty",
                "bookings wait",
            ))
        }
        Measure::ResetCloses => Ok(either(
            overhear(session, restart)?.was_closed,
            "closed",
            "open",
        )),
        Measure::RestartTime => {
            let began = session.now();
            restart(session)?;
            Ok(timed(session.now() - began, RESTART_TIME))
        }
        Measure::PartialRecord => partial_record(session),
        Measure::Logout(record) => logout(session, record),
        Measure::LoginMessageEnd => login_message_end(session),
    }
}

fn timed(time: Duration, limit: Duration) -> Observation {
    if time <= limit {
        return Observation::seen(format!("within {} s", limit.as_secs()));
    }
    with_detail("later", format!("{:.0} s", time.as_secs_f64()))
}

fn line_end(session: &mut Session) -> Result<Observation, Fault> {
    const TEXT: &str = "end of line";
    let heard = overhear(session, |session| {
        session.ask(&read::text(&format!("'{TEXT}'")))?;
        Ok(())
    })?;
    match heard.after(TEXT.as_bytes()) {
        Some([CR, b'\n', ..]) => Ok(Observation::seen("CR LF")),
        Some([CR, 0, ..]) => Ok(Observation::seen("CR NUL")),
        Some([CR, ..]) => Ok(Observation::seen("CR")),
        _ => Err(read::unreadable()),
    }
}

fn prompt_time(session: &mut Session) -> Result<Observation, Fault> {
    session
        .transport
        .reconnect(session.link.timeout)
        .map_err(crate::host::LinkError::from)?;
    let began = session.now();
    // This answers a prompt that comes in time, and sends nothing otherwise.
    session.open()?;
    let mut time = Duration::ZERO;
    while session.login_message().is_none() && time < session.link.timeout {
        session.linger(MOMENT)?;
        time = session.now() - began;
    }
    let has_come = session.login_message().is_some();
    session.reconnect()?;
    if !has_come {
        return Ok(Observation::Impossible(
            "No prompt came, as on a line that stays logged in.",
        ));
    }
    Ok(timed(time, PROMPT_TIME))
}

fn field_lengths(session: &mut Session, target: &Target) -> Result<Observation, Fault> {
    let fields = [
        (Field::Setup, 0),
        (Field::Status, 0),
        (Field::Parameter, 20),
        (Field::Interface, 1),
    ];
    let expected = fields.map(|(field, index)| {
        introduced::shorter_length(field, 0, index, target.version).or(field.length(index))
    });
    let found = session.numbers(["/CV/", "/LS/", "/P20/", "/S1/"])?;
    if found.map(Some) == expected {
        return Ok(Observation::seen("as expected"));
    }
    let [setup, status, options, interface] = found;
    Ok(Observation::seen(format!(
        "CV {setup}, LS {status}, P20 {options}, S1 {interface}"
    )))
}

fn field_memory(equipment: &Equipment) -> Observation {
    let facts = &equipment.facts;
    if facts.layout == Layout::Pending {
        return Observation::Impossible("CV has a memory layout that is not in effect.");
    }
    let labels = facts.labels as usize * Target::BYTES_PER_LABEL as usize;
    let shares = facts.program + facts.table + facts.bookings + labels;
    let fields = (facts.memory as usize * 1024).saturating_sub(shares);
    let expected = Target::FIELD_BYTES as usize;
    // The rule of thumb is a rounded figure.
    if fields.abs_diff(expected) <= 512 {
        return Observation::seen("13 kB");
    }
    with_detail(
        if fields > expected { "more" } else { "less" },
        format!("{fields} bytes"),
    )
}

fn display(equipment: &Equipment) -> Observation {
    let (Some(_), Some(found)) = (equipment.facts.model(), equipment.setup.in_setup(cv::PANEL))
    else {
        return Observation::Impossible("The terminal does not tell a model that tclc knows.");
    };
    match cv::factory(&equipment.target)[cv::PANEL] {
        expected if expected == found => Observation::seen("as expected"),
        expected => Observation::seen(format!("CV+25 is {found:02X}, and not {expected:02X}")),
    }
}

fn booking_room(session: &mut Session, equipment: &Equipment) -> Result<Observation, Fault> {
    let taken = equipment.facts.waiting(session)?;
    if taken == 0 {
        return Ok(Observation::seen("all of it"));
    }
    if holds_bookings(session, taken)? {
        return Ok(Observation::Impossible("Bookings wait in `$4`."));
    }
    Ok(with_detail("less", format!("by {taken} bytes")))
}

fn code_size(session: &mut Session) -> Result<Observation, Fault> {
    // A byte marks the start of the record.
    let mut estimate = 1;
    Loader::new(Target::FEWEST_LABELS).push(SAMPLE, &mut |outcome| {
        estimate += outcome.map_or(0, |compiled| bytecode::encode(&compiled.op).len());
    });
    let before = session.program_bytes()?;
    session.send(&[SAMPLE, &[CR]].concat())?;
    let size = session.program_bytes()?.saturating_sub(before);
    let text = if size <= estimate {
        "at most the estimate"
    } else {
        "more than the estimate"
    };
    Ok(with_detail(
        text,
        format!("{size} bytes for an estimate of {estimate}"),
    ))
}

fn partial_record(session: &mut Session) -> Result<Observation, Fault> {
    // The comment takes in the first statement of whatever is joined to it.
    session.send(b"IK,'1',P4:!")?;
    session.linger(2 * MOMENT)?;
    session.reconnect()?;
    let [cell] = session.query(&[read::text("P4")])?;
    Ok(either(cell == b"1", "kept", "dropped"))
}

/// The session has logged in, which has set the count of wrong passwords back, and does so again at the end. So even a
/// host that dies here at each run leaves the count far from the lock.
fn logout(session: &mut Session, record: Option<&str>) -> Result<Observation, Fault> {
    let mut heard = overhear(session, |session| Ok(session.log_out()?))?;
    if let Some(record) = record {
        heard = overhear(session, |session| {
            session.transmit(format!("{record}\r").as_bytes(), false)?;
            Ok(session.linger(ANSWER_TIME)?)
        })?;
    }
    session.log_in()?;
    let answer = [Login::Prompt, Login::Locked, Login::Dropped]
        .into_iter()
        .find(|message| heard.after(message.text()).is_some());
    Ok(Observation::seen(
        answer.map_or(Trial::NOTHING.into(), |message| {
            printable_bytes(message.text())
        }),
    ))
}

fn login_message_end(session: &mut Session) -> Result<Observation, Fault> {
    session.log_out()?;
    let heard = overhear(session, |session| Ok(session.log_in()?))?;
    match heard.after(Login::Admin.text()) {
        // Two digits are the checksum.
        Some([_, _, CR, ..]) => Ok(Observation::seen("CR")),
        Some([_, _, end, CR, ..]) => Ok(Observation::seen(format!(
            "{} CR",
            printable_bytes(&[*end])
        ))),
        _ => Ok(Observation::seen("another form")),
    }
}
