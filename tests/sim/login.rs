//! The login and the encrypted link (6.4).

use crate::support::Rig;
use tclc::terminal::wire::Login;

fn guarded(form: char) -> (Rig, Vec<String>) {
    let mut rig = Rig::new();
    let greeting = rig.set_up(&format!(
        "K,'{form}reader  writer12XY',CV+132:K,\"01\",CV+44:"
    ));
    (rig, greeting)
}

#[test]
fn each_level_takes_its_own_records() {
    let (mut rig, greeting) = guarded('2');
    assert_eq!(greeting, ["PWD:"]);
    assert_eq!(
        rig.send("ISR,'early':\rreader\rJdata\rD#1:S:\rR"),
        ["PWD:", "AUTH OK [data]!", "DROPPED!", "DROPPED!"]
    );
    assert_eq!(
        rig.send("L\rwriter12\rIRD,$7,T:SR,T,4&PO:"),
        ["PWD:", "AUTH OK [admin]!", "data000002"]
    );
    assert_eq!(rig.reconnect(), ["PWD:"]);
}

#[test]
fn bookings_wait_for_a_login() {
    let (mut rig, _) = guarded('2');
    rig.send("writer12\rISE,'a':");
    assert_eq!(
        (rig.reconnect(), rig.send("Q0001")),
        (vec!["PWD:".into()], vec!["PWD:".into()])
    );
    assert_eq!(rig.send("reader"), ["AUTH OK [data]!", "0001[a7D"]);
}

#[test]
fn five_wrong_passwords_lock_it_and_each_try_extends_the_lock() {
    let (mut rig, _) = guarded('2');
    assert_eq!(
        rig.send("1\r2\r3\r4\r5\rwriter12")[4..],
        ["PWD:", "LOCKED!"]
    );
    rig.wait(299_000);
    assert_eq!(rig.send("writer12"), ["LOCKED!"]);
    rig.wait(300_000);
    assert_eq!(rig.send("writer12"), ["AUTH OK [admin]!"]);
}

#[test]
fn messages_can_take_the_form_of_monout() {
    // 4 * 42 + 88 + 89 + 33 + 80 + 87 + 68 + 58 = 671, which is 9F modulo 256.
    assert_eq!(guarded('1').1, ["****XY!PWD:9F"]);
    assert_eq!(
        [&b"****XY!PWD:9F"[..], b"PWD:", b"[PWD:80"].map(Login::of_record),
        [Some(Login::Prompt), Some(Login::Prompt), None]
    );
}

#[test]
fn the_link_is_aes_128_in_ofb_mode_from_each_connection_on() {
    // The key, the vector and the first block of the key stream of NIST SP 800-38A, F.4.1.
    const STREAM: u128 = 0x50fe67cc996d32b6da0937e99bafec60;
    let crypt = |bytes: &[u8]| {
        bytes
            .iter()
            .zip(STREAM.to_be_bytes())
            .map(|(byte, key)| byte ^ key)
            .collect::<Vec<u8>>()
    };
    let mut rig = Rig::new();
    rig.terminal
        .set_initial_vector(std::array::from_fn(|index| index as u8));
    rig.set_up("K,\"312B7E151628AED2A6ABF7158809CF4F3C\",CV+159:");
    for _ in 0..2 {
        rig.terminal.receive(&crypt(b"ISR,'secret':\r"));
        rig.terminal.run(100);
        assert_eq!(rig.terminal.take_output(), crypt(b"secret\r"));
        rig.reconnect();
    }
}
