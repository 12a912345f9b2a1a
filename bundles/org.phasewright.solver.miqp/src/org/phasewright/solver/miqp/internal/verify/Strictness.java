package org.phasewright.solver.miqp.internal.verify;

/** How much a predicted violation counts against a plan. The rows are inexact, so searches keep plans under each of these. */
public enum Strictness {
    /** Any plan within the limits comes before any that is not. */
    STRICT(1e4),
    /** A thousandth of a per unit weighs as much as half a per cent of the objective. Such plans may pass after all, or with a further move. */
    MILD(5),
    /** What the limits cost, and so the alternatives. */
    NONE(0);

    private final double perUnit;

    Strictness(double perUnit) {
        this.perUnit = perUnit;
    }

    /** To be added to a model's score. */
    public double penalty(double beyond) {
        return Double.isInfinite(beyond) ? beyond : perUnit * beyond;
    }
}
