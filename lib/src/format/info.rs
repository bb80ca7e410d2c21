//! The edits that set a script's headers.

use std::str::FromStr;

use super::outline::{Outline, Place};
use super::splice::Splice;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, counted};
use crate::source::{Buffer, Language};
use crate::submission::{Header, LOGIC_RANK};
use crate::syntax::NodeKind;
use crate::syntax::smtlib::spelling::write_atom;

/// A `set-info` to put in a script, which is parsed from `KEY=VALUE` as `dl-fmt(1)` describes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Info {
    /// With its colon.
    key: String,
    /// As SMT-LIB spells them. Only `:status` has several, one for each query.
    values: Vec<Vec<u8>>,
}

/// The kind and the characters of the atom that `value` stands for.
fn atom(value: &str, header: Option<Header>) -> (NodeKind, String) {
    let between = |delimiter| value.strip_prefix(delimiter)?.strip_suffix(delimiter);
    let is_quotable = |text: &str| !text.contains(['|', '\\']);
    if let Some(text) = between('"').filter(|text| !text.replace("\"\"", "").contains('"')) {
        return (NodeKind::String, text.replace("\"\"", "\""));
    }
    if let Some(text) = between('|').filter(|text| is_quotable(text)) {
        return (NodeKind::Quoted, text.into());
    }
    let is_padded = matches!(value.as_bytes(), [b'0', b'0'..=b'9', ..] | [.., b'.']);
    let kind = match (header, NodeKind::of_number(value.as_bytes()).filter(|_| !is_padded)) {
        (Some(Header::Source), _) if is_quotable(value) => NodeKind::Quoted,
        (Some(Header::Source | Header::License | Header::Category), _) => NodeKind::String,
        (_, Some(number)) => number,
        _ if NodeKind::of_symbol(value.as_bytes()) == NodeKind::Symbol => NodeKind::Symbol,
        _ => NodeKind::String,
    };
    (kind, value.into())
}

impl FromStr for Info {
    type Err = String;

    fn from_str(text: &str) -> Result<Info, String> {
        let (name, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
        let name = name.strip_prefix(':').unwrap_or(name);
        if NodeKind::of_symbol(name.as_bytes()) != NodeKind::Symbol {
            return Err("the key is not a keyword of SMT-LIB".into());
        }
        if value.bytes().any(|byte| byte.is_ascii_control() && !b"\t\n\r".contains(&byte)) {
            return Err("SMT-LIB cannot have a control character in a value".into());
        }
        let key = format!(":{name}");
        let header = Header::named(key.as_bytes());
        let spell = |value: &str| {
            let ((kind, text), mut spelling) = (atom(value, header), Vec::new());
            header.map_or(Ok(()), |header| header.check(kind, text.as_bytes()))?;
            match kind {
                NodeKind::Quoted if header != Some(Header::Status) => spelling = format!("|{text}|").into(),
                _ => write_atom(&mut spelling, kind, text.as_bytes(), Language::Smtlib27),
            }
            Ok(spelling)
        };
        let values = value.split(|letter| letter == ',' && header == Some(Header::Status));
        Ok(Info { values: values.map(spell).collect::<Result<_, String>>()?, key })
    }
}

/// Where a command stands in the library's order. Any other `set-info` comes last.
fn rank(key: &[u8]) -> usize {
    Header::named(key).map_or(usize::MAX, Header::rank)
}

/// What has been found of one header.
struct Search<'a> {
    info: &'a Info,
    rank: usize,
    /// Behind the last command at the top of the script that should precede it.
    place: Option<Place>,
    is_found: bool,
}

/// The edits that give each of `infos` its value. Of two with one key, the later counts.
pub fn set_headers(text: Buffer, infos: &[Info]) -> Result<Vec<Splice>> {
    let mut searches: Vec<Search> = Vec::new();
    for info in infos {
        searches.retain(|search| search.info.key != info.key);
        searches.push(Search { info, rank: rank(info.key.as_bytes()), place: None, is_found: false });
    }
    searches.sort_by_key(|search| search.rank);
    let status = searches.iter().position(|search| search.info.key == Header::Status.name());
    let (mut outline, mut splices, mut missing) = (Outline::new(text), Vec::new(), Vec::new());
    let (mut first, mut is_at_top, mut queries) = (None, true, 0);
    while let Some(command) = outline.next()? {
        let is_info = command.word(0) == b"set-info";
        for search in searches.iter_mut().filter(|it| is_info && it.info.key.as_bytes() == command.word(1)) {
            let values = &search.info.values;
            splices.extend(command.replace(2, &values[queries.min(values.len() - 1)]));
            search.is_found = true;
        }
        is_at_top &= command.word(0).starts_with(b"set-");
        let own = match command.word(0) {
            b"set-logic" if is_at_top => Some(LOGIC_RANK),
            b"set-info" if is_at_top => Some(rank(command.word(1))),
            _ => None,
        };
        if command.is_query() {
            if let Some(search) =
                status.map(|index| &mut searches[index]).filter(|it| it.info.values.len() > 1)
            {
                let value = search.info.values.get(queries).filter(|_| !search.is_found);
                missing.extend(value.map(|value| (outline.before(), search.info, value)));
                search.is_found = queries + 1 >= search.info.values.len();
            }
            queries += 1;
        }
        first.get_or_insert(outline.before());
        if let Some(own) = own {
            let place = outline.after()?;
            searches.iter_mut().filter(|it| own <= it.rank).for_each(|search| search.place = Some(place));
        }
    }
    if let Some(given) =
        status.map(|index| searches[index].info.values.len()).filter(|&it| it != queries.max(1))
    {
        let noun = if queries == 1 { "query" } else { "queries" };
        let message = format!("--info gives {} for {queries} {noun}", counted(given, "status value"));
        let example = Quoted(b"--info status=sat,unsat");
        return Err(Diagnostic::new(Code::Usage, message).hint(format!("give one for each, as in {example}")));
    }
    let top = first.unwrap_or(outline.before());
    let headers = searches.iter().filter(|search| !search.is_found);
    let headers = headers.map(|search| (search.place.unwrap_or(top), search.info, &search.info.values[0]));
    splices.extend(headers.chain(missing).map(|(place, info, value)| {
        place.insert(&[b"(set-info ", info.key.as_bytes(), b" ", value, b")"].concat(), outline.line_end())
    }));
    Ok(splices)
}
