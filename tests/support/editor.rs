//! An editor that talks to a `tclc lsp` of its own.

use super::Folder;
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use std::{
    collections::HashMap,
    io::{BufRead, BufReader, Read, Write},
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
        let mut editor = Self::uninitialized(files);
        editor.initialize(json!({ "capabilities": {} }));
        editor
    }

    pub fn uninitialized(files: &[(&str, &str)]) -> Self {
        let folder = Folder::with(files);
        let mut process = folder
            .command("")
            .arg("lsp")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(process.stdout.take().unwrap());
        Self {
            folder,
            process,
            output,
            findings: HashMap::new(),
        }
    }

    pub fn initialize(&mut self, params: Value) {
        assert_eq!(
            self.request("initialize", params).unwrap()["serverInfo"]["name"],
            "tclc"
        );
        self.notify("initialized", json!({}));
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

    /// Sends bytes in the place of a message's JSON.
    pub fn send_raw(&mut self, body: &[u8]) {
        let input = self.process.stdin.as_mut().unwrap();
        write!(input, "Content-Length: {}\r\n\r\n", body.len()).unwrap();
        input.write_all(body).unwrap();
    }

    /// The next message. Findings are also noted.
    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(
                self.output.read_line(&mut header).unwrap() > 0,
                "the server has gone"
            );
        }
        let length = header.strip_prefix("Content-Length: ").unwrap().trim();
        let mut body = vec![0; length.parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        let message: Value = serde_json::from_slice(&body).unwrap();
        if let Some(uri) = message["params"]["uri"].as_str() {
            self.findings
                .insert(uri.into(), message["params"]["diagnostics"].clone());
        }
        message
    }

    /// The whole response to a request.
    pub fn exchange(&mut self, method: &str, params: Value) -> Value {
        self.send(Request::new(1.into(), method.into(), params).into());
        loop {
            let message = self.receive();
            if message["id"] == 1 {
                return message;
            }
        }
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        let response = self.exchange(method, params);
        match response["error"]["message"].as_str() {
            Some(error) => Err(error.into()),
            None => Ok(response["result"].clone()),
        }
    }

    /// Waits for the findings that are due, which come before any answer.
    pub fn settle(&mut self) {
        assert!(self.request("tclc/none", json!({})).is_err());
    }

    /// Tells of a change, and waits for its findings.
    pub fn tell(&mut self, method: &str, name: &str, mut params: Value) {
        params["textDocument"]["uri"] = self.uri(name).into();
        self.notify(&format!("textDocument/{method}"), params);
        self.settle();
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
        self.exit()
    }

    pub fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.process.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = (self.process.kill(), self.process.wait());
    }
}
