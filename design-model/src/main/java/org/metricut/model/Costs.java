package org.metricut.model;

/**
 * A solution's cost by kind. With periods, each is discounted.
 *
 * @param modules the modules and line cards bought; {@link org.metricut.verify.Bill} tells them
 *     apart
 * @param setup the setup cost of links with capacity, in models with a fixed charge
 * @param installed the installed cost of links with capacity
 * @param routing each link's routing cost times its peak load
 */
public record Costs(double modules, double setup, double installed, double routing) {
  /** The sum of all kinds. */
  public double total() {
    return modules + setup + installed + routing;
  }
}
