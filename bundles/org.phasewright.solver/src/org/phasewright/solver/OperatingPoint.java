package org.phasewright.solver;

/**
 * A solved state, with the controls settled.
 *
 * @param weight its loss in kW, times this, is its part of an {@link Assessment}'s loss
 */
public record OperatingPoint(Network network, LoadState loads, Voltages voltages, double weight) {}
