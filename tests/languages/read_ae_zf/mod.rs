//! Properties of the readers of Alt-Ergo's and Zipperposition's languages.

mod damage;
mod depth;
mod patterns;

use crate::support;
use crate::support::samples::{FULL_SAMPLES, Sample};

/// The samples in these two languages.
const SAMPLES: &[Sample] = FULL_SAMPLES.split_at(1).1;

#[test]
fn stages_give_the_same_bytes_however_they_are_joined() {
    for &Sample { language, problem: source, .. } in SAMPLES {
        let direct = support::text(&format!("dl-type --from {language}"), source);
        assert_eq!(support::text(&format!("dl-parse --from {language} | dl-type"), source), direct);
        assert_eq!(support::text("dl-type", &direct), direct);
    }
}
