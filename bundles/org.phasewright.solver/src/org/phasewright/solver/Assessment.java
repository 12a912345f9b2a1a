package org.phasewright.solver;

/**
 * What the full power flow says of an assignment.
 *
 * @param loss in kW, or in kWh over a profile; infinite if the flow has no solution
 * @param allowed whether it solves, leaves like phases across every tie, and keeps to the user's rule on violations
 */
public record Assessment(double loss, boolean allowed) {}
