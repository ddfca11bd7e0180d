#!/usr/bin/env bash
# Lints and type-checks the stand-ins for pywin32.
source "$(dirname "$0")/setup.sh"

tools=$(conda_folder python-linters ruff=0.16 mypy=2.3)/bin
cd "$ROOT/python"
"$tools/ruff" check .
"$tools/ruff" format --check .
"$tools/mypy" .
