use crate::analysis::lint::Rule;

pub const RULE: Rule = Rule {
    name: "silent-error",
    finds: "A run-time error that a terminal reports only if TR+31 is '1'",
    why: "The statement does only a part of its work, or nothing. With the factory settings, the \
          terminal shows no error for it (9.2).",
    bad: "#0: K,'24:00:00',UR:  T10,@0:  S:",
    good: "#0: K,'00:00:00',UR:  T10,@0:  S:",
    check: |_, _| {},
};
