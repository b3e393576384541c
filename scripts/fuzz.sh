#!/usr/bin/env bash
# Fuzzes one of design-model's readers with Jazzer.
#
# usage: scripts/fuzz.sh CLASS [SECONDS] [SAMPLE...]
#
# CLASS is a test class, by its simple or full name, with the method
# `public static void fuzzerTestOneInput(byte[])`. The default time is 600 s. Samples, as files or
# folders, seed the corpus; the default is the module's test resources. The corpus is kept in
# target/fuzz/CLASS, so short runs add up. A finding ends the run with a non-zero status and leaves
# its input there as crash-*, timeout-* or oom-*.
set -euo pipefail

jazzer_version=0.30.0
dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

root=$(cd "$(dirname "$0")/.." && pwd)
module=$root/design-model
work=$root/target/fuzz
targets=$(cd "$module/src/test/java" && grep -rl fuzzerTestOneInput . | sed 's|^\./||; s|\.java$||; s|/|.|g' | sort)
class=$(awk -v name="${1:-}" '{ simple = $0; sub(/.*\./, "", simple) } $0 == name || simple == name' <<<"$targets")
seconds=${2:-600}
if [[ -z $class || ! $seconds =~ ^[1-9][0-9]*$ ]]; then
  printf 'usage: scripts/fuzz.sh CLASS [SECONDS] [SAMPLE...]\n\nCLASS is one of:\n%s\n' "$targets" >&2
  exit 2
fi
samples=("${@:3}")
[[ ${#samples[@]} -gt 0 ]] || samples=("$module/src/test/resources")

# The fuzzer runs on a copy of the classes, so that a build meanwhile cannot disturb it.
if [[ ! -f $work/built || -n $(find "$module/src" "$module/pom.xml" -newer "$work/built" | head -1) ]]; then
  rm -rf "$work/built" "$work/classes" "$work/lib"
  maven=(mvn -B -q -f "$root/pom.xml" -pl design-model -DoutputDirectory="$work/lib")
  "${maven[@]}" test-compile "$dependency_plugin:copy-dependencies"
  for artifact in jazzer jazzer-api; do
    "${maven[@]}" "$dependency_plugin:copy" -Dartifact="com.code-intelligence:$artifact:$jazzer_version"
  done
  mkdir -p "$work/classes"
  cp -R "$module/target/classes/." "$module/target/test-classes/." "$work/classes"
  touch "$work/built"
fi

out=$work/${class##*.}
mkdir -p "$out/corpus"
find "${samples[@]}" -type f -size -65k | while IFS= read -r sample; do
  cp "$sample" "$out/corpus/sample-$(cksum <"$sample" | cut -d' ' -f1)"
done

# No input becomes a pattern, and watching every pattern slows the readers many times over.
hooks=com.code_intelligence.jazzer.sanitizers
cd "$out"
exec java -Xmx1g -XX:+UseSerialGC -XX:-OmitStackTraceInFastThrow -cp "$work/classes:$work/lib/*" \
  com.code_intelligence.jazzer.Jazzer --target_class="$class" \
  --instrumentation_includes='org.metricut.**' \
  --disabled_hooks=$hooks.RegexRoadblocks:$hooks.RegexInjection \
  -max_total_time="$seconds" -timeout=20 -print_final_stats=1 corpus
