//! The life of the server, and the buffers that are open.

use std::collections::BTreeMap;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use dl::editor::{Document, Edit};
use dl::{Code, Diagnostic, Language, Options, Status};
use lsp_server::{ErrorCode, Message, Notification, Request};
use serde_json::{Value, json};

use crate::answers::{self, Question};
use crate::protocol::{self, Result, error, point, string};
use crate::transport;

const URI: &str = "/textDocument/uri";
const CHANGE: &str = "textDocument/didChange";

/// From this size in bytes on, typing can outrun checking, and a version that is outdated is not checked.
const LARGE: usize = 100_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

struct Buffer {
    document: Document,
    version: Value,
    /// Whether the client has yet to get the diagnostics.
    is_due: bool,
}

struct Server {
    options: Options,
    width: Option<usize>,
    phase: Phase,
    /// The client's capabilities for text documents.
    client: Value,
    buffers: BTreeMap<String, Buffer>,
}

pub fn serve(options: Options, width: Option<usize>) -> std::result::Result<Status, Diagnostic> {
    let mut server =
        Server { options, width, phase: Phase::Starting, client: Value::Null, buffers: BTreeMap::new() };
    match server.run() {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(Code::ClosedPipe.status()),
        Err(error) => Err(Diagnostic::new(Code::Io, format!("cannot talk to the editor: {error}"))),
        Ok(()) if server.phase == Phase::ShutDown => Ok(Status::SUCCESS),
        Ok(()) => Err(Diagnostic::new(Code::Io, "the editor left without a `shutdown` request")),
    }
}

/// A bug that one buffer meets must not cost the user the others. The panic's message is on standard error.
fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let failure =
        |_| Err(error(ErrorCode::InternalError, "dl-lsp failed on this buffer; its log says where"));
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(failure)
}

fn notify(method: &str, params: Value) -> io::Result<()> {
    transport::send(json!({"method": method, "params": params}))
}

fn show_error(message: String) -> io::Result<()> {
    notify("window/showMessage", json!({"type": 1, "message": message}))
}

impl Server {
    fn run(&mut self) -> io::Result<()> {
        let (incoming, mut waiting) = (transport::listen(), None);
        while let Some(message) = waiting.take().or_else(|| incoming.recv().ok()) {
            match message? {
                Ok(Message::Request(request)) => transport::send(match guarded(|| self.answer(&request)) {
                    Ok(result) => json!({"id": request.id, "result": result}),
                    Err(error) => json!({"id": request.id, "error": error}),
                })?,
                Ok(Message::Notification(notification)) if notification.method == "exit" => break,
                Ok(Message::Notification(notification)) if self.phase == Phase::Running => {
                    self.take(&notification)?
                }
                Ok(_) => {}
                Err(fault) => {
                    let code =
                        if fault.is_data() { ErrorCode::InvalidRequest } else { ErrorCode::ParseError };
                    transport::send(json!({"id": null, "error": error(code, fault.to_string())}))?
                }
            }
            waiting = incoming.try_recv().ok();
            let changing = match &waiting {
                Some(Ok(Ok(Message::Notification(next)))) if next.method == CHANGE => {
                    string(&next.params, URI).ok()
                }
                _ => None,
            };
            self.publish(changing)?;
        }
        Ok(())
    }

