package org.metricut.model;

/** Where a node is drawn: longitude and latitude, or pixels. */
public record Coordinates(double x, double y) {
  /** Refuses values that are not finite. */
  public Coordinates {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InputException("coordinates must be finite, but are " + x + " and " + y);
    }
  }
}
