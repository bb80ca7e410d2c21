# A tool's own options come first, and the shared ones stand under their headings.
$ dl-print --help
Usage: dl-print [OPTIONS] [FILE...]
|
Write a script, given as source text or as a stream, in SMT-LIB, TPTP or DIMACS.
|
Arguments:
  FILE                      the files to read; none, or `-`, is standard input
|
Options:
  --to LANG                 the language to write: smt2, smt2.6, smt2.7, psmt2,
                            tptp, fof, txf, tf1, thf or dimacs (default: by the
                            extension of --output, else smt2)
  -o, --output FILE         write to this file, which appears whole or not at
                            all; a name such as p.smt2.gz compresses it
  --width N                 lay out the commands of SMT-LIB that are longer than
                            N columns
  --query N                 write only what is asserted at the Nth query,
                            counting from 1
  --split DIR               write each query to a file of its own in this folder
  --source-names            name the files of --split after their source, as
                            p-0001.smt2
  --digits N                pad the numbers in those names to N digits (default:
                            4 with --source-names, else 1)
|
Reading:
  --from LANG               the language of source text: smt2, smt2.6, smt2.7,
                            psmt2, rsmt2, tptp, ae, zf, dimacs or icnf (default:
                            by extension, then by content)
  --include-dir DIR         a folder in which to look for included files; may be
                            repeated
|
Checking:
  --lenient                 accept what solvers commonly take, with a warning
                            for each departure from the standard
  --logic NAME              use this logic in place of the one that the script
                            sets
  --theory FILE             add the sorts and functions of the theory that this
                            file declares; may be repeated
  --headers                 check that a benchmark's headers are present and
                            well formed
  --header-license TEXT     a licence that --headers allows, which it implies;
                            may be repeated
  --header-version VERSION  the :smt-lib-version that --headers allows, which it
                            implies
  --flow                    check that commands come in an order that the
                            standard allows
  --keep-going              report every faulty statement instead of stopping at
                            the first
|
Reporting:
  --quiet                   write nothing to standard output: only diagnostics
                            and the status
  --report FORM             the form of diagnostics: pretty, short or json
  --color WHEN              colour in diagnostics: auto, always or never
  --warn LIST               turn warnings on (+code), off (-code) or into errors
                            (@code), separated by commas; `all` names every
                            warning
  --max-warn N              show at most N warnings for a file (default: 10 of
                            each code)
|
About:
  -h, --help                display usage information
  --version                 print the version
|
Examples:
  # Translate a script to TPTP.
  dl-print --to tptp p.smt2
  # Make a file strictly valid, in place.
  dl-print --lenient --output p.smt2 p.smt2
  # Write each query to a file of its own.
  dl-print --split queries p.smt2
|
See dl-print(1) and dl(7).
$ for tool in parse type logic eval check lsp; do dl-$tool -h | head -n 1; done
Usage: dl-parse [OPTIONS] [FILE...]
Usage: dl-type [OPTIONS] [FILE...]
Usage: dl-logic [OPTIONS] [FILE...]
Usage: dl-eval --model FILE [OPTIONS] [FILE...]
Usage: dl-check [OPTIONS] [PATH...]
Usage: dl-lsp [OPTIONS]

# A heading with no option is left out.
$ dl-parse --help | grep '^[A-Z][a-z]*:$'
Arguments:
Reading:
Reporting:
About:
Examples:
