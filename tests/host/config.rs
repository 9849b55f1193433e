//! The set-up by name. Expected bytes are from the tables of 4.6, 4.38 and 6.6.1.2.

use crate::support::{Folder, Rig, Served, for_all, in_repository, latin1};
use proptest::prelude::*;
use tclc::{
    base::hex::hex,
    terminal::setup::{named, settings},
};

fn project(setup: &str) -> (Folder, Served) {
    let folder = Folder::with(&[("a.tcl", "D#0:I,P4,0-9:S:")]);
    let sim = folder.serve("a.tcl --listen 127.0.0.1:0");
    folder.write(
        "tclc.toml",
        format!(
            "sources = ['a.tcl']\nterminal = 'tcp://{}'\n[setup]\n{setup}",
            sim.address
        ),
    );
    sim.after("ISE,'kept':K,'table',TF+100:", "T,1");
    (folder, sim)
}

fn cells(sim: &Served, place: &str, count: usize) -> String {
    sim.after(
        &format!("IKW,0,{place},S,{count}:"),
        &format!("S,{}", 2 * count),
    )
}

#[test]
fn values_become_the_manuals_bytes() {
    #[rustfmt::skip]
    let all = [
        ("host_baud", "4800", "CV+1,1", "05"), ("channel_d_baud", "38400", "CV+36,1", "10"), ("channel_b_frame", "7o1", "CV+4,1", "02"),
        ("bookings", "96k", "CV+5,1 CV+107,1", "2000"), ("tf", "3M", "CV+6,1 CV+108,1", "0004"), ("labels", "4352", "CV+63,1", "0F"),
        ("acknowledge_time", "230s", "CV+7,1", "73"), ("start", "cold", "CV+8,1", "01"), ("charset", "iso8859-15", "CV+39,1", "08"),
        ("lbus2_wiring", "point-to-point", "CV+9,1", "04"), ("rts_cts", "true", "CV+10,1", "00"), ("reader_fields", "115", "CV+43,1", "00"),
        ("station_8_reader", "mode-b", "CV+61,1", "08"), ("station_9_reader", "none", "CV+83,1", "05"), ("station_16_slot", "8", "CV+106,1", "08"),
        ("station_9_encryption", "on", "CV+200,1", "31"), ("address", "7", "CV+68,2", "3037"), ("service_group", "258", "CV+226,2", "0201"),
        ("ip_address", "192.0.2.10", "S1+50,4", "0A0200C0"), ("port", "3001", "S1+58,2", "B90B"), ("ethernet", "100-full", "CV+235,1", "35"),
        ("utc_offset", "+01:00", "P20+57,5", "2D30303630"), ("summer_end", "M10.5.0/3", "P20+74,11", "4D31302E352E302F332020"),
        ("summer_start", "2027-03-28 02", "P20+63,11", "3033323830323032373032"),
    ];
    for (name, text, place, bytes) in all {
        let setting = named(name).unwrap();
        assert_eq!(
            (setting.place(), hex(&setting.parse(text).unwrap())),
            (place.into(), bytes.into()),
            "{name}"
        );
    }
}

#[test]
fn any_bytes_are_shown_in_a_form_that_gives_them_back() {
    let writable = settings()
        .iter()
        .filter(|it| !it.is_secret() && !["start", "host_protocol"].contains(&&*it.name));
    let bytes = proptest::collection::vec(prop_oneof![any::<u8>(), 0..3u8, b'0'..=b'9'], 16);
    for_all(
        3000,
        (
            proptest::sample::select(writable.collect::<Vec<_>>()),
            bytes,
        ),
        |(setting, bytes)| {
            let bytes: Vec<u8> = bytes[..setting.cells.len()]
                .iter()
                .map(|byte| byte & setting.mask)
                .collect();
            assert_eq!(setting.parse(&setting.show(&bytes)).unwrap(), bytes);
        },
    );
    for_all(
        3000,
        (0..settings().len(), "(hex:)?[-+0-9a-fM.:/ ké]{0,14}"),
        |(nth, text)| {
            let setting = &settings()[nth];
            assert!(
                setting.parse(&text).is_err()
                    || setting.parse(&text).unwrap().len() == setting.cells.len()
            );
        },
    );
}

