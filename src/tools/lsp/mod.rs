//! The language server: its life from `initialize` to `exit`, and the changes that the editor tells it of.

mod actions;
mod completion;
mod document;
mod findings;
mod hover;
mod navigate;
mod position;
mod requests;
mod scenario;
pub mod transport;
mod view;
mod watch;
mod workspace;

use document::{Document, path_of};
use gen_lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, ErrorCodes,
    InitializeRequest, InitializeResult, LspNotificationMethod, LspRequestMethod,
    PublishDiagnosticsNotification, PublishDiagnosticsParams, ServerInfo, ShutdownRequest, Uri,
    json_rpc::{Error, Id, RequestObject, ResponseObject},
};
use requests::{error, supply};
use serde::Deserialize;
use serde_json::Value;
use std::{
    io::{self, BufReader, Read, Write},
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread,
    time::Duration,
};
use transport::{read_message, write_message};
use watch::WatchedDisk;
use workspace::Workspace;

/// How often an idle server looks for changes on disk.
const DISK_INTERVAL: Duration = Duration::from_millis(500);

/// How a session has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    AfterShutdown,
    /// The protocol asks for the exit status 1.
    ExitWithoutShutdown,
    InputClosed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Uninitialized,
    Running,
    ShutDown,
}

struct Server<'a, W> {
    output: W,
    phase: Phase,
    workspace: Workspace<'a>,
    /// The files that have findings in the editor.
    with_findings: Vec<Uri>,
}

/// Serves one editor until it says `exit` or goes away.
pub fn serve(input: impl Read + Send + 'static, output: impl Write) -> io::Result<Ending> {
    let messages = read_aside(input)?;
    let disk = WatchedDisk::default();
    let mut server = Server {
        output,
        phase: Phase::Uninitialized,
        workspace: Workspace::new(&disk),
        with_findings: Vec::new(),
    };
    loop {
        // While more is waiting, findings would be out of date at once.
        let mut next = messages.recv_timeout(Duration::ZERO);
        if next.is_err() {
            server.publish()?;
            next = messages.recv_timeout(DISK_INTERVAL);
        }
        match next {
            Ok(message) => {
                if let Some(ending) = server.handle(&message?)? {
                    return Ok(ending);
                }
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) if server.phase == Phase::ShutDown => {
                return Ok(Ending::AfterShutdown);
            }
            Err(RecvTimeoutError::Disconnected) => return Ok(Ending::InputClosed),
        }
    }
}

fn read_aside(input: impl Read + Send + 'static) -> io::Result<Receiver<io::Result<String>>> {
    let (sender, receiver) = mpsc::sync_channel(16);
    thread::Builder::new().spawn(move || {
        let mut input = BufReader::new(input);
        while let Some(message) = read_message(&mut input).transpose() {
            let is_last = message.is_err();
            if sender.send(message).is_err() || is_last {
                break;
            }
        }
    })?;
    Ok(receiver)
}

fn parse(message: &str) -> Result<RequestObject, Error> {
    let json: Value =
        serde_json::from_str(message).map_err(|cause| error(ErrorCodes::ParseError, cause))?;
    serde_json::from_value(json).map_err(|cause| error(ErrorCodes::InvalidRequest, cause))
}

/// The parameters of `initialize` that the server uses.
#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Directories {
    root_uri: Option<Uri>,
    workspace_folders: Option<Vec<gen_lsp_types::WorkspaceFolder>>,
}

