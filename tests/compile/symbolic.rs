//! Symbolic source: names, lengths, macros, blocks and modules.

use crate::support::{Rig, build_one, build_with, records, refused};
use tclc::compile::Options;

const NAMES: &str = ".record pair\n key 4\n rest 3\n.end\n.var a 3\n.var b 5\n.var long 12\n.var table pair[3]\n.var one pair\n\
                     .var at_cursor pair at TF+(a)\n.var card 8 at M\n.var echo 4 at D[2]\n.const n = 7\n.const word = 'abcd'\n";

/// A statement as it is built, given these places: a 0, b 3, long 8, table 20, one 41.
#[track_caller]
fn becomes(statement: &str, expected: &str) {
    let built = records(&build_one(
        "a.tcs",
        &format!("{NAMES}#0: {statement}\n#1: S:"),
    ));
    assert_eq!(built[1], format!("D#0:{expected}#1:S:"), "{statement}");
}

#[track_caller]
fn fails(statement: &str, part: &str) {
    refused(
        &build_one("a.tcs", &format!("{NAMES}#0:\n{statement}\nS:")),
        &[part],
    );
}

#[track_caller]
fn sends(source: &str, expected: &str) {
    assert_eq!(
        Rig::running(&build_one("a.tcs", source)).1.join("|"),
        expected
    );
}

#[test]
fn names_become_places_and_numbers() {
    becomes("K , word , table[ n-5 ].rest + 1 :", "K,'abcd',TF+39,2:");
    becomes(
        "SR,at_cursor.rest&b&card&UR&word,2:",
        "SR,TF+(TF,3)+4,3&TF+3,5&M,8&UR&'abcd',2:",
    );
    becomes(
        "AD,/table/+/pair.rest/+pair.rest,(b+1)+(n)+/word/:",
        "AD,28,(TF+4,4)+11:",
    );
    becomes(
        "T[n]{n*(1+2)-20/3%4},@1: K,'E',L{n-6}: K,T,G n+1+2:",
        "T[7]19,@1:K,'E',L1:K,T,G7+3:",
    );
    becomes(
        "T{1<2==1&&!0||1/0},@1: T{-3+/AN/},@1: T{word=='abcd'},@1:",
        "T1,@1:T7,@1:T1,@1:",
    );
    becomes(
        "E,(card,n N,@1/echo,1-4N,@1/F n,@1): R,E,card:",
        "E,(M,7N,@1/D[2],1-4N,@1/F7,@1):R,E,M:",
    );
}

#[test]
fn a_name_carries_its_length() {
    becomes(
        "K,b,a: K,'x',b: K,b,P11: K,T,b: K,b,T,2:",
        "K,TF+3,TF,3:K,'x',TF+3:K,TF+3,P11:K,T,TF+3,5:K,TF+3,T,2:",
    );
    becomes(
        "P,b,=word,@1: P,a,<word,@1:",
        "P,TF+3,='abcd',@1:P,TF,<'abcd',3,@1:",
    );
    becomes(
        "AD,1,2,b: AD,1,2,long: AD,1,2,T:",
        "AD,1,2,TF+3,5:AD,1,2,TF+8:AD,1,2,T:",
    );
    becomes(
        "I,b,0-n: D,long,0-0099: I,a,0-{010}:",
        "I,TF+3,5,0-7:D,TF+10,10,0-0099:I,TF,3,0-10:",
    );
    becomes(
        "OR,a,b,long: XA,a,b,long: XS,T,S,b,1:",
        "OR,TF,TF+3,TF+8,3:XA,<TF,3>,TF+3,TF+8:XS,<T,5>,S,TF+3,1:",
    );
    becomes(
        "RL,a+1,1,b: RR,a,1,b: RL,b,1,long:",
        "RL,TF+1,1,TF+3,2:RR,<TF,3>,1,TF+3:RL,TF+3,1,TF+8:",
    );
    becomes(
        "KW,0,b,long: KW,0,T,b: KW,259,{n},a:",
        "KW,0,TF+3,TF+8,5:KW,0,T,TF+3,2:KW,259,'00007',TF,1:",
    );
    becomes(
        "RD,$7,b,T1,@1: WR,$6,a: WO,$6,<a&b>:",
        "RD,$7,TF+3,5,T1,@1:WR,$6,TF,3:WO,$6,<TF,3&TF+3,5>:",
    );
    becomes(
        "P,a,PIN[0]long,@1: GR,10,0,0,b:",
        "P,<TF,3>,PIN[0]TF+8,12,@1:GR,10,0,0,<TF+3,5>:",
    );
    becomes(
        "PS,one.key,4: PT,one.key,4,3,table,3,@1:",
        "PS,TF+41,4:PT,TF+41,4,3,TF+20,3,@1:",
    );
    becomes(
        "K,'x',b+(a): K,T,b+(a),2:",
        "K,'x',TF+(TF,3)+3:K,T,TF+(TF,3)+3,2:",
    );
}

