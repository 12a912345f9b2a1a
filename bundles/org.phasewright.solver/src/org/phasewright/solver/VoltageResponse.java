package org.phasewright.solver;

/** How a leg's power follows the voltage across it, in per unit of its rating. */
public interface VoltageResponse {
    /** The share of rated active power that is drawn. */
    double activeFactor(double pu);

    /** The share of rated reactive power that is drawn. */
    double reactiveFactor(double pu);
}
