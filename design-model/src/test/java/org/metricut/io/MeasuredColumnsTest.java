package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.metricut.io.Scratch.assertContains;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No hint takes a measured load for something else. */
class MeasuredColumnsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "capacity (Mbps),99th pct (Mbps)~P,Q,1000,400",
        "capacity (Mbps),Max (Mbps)~P,Q,1000,400",
        "capacity (Mbps),In (Mbps)~P,Q,1000,400",
        "capacity (Mbps),Bandwidth consumed (Mbps)~P,Q,1000,417.2",
        "P90 (Gbps),owner~P,Q,40,us",
        "Peak load (Gbps),owner~P,Q,40,us",
        "Auslastung (Gbps),owner~P,Q,37.3,us",
        "bandwidth,p99~P,Q,40,12"
      })
  void namesTheColumnAndSuggestsNoMeaning(String rest) {
    String warnings = Tables.warnings(new Tables(folder, "from,to," + rest).read());
    assertContains(warnings, "not read", ", \"ignore\")");
    assertFalse(warnings.matches("(?s).*(=capacity|=members|be the capacity).*"), warnings);
  }

  @Test
  void aFurtherWordIsNoMisspelling() {
    Tables tables = new Tables(folder, "from,to,Used capacity,kind~P,Q,30,x");
    tables.read();
    assertEquals(
        List.of(), tables.scratch.notes.stream().filter(note -> note.contains("(is it")).toList());
    tables.scratch.assertNoted("not read: 'Used capacity', 'kind'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Taille (Gbps)~P,Q,400~Q,R,2.5", "capacity,Provisioned capacity~P,Q,100,622"})
  void stillSuggestsWhatLooksLikeACapacity(String rest) {
    assertContains(
        Tables.warnings(new Tables(folder, "from,to," + rest).read()), ", \"capacity\")");
  }
}
