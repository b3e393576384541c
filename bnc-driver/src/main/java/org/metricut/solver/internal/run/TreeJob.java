package org.metricut.solver.internal.run;

import org.metricut.solver.internal.strategy.Strategy;

/** A job beside the tree. Its name and its share follow from its task in the strategy. */
public abstract class TreeJob implements Job {
  protected final TreeContext context;
  private final Strategy.Task task;

  protected TreeJob(TreeContext context, Strategy.Task task) {
    this.context = context;
    this.task = task;
  }

  @Override
  public final String name() {
    return task.component.label();
  }

  @Override
  public double share() {
    return context.strategy.share(task);
  }
}
