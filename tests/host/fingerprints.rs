//! What a fingerprint notices, and on which terminals it holds.

use super::data::wire::{new_terminal, tf};
use crate::support::{Tapped, build_one, latin1};
use std::time::Duration;
use tclc::{
    host::{
        Failure, Link, Plan, Session,
        data::tf::checksums::Checksum,
        flash::{Loading, Order, Verify, flash},
    },
    sim::Terminal,
    terminal::{Quirk, Quirks, Target},
};

const GUARDED: Loading = Loading {
    verify: Verify::SecondLoad,
    is_unguarded: false,
};
const UNGUARDED: Loading = Loading {
    is_unguarded: true,
    ..GUARDED
};

fn expecting(known: &str) -> Loading<'_> {
    Loading {
        verify: Verify::Fingerprint(known),
        ..GUARDED
    }
}

/// Returns the fingerprint, and the records that were sent. `change` is what the line does to one.
fn load_through(
    terminal: &mut Terminal,
    text: &str,
    loading: Loading,
    change: impl FnMut(String) -> String,
) -> (Result<String, Failure>, Vec<String>) {
    load_with_retries(terminal, text, loading, 0, change)
}

fn load_with_retries(
    terminal: &mut Terminal,
    text: &str,
    loading: Loading,
    retries: u32,
    mut change: impl FnMut(String) -> String,
) -> (Result<String, Failure>, Vec<String>) {
    let program = build_one("a.tcl", text).program.unwrap();
    let plan = Plan::new(&program, false).unwrap();
    let order = Order {
        program: Some((&program, &plan)),
        loading,
        ..Order::default()
    };
    let link = Link {
        timeout: Duration::from_secs(10),
        retries,
        ..Link::default()
    };
    let mut line = Tapped::new(terminal, |_, record| Ok(change(record)));
    let result = flash(&mut Session::new(&mut line, link), order, "", None);
    (result.map(|it| it.fingerprint.unwrap()), line.sent)
}

fn load(terminal: &mut Terminal, text: &str, loading: Loading) -> Result<String, Failure> {
    load_through(terminal, text, loading, |record| record).0
}

fn usual() -> Terminal {
    new_terminal(Quirks::default())
}

fn with_quirk(quirk: Quirk) -> Terminal {
    new_terminal(Quirks::default().with(quirk))
}

fn with_tf(kilobytes: u32) -> Terminal {
    let target = Target {
        table: kilobytes,
        ..Target::default()
    };
    Terminal::new(&target, Default::default())
}

fn letters(nth: usize, count: usize) -> String {
    let letter = |place: usize| char::from(b'a' + ((nth + place) % 26) as u8);
    (0..count).map(letter).collect()
}

/// Its records hold so many letters each, and label 0 stands in the second.
fn program(records: usize, count: usize) -> String {
    let record = |nth: usize| format!("D#{}:K,'{}',T:S:\n", nth ^ 1, letters(nth, count));
    (0..records).map(record).collect()
}

/// This line carries no raw bytes, so DL is read in short pieces of hex.
fn reads_all_of_dl(sent: &[String]) -> bool {
    sent.concat().matches("KW,0,DL+").count() > 100
}

#[test]
fn it_is_the_same_with_any_guard_and_any_room_in_tf() {
    // This is more than one block.
    let text = program(160, 200);
    let (known, sent) = load_through(&mut usual(), &text, GUARDED, |it| it);
    let known = known.unwrap();
    assert!(known.len() == 32 && known.bytes().all(|it| it.is_ascii_hexdigit()));
    assert!(!reads_all_of_dl(&sent));
    let unguarded = Loading {
        is_unguarded: true,
        ..expecting(&known)
    };
    load(&mut usual(), &text, unguarded).unwrap();
    load(&mut with_tf(3), &text, expecting(&known.to_uppercase())).unwrap();
    // Data near the end of TF leaves little room, and data at its very end none.
    for (offset, must_read) in [(47_000, false), (49_000, true), (49_151, true)] {
        let (mut terminal, text) = (usual(), format!("{text}IK,'x',TF+{offset}:"));
        let (found, sent) = load_through(&mut terminal, &text, expecting(&known), |it| it);
        found.unwrap();
        assert_eq!(reads_all_of_dl(&sent), must_read);
        let is_set = |(_, byte): &(usize, &u8)| **byte != b'0';
        let set: Vec<_> = tf(&terminal).iter().enumerate().filter(is_set).collect();
        assert_eq!(set, [(offset, &b'x')]);
    }
}

