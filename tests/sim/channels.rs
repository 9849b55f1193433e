//! Channels B to D, DNCIN and MI (4.8, 4.23).

use crate::support::Rig;

fn feed(rig: &mut Rig, channel: usize, bytes: &str) -> String {
    rig.terminal.receive_on_channel(channel, bytes.as_bytes());
    rig.heard().join("|")
}

#[test]
fn the_host_and_the_program_write_to_channels() {
    let mut rig = Rig::new();
    rig.send("Nto B\rOto C\rIWO,$B,'to D':K,'1',MI:\rN003a\rbdropped");
    assert_eq!(
        [0, 1, 2].map(|channel| rig.terminal.take_channel_output(channel)),
        [&b"to B\ra\rb"[..], b"to C\r", b"to D"]
    );
    assert_eq!(rig.send("Nx"), ["MONIN:254:0000:0000:000:000"]);
}

#[test]
fn a_record_that_stops_short_of_its_length_times_out() {
    let mut rig = Rig::new();
    rig.quietly("K,'1',MI+2:").send("O009abc");
    assert_eq!(rig.wait(20_000), ["MONIN:402:0001:0000:000:000"]);
    assert_eq!(rig.run("SR,MI+3,1:"), "2");
}

#[test]
fn each_mode_sends_the_data_its_own_way() {
    let through = |control: &str, bytes: &str| {
        feed(Rig::new().quietly(&format!("K,'{control}',D3:")), 1, bytes)
    };
    assert_eq!(through("0", "no end"), "no end");
    assert_eq!(through("9WG", "12 kg\rno end"), "WG[12 kg");
    assert_eq!(through("1WG", "1\r"), "WG[12A");
    assert_eq!(through("7", "ISR,'as the host':\r"), "as the host");
    let mut rig = Rig::new();
    assert_eq!(
        feed(rig.quietly("K,'5',D2:"), 0, "raw\r") + &rig.run("RD,$5,T:SR,T,3:"),
        "raw"
    );
}

#[test]
fn mode_6_writes_into_tf_up_to_its_end() {
    let mut rig = Rig::new();
    assert_eq!(
        feed(rig.quietly("K,'1',TR+31:K,'6000000049150',D4:"), 2, "abc"),
        "DNCIN2:265:0000:0000:000:000"
    );
    assert_eq!(rig.run("SR,TF+49150&D4+7:"), "ab049152");
}

#[test]
fn mode_2_makes_a_channel_a_reader() {
    let mut rig = Rig::new();
    rig.load("#1:SR,M,3&M+81:S:")
        .quietly("K,'2',D2:E,M[12],1-9N,@1:");
    assert_eq!(feed(&mut rig, 0, "123\r"), "1230YC0030");
}

#[test]
fn a_full_booking_buffer_holds_the_channels_record_back() {
    let mut rig = Rig::of(&tclc::terminal::Target {
        bookings: 3,
        ..Default::default()
    });
    rig.load("#0:SE,T,127,@1:@0:#1:S:#2:SR,'full':S:")
        .quietly("K,'3',P3:K,'1000002',D2:@0:")
        .wait(1000);
    assert_eq!(feed(&mut rig, 0, "weight\r"), "full");
    rig.quietly("RD,$4,S:");
    assert_eq!(rig.terminal.bookings().last(), Some(&b"weight"[..]));
    assert_eq!(
        feed(
            rig.quietly("K,'1',TR+31:K,'0077',D2+3:"),
            0,
            &format!("{:200}\r", "")
        ),
        "DNCIN0:264:0077:0000:000:000"
    );
}

#[test]
fn an_overrun_is_a_driver_error() {
    let mut rig = Rig::new();
    rig.load("#1:SR,LS+96,4:S:")
        .quietly("K,'5',D2:K,'0001',LS+92:");
    assert_eq!(feed(&mut rig, 0, &"x".repeat(257)), "1121");
}

#[test]
fn mi_sends_the_hosts_bytes_past_monin() {
    let mut rig = Rig::new();
    rig.load("#1:RD,$7,T:K,'0',MI+6:SR,T,2:S:")
        .quietly("K,'1',MI+6:RS,$7,1,@1:");
    assert_eq!(rig.send("Qx"), ["Qx"]);
    assert_eq!(rig.quietly("K,'6',MI+6:").send("\x1B[2;3HRing"), [""; 0]);
    assert_eq!(rig.row(1), "  Ring");
}
