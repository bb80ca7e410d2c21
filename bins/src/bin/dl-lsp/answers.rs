//! The answers about one buffer, as the protocol has them.

use dl::Severity;
use dl::editor::{Category, Document, Location, Problem};
use dl_tools::{shown, shown_name};
use lsp_server::ErrorCode;
use serde_json::{Value, json};

use crate::protocol::{self, Result, error, location, point, range, string, workspace_edit};

/// A request about a buffer.
pub struct Question<'a> {
    pub document: &'a Document,
    pub uri: &'a str,
    pub params: &'a Value,
    /// The client's capabilities for text documents.
    pub client: &'a Value,
    /// The value of `--width`.
    pub width: Option<usize>,
}

/// Whether an action may carry its edit. The server has no commands to offer in its place.
fn takes_actions(client: &Value) -> bool {
    client["codeAction"]["codeActionLiteralSupport"].is_object()
}

/// Options may stand for `true` only if the client has announced what they are about.
pub fn capabilities(client: &Value) -> Value {
    const WHOLE_TEXT: u8 = 1;
    let prepares = client["rename"]["prepareSupport"] == true;
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": {"openClose": true, "change": WHOLE_TEXT, "save": true},
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": if prepares { json!({"prepareProvider": true}) } else { json!(true) },
        "documentSymbolProvider": true,
        "documentFormattingProvider": true,
        "completionProvider": {},
        "codeActionProvider": if takes_actions(client) { json!({"codeActionKinds": ["quickfix"]}) } else { json!(false) },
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
        "formatting" => formatting,
        _ => return None,
    })
}

pub fn diagnostic(problem: &Problem, uri: &str, client: &Value) -> Value {
    let found = &problem.diagnostic;
    let file = found.file.as_ref().map_or(String::new(), |file| format!("in {}: ", shown_name(file)));
    let hints: String = found.hints.iter().map(|hint| format!("\nhint: {hint}")).collect();
    let mut message = format!("{file}{}{hints}", found.message);
    let mut diagnostic = json!({
        "range": range(&problem.range),
        "severity": if found.severity == Severity::Error { 1 } else { 2 },
        "code": found.code.name(),
        "source": "dl",
    });
    if client["publishDiagnostics"]["relatedInformation"] == true {
        let link = |(at, what): &(Location, String)| json!({"location": location(at, uri), "message": what});
        diagnostic["relatedInformation"] = problem.related.iter().map(link).collect();
    } else {
        for (at, what) in &problem.related {
            let file = at.file.as_deref().map_or(String::new(), |file| format!(" of {}", shown(file)));
            message += &format!("\n{what} at line {}{file}", u64::from(at.range.start.line) + 1);
        }
    }
    diagnostic["message"] = message.into();
    diagnostic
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

/// The kind that `pick` takes for `category`, or that of a variable if the client does not know it.
fn known(category: Category, pick: fn((u8, u8)) -> u8, support: &Value) -> u8 {
    const LAST_OF_FIRST_PROTOCOL: u8 = 18;
    let kind = pick(kinds(category));
    let is_listed = support["valueSet"].as_array().is_some_and(|kinds| kinds.contains(&kind.into()));
    if is_listed || kind <= LAST_OF_FIRST_PROTOCOL { kind } else { pick(kinds(Category::Variable)) }
}

/// Plain text, or else a block of code, so that no name is read as markup.
fn hover(question: &Question) -> Result<Value> {
    let found = question.document.hover(point(question.params, "/position")?);
    let formats = question.client["hover"]["contentFormat"].as_array();
    let is_plain = formats.is_some_and(|formats| formats.iter().any(|format| format == "plaintext"));
    let form = if is_plain { "kind" } else { "language" };
    Ok(found
        .map(|(at, line)| json!({"range": range(&at), "contents": {form: "plaintext", "value": line}}))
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
    let is_detailed = question.client["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true;
    let symbols = question.document.symbols().into_iter().map(|symbol| {
        let kind = known(symbol.category, |(kind, _)| kind, &question.client["documentSymbol"]["symbolKind"]);
        let (name, whole) = (symbol.name, range(&symbol.statement));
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
            "kind": known(candidate.category, |(_, kind)| kind, &question.client["completion"]["completionItemKind"]),
            "detail": candidate.sort.as_deref().unwrap_or_default(),
            "sortText": format!("{rank:04}"),
            "textEdit": {"range": range(&found.range), "newText": candidate.text},
        })
    });
    Ok(json!({"isIncomplete": found.is_partial, "items": items.collect::<Value>()}))
}

fn formatting(question: &Question) -> Result<Value> {
    let edit = question.document.format(question.width).map_err(|fault| {
        let place = fault.span.map_or(String::new(), |span| format!(" at line {}", span.start.line));
        error(ErrorCode::RequestFailed, format!("cannot format the buffer{place}: {}", fault.message))
    })?;
    Ok(protocol::text_edits(edit.as_slice()))
}

fn code_actions(question: &Question) -> Result<Value> {
    let (at, only) = (protocol::point(question.params, "/range/start")?, &question.params["context"]["only"]);
    let is_wanted = takes_actions(question.client)
        && only.as_array().is_none_or(|kinds| kinds.iter().any(|kind| kind == "quickfix" || kind == ""));
    let actions = is_wanted.then(|| question.document.minimal_logic(at)).flatten().map(|(logic, edit)| {
        let edit = workspace_edit(&[edit], question.uri);
        let mut action =
            json!({"title": format!("Set the minimal logic, {logic}"), "kind": "quickfix", "edit": edit});
        if question.client["codeAction"]["isPreferredSupport"] == true {
            action["isPreferred"] = true.into();
        }
        action
    });
    Ok(actions.into_iter().collect())
}
