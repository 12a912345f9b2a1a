package org.phasewright.solver;

/**
 * What the full power flow says of an assignment.
 *
 * @param loss in kW, or in kWh over a profile; infinite if the flow has no solution
 * @param allowed whether it solves, and neither creates nor worsens a voltage or ampacity violation
 */
public record Assessment(double loss, boolean allowed) {}
