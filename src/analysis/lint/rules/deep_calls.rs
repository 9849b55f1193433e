use super::prelude::*;
use crate::terminal::CALL_DEPTH;

pub const RULE: Rule = Rule {
    name: "deep-calls",
    finds: "Calls that can nest more than 16 deep",
    why: "The call that is one too many raises error 227, and is skipped (5.4). A subroutine that \
          calls itself is reported too, since the source does not show how deep it goes.",
    bad: "#0:    %down:  T10,@0:  S:\n#down: D,P11,0-50,@out:  %down:\n#out:  %:",
    good: "#0:    %down:  T10,@0:  S:\n#down: D,P11,0-50,@out:  @down:\n#out:  %:",
    check,
};

fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let graph = cx.graph;
    let too_deep =
        |id: &NodeId| graph.likely[*id] >> CALL_DEPTH != 0 && graph.callees(*id).next().is_some();
    let calls: Vec<NodeId> = graph.ids_of(&[Kind::Call]).filter(too_deep).collect();
    // Once one call goes round, all below it can be too deep. One that goes back is most likely the cause.
    let goes_back = |&&id: &&NodeId| graph.callees(id).any(|callee| callee < id);
    let Some(&cause) = calls.iter().find(goes_back).or(calls.first()) else {
        return;
    };
    if cx
        .foreseen()
        .iter()
        .any(|it| it.terminal_error == Some(error::CALLS_TOO_DEEP))
    {
        return;
    }
    let message =
        format!("on some path, all {CALL_DEPTH} levels of subroutines are in use before this call");
    found.push(
        cx.finding(RULE.code(), cause, message)
            .help("look for a subroutine that calls itself, or that is left by a jump"),
    );
}
