//! The requests about a document that the server answers.

use super::{
    actions::{self, RenameError},
    completion, hover, navigate,
    scenario::ScenarioView,
    workspace::Workspace,
};
use gen_lsp_types::{
    json_rpc::{Error, Id, ResponseObject},
    *,
};
use serde::Serialize;
use serde_json::Value;

pub fn capabilities() -> ServerCapabilities {
    let synchronization = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::Incremental),
        save: Some(true.into()),
        ..Default::default()
    };
    let rename = RenameOptions {
        prepare_provider: Some(true),
        ..Default::default()
    };
    let code_actions = CodeActionOptions {
        code_action_kinds: Some(vec![CodeActionKind::QuickFix]),
        ..Default::default()
    };
    ServerCapabilities {
        position_encoding: Some(PositionEncodingKind::UTF16),
        text_document_sync: Some(synchronization.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(true.into()),
        references_provider: Some(true.into()),
        document_highlight_provider: Some(true.into()),
        rename_provider: Some(rename.into()),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(["@", "%", "."].map(String::from).into()),
            ..Default::default()
        }),
        document_symbol_provider: Some(true.into()),
        code_action_provider: Some(code_actions.into()),
        document_formatting_provider: Some(true.into()),
        ..Default::default()
    }
}

pub fn error(code: ErrorCodes, message: impl ToString) -> Error {
    Error {
        code,
        message: message.to_string(),
        data: None,
    }
}

fn refused(refusal: RenameError) -> Error {
    error(
        ErrorCodes::Custom(LspErrorCodes::RequestFailed.into()),
        refusal,
    )
}

/// Supplies a parameter that the protocol demands and the server can do without, in case a client leaves it out.
pub fn supply(params: &mut Value, name: &str, default: impl Serialize) {
    if let (Some(params), Ok(default)) = (params.as_object_mut(), serde_json::to_value(default)) {
        params.entry(name).or_insert(default);
    }
}

fn respond<R: Request>(
    id: Id,
    params: Value,
    handler: impl FnOnce(R::Params) -> Result<R::Result, Error>,
) -> ResponseObject {
    let params =
        serde_json::from_value(params).map_err(|cause| error(ErrorCodes::InvalidParams, cause));
    match params.and_then(handler) {
        Ok(result) => ResponseObject::from_success::<R>(id, result),
        Err(error) => ResponseObject::from_error(id, error),
    }
}

fn place(params: TextDocumentPositionParams) -> (Uri, Position) {
    (params.text_document.uri, params.position)
}

impl Workspace<'_> {
    pub fn answer(
        &mut self,
        id: Id,
        method: LspRequestMethod,
        mut params: Value,
    ) -> ResponseObject {
        use LspRequestMethod::*;
        if let Some(uri) = params["textDocument"]["uri"].as_str() {
            self.change(&uri.into(), Vec::new());
            self.refresh();
        }
        match method {
            TextDocumentHover => {
                respond::<HoverRequest>(id, params, |params| Ok(self.hover(params)))
            }
            TextDocumentCompletion => {
                respond::<CompletionRequest>(id, params, |params| Ok(self.completion(params)))
            }
            TextDocumentDefinition => {
                respond::<DefinitionRequest>(id, params, |params| Ok(self.definition(params)))
            }
            TextDocumentReferences => {
                supply(&mut params, "context", ReferenceContext::default());
                respond::<ReferencesRequest>(id, params, |params| Ok(self.references(params)))
            }
            TextDocumentDocumentHighlight => respond::<DocumentHighlightRequest>(
                id,
                params,
                |params| Ok(self.highlights(params)),
            ),
            TextDocumentDocumentSymbol => {
                respond::<DocumentSymbolRequest>(id, params, |params| Ok(self.outline(params)))
            }
            TextDocumentPrepareRename => {
                respond::<PrepareRenameRequest>(id, params, |params| self.prepare_rename(params))
            }
            TextDocumentRename => {
                respond::<RenameRequest>(id, params, |params| self.rename(params))
            }
            TextDocumentCodeAction => {
                supply(&mut params, "context", CodeActionContext::default());
                respond::<CodeActionRequest>(id, params, |params| Ok(self.quick_fixes(params)))
            }
            TextDocumentFormatting => {
                supply(&mut params, "options", FormattingOptions::default());
                respond::<DocumentFormattingRequest>(id, params, |params| {
                    Ok(self.view(&params.text_document.uri, actions::formatting))
                })
            }
            _ => ResponseObject::from_error(
                id,
                error(
                    ErrorCodes::MethodNotFound,
                    format!("tclc has no `{method}`"),
                ),
            ),
        }
    }

    fn scenario(&self, uri: &Uri) -> Option<ScenarioView<'_>> {
        match self.document(uri) {
            Some(document) if document.is_scenario() => Some(ScenarioView::new(self, document)),
            _ => None,
        }
    }

    fn hover(&self, params: HoverParams) -> Option<Hover> {
        let (uri, position) = place(params.text_document_position_params);
        match self.scenario(&uri) {
            Some(scenario) => scenario.hover(position),
            None => self.view(&uri, |view| hover::hover(view, position))?,
        }
    }

    fn completion(&self, params: CompletionParams) -> Option<CompletionResponse> {
        let (uri, position) = place(params.text_document_position_params);
        let items = match self.scenario(&uri) {
            Some(scenario) => scenario.completion(position),
            None => self.view(&uri, |view| completion::completion(view, position))?,
        };
        Some(items.into())
    }

    fn definition(&self, params: DefinitionParams) -> Option<DefinitionResponse> {
        let (uri, position) = place(params.text_document_position_params);
        let locations = match self.scenario(&uri) {
            Some(scenario) => Vec::from_iter(scenario.definition(position)),
            None => self.view(&uri, |view| navigate::definition(view, position))?,
        };
        Some(Definition::LocationList(locations).into())
    }

    fn references(&self, params: ReferenceParams) -> Option<Vec<Location>> {
        let (uri, position) = place(params.text_document_position_params);
        self.view(&uri, |view| {
            navigate::references(view, position, params.context.include_declaration)
        })?
    }

    fn highlights(&self, params: DocumentHighlightParams) -> Option<Vec<DocumentHighlight>> {
        let (uri, position) = place(params.text_document_position_params);
        self.view(&uri, |view| navigate::highlights(view, position))
    }

    fn outline(&self, params: DocumentSymbolParams) -> Option<DocumentSymbolResponse> {
        let uri = params.text_document.uri;
        let symbols = match self.scenario(&uri) {
            Some(scenario) => scenario.outline(),
            None => self.view(&uri, navigate::outline)?,
        };
        Some(symbols.into())
    }

    fn prepare_rename(
        &self,
        params: PrepareRenameParams,
    ) -> Result<Option<PrepareRenameResult>, Error> {
        let (uri, position) = place(params.text_document_position_params);
        let range = self.view(&uri, |view| actions::prepare_rename(view, position));
        Ok(range
            .transpose()
            .map_err(refused)?
            .map(PrepareRenameResult::Range))
    }

    fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>, Error> {
        let (uri, position) = place(params.text_document_position_params);
        let edit = self.view(&uri, |view| {
            actions::rename(view, position, &params.new_name)
        });
        edit.transpose().map_err(refused)
    }

    fn quick_fixes(&self, params: CodeActionParams) -> Option<Vec<CodeActionResponse>> {
        let actions = self.view(&params.text_document.uri, |view| {
            actions::quick_fixes(view, params.range)
        })?;
        Some(
            actions
                .into_iter()
                .map(CodeActionResponse::CodeAction)
                .collect(),
        )
    }
}
