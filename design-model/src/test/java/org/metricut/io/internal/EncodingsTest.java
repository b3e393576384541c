package org.metricut.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.io.ProblemFiles;
import org.metricut.model.InputException;

class EncodingsTest {
  private static final String RUSSIAN = "Москва Казань Самара";

  private final List<String> notes = new ArrayList<>();
  private Reading reading = new Reading(notes::add);
  private int files;

  @TempDir Path folder;

  private void name(String encoding) {
    Optional<Charset> charset = Optional.of(Charset.forName(encoding));
    reading =
        new Reading(
            new ReadOptions(List.of(), List.of(), Optional.empty(), charset, false), notes::add);
  }

  private static String table(String names) {
    return "from,to,capacity\nA," + names.replace(" ", ",100\nA,") + ",100\n";
  }

  private Path write(String text, String encoding) throws IOException {
    return Files.writeString(folder.resolve("f" + ++files), text, Charset.forName(encoding));
  }

  private String read(Path file) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader in = TextInput.openXml(file, reading)) {
      in.transferTo(text);
    }
    return text.toString();
  }

  private void assertReads(String names, String encoding) throws IOException {
    assertEquals(table(names), read(write(table(names), encoding)));
  }

  private void assertRefused(Path file, String part) {
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(part) && message.contains("ProblemFiles.encoding"), message);
  }

  private void assertNoted(String part) {
    assertTrue(
        notes.stream()
            .anyMatch(note -> note.contains(part) && note.contains("ProblemFiles.encoding")),
        notes.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Москва Казань Самара",
    "windows-1251, Київ Львів Одеса Харків Дніпро Вінниця Рівне Полтава",
    "KOI8-R, Москва Казань Самара",
    "windows-1253, Αθήνα Πάτρα Λάρισα",
    "windows-1255, ירושלים חיפה אילת נתניה",
    "x-windows-874, กรุงเทพ เชียงใหม่ ภูเก็ต",
    "Shift_JIS, 東京 大阪 名古屋",
    "Shift_JIS, 札幌 福岡 仙台 広島 さいたま センター",
    "GBK, 北京 上海 太原 长沙 广州",
    "Big5, 台北 高雄 台中 新竹 基隆",
    "EUC-KR, 서울 부산 대구 인천 광주 대전"
  })
  void detectsOtherScriptsAndSaysSoOnce(String encoding, String names) throws IOException {
    Path file = write(table(names), encoding);
    assertEquals(table(names), read(file));
    assertEquals(table(names), read(file));
    assertEquals(1, notes.size());
    assertNoted(reading.legacyEncoding().orElseThrow() + ", which was detected");
    assertEquals(List.of(), reading.warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zürich Genève",
        "Åmål Växjö Ähtäri Ää",
        "Þórshöfn Ísafjörður Súðavík",
        "São Conceição Évora",
        "“A” ———— €€€ Š",
        "É"
      })
  void westernTextStaysWindows1252(String names) throws IOException {
    assertReads(names, "windows-1252");
    assertNoted("windows-1252, which is assumed");
  }

  @Test
  void unicodeNeedsNoRemark() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      assertReads(RUSSIAN, encoding);
    }
    assertEquals(List.of(), notes);
    assertEquals(Optional.empty(), reading.legacyEncoding());
  }

  @Test
  void theFirstGuessHoldsForLaterFiles() throws IOException {
    assertReads("北京 上海 太原 长沙 广州", "GBK");
    // Alone, these four bytes are valid UTF-8.
    assertReads("太原", "GBK");
    assertReads("上海", "GBK");
    assertReads("北京 上海", "UTF-8");
    assertReads("Zürich", "UTF-8");
    assertNoted("like " + folder.resolve("f1"));
    assertRefused(write(table("é"), "windows-1252"), "as which " + folder.resolve("f1"));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Łódź Žďár Třešť",
    "windows-1256, الرياض جدة",
    "x-MacRoman, Zürich",
    "GBK, 太原",
    "ISO-2022-JP, 東京",
    "UTF-32LE, 東京"
  })
  void theOptionSettlesWhatBytesCannotTell(String encoding, String names) throws IOException {
    name(encoding);
    assertReads(names, encoding);
    assertReads("B", "US-ASCII");
    assertEquals(List.of(), reading.warnings());
  }

  @Test
  void unicodeFilesBesideLegacyOnesStayUnicode() throws IOException {
    for (String encoding : List.of("windows-1251", "GBK", "Shift_JIS")) {
      name(encoding);
      assertReads(RUSSIAN, encoding);
      assertReads(RUSSIAN, "UTF-8");
      assertReads(RUSSIAN, "UTF-16");
      assertNoted("in spite of ProblemFiles.encoding(Charset.forName(\"" + encoding);
    }
  }

  @Test
  void twoEncodingsInOneFileAreRefusedOrDoubted() throws IOException {
    for (List<String> mix :
        List.of(
            List.of("Zürich", "windows-1252"),
            List.of(RUSSIAN, "windows-1251"),
            List.of("北京 上海 广州", "GBK"))) {
      Path file = write(table(mix.get(0)), mix.get(1));
      Files.writeString(file, table(mix.get(0)), UTF_8, StandardOpenOption.APPEND);
      reading = new Reading(notes::add);
      assertRefused(file, "line 2: this line is not UTF-8, but other text is");
      name(mix.get(1));
      read(file);
      assertTrue(reading.warnings().toString().contains("one name may count as two"), mix.get(1));
    }
  }

  @Test
  void refusalsNameTheOption() throws IOException {
    assertRefused(write(table("Třešť"), "windows-1250"), "could not be detected");
    name("UTF-8");
    assertRefused(write(table("Köln"), "windows-1252"), "line 2: this line is not UTF-8");
    name("Shift_JIS");
    assertRefused(write(table("é"), "windows-1252"), "not valid Shift_JIS");
  }

  @Test
  void sndlibFilesFollowTheOptionOrTheirDeclaration() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='%s'?><network><networkStructure><nodes><node id='Łódź'/></nodes><links/></networkStructure></network>";
    Charset polish = Charset.forName("windows-1250");
    for (ProblemFiles problem :
        List.of(
            ProblemFiles.of(write(xml.formatted("windows-1250"), "windows-1250")),
            ProblemFiles.of(write(xml.formatted("ISO-8859-1"), "windows-1250")).encoding(polish),
            ProblemFiles.of(write("NODES (\n Łódź\n)\nLINKS (\n)\nDEMANDS (\n)\n", "windows-1250"))
                .encoding(polish))) {
      assertEquals("Łódź", problem.read().network().nodes().get(0).id());
    }
  }
}
