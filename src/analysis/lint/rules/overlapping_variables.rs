use crate::{analysis::lint::Rule, base::diagnostic::Code};

pub const RULE: Rule = Rule {
    name: Code::OVERLAPPING_VARIABLES.name(),
    finds: "Two variables that `at` pins to the same bytes of TF",
    why: "Writing one changes the other. To share bytes on purpose, write the name of one variable \
          after the `at` of the other. `build` reports this too.",
    bad: ".var count 6 at TF+100\n.var total 6 at TF+104\n#0: T10,@0:  S:",
    good: ".var count 6 at TF+100\n.var total 6 at TF+106\n#0: T10,@0:  S:",
    check: |_, _| {},
};
