package org.metricut.solver;

import org.metricut.model.LinkMetric;

/** A link whose IGP metric is to be changed. */
public record MetricChange(String link, LinkMetric before, LinkMetric after) {}
