package org.metricut.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/**
 * The nodes' free ports and slots, and the line cards on sale. A new module takes one port of its
 * own capacity at each end of its link: a free one, or one on a new card. Retired members free
 * none.
 */
public final class Equipment {
  /** Ports are neither counted nor priced. */
  public static final Equipment NONE = builder().build();

  private final List<LineCard> cards;
  private final Map<String, SortedMap<Double, Integer>> freePorts = new LinkedHashMap<>();
  private final Map<String, Integer> slots;

  private Equipment(Builder builder) {
    cards = List.copyOf(builder.cards);
    Require.index("card", cards, LineCard::name);
    builder.freePorts.forEach(
        (node, free) ->
            freePorts.put(node, Collections.unmodifiableSortedMap(new TreeMap<>(free))));
    slots = Collections.unmodifiableMap(new LinkedHashMap<>(builder.slots));
  }

  /** Starts with no card, port or limit. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.cards.addAll(cards);
    freePorts.forEach((node, free) -> copy.freePorts.put(node, new TreeMap<>(free)));
    copy.slots.putAll(slots);
    return copy;
  }

  /** The cards on sale, in the order given. */
  public List<LineCard> cards() {
    return cards;
  }

  /** By node and speed, the free ports that were listed. */
  public Map<String, SortedMap<Double, Integer>> freePorts() {
    return Collections.unmodifiableMap(freePorts);
  }

  /**
   * The ports of a speed that a node has without a new card. Empty if they are not limited: no card
   * has that speed, and the node is not listed with it.
   */
  public OptionalInt freePorts(String node, double speed) {
    for (Map.Entry<Double, Integer> listed :
        freePorts.getOrDefault(node, Collections.emptySortedMap()).entrySet()) {
      if (Numbers.same(listed.getKey(), speed)) {
        return OptionalInt.of(listed.getValue());
      }
    }
    return cards.stream().anyMatch(card -> Numbers.same(card.speed(), speed))
        ? OptionalInt.of(0)
        : OptionalInt.empty();
  }

  /** By node, the number of cards that may be added. Other nodes take any number. */
  public Map<String, Integer> slots() {
    return slots;
  }

  /** Whether any port is limited or priced. */
  public boolean countsPorts() {
    return !cards.isEmpty() || !freePorts.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equipment equipment
        && cards.equals(equipment.cards)
        && freePorts.equals(equipment.freePorts)
        && slots.equals(equipment.slots);
  }

  @Override
  public int hashCode() {
    return Objects.hash(cards, freePorts, slots);
  }

  @Override
  public String toString() {
    return "Equipment[cards " + cards + ", free ports " + freePorts + ", slots " + slots + "]";
  }

  /** Collects cards, ports and slots. */
  public static final class Builder {
    private final List<LineCard> cards = new ArrayList<>();
    private final Map<String, SortedMap<Double, Integer>> freePorts = new LinkedHashMap<>();
    private final Map<String, Integer> slots = new LinkedHashMap<>();

    private Builder() {}

    /** Puts a card on sale. */
    public Builder card(LineCard card) {
      cards.add(card);
      return this;
    }

    /** Says how many ports of a speed are free at a node. Each pair may be named once. */
    public Builder freePorts(String node, double speed, int count) {
      Require.positive("the speed of the ports at node " + node, speed);
      Require.nonNegative("the number of free ports at node " + node, count);
      SortedMap<Double, Integer> free = freePorts.computeIfAbsent(node, id -> new TreeMap<>());
      if (free.keySet().stream().anyMatch(known -> Numbers.same(known, speed))) {
        throw new InputException(
            "node %s lists its free ports of speed %s twice".formatted(node, Numbers.plain(speed)));
      }
      free.put(speed, count);
      return this;
    }

    /** Limits the number of cards that may be added at a node. */
    public Builder slots(String node, int count) {
      Require.nonNegative("the number of slots at node " + node, count);
      slots.put(node, count);
      return this;
    }

    /** Returns the equipment, or throws {@link InputException}. */
    public Equipment build() {
      return new Equipment(this);
    }
  }
}
