//! A debug adapter on the simulator, for any editor that speaks the Debug Adapter Protocol. See `docs/debugging.md`.
//!
//! [`machine`] runs a terminal statement by statement, and can go back. [`halts`] decides where it stops. [`debugger`]
//! drives the two, and [`requests`] answers the editor.

mod breakpoints;
mod console;
mod debugger;
mod frames;
mod halts;
mod launch;
mod machine;
mod requests;
mod values;
mod variables;
mod wire;

use debugger::Debugger;
use launch::Launch;
use serde_json::json;
use std::io::{self, Read, Write};
use wire::{Client, Refusal, Request};

/// Serves one debugging session, until the editor ends it or closes `input`.
pub fn serve(input: impl Read + Send + 'static, output: &mut dyn Write) -> io::Result<()> {
    let mut client = Client::new(input, output)?;
    let mut early = Vec::new();
    while let Some(request) = client.wait()? {
        match &*request.command {
            "initialize" => {
                client.take_conventions(&request);
                client.respond(&request, Ok(requests::capabilities()))?;
                client.event("initialized", json!({}))?;
            }
            "launch" => match Launch::prepare(&request, &mut client)? {
                Ok(launch) => match launch.start() {
                    Ok(run) => {
                        client.respond(&request, Ok(json!({})))?;
                        return Debugger::new(client, run, &launch).serve(&early);
                    }
                    Err(refusal) => client.respond(&request, Err(refusal))?,
                },
                Err(refusal) => client.respond(&request, Err(refusal))?,
            },
            "disconnect" => return client.respond(&request, Ok(json!({}))),
            _ => before_launch(request, &mut client, &mut early)?,
        }
    }
    Ok(())
}

/// An editor may set its breakpoints first. They are kept, and verified once there is a program.
fn before_launch(
    request: Request,
    client: &mut Client,
    early: &mut Vec<Request>,
) -> io::Result<()> {
    let answer = match &*request.command {
        "setBreakpoints" | "setFunctionBreakpoints" | "setDataBreakpoints" => {
            let known: usize = early.iter().map(Request::breakpoint_count).sum();
            let ids = known + 1..=known + request.breakpoint_count();
            let pending: Vec<_> = ids
                .map(|id| json!({ "id": id, "verified": false, "reason": "pending" }))
                .collect();
            json!({ "breakpoints": pending })
        }
        "setExceptionBreakpoints" | "configurationDone" => json!({}),
        "threads" => return client.respond(&request, Ok(json!({ "threads": [] }))),
        "attach" => return client.respond(&request, Err(Refusal::NoAttaching)),
        _ => return client.respond(&request, Err(Refusal::NotLaunched)),
    };
    client.respond(&request, Ok(answer))?;
    early.push(request);
    Ok(())
}
