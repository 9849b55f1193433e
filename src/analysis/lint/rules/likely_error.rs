use crate::analysis::lint::Rule;

pub const RULE: Rule = Rule {
    name: "likely-error",
    finds: "A run-time error that is likely, but not certain",
    why: "The statement fails unless something holds that lint cannot see. The terminal's TF may \
          be larger than the default. A missing label may be in the terminal already, or come with \
          an overlay. A computed jump may never get the wrong value. A stop may have left a return \
          address on the stack. If you state the size of TF in `tclc.toml`, a warning of the first \
          kind becomes an error or goes away.",
    bad: "#0: K,'x',TF+50000:  T10,@0:  S:",
    good: "#0: K,'x',TF+40000:  T10,@0:  S:",
    check: |_, _| {},
};
