//! Properties of the readers of Alt-Ergo's and Zipperposition's languages.

#[path = "../support/mod.rs"]
mod support;

mod damage;
mod depth;
mod patterns;

/// Between them, these use every construct.
const SAMPLES: [(&str, &str); 2] = [("ae", include_str!("sample.ae")), ("zf", include_str!("sample.zf"))];

#[test]
fn stages_give_the_same_bytes_however_they_are_joined() {
    for (language, source) in SAMPLES {
        let direct = support::text(&format!("dl-type --from {language}"), source);
        assert_eq!(support::text(&format!("dl-parse --from {language} | dl-type"), source), direct);
        assert_eq!(support::text("dl-type", &direct), direct);
    }
}
