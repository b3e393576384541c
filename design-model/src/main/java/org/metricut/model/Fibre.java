package org.metricut.model;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Require;

/**
 * A span of fibre. The links that {@linkplain Link#fibres list it} fail together. Its figures
 * describe it, and change no design. Immutable.
 */
public final class Fibre {
  private final String id;
  private final OptionalDouble lengthKm;
  private final OptionalDouble cutsPer1000Km;
  private final OptionalDouble failuresPerYear;
  private final OptionalDouble repairHours;

  private Fibre(
      String id,
      OptionalDouble lengthKm,
      OptionalDouble cutsPer1000Km,
      OptionalDouble failuresPerYear,
      OptionalDouble repairHours) {
    this.id = id;
    this.lengthKm = lengthKm;
    this.cutsPer1000Km = cutsPer1000Km;
    this.failuresPerYear = failuresPerYear;
    this.repairHours = repairHours;
  }

  /** A fibre of which only the name is known. */
  public static Fibre named(String id) {
    OptionalDouble none = OptionalDouble.empty();
    return new Fibre(Require.id("fibre", id), none, none, none, none);
  }

  /** The same fibre, with a length. */
  public Fibre withLengthKm(double km) {
    return new Fibre(id, figure("length", km), cutsPer1000Km, failuresPerYear, repairHours);
  }

  /** The same fibre, with so many cuts in a year for each 1,000 km. */
  public Fibre withCutsPer1000Km(double cuts) {
    return new Fibre(id, lengthKm, figure("rate of cuts", cuts), failuresPerYear, repairHours);
  }

  /** The same fibre, with so many failures in a year. */
  public Fibre withFailuresPerYear(double count) {
    return new Fibre(id, lengthKm, cutsPer1000Km, figure("rate of failures", count), repairHours);
  }

  /** The same fibre, with the time that a repair takes. */
  public Fibre withRepairHours(double hours) {
    return new Fibre(id, lengthKm, cutsPer1000Km, failuresPerYear, figure("repair time", hours));
  }

  private OptionalDouble figure(String what, double value) {
    return OptionalDouble.of(Require.nonNegative("the " + what + " of fibre " + id, value));
  }

  /** Unique among the network's fibres. It is also the name of its risk group. */
  public String id() {
    return id;
  }

  /** The length, where it is known. */
  public OptionalDouble lengthKm() {
    return lengthKm;
  }

  /** The cuts in a year for each 1,000 km, where they are known. */
  public OptionalDouble cutsPer1000Km() {
    return cutsPer1000Km;
  }

  /** The failures in a year, where they are known. */
  public OptionalDouble failuresPerYear() {
    return failuresPerYear;
  }

  /** The time that a repair takes, where it is known. */
  public OptionalDouble repairHours() {
    return repairHours;
  }

  private List<Object> fields() {
    return List.of(id, lengthKm, cutsPer1000Km, failuresPerYear, repairHours);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fibre fibre && fields().equals(fibre.fields());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "Fibre" + fields();
  }
}
