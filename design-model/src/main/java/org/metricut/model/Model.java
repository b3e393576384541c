package org.metricut.model;

/**
 * The eight attributes of an SNDlib model, in the order of its problem code. It can describe models
 * that {@link Problem} refuses, so that their files can be read and written.
 *
 * @param directedDemands whether paths must be written from a demand's source to its target
 * @param fixedCharge whether setup costs count
 * @param pathLists whether demands keep to their admissible paths
 * @param hopLimits whether demands keep to their hop limits
 */
public record Model(
    boolean directedDemands,
    LinkModel links,
    CapacityModel capacities,
    boolean fixedCharge,
    RoutingModel routing,
    boolean pathLists,
    boolean hopLimits,
    Survivability survivability) {

  /** Full-duplex links and modular capacities, with every cost and hop limit counting. */
  public static final Model DEFAULT = parse("D-B-M-Y-C-A-Y-N");

  /** How a demand may be divided over paths. */
  public enum RoutingModel {
    CONTINUOUS,
    INTEGER,
    SINGLE_PATH,
    OSPF_SINGLE_PATH,
    OSPF_EQUAL_COST_MULTI_PATH
  }

  /** How traffic survives the failure of any one link. */
  public enum Survivability {
    NO_SURVIVABILITY,
    ONE_PLUS_ONE_PROTECTION,
    SHARED_PATH_PROTECTION,
    UNRESTRICTED_FLOW_RECONFIGURATION
  }

  /** Reads a problem code such as {@code U-U-M-N-C-A-N-N}, in either case. */
  @SuppressWarnings("EnumOrdinal") // ModelCode lists the letters in the order of the constants.
  public static Model parse(String code) {
    int[] choice = ModelCode.parse(code);
    return new Model(
        choice[0] == 1,
        LinkModel.values()[choice[1]],
        CapacityModel.values()[choice[2]],
        choice[3] == 1,
        RoutingModel.values()[choice[4]],
        choice[5] == 1,
        choice[6] == 1,
        Survivability.values()[choice[7]]);
  }

  /** The problem code. */
  @SuppressWarnings("EnumOrdinal") // ModelCode lists the letters in the order of the constants.
  public String code() {
    return ModelCode.format(
        directedDemands ? 1 : 0,
        links.ordinal(),
        capacities.ordinal(),
        fixedCharge ? 1 : 0,
        routing.ordinal(),
        pathLists ? 1 : 0,
        hopLimits ? 1 : 0,
        survivability.ordinal());
  }

  /** This model with other links, and with demands that are undirected just when they are. */
  public Model withLinks(LinkModel model) {
    return new Model(
        model != LinkModel.UNDIRECTED,
        model,
        capacities,
        fixedCharge,
        routing,
        pathLists,
        hopLimits,
        survivability);
  }

  /** This model with other capacities. */
  public Model withCapacities(CapacityModel model) {
    return new Model(
        directedDemands, links, model, fixedCharge, routing, pathLists, hopLimits, survivability);
  }

  @Override
  public String toString() {
    return code();
  }
}
