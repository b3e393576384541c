package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;

/** Which row is the header, which columns are the ends, and what a header's unit rules out. */
class LinkHeadersTest {
  @TempDir Path folder;

  private static String ends(ProblemData data) {
    return data.network().links().stream()
        .map(link -> link.source() + ">" + link.target())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          von,nach,capacity~P,Q,5~Q,R,5 | P>Q Q>R
          i,j~1,2~2,3~3,1 | 1>2 2>3 3>1
          x;w;y~site_a;3;site_b~site_b;4;site_c~site_a;5;site_c | site_a>site_b site_b>site_c site_a>site_c
          Gerät 1,Gerät 2~Node A,Node Z~Node Z,Node C | Node A>Node Z Node Z>Node C
          Made by,Ops,today~left,right,capacity~P,Q,5~R,S,5~Q,R,5 | P>Q R>S Q>R
          one,two,capacity~P,Q,5~R,S,5~S,T,5~Total,,15 | P>Q R>S S>T
          Host,Port,Far host,Far port~P,e1,Q,e2~Q,e2,R,e1 | P>Q Q>R
          name,neighbour,capacity~P,Q,5~Q,R,5~P,R,5 | P>Q Q>R P>R
          other,from,capacity~P,Q,5~Q,R,5 | Q>P R>Q
          :END_ID,:START_ID~P,Q~Q,R | Q>P R>Q
          source,target~source,m~m,target | source>m m>target
          Site A,Site B,capacity~Site A,Site C,5~Site C,Site B,5 | Site A>Site C Site C>Site B
          """)
  void findsTheEndsAndLosesNoRow(String links, String expected) {
    assertEquals(expected, ends(new Tables(folder, links).read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PoP A,PoP B,40G~PoP B,PoP C,40G~PoP C,PoP A,40G | line 1: 'PoP A, PoP B, 40G' | add a header
          Node C,Node D~Node A,Node B~Node B,Node C | line 1: 'Node C, Node D' | add a header
          P,Q,5~Q,R,5~R,P,5 | line 1: 'P, Q, 5' | add a header
          Ayr,Bath~BATH,Cork~Cork,Deal~Deal,BATH | line 1: 'Ayr, Bath' | add a header
          P,Q,?~R,S,4~S,T,4~T,R,8 | line 1: 'P, Q, ?' | add a header
          Ort 1,Ort 2,main,spare~H,P,x,y~H,Q,y,x~H,R,x,z | column("Ort 1", "source") | column("Ort 2", "target")
          Plan,draft~de,vers~P,Q~Q,R~R,P | title above the header, use ProblemFiles.column("de", "source") | column("vers", "target")
          up,down~Site A,Site B~Site C,Site D~Site C,Site B | line 1: 'up, down' | column("up", "source")
          Box,Intf,Far box,Far intf~H,e1,P,e2~H,e2,Q,e1 | column("Box", "source") | column("Far box", "target")
          owner,hub,spoke~us,H,P~us,H,Q | column("HEADER", "source") | column("HEADER", "target")
          hub,spoke,m1,m2~H,P,1,2~H,Q,2,1 | column("hub", "source") | column("spoke", "target")
          l,r,lt,rt~P,Q,x,y~Q,R,y,z | column("l", "source") | column("r", "target")
          """)
  void refusesWhatTheContentDoesNotSettle(String links, String one, String other) {
    assertRefused(new Tables(folder, links)::read, one, other);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P,Q~R,S~S,T~T,R | line 1: 'P, Q'
          P,Q,dark~R,S,lit~S,T,lit~T,R,lit | line 1: 'P, Q, dark'
          Router A,Router B~Router C,Router D~Router D,Router E | line 1: 'Router A, Router B'
          hub,spoke,main,spare,capacity~H,P,x,y,1~H,Q,y,x,1~H,R,x,z,1 | column("hub", "source")
          de,vers,metric,reverse_metric~P,Q,3,4~Q,R,3,3 | direction counts
          """)
  void warnsOfAGuessThatMayBeWrong(String links, String warning) {
    assertContains(Tables.warnings(new Tables(folder, links).read()), warning);
  }

  @Test
  void lettersAboveLongerNamesAreAHeader() {
    assertEquals("Ayr>Bath Bath>Cork", ends(new Tables(folder, "i,j~Ayr,Bath~Bath,Cork").clean()));
  }

  @Test
  void theOrderOfTheEndsIsDoubtedWhereLinksAreOneWay() {
    Tables tables =
        new Tables(
            folder,
            "vers,de,capacity~P,Q,5~Q,R,5~R,P,5 @traffic:from,to,demand~P,Q,1 @modules:capacity,cost~5,1");
    assertEquals(List.of(), tables.clean().toProblem().build().warnings());
    assertContains(
        String.join(" ", tables.read().toProblem().links(LinkModel.DIRECTED).build().warnings()),
        "column(\"de\", \"source\") and ProblemFiles.column(\"vers\", \"target\")");
    ProblemData told = tables.files().column("de", "source").column("vers", "target").read();
    assertEquals(List.of(), told.toProblem().links(LinkModel.DIRECTED).build().warnings());
  }

  @Test
  void theFirstDemandIsNoHeaderEither() {
    Tables tables =
        new Tables(
            folder, "from,to,capacity~Site A,Site B,5G @traffic:Site A,Site B,2G~Site B,Site A,3G");
    assertRefused(tables::read, "line 1: 'Site A, Site B, 2G'");
  }

  @Test
  void theColumnsOwnNameWinsAmongRivals() {
    ProblemData data =
        new Tables(folder, "from,to,Installed ports,Members,member_speed~P,Q,8,6,10").read();
    assertEquals(60, data.network().links().stream().mapToDouble(Link::installedCapacity).sum());
    assertContains(Tables.warnings(data), "column(\"Installed ports\", \"members\")");
  }

  @ParameterizedTest
  @CsvSource({
    "RTT (µs),length_km,a time",
    "delay_ms,length_km,a time",
    "RTT [ms] measured,length_km,a time",
    "Lag usec B-A,length_km,a time",
    "Delay [s],length_km (as is),a time",
    "Span (km),capacity,a length",
    "Fee (EUR),capacity,money",
    "Fill (%),capacity,a percentage",
    "Peak (Mbps),setup_cost,a rate",
    "Peak (Mbps),members,a rate",
    "Loss (dB),length_km,a power"
  })
  void anAssignmentAgainstTheHeadersUnitIsRefused(String header, String column, String kind) {
    ProblemFiles files = new Tables(folder, "from,to," + header + "~P,Q,7").files();
    assertRefused(files.column(header, column)::read, header, kind);
    assertEquals("P>Q", ends(files.column(header, "ignore").read()));
  }

  @ParameterizedTest
  @CsvSource({
    "Delay (ms),metric",
    "Trunk(s),members",
    "Size 95%,capacity",
    "Fee (EUR/Gbps),routing_cost",
    "Size (km),capacity (Gbps)"
  })
  void otherAssignmentsStand(String header, String column) {
    ProblemFiles files = new Tables(folder, "from,to," + header + "~P,Q,7").files();
    assertEquals("P>Q", ends(files.column(header, column).read()));
  }
}
