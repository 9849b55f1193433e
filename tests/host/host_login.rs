//! The host's side of the login and the encrypted link (6.4).

use crate::support::{Folder, Host, Served};
use tclc::{base::hex::hex, terminal::wire::Cipher};

fn guarded(folder: &Folder, arguments: &str, statements: &str) -> Served {
    folder.write("a.tcl", "D#0:S:");
    folder.write(
        "guard.tcl",
        format!("IR,S:\nD#0:P,P4,='1',@1:K,'1',P4:{statements}WR,$1,'R':#1:S:"),
    );
    folder.serve(&format!("guard.tcl {arguments}"))
}

const PASSWORDS: &str = "K,'reader  Quokka7!',CV+133:";

fn sent(folder: &Folder) -> usize {
    let count = folder.text("wire").matches(" > ").count();
    folder.write("wire", "");
    count
}

#[test]
fn both_forms_of_the_dialogue_take_the_password_and_nothing_else() {
    for form in [
        "K,'2',CV+132:",
        "K,'1',CV+132:",
        "K,'1',CV+132:K,\"01\",CV+44:K,'2',P10+9:",
    ] {
        let folder = Folder::with(&[]);
        let sim = guarded(
            &folder,
            "--listen 127.0.0.1:0",
            &format!("{PASSWORDS}{form}"),
        );
        let flash = format!("flash a.tcl --trace wire {}", sim.to());
        folder.tclc(&flash).is(3, &["TCLC_PASSWORD", "unchanged"]);
        assert_eq!(sent(&folder), 0);
        for (password, cause) in [
            ("wrong", "password is wrong"),
            ("reader", "only data access"),
        ] {
            folder
                .tclc_with("TCLC_PASSWORD", password, &flash)
                .is(3, &[cause]);
            assert_eq!(sent(&folder), 1);
        }
        folder
            .tclc_with("TCLC_PASSWORD", "much too long", &flash)
            .is(2, &["1 to 8"]);
        let ran = folder
            .tclc_with("TCLC_PASSWORD", "Quokka7!", &flash)
            .is(0, &["started"]);
        assert!(!(folder.text("wire") + &ran.err).contains("Quokka"));
        folder.write(
            "secret",
            [
                &b"\xFF\xFE"[..],
                &b"Quokka7!\r\n \r\n".map(|byte| [byte, 0]).concat(),
            ]
            .concat(),
        );
        folder
            .tclc(&format!("info --password-file secret {}", sim.to()))
            .is(0, &["INTUS"]);
    }
}

#[test]
fn a_locked_login_is_named() {
    let folder = Folder::with(&[]);
    let sim = guarded(
        &folder,
        "--listen 127.0.0.1:0",
        &format!("{PASSWORDS}K,'2',CV+132:"),
    );
    let mut host = Host::dial(&sim.address);
    (0..6).for_each(|nth| drop(if nth > 0 { host.send("no") } else { &mut host }.next()));
    drop(host);
    folder
        .tclc_with("TCLC_PASSWORD", "Quokka7!", &format!("info {}", sim.to()))
        .is(3, &["locked"]);
}

#[test]
fn a_passphrase_becomes_its_md5_sum() {
    // From the test suite of RFC 1321.
    assert_eq!(
        hex(&Cipher::key_of(b"message digest")),
        "F96B697D7CB7938D525A2F31AAF161D0"
    );
}

#[test]
fn login_and_encryption_are_switched_on_and_followed() {
    let setup = "[setup]\nlogin = true\nadmin_password = 'env:SECRET'\nencryption = true\nhost_key = 'env:SECRET_KEY'";
    let folder = Folder::with(&[
        ("a.tcl", "D#0:S:"),
        ("tclc.toml", setup),
        ("password", "Quokka7!\n"),
        ("phrase", "message digest"),
    ]);
    let (key, vector) = (
        "F96B697D7CB7938D525A2F31AAF161D0",
        "--iv 000102030405060708090a0b0c0d0e0f",
    );
    let sim = folder.serve(&format!("--listen 127.0.0.1:0 {vector}"));
    folder
        .tclc(&format!("flash a.tcl {}", sim.to()))
        .is(2, &["SECRET", "not set"]);
    let mut command = folder.command("");
    let arguments = format!(
        "flash a.tcl --change-link --trace wire {vector} {}",
        sim.to()
    );
    let output = command
        .args(arguments.split(' '))
        .env("SECRET", "Quokka7!")
        .env("SECRET_KEY", key)
        .output()
        .unwrap();
    let told = String::from_utf8(output.stderr).unwrap() + &folder.text("wire");
    assert!(
        output.status.success()
            && ["Quokka", &hex(b"Quokka"), &key[..12]]
                .iter()
                .all(|it| !told.contains(it)),
        "{told}"
    );
    folder.tclc("build a.tcl -o a.tcb").is(0, &[]);

    let info = format!("info --password-file password --timeout 0.6 {}", sim.to());
    folder.tclc(&info).is(3, &["the key if it is encrypted"]);
    let info = info.replace("0.6", "20");
    folder
        .tclc_with("TCLC_KEY", key, &format!("{info} {vector}"))
        .is(0, &["INTUS"]);
    folder
        .tclc(&format!("{info} {vector} --passphrase-file phrase"))
        .is(0, &["INTUS"]);
    folder
        .tclc_with("TCLC_KEY", key, "info --to serial:none")
        .is(2, &["serial line"]);
    folder.tclc("info --to bsc:COM1").is(2, &["BSC"]);
}

#[test]
fn a_programs_own_secrets_stay_out_of_the_trace() {
    let folder = Folder::with(&[("a.tcl", "D#0:K,'Quo\nDkka7!',CV+141:S:")]);
    folder
        .tclc("flash a.tcl --to sim --verify full --trace wire")
        .is(0, &[]);
    assert!(
        ["Quo", "kka", &hex(b"kka")]
            .iter()
            .all(|part| !folder.text("wire").contains(part))
    );
}

#[cfg(unix)]
#[test]
fn a_serial_line_is_logged_in_again_after_a_reset() {
    let folder = Folder::with(&[("tclc.toml", "[setup]\nhost_baud = 19200")]);
    let sim = guarded(&folder, "--pty", &format!("{PASSWORDS}K,'2',CV+132:"));
    let flash = format!("flash a.tcl --to serial:{}", sim.address);
    folder
        .tclc_with("TCLC_PASSWORD", "Quokka7!", &flash)
        .is(3, &["--change-link"]);
    folder
        .tclc_with(
            "TCLC_PASSWORD",
            "Quokka7!",
            &format!("{flash} --change-link"),
        )
        .is(0, &["warm start", "started"]);
}
