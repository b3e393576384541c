package org.metricut.io.internal.problem;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.metricut.io.internal.UniqueNames;
import org.metricut.model.Demand;

/** The demands of one matrix, as rows add to them. */
final class DemandSums {
  /**
   * What keeps the rows of one pair apart.
   *
   * @param trafficClass empty for none, and where classes are only labels
   */
  record Rules(
      OptionalInt maxHops,
      PathLimits limits,
      String trafficClass,
      OptionalDouble growth,
      OptionalDouble protectedShare) {
    static final Rules NONE =
        new Rules(
            OptionalInt.empty(),
            PathLimits.NONE,
            "",
            OptionalDouble.empty(),
            OptionalDouble.empty());

    boolean hasOwn() {
      return growth.isPresent() || protectedShare.isPresent() || limits.goBeyondKm();
    }
  }

  /** The demands under the same rules, which they share, by pair. */
  private record Group(Rules rules, Long2IntOpenHashMap positions) {}

  private final Map<Rules, Group> groups = new HashMap<>();

  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final List<Rules> rules = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final DoubleArrayList values = new DoubleArrayList();
  private final List<String> ids = new ArrayList<>();

  private final IntArrayList unreadCells = new IntArrayList();
  private final Repeats repeats;

  DemandSums(Repeats repeats) {
    this.repeats = repeats;
  }

  /**
   * Adds to a pair's demand, and returns the sum so far. The demand keeps the first id that it was
   * given, and the label of its class if all its rows have the same.
   */
  double add(int source, int target, Rules under, double value, String id, String label) {
    long pair = HashCommon.mix(((long) source << 32) | target);
    Group group =
        groups.computeIfAbsent(under, first -> new Group(first, new Long2IntOpenHashMap(2)));
    Long2IntOpenHashMap known = group.positions();
    int at = known.getOrDefault(pair, -1);
    if (at >= 0) {
      repeats.again(unreadCells, at);
      if (!labels.get(at).equals(label)) {
        labels.set(at, "");
      }
      // In decimal, so that 0.1 and 0.2 give the 0.3 that a clean file would state.
      BigDecimal sum = BigDecimal.valueOf(values.getDouble(at)).add(BigDecimal.valueOf(value));
      values.set(at, sum.doubleValue());
      return values.getDouble(at);
    }
    known.put(pair, values.size());
    repeats.first(unreadCells);
    sources.add(source);
    targets.add(target);
    rules.add(group.rules());
    labels.add(label);
    values.add(value);
    ids.add(id);
    return value;
  }

  int size() {
    return values.size();
  }

  /** The demands in order of first mention. Tells of each id that had to be changed. */
  List<Demand> finish(KnownNames nodes, Consumer<String> repeatedId) {
    groups.clear();
    UniqueNames unique = new UniqueNames();
    BitSet keepsId = new BitSet();
    for (int i = 0; i < size(); i++) {
      keepsId.set(i, !ids.get(i).isEmpty() && unique.reserve(ids.get(i)));
    }
    Demand[] demands = new Demand[size()];
    for (int i : namingOrder()) {
      String source = nodes.get(sources.getInt(i));
      String target = nodes.get(targets.getInt(i));
      String id = ids.get(i);
      Rules own = rules.get(i);
      if (id.isEmpty()) {
        id =
            unique.claim(
                source
                    + "_"
                    + target
                    + (own.trafficClass().isEmpty() ? "" : "_" + own.trafficClass()));
      } else if (!keepsId.get(i)) {
        repeatedId.accept(id);
        id = unique.claim(id);
      }
      Demand.Builder demand = Demand.builder(id, source, target, values.getDouble(i));
      own.maxHops().ifPresent(demand::maxHops);
      own.limits().applyTo(demand);
      if (!labels.get(i).isEmpty()) {
        demand.trafficClass(labels.get(i));
      }
      own.growth().ifPresent(demand::growth);
      own.protectedShare().ifPresent(demand::protectedShare);
      demands[i] = demand.build();
    }
    return List.of(demands);
  }

  /**
   * Earlier releases added up the rows that differ only in growth, protected share or limits beyond
   * max_km. The further ones are named last, so that all others keep the names that stored
   * solutions know.
   */
  private int[] namingOrder() {
    if (rules.stream().noneMatch(Rules::hasOwn)) {
      return IntStream.range(0, size()).toArray();
    }
    Set<List<Object>> seen = new HashSet<>();
    IntArrayList first = new IntArrayList();
    IntArrayList further = new IntArrayList();
    for (int i = 0; i < size(); i++) {
      Rules own = rules.get(i);
      List<Object> key =
          List.of(
              sources.getInt(i),
              targets.getInt(i),
              own.maxHops(),
              own.limits().km(),
              own.trafficClass());
      (seen.add(key) ? first : further).add(i);
    }
    first.addAll(further);
    return first.toIntArray();
  }
}
