package org.metricut.solver.internal.routing.tunnels;

/** A tunnel that connection k uses in a state. */
public record Part(State state, int k, Tunnel tunnel) {}