#[test]
fn a_guard_that_begins_or_ends_a_record_is_left_out() {
    let filler = |bytes: usize| format!("K,'{}',T:", "x".repeat(bytes - 7));
    for text in [
        "D#0:S:\nD#1:S:#0:S:".into(),
        format!("D#1:S:#0:{}S:", filler(244)),
        format!("D#1:{}S:#0:S:", filler(240)),
        format!("D#1:{}S:#0:\nDS:", filler(246)),
        "D#0:S:\nD#1:C2:\nIR,D,1:\nD#1:S:".into(),
    ] {
        let known = load(&mut usual(), &text, UNGUARDED).unwrap();
        load(&mut usual(), &text, expecting(&known)).expect(&text);
    }
}

/// Such a line changes the first record that begins with `start`.
fn is_noticed(terminal: &mut Terminal, text: &str, known: &str, start: &str, to: &str) -> bool {
    let mut to = Some(to);
    let change = |record: String| match to.take_if(|_| record.starts_with(start)) {
        Some("") => String::new(),
        Some(to) => record.replacen(start, to, 1),
        None => record,
    };
    let result = load_through(terminal, text, expecting(known), change).0;
    result.is_err_and(|failure| failure.to_string().contains("should be"))
}

/// Drops each record, and changes a letter or swaps two at each `step`th place.
fn assert_all_are_noticed(records: usize, count: usize, step: usize) {
    // The data leaves room for copies of 1,000 bytes.
    let text = program(records, count).replace("D#0:", "D#0:\nD#9:") + "IK,'x',TF+1500:";
    let mut terminal = with_tf(3);
    let known = load(&mut terminal, &text, GUARDED).unwrap();
    let mut check = |start: &str, to: &str| {
        assert!(is_noticed(&mut terminal, &text, &known, start, to), "{to}");
    };
    check("D#0:P,P0,=\"F7", "D#0:P,P0,=\"F6");
    for record in text.lines().filter(|record| record.contains(",T:")) {
        check(record, "");
        let first = record.find('\'').unwrap() + 1;
        for place in (first..first + count - 1).step_by(step) {
            let [mut changed, mut swapped] = [(); 2].map(|()| record.as_bytes().to_vec());
            changed[place] ^= 0x20;
            swapped.swap(place, place + 1);
            check(record, &latin1(&changed));
            check(record, &latin1(&swapped));
        }
    }
}

#[test]
fn a_dropped_record_a_changed_letter_and_two_swapped_are_noticed_at_any_place() {
    assert_all_are_noticed(3, 8, 1);
    assert_all_are_noticed(11, 200, 99);
}

/// A CRC is linear, so whether it notices a change does not depend on the code that is changed.
#[test]
fn the_checksums_of_a_block_notice_any_changed_byte_and_any_two_swapped() {
    const BLOCK_BYTES: usize = 30_000;
    let [nothing, zero] = [Checksum::of(&[]), Checksum::of(&[0])];
    // A swap changes two bytes by the same bits. It is missed if the first change, moved on by
    // their distance, equals the second. So the sums of all changes are put together from 8 bits.
    let value = |sum: Checksum| u32::from_be_bytes(sum.to_bytes().try_into().unwrap());
    let single: [Checksum; 8] = std::array::from_fn(|bit| Checksum::of(&[1 << bit]));
    let (mut moved, mut plain) = (single, zero);
    for distance in 1..BLOCK_BYTES {
        moved = moved.map(|sum| sum.followed_by(zero, 1));
        plain = plain.followed_by(zero, 1);
        let first = moved.map(|sum| value(sum) ^ value(plain));
        let second = single.map(|sum| value(sum) ^ value(zero));
        // This order of all 255 changes flips one bit at each step.
        let (mut changed, mut swapped) = (0, 0);
        for step in 1..=255u8 {
            let bit = step.trailing_zeros() as usize;
            changed ^= first[bit];
            swapped ^= first[bit] ^ second[bit];
            assert!(changed != 0 && swapped != 0, "{step} {distance}");
        }
    }
    let joined = nothing.followed_by(Checksum::of(b"1234"), 4);
    let joined = joined.followed_by(Checksum::of(b"56789"), 5);
    // The check values that the catalogue of CRCs gives for ARC and IBM-SDLC.
    assert_eq!(joined.to_bytes(), [0xBB, 0x3D, 0x90, 0x6E]);
}

