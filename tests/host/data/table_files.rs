//! Table files, as offices save them.

use super::{STAFF, program};
use crate::support::{InMemory, for_all, latin1, unlatin1};
use proptest::{collection::vec, prelude::*};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use std::{io::Write, path::Path};
use tclc::{
    compile::program::Program,
    host::data::{
        sheet::SheetFormat,
        table::{Filling, Rows, export},
    },
    terminal::Charset,
};

const CLEAN: [&str; 2] = ["00001234Jörg Müller ", "00000077Keller, Ada "];
const KINDS: &str = "
.record visit
    kind 1 = 'V'
    uid 2 hex
    day 6 date 'ddmmyy'
    at 5 time 'hh:mm'
    doors 1[2]
.end
.table staff visit[9]
";

fn read(program: &Program, file: &[u8]) -> Result<Vec<String>, String> {
    let files = InMemory(&[("staff.csv", file)]);
    match Filling::read(program, "staff", Path::new("staff.csv"), &files) {
        Ok(filling) => Ok(filling.rows.0.iter().map(|row| latin1(row)).collect()),
        Err(error) => Err(error.to_string()),
    }
}

#[track_caller]
fn refused(program: &Program, file: &[u8], parts: &[&str]) {
    let message = read(program, file).unwrap_err();
    for part in parts {
        assert!(message.contains(part), "no {part:?} in {message}");
    }
}

#[test]
fn files_as_an_office_saves_them_read_like_the_clean_one() {
    let staff = program(STAFF);
    let german = "badge;name\r\n1234;Jörg Müller\r\n77;Keller, Ada\r\n";
    let utf16 = |text: &str| -> Vec<u8> {
        let units = "\u{FEFF}".encode_utf16().chain(text.encode_utf16());
        units.flat_map(u16::to_le_bytes).collect()
    };
    let mut files = vec![
        unlatin1(german),
        utf16(&german.replace(';', "\t")),
        // In Windows-1252, with a euro sign and a `Š` in a column that is not wanted.
        b"badge;name;pay\n1234;J\xF6rg M\xFCller;5\x80\n77;Keller, Ada;Ko\x8Aice\n".to_vec(),
    ];
    let texts = [
        "badge,name\n00001234,Jörg Müller\n00000077,\"Keller, Ada\"\n",
        &format!("\u{FEFF}{german}"),
        &german.replace("\r\n", "\r"),
        &format!("sep=;\n[Staff], as of March\n;\n\n{german};\n\n"),
        " Name ;Note;BADGE\nJörg Müller;\"two\nlines\";1234\n;;\nKeller, Ada ;;77",
        "badge, name\n1234.0, \"Jo\u{308}rg Mu\u{308}ller\"\n'0077,\"Keller, Ada\"\n",
        "badge;name\n=\"001234\";Jörg Müller\nbadge;name\n0000000077;Keller, Ada",
        r#"[{"badge": 1234, "name": "Jörg Müller"}, {"Name": "Keller, Ada", "Badge": "77"}]"#,
        r#"{"staff": [{"badge": 1234.0, "name": "Jörg Müller"}, {"badge": 77, "name": "Keller, Ada"}]}"#,
        "{\"badge\": 1234, \"name\": \"Jörg Müller\"}\n{\"badge\": 77, \"name\": \"Keller, Ada\"}\n",
    ];
    files.extend(texts.map(|text| text.as_bytes().to_vec()));
    for file in files {
        assert_eq!(read(&staff, &file).unwrap(), CLEAN, "{}", latin1(&file));
    }
}

