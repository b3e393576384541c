package org.metricut.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.MainAccess;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Each check of the release sees a break, and lets an addition pass. */
@Tag("slow")
class GuardTest {
  enum OneKind {
    DIRECTED
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | public class A {}                           | class A {}
          true  | public class A {}                           | public final class A {}
          true  | public class A {}                           | public class A { public A(int x) {} }
          true  | public class A { public void f() {} }       | public class A { protected void f() {} }
          true  | public class A { protected int x; }         | public class A { int x; }
          true  | public class A { public void f() {} }       | public class A { public void f() throws Exception {} }
          true  | public class A implements Cloneable {}      | public class A {}
          true  | public enum A { X, Y }                      | public enum A { X }
          true  | public record A(int x) {}                   | public record A(int x, int y) { public A(int x) { this(x, 0); } }
          true  | public interface A {}                       | public interface A { void f(); }
          true  | public interface A {}                       | public interface A extends Runnable {}
          true  | public interface A { default void f() {} }  | public interface A { void f(); }
          true  | public interface A { Class<Long> f(); }     | public interface A { Class<Byte> f(); }
          false | public interface A { void f(); }            | public interface A { default void f() {} default void g() {} }
          false | public enum A { X }                         | public enum A { X, Y }
          false | public record A(int x) {}                   | public record A(int x) { public int y() { return x; } }
          false | public class A { protected void f() {} }    | public class A { public void f() {} public int x; }
          """)
  void changesOfAType(boolean breaking, String before, String after) throws Exception {
    List<String> breaks = JavaApi.breaks(facts(before), facts(after));
    assertEquals(breaking, !breaks.isEmpty(), breaks.toString());
  }

  @Test
  void changesOfAnOption() throws IOException {
    assertTrue(refusedAfter(solve -> solve.addOption(OptionSpec.builder("--x").build())).isEmpty());
    assertFalse(
        refusedAfter(solve -> solve.addOption(OptionSpec.builder("--x").required(true).build()))
            .isEmpty());
    assertEquals(
        List.of("solve NETWORK --json"),
        refusedAfter(solve -> solve.remove(solve.findOption("--json"))));
    assertEquals(
        List.of("solve NETWORK -q"),
        refusedAfter(solve -> replace(solve, OptionSpec.builder("--quiet").build())));
    List<String> lostWords =
        refusedAfter(
            solve -> replace(solve, OptionSpec.builder("--links").type(OneKind.class).build()));
    assertTrue(lostWords.contains("solve NETWORK --links undirected"));
    assertFalse(lostWords.contains("solve NETWORK --links directed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | {"a": [{"b": 1, "c": 1}]} | {"a": [{"b": 1}], "c": 1}
          true  | {"a": null}               | {}
          true  | {"a": 1}                  | {"a": "1"}
          true  | {"status": "OPTIMAL"}     | {"status": "optimal"}
          false | {"a": null, "b": 1}       | {"c": [], "b": 2.5, "a": "x"}
          """)
  void changesOfJson(boolean breaking, String before, String after) throws IOException {
    List<String> missing = Baseline.missing(Outputs.keys("", before), Outputs.keys("", after));
    assertEquals(breaking, !missing.isEmpty(), missing.toString());
  }

  @Test
  void changesOfColumns() {
    assertEquals(
        List.of("t has column b"),
        Baseline.missing(Outputs.columns("t", "a,b\n1,2"), Outputs.columns("t", "a,c\nb,2")));
  }

  private static void replace(CommandSpec command, OptionSpec option) {
    command.remove(command.findOption(option.longestName()));
    command.addOption(option);
  }

  private static List<String> refusedAfter(Consumer<CommandSpec> change) throws IOException {
    return Baseline.read("options.txt").stream()
        .filter(line -> line.matches("solve NETWORK( --json| -q| --quiet| --links .*)?"))
        .filter(
            line ->
                !Options.parses(
                    line,
                    args -> {
                      CommandLine parser = MainAccess.parser(args);
                      change.accept(parser.getSubcommands().get("solve").getCommandSpec());
                      return parser;
                    }))
        .toList();
  }

  private Set<String> facts(String source) throws Exception {
    Path place = Files.createTempDirectory(folder, "classes");
    Path file = Files.writeString(place.resolve("A.java"), source);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", place.toString(), file.toString()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {place.toUri().toURL()})) {
      return JavaApi.facts(List.of(loader.loadClass("A")));
    }
  }
}
