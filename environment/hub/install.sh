#!/usr/bin/env bash
# Installs Groundnote for every user of a JupyterHub. Run it as the owner of their environment.
set -euo pipefail
if (($# != 2)); then
  echo "Usage: install.sh WHEEL PREFIX, where PREFIX/bin/python runs the users' servers" >&2
  exit 2
fi
wheel=$1
prefix=$2
umask 022

"$prefix/bin/python" -m pip install --quiet "$wheel"
install -m 755 "$(dirname "$0")/groundnote-singleuser" "$prefix/bin/"
# The cache is the shared folder here, so the data land in its `samples`.
export GROUNDNOTE_CACHE=$prefix/share/groundnote
"$prefix/bin/groundnote" setup --all-users
"$prefix/bin/groundnote" fetch || echo "Users will download the missing data themselves." >&2
chmod -R a+rX "$GROUNDNOTE_CACHE"