#[test]
fn a_mistake_is_refused_with_its_row_and_column() {
    let staff = program(STAFF);
    for (rows, parts) in [
        (
            "1;Maximilian Mustermann",
            ["row 4, column `name`", "21 letters"],
        ),
        ("123456789;A", ["row 4, column `badge`", "room for 8"]),
        ("1;Łukasz", ["row 4, column `name`", "`Ł`"]),
        ("1;O’Neill", ["row 4, column `name`", "type `'`"]),
        ("1;A\n\n01;B", ["row 6, column `badge`", "key of row 4"]),
        ("1,23457E+11;A", ["row 4, column `badge`", "rounded"]),
        ("1;1.2E+15", ["row 4, column `name`", "rounded"]),
        ("1.234;A", ["row 4, column `badge`", "digits alone"]),
        (";A", ["row 4, column `badge`", "key is empty"]),
        ("1;#NV", ["row 4, column `name`", "formula"]),
        ("1;\"A\nB\"", ["row 4, column `name`", "line break"]),
        ("1;A;B", ["row 4", "more cells"]),
        ("1;A\n2;\"B\n3;C", ["row 5", "never closed"]),
        (
            "1;\n2;\n3;\n4;\n5;\n6;",
            ["row 9", "room for 5 rows, but the file has 6"],
        ),
    ] {
        let file = format!("Staff\n\nbadge;name\n{rows}\n");
        refused(&staff, file.as_bytes(), &parts);
    }
    refused(&staff, b"badge;nmae\n1;A", &["row 1", "`name`", "`nmae`"]);
    refused(&staff, b"badge;name;Name\n1;A;B", &["two columns"]);
    refused(
        &staff,
        b"1;A\n2;B",
        &["no row has the headings `badge`, `name`"],
    );
    refused(
        &staff,
        b"badge;name\n1;M\x81ller",
        &["row 2", "--encoding cp850"],
    );
    refused(&staff, b"\xD0\xCF\x11\xE0", &["old Excel file"]);
    refused(&staff, b"PK\x03\x04 cut", &["cannot be read as XLSX"]);
    refused(&staff, br#"[{"badge": 1, "name": "A"}"#, &["no valid JSON"]);
    let sparse = br#"[{"badge": 1, "name": null}, {"badge": 2}]"#;
    refused(&staff, sparse, &["row 2, column `name`", "missing"]);
}

#[test]
fn one_column_is_not_split_at_a_decimal_comma() {
    let badges = program(".record one\n badge 12 digits\n.end\n.table staff one[3] key badge");
    refused(&badges, b"badge\n1,23457E+11\n", &["row 2", "rounded"]);
}

#[test]
fn each_kind_of_member_has_its_bytes() {
    let visits = program(KINDS);
    let file = |row: &str| format!("uid;day;at;doors[0];doors[1]\n{row}").into_bytes();
    for row in [
        "41;2026-03-31;07:05;a;",
        "0x0041;31.3.2026;7:05:00;a;",
        "00:41;31.03.26;7:05 AM;a;",
    ] {
        assert_eq!(read(&visits, &file(row)).unwrap(), ["V\0A31032607:05a "]);
    }
    for (row, part) in [
        ("4G;;;;", "hex digits"),
        (";01/02/2026;;;", "no date"),
        (";2026-02-29;;;", "no date"),
        (";1999-12-31;;;", "two digits"),
        (";;24:00;;", "no time"),
        (";;07:05:09;;", "seconds"),
    ] {
        refused(&visits, &file(row), &[part]);
    }
}

#[test]
fn a_sorted_table_gets_its_rows_in_the_order_of_the_key() {
    let sorted = program(&format!("{} sorted", STAFF.trim_end()));
    let rows = read(&sorted, b"badge,name\n10,A\n9,B\n").unwrap();
    assert_eq!(rows, ["00000009B           ", "00000010A           "]);
}

#[test]
fn a_workbook_is_read_from_the_sheet_that_has_the_headings() {
    let workbook = |badge: f64, second_sheet: &str| {
        let mut book = Workbook::new();
        book.add_worksheet().write(0, 0, "Notes").unwrap();
        for name in ["March", second_sheet]
            .into_iter()
            .filter(|it| !it.is_empty())
        {
            let sheet = book.add_worksheet().set_name(name).unwrap();
            sheet.write(0, 0, "Staff").unwrap();
            sheet.write_row(2, 1, ["Name", "Badge"]).unwrap();
            sheet
                .write_column(3, 1, ["Jörg Müller", "Keller, Ada"])
                .unwrap();
            sheet.write_column(3, 2, [badge, 77.0]).unwrap();
            // A cell in the far corner costs nothing.
            sheet.write(4, 16_383, "x").unwrap();
        }
        book.save_to_buffer().unwrap()
    };
    let staff = program(STAFF);
    assert_eq!(read(&staff, &workbook(1234.0, "")).unwrap(), CLEAN);
    assert_eq!(read(&staff, &workbook(1234.0, "Staff")).unwrap(), CLEAN);
    refused(&staff, &workbook(1234.0, "April"), &["`March` and `April`"]);
    refused(&staff, &workbook(1.2345e17, ""), &["row 4", "rounded"]);
    refused(&staff, &workbook(12.5, ""), &["row 4, column `badge`"]);

    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet
        .write_row(0, 0, ["uid", "day", "at", "doors[0]", "doors[1]"])
        .unwrap();
    let day = ExcelDateTime::from_ymd(2026, 3, 31).unwrap();
    let time = ExcelDateTime::from_hms(7, 5, 0).unwrap();
    for (column, moment, pattern) in [(1, day, "dd.mm.yyyy"), (2, time, "hh:mm")] {
        let format = Format::new().set_num_format(pattern);
        sheet
            .write_with_format(1, column, &moment, &format)
            .unwrap();
    }
    sheet.write(1, 3, true).unwrap();
    let rows = read(&program(KINDS), &book.save_to_buffer().unwrap()).unwrap();
    assert_eq!(rows, ["V\0\x0031032607:051 "]);
}

#[test]
fn a_workbook_that_states_too_large_a_part_is_refused_unread() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default();
    archive.start_file("xl/sharedStrings.xml", options).unwrap();
    archive.write_all(&[b' '; 1000]).unwrap();
    let mut bytes = archive.finish().unwrap().into_inner();
    // The unpacked size is 24 bytes into an entry of the directory.
    let entry = bytes.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    bytes[entry + 24..][..4].copy_from_slice(&(1u32 << 30).to_le_bytes());
    refused(&program(STAFF), &bytes, &["limit of 128 MiB"]);
}

