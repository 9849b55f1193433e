//! Several terminals at once, and terminals that dial in.

use crate::support::{Folder, Served};
use std::{
    io::{self, BufRead, BufReader},
    net::{Shutdown, TcpListener, TcpStream},
    process::Stdio,
    thread,
};

fn fleet() -> (Folder, [Served; 2], TcpListener) {
    let folder = Folder::with(&[("a.tcl", "D#0:I,P4,0-9:S:")]);
    let (sims, mute) = (
        [(); 2].map(|()| folder.serve("--listen 127.0.0.1:0")),
        TcpListener::bind("127.0.0.1:0").unwrap(),
    );
    let ([gate, yard], dead) = (
        sims.each_ref().map(|sim| &sim.address),
        mute.local_addr().unwrap(),
    );
    let terminals = format!(
        "gate.to = 'tcp://{gate}'\nyard.to = 'tcp://{yard}'\ndead = {{ to = 'tcp://{dead}', timeout = 0.3 }}"
    );
    folder.write(
        "tclc.toml",
        format!("sources = ['a.tcl']\n[terminals]\n{terminals}\n[groups]\nall = ['dead', 'gate', 'yard']"),
    );
    (folder, sims, mute)
}

#[test]
fn one_failure_does_not_stop_the_others() {
    for jobs in [1, 8] {
        let (folder, sims, _mute) = fleet();
        let out = folder
            .tclc(&format!("flash --to all --to gate --jobs {jobs}"))
            .is(3, &["1 of 3 terminals"])
            .out;
        let heads: Vec<_> = out
            .lines()
            .map(|line| {
                line.split_whitespace()
                    .take(2)
                    .collect::<Vec<_>>()
                    .join(" ")
            })
            .collect();
        assert_eq!(
            (heads, sims.map(|sim| sim.ask("P4")).concat()),
            (
                vec!["dead FAILED".into(), "gate ok".into(), "yard ok".to_owned()],
                "11".into()
            )
        );
    }
}

#[test]
fn a_failed_trial_spares_the_rest() {
    let (folder, sims, _mute) = fleet();
    let statuses = |arguments: &str, status| {
        let out = folder
            .tclc(&format!("flash --trial --format json {arguments}"))
            .is(status, &[])
            .out;
        serde_json::from_str::<Vec<serde_json::Value>>(&out)
            .unwrap()
            .iter()
            .map(|it| it["status"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(statuses("--to all", 3), ["failed", "skipped", "skipped"]);
    assert_eq!(sims[0].ask("P4"), "0");
    assert_eq!(statuses("--to gate --to yard", 0), ["ok", "ok"]);
    folder.tclc("config get --to all").is(2, &["one terminal"]);
    folder.write(
        "tclc.toml",
        "terminals.gate.to = 'sim'\ngroups.all = ['gaet']",
    );
    folder.tclc("info --to all").is(1, &["did you mean `gate`"]);
}

/// Makes a simulator dial a host, again and again.
fn dial_in(terminal: String, host: String) -> io::Result<()> {
    loop {
        let (far, near) = (TcpStream::connect(&host)?, TcpStream::connect(&terminal)?);
        let pass = |mut from: &TcpStream, mut to: &TcpStream| {
            drop((io::copy(&mut from, &mut to), to.shutdown(Shutdown::Both)))
        };
        thread::scope(|scope| {
            scope.spawn(|| pass(&far, &near));
            pass(&near, &far);
        });
    }
}

#[test]
fn terminals_that_dial_in_are_served_through_a_reset() {
    for (count, setup) in [(2, ""), (1, "[setup]\nhorn = false")] {
        let (folder, sims, _mute) = fleet();
        folder.write("tclc.toml", setup);
        let mut command = folder.command("");
        command.args([
            "flash",
            "a.tcl",
            "--to",
            "listen://127.0.0.1:0",
            "--count",
            &count.to_string(),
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
        for sim in &sims[..count] {
            let (terminal, host) = (sim.address.clone(), host.clone());
            thread::spawn(|| dial_in(terminal, host));
        }
        let said: Vec<String> = lines.collect();
        assert!(flash.wait().unwrap().success(), "{said:?}");
        sims[..count]
            .iter()
            .for_each(|sim| assert_eq!(sim.ask("P4"), "1"));
    }
    Folder::with(&[])
        .tclc("info --to listen://127.0.0.1:0 --timeout 0.1")
        .is(3, &["no terminal has dialled in"]);
}
