package org.metricut.io.internal.problem;

import java.util.OptionalDouble;
import org.metricut.model.Demand;
import org.metricut.model.TrafficClass;

/** The longest paths of a demand or a class, in km and ms, and those for failures. */
record PathLimits(
    OptionalDouble km, OptionalDouble ms, OptionalDouble failureKm, OptionalDouble failureMs) {
  static final PathLimits NONE =
      new PathLimits(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  static PathLimits of(Demand demand) {
    return new PathLimits(
        demand.maxKm(), demand.maxMs(), demand.failureMaxKm(), demand.failureMaxMs());
  }

  static PathLimits of(TrafficClass kind) {
    return new PathLimits(kind.maxKm(), kind.maxMs(), kind.failureMaxKm(), kind.failureMaxMs());
  }

  /** Whether there is a limit that release 0.2 would pass over. */
  boolean goBeyondKm() {
    return ms.isPresent() || failureKm.isPresent() || failureMs.isPresent();
  }

  void applyTo(Demand.Builder demand) {
    km.ifPresent(demand::maxKm);
    ms.ifPresent(demand::maxMs);
    failureKm.ifPresent(demand::failureMaxKm);
    failureMs.ifPresent(demand::failureMaxMs);
  }

  TrafficClass applyTo(TrafficClass plain) {
    TrafficClass kind = km.isPresent() ? plain.withMaxKm(km.getAsDouble()) : plain;
    kind = ms.isPresent() ? kind.withMaxMs(ms.getAsDouble()) : kind;
    kind = failureKm.isPresent() ? kind.withFailureMaxKm(failureKm.getAsDouble()) : kind;
    return failureMs.isPresent() ? kind.withFailureMaxMs(failureMs.getAsDouble()) : kind;
  }
}
