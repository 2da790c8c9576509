#!/bin/sh
# Installs its arguments into .venv, at the versions of requirements.lock. The Makefile calls it.
set -eu

is_supported() {
    "$1" -c 'import sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 13))' 2>/dev/null
}

find_python() {
    if [ -n "${PYTHON:-}" ]; then set -- "$PYTHON"; else set -- python3 python3.13 python3.12 python3.11; fi
    for python; do
        if is_supported "$python"; then return; fi
    done
    echo "Cohorte needs Python 3.11, 3.12 or 3.13, since dbt fails on later ones. Tried: $*." >&2
    echo "Install one of them, and name it if need be: make demo PYTHON=/path/to/python3.13" >&2
    exit 1
}

pip() {
    .venv/bin/python -m pip --disable-pip-version-check --quiet "$@"
}

# uv takes seconds where pip takes minutes. It does not read pip's settings, so it is told of any mirror in them.
with_uv() {
    uv=$(PATH="$PATH:.venv/bin" command -v uv) || { pip install --only-binary uv uv && uv=.venv/bin/uv; } || return
    mirror=$(.venv/bin/python -m pip config list | sed -n "s/^[^=]*\.index-url='\(.*\)'$/\1/p" | head -n 1)
    if [ -n "$mirror" ]; then export UV_DEFAULT_INDEX="${UV_DEFAULT_INDEX:-${UV_INDEX_URL:-$mirror}}"; fi
    "$uv" pip install --quiet --python .venv --constraint requirements.lock "$@"
}

# An environment is kept unless it is unusable, or another Python is asked for.
if ! is_supported .venv/bin/python || [ "$("${PYTHON:-.venv/bin/python}" -V)" != "$(.venv/bin/python -V)" ]; then
    find_python
    "$python" -m venv --clear .venv
fi
echo "Installing into .venv"
with_uv "$@" || {
    echo "uv did not succeed, so pip takes over. It needs a few minutes." >&2
    pip install --no-compile --constraint requirements.lock "$@"
}
# Imports take three times as long without bytecode, which some machines never write. No build loads what is left out.
.venv/bin/python -m compileall -qq -j 0 -x '/(tests|matplotlib|fontTools|PIL|setuptools|playwright)/' .venv/lib python || true