impl<W: Write> Server<'_, W> {
    fn handle(&mut self, message: &str) -> io::Result<Option<Ending>> {
        let (method, id, params) = match parse(message) {
            Ok(message) => message.into_parts(),
            Err(error) => {
                write_message(
                    &mut self.output,
                    &ResponseObject::from_error(Id::Null, error),
                )?;
                return Ok(None);
            }
        };
        let params = params.unwrap_or_default();
        if let Some(id) = id {
            let response = self.answer(id, method.as_str().into(), params)?;
            write_message(&mut self.output, &response)?;
            return Ok(None);
        }
        match (method.as_str().into(), self.phase) {
            (LspNotificationMethod::Exit, Phase::ShutDown) => {
                return Ok(Some(Ending::AfterShutdown));
            }
            (LspNotificationMethod::Exit, _) => return Ok(Some(Ending::ExitWithoutShutdown)),
            // A notification gets no answer, so one that cannot be read is dropped.
            (method, Phase::Running) => _ = self.take_notice(method, params),
            _ => {}
        }
        Ok(None)
    }

    fn answer(
        &mut self,
        id: Id,
        method: LspRequestMethod,
        params: Value,
    ) -> io::Result<ResponseObject> {
        let refusal = match (self.phase, method) {
            (Phase::Uninitialized, LspRequestMethod::Initialize) => {
                let result = self.initialize(params);
                return Ok(ResponseObject::from_success::<InitializeRequest>(
                    id, result,
                ));
            }
            (Phase::Uninitialized, _) => {
                error(ErrorCodes::ServerNotInitialized, "send `initialize` first")
            }
            (Phase::Running, LspRequestMethod::Initialize) => error(
                ErrorCodes::InvalidRequest,
                "the server is initialized already",
            ),
            (Phase::Running, LspRequestMethod::Shutdown) => {
                self.phase = Phase::ShutDown;
                return Ok(ResponseObject::from_success::<ShutdownRequest>(id, ()));
            }
            (Phase::Running, _) => {
                self.publish()?;
                return Ok(self.workspace.answer(id, method, params));
            }
            (Phase::ShutDown, _) => error(ErrorCodes::InvalidRequest, "the server is shut down"),
        };
        Ok(ResponseObject::from_error(id, refusal))
    }

    fn initialize(&mut self, params: Value) -> InitializeResult {
        let named: Directories = serde_json::from_value(params).unwrap_or_default();
        let directories = named
            .workspace_folders
            .into_iter()
            .flatten()
            .map(|directory| directory.uri);
        self.workspace.directories = directories
            .chain(named.root_uri)
            .filter_map(|uri| path_of(&uri))
            .collect();
        self.phase = Phase::Running;
        let server = ServerInfo::new("tclc".into(), Some(env!("CARGO_PKG_VERSION").into()));
        InitializeResult::new(requests::capabilities(), Some(server))
    }

    fn take_notice(
        &mut self,
        method: LspNotificationMethod,
        mut params: Value,
    ) -> serde_json::Result<()> {
        use LspNotificationMethod::*;
        if let Some(document) = params.get_mut("textDocument") {
            supply(document, "version", 0);
            supply(document, "languageId", "");
        }
        match method {
            TextDocumentDidOpen => {
                let params: DidOpenTextDocumentParams = serde_json::from_value(params)?;
                self.workspace.open(Document::new(params.text_document));
            }
            TextDocumentDidChange => {
                let params: DidChangeTextDocumentParams = serde_json::from_value(params)?;
                let uri = params.text_document.text_document_identifier.uri;
                self.workspace.change(&uri, params.content_changes);
                self.workspace.is_stale = true;
            }
            TextDocumentDidClose => {
                let params: DidCloseTextDocumentParams = serde_json::from_value(params)?;
                self.workspace.close(&params.text_document.uri);
            }
            TextDocumentDidSave | WorkspaceDidChangeWatchedFiles => self.workspace.forget(),
            _ => {}
        }
        Ok(())
    }

    /// Sends the findings, if they may have changed. A file that has lost its last is among them once more.
    fn publish(&mut self) -> io::Result<()> {
        if self.phase != Phase::Running {
            return Ok(());
        }
        self.workspace.look_at_disk();
        if !std::mem::take(&mut self.workspace.is_stale) {
            return Ok(());
        }
        let mut all = self.workspace.findings();
        for uri in self.with_findings.drain(..) {
            all.entry(uri).or_default();
        }
        let mut all = Vec::from_iter(all);
        all.sort_by(|(a, _), (b, _)| a.0.cmp(&b.0));
        for (uri, diagnostics) in all {
            if !diagnostics.is_empty() {
                self.with_findings.push(uri.clone());
            }
            let params = PublishDiagnosticsParams::new(uri, None, diagnostics);
            let notification =
                RequestObject::from_notification::<PublishDiagnosticsNotification>(params);
            write_message(&mut self.output, &notification)?;
        }
        Ok(())
    }
}
