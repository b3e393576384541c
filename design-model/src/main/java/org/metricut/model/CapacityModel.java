package org.metricut.model;

/** What may be bought for a link, on top of what is installed. */
public enum CapacityModel {
  /** Any fraction of any module. */
  LINEAR,
  /** Whole copies of the smallest module. */
  SINGLE,
  /** Whole copies of all modules, freely mixed. */
  MODULAR,
  /** At most one copy of one module. */
  EXPLICIT
}
