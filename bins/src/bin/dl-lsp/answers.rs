//! The answers about one buffer, as the protocol has them.

use dl::Severity;
use dl::editor::{Category, Document, Location, Problem};
use lsp_server::ErrorCode;
use serde_json::{Value, json};

use crate::protocol::{self, Result, error, location, point, range, string, workspace_edit};

/// A request about a buffer.
pub struct Question<'a> {
    pub document: &'a Document,
    pub uri: &'a str,
    pub params: &'a Value,
    /// The client's capabilities.
    pub client: &'a Value,
}

pub fn capabilities() -> Value {
    const WHOLE_TEXT: u8 = 1;
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": {"openClose": true, "change": WHOLE_TEXT, "save": true},
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": {"prepareProvider": true},
        "documentSymbolProvider": true,
        "completionProvider": {},
        "codeActionProvider": {"codeActionKinds": ["quickfix"]},
    })
}

pub fn handler(method: &str) -> Option<fn(&Question) -> Result<Value>> {
    Some(match method.strip_prefix("textDocument/")? {
        "hover" => hover,
        "definition" => definition,
        "references" => references,
        "prepareRename" => prepare_rename,
        "rename" => rename,
        "documentSymbol" => symbols,
        "completion" => completion,
        "codeAction" => code_actions,
        _ => return None,
    })
}

pub fn diagnostic(problem: &Problem, uri: &str) -> Value {
    let found = &problem.diagnostic;
    let file = found.file.as_ref().map_or(String::new(), |file| format!("in {file}: "));
    let hints: String = found.hints.iter().map(|hint| format!("\nhint: {hint}")).collect();
    let related =
        problem.related.iter().map(|(at, what)| json!({"location": location(at, uri), "message": what}));
    json!({
        "range": range(&problem.range),
        "severity": if found.severity == Severity::Error { 1 } else { 2 },
        "code": found.code.name(),
        "source": "dl",
        "message": format!("{file}{}{hints}", found.message),
        "relatedInformation": related.collect::<Value>(),
    })
}

/// The protocol's `SymbolKind` and `CompletionItemKind`.
fn kinds(category: Category) -> (u8, u8) {
    match category {
        Category::Sort => (5, 7),
        Category::Parameter => (26, 25),
        Category::Function => (12, 3),
        Category::Constant | Category::Label => (14, 21),
        Category::Constructor => (9, 4),
        Category::Selector => (8, 5),
        Category::Variable => (13, 6),
        Category::Formula => (17, 18),
        Category::Keyword => (20, 14),
    }
}

/// Plain text, so that no name is read as markup.
fn hover(question: &Question) -> Result<Value> {
    let found = question.document.hover(point(question.params, "/position")?);
    Ok(found
        .map(|(at, line)| json!({"range": range(&at), "contents": {"kind": "plaintext", "value": line}}))
        .into())
}

fn definition(question: &Question) -> Result<Value> {
    let found = question.document.definition(point(question.params, "/position")?);
    Ok(found.map(|found| location(&found, question.uri)).into())
}

fn references(question: &Question) -> Result<Value> {
    let at = point(question.params, "/position")?;
    let with_declaration = question.params["context"]["includeDeclaration"] != false;
    let included =
        with_declaration.then(|| question.document.definition(at)).flatten().filter(|it| it.file.is_some());
    let own = question
        .document
        .references(at, with_declaration)
        .into_iter()
        .map(|range| Location { file: None, range });
    Ok(included.into_iter().chain(own).map(|found| location(&found, question.uri)).collect())
}

fn prepare_rename(question: &Question) -> Result<Value> {
    let found = question.document.renamable(point(question.params, "/position")?);
    found.map(|found| range(&found)).map_err(|reason| error(ErrorCode::RequestFailed, reason))
}

fn rename(question: &Question) -> Result<Value> {
    let edits =
        question.document.rename(point(question.params, "/position")?, string(question.params, "/newName")?);
    edits
        .map(|edits| workspace_edit(&edits, question.uri))
        .map_err(|reason| error(ErrorCode::RequestFailed, reason))
}

fn symbols(question: &Question) -> Result<Value> {
    let is_detailed =
        question.client["textDocument"]["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true;
    let symbols = question.document.symbols().into_iter().map(|symbol| {
        let (name, (kind, _), whole) = (symbol.name, kinds(symbol.category), range(&symbol.statement));
        if is_detailed {
            let (detail, at) = (symbol.sort.unwrap_or_default(), range(&symbol.range));
            json!({"name": name, "kind": kind, "detail": detail, "range": whole, "selectionRange": at})
        } else {
            json!({"name": name, "kind": kind, "location": {"uri": question.uri, "range": whole}})
        }
    });
    Ok(symbols.collect())
}

fn completion(question: &Question) -> Result<Value> {
    let found = question.document.completions(point(question.params, "/position")?);
    let items = found.candidates.iter().enumerate().map(|(rank, candidate)| {
        json!({
            "label": candidate.text,
            "kind": kinds(candidate.category).1,
            "detail": candidate.sort.as_deref().unwrap_or_default(),
            "sortText": format!("{rank:04}"),
            "textEdit": {"range": range(&found.range), "newText": candidate.text},
        })
    });
    Ok(json!({"isIncomplete": found.is_partial, "items": items.collect::<Value>()}))
}

fn code_actions(question: &Question) -> Result<Value> {
    let (at, only) = (protocol::point(question.params, "/range/start")?, &question.params["context"]["only"]);
    let is_wanted =
        only.as_array().is_none_or(|kinds| kinds.iter().any(|kind| kind == "quickfix" || kind == ""));
    let actions = is_wanted.then(|| question.document.minimal_logic(at)).flatten().map(|(logic, edit)| {
        let edit = workspace_edit(&[edit], question.uri);
        json!({"title": format!("Set the minimal logic, {logic}"), "kind": "quickfix", "isPreferred": true, "edit": edit})
    });
    Ok(actions.into_iter().collect())
}
