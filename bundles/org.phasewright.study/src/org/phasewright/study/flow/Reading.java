package org.phasewright.study.flow;

import org.phasewright.numerics.Complex;
import java.util.List;

/**
 * The totals of one solved state.
 *
 * @param sourceKva delivered on phases a, b and c
 */
public record Reading(Complex lossKva, List<Complex> sourceKva, double minPu, double maxPu) {}
