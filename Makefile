# Debian's FreeCAD imports only from Debian's own Python, whichever python3 comes first on PATH.
PYTHON := /usr/bin/python3
FREECAD_LIB := /usr/lib/freecad/lib
GUI := $(PYTHON) tools/gui.py
PYTEST := $(PYTHON) -m pytest -p no:cacheprovider
LINT := build/lint/bin

FREECAD_PACKAGES := python3 freecad freecad-python3 python3-numpy python3-yaml python3-pivy
SCREEN_PACKAGES := xvfb xauth libgl1-mesa-dri fonts-dejavu-core

.PHONY: demo test test-1.0 test-qt6 test-install lint bench docs-pictures freecad test-tools
.NOTPARALLEL:

demo: freecad
	@mkdir -p build
	$(GUI) run examples/slide.py build/slide.FCStd

test: test-tools
	$(PYTEST) -q -rs -n auto
	$(GUI) test -q -rs

test-1.0:
	tools/freecad-1.0 make test

# FreeCAD 1.1 has Qt6. Debian 13's FreeCAD stands in for it, without its window and with numpy 2.
test-qt6: build/qt6/installed
	tools/freecad-1.0 env PYTHONPATH=build/qt6 $(PYTEST) -q -rs tests/qt6

test-install: test-tools build/wheels/downloaded
	@tools/apt-install python3-git
	$(PYTEST) -q -rs -m install tests/install
	tools/freecad-1.0 $(PYTEST) -q -rs -m install tests/install

lint: build/lint/installed
	$(LINT)/ruff check .
	$(LINT)/ruff format --check .
	$(LINT)/mypy

bench: freecad build/bench/installed
	PYTHONPATH=.:tests:build/bench:$(FREECAD_LIB) $(PYTHON) benchmarks/run.py

docs-pictures:
	tools/freecad-1.0 $(GUI) run tools/tutorial_pictures.py
	tools/freecad-1.0 $(GUI) run tools/machine_pictures.py
	@tools/apt-install chromium poppler-utils
	PYTHONPATH=.:examples:$(FREECAD_LIB) $(PYTHON) tools/report_picture.py

freecad:
	@tools/apt-install $(FREECAD_PACKAGES) $(SCREEN_PACKAGES)

test-tools: freecad
	@tools/apt-install python3-pytest python3-pytest-xdist python3-venv git
	@command -v ccx >/dev/null || tools/apt-install calculix-ccx

build/lint/installed: tools/requirements-lint.txt
	@tools/apt-install python3-venv
	$(PYTHON) -m venv --clear build/lint
	$(LINT)/pip install --quiet -r $<
	@touch $@

build/bench/installed: tools/requirements-bench.txt
	@tools/apt-install python3-pip python3-scipy python3-matplotlib python3-prettytable
	$(PYTHON) -m pip install --quiet --upgrade --no-deps --target build/bench -r $<
	@touch $@

build/qt6/installed: tools/requirements-qt6.txt
	@tools/apt-install python3-pip
	$(PYTHON) -m pip install --quiet --upgrade --only-binary :all: --target build/qt6 -r $<
	@touch $@

# The build backend, so that the installation tests need no index, on either FreeCAD.
build/wheels/downloaded: pyproject.toml
	@tools/apt-install python3-pip
	$(PYTHON) -m pip download --quiet --dest build/wheels hatchling
	@touch $@
