package org.metricut.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metricut.flow.FlowNetwork;
import org.metricut.model.Problem;
import org.metricut.report.Report;
import org.metricut.solver.Solver;

/** Whoever embeds the library has no command line, so no text in its classes may name a flag. */
class NoFlagsInTheLibraryTest {
  /** Two dashes before a name, a placeholder, or whatever is joined on. */
  private static final Pattern FLAG = Pattern.compile("(^|[^-!])--([a-z%\\x01]|$)");

  @Test
  void onlyTheOptionThatUnreadPromisesIsAFlag() throws IOException, URISyntaxException {
    Set<Path> modules = new LinkedHashSet<>();
    for (Class<?> inModule :
        List.of(Problem.class, FlowNetwork.class, Solver.class, Report.class)) {
      modules.add(Path.of(inModule.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    Map<String, List<String>> texts = new TreeMap<>();
    for (Path module : modules) {
      if (Files.isDirectory(module)) {
        read(module, texts);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(module)) {
          read(jar.getPath("/"), texts);
        }
      }
    }
    assertTrue(texts.containsKey("org/metricut/solver/Solver.class"));
    texts.values().forEach(own -> own.removeIf(FLAG.asPredicate().negate()));
    texts.values().removeIf(List::isEmpty);
    assertEquals(Map.of("org/metricut/io/internal/ShellOption.class", List.of("--%s '%s'")), texts);
  }

  private static void read(Path root, Map<String, List<String>> texts) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (name.endsWith(".class") && !name.startsWith("org/metricut/cli/")) {
          texts.put(name, constants(Files.readAllBytes(file)));
        }
      }
    }
  }

  /** The texts in a class file's constant pool, which section 4.4 of the JVM's rules lays out. */
  private static List<String> constants(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(8);
    List<String> texts = new ArrayList<>();
    for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts.add(in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> {
          in.skipNBytes(8);
          left--;
        }
        default -> in.skipNBytes(4);
      }
    }
    return texts;
  }
}
