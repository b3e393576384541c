package org.metricut.solver.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Outages;
import org.metricut.solver.internal.routing.Checked;
import org.metricut.solver.internal.routing.Verdict;

/**
 * Decides the states of one period, with as few checks as it can.
 *
 * <p>In order of probability a state comes after those that it contains, so one that fits would
 * vouch for none that is still open. Where {@link Containment} holds, a state is therefore first
 * tried with further elements down. If that fits, it settles the state and many that are to come.
 */
final class StateJudge {
  /** The padding grows while more than this share fit. One that does not is a check wasted. */
  private static final double FITTING_SHARE = 0.75;

  /** Padding draws so many elements for each that it needs, since some make a bad state. */
  private static final int DRAWS = 3;

  private final int period;
  private final List<Hazard> hazards;
  private final Outages outages;
  private final Checks checks;
  private final Containment known;

  /** The fibres and links that fail at all. A node would change the traffic. */
  private final int[] spare;

  private final SplittableRandom random = new SplittableRandom(0);
  private int padding;
  private double openShare = 1;

  StateJudge(int period, List<Hazard> hazards, Outages outages, Checks checks) {
    this.period = period;
    this.hazards = hazards;
    this.outages = outages;
    this.checks = checks;
    known = new Containment(hazards.size());
    spare =
        IntStream.range(0, hazards.size())
            .filter(e -> hazards.get(e).nodes().isEmpty() && hazards.get(e).odds() > 0)
            .toArray();
  }

  /** The state with these elements down, given in ascending order. */
  Outage posed(int[] down) {
    List<String> names = new ArrayList<>();
    List<String> links = new ArrayList<>();
    List<String> nodes = new ArrayList<>();
    for (int element : down) {
      names.add(hazards.get(element).name());
      links.addAll(hazards.get(element).links());
      nodes.addAll(hazards.get(element).nodes());
    }
    List<Scenario> scenarios = outages.scenarios(period, links, nodes);
    boolean comparable = checks.method().gainsFromLinks() && outages.haveUsualTraffic(scenarios);
    return new Outage(down, names, scenarios, comparable);
  }

  /** A quick verdict on each state. */
  List<Verdict> verdicts(List<Outage> states) {
    Verdict[] verdicts = states.stream().map(this::implied).toArray(Verdict[]::new);
    int[] open = undecided(verdicts);
    openShare = (open.length + 1.0) / (verdicts.length + 1);
    tryPadded(Arrays.stream(open).mapToObj(states::get).filter(Outage::comparable).toList());
    for (int s : open) {
      verdicts[s] = implied(states.get(s));
    }
    open = undecided(verdicts);
    Iterator<Verdict> checked =
        checks.verdicts(Arrays.stream(open).mapToObj(states::get).toList()).iterator();
    for (int s : open) {
      verdicts[s] = checked.next();
      learn(states.get(s), verdicts[s]);
    }
    return List.of(verdicts);
  }

  /** The verdicts of whole checks, on states that were left undecided. */
  List<Verdict> settle(List<Outage> states) {
    Verdict[] verdicts = states.stream().map(this::implied).toArray(Verdict[]::new);
    int[] open = undecided(verdicts);
    Iterator<Optional<Checked>> checked =
        checks.whole(Arrays.stream(open).mapToObj(states::get).toList()).iterator();
    for (int s : open) {
      verdicts[s] = checked.next().map(Verdict::of).orElse(Verdict.UNDECIDED);
      learn(states.get(s), verdicts[s]);
    }
    return List.of(verdicts);
  }

  /** About the share of the last states that needed a check. It is never 0. */
  double openShare() {
    return openShare;
  }

  private Verdict implied(Outage state) {
    return state.comparable() ? known.of(state.down()) : Verdict.UNDECIDED;
  }

  private void learn(Outage state, Verdict verdict) {
    if (state.comparable() && verdict == Verdict.FAILS) {
      known.addBad(state.down());
    }
  }

  private static int[] undecided(Verdict[] verdicts) {
    return IntStream.range(0, verdicts.length)
        .filter(s -> verdicts[s] == Verdict.UNDECIDED)
        .toArray();
  }

  private void tryPadded(List<Outage> open) {
    if (open.isEmpty()) {
      return;
    }
    List<Outage> padded =
        open.stream().map(state -> posed(padded(state.down()))).filter(Outage::comparable).toList();
    List<Verdict> verdicts = checks.verdicts(padded);
    int fitting = 0;
    for (int s = 0; s < padded.size(); s++) {
      if (verdicts.get(s) == Verdict.FITS) {
        known.addFitting(padded.get(s).down());
        fitting++;
      } else if (padding == 0) {
        learn(padded.get(s), verdicts.get(s));
      }
    }
    padding = fitting > FITTING_SHARE * open.size() ? padding + 1 : Math.max(0, padding - 1);
  }

  /** The state with further elements down, chosen at random, but with no bad state within it. */
  private int[] padded(int[] down) {
    int[] more = down;
    int wanted = Math.min(spare.length, down.length + padding);
    for (int draw = 0; draw < DRAWS * padding && more.length < wanted; draw++) {
      int element = spare[random.nextInt(spare.length)];
      int[] wider =
          IntStream.concat(Arrays.stream(more), IntStream.of(element))
              .sorted()
              .distinct()
              .toArray();
      more = known.containsBad(wider) ? more : wider;
    }
    return more;
  }
}
