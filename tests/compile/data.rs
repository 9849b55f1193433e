//! `.table`, `.booking`, the kinds of values, and layout files.

use crate::support::{Folder, build_one, build_with, records, refused, short, snapshot};
use tclc::compile::{
    Options,
    program::{Program, RowCount, Unit, ValueKind},
};

pub const SOURCE: &str = "\
.record person
    badge 8 digits
    name  20
    doors 1[2] hex
.end
.var   used 3 digits
.table staff person[500] sorted key badge count used

.record clocking
    kind  2 = 'C'
    site  3 digits = 7
    day   8 date 'DD.MM.YY'
    at    6 time
.end
.booking clocking

.macro book(what)
    SE,what:
.end
#0:    book('a'):  book('b'):
#idle: S:
";

/// What [`SOURCE`] declares.
pub fn check_declarations(program: &Program) {
    let staff = program.table("staff").unwrap();
    assert_eq!((staff.offset, staff.capacity, staff.row_size), (3, 500, 30));
    let columns: Vec<_> = staff
        .columns
        .iter()
        .map(|it| (&*it.name, it.range(), it.kind.clone()))
        .collect();
    assert_eq!(
        columns,
        [
            ("badge", 0..8, ValueKind::Digits),
            ("name", 8..28, ValueKind::Text),
            ("doors[0]", 28..29, ValueKind::Hex),
            ("doors[1]", 29..30, ValueKind::Hex),
        ]
    );
    let used = RowCount {
        name: "used".into(),
        offset: 0,
        size: 3,
    };
    assert_eq!(
        (&staff.count, staff.key, staff.is_sorted),
        (&Some(used), Some(0), true)
    );
    let [clocking] = &program.bookings[..] else {
        panic!("{:?}", program.bookings);
    };
    assert!(clocking.fits(b"C 00724.12.26081500"));
    assert!(!clocking.fits(b"G 00724.12.26081500"));
    assert!(!clocking.fits(b"C 007"));
    let ValueKind::Date(pattern) = &clocking.columns[2].kind else {
        panic!("{clocking:?}");
    };
    assert_eq!(pattern.place_of(Unit::Year), Some(6..8));
}

#[test]
fn a_program_knows_its_tables_and_bookings() {
    let build = build_one("a.tcs", SOURCE);
    assert_eq!(short(&build), "");
    check_declarations(&build.program.unwrap());
}

#[test]
fn the_map_shows_them() {
    let folder = Folder::with(&[("a.tcs", SOURCE)]);
    let map = folder.tclc("build a.tcs -o a.tcl --map -").is(0, &[]).out;
    snapshot("map_data", SOURCE, &map[map.find("Table ").unwrap()..]);
}

#[test]
fn the_new_words_are_still_names() {
    let source = ".const digits = 2\n.const date = 3\n.record table\n key digits digits\n time date\n.end\n\
        .var count date\n.table sorted table[date] count count key key sorted\n.var booking 1\n\
        #0: K,sorted[1].time,count: K,'x',booking: S:";
    let build = build_one("a.tcs", source);
    assert!(records(&build).contains(&"D#0:K,TF+10,TF,3:K,'x',TF+18:S:".into()));
    assert!(build.program.unwrap().tables[0].is_sorted);
}

#[test]
fn a_table_of_plain_values_has_one_column_of_its_own_name() {
    let build = build_one("a.tcs", ".table allowed 8[9] digits key allowed\n#0: S:");
    let table = &build.program.unwrap().tables[0];
    assert_eq!(table.key_column().unwrap().kind, ValueKind::Digits);
}

