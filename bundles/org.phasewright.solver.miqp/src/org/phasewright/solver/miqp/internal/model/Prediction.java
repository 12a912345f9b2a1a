package org.phasewright.solver.miqp.internal.model;

import org.phasewright.solver.Assignment;

/**
 * What a model says of a plan.
 *
 * @param beyond how far it passes the rule on violations, in per unit; infinite if it crosses a tie
 */
public record Prediction(Assignment plan, double value, double beyond, double loss) {}
