//! A client that talks to the real server. In a text, `‸` marks the cursor.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

const SERVER: &str = env!("CARGO_BIN_EXE_dl-lsp");

pub struct Client {
    server: Child,
    output: BufReader<ChildStdout>,
    pub uri: String,
    text: String,
    cursor: Value,
}

/// Each offset at which an editor can stand, with its line and its column in UTF-16.
fn positions(text: &str) -> impl Iterator<Item = (usize, Value)> {
    let (mut line, mut column) = (0, 0);
    text.char_indices().chain([(text.len(), ' ')]).map(move |(at, character)| {
        let position = json!({"line": line, "character": column});
        column += character.len_utf16();
        if character == '\n' || (character == '\r' && !text[at..].starts_with("\r\n")) {
            (line, column) = (line + 1, 0);
        }
        (at, position)
    })
}

impl Client {
    pub fn spawn(arguments: &[&str]) -> Client {
        let mut server = Command::new(SERVER)
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        Client { server, output, uri: String::new(), text: String::new(), cursor: Value::Null }
    }

    pub fn start(arguments: &[&str]) -> Client {
        let mut client = Client::spawn(arguments);
        client.initialize(json!({
            "codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true},
            "completion": {"completionItemKind": {"valueSet": (1..=25).collect::<Vec<u8>>()}},
            "hover": {"contentFormat": ["markdown", "plaintext"]},
            "publishDiagnostics": {"relatedInformation": true},
            "rename": {"prepareSupport": true},
        }));
        client
    }

    /// Announces the capabilities for text documents, and returns the server's.
    pub fn initialize(&mut self, capabilities: Value) -> Value {
        let params = json!({"capabilities": {"textDocument": capabilities}});
        self.request("initialize", params).unwrap()["capabilities"].take()
    }

    pub fn send_bytes(&mut self, body: &[u8]) {
        let frame = [format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat();
        self.server.stdin.as_mut().unwrap().write_all(&frame).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send_bytes(json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string().as_bytes());
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.output.read_line(&mut header).unwrap() > 0, "the server stopped on {:?}", self.text);
        }
        let mut body = vec![0; header["Content-Length:".len()..].trim().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    /// The result or the error.
    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, Value> {
        self.send_bytes(
            json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params}).to_string().as_bytes(),
        );
        let response = self.receive();
        response.get("result").cloned().ok_or(response["error"].clone())
    }

    /// Opens a buffer, and returns its diagnostics.
    pub fn open(&mut self, path: &str, marked: &str) -> Vec<Value> {
        self.open_uri(format!("file://{path}"), marked)
    }

    pub fn open_uri(&mut self, uri: String, marked: &str) -> Vec<Value> {
        (self.uri, self.text) = (uri, marked.replace('‸', ""));
        let cursor = marked.find('‸').unwrap_or(0);
        self.cursor = positions(&self.text).find(|(at, _)| *at == cursor).unwrap().1;
        self.notify(
            "textDocument/didOpen",
            json!({"textDocument": {"uri": self.uri, "version": 1, "text": self.text}}),
        );
        self.diagnostics()
    }

    pub fn diagnostics(&mut self) -> Vec<Value> {
        self.receive()["params"]["diagnostics"].as_array().unwrap().clone()
    }

    /// Asks about the cursor.
    pub fn ask(&mut self, method: &str, new_name: &str) -> Result<Value, Value> {
        let (at, document) = (&self.cursor, json!({"uri": self.uri}));
        let params = json!({"textDocument": document, "position": at, "range": {"start": at, "end": at}, "newName": new_name});
        self.request(&format!("textDocument/{method}"), params)
    }

    fn offsets(&self, range: &Value) -> std::ops::Range<usize> {
        let offset = |key| positions(&self.text).find(|(_, position)| *position == range[key]).unwrap().0;
        offset("start")..offset("end")
    }

    pub fn slice(&self, range: &Value) -> &str {
        &self.text[self.offsets(range)]
    }

    /// The text after a workspace edit.
    pub fn applied(&self, edit: &Value) -> String {
        let mut text = self.text.clone();
        for edit in edit["changes"][&self.uri].as_array().unwrap().iter().rev() {
            text.replace_range(self.offsets(&edit["range"]), edit["newText"].as_str().unwrap());
        }
        text
    }

    pub fn exit(&mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
