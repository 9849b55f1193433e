use crate::analysis::lint::Rule;

pub const RULE: Rule = Rule {
    name: "silent-error",
    finds: "A run-time error that a terminal reports only if TR+31 is '1'",
    why: "The statement does less than it says, or nothing, and as delivered no terminal tells (9.2).",
    bad: "#0: K,'24:00:00',UR:  T10,@0:  S:",
    good: "#0: K,'00:00:00',UR:  T10,@0:  S:",
    check: |_, _| {},
};
