//! The jq module on generated and extreme terms.

#[cfg(feature = "external")]
mod external {
    use crate::support::{generate, nested, text};

    fn jq(filter: &str) -> String {
        format!("jq -c -L jq 'import \"dl\" as dl; {filter}'")
    }

    fn typed_scripts() -> String {
        let generated = (0..30).map(|seed| text("dl-type --warn=-all", generate::script(seed)));
        generated.chain([text("dl-type --lenient --warn=-all tests/samples/every_construct.*", "")]).collect()
    }

    #[test]
    fn trees_give_back_the_stream() {
        let stream = typed_scripts();
        assert_eq!(text(&jq("dl::map_terms(dl::map_subterms(.))"), &stream), text("jq -c .", &stream));
        let bare = "del(.pos, .moves)";
        assert_eq!(text(&jq(&format!("dl::nest | dl::unnest | {bare}")), &stream), text(&jq(bare), &stream));
    }

    #[test]
    fn the_names_of_variables_do_not_matter() {
        let stream = typed_scripts();
        let alike = "dl::map_terms(dl::map_subterms(if .var then .var = \"x\" else (.vars, .cases[]?.vars | arrays[].name) = \"x\" end))";
        let shape =
            "jq -c '.term | values | map(if type == \"object\" and has(\"var\") then null else numbers end)'";
        assert_eq!(text(&format!("{} | {shape}", jq(alike)), &stream), text(shape, &stream));
    }

    #[test]
    fn it_marks_the_names_that_the_stream_marks() {
        let names = dl::typed::Operator::ALL.iter().map(|builtin| builtin.name()).chain([
            "roundTowardZero",
            "x",
            "1st",
            "a b",
        ]);
        let names: std::collections::BTreeSet<&str> = names.filter(|name| !name.starts_with('$')).collect();
        let problem: String = names.iter().map(|name| format!("fof(a, axiom, '{name}').\n")).collect();
        let typed = text("dl-type --from tptp", problem);
        let written = text("jq -c '.term[0] | values'", &typed);
        assert_eq!(written.lines().count(), names.len());
        assert_eq!(text(&jq("select(.stmt == \"declare-const\").name | dl::symbol"), &typed), written);
    }

    #[test]
    fn a_deep_term_is_edited() {
        let script =
            format!("(set-logic UF)(declare-const p Bool)(assert {})", nested("(not ", "p", ")", 5_000));
        let edited = text(&format!("dl-type | {} | dl-print", jq("dl::rename(\"p\"; \"q\")")), &script);
        assert!(edited.contains(&nested("(not ", "q", ")", 5_000)));
    }
}
