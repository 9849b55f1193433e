//! The language server: messages in, messages out. The command puts it on standard input and output.

mod actions;
mod assist;
mod navigate;
mod protocol;
mod workspace;

use crate::base::source::Files;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use protocol::{Params, Reply};
use serde_json::{Value, json};
use workspace::Workspace;

pub struct Server<'a> {
    workspace: Workspace<'a>,
}

pub fn capabilities() -> Value {
    json!({
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": { "openClose": true, "change": 2, "save": true },
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "documentHighlightProvider": true,
            "renameProvider": { "prepareProvider": true },
            "completionProvider": { "triggerCharacters": ["@", "%", "."] },
            "documentSymbolProvider": true,
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
            "documentFormattingProvider": true,
        },
        "serverInfo": { "name": "tclc", "version": env!("CARGO_PKG_VERSION") },
    })
}

impl<'a> Server<'a> {
    pub fn new(files: &'a dyn Files) -> Self {
        Self {
            workspace: Workspace::new(files),
        }
    }

    /// Takes in a change. Nothing is checked until [`Server::diagnostics`] or a request asks.
    pub fn notify(&mut self, notification: Notification) {
        let Ok(params) = serde_json::from_value::<Params>(notification.params) else {
            return;
        };
        match notification.method.as_str() {
            "textDocument/didOpen" => self.workspace.open(params.text_document),
            "textDocument/didChange" => self
                .workspace
                .change(&params.text_document.uri, params.content_changes),
            "textDocument/didClose" => self.workspace.close(&params.text_document.uri),
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => self.workspace.forget(),
            _ => {}
        }
    }

    /// The findings of each file for which they may have changed.
    pub fn diagnostics(&mut self) -> Vec<Message> {
        let publish = |(uri, all): (String, Vec<Value>)| {
            Notification::new(
                "textDocument/publishDiagnostics".into(),
                json!({ "uri": uri, "diagnostics": all }),
            )
            .into()
        };
        self.workspace.findings().into_iter().map(publish).collect()
    }

    pub fn answer(&mut self, request: Request) -> Response {
        let handler: fn(&workspace::View, &Params) -> Reply = match request.method.as_str() {
            "textDocument/hover" => assist::hover,
            "textDocument/completion" => assist::completion,
            "textDocument/definition" => navigate::definition,
            "textDocument/references" => navigate::references,
            "textDocument/documentHighlight" => navigate::highlights,
            "textDocument/documentSymbol" => navigate::outline,
            "textDocument/prepareRename" => actions::prepare_rename,
            "textDocument/rename" => actions::rename,
            "textDocument/codeAction" => actions::quick_fixes,
            "textDocument/formatting" => actions::formatting,
            other => {
                return Response::new_err(
                    request.id,
                    ErrorCode::MethodNotFound as i32,
                    format!("tclc has no `{other}`"),
                );
            }
        };
        let params = match serde_json::from_value::<Params>(request.params) {
            Ok(params) => params,
            Err(error) => {
                return Response::new_err(
                    request.id,
                    ErrorCode::InvalidParams as i32,
                    error.to_string(),
                );
            }
        };
        match self
            .workspace
            .view(&params.text_document.uri, |view| handler(view, &params))
            .unwrap_or(Ok(Value::Null))
        {
            Ok(result) => Response::new_ok(request.id, result),
            Err(message) => Response::new_err(request.id, ErrorCode::RequestFailed as i32, message),
        }
    }
}