#[test]
fn what_leaves_a_name_is_an_error() {
    for (statement, part) in [
        ("K,T,b+5:", "offset 5 leaves `b`"),
        ("K,T,b+1,5:", "length is 5, but `b` has only 4"),
        ("SR,table[3]:", "`table` has no entry 3"),
        ("SR,table[0-1]:", "no entry -1"),
        ("SR,one.kye:", "did you mean `key`"),
        ("SR,table.key:", "choose an entry first"),
        ("AD,(a,4),1:", "only 3 bytes"),
        ("F,a,4,x:", "count is 4"),
        ("M1,a,4,@0:", "length is 4"),
        ("I,a,0-1000:", "4 digits"),
        ("PS,one.rest,2:", "only 3 are left"),
        ("PT,a,3,1,T,1,@0:", "only 3 are left"),
        ("PT,one,4,3,table,4,@0:", "covers 28 bytes"),
        ("PT,one,4,3,table,*,@0:", "cannot be kept inside"),
        ("KW,0,T,a,2:", "only 3 bytes"),
        ("KW,(P4),T,a:", "cannot be kept inside"),
        ("RD,$4,b:", "cannot be kept inside"),
        ("K,T,b+(a):", "cannot be kept inside"),
        ("E,card,9N,@0:", "longest input is 9"),
        (".var wide 11 at AN", "only 10 are left"),
        (".var inner 3 at b+3", "only 2 are left"),
    ] {
        fails(statement, part);
    }
}

#[test]
fn numbers_become_text_as_wide_as_the_other_operand() {
    becomes(
        "K,n,b: K,{n},TF+8,3: K,n,E0+2: K,{1},P20+4: K,n,P11:",
        "K,'00007',TF+3:K,'007',TF+8,3:K,'07',E0+2:K,'1',P20+4:K,'07',P11:",
    );
    becomes(
        "P,n,<a,@1: P,a,>={/table/},@1: SR,n,3&'x': K,@1,P3+1:",
        "P,'007',<TF,@1:P,TF,>='021',@1:SR,'007'&'x':K,'0001',P3+1:",
    );
    for (statement, part) in [
        ("K,n,TF+8:", "no length"),
        ("SR,n:", "no length"),
        ("K,{1000},a:", "does not fit"),
        ("K,{0-1},a:", "from 0 to"),
    ] {
        fails(statement, part);
    }
}

#[test]
fn a_name_of_the_wrong_kind_is_explained() {
    for (statement, part) in [
        ("T a,@0:", "`(a)` is the number"),
        ("K,T,n:", "`n` is a number, but a field"),
        ("SR,pair:", "a record stands where text belongs"),
        ("T{a},@0:", "no value at build time"),
        ("T word,@0:", "terminal error 200"),
        ("n():", "`n` is not a macro"),
        ("#a:", "`a` is defined twice"),
        (".const x = y\n.const y = x + 1", "in terms of itself"),
        (".record loop\n inner loop\n.end", "in terms of itself"),
        (".var empty 0", "must be from 1"),
        (".var while 1", "expected a name"),
        (".cosnt x = 1", "did you mean `const`"),
        ("T{1/0},@0:", "division by zero"),
    ] {
        fails(statement, part);
    }
}

