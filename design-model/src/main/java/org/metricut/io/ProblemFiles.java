package org.metricut.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Assignments.Assignment;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.problem.TablesReader;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Reads a network together with the files that add to it. Immutable: each option gives a copy.
 *
 * <pre>{@code
 * Problem problem =
 *     ProblemFiles.of(links).modules(modules).traffic(List.of(traffic)).read().toProblem().build();
 * problem.warnings().forEach(System.err::println);
 * }</pre>
 *
 * <p>A folder or workbook may hold the whole problem. A table named here takes the place of its
 * own, but modules replace its own only on the links they cover.
 */
public final class ProblemFiles {
  private final Choices choices;

  /** Never changed once a {@link ProblemFiles} holds it. */
  private static final class Choices {
    private final Path network;
    private @Nullable Path nodes;
    private @Nullable Path modules;
    private @Nullable Path classes;
    private @Nullable Path cards;
    private @Nullable Path ports;
    private @Nullable Path exits;
    private @Nullable Path fibres;
    private List<Path> traffic = List.of();
    private @Nullable Path riskGroups;
    private @Nullable Path budgets;
    private @Nullable Path orders;
    private Consumer<String> notes = note -> {};
    private @Nullable Consumer<String> warnings;
    private final List<Assignment> columns = new ArrayList<>();
    private final List<Assignment> sheets = new ArrayList<>();
    private Optional<RateUnit> unit = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private boolean pairLinks;
    private boolean readAll;
    private List<Path> alongside = List.of();

    Choices(Path network) {
      this.network = network;
    }
  }

  private ProblemFiles(Choices choices) {
    this.choices = choices;
  }

  private ProblemFiles with(Consumer<Choices> change) {
    Choices copy = new Choices(choices.network);
    copy.nodes = choices.nodes;
    copy.modules = choices.modules;
    copy.classes = choices.classes;
    copy.cards = choices.cards;
    copy.ports = choices.ports;
    copy.exits = choices.exits;
    copy.fibres = choices.fibres;
    copy.traffic = choices.traffic;
    copy.riskGroups = choices.riskGroups;
    copy.budgets = choices.budgets;
    copy.orders = choices.orders;
    copy.notes = choices.notes;
    copy.warnings = choices.warnings;
    copy.columns.addAll(choices.columns);
    copy.sheets.addAll(choices.sheets);
    copy.unit = choices.unit;
    copy.encoding = choices.encoding;
    copy.pairLinks = choices.pairLinks;
    copy.readAll = choices.readAll;
    copy.alongside = choices.alongside;
    change.accept(copy);
    return new ProblemFiles(copy);
  }

  /** Starts with anything that {@link NetworkFiles#read} takes. */
  public static ProblemFiles of(Path network) {
    return new ProblemFiles(new Choices(network));
  }

  /** Names a table of nodes, with their coordinates, transit, slots and totals; null for none. */
  public ProblemFiles nodes(@Nullable Path table) {
    return with(copy -> copy.nodes = table);
  }

  /** Names a catalogue of modules; null for none. */
  public ProblemFiles modules(@Nullable Path table) {
    return with(copy -> copy.modules = table);
  }

  /**
   * Names the files of traffic; none keeps the network's own. Each matrix gets a name of its own,
   * from its table's {@code matrix} column or else from its file.
   */
  public ProblemFiles traffic(List<Path> files) {
    return with(copy -> copy.traffic = List.copyOf(files));
  }

  /** Names a table of traffic classes; null for none. */
  public ProblemFiles classes(@Nullable Path table) {
    return with(copy -> copy.classes = table);
  }

  /** Names a table of the line cards on sale; null for none. */
  public ProblemFiles cards(@Nullable Path table) {
    return with(copy -> copy.cards = table);
  }

  /** Names a table of the nodes' free ports; null for none. */
  public ProblemFiles ports(@Nullable Path table) {
    return with(copy -> copy.ports = table);
  }

  /** Names a table of exits, whose groups the traffic may name; null for none. */
  public ProblemFiles exits(@Nullable Path table) {
    return with(copy -> copy.exits = table);
  }

  /** Names a table of the fibres that links list; null for none. */
  public ProblemFiles fibres(@Nullable Path table) {
    return with(copy -> copy.fibres = table);
  }

  /** Names a table of risk groups; null for none. */
  public ProblemFiles riskGroups(@Nullable Path table) {
    return with(copy -> copy.riskGroups = table);
  }

  /**
   * Names a table of budgets, or the workbook or folder that has one; null for none. The network's
   * own applies only if it is named here.
   */
  public ProblemFiles budgets(@Nullable Path table) {
    return with(copy -> copy.budgets = table);
  }

  /** As {@link #budgets}, for the orders that are placed or forbidden. */
  public ProblemFiles orders(@Nullable Path table) {
    return with(copy -> copy.orders = table);
  }

