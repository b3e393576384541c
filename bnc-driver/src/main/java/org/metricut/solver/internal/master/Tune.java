package org.metricut.solver.internal.master;

import java.util.Map;

public final class Tune {
  private Tune() {}

  private static final Map<String, Double> CACHE = new java.util.concurrent.ConcurrentHashMap<>();

  public static double d(String key, double value) {
    Double v = CACHE.get(key);
    if (v == null) {
      v = Double.parseDouble(System.getProperty(key, "NaN"));
      CACHE.put(key, v);
    }
    return v.isNaN() ? value : v;
  }

  public static int i(String key, int value) {
    return (int) d(key, value);
  }

  public static boolean on(String key, boolean value) {
    return d(key, value ? 1 : 0) != 0;
  }
}
