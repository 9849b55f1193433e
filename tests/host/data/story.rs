//! The life of three time clocks, with no script: staff, bookings, an upgrade, the way back, and payroll.

use super::Played;
use crate::support::{Folder, in_repository, unlatin1};
use serde_json::Value;

const SOURCES: [&str; 5] = [
    "tclc.toml",
    "main.tcs",
    "staff.tcs",
    "bookings.tcs",
    "include/screen.tcs",
];

fn change(folder: &Folder, name: &str, from: &str, into: &str) {
    let text = folder.text(name);
    assert!(text.contains(from), "no {from:?} in {name}");
    folder.write(name, text.replace(from, into));
}

#[test]
fn three_time_clocks_lose_nothing_through_an_upgrade_and_a_rollback() {
    let folder = Folder::with(&[]);
    let restore = |name: &str| {
        let path = in_repository(&format!("examples/time-clock/{name}"));
        folder.write(name, std::fs::read(path).unwrap());
    };
    SOURCES.into_iter().for_each(restore);
    let mut clocks = Played::start(&folder, "--count 3 --listen 127.0.0.1:0 --bookings 6k", 3);
    let mut manifest = folder
        .text("tclc.toml")
        .replace("max_staff = 500", "max_staff = 1500");
    for (name, address) in ["gate", "yard", "shop"].iter().zip(&clocks.addresses) {
        manifest += &format!("\n[terminals.{name}]\nto = 'tcp://{address}'");
    }
    manifest += "\n[groups]\nall = ['gate', 'yard', 'shop']";
    folder.write(
        "tclc.toml",
        manifest.replace("terminal = \"sim\"", "terminal = 'all'"),
    );

    // As Excel saves it in Germany: Windows-1252, semicolons, a title, and no leading zeros.
    let mut list = "Personalliste März;;\r\n;;\r\nName;Abteilung;Badge\r\n".to_owned();
    let mut clean = "badge,name\n".to_owned();
    for badge in 1001..2501 {
        list += &format!("Jörg Weiß {badge};\"Lager; Süd\";{badge}\r\n");
        clean += &format!("{badge:08},Jörg Weiß {badge}\n");
    }
    folder.write("Personal.csv", unlatin1(&list));
    folder.tclc("flash").is(0, &[]);
    folder
        .tclc("table put staff Personal.csv")
        .is(0, &["1500 rows added"]);
    let mut book = |badge: u32| {
        for terminal in 1..=3 {
            clocks.play(&format!("terminal {terminal}"));
            clocks.play(&format!("badge '{:08}'", badge + terminal));
            clocks.play(&format!("expect display 'Jörg Weiß {}'", badge + terminal));
        }
    };
    book(1000);

    // A person gets wider. A booking keeps its size but not its layout, so only its build can tell it.
    change(&folder, "staff.tcs", "name  20", "name  24");
    change(&folder, "staff.tcs", "rest 226", "rest 222");
    change(
        &folder,
        "bookings.tcs",
        "&direction&card&",
        "&card&direction&",
    );
    change(&folder, "bookings.tcs", "    badge     8 digits\n", "");
    change(
        &folder,
        "bookings.tcs",
        ".record clocking\n",
        ".record clocking\n    badge 8\n",
    );
    folder.tclc("verify").is(1, &[]);
    folder
        .tclc("flash --if-changed")
        .is(0, &["kept 1500 rows of `staff`"]);
    book(2000);

    folder
        .tclc("rollback")
        .is(0, &["kept 1500 rows of `staff`"]);
    book(2497);
    folder
        .tclc("drain bookings.jsonl")
        .is(0, &["drained 3 bookings"]);
    let exported = folder
        .tclc("bookings bookings.jsonl --format json")
        .is(0, &["9 bookings\n"]);
    let rows: Vec<Value> = serde_json::from_str(&exported.out).unwrap();
    for (terminal, name) in (1..).zip(["gate", "yard", "shop"]) {
        let own = rows.iter().filter(|row| row["terminal"] == name);
        let found: Vec<String> = own
            .map(|row| format!("{} {}", row["direction"], row["badge"]))
            .collect();
        assert_eq!(
            found,
            [1000, 2000, 2497].map(|it| format!("\"I\" \"{:08}\"", it + terminal))
        );
    }
    assert!(
        rows[0]["day"]
            .as_str()
            .unwrap()
            .parse::<jiff::civil::Date>()
            .is_ok()
    );

    ["staff.tcs", "bookings.tcs"].into_iter().for_each(restore);
    folder.tclc("table diff staff Personal.csv").is(0, &[]);
    assert_eq!(folder.tclc("table get staff --to yard").out, clean);
}