  /**
   * Says which column a header or a graph's attribute is, such as {@code capacity} or, with its
   * unit, {@code capacity (Mbps)}. With {@code ignore} it is left unread, without a warning. As in
   * {@code links.ignore}, a header may have a meaning for each table.
   */
  public ProblemFiles column(String header, String column) {
    return with(copy -> assign(copy.columns, Setting.COLUMN, header, column));
  }

  /**
   * Says which table a sheet or a folder's file is: {@code links}, {@code nodes}, {@code modules},
   * {@code traffic}, {@code risk_groups}, {@code classes}, {@code cards}, {@code ports}, {@code
   * exits}, {@code fibres}, {@code budgets} or {@code orders}. With {@code ignore} it is left
   * unread, without a warning.
   */
  public ProblemFiles sheet(String name, String table) {
    return with(copy -> assign(copy.sheets, Setting.SHEET, name, table));
  }

  private static void assign(
      List<Assignment> meanings, Setting setting, String name, String meaning) {
    if (name.isBlank() || meaning.isBlank()) {
      throw Message.format("%s needs a name on both sides", setting.saying(name, meaning))
          .refusal();
    }
    Assignment said = new Assignment(name.strip(), meaning.strip());
    for (Assignment earlier : meanings) {
      if (earlier.equals(said)) {
        return;
      } else if (earlier.name().equals(said.name()) && earlier.table().equals(said.table())) {
        throw Message.format(
                "%s says that '%s' is both %s and %s; keep one",
                setting, name, earlier.meaning(), meaning)
            .refusal();
      }
    }
    meanings.add(said);
  }

  /**
   * Sets the unit of capacities and traffic that state none, such as {@code Gbps} or {@code MB/s}.
   */
  public ProblemFiles unit(String rate) {
    Optional<RateUnit> unit = RateUnit.parseShort(rate);
    if (unit.isEmpty()) {
      throw Message.format(
              "%s is no unit of rate; use one such as Gbps, Mbit/s or MB/s",
              Setting.UNIT.with(rate))
          .refusal();
    }
    return with(copy -> copy.unit = unit);
  }

  /** Sets the encoding of text files that have no byte-order mark. By default it is detected. */
  public ProblemFiles encoding(Charset charset) {
    return with(copy -> copy.encoding = Optional.of(charset));
  }

  /** Reads links from A to B and from B to A as one duplex link, bought and failing as one. */
  public ProblemFiles pairLinks() {
    return with(copy -> copy.pairLinks = true);
  }

  /** Refuses files of which anything would be {@linkplain ProblemData#unread unread}. */
  public ProblemFiles readAll() {
    return with(copy -> copy.readAll = true);
  }

  /**
   * Names the further inputs that the caller reads, such as weights. They are among {@link
   * ProblemData#files}, and a folder that holds them does not count them as unread.
   */
  public ProblemFiles alongside(List<Path> files) {
    return with(copy -> copy.alongside = List.copyOf(files));
  }

  /** Sets who is told of each thing that was left out or assumed. By default nobody is. */
  public ProblemFiles notes(Consumer<String> listener) {
    return with(copy -> copy.notes = listener);
  }

  /**
   * Sets who is told of each doubt that could change the answer. By default that is whoever gets
   * the notes. Either way {@link ProblemData#warnings} lists them.
   */
  public ProblemFiles warnings(Consumer<String> listener) {
    return with(copy -> copy.warnings = listener);
  }

  /** Reads all the files, or throws {@link InputException}. */
  public ProblemData read() {
    Reading reading = reading();
    ProblemData data =
        new ProblemReader(choices.network, reading)
            .read(
                new ProblemReader.Named(
                    choices.nodes,
                    choices.modules,
                    choices.cards,
                    choices.ports,
                    choices.classes,
                    choices.exits,
                    choices.fibres,
                    choices.traffic,
                    choices.riskGroups,
                    choices.budgets,
                    choices.orders,
                    choices.alongside));
    finish(Message.behind(data.warnings()), reading);
    return data;
  }

  private void finish(List<Message> warnings, Reading reading) {
    Consumer<String> listener = Objects.requireNonNullElse(choices.warnings, choices.notes);
    warnings.forEach(warning -> warning.tell(listener));
    if (choices.readAll) {
      reading.unread().requireNone();
    }
  }

  private Reading reading() {
    return new Reading(
        new ReadOptions(
            choices.columns, choices.sheets, choices.unit, choices.encoding, choices.pairLinks),
        choices.notes);
  }

  /** Reads a table of weights for some of the demands, and returns them by demand id. */
  public static Map<String, Double> readWeights(
      Path table, List<Demand> demands, Consumer<String> notes) {
    return of(table).notes(notes).readWeights(table, demands);
  }

  /** As {@link #readWeights(Path, List, Consumer)}, with this encoding and these listeners. */
  public Map<String, Double> readWeights(Path table, List<Demand> demands) {
    Reading reading = reading();
    Map<String, Double> weights = TablesReader.weights(table, demands, reading);
    finish(reading.warnings(), reading);
    return weights;
  }
}
