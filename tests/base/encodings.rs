//! Files as people save them.

use crate::compile::without_clearing;
use crate::support::{Folder, unlatin1};

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn variants(text: &str) -> Vec<Vec<u8>> {
    let ends = ["\r", "\r\n", "\r\0", "\n\n \n"].map(|end| text.replace('\n', end));
    let others = [
        text.into(),
        text.trim_end().into(),
        format!("{text}\x1A"),
        format!("\u{FEFF}{text}"),
        text.replacen('\n', "\r", 1),
    ];
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let wide = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        unlatin1(text),
    ];
    ends.into_iter()
        .chain(others)
        .map(String::into_bytes)
        .chain(wide)
        .collect()
}

#[test]
fn every_saved_form_of_every_kind_of_file_gives_the_same_bytes() {
    let folder = Folder::with(&[]);
    let files = [
        ("A.TCL", "IR,S:\nD#0:SR,'Grüße':S:\nI@0:\n"),
        ("MAIN.TCS", "; für alle\n.include \"part.tcs\"\n"),
        ("part.tcs", "#0: SR,greeting:\n S: ; ä\n"),
        (
            "tclc.toml",
            "sources = [\"MAIN.TCS\"]\n[constants]\ngreeting = \"Grüße\"\n",
        ),
        ("tests/a.scenario", "test grüßt\nexpect record 'Grüße'\n"),
    ];
    for nth in 0..variants("").len() {
        files
            .iter()
            .for_each(|(name, text)| folder.write(name, &variants(text)[nth]));
        for command in ["build A.TCL -o -", "build -o -"] {
            assert_eq!(
                without_clearing(&folder.tclc(command).is(0, &[]).bytes),
                b"IR,S:\rD#0:SR,'Gr\xFC\xDFe':S:\rI@0:\r",
                "{command}, variant {nth}"
            );
        }
        folder.tclc("test").is(0, &["grüßt"]);
    }
}

#[test]
fn a_dos_code_page_has_to_be_named() {
    let folder = Folder::with(&[]);
    folder.write("a.tcl", b"DK,'Gr\x81\xE1e',D:");
    folder
        .tclc("build a.tcl -o -")
        .is(1, &["a.tcl:1:7", "--encoding cp850"]);
    assert_eq!(
        folder
            .tclc("build a.tcl -o - --encoding cp850")
            .is(0, &[])
            .bytes,
        b"DK,'Gr\xFC\xDFe',D:\r"
    );
    assert_eq!(
        folder
            .tclc("build a.tcl -o - --encoding raw")
            .is(0, &[])
            .bytes,
        b"DK,'Gr\x81\xE1e',D:\r"
    );
}

#[test]
fn letters_become_bytes_of_the_targets_character_set() {
    let folder = Folder::with(&[
        ("a.tcs", "#0: SR,'Да':S:"),
        ("b.tcs", "#0: SR,'Öl[':S:"),
        ("c.tcs", "#0: SR,'5€':S:"),
    ]);
    folder
        .tclc("build a.tcs -o -")
        .is(1, &["iso8859-1 has no `Д`", "a.tcs:1:9"]);
    for (arguments, text) in [
        ("a.tcs --charset iso8859-5", &b"\xB4\xD0"[..]),
        ("b.tcs --charset iso646-de", b"\\l["),
        ("c.tcs --charset latin9", b"5\xA4"),
    ] {
        assert_eq!(
            without_clearing(
                &folder
                    .tclc(&format!("build -o - {arguments}"))
                    .is(0, &[])
                    .bytes
            ),
            [b"IR,S:\rD#0:SR,'", text, b"':S:\rI@0:\r"].concat()
        );
    }
}

#[test]
fn damaged_unicode_is_refused() {
    let folder = Folder::with(&[]);
    folder.write("a.tcl", b"\xEF\xBB\xBFDK,'\xFC',D:");
    folder.tclc("lint a.tcl").is(1, &["damaged"]);
}

#[test]
fn the_punctuation_of_windows_is_told_from_the_letters_of_dos() {
    let folder = Folder::with(&[]);
    folder.write(
        "a.tcs",
        b"; it\x92s \x84the\x93 price \x96 or so\x85\n#0: SR,'5 \x80 f\xFCr':S:",
    );
    let built = folder.tclc("build a.tcs -o - --charset latin9").is(0, &[]);
    assert_eq!(
        without_clearing(&built.bytes),
        b"IR,S:\rD#0:SR,'5 \xA4 f\xFCr':S:\rI@0:\r"
    );
    // Tür, Ärger, später, schön, Öl, Café, Ça and août in code page 850.
    for word in [
        &b"T\x81r"[..],
        b"\x8Erger",
        b"sp\x84ter",
        b"sch\x94n",
        b"\x99l",
        b"Caf\x82",
        b"\x80a",
        b"ao\x96t",
    ] {
        folder.write("b.tcl", [b"DK,'", word, b"',D:"].concat());
        folder.tclc("lint b.tcl").is(1, &["--encoding"]);
    }
}

#[test]
fn quotes_from_a_pdf_are_mended_in_a_windows_file() {
    let folder = Folder::with(&[]);
    folder.write("a.tcl", b"D#0:K,\x91f\xFCr\x92,D:@0:\r\n");
    folder.tclc("build a.tcl").is(1, &["typographic"]);
    folder.tclc("lint a.tcl --fix").is(0, &["fixed"]);
    assert_eq!(folder.read("a.tcl"), b"D#0:K,'f\xFCr',D:@0:\r\n");
}

#[test]
fn a_stray_byte_in_utf8_and_a_loose_accent_are_named() {
    let folder = Folder::with(&[("b.tcs", "#0: SR,'Tu\u{308}r':S:")]);
    folder.write(
        "a.tcl",
        ["DK,'Tür',D:\r\nDK,'".as_bytes(), b"\xD6l',D:"].concat(),
    );
    folder
        .tclc("build a.tcl")
        .is(1, &["a.tcl:2:5", "mostly UTF-8"]);
    folder
        .tclc("build b.tcs")
        .is(1, &["b.tcs:1:11", "apart from its letter"]);
}

#[test]
fn an_empty_file_is_worth_a_warning() {
    let folder = Folder::with(&[("a.tcl", "\r\n"), ("a.tcs", "")]);
    for name in ["a.tcl", "a.tcs"] {
        folder
            .tclc(&format!("build {name}"))
            .is(0, &["nothing to load"]);
        folder
            .tclc(&format!("build {name} --deny warnings"))
            .is(1, &["nothing to load"]);
    }
}

#[test]
fn slips_in_toml_and_scenarios_get_their_remedy() {
    for (text, remedy) in [
        ("sources\u{A0}= [\"a.tcs\"]", "no-break space"),
        ("sources = [“a.tcs”]", "typographic quote"),
        (r#"sources = ["src\main.tcs"]"#, "write a path with `/`"),
        (r#"sources = ["src\new.tcs"]"#, "write a path with `/`"),
        ("[target]\nlabels = \"1024\"", "leave out the quotes"),
    ] {
        Folder::with(&[("tclc.toml", text)])
            .tclc("build")
            .is(1, &["tclc.toml:", remedy]);
    }
    Folder::with(&[("a.scenario", "test it\nbadge ‘1’")])
        .tclc("test a.scenario")
        .is(1, &["typographic quote"]);
}
