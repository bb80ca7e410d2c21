//! The output is strictly valid, and prints as itself.

use crate::support::{generate, text};

const SEEDS: std::ops::Range<u64> = 0..60;
const PRINT: &str = "dl-print --warn=-all";

#[test]
fn the_output_prints_as_itself_in_each_version() {
    for (seed, target) in SEEDS.zip(["smt2", "smt2.6", "smt2.7"].into_iter().cycle()) {
        let command = format!("{PRINT} --from {target} --to {target}");
        let printed = text(&format!("{PRINT} --to {target}"), generate::script(seed));
        assert_eq!(text(&command, &printed), printed, "seed {seed}");
    }
}

#[test]
fn a_stream_gives_the_same_text_as_its_source() {
    for seed in SEEDS {
        let script = generate::script(seed);
        assert_eq!(text(&format!("dl-parse | dl-type --warn=-all | {PRINT}"), &script), text(PRINT, &script));
    }
}

#[test]
fn a_missing_logic_becomes_one_that_admits_the_script() {
    for seed in SEEDS {
        let script = String::from_utf8(generate::script(seed)).unwrap();
        let repaired = text(&format!("{PRINT} --lenient"), script.replace("(set-logic ALL)", ""));
        let logic =
            repaired.lines().find_map(|line| line.strip_prefix("(set-logic ")?.strip_suffix(')')).unwrap();
        let set = format!("dl-logic --set --among {logic} --warn=-all | {PRINT}");
        assert_eq!(repaired, text(&set, &script), "seed {seed}");
        assert_eq!(text(PRINT, &repaired), repaired, "seed {seed}");
    }
}

#[test]
fn layout_changes_only_white_space() {
    for (seed, width) in SEEDS.zip([1, 7, 40, 80].into_iter().cycle()) {
        let script = String::from_utf8(generate::script(seed)).unwrap().replace("two\nlines", "one line");
        let (flat, laid_out) = (text(PRINT, &script), text(&format!("{PRINT} --width {width}"), &script));
        assert_eq!(text(PRINT, &laid_out), flat, "seed {seed}");
        assert_eq!(laid_out.lines().filter(|line| !line.starts_with(' ')).count(), flat.lines().count());
        assert!(width < 80 || laid_out.lines().all(|line| line.len() <= width), "seed {seed}:\n{laid_out}");
    }
}
