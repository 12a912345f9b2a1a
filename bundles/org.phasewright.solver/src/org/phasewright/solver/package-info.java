/**
 * What a solver implements and what it is given. Implement {@link org.phasewright.solver.PowerFlowSolver} or
 * {@link org.phasewright.solver.Balancer}. All values are immutable, in volts, amperes, watts and siemens.
 */
package org.phasewright.solver;
