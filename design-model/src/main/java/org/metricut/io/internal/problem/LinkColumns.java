package org.metricut.io.internal.problem;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.AttributeSheet;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Header;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.table.Wording;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;

/** The columns of a table of links, which are also the attributes of a graph's edges. */
public final class LinkColumns {
  private static final String END =
      "end node site pop router device city location name id code host hostname";

  /** Where a link or a demand starts. */
  static final Column SOURCE =
      Column.text("source", "from src origin sourcenode fromnode nodea node1 sitea fromsite aend")
          .worded(
              "source from src origin ingress local a+end a+side a+node a+site a+pop a+router a+city a+location 1+site 1+end 1+endpoint a+endpoint",
              END)
          .asRequired();

  /** Where a link or a demand ends. */
  static final Column TARGET =
      Column.text(
              "target",
              "to dst dest destination targetnode tonode nodeb nodez node2 siteb sitez tosite bend zend")
          .worded(
              "target to dst dest destination egress remote sink 2+site 2+end 2+endpoint "
                  + "z+end z+side z+node z+site z+pop z+router z+city z+location z+endpoint "
                  + "b+end b+side b+node b+site b+pop b+router b+city b+location b+endpoint",
              END)
          .asRequired();

  static final Column ID =
      Column.text("id", "link linkid linkname name")
          .worded(
              "circuit ckt link edge trunk cid",
              "id name no nr number ref reference code identifier label ip #")
          .fitting(content -> !content.isEmpty());

  static final Column CAPACITY =
      Column.of(
              "capacity",
              Measure.RATE,
              "installed installedcapacity existingcapacity bandwidth cap")
          .worded(
              "capacity bandwidth bw cap kapazitat capacite capacidad total+speed lag+speed bundle+speed aggregate+speed lag+size bundle+size "
                  + Heading.RATE,
              "installed existing current today now lit deployed link circuit trunk ip lag ae nominal physical provisioned equipped configured agg aggregated");

  static final Column MEMBERS =
      Column.number("members", "")
          .worded(
              "members ports member+count port+count link+count links circuits lanes wavelengths lambdas waves channels qty quantity lag+size bundle+size",
              "lag bundle number no num nr n # installed active parallel total")
          // "Ports" may also name them, as in ge-0/0/1.
          .fitting(
              content ->
                  content.holdsCountsUpTo(1024)
                      && !content.any(text -> text.matches("(?s).*\\d/\\d.*")));

  static final Column MEMBER_SPEED =
      Column.of("member_speed", Measure.RATE, "")
          .worded(
              "speed rate member+capacity port+capacity member+bandwidth port+bandwidth member+bw port+bw member+size port+size port+type interface+type "
                  + Stream.of(
                          "member", "port", "interface", "wavelength", "lambda", "channel", "each")
                      .map(word -> word + "+" + Heading.RATE)
                      .collect(Collectors.joining(" ")),
              "per line link circuit interface wavelength lambda channel bit");

  static final Column LENGTH =
      Column.of("length_km", Measure.LENGTH, "length km distance distancekm lengthinkm")
          .worded(
              "length len distance dist mileage " + Heading.LENGTH,
              "fibre fiber route cable link span path optical circuit total");

  static final Column SETUP =
      Column.of("setup_cost", Measure.MONEY, "setup setupcosts fixedcost")
          .worded(
              "setup set+up nrc build+cost construction+cost installation+cost install+cost fixed+cost opening+cost activation+cost one+off+cost one+time+cost "
                  + Stream.of("build", "construction", "installation", "one+off")
                      .map(word -> word + "+" + Heading.MONEY)
                      .collect(Collectors.joining(" ")),
              "costs price fee charge link");

  static final Column ROUTING =
      Column.of("routing_cost", Measure.MONEY, "routingcosts")
          .worded("routing+cost", "per unit " + Heading.PER_RATE);

  static final Column INSTALLED_COST = Column.of("installed_cost", Measure.MONEY, "installedcosts");

  static final Column FROZEN = Column.text("frozen", "freeze locked");

  static final Column METRIC_LOCKED =
      Column.text("metric_locked", "lockedmetric metriclock lockmetric");

  static final Column AVAILABLE_FROM = Column.text("available_from", "");
  static final Column STATUS =
      Column.text("status", "")
          .worded(
              "status state lifecycle life+cycle statut zustand etat estado stato",
              "link circuit operational oper admin service inventory")
          .fitting(
              content ->
                  content.isEmpty()
                      || content.heading().hasAny(LinkStatus.HEADERS)
                      || content.any(LinkStatus::isSure))
          .toldBy(LinkColumns::ticksStatus);

  static final Column RISK_GROUPS =
      Column.text("risk_groups", "")
          .worded(
              "srlg srlgs srg srgs risk+group risk+groups shared+risk shared+risks duct ducts conduit conduits trench trenches",
              "id ids name names list link fibre fiber membership no number " + Wording.NUMBER)
          .asRepeatable()
          .fitting(
              content ->
                  !content.heading().hasAny(Set.of(Heading.LENGTH, Heading.MONEY))
                      && !content.all(
                          text -> YesNo.isEither(text) && !Character.isDigit(text.charAt(0))));

  /** {@link MetricColumns} finds these two, unless the user names them. */
  static final Column METRIC = Column.number("metric", "igpmetric");

  static final Column REVERSE_METRIC = Column.number("reverse_metric", "metricreverse");

  /** The columns that describe a link whose name and ends are known. */
  private static final List<Column> FIELDS =
      List.of(
          MEMBERS,
          CAPACITY,
          MEMBER_SPEED,
          LENGTH,
          SETUP,
          ROUTING,
          INSTALLED_COST,
          FROZEN,
          METRIC_LOCKED,
          STATUS,
          AVAILABLE_FROM,
          RISK_GROUPS,
          MemberRows.BUNDLE,
          Fibres.COLUMN,
          UnitColumns.RATE,
          UnitColumns.MONEY,
          UnitColumns.LENGTH);

  static final Layout TABLE = layout(ID, SOURCE, TARGET);

  /** An edge's id. Its label or name is none, since those of parallel edges are often the same. */
  public static final Column EDGE_ID = Column.text("id", "");

  /** The attributes of a graph's edges. */
  public static final Layout EDGES = layout(AttributeSheet.NUMBER, EDGE_ID);

  private LinkColumns() {}

  /** {@link #EDGES}, with what a reading knows of the fibres. */
  public static Layout edges(Reading reading) {
    return Fibres.within(EDGES, reading.fibreNames());
  }

  /** Whether a name is one for an end, which is "source" or "target". */
  public static boolean isEnd(String name, String end) {
    Column column = end.equals(SOURCE.name()) ? SOURCE : TARGET;
    return column.synonyms().contains(Header.key(name))
        || column.wording().matches(Heading.of(name));
  }

  private static Layout layout(Column... first) {
    return new Layout(
        "links",
        Stream.concat(Stream.of(first), FIELDS.stream()).toList(),
        List.of(
            METRIC,
            REVERSE_METRIC,
            LoadHeader.FORWARD,
            LoadHeader.REVERSE,
            LinkLatencies.COLUMN,
            FailureColumns.FAILURES,
            FailureColumns.REPAIR));
  }

  /**
   * Ticks under a header such as "Retired". Words alone do not tell a status: under "Encryption",
   * "disabled" is not said of the link.
   */
  private static boolean ticksStatus(Content content) {
    return LinkStatus.parse(content.heading().text()).isPresent() && content.all(YesNo::isEither);
  }
}
