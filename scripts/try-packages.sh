#!/usr/bin/env bash
# Tries the last commit as its users get it, outside this checkout: as a clone, as the runnable
# jar in a folder with a space in its name, as a Python package from a wheel and from a git URL,
# and as a library in a separate Maven project.
# It installs the libraries into the local Maven repository. JAVA_HOME chooses the JDK.
# PYTHON chooses a Python that has pip, venv, Hatchling and networkx, so that pip needs no network.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
mvn=(mvn --batch-mode --quiet)

# Runs a command, and wants this text on standard output and no JVM warning on standard error.
expect() {
  local text=$1
  shift
  if ! "$@" >"$work/out" 2>"$work/err" || ! grep -qF -- "$text" "$work/out" || grep -E 'WARNING|\[warning' "$work/err"; then
    cat "$work/out" "$work/err"
    echo "FAILED: $*" >&2
    exit 1
  fi
  echo "ok: ${*: -2}" | sed 's/target.classes:.* //'
}

clone="$work/a clone"
git clone --quiet "file://$root" "$clone"
cd "$work"
expect 'at cost 20.' "$clone/metricut" solve "$clone/instances/square.txt"

(cd "$clone" && "${mvn[@]}" install -Dmaven.test.skip -Dcheckstyle.skip -Dspotless.check.skip)
mkdir "$work/my plans"
cd "$work/my plans"
cp "$clone/cli/target/metricut.jar" "$clone/instances/square.txt" .
expect 'at cost 20.' "$java" -jar metricut.jar solve square.txt --report 'the plan.html'
printf 'network\nsquare.txt\n' >runs.csv
expect '1 solved' "$java" -jar metricut.jar batch runs.csv --out 'the results'

python=${PYTHON:-python3}
"$python" -c 'import ensurepip, hatchling, networkx' || {
  echo "set PYTHON to one with these; on Debian, /usr/bin/python3 with python3-venv, python3-hatchling and python3-networkx" >&2
  exit 1
}
unset PYTHONPATH METRICUT_CLASSPATH
offline=(--quiet --no-index --no-build-isolation --no-cache-dir)
# The wheel gets an environment with nothing else in it.
"$python" -m venv "$work/from git" --system-site-packages
"$python" -m venv "$work/from wheel"
"$work/from git/bin/python" -m pip wheel "${offline[@]}" --wheel-dir "$work/dist" "$clone"
"$work/from wheel/bin/python" -m pip install "${offline[@]}" "$work"/dist/metricut-*.whl
expect 'OPTIMAL 20' "$work/from wheel/bin/python" -c \
  'import metricut; plan = metricut.solve("square.txt", report="from Python.html"); print(plan.status, plan.cost)'
test -s 'from Python.html'
"$work/from git/bin/python" -m pip install "${offline[@]}" "git+file://$root"
awk '/^```/ { inside = /python/; next } inside' "$clone/README.md" >readme.py
expect 'OPTIMAL 16' "$work/from git/bin/python" readme.py

version=$("$java" -jar metricut.jar --version | cut -d' ' -f2)
# shellcheck source=/dev/null
. "$root/scripts/try-library.sh"
try_library "$clone" "$version" "$java" "$work/project"
