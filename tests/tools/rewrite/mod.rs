//! `dl-rewrite` on generated and on extreme input.

#[cfg(feature = "external")]
mod external;
mod generate;
#[cfg(target_os = "linux")]
mod limits;
mod values;

use dl::Rewrite;

use crate::support::samples::{FULL_SAMPLES, SAMPLES};
use crate::support::{read, sh};

#[test]
fn every_pass_is_in_the_manual() {
    let page = read("man/dl-rewrite.1");
    for pass in Rewrite::ALL {
        assert!(page.contains(&format!("\n.It Cm {}\n", pass.name())), "{} is not documented", pass.name());
    }
}

/// A pass that holds statements, or has its own signature, must leave the later ones nothing amiss.
#[test]
fn passes_in_one_process_do_what_a_pipeline_of_them_does() {
    const PASSES: [&str; 8] =
        ["shuffle", "rename", "name-assertions", "prune", "inline-lets", "share", "shuffle", "fold"];
    for sample in SAMPLES.iter().chain(&FULL_SAMPLES) {
        let fixture = sample.fixture();
        let stages = PASSES.map(|pass| format!("dl-rewrite --pass {pass}"));
        let piped = fixture.run(&stages.each_ref().map(String::as_str), sample.problem);
        let direct = fixture.run(&[&format!("dl-rewrite --pass {}", PASSES.join(","))], sample.problem);
        assert_eq!((direct.status, direct.text()), (0, piped.text()), "{}", direct.stderr);
        assert_eq!(sh("dl-type --quiet", &direct.stdout).status, 0, "{}", direct.text());
    }
}
