use crate::analysis::lint::Rule;

pub const RULE: Rule = Rule {
    name: "likely-error",
    finds: "A run-time error that is likely, but not certain",
    why: "That may be a TF larger than the default, a label that the terminal has already or that an overlay \
          brings, a value that a computed jump never gets, or a return address that a stop has left behind. Stating the target in `tclc.toml` turns the first kind into an error, or \
          removes it.",
    bad: "#0: K,'x',TF+50000:  T10,@0:  S:",
    good: "#0: K,'x',TF+40000:  T10,@0:  S:",
    check: |_, _| {},
};
