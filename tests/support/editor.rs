//! An editor that talks to a `tclc lsp` of its own.

use super::Folder;
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use std::{
    collections::HashMap,
    io::BufReader,
    process::{Child, ChildStdout, Stdio},
};

pub struct Editor {
    pub folder: Folder,
    process: Child,
    output: BufReader<ChildStdout>,
    findings: HashMap<String, Value>,
}

impl Editor {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Folder::with(files);
        let mut process = folder
            .command("")
            .arg("lsp")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(process.stdout.take().unwrap());
        let mut editor = Self {
            folder,
            process,
            output,
            findings: HashMap::new(),
        };
        assert_eq!(
            editor
                .request("initialize", json!({ "capabilities": {} }))
                .unwrap()["serverInfo"]["name"],
            "tclc"
        );
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        url::Url::from_file_path(self.folder.path("").canonicalize().unwrap().join(name))
            .unwrap()
            .into()
    }

    fn send(&mut self, message: Message) {
        message.write(self.process.stdin.as_mut().unwrap()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params).into());
    }

    fn receive(&mut self) -> Option<Result<Value, String>> {
        let message = serde_json::to_value(
            Message::read(&mut self.output)
                .unwrap()
                .expect("the server has gone"),
        )
        .unwrap();
        if let Some(uri) = message["params"]["uri"].as_str() {
            self.findings
                .insert(uri.into(), message["params"]["diagnostics"].clone());
            return None;
        }
        Some(
            message["error"]["message"]
                .as_str()
                .map_or(Ok(message["result"].clone()), |error| Err(error.into())),
        )
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        self.send(Request::new(1.into(), method.into(), params).into());
        std::iter::repeat_with(|| self.receive())
            .flatten()
            .next()
            .unwrap()
    }

    /// Tells of a change, and waits for its findings.
    pub fn tell(&mut self, method: &str, name: &str, mut params: Value) {
        params["textDocument"]["uri"] = self.uri(name).into();
        self.notify(&format!("textDocument/{method}"), params);
        // The findings come at the latest when the server is idle after the first answer.
        (0..2).for_each(|_| assert!(self.request("tclc/none", json!({})).is_err()));
    }

    pub fn open(&mut self, name: &str) {
        self.tell(
            "didOpen",
            name,
            json!({ "textDocument": { "text": self.folder.text(name) } }),
        );
    }

    pub fn retype(&mut self, name: &str, text: &str) {
        self.tell(
            "didChange",
            name,
            json!({ "contentChanges": [{ "text": text }] }),
        );
    }

    pub fn findings(&self, name: &str) -> Vec<Value> {
        self.findings
            .get(&self.uri(name))
            .map_or(Vec::new(), |all| all.as_array().unwrap().clone())
    }

    /// Asks about a position, counted from 0.
    pub fn ask(
        &mut self,
        method: &str,
        name: &str,
        (line, character): (u32, u32),
        mut params: Value,
    ) -> Result<Value, String> {
        let position = json!({ "line": line, "character": character });
        params["textDocument"] = json!({ "uri": self.uri(name) });
        (params["range"], params["position"]) =
            (json!({ "start": position, "end": position }), position);
        self.request(&format!("textDocument/{method}"), params)
    }

    /// Ends it as the protocol says, and returns its exit status.
    pub fn quit(mut self) -> Option<i32> {
        self.request("shutdown", Value::Null).unwrap();
        self.notify("exit", Value::Null);
        self.process.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = (self.process.kill(), self.process.wait());
    }
}