#[test]
fn what_cannot_be_is_refused_before_anything_is_sent() {
    for (line, parts) in [
        ("model = '005'", &["read-only"][..]),
        ("bokings = '96k'", &["did you mean `bookings`"]),
        ("tf = '50k'", &["steps of 3k"]),
        ("tf = '3M'", &["exceed `memory`"]),
        ("host_baud = 9601", &["one of 50"]),
        ("host_protocol = 'bsc'", &["BSC"]),
        ("start = 'hex:03'", &["wipes"]),
        (
            "admin_password = 'hunter22'",
            &["env:NAME", "tclc.toml:3:1"],
        ),
        ("admin_password = hunter22", &["tclc.toml:3"]),
        ("admin_pasword = 'hunter22'", &["did you mean"]),
    ] {
        let folder = Folder::with(&[(
            "tclc.toml",
            &format!("terminal = 'serial:none'\n[setup]\n{line}"),
        )]);
        assert!(
            !folder
                .tclc("config set")
                .is(1, parts)
                .err
                .contains("hunter22")
        );
    }
    let (folder, sim) = project("");
    folder.write("big.toml", "[setup]\ntf = '3M'");
    folder.write("tty.toml", "[setup]\nxon_xoff = 'off'");
    folder
        .tclc("config set big.toml --force")
        .is(3, &["exceed `memory` (1024k)", "unchanged"]);
    folder.tclc("config set tty.toml").is(3, &["no meaning"]);
    folder.tclc("config set").is(2, &["no setting"]);
    assert_eq!(
        (cells(&sim, "CV+6", 1), sim.ask("P4")),
        ("10".into(), "1".into())
    );
}

#[test]
fn a_warm_change_keeps_program_table_and_bookings_and_is_made_once() {
    let (folder, sim) = project("acknowledge_time = '20s'\nclick_other_keys = true\nlabels = 1024");
    sim.after("IK,\"11\",CV+238:", "T,1");
    folder.tclc("config diff").is(
        1,
        &[
            "acknowledge_time: 10s -> 20s",
            "click_other_keys: off -> on",
        ],
    );
    folder
        .tclc("config set --dry-run")
        .is(0, &["set acknowledge_time: 10s -> 20s", "a warm start"]);
    assert_eq!(cells(&sim, "CV+7", 1), "05");
    folder
        .tclc("config set --trace wire")
        .is(0, &["made a warm start"]);
    let written: Vec<_> = folder
        .text("wire")
        .lines()
        .filter_map(|line| Some(line.split_once("> IK,\"")?.1.to_owned()))
        .collect();
    assert_eq!(written, ["0A\",CV+7:", "13\",CV+238:"]);
    let starts = sim.ask("P4");
    assert!(
        !folder
            .tclc("config set")
            .is(0, &["as wanted"])
            .err
            .contains("start")
    );
    assert_eq!(folder.tclc("config diff").is(0, &[]).out, "");
    assert_eq!(
        (sim.ask("P4"), sim.ask("TF+100,5"), sim.waiting()),
        (starts, "table".into(), 5)
    );
}

#[test]
fn a_cold_start_needs_the_bookings_drained_or_given_up() {
    for (setup, before) in [
        ("tf = '96k'", "C2:"),
        ("start = 'cold'", "C2:"),
        ("horn = false", "R,S:"),
        ("horn = false", "K,\"20\",CV+5:"),
    ] {
        let (folder, sim) = project(setup);
        sim.after(&format!("I{before}"), "T,1");
        folder
            .tclc("config set")
            .is(3, &["cold start", "5 bytes of bookings", "unchanged"]);
        folder
            .tclc("config set --drain log")
            .is(0, &["drained 1 booking", "made a cold start", "flash it"]);
        assert!(folder.text("log").contains("kept"));
        folder.tclc("config diff").is(0, &[]);
    }
    let (folder, sim) = project("tf = '96k'");
    folder
        .tclc("flash --force")
        .is(0, &["made a cold start", "started the program"]);
    assert_eq!(
        (sim.after("IAD,/TF/,0,PN:", "PN&P4"), sim.waiting()),
        ("00000983041".into(), 0)
    );
}

