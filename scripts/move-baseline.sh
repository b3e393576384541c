#!/usr/bin/env bash
# Records a release as the baseline that later builds must keep. See docs/internals/contributing.md.
#   scripts/move-baseline.sh [JAR]
# JAR is the release's metricut.jar. By default it is built from this checkout.
set -euo pipefail

root=$(CDPATH='' cd -P -- "$(dirname "$0")/.." && pwd)
jar=${1:-$root/cli/target/metricut.jar}
[[ $jar == /* ]] || jar=$PWD/$jar
release=$root/cli/src/test/resources/release
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

metricut() {
  "$java" -jar "$jar" "$@"
}

(cd "$root" && mvn --batch-mode --quiet package -DskipTests)
mkdir "$scratch/runs"
"$java" "-Dmetricut.root=$root" -cp "$jar:$root/cli/target/test-classes" \
  org.metricut.release.Baseline "$scratch/runs"
METRICUT_CLASSPATH=$jar PYTHONPATH=$root/python python3 "$root/python/tests/names.py" >"$scratch/python.txt"
mv "$scratch/python.txt" "$release"

version=$(metricut --version)
stored=$release/stored/${version##* }
if [ -e "$stored" ]; then
  echo "Kept $stored: what a release wrote is never replaced."
  exit
fi

# Relative names keep this machine's paths out of the files.
mkdir "$scratch/stored"
cd "$scratch/stored"
cp -R "$release"/inputs/{alps,baltic,square.txt,arcs.txt,finished.csv,planned.csv} .
mkdir solutions info plans
metricut convert alps alps-tables
metricut convert alps alps.txt
metricut convert alps alps.xml
metricut convert square.txt square-tables
metricut convert arcs.txt arcs-tables
metricut convert baltic baltic-tables
for network in alps-tables alps.txt alps.xml square-tables arcs-tables baltic-tables; do
  metricut info $network --json >info/$network.json
  metricut solve $network --json --quiet >info/$network-solved.json
done
metricut solve alps --survive links --solution solutions/alps.json --json --quiet >solutions/result-json.json
metricut solve alps --survive links,nodes --solution solutions/alps-nodes.json --json --quiet >solutions/result-nodes.json
for form in xml sol; do
  metricut solve alps.txt --survive links --solution solutions/alps.$form --json --quiet >solutions/result-$form.json
done

# plan SOLUTION PROBLEM [SEARCH]: keeps a solution, its result, and the problem that opens it.
plan() {
  local words
  read -r -a words <<<"$2 ${3:-}"
  echo "$2" >"plans/$1.problem"
  metricut solve "${words[@]}" --solution "plans/$1" --json --quiet >"plans/$1.result"
}
years='--survive links --periods 3 --discount 8% --uniform-bundles'
plan years.json "./baltic $years"
plan years-ecmp.json.gz "./baltic-tables $years --routing ecmp"
plan tuned.json './baltic --survive links --growth 2 --routing ecmp' --tune-metrics
plan shared.json './square.txt --survive links --routing single-path --protection shared'
plan dedicated.xml './square.txt --protection dedicated'
plan integer.sol './square.txt --growth 2 --routing integer'

metricut batch finished.csv --out batch
metricut batch planned.csv --out planned
rm {batch,planned}/.lock
mkdir -p "$release/stored"
cp -R . "$stored"
echo "Wrote $stored"
