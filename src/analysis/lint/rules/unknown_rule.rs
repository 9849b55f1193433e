use crate::analysis::lint::Rule;

pub const RULE: Rule = Rule {
    name: "unknown-rule",
    finds: "A comment that allows or denies a rule that does not exist",
    why: "It has no effect.",
    bad: "#0: S:  ; tclc allow dead-stop, dead-end",
    good: "#0: S:  ; tclc allow dead-stop (the host wakes it)",
    check: |_, _| {},
};
