TCLC ?= tclc

build/main.tcl: tclc.toml
	$(TCLC) build -o $@ --map build/main.map --depfile build/main.d

.PHONY: lint test flash clean
lint test flash:
	$(TCLC) $@

clean:
	$(RM) -r build

-include build/main.d