#[test]
fn flash_keeps_the_warm_start_even_where_no_program_was() {
    let (folder, sim) = project("record_numbers = true");
    sim.after("IR,S:", "T,1");
    folder.tclc("build -o a.tcb").is(0, &[]);
    folder
        .tclc("inspect a.tcb")
        .is(0, &["record_numbers  true"]);
    folder.write("tclc.toml", "");
    folder
        .tclc(&format!("flash a.tcb {} --no-setup", sim.to()))
        .is(0, &[]);
    assert_eq!(sim.after("IR,S:KW,0,CV+44,S,1:", "S,2"), "00");
    folder
        .tclc(&format!("flash a.tcb {}", sim.to()))
        .is(0, &["set record_numbers; made a warm start"]);
    assert_eq!(
        (cells(&sim, "CV+44", 1), sim.ask("P4"), sim.waiting()),
        ("01".into(), "1".into(), 5)
    );
}

#[test]
fn a_change_of_our_own_link_needs_its_flag() {
    let (folder, sim) = project("port = 3002\nhost_baud = 19200");
    folder
        .tclc("config set")
        .is(3, &["`port`", "--change-link"]);
    folder
        .tclc("config set --change-link")
        .is(0, &["other hosts need"]);
    assert_eq!(cells(&sim, "S1+58", 2), "BA0B");
    folder.write("login.toml", "[setup]\nlogin = true");
    folder
        .tclc("config set login.toml --change-link")
        .is(3, &["shut every host out"]);
}

#[test]
fn a_backup_restores_another_terminal_and_holds_no_secret() {
    let (folder, first) = project("");
    first.after("IK,\"0711\",CV+1:K,'hunter22',CV+141:K,\"0D\",CV+149:K,'-00602M3.5.0/2   M10.5.0/3  ',P20+57:", "T,1");
    folder
        .tclc("config get -o backup.toml --trace wire")
        .is(0, &[]);
    let backup = folder.text("backup.toml");
    for part in [
        "host_baud = \"19200\"",
        "channel_b_baud = \"hex:11\"",
        "utc_offset = \"+01:00\"",
        "# model = \"034\"",
    ] {
        assert!(backup.contains(part), "{backup}");
    }
    assert!(!backup.contains("_password =") && !folder.text("wire").contains("CV+141"));
    let second = folder.serve("a.tcl --listen 127.0.0.1:0");
    folder
        .tclc(&format!("config set backup.toml {}", second.to()))
        .is(0, &["made a warm start"]);
    assert_eq!(
        folder
            .tclc(&format!("config get {}", second.to()))
            .is(0, &[])
            .out,
        backup
    );
    for (text, cause) in [
        (&backup[..backup.find("summer_end").unwrap()], "cut short"),
        ("format = 2", "newer"),
        ("", "no table"),
    ] {
        folder.write("bad.toml", text);
        folder.tclc("config set bad.toml").is(1, &[cause]);
    }
}

#[test]
fn a_backup_of_format_1_opens() {
    let (folder, _sim) = project("");
    folder.write(
        "old.toml",
        std::fs::read(in_repository("tests/samples/setup-1.toml")).unwrap(),
    );
    folder.tclc("config set old.toml --force").is(0, &[]);
    let new = folder.tclc("config get").is(0, &[]).out;
    folder
        .text("old.toml")
        .lines()
        .filter(|line| !line.starts_with('#'))
        .for_each(|line| assert!(new.contains(line), "{line}"));
}

#[test]
fn build_emits_the_set_up_as_records() {
    let (folder, _sim) = project("tf = '96k'\nhorn = false\nutc_offset = '-05:00'");
    let records = folder.tclc("build --emit setup -o -").is(0, &[]).bytes;
    let mut rig = Rig::new();
    rig.quietly("K,\"03\",CV+238:")
        .send(latin1(&records).trim_end());
    rig.reconnect();
    assert_eq!(
        rig.run("KW,0,CV+238,T,1:AD,/TF/,0,PN:SR,T,2&PN&P20+57,5:"),
        "130000098304+0300"
    );
}

#[test]
fn the_clock_is_set_in_one_statement() {
    let (folder, sim) = project("utc_offset = '+05:30'");
    sim.after("IK,'010101999',KT:", "T,1");
    let utc = || jiff::Timestamp::now().strftime("%m%d%w%Y%H").to_string();
    let before = utc();
    folder
        .tclc("config set --set-clock --trace wire")
        .is(0, &["set its clock"]);
    let shown = sim.ask("P20+47,9&P20+39,2");
    assert!([before, utc()].contains(&shown), "{shown}");
    assert_eq!(
        (
            folder.text("wire").matches(",P20+39:").count(),
            sim.ask("P4")
        ),
        (1, "1".into())
    );
}