#[test]
fn the_fill_character() {
    becomes(
        "F,a,3, : F,a,3,' ': F,a,3,;: F,a,3,n: F,a,3,':':",
        "F,TF,3, :F,TF,3, :F,TF,3,;:F,TF,3,n:F,TF,3,::",
    );
    becomes(
        "F,a,3, n: F,a,3,\"2D\": F,a,3,ä: F,a,3,:: F,a,3,':",
        "F,TF,3,7:F,TF,3,-:F,TF,3,ä:F,TF,3,::F,TF,3,':",
    );
    fails("F,a,3,word:", "one character");
    fails("F,a,3,\"0D\":", "could swallow");
}

#[test]
fn variables_fill_tf_in_order_around_pinned_ones() {
    let source = ".var first 2\n.var second 3\n.var pin 2 at TF+place\n.var third 1\n.var view 1 at second+1\n.const place = 4\n#0: SR,first&second&third&view: S:";
    assert_eq!(
        records(&build_one("a.tcs", source))[1],
        "D#0:SR,TF,2&TF+6,3&TF+9,1&TF+7,1:S:"
    );
}

#[test]
fn blocks() {
    let choose = "#0: while P4,<'9':\n if P4,='0': SR,'zero':\n elif P4,<='1': SR,'one':\n elif P4,>'2': break:\n else: SR,'two':\n end:\n I,P4,0-9:\n end: SR,'done': S:";
    sends(choose, "zero|one|two|done");
    sends(
        "#0: while P4,<>'2': K,'0',P5: while 'a',='a': I,P5,0-9: if P5,>='2': break: end: end: SR,P4&P5: I,P4,0-9: end: S:",
        "02|12",
    );
    for (statement, part) in [
        ("if a,='1':", "never closed"),
        ("end:", "no block"),
        ("break:", "not inside"),
        ("if a,='1': else: else: end:", "last branch"),
    ] {
        fails(statement, part);
    }
}

#[test]
fn macro_arguments_are_operands() {
    let definitions = ".macro m(text, place, count, ring, label, key)\n K,text,place+1: T count+1,@label: WR,ring,<'>'&text>: E,key,@label:\n.end\n";
    let built = records(&build_one(
        "a.tcs",
        &format!("#0: m(<'a'&T,2>, D[1]+2, (P4)+2, $6, @9, F3): S:\n#9: S:\n{definitions}"),
    ));
    assert_eq!(
        built[1],
        "D#0:K,<'a'&T,2>,D[1]+3:T(P4)+3,@9:WR,$6,<'>'&'a'&T,2>:E,F3,@9:S:#9:S:"
    );
    sends(
        &format!(
            "{NAMES}.macro key_of(entry)\n SR,entry.key:\n.end\n#0: K,'wxyz',table[1]: key_of(table[1]): S:"
        ),
        "wxyz",
    );
    sends(
        ".macro down(n)\n.if n > 0\n SR,n,1: down({n - 1}):\n.end\n.end\n#0: down(3): S:",
        "3|2|1",
    );
    fails(
        ".macro m(x)\n.end\nm(T,3):",
        "takes 1 arguments, but gets 2",
    );
    fails(".macro m()\n.var x 1\n.end\nm():", "holds only statements");
}

#[test]
fn a_macros_labels_do_not_capture_its_callers() {
    sends(
        ".macro inner(away)\n @out: SR,'never':\n #out: @away:\n.end\n#0: inner(@out): SR,'never':\n#out: SR,'caller': S:",
        "caller",
    );
}

