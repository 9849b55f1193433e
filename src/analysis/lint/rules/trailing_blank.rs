use crate::{analysis::lint::Rule, compile::record_file::TRAILING_BLANK};

pub const RULE: Rule = Rule {
    name: TRAILING_BLANK.name(),
    finds: "Blanks at the end of a line in a record file, where they become part of a string or of \
         data",
    why: "A record goes to the terminal with all its blanks, including those that you cannot see \
          in an editor. The rule reports them inside a string that continues in the next record, \
          and where they make a data record longer than its neighbour. `build` reports this too.",
    bad: "D#0:K,'Good mor  \nDning',D:T10,@0:S:",
    good: "D#0:K,'Good mor\nDning',D:T10,@0:S:",
    check: |_, _| {},
};
