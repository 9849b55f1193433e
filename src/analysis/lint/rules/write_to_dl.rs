use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "write-to-dl",
    finds: "A write to DL, the program memory",
    why: "DL holds the compiled program, and must not be written (4.9). Often the display, D, was meant.",
    bad: "#0: K,'Hello',DL:  T10,@0:  S:",
    good: "#0: K,'Hello',D:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    found.extend(
        cx.graph
            .writes()
            .filter(|write| write.extent.field == Field::Program)
            .map(|write| {
                cx.finding(
                    RULE.code(),
                    write.node(),
                    "this writes into the program's own code",
                )
                .help("the display is D, and free memory is TF")
            }),
    );
}
