//! Texts that are joined at build time, and texts in several languages.

use crate::support::{Rig, build_one, build_with, records, refused};
use tclc::compile::Options;

#[test]
fn a_constant_can_join_texts() {
    let source = ".const site = 'Gate '\n.const a = <site&100&\"0D\">\n.const b = site & 1 + 2 & \"27\"\n\
        .assert <'a'&'b'> == 'a' & 'b'\n#0: SR,a: P,T,=b,@0: K,{/a/},P4: S:";
    assert_eq!(
        records(&build_one("a.tcs", source))[1],
        "D#0:SR,'Gate 100'&\"0D\":P,T,=\"47617465203327\",@0:K,'9',P4:S:"
    );
    let doubling: String = (0..20)
        .map(|n| format!(".const t{} = t{n} & t{n}\n", n + 1))
        .collect();
    let source = format!(".const t0 = 'x'\n{doubling}");
    refused(&build_one("a.tcs", &source), &["longer than 4096 bytes"]);
}

const TEXTS: &str = "\
.var language 1
.languages language = de, en, fr
.text hello 8
    en 'Hello'
    de 'Hallo'
    fr 'Bonjour'
.end
.text yes
    de 'J'
    en 'Y'
    fr 'O'
.end
";

#[test]
fn the_variable_chooses_the_language_when_the_statement_runs() {
    let source = format!(
        "{TEXTS}.macro say(text)\n SR,text:\n.end\n#0: S:\n#5: K,fr,language:\n\
         #6: SR,hello&'!'&yes: say(hello): say(<yes&'?'>): K,'Y',T: if T,=yes: SR,'agreed': end: S:"
    );
    let (mut rig, _) = Rig::running(&build_one("a.tcs", &source));
    assert_eq!(rig.run("K,'0',TF:@6:"), "Hallo!J|Hallo|J?");
    assert_eq!(rig.run("K,'1',TF:@6:"), "Hello!Y|Hello|Y?|agreed");
    assert_eq!(rig.run("@5:"), "Bonjour!O|Bonjour|O?");
    assert_eq!(rig.run("K,'x',TF:@6:"), "Hallo!J|Hallo|J?");
}

#[test]
fn languages_can_have_values_of_their_own_and_texts_can_be_exported() {
    let texts = ".var card 2 at M+8\n.languages card = de 'DE', pl 'PL'\n.export hi\n\
        .text hi\n de 'Tag'\n pl 'Hej'\n.end";
    let files = [("a.tcs", "#0: K,hi,D: S:"), ("texts.tcs", texts)];
    assert_eq!(
        records(&build_with(&files, &Options::default()))[1],
        "D#0:P,M+8,='PL',@1:K,'Tag',D:@2:#1:K,'Hej',D:#2:S:"
    );
}

#[test]
fn a_missing_or_long_translation_is_an_error_at_its_place() {
    let with = |rest: &str| build_one("a.tcs", &format!("{TEXTS}{rest}"));
    let long = format!(".text t\n de '{}'\n.end", "x".repeat(41));
    for (rest, parts) in [
        (
            ".text t\n de 'a'\n fr 'c'\n.end",
            ["13:7", "`t` has no translation for `en`"],
        ),
        (
            ".text t 2\n de 'a'\n en 'abc'\n.end",
            ["15:2", "3 letters, but `t` has room for 2"],
        ),
        (&long, ["14:2", "a row of the display has 40"]),
        (
            ".text t\n de 'a'\n dk 'b'\n.end",
            ["15:2", "none of the languages"],
        ),
        (".text t\n de 'a'\n de 'b'\n.end", ["15:2", "defined twice"]),
        (".text t\n de 'aż'\n.end", ["14:7", "has no `ż`"]),
        (".text t\n de 5\n.end", ["14:2", "in single quotes"]),
        (".area after\nK,hello,D:", ["14:1", "needs labels"]),
        (
            ".languages language = it",
            ["13:1", "has its languages already"],
        ),
        (
            ".const c = hello & '!'",
            ["13:12", "no value at build time"],
        ),
    ] {
        refused(&with(rest), &parts);
    }
    let using = |languages: &str| {
        let text = ".text t\n a 'x'\n b 'y'\n.end\n#0: SR,t: S:";
        build_one("a.tcs", &format!(".var v 1\n{languages}\n{text}"))
    };
    refused(&using(""), &["no `.languages`"]);
    refused(
        &using(".languages v = a 'A', b 'A'"),
        &["an earlier language"],
    );
    refused(&using(".languages v = a 'A', b 'BB'"), &["not as long as"]);
    refused(&using(".languages a = a, b"), &["a variable belongs here"]);
}
