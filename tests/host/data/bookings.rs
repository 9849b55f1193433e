//! `tclc bookings`

use crate::support::{Folder, in_repository};
use serde_json::{Value, json};

const SOURCE: &str = "
.record clocking
    kind 1 = 'C'
    badge 4 digits
    day 6 date 'ddmmyy'
    at 8 time 'hh:mm:ss'
.end
.record alarm
    kind 1 = 'A'
    text 6
.end
.booking clocking
.booking alarm
#0: S:
";

fn entry(terminal: &str, number: Option<u32>, data: &str) -> String {
    let entry = json!({
        "version": 1, "received": "2026-03-31T08:00:00.000Z", "terminal": terminal, "serial": "1",
        "number": number, "routing": "01", "status": "[", "data": data, "record": "", "maybe_repeat": false,
    });
    format!("{entry}\n")
}

fn project(log: &str) -> Folder {
    Folder::with(&[
        ("tclc.toml", "sources = ['main.tcs']"),
        ("main.tcs", SOURCE),
        ("log", log),
    ])
}

#[test]
fn each_member_gets_a_column_and_nothing_is_dropped() {
    let data = [
        "C004231032607 58 09",
        "A=ä;\u{1B}  ",
        "C004231132607:58:09",
        "hello",
    ];
    let folder = project(&data.map(|data| entry("gate", None, data)).concat());
    let ran = folder
        .tclc("bookings log")
        .is(0, &["4 bookings; 2 fitting no layout"]);
    let expected = "\
        terminal,booking,kind,badge,day,at,text,serial,received,maybe_repeat,raw\n\
        gate,clocking,C,0042,2026-03-31,07:58:09,,1,NOW,false,\n\
        gate,alarm,A,,,,'=ä;␛,1,NOW,false,\n\
        gate,,,,,,,1,NOW,false,C004231132607:58:09\n\
        gate,,,,,,,1,NOW,false,hello\n";
    assert_eq!(ran.out.replace("2026-03-31T08:00:00.000Z", "NOW"), expected);

    folder.tclc("bookings log -o all.json").is(0, &[]);
    let rows: Value = serde_json::from_slice(&folder.read("all.json")).unwrap();
    assert_eq!(
        (&rows[0]["badge"], &rows[1]["text"]),
        (&json!("0042"), &json!("=ä;\u{1B}"))
    );
    let excel = folder.tclc("bookings log --format excel").out;
    assert!(excel.starts_with("\u{FEFF}terminal;booking;") && excel.ends_with(";hello\r\n"));
    folder
        .tclc("bookings log -o log")
        .is(2, &["one of the inputs"]);
}

#[test]
fn a_proved_repeat_appears_once_and_a_suspected_one_is_marked() {
    let log = [
        entry("gate", Some(7), "Afire  "),
        entry("yard", None, "Afire  "),
        entry("gate", Some(8), "Afire  "),
        entry("yard", None, "Afire  "),
        entry("yard", None, "Aflood "),
    ];
    let folder = project(&log.concat());
    folder.write("next", entry("gate", Some(7), "Afire  "));
    let ran = folder.tclc("bookings log next --format json");
    let ran = ran.is(
        0,
        &["5 bookings; 1 marked as maybe_repeat; 1 proved repeat left out"],
    );
    let rows: Vec<Value> = serde_json::from_str(&ran.out).unwrap();
    let marks: Vec<bool> = rows.iter().map(|row| row["maybe_repeat"] == true).collect();
    assert_eq!(marks, [false, false, false, true, false]);
}

#[test]
fn a_damaged_line_is_shown_and_a_foreign_file_is_refused() {
    let whole = entry("gate", None, "Afire  ");
    let folder = project(&format!("\u{FEFF}{}\r\n{whole}", &whole[..30]));
    folder
        .tclc("bookings log")
        .is(0, &["line 1 is cut short", "gate,alarm"]);
    folder.write("log", whole.replace("\"version\":1", "\"version\":2"));
    folder.tclc("bookings log").is(2, &["newer tclc"]);
    folder.write("log", "badge;name\n");
    folder.tclc("bookings log").is(2, &["no booking log"]);
}

#[test]
fn a_log_of_version_1_opens_without_a_project() {
    let sample = std::fs::read_to_string(in_repository("tests/samples/bookings-1.jsonl")).unwrap();
    let logged: Value = serde_json::from_str(&sample).unwrap();
    let ran = Folder::with(&[("log", &sample)]).tclc("bookings log --format json");
    let rows: Value = serde_json::from_str(&ran.is(0, &["no program here"]).out).unwrap();
    assert_eq!(rows[0]["raw"], logged["data"]);
}
