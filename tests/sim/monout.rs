//! MONOUT and the booking buffer (6.3, 4.28, 4.30, 4.31).

use crate::support::Rig;

/// A record with the checksum of 6.3.1.4.
fn summed(record: &str) -> String {
    format!(
        "{record}{:02X}",
        record.bytes().map(u32::from).sum::<u32>() % 256
    )
}

fn all(records: &[&str]) -> Vec<String> {
    records.iter().map(|record| summed(record)).collect()
}

#[test]
fn a_booking_stays_until_it_is_acknowledged() {
    let mut rig = Rig::new();
    assert_eq!(rig.send("ISE,'07[first':SE,'second':"), all(&["07[first"]));
    assert_eq!(rig.send("S"), all(&["07[first"]));
    assert_eq!(rig.send("Q"), all(&["[second"]));
    assert_eq!(rig.terminal.bookings().count(), 1);
    assert_eq!(
        (rig.send("Q").len(), rig.terminal.bookings().count()),
        (0, 0)
    );
}

#[test]
fn an_acknowledgement_counts_only_for_what_this_host_was_sent() {
    let mut rig = Rig::new();
    rig.quietly("K,'3',P3:SE,'kept':").send("Q");
    assert_eq!(rig.terminal.bookings().count(), 1);
}

#[test]
fn offline_bookings_are_repeated_marked_and_closed_by_the_empty_record() {
    let mut rig = Rig::new();
    rig.load("#3:SR,'P3='&P3,1:S:")
        .send("IK,'0003',P3+1:K,'ZZ',P10:SE,'07[a':SE,'07[b':");
    assert_eq!(rig.wait(9_999), [""; 0]);
    assert_eq!(rig.wait(1), [summed("07]a"), "P3=1".into()]);
    assert_eq!(rig.wait(10_000), all(&["07]a"]));
    assert_eq!(rig.send("Q"), [summed("07]b"), "P3=0".into()]);
    assert_eq!(rig.send("Q"), all(&["ZZ["]));
    assert_eq!(rig.wait(10_000)[0], summed("ZZ]"));
    assert_eq!(rig.send("Q")[0], summed("ZZ["));
    assert_eq!((rig.send("Q").len(), rig.wait(60_000).len()), (0, 0));
}

#[test]
fn the_empty_record_can_be_switched_off() {
    let mut rig = Rig::new();
    rig.run("K,'0',P10+10:SE,'a':");
    assert_eq!((rig.wait(10_000), rig.send("Q")), (all(&["]a"]), vec![]));
}

#[test]
fn starred_bookings_are_dropped_offline() {
    let mut rig = Rig::new();
    assert_eq!(
        rig.send("IK,'1',P10+11:SE,'07*alive':SE,'07[kept':"),
        all(&["07*alive"])
    );
    assert_eq!(rig.wait(10_000), all(&["07]kept"]));
    assert_eq!(rig.quietly("SE,'07*late':").terminal.bookings().count(), 1);
}

#[test]
fn transparent_mode_adds_only_the_separator() {
    let mut rig = Rig::new();
    assert_eq!(rig.run("K,'1',P20+22:K,';',P10+14:SE,'07[a':"), "07[a;");
    assert_eq!(
        (rig.wait(10_000), rig.send("Q")),
        (vec!["07[a;".into()], vec![])
    );
}

#[test]
fn blocks_are_acknowledged_as_one() {
    let mut rig = Rig::new();
    assert_eq!(
        rig.run("K,'02/',P10+12:SE,'a':SE,'b':SE,'c':"),
        format!("{}/{}/", summed("[a"), summed("[b"))
    );
    assert_eq!(rig.send("Q"), [format!("{}/", summed("[c"))]);
}

#[test]
fn numbered_blocks_are_acknowledged_in_part() {
    let mut rig = Rig::new();
    rig.set_up("K,\"01\",CV+44:");
    assert_eq!(
        rig.send("IR,L,9998:K,'03',P10+12:SE,'a':SE,'b':SE,'c':SE,'d':"),
        all(&["9998[a", "9999[b", "0001[c"])
    );
    assert_eq!(rig.send("Q9998"), [""; 0]);
    assert_eq!(rig.send("S0001"), all(&["0001[c"]));
    for wrong in ["Q0007", "Q", "S"] {
        assert_eq!(rig.send(wrong), all(&["0001[c"]));
    }
    assert_eq!(rig.send("Q0001"), all(&["0002[d"]));
    assert_eq!(
        (rig.send("Q0002").len(), rig.terminal.bookings().count()),
        (0, 0)
    );
    assert_eq!(
        rig.send("IK,'35',P10+8:SE,'ABC[xyz':"),
        all(&["ABC[x0003yz"])
    );
}

#[test]
fn sending_on_request() {
    let mut rig = Rig::new();
    rig.quietly("K,'3',P3:SE,'a':SE,'b':");
    assert_eq!(rig.send("IK,'2',P3:"), all(&["[a"]));
    assert_eq!((rig.send("Q").len(), rig.run("SR,P3,1:")), (0, "3".into()));
    assert_eq!(rig.send("IK,'2',P3:"), all(&["[b"]));
    assert_eq!(
        (rig.wait(60_000).len(), rig.run("SR,P3,1:")),
        (0, "4".into())
    );
}

#[test]
fn a_full_buffer_sets_p1_and_takes_the_jump() {
    let mut rig = Rig::of(&tclc::terminal::Target {
        bookings: 3,
        ..Default::default()
    });
    rig.load("#0:SE,T,127,@1:I,P11,0-99:@0:#1:SR,P11&' fit':S:#2:SR,'P1='&P1,1:S:")
        .quietly("K,'3',P3:K,'0002',P1+1:@0:");
    assert_eq!(rig.wait(1000), ["24 fit", "P1=1"]);
    assert_eq!(
        rig.run("RD,$4,S:"),
        "",
        "128 free bytes are not yet room for any record"
    );
    assert_eq!(rig.run("RD,$4,S:"), "P1=0");
}

#[test]
fn po_follows_the_connection_and_nothing_is_sent_without_one() {
    let mut rig = Rig::new();
    rig.load("#1:K,<T,3&PO,1>,T+1:SR,'now':SE,PO,1:S:")
        .quietly("K,'0001',PO+1:")
        .terminal
        .disconnect();
    assert_eq!(rig.wait(10_000), [""; 0]);
    assert_eq!(rig.reconnect(), [summed("]1"), "now".into()]);
}
