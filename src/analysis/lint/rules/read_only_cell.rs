use super::prelude::*;
use crate::terminal::cv;

pub const RULE: Rule = Rule {
    name: "read-only-cell",
    finds: "A write to cells of CV that only the terminal sets",
    why: "They describe the hardware, and a program cannot change them (4.6). Most often the offset is off by \
          one.",
    bad: "#0: K,\"02\",CV+30:  T10,@0:  S:",
    good: "#0: K,\"02\",CV+39:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for write in cx
        .graph
        .writes()
        .filter(|write| write.extent.field == Field::Setup && !write.extent.is_computed)
    {
        // A write across both kinds of cell is how a whole set-up is put back.
        let bytes = write.extent.bytes();
        if bytes != cv::PIN_MODE
            && cv::READ_ONLY
                .iter()
                .any(|cells| cells.start <= bytes.start && bytes.end <= cells.end)
        {
            let message = format!("{} is read-only", write.extent);
            found.push(
                cx.finding(RULE.code(), write.node(), message)
                    .help("`tclc config list` shows the cells of each setting"),
            );
        }
    }
}