#[test]
fn at_at_means_the_first_statement_of_its_line() {
    sends(
        "#0: SR,'once':\n SR,P4: I,P4,0-9:\n I,P5,0-9: SR,P5: P,P5,\n <'2',@@: S:",
        "once|0|1|2",
    );
    sends(
        ".macro twice()\n SR,'m': I,P5,0-1,@done: @@:\n#done:\n.end\n#0: SR,'once':\n twice(): I,P4,0-1,@1: @@:\n#1: S:",
        "once|m|m|m|m",
    );
    sends(
        &format!(
            "#0: SR,'once':\n SR,P4: {} I,P4,0-1,@1: @@:\n#1: S:",
            "K,'filler',T: ".repeat(30)
        ),
        "once|0|1",
    );
}

#[test]
fn conditionals_and_constants_from_outside() {
    let source = ".const mode = 1\n#0:\n.if defined(extra) && extra == 'yes'\n SR,'extra':\n.elif mode == 2\n SR,'two':\n.else\n SR,'other':\n.end\n S:";
    for (constants, expected) in [
        (vec![], "other"),
        (vec![("mode", "1+1")], "two"),
        (vec![("extra", "'yes'")], "extra"),
    ] {
        let constants = constants
            .into_iter()
            .map(|(name, value)| (name.into(), value.into()))
            .collect();
        assert_eq!(
            Rig::running(&build_with(
                &[("a.tcs", source)],
                &Options {
                    constants,
                    ..Options::default()
                }
            ))
            .1,
            [expected]
        );
    }
    refused(
        &build_one("a.tcs", ".if later\n.end\n.const later = 1"),
        &["`later` is not defined", "only the names above"],
    );
    fails(".if 1", "never closed");
    fails(".else", "follows no `.if`");
}

#[test]
fn includes_are_looked_for_beside_the_file_and_then_in_each_folder() {
    let options = Options {
        include: vec!["inc/lib".into()],
        ..Options::default()
    };
    let files = [
        ("a.tcs", ".include \"inc\\one.tcs\"\n#0: SR,x&y: S:"),
        ("inc/one.tcs", ".include \"x.tcs\"\n.include \"y.tcs\""),
        ("inc/x.tcs", ".const x = 'near'"),
        ("inc/lib/x.tcs", ".const x = 'far'"),
        ("inc/lib/y.tcs", ".const y = '!'"),
    ];
    assert_eq!(Rig::running(&build_with(&files, &options)).1, ["near!"]);
    refused(
        &build_with(&files, &Options::default()),
        &["no file `y.tcs`", "-I", "a.tcs:1:1: included here"],
    );
    refused(
        &build_with(
            &[
                ("a.tcs", ".include \"inc/b.tcs\""),
                ("inc/b.tcs", ".include \"b.tcs\""),
            ],
            &options,
        ),
        &["includes itself"],
    );
}

#[test]
fn modules_share_only_what_they_export() {
    let library = ".export total, pair, limit, add\n.record pair\n left 1\n right 1\n.end\n.const limit = 9\n.var total pair\n.var own 1\n#add: I,total.right,0-limit: K,'L',own: %:";
    let build = |main: &str| {
        build_with(
            &[("main.tcs", main), ("lib.tcs", library)],
            &Options::default(),
        )
    };
    assert_eq!(
        Rig::running(&build(
            ".var own 1\n.var copy pair\n#0: %add: K,total,copy: SR,copy&own&limit,1: S:"
        ))
        .1,
        ["0109"]
    );
    refused(
        &build("#0: SR,own: S:"),
        &["private to another module", ".export own"],
    );
    refused(
        &build(".export limit\n.const limit = 1\n#0: S:"),
        &["two modules export `limit`"],
    );
}

#[test]
fn assertions_see_where_things_were_placed() {
    sends(
        ".var a 5\n.var b 1\n.assert b == 5 && event < 100 && /a/ == 5, 'moved'\n#0: K,@event,E0+2: SR,'ok': S:\n#event: S:",
        "ok",
    );
    fails(
        ".assert /table/ < 20, 'the table is too large'",
        "the table is too large",
    );
}