#[test]
fn a_wrong_declaration_is_refused() {
    let member = |line: &str| format!(".record q\n {line}\n.end");
    for (declaration, cause) in [
        (".table t r".into(), "needs a number of rows"),
        (".table t r[2] at T".into(), "fixed place in TF"),
        (".table t r[2] at TF+(n)".into(), "fixed place in TF"),
        (".table t r[100] count n".into(), "needs from 3 to 10"),
        (".table t r[2] count t[0].id".into(), "inside its table"),
        (".table t r[2] count r".into(), "a variable belongs here"),
        (".table t r[2] key ix".into(), "did you mean `id`?"),
        (".table t r[2] sorted".into(), "needs a key"),
        (".table t r[2] key id key id".into(), "only once"),
        (".table t 1[1001][2]".into(), "more than 1000 columns"),
        (".booking n".into(), "`n` is not a record"),
        (".var v 1 = 'a'".into(), "expected the end of the line"),
        (member("a 256") + "\n.booking q", "at most 255"),
        (member("a r digits"), "takes no kind"),
        (
            member("a 6 date"),
            "'yyyymmdd' has 8 bytes, but the size is 6",
        ),
        (member("a 4 date 'ddmm'"), "lacks `yyyy`"),
        (member("a 6 time 'hhmmhh'"), "has `hh` twice"),
        (member("a 6 date 'ttmmjj'"), "`tt` has no meaning"),
        (member("a 1 = 'ab'"), "has 2 bytes, but the member 1"),
        (member("a 2 digits = 'x'"), "not all digits"),
        (member("a 2 hex = \"01\""), "has 1 bytes, but the member 2"),
        (member("a 2 digit"), "the kinds are text, digits"),
    ] {
        let source = format!(".record r\n id 4\n.end\n.var n 2\n{declaration}\n#0: S:");
        refused(&build_one("a.tcs", &source), &[cause]);
    }
}

#[test]
fn bookings_that_nothing_tells_apart_get_a_warning() {
    let findings = |second: &str| {
        let source = format!(
            ".record a\n k 1 = 'A'\n v 2\n.end\n.record b\n {second}\n.end\n.booking a, b, a\n#0: S:"
        );
        let build = build_one("a.tcs", &source);
        assert_eq!(build.program.as_ref().unwrap().bookings.len(), 2);
        short(&build)
    };
    assert!(findings("v 3").contains("`b` can be taken for one of `a`"));
    assert_eq!(findings("k 1 = 'B'\n v 2"), "");
    assert_eq!(findings("v 4"), "");
}

const OLD: &str = "IR,S:\nD!kept as it is:#0:S:\nI@0:\n";
const LAYOUTS: &str = ".var used 2 at TF\n.table cards 8[50] at TF+100 count used\n";

#[test]
fn a_layout_file_leaves_its_record_file_as_it_is() {
    let files = [("old.tcl", OLD), ("names.tcs", LAYOUTS)];
    let build = build_with(&files, &Options::default());
    assert_eq!(records(&build), OLD.lines().collect::<Vec<_>>());
    assert_eq!(build.program.unwrap().table("cards").unwrap().offset, 100);

    assert_eq!(short(&build_one("names.tcs", LAYOUTS)), "");

    let files = [("old.tcl", OLD), ("names.tcs", ".table cards 8[50]")];
    refused(&build_with(&files, &Options::default()), &["at TF+100"]);
}

#[test]
fn a_layout_file_of_the_same_name_is_found() {
    let folder = Folder::with(&[("old.tcl", OLD), ("old.tcs", LAYOUTS)]);
    let build = "build old.tcl -o out.tcl --map - --depfile out.d";
    folder.tclc(build).is(0, &["Table cards: 50 rows"]);
    assert_eq!(folder.read("out.tcl"), OLD.replace('\n', "\r").as_bytes());
    assert!(
        String::from_utf8(folder.read("out.d"))
            .unwrap()
            .contains("old.tcs")
    );

    // This is the record file's source, or what was lifted from it.
    folder.write("old.tcs", format!("{LAYOUTS}#0: S:"));
    assert!(!folder.tclc(build).is(0, &[]).out.contains("cards"));
}