fn exported(program: &Program, rows: &Rows, format: SheetFormat) -> Vec<u8> {
    let (mut file, table) = (Vec::new(), program.table("staff").unwrap());
    export(
        &mut file,
        format,
        (table, Charset::Latin1),
        &[("gate", rows)],
    )
    .unwrap();
    file
}

#[test]
fn a_name_that_starts_like_a_formula_stays_text() {
    let names = ["00000001=SUM(A1)    ", "00000002't Hart     "];
    let (staff, rows) = (program(STAFF), Rows(names.map(unlatin1).into()));
    let file = exported(&staff, &rows, SheetFormat::Csv);
    assert_eq!(
        latin1(&file),
        "badge,name\n00000001,'=SUM(A1)\n00000002,'t Hart\n"
    );
    assert_eq!(read(&staff, &file).unwrap(), names);
    let json = exported(&staff, &rows, SheetFormat::Json);
    assert!(latin1(&json).contains(r#"{"badge": "00000001", "name": "=SUM(A1)"}"#));
}

#[test]
fn whatever_bytes_are_written_read_back_unchanged() {
    let declared =
        ".record any\n a 3\n b 2 digits\n c 1 hex\n d 4 time 'hhmm'\n e 6 date 'yymmdd'\n.end
        .var n 2\n.table staff any[9] count n";
    let (mixed, text) = (
        program(declared),
        program(".var n 2\n.table staff 16[9] count n"),
    );
    let awkward = prop::sample::select(b"0011 '\"=+-;,\t\r\n\0\x85\xA0\xFCE#aN/A".to_vec());
    let row = prop_oneof![
        vec(awkward, 16),
        Just(vec![b' '; 16]),
        Just(b"staff           ".to_vec())
    ];
    for_all(200, vec(row, 0..5), |rows| {
        let expected: Vec<String> = rows.iter().map(|row| latin1(row)).collect();
        let rows = Rows(rows);
        for program in [&mixed, &text] {
            for format in [SheetFormat::Csv, SheetFormat::ExcelCsv, SheetFormat::Json] {
                let file = exported(program, &rows, format);
                assert_eq!(read(program, &file).unwrap(), expected, "{}", latin1(&file));
            }
        }
    });
}
