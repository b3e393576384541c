package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExampleTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```\\s*```text\n(.*?)```");

  @Test
  @Tag("slow")
  void compilesAndPrintsWhatIsShown(@TempDir Path folder) throws Exception {
    Path page = Path.of(System.getProperty("metricut.root"), "docs", "guide", "flows.md");
    Matcher example = EXAMPLE.matcher(Files.readString(page).replace("\r\n", "\n"));
    assertTrue(example.find());
    Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    int failed = ToolProvider.getSystemJavaCompiler().run(null, printed, printed, arguments);
    assertEquals(0, failed, printed.toString());
    printed.reset();
    PrintStream out = System.out;
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true));
      loader
          .loadClass(example.group(2))
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
    }
    assertEquals(example.group(3).lines().toList(), printed.toString().lines().toList());
  }
}