    fn answer(&mut self, Request { method, params, .. }: &Request) -> Result<Value> {
        match (self.phase, method.as_str()) {
            (Phase::Starting, "initialize") => {
                (self.phase, self.client) = (Phase::Running, params["capabilities"]["textDocument"].clone());
                let info = json!({"name": "dl-lsp", "version": env!("CARGO_PKG_VERSION")});
                Ok(json!({"capabilities": answers::capabilities(&self.client), "serverInfo": info}))
            }
            (Phase::Starting, _) => {
                Err(error(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            (Phase::ShutDown, _) => {
                Err(error(ErrorCode::InvalidRequest, "only `exit` may follow `shutdown`"))
            }
            (_, "initialize") => Err(error(ErrorCode::InvalidRequest, "the server is initialized already")),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            _ => {
                let unknown = || error(ErrorCode::MethodNotFound, format!("{method} is not supported"));
                let (handler, uri) = (answers::handler(method).ok_or_else(unknown)?, string(params, URI)?);
                let buffer = self.buffers.get(uri).ok_or_else(|| not_open(uri))?;
                handler(&Question {
                    document: &buffer.document,
                    uri,
                    params,
                    client: &self.client,
                    width: self.width,
                })
            }
        }
    }

    fn take(&mut self, Notification { method, params }: &Notification) -> io::Result<()> {
        let result = match method.as_str() {
            "textDocument/didOpen" => self.open(params),
            CHANGE => self.change(params),
            "textDocument/didSave" => {
                // The other buffers may include the file.
                for buffer in self.buffers.values_mut().filter(|it| it.document.text().contains("include")) {
                    buffer.document = buffer.document.with_text(buffer.document.text().to_owned());
                    buffer.is_due = true;
                }
                string(params, URI)
                    .map(|uri| self.buffers.get_mut(uri).into_iter().for_each(|it| it.is_due = true))
            }
            "textDocument/didClose" => match string(params, URI) {
                Ok(uri) => {
                    self.buffers.remove(uri);
                    return notify("textDocument/publishDiagnostics", json!({"uri": uri, "diagnostics": []}));
                }
                Err(error) => Err(error),
            },
            _ => Ok(()),
        };
        result.or_else(|error| show_error(format!("{method}: {}", error.message)))
    }

    fn open(&mut self, params: &Value) -> Result<()> {
        let (uri, text) = (string(params, URI)?, string(params, "/textDocument/text")?);
        let (path, mut options) = (protocol::path_of(uri), self.options.clone());
        let named = string(params, "/textDocument/languageId").ok().and_then(protocol::language);
        options.language = options.language.or(Language::of_path(&path)).or(named);
        let document = Document::new(text.to_owned(), Some(path), options);
        let version = params["textDocument"]["version"].clone();
        self.buffers.insert(uri.to_owned(), Buffer { document, version, is_due: true });
        Ok(())
    }

    fn change(&mut self, params: &Value) -> Result<()> {
        let uri = string(params, URI)?;
        let buffer = self.buffers.get_mut(uri).ok_or_else(|| not_open(uri))?;
        (buffer.version, buffer.is_due) = (params["textDocument"]["version"].clone(), true);
        for change in params["contentChanges"].as_array().into_iter().flatten() {
            let text = string(change, "/text")?.to_owned();
            buffer.document = if change["range"].is_null() {
                buffer.document.with_text(text)
            } else {
                buffer.document.edited(&Edit {
                    range: point(change, "/range/start")?..point(change, "/range/end")?,
                    text,
                })
            };
        }
        Ok(())
    }

    /// Sends the diagnostics that are due. `changing` is a buffer whose next version has come.
    fn publish(&mut self, changing: Option<&str>) -> io::Result<()> {
        for (uri, buffer) in &mut self.buffers {
            if !buffer.is_due || (changing == Some(uri) && buffer.document.text().len() >= LARGE) {
                continue;
            }
            buffer.is_due = false;
            let diagnostics: Value = match guarded(|| Ok(buffer.document.problems())) {
                Ok(problems) => {
                    problems.iter().map(|problem| answers::diagnostic(problem, uri, &self.client)).collect()
                }
                // No diagnostics at all would say that the buffer is right.
                Err(error) => {
                    json!([{"range": protocol::range(&Default::default()), "severity": 1, "message": error.message}])
                }
            };
            let mut params = json!({"uri": uri, "diagnostics": diagnostics});
            if buffer.version.is_i64() {
                params["version"] = buffer.version.clone();
            }
            notify("textDocument/publishDiagnostics", params)?;
        }
        Ok(())
    }
}

fn not_open(uri: &str) -> lsp_server::ResponseError {
    error(ErrorCode::InvalidParams, format!("{uri} is not open"))
}
