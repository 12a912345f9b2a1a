package org.phasewright.study.flow;

import java.util.List;
import org.phasewright.numerics.Complex;

/**
 * The totals of one solved state.
 *
 * @param sourceKva delivered on phases a, b and c
 */
public record Reading(Complex lossKva, List<Complex> sourceKva) {}
