//! Carrying data from one layout to another.

use super::program;
use crate::support::{latin1, unlatin1};
use tclc::host::data::upgrade::{Carried, Carrying};

fn carry_with(
    old: &str,
    content: &str,
    new: &str,
    keeps_all: bool,
    earlier: Option<&str>,
) -> Carried {
    let carrying = Carrying {
        old: &program(old),
        content: &unlatin1(content),
        new: &program(new),
        keeps_all,
        filled: &[],
        earlier: earlier.map(str::as_bytes),
    };
    carrying.run()
}

fn losses(carried: &Carried) -> String {
    let all = carried.table_losses.iter().chain(&carried.variable_losses);
    all.map(ToString::to_string).collect::<Vec<_>>().join("; ")
}

/// The new TF under `--keep-tf`, and what is lost.
fn variables(old: &str, content: &str, new: &str) -> (String, String) {
    let carried = carry_with(old, content, new, true, None);
    (latin1(&carried.variables), losses(&carried))
}

fn rows_of(carried: &Carried) -> Vec<String> {
    let rows = carried.tables.iter().flat_map(|(_, rows)| &rows.0);
    rows.map(|row| latin1(row)).collect()
}

fn staff(members: &str, table: &str) -> String {
    format!(".record person\n{members}\n.end\n.var n 2\n{table}")
}

const TABLE: &str = ".table staff person[3] count n key badge";
const NARROW: &str = "badge 2 digits\nname 4";
/// Two rows, and one that the count no longer covers.
const CONTENT: &str = "0217Ada 05Bert99Gone";

#[test]
fn variables_follow_their_names() {
    for (old, content, new, expected) in [
        (
            ".var name 5",
            "Maria",
            ".var flag 2\n.var name 5",
            "00Maria",
        ),
        (
            ".var a 2\n.var b 3",
            "aabbb",
            ".var b 4\n.var a 2",
            "bbb aa",
        ),
        (".var n 2 digits", "42", ".var n 4 digits", "0042"),
        (".var n 4 digits", "0042", ".var n 2 digits", "42"),
        (".var a 4", "ab  ", ".var a 2", "ab"),
        (".var a 2\n.var z 1", "00z", ".var a 3\n.var z 1", "000z"),
        (".var a 2[3]", "aa00cc", ".var a 3[4]", "aa 000cc "),
        (
            ".var d 8 date",
            "20260331",
            ".var d 8 date 'dd.mm.yy'",
            "31.03.26",
        ),
        (".var u 1 hex", "A", ".var u 2 hex", "\0A"),
        (".var a 4", "abcd", ".var x 1\n.var a 2[2]", "0abcd"),
        // Bytes of no variable stay, also when one is pinned on them.
        (".var a 2", "aa0000free", ".var x 1\n.var a 2", "0aa000free"),
        (
            ".var a 2",
            "aa0000free",
            ".var a 2\n.var f 4 at TF+6",
            "aa0000free",
        ),
        // A second name for a part of a variable goes with that.
        (
            ".var a 3\n.var v 1 at a+1",
            "abc",
            ".var x 1\n.var a 3",
            "0abc",
        ),
    ] {
        assert_eq!(
            variables(old, content, new),
            (expected.into(), String::new()),
            "{new}"
        );
    }
}

#[test]
fn what_would_be_lost_is_named() {
    for (old, content, new, expected) in [
        (
            ".var a 2\n.var b 2",
            "aabb",
            ".var a 2",
            "`b` has no place any more",
        ),
        (
            ".var a 5",
            "Maria",
            ".var a 3",
            "`a` cannot hold its value `Maria` any more",
        ),
        (
            ".var a 3 digits",
            "123",
            ".var a 2 digits",
            "`a` cannot hold its value `123` any more",
        ),
        (
            ".var a 1[3]",
            "a0c",
            ".var a 1[2]",
            "`a[2]` has no place any more",
        ),
        (
            ".var a 1",
            "a",
            ".var a 1 at P4",
            "`a` has no place any more",
        ),
        (
            ".var a 2",
            "aa0xy",
            ".var a 2\n.var b 4",
            "TF+3,2 holds bytes of no variable, and `b` will lie there",
        ),
    ] {
        assert_eq!(variables(old, content, new).1, expected);
    }
    assert_eq!(variables(".var a 2\n.var b 2", "aa", ".var a 2").1, "");
}

#[test]
fn a_number_that_is_declared_as_text_is_pointed_out() {
    let carried = carry_with(".var visits 2", "42", ".var visits 4", true, None);
    assert_eq!(carried.padded_numbers, ["visits"]);
}

#[test]
fn a_table_keeps_its_rows_by_member() {
    let wide = staff("level 1 digits\nname 5\nbadge 3 digits\nroom 2", TABLE);
    let carried = carry_with(&staff(NARROW, TABLE), CONTENT, &wide, false, None);
    assert_eq!(rows_of(&carried), ["0Ada  017  ", "0Bert 005  "]);
    assert_eq!(
        (losses(&carried), carried.variables),
        (String::new(), vec![])
    );

    let sorted = staff(NARROW, &format!("{TABLE} sorted"));
    let carried = carry_with(&staff(NARROW, TABLE), CONTENT, &sorted, false, None);
    assert_eq!(rows_of(&carried), ["05Bert", "17Ada "]);

    let was_variable = staff("badge 2\nname 4", ".var staff person[3]");
    let carried = carry_with(&was_variable, CONTENT, &staff(NARROW, TABLE), false, None);
    assert_eq!(rows_of(&carried), ["17Ada ", "05Bert"]);
}

#[test]
fn rows_that_would_not_fit_are_counted() {
    let old = staff(NARROW, TABLE);
    for (new, expected) in [
        (
            staff("badge 2 digits", TABLE),
            "`staff.name` has no place any more (2 rows)",
        ),
        (
            staff("badge 2 digits\nname 3", TABLE),
            "`staff.name` cannot hold its value `Bert` any more (1 row)",
        ),
        (
            staff(NARROW, &TABLE.replace('3', "1")),
            "`staff` has 2 rows, but will have room for 1",
        ),
        (staff(NARROW, ""), "`staff` has no place any more (2 rows)"),
        (
            staff(
                "id 1\nbadge 2 digits\nname 4",
                &TABLE.replace("key badge", "key id"),
            ),
            "`staff` has 1 row with the key of an earlier one",
        ),
    ] {
        assert_eq!(
            losses(&carry_with(&old, CONTENT, &new, false, None)),
            expected
        );
    }
    let broken = carry_with(&old, "x1", &old, false, None);
    assert!(losses(&broken).contains("holds `x1`"));
}

#[test]
fn an_earlier_copy_gives_back_a_member_that_was_dropped() {
    let (without, with) = (staff("badge 2 digits", TABLE), staff(NARROW, TABLE));
    let carried = carry_with(&without, "020542", &with, false, Some(CONTENT));
    assert_eq!(rows_of(&carried), ["05Bert", "42    "]);
}