#[test]
fn a_terminal_that_cannot_compute_checksums_is_read_instead() {
    let text = program(10, 200);
    let known = load(&mut usual(), &text, GUARDED).unwrap();
    let last = text.lines().last().unwrap();
    for quirk in [Quirk::ShortCodeCopies, Quirk::CrcLowByteFirst] {
        let mut terminal = with_quirk(quirk);
        let (found, sent) = load_through(&mut terminal, &text, GUARDED, |it| it);
        assert_eq!(
            (found.unwrap(), reads_all_of_dl(&sent)),
            (known.clone(), true)
        );
        let changed = last.replacen("abc", "abd", 1);
        assert!(is_noticed(&mut terminal, &text, &known, last, &changed));
    }
    for quirk in [Quirk::UnreadableCode, Quirk::VaryingCode] {
        for loading in [GUARDED, UNGUARDED] {
            assert!(load(&mut with_quirk(quirk), &text, loading).is_err());
        }
    }
}

#[test]
fn a_copy_that_goes_astray_in_tf_is_no_success() {
    let text = program(10, 200) + "IK,'data',TF+5000:";
    let known = load(&mut usual(), &text, GUARDED).unwrap();
    for (statement, garbled) in [("F,TF+47", "F,TF+4"), (",TF+47", ",TF+4")] {
        let change = |record: String| record.replacen(statement, garbled, 1);
        let (result, sent) = load_through(&mut usual(), &text, expecting(&known), change);
        assert!(sent.iter().any(|record| record.contains(statement)));
        assert!(result.unwrap_err().to_string().contains("garbled"));
        // The next attempt restores TF, and leaves it alone.
        let mut terminal = usual();
        let (result, sent) = load_with_retries(&mut terminal, &text, expecting(&known), 1, change);
        assert!(result.is_ok() && reads_all_of_dl(&sent));
        assert_eq!(tf(&terminal)[4999..5005], *b"0data0");
    }
}

const BASE: &str = "D#0:K,'hello',D:S:\nD#800:%:";
const OVERLAY: &str = "IR,D,800:\nD#800:K,'later',D:%:";
/// What `--verify full` of the first release printed for that overlay on that base.
const RELEASED: &str = "250a351acda5b7cc3ebc06826165d923";

#[test]
fn the_fingerprint_of_an_overlay_from_before_the_guard_holds_on_a_guarded_base() {
    for loading in [GUARDED, UNGUARDED] {
        let mut terminal = usual();
        load(&mut terminal, BASE, loading).unwrap();
        load(&mut terminal, OVERLAY, expecting(RELEASED)).unwrap();
        let other = OVERLAY.replace("later", "laten");
        assert!(load(&mut terminal, &other, expecting(RELEASED)).is_err());
    }
}

#[test]
fn a_guard_that_cannot_be_found_in_the_base_is_named_with_the_way_out() {
    for (quirk, is_found) in [(Quirk::LargerCode, true), (Quirk::TextsScrambled, false)] {
        let mut terminal = with_quirk(quirk);
        load(&mut terminal, BASE, UNGUARDED).unwrap();
        let known = load(&mut terminal, OVERLAY, GUARDED).unwrap();
        load(&mut terminal, BASE, GUARDED).unwrap();
        match load(&mut terminal, OVERLAY, expecting(&known)) {
            Ok(_) => assert!(is_found),
            Err(failure) => assert!(!is_found && failure.to_string().contains("--no-guard")),
        }
        load(&mut terminal, BASE, UNGUARDED).unwrap();
        load(&mut terminal, OVERLAY, expecting(&known)).unwrap();
    }
}
