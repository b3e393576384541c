# shellcheck shell=bash
# A part of try-packages.sh: the installed libraries, in a Maven project of their own.

# Builds the project with the guide's nth dependency, and says how much that brings.
build_project() {
  local clone=$1 nth=$2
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
$(awk -v nth="$nth" '/^<dependency>/ { inside = ++seen == nth } inside; /^<\/dependency>/ { inside = 0 }' "$clone/docs/guide/embedding.md")
  </dependencies>
</project>
POM
  mvn --batch-mode --quiet compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=classpath
  local jars
  IFS=: read -ra jars <<<"$(cat classpath)"
  echo "ok: dependency $nth brings $(($(cat "${jars[@]}" | wc -c) / 1000000)) MB"
}

# Runs the manual's own examples, first with all native code and then with one platform's.
try_library() {
  local clone=$1 version=$2 java=$3 project=$4 module jar
  mkdir -p "$project/src/main/java"
  cd "$project" || return
  cp -r "$clone/instances" .
  awk '/^```java/ { text = ""; name = ""; inside = 1; next }
       /^```/ { if (inside && name) printf "%s", text >("src/main/java/" name ".java"); inside = 0 }
       inside { text = text $0 "\n"; if ($1 == "public" && $2 == "class") name = $3 }' \
    "$clone/README.md" "$clone/docs/guide/embedding.md"
  local run=("$java" --enable-native-access=ALL-UNNAMED -cp)

  build_project "$clone" 1
  for module in design-model mcf-oracle bnc-driver reports; do
    jar=$(tr : '\n' <classpath | grep "/$module-$version.jar")
    ls "${jar%.jar}-sources.jar" "${jar%.jar}-javadoc.jar" >/dev/null
    echo "ok: sources and Javadoc of $module"
  done
  expect 'OPTIMAL at 25' "${run[@]}" "target/classes:$(cat classpath)" Extensions

  if [ "$(uname -sm)" != 'Linux x86_64' ]; then
    echo "skipped: the guide's light dependency is for Linux x86-64"
    return
  fi
  build_project "$clone" 2
  test "$(tr : '\n' <classpath | grep -cE '/ortools-(linux|darwin|win32)[^/]*\.jar')" = 1
  expect 'OPTIMAL' "${run[@]}" "target/classes:$(cat classpath)" Upgrade
  expect 'OPTIMAL at 20' "${run[@]}" "target/classes:$(cat classpath)" Service
}
