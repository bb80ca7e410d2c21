CARGO ?= cargo
PREFIX ?= /usr/local
BIN := $(or $(CARGO_TARGET_DIR),target)/release
TOOLS := $(basename $(notdir $(wildcard bins/src/bin/*)))
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
DIST := target/dist
SHARE = $(DESTDIR)$(PREFIX)/share
ZSH_FOLDER ?= site-functions

.PHONY: build demo test test-external lint bench bench-huge fuzz install dist

build:
	$(CARGO) build --release --locked

demo: build
	$(BIN)/dl-parse examples/schedule.smt2 | $(BIN)/dl-type | $(BIN)/dl-logic --explain

# The two targets share one build and divide its tests between them.
TEST = $(CARGO) test --workspace --locked --features external

test:
	$(TEST) -- --skip external::

# The tests that need jq, mandoc, xz, zstd, z3, cvc5, yices-smt2, eprover, cadical, parallel and nvim.
test-external:
	$(TEST) -- external::

lint:
	$(CARGO) fmt --all --check
	$(CARGO) clippy --workspace --all-targets --all-features --locked -- -D warnings
	$(CARGO) check --workspace --locked

# Needs Python 3.10 and yices-smt2, and uses z3 and cvc5 if they are there. It redraws docs/speed.svg.
# SECTIONS picks among peers, languages, rewrite, files, lsp, reduce and scaling; ONLY is a pattern for shapes;
# FACTOR multiplies the sizes in scaling; DIR is a folder of .smt2 files to time beside the solvers.
bench: build
	python3 tests/bench/run.py --bin $(BIN) --chart docs/speed.svg $(addprefix --section=,$(SECTIONS)) \
		$(if $(ONLY),--only "$(ONLY)") $(if $(FACTOR),--factor $(FACTOR)) $(if $(DIR),--dir "$(DIR)")

# Streams 2 GB, or as many MEGABYTES. dl-print needs about twice that in the temporary folder.
bench-huge: build
	python3 tests/bench/run.py --bin $(BIN) --section huge $(if $(MEGABYTES),--megabytes $(MEGABYTES))

# Needs Python 3.10, a C++ compiler and Linux. `make fuzz TARGETS="tptp model" SECONDS=60` does less.
fuzz: build
	python3 tests/fuzz/run.py --bin $(BIN) $(if $(SECONDS),--seconds $(SECONDS)) $(TARGETS)

install: build
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 $(addprefix $(BIN)/,$(TOOLS)) "$(DESTDIR)$(PREFIX)/bin"
	for section in 1 5 7; do \
		install -d "$(SHARE)/man/man$$section" && \
		install -m 644 man/*.$$section "$(SHARE)/man/man$$section" || exit; \
	done
	install -d "$(SHARE)/bash-completion/completions" "$(SHARE)/zsh/$(ZSH_FOLDER)" \
		"$(SHARE)/fish/vendor_completions.d" "$(SHARE)/doc/dl"
	install -m 644 LICENSE "$(SHARE)/doc/dl/copyright"
	install -d "$(SHARE)/dl"
	install -m 644 jq/dl.jq "$(SHARE)/dl"
	for tool in $(TOOLS); do \
		packaging/completions $(BIN)/$$tool bash >"$(SHARE)/bash-completion/completions/$$tool" && \
		packaging/completions $(BIN)/$$tool zsh >"$(SHARE)/zsh/$(ZSH_FOLDER)/_$$tool" && \
		packaging/completions $(BIN)/$$tool fish >"$(SHARE)/fish/vendor_completions.d/$$tool.fish" || exit; \
	done

# A tarball to unpack under any prefix, and a Debian package. Needs dpkg-deb.
dist: build
	rm -rf $(DIST)
	$(MAKE) install PREFIX=$(DIST)/dl-$(VERSION)
	tar -C $(DIST) --owner 0 --group 0 -czf $(DIST)/dl-$(VERSION)-$$(uname -m).tar.gz dl-$(VERSION)
	$(MAKE) install DESTDIR=$(DIST)/deb PREFIX=/usr ZSH_FOLDER=vendor-completions
	gzip -9n $(DIST)/deb/usr/share/man/*/*
	install -d $(DIST)/deb/DEBIAN
	sed -e 's/@VERSION@/$(VERSION)/' -e "s/@ARCHITECTURE@/$$(dpkg --print-architecture)/" \
		-e "s/@LIBC@/$$(getconf GNU_LIBC_VERSION | cut -d ' ' -f 2)/" packaging/control >$(DIST)/deb/DEBIAN/control
	dpkg-deb --root-owner-group --build $(DIST)/deb $(DIST)
