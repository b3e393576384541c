package org.metricut.solver.internal.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a program that left out some of OR-Tools' jars which one it needs. */
final class NativeJars {
  /** By JNA's name for each platform that has a jar, a library in that jar. */
  private static final Map<String, String> BINDINGS =
      new TreeMap<>(
          Map.of(
              "darwin-aarch64", "libjniortools.dylib",
              "darwin-x86-64", "libjniortools.dylib",
              "linux-aarch64", "libjniortools.so",
              "linux-x86-64", "libjniortools.so",
              "win32-x86-64", "jniortools.dll"));

  private NativeJars() {}

  /** What to depend on, if a platform has a jar and that is not among the resources. */
  static Optional<String> absence(String platform, Function<String, @Nullable URL> resources) {
    if (!BINDINGS.containsKey(platform) || isThere(platform, resources)) {
      return Optional.empty();
    }
    String others =
        BINDINGS.keySet().stream()
            .filter(other -> isThere(other, resources))
            .collect(Collectors.joining(", "));
    return Optional.of(
        "This platform is %s, but the class path has %s. Depend on com.google.ortools:ortools-%s%s, and do not exclude it."
            .formatted(
                platform,
                others.isEmpty() ? "no native code" : "native code only for " + others,
                platform,
                version(resources).map(number -> ":" + number).orElse("")));
  }

  private static boolean isThere(String platform, Function<String, @Nullable URL> resources) {
    return resources.apply("/ortools-" + platform + "/" + BINDINGS.get(platform)) != null;
  }

  /** OR-Tools itself would ask its native code. */
  private static Optional<String> version(Function<String, @Nullable URL> resources) {
    URL notes = resources.apply("/META-INF/maven/com.google.ortools/ortools-java/pom.properties");
    if (notes == null) {
      return Optional.empty();
    }
    try (InputStream in = notes.openStream()) {
      Properties properties = new Properties();
      properties.load(in);
      return Optional.ofNullable(properties.getProperty("version"));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
