use crate::{analysis::lint::Rule, compile::record_file::TRAILING_BLANK};

pub const RULE: Rule = Rule {
    name: TRAILING_BLANK.name(),
    finds: "Blanks at the end of a line of a record file that become part of a text or of data",
    why: "A record goes to the terminal with all its blanks, also those that an editor has left and does not show. \
          The rule reports them inside a text that goes on in the next record, and where they make a data record \
          longer than its neighbour. `build` reports this too.",
    bad: "D#0:K,'Good mor  \nDning',D:T10,@0:S:",
    good: "D#0:K,'Good mor\nDning',D:T10,@0:S:",
    check: |_, _| {},
};
