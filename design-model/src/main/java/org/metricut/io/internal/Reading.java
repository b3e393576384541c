package org.metricut.io.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Provenance.TrafficFaults;
import org.metricut.model.internal.Setting;

/** What the files of one problem share while they are read: options, units, notes and warnings. */
public final class Reading {
  private static final int MOST_LISTED = 8;

  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Units units;
  private final Encodings encodings;
  private final Assignments columns;
  private final Assignments sheets;
  private final UnreadParts unread;
  private final List<Message> lengthDoubts = new ArrayList<>();
  private final List<RiskGroup> listedGroups = new ArrayList<>();
  private final List<BundleRows> bundles = new ArrayList<>();
  private Optional<Message> directionDoubt = Optional.empty();
  private TrafficFaults trafficFaults = TrafficFaults.NONE;
  private final Map<String, String> statedIds = new HashMap<>();
  private boolean lengthsMatter;
  private final List<Message> latencyDoubts = new ArrayList<>();
  private FibreNames fibreNames = FibreNames.NONE;
  private @Nullable MeasuredTraffic measured;

  /** Reads without options, and sends each note to a listener. */
  public Reading(Consumer<String> notes) {
    this(ReadOptions.NONE, notes);
  }

  /** Sends each note to a listener. */
  public Reading(ReadOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
    units = new Units(options.unit(), notes);
    encodings = new Encodings(options.encoding(), note -> note.tell(notes), warnings::add);
    columns = new Assignments(Setting.COLUMN, options.columns());
    sheets = new Assignments(Setting.SHEET, options.sheets());
    unread = new UnreadParts(columns, sheets);
  }

  /** A reading that leaves no trace in this one, for a look at a file that may not be wanted. */
  public Reading aside() {
    Optional<Charset> encoding = options.encoding().or(this::legacyEncoding);
    return new Reading(
        new ReadOptions(
            options.columns(), options.sheets(), options.unit(), encoding, options.pairLinks()),
        note -> {});
  }

  /** What the user says about the files. */
  public ReadOptions options() {
    return options;
  }

  /** The units that all values are brought to. */
  public Units units() {
    return units;
  }

  Encodings encodings() {
    return encodings;
  }

  /**
   * The encoding of the files so far that neither are Unicode nor declare one, if there are any.
   */
  public Optional<Charset> legacyEncoding() {
    return encodings.legacy();
  }

  /** Records a doubt that could change the answer. It names its file, and how to settle it. */
  public void warn(Message warning) {
    warnings.add(warning);
  }

  /** The same for a doubt that names no setting. */
  public void warn(String warning) {
    warn(Message.concat(warning));
  }

  /**
   * Records a doubt about the links' lengths, which counts only once they decide a price or a path.
   */
  public void doubtLengths(Message warning) {
    (lengthsMatter ? warnings : lengthDoubts).add(warning);
  }

  /** Turns the doubts about lengths into warnings. */
  public void lengthsMatter() {
    lengthsMatter = true;
    warnings.addAll(lengthDoubts);
  }

  /** Records a doubt about the links' latencies, which counts only once they are limited. */
  public void doubtLatencies(Message warning) {
    latencyDoubts.add(warning);
  }

  /** Turns the doubts about latencies so far into warnings. */
  public void latenciesMatter() {
    warnings.addAll(latencyDoubts);
  }

  /** The measured loads and totals. */
  public MeasuredTraffic measured() {
    if (measured == null) {
      measured = new MeasuredTraffic(this);
    }
    return measured;
  }

  /** What is known of the fibres. */
  public FibreNames fibreNames() {
    return fibreNames;
  }

  /** Sets {@link #fibreNames}, before the links are read. */
  public void knowFibres(FibreNames names) {
    fibreNames = names;
  }

  /** What the user says that headers are. */
  public Assignments columns() {
    return columns;
  }

  /** What the user says that sheets are. */
  public Assignments sheets() {
    return sheets;
  }

  /** What has been passed over. */
  public UnreadParts unread() {
    return unread;
  }

  /** Records the risk groups that the links themselves list. */
  public void addListedGroups(List<RiskGroup> groups) {
    listedGroups.addAll(groups);
  }

  /** The risk groups that the links themselves list. */
  public List<RiskGroup> listedGroups() {
    return List.copyOf(listedGroups);
  }

  /** Records rows that were made one link. */
  public void addBundle(BundleRows rows) {
    bundles.add(rows);
  }

  List<BundleRows> bundles() {
    return List.copyOf(bundles);
  }

  /** Records a doubt about which end of the links is the source, for where direction counts. */
  public void doubtDirection(Message warning) {
    directionDoubt = Optional.of(warning);
  }

  /** That doubt, if there is one. */
  public Optional<Message> directionDoubt() {
    return directionDoubt;
  }

  /** Records the cells of a traffic table that are errors only where they are needed. */
  public void addTrafficFaults(TrafficFaults faults) {
    trafficFaults = trafficFaults.or(faults);
  }

  /** The first such cells of all tables. */
  public TrafficFaults trafficFaults() {
    return trafficFaults;
  }

  /** Records the id in a link's row, which its twin may have too. It may be empty. */
  public void addStatedId(String link, String id) {
    if (options.pairLinks() && !id.isEmpty()) {
      statedIds.put(link, id);
    }
  }

  Map<String, String> statedIds() {
    return statedIds;
  }

  /** The doubts so far. */
  public List<Message> warnings() {
    return List.copyOf(warnings);
  }

  /** Tells the user of something harmless that was left out or assumed. */
  public void note(String note) {
    notes.accept(note);
  }

  /** The same for a note that names a setting. */
  public void note(Message note) {
    note.tell(notes);
  }

  /** As {@link #note}, unless the same has been said. */
  public void noteOnce(String note) {
    if (noted.add(note)) {
      note(note);
    }
  }

  /** Records that a file is an input. */
  public void opened(Path file) {
    files.add(file);
  }

  /** The inputs so far. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items) {
    return Names.some(items, MOST_LISTED);
  }

  /** Says "1 link" or "2 links". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
