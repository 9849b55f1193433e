//! A terminal that has been in service, as a seed picks it.

use super::world::Wiring;
use crate::support::unlatin1;
use fastrand::Rng;
use tclc::{
    sim::{Line, Terminal},
    terminal::{Quirk, Quirks, Target},
};

pub const PASSWORD: &str = "Quokka7!";
const DATA_PASSWORD: &str = "reader";

/// What the old program books: bytes that look like flags, separators, padding and checksums.
const BOOKINGS: [&str; 10] = [
    "'plain'",
    "'22[routed'",
    "'a*b'",
    "'a[b'",
    "'x]y'",
    "'one;two;'",
    "\"00010203\"",
    "\"0A4142\"",
    "'a;[b;'",
    "\"F6FF\"",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Access {
    NoLogin,
    /// The login is on. On a serial line, its prompt has gone by.
    LoggedOut,
    /// Another host has left a serial line logged in.
    LeftWithData,
    LeftWithAdmin,
}

#[derive(Clone, Debug)]
pub struct History {
    pub target: Target,
    pub quirks: Vec<Quirk>,
    pub wiring: Wiring,
    pub baud: u32,
    /// One way, in milliseconds.
    pub delay: u64,
    pub is_transparent: bool,
    /// The statements that set MONOUT up.
    pub monout: String,
    pub access: Access,
    pub has_label_zero: bool,
    /// Whether the program goes on booking and sending by itself.
    pub is_busy: bool,
    pub waiting: Vec<&'static str>,
    /// How long the bookings have waited, in milliseconds.
    pub age: u64,
}

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

impl History {
    pub fn pick(rng: &mut Rng) -> Self {
        let (model, version) = pick(
            rng,
            &[
                ("5500", "6.70"),
                ("5600", "6.70"),
                ("3100", "6.10"),
                ("3300", "5.50"),
                ("acm40", "6.20"),
            ],
        );
        let target = Target {
            model: model.parse().unwrap(),
            version: version.parse().unwrap(),
            memory: 64,
            table: 3,
            bookings: 6,
            ..Target::default()
        };
        let quirks = (0..pick(rng, &[0, 0, 1, 1, 2, 4]))
            .map(|_| pick(rng, Quirk::ALL))
            .collect();
        let wiring = pick(
            rng,
            &[
                Wiring::Network,
                Wiring::Network,
                Wiring::Serial,
                Wiring::DeviceServer,
            ],
        );
        let is_transparent = rng.u8(..5) == 0;
        let monout = format!(
            "K,'{}',P20+22:K,\"0{}\",CV+44:K,'{}',P10+9:K,'{}',P10+12:K,\"{}\",P10+14:K,'{}',P3:",
            u8::from(is_transparent),
            rng.u8(..2),
            pick(rng, &[0, 0, 2]),
            pick(rng, &["01", "01", "03", "25"]),
            pick(rng, &["0D", "0D", "3B", "03"]),
            pick(rng, &[0, 0, 0, 0, 3]),
        );
        let access = match (rng.u8(..6), wiring) {
            (0, _) | (1 | 2, Wiring::Network) => Access::LoggedOut,
            (1, _) => Access::LeftWithData,
            (2, _) => Access::LeftWithAdmin,
            _ => Access::NoLogin,
        };
        let mut waiting = Vec::new();
        for _ in 0..pick(rng, &[0, 1, 2, 4, 6]) {
            let is_twin = rng.u8(..3) == 0;
            waiting.push(
                waiting
                    .last()
                    .copied()
                    .filter(|_| is_twin)
                    .unwrap_or(pick(rng, &BOOKINGS)),
            );
        }
        Self {
            target,
            quirks,
            wiring,
            baud: if wiring == Wiring::Network {
                1_000_000
            } else {
                pick(rng, &[9600, 38400])
            },
            delay: pick(rng, &[1, 1, 15, 60]),
            is_transparent,
            monout,
            access,
            has_label_zero: rng.u8(..10) > 0,
            is_busy: rng.bool(),
            waiting,
            age: rng.u64(..25_000),
        }
    }

    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    pub fn quirk_set(&self) -> Quirks {
        self.quirks.iter().copied().collect()
    }

    /// It has a label in every kind of event cell. Label 1 is its start, and labels 2 to 9 its events.
    pub fn old_program(&self) -> String {
        let start = if self.has_label_zero {
            "D#0:K,'OLD START',T:\n"
        } else {
            ""
        };
        let timers = if self.is_busy {
            "T[1]19,@2:T[2]37,@3:"
        } else {
            ""
        };
        format!(
            "{start}D#1:K,'0004',P1+1:K,'0005',P3+1:K,'0006',PO+1:K,'0009',TR+27:\n\
             DK,'107',E0+1:K,'08',E36+2:K,'08',E[16]4+2:K,'1',P2:{timers}S:\n\
             D#2:SR,'78':T[1]19,@2:S:\n\
             D#3:I,PN,4,0-9999:SE,'b'&PN,4:T[2]37,@3:S:\n\
             D#4:#5:#6:#8:S:\n\
             D#7:SE,'door':S:\n\
             D#9:K,'OLD ERROR',T:%:\n"
        )
    }

    /// `program` has label 1 as its start, and `table` statements that fill TF.
    pub fn terminal(&self, program: &str, table: &str) -> Terminal {
        let time = jiff::civil::date(2026, 3, 2).at(8, 0, 0, 0);
        let mut terminal = Terminal::with_quirks(&self.target, time, self.quirk_set());
        let line = if self.wiring == Wiring::Network {
            Line::Network
        } else {
            Line::Serial
        };
        terminal.connect(line);
        let mut send = |records: &str, millis: u64| {
            for record in records.lines() {
                if !terminal.is_connected() {
                    terminal.connect(line);
                    terminal.run_until(terminal.now() + 4000, 100_000);
                }
                terminal.receive(&unlatin1(&format!("{record}\r")));
                terminal.run_until(terminal.now() + millis, 100_000);
                terminal.take_output();
            }
        };
        send(&format!("IR,S:\nD#0:S:\nI{}", self.monout), 1);
        if self.access != Access::NoLogin {
            let form = 1 + self.age % 2;
            send(
                &format!("IK,'{form}',CV+132:K,'{DATA_PASSWORD:8}{PASSWORD}',CV+133:"),
                1,
            );
        }
        send("R", 12_000);
        if self.access != Access::NoLogin {
            send(PASSWORD, 1);
        }
        send(&format!("IR,D:\n{program}{table}"), 1);
        terminal.keep_journal();
        let mut last = String::from("I@1:\n");
        self.waiting
            .iter()
            .for_each(|booking| last += &format!("ISE,{booking}:\n"));
        last += match self.access {
            Access::LoggedOut => "L\n",
            Access::LeftWithData => "L\nreader\n",
            Access::NoLogin | Access::LeftWithAdmin => "",
        };
        for record in last.lines() {
            terminal.receive(&unlatin1(&format!("{record}\r")));
            terminal.run_until(terminal.now() + 1, 100_000);
        }
        if line == Line::Network {
            terminal.disconnect();
        }
        terminal.run_until(terminal.now() + self.age, 100_000);
        terminal.take_output();
        terminal.take_errors();
        terminal
    }
}
