package org.metricut.io.internal.sndlib;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.InputException;

class BadInputTest {
  @TempDir Path folder;

  private String refusal(String name, String text) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    Path file = Files.writeString(folder.resolve(name), text);
    String message = assertThrows(InputException.class, () -> Samples.read(file)).getMessage();
    assertTrue(message.startsWith(file.toString()), message);
    return message;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          network.txt | Borg Cove )  | Borg Cowe )   | line 18, column 13 | did you mean 'Cove'?
          network.txt | 0.5 20       | -0.5 20       | line 17, column 24 | '-0.5'; use a number of 0
          network.txt | 12.5         | 12,5          | line 23, column 23 | use a decimal point
          network.txt | 12.5         | NaN           | line 23, column 23 | 'NaN', which is not a number
          network.txt | 12.5         | 12d           | line 23, column 23 | not a number
          network.txt | 12.5         | 1e999         | line 23, column 23 | out of range
          network.txt | 12.5         | 1e-999        | line 23, column 23 | out of range
          network.txt | 2 3 UNL      | 2 1e308 UNL   | line 24, column 3  | the volume of demand BtoA
          network.txt | 12.5 2       | 12.5 1.5      | line 23, column 28 | use a whole number
          network.txt | 12.5 2       | 12.5          | line 23, column 27 | the line ends before
          network.txt | 12.5 2       | 12 500 2      | line 23, column 30 | expected the end of the line
          network.txt | BC ( Borg    | AB ( Borg     | line 18, column 3  | more than one link is named 'AB'
          network.txt | Borg Cove )  | Borg Borg )   | line 18, column 13 | to itself
          network.txt | 40 90        | 10 90         | line 17, column 39 | two modules of capacity '10'
          network.txt | 40 90        | 40            | line 17, column 42 | the module's cost
          network.txt | 40 90        | UNLIMITED 90  | line 17, column 39 | the sum of all demands
          network.txt | Dale         | Far Dale      | line 13, column 7  | which has no spaces
          network.txt | DEMANDS      | DEMAND        | line 22, column 1  | did you mean 'DEMANDS'?
          network.txt | ( AB BC )    | ( AB BD )     | line 30, column 17 | unknown link 'BD'
          network.txt | ( AB BC )    | ( )           | line 30, column 5  | has no links
          network.txt | detour       | direct        | line 30, column 5  | two paths named 'direct'
          network.txt | type: network | type: model  | line 1, column 1   | give a network file
          network.txt | version: 1.0 | version: 2.0  | line 1, column 1   | '2.0' is not known
          network.xml | setupCost    | setupCots     | line 17,           | did you mean 'setupCost'?
          network.xml | routingCost  | setupCost     | line 17,           | given twice
          network.xml | <cost>5</cost> | ``          | line 18,           | has no <cost>
          network.xml | >Borg</t     | >Burg</t      | line 16,           | did you mean 'Borg'?
          network.xml | id="Dale"    | ``            | line 12,           | has no id
          network.xml | >0.5<        | >INF<         | line 17,           | not a number
          network.xml | >0.5<        | ><x/><        | line 17,           | plain value
          network.xml | <links>      | <links>7      | line 15,           | outside any value
          network.xml | </links>     | </link>       | line 36,           | malformed
          network.xml | </network>   | </network><a/> | line 52,          | malformed
          network.xml | geographical | polar         | line 8,            | use geographical or pixel
          model.txt   | = YES        | = MAYBE       | line 5, column 22  | use YES or NO
          model.txt   | NO_NODE_H    | NODE_H        | line 10, column 14 | not supported
          model.txt   | ROUTING_MODEL | ROUTNG_MODEL | line 6, column 1   | did you mean 'ROUTING_MODEL'?
          model.txt   | DEMAND_MODEL | LINK_MODEL    | line 3, column 1   | given twice
          model.txt   | FIXED        | `#`           | model.txt:         | has no FIXED_CHARGE_MODEL
          model.xml   | <model       | <network      | line 2,            | give an SNDlib model
          solution.txt | AB ( 10 2 ) | AB ( 40 1 )   | line 4, column 3   | omits its pre-installed
          solution.txt | BC ( 10 2 ) | AB ( 10 2 )   | line 5, column 3   | configured twice
          solution.txt | BC ( 10 2 ) | BC ( 10 -2 )  | line 5, column 11  | 0 or more
          solution.txt | BtoA        | AtoC          | line 14, column 3  | routed twice
          solution.txt | BtoA        | BtoZ          | line 14, column 3  | did you mean 'BtoA'?
          solution.txt | INGS AC     | INGS AX       | line 28, column 10 | unknown link 'AX'
          solution.xml | >2.5<       | >-2.5<        | line 17,           | 0 or more
          solution-v1.json | Version":1 | Version":3 | line 3, column 18  | use a newer metricut
          solution-v1.json | "format": | "status":   | line 2, column 2   | made by SolutionFiles.write
          solution-v1.json | "base":0 | "base":1     | line 12, column 35 | an earlier routing
          solution-v1.json | 2.5,    | "2.5",        | line 10, column 52 | must be a number
          solution-v1.json | link:BC | link:AB       | line 15, column 17 | has two routings
          solution-v1.json | "count":1 | "cuont":1   | line 5, column 25  | has no "count"
          solution-v1.json | BtoA    | AtoC          | line 11,           | Duplicate
          solution-v1.json | "count":1 | "count":1,  | line 5,            | character ('}'
          """)
  void faultIsNamedWithItsPlace(String name, String good, String bad, String place, String cause)
      throws IOException {
    assertTrue(Samples.text(name).contains(good));
    String message = refusal(name, Samples.text(name).replace(good, bad));
    assertTrue(message.contains(place) && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network.txt", "network.xml", "solution.xml", "solution-v1.json"})
  @Tag("slow")
  void fileCutAnywhereIsRefused(String name) throws IOException {
    // A native file may end after any whole section, so its optional last one is taken off.
    String whole = Samples.text(name).replaceFirst("(?s)ADMISSIBLE_PATHS.*", "").stripTrailing();
    for (int length = 0; length < whole.length(); length += 1 + length / 400) {
      refusal(name, whole.substring(0, length));
    }
  }

  @Test
  void commentBeforeJsonIsNamed() throws IOException {
    String message = refusal("solution.json", "// ours\n" + Samples.text("solution-v1.json"));
    assertTrue(message.contains("comment") && !message.contains("Feature"), message);
  }

  @Test
  void doctypeIsRefusedAndNoEntityIsRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "from another file");
    String doctype = "<!DOCTYPE network [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    for (String before : List.of("", "<!--" + " ".repeat(100_000) + "-->")) {
      String text =
          Samples.text("network.xml")
              .replace("<network ", before + doctype + "<network ")
              .replace("Gb/s", "&e;");
      assertTrue(refusal("network.xml", text).endsWith("a DOCTYPE is not accepted; remove it"));
    }
  }

  @Test
  void endlessValuesAndNestingStopAtTheLimit() throws IOException {
    String endless = "9".repeat(1_100_000);
    for (String name : List.of("network.txt", "network.xml")) {
      assertTrue(refusal(name, Samples.text(name).replace("12.5", endless)).contains("limit"));
    }
    assertTrue(refusal("solution.json", "{\"a\":" + "[".repeat(100_000)).contains("nesting"));
  }
}
