CARGO ?= cargo
PREFIX ?= /usr/local
BIN := $(or $(CARGO_TARGET_DIR),target)/release
TOOLS := $(basename $(notdir $(wildcard bins/src/bin/*.rs)))

.PHONY: build demo test test-external lint bench install

build:
	$(CARGO) build --release --locked

demo: build
	$(BIN)/dl-parse examples/schedule.smt2 | $(BIN)/dl-type | $(BIN)/dl-logic --explain

test:
	$(CARGO) test --workspace --locked

# All the tests, with those that need jq, mandoc, xz, zstd, z3, cvc5, eprover and cadical.
test-external:
	$(CARGO) test --workspace --locked --features external

lint:
	$(CARGO) fmt --all --check
	$(CARGO) clippy --workspace --all-targets --all-features --locked -- -D warnings
	$(CARGO) check --workspace --locked

# Needs Python 3.10 and yices-smt2. `make bench DIR=folder` takes the folder's .smt2 files.
bench: build
	python3 tests/bench/run.py --bin $(BIN) $(if $(DIR),--dir "$(DIR)")

install: build
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 $(addprefix $(BIN)/,$(TOOLS)) "$(DESTDIR)$(PREFIX)/bin"
	for section in 1 5 7; do \
		install -d "$(DESTDIR)$(PREFIX)/share/man/man$$section" && \
		install -m 644 man/*.$$section "$(DESTDIR)$(PREFIX)/share/man/man$$section" || exit; \
	done
