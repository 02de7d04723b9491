# Short ways into CMake. BUILD names the build folder and CMAKE_FLAGS adds to its configuration.
BUILD ?= build
JOBS ?= $(shell nproc)
CMAKE_FLAGS ?=

configure = cmake -S . -B $(BUILD) -G Ninja --log-level=WARNING $(CMAKE_FLAGS)
compile = cmake --build $(BUILD) --parallel $(JOBS)

MAKEFLAGS += --no-print-directory
.PHONY: build build-tests demo test lint package bench fuzz clean

build:
	$(configure) -DPCBX_BUILD_TESTS=OFF
	$(compile)

build-tests: node_modules
	$(configure) -DPCBX_BUILD_TESTS=ON
	$(compile)

demo:
	tools/install-packages build
	$(MAKE) build
	$(BUILD)/bin/pcb-extract samples/boards/blinker.kicad_pcb --include-tracks --include-nets \
		-w pcbdata=$(BUILD)/blinker.json -w bom-csv=$(BUILD)/blinker-bom.csv \
		-w html=$(BUILD)/blinker.html
	@echo "Open $(abspath $(BUILD))/blinker.html in a browser."

test:
	tools/install-packages build test package
	$(MAKE) build-tests
	ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure

lint:
	tools/install-packages build test lint
	$(MAKE) build-tests
	tools/lint $(BUILD)

package:
	tools/install-packages build package
	$(MAKE) build
	$(compile) --target package
	python3 -B release/make_downloads.py $(BUILD) $(BUILD)

bench:
	tools/install-packages build test bench
	$(MAKE) build-tests
	python3 tests/bench/run.py $(BUILD) $(BENCH_FLAGS)

fuzz:
	tools/install-packages build test fuzz
	tests/fuzz/run $(BUILD)-fuzz $(FUZZ_FLAGS)

clean:
	rm -rf $(BUILD) $(BUILD)-*

node_modules: package-lock.json
	npm ci --no-audit --no-fund
	touch $@
