package org.metricut.solver.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.Loader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LibraryCacheTest {
  @TempDir Path folder;

  /** Loads the real libraries, as a program that also uses OR-Tools would. */
  static final class Start {
    public static void main(String[] args) throws IOException {
      NativeLibraries.load();
      Loader.loadNativeLibraries();
      ScipLibrary.bind();
      // OR-Tools' loader deletes its folder on exit, so look now.
      System.out.print(
          names(Path.of(System.getProperty("java.io.tmpdir"))).stream()
              .filter(name -> name.startsWith("ortools-java"))
              .count());
    }
  }

  @Test
  void librariesAreUnpackedOnceAndEachVersionApart() throws IOException {
    Path first = unpack("one");
    assertEquals(List.of("a.so", "b.so"), names(first));
    FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(first.resolve("a.so"), longAgo);
    assertEquals(first, unpack("one"));
    assertEquals(longAgo, Files.getLastModifiedTime(first.resolve("a.so")));

    Path second = unpack("two");
    assertNotEquals(first, second);
    assertEquals("one", Files.readString(first.resolve("a.so")));
    assertEquals("two", Files.readString(second.resolve("a.so")));
  }

  @Test
  void filesThatAreCutShortChangedMissingOrAddedArePutRight() throws IOException {
    Path cache = unpack("one");
    for (String damaged : List.of("on", "0ne")) {
      Files.writeString(cache.resolve("a.so"), damaged);
      assertEquals("one", Files.readString(unpack("one").resolve("a.so")));
    }
    Files.move(cache.resolve("b.so"), Path.of(cache + ".part"));
    assertEquals(List.of("a.so", "b.so"), names(unpack("one")));
    assertFalse(Files.exists(Path.of(cache + ".part")));
    Files.writeString(cache.resolve("libc.so.6"), "stray");
    assertEquals(List.of("a.so", "b.so"), names(unpack("one")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPlaceThatOthersCouldChangeIsRefused() throws IOException {
    Path place = PrivateFolder.at(folder.resolve("above/cache"));
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(place)));
    assertRefused(Files.createSymbolicLink(folder.resolve("link"), place), "is a link");

    Files.setAttribute(place.getParent(), "unix:mode", 0777);
    assertRefused(place, "other users can write");
    Files.setAttribute(place.getParent(), "unix:mode", 01777);
    assertEquals(place, PrivateFolder.at(place));

    Files.setAttribute(place, "unix:mode", 0770);
    assertRefused(place, "open to other users");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPlaceThatAnotherUserOwnsIsRefused() throws IOException {
    Path place = PrivateFolder.at(folder.resolve("above/cache"));
    assumeTrue(Files.getAttribute(place, "unix:uid").equals(0), "only root can give files away");
    Files.setAttribute(place.getParent(), "unix:uid", 12345);
    assertRefused(place, "other users can write");
    Files.setAttribute(place, "unix:uid", 12345);
    assertRefused(place, "belongs to another user");
  }

  @Test
  void eachSystemHasItsPlaceAndTheTemporaryFolderComesLast() {
    Path last = folder.resolve("tmp/metricut-a_b");
    Map<String, String> local = Map.of("LOCALAPPDATA", folder.resolve("local").toString());
    Map<String, String> chosen = Map.of("XDG_CACHE_HOME", folder.resolve("x").toString());
    assertEquals(List.of(folder.resolve(".cache/metricut"), last), places("Linux", folder, local));
    assertEquals(List.of(folder.resolve("x/metricut"), last), places("Linux", folder, chosen));
    assertEquals(
        List.of(folder.resolve("Library/Caches/metricut"), last),
        places("Mac OS X", folder, Map.of()));
    assertEquals(
        List.of(folder.resolve("local/metricut"), last), places("Windows 11", folder, local));
    assertEquals(List.of(last), places("Linux", folder.resolve("absent"), Map.of()));
  }

  @Test
  void processesThatStartTogetherShareOneCopy() throws Exception {
    Path cache = folder.resolve("cache");
    List<Process> starts = new ArrayList<>();
    for (int count = 0; count < 3; count++) {
      starts.add(start(cache));
    }
    for (Process start : starts) {
      assertEquals("0", copiesOfOrToolsLoader(start));
    }
    assertEquals(2, names(cache.resolve("metricut")).size(), "one folder and its lock");
    assertFalse(Files.exists(folder.resolve("tmp/metricut-planner")));
  }

  @Test
  void withoutAWritableHomeTheTemporaryFolderServesAndThenOrToolsLoader() throws Exception {
    Path unwritable = Files.createFile(folder.resolve("a file"));
    Path spare = folder.resolve("tmp/metricut-planner");
    assertEquals("0", copiesOfOrToolsLoader(start(unwritable)));
    assertEquals(2, names(spare).size());

    Files.move(spare, folder.resolve("aside"));
    Files.createFile(spare);
    assertNotEquals("0", copiesOfOrToolsLoader(start(unwritable)));
  }

  private Process start(Path cache) throws IOException {
    Path temporary = Files.createDirectories(folder.resolve("tmp"));
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + temporary,
            "-Duser.name=planner",
            "-cp",
            System.getProperty("java.class.path"),
            Start.class.getName());
    java.environment().put("XDG_CACHE_HOME", cache.toString());
    return java.start();
  }

  private static String copiesOfOrToolsLoader(Process start) throws Exception {
    try {
      assertTrue(start.waitFor(2, TimeUnit.MINUTES));
      String errors = new String(start.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, start.exitValue(), errors);
      return new String(start.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } finally {
      start.destroyForcibly();
    }
  }

  private List<Path> places(String os, Path home, Map<String, String> environment) {
    Properties system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("user.home", home.toString());
    system.setProperty("user.name", "a/b");
    system.setProperty("java.io.tmpdir", folder.resolve("tmp").toString());
    return LibraryCache.places(environment, system);
  }

  private static void assertRefused(Path place, String reason) {
    String message = assertThrows(IOException.class, () -> PrivateFolder.at(place)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private Path unpack(String content) throws IOException {
    Path file = Files.createTempFile(folder, "libraries", ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : List.of("here/a.so", "here/b.so", "here/../c.so", "elsewhere/d.so")) {
        out.putNextEntry(new ZipEntry(name));
        out.write(content.getBytes(StandardCharsets.UTF_8));
      }
    }
    try (ZipFile jar = new ZipFile(file.toFile())) {
      return new LibraryCache(jar, "here").unpackedIn(folder.resolve("cache"));
    }
  }

  private static List<String> names(Path place) throws IOException {
    try (Stream<Path> files = Files.list(place)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
