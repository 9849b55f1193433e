use super::prelude::*;

pub const RULE: Rule = Rule {
    name: "fill-past-field",
    finds: "`F` that fills past the end of its field",
    why: "`F` does not check the size of the field, so it overwrites what lies next in memory. \
          That is useful only for numbered fields that lie side by side, such as L1 to L5 (5.16).",
    bad: "#0: F,PN,12,0:  T10,@0:  S:",
    good: "#0: F,PN,/PN/,0:  T10,@0:  S:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for (id, op) in cx.graph.ops_of(&[Kind::Fill]) {
        let Op::Fill { place, count, .. } = &op else {
            continue;
        };
        let Some((count, named)) = count.constant().zip(Extent::of(place, &cx.program.target))
        else {
            continue;
        };
        // The displays of stations follow the terminal's own, and TF and DL are guarded.
        if matches!(named.field, Field::Display | Field::Table | Field::Program)
            || named.index.and(named.station).is_none()
        {
            continue;
        }
        let longest = named
            .field
            .lengths(Some(0), named.index.map(u32::from), &cx.program.target);
        let spare = longest.map_or(0, |lengths| (lengths.end() - lengths.start()) as u32);
        let written = cx
            .graph
            .accesses_of(id)
            .iter()
            .filter(|access| access.writes);
        let room = written
            .map(|write| write.extent.length.unwrap_or(count))
            .fold(spare, u32::saturating_add);
        if count > room {
            let message = format!(
                "this fills {count} bytes, but only {room} belong to {}",
                named.field.name()
            );
            found.push(cx.finding(RULE.code(), id, message).help(format!(
                "`/{place}/` is the number of bytes to the field's end"
            )));
        }
    }
}
