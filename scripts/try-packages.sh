#!/usr/bin/env bash
# Tries the last commit as its users get it, outside this checkout: as a clone, as the runnable
# jar in a folder with a space in its name, and as a library in a separate Maven project.
# It installs the libraries into the local Maven repository. JAVA_HOME chooses the JDK.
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
  echo "ok: ${*: -2}"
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

version=$("$java" -jar metricut.jar --version | cut -d' ' -f2)
project=$work/project
mkdir -p "$project/src/main/java"
cd "$project"
cp -r "$clone/instances" .
# The manual's own dependency and examples, each example in a file named after its class.
cat >pom.xml <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>planner</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
$(sed -n '/<dependency>/,/<\/dependency>/p' "$clone/docs/guide/embedding.md")
  </dependencies>
</project>
POM
awk '/^```java/ { text = ""; name = ""; inside = 1; next }
     /^```/ { if (inside && name) printf "%s", text >("src/main/java/" name ".java"); inside = 0 }
     inside { text = text $0 "\n"; if ($1 == "public" && $2 == "class") name = $3 }' \
  "$clone/README.md" "$clone/docs/guide/embedding.md"
"${mvn[@]}" compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=classpath

for module in design-model mcf-oracle bnc-driver; do
  jar=$(tr : '\n' <classpath | grep "/$module-$version.jar")
  ls "${jar%.jar}-sources.jar" "${jar%.jar}-javadoc.jar" >/dev/null
  echo "ok: sources and Javadoc of $module"
done
example=("$java" --enable-native-access=ALL-UNNAMED -cp "target/classes:$(cat classpath)")
expect 'OPTIMAL' "${example[@]}" Upgrade
expect 'OPTIMAL at 25' "${example[@]}" Extensions
