package org.phasewright.solver;

import org.phasewright.numerics.Complex;

/** A node held at a fixed voltage. A source with an impedance holds the nodes of a bus of its own, behind it. */
public record Supply(int node, Complex volts) {}
