package org.phasewright.study.results;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The worst figures of a period. Voltages are as customers meet them.
 *
 * @param unbalancePercent empty without a three-phase bus
 * @param neutralVolts to ground; like the current, empty without a neutral
 * @param worst where each kind of figure is at its worst, past its limit or not. The limit is NaN where there is none
 */
public record Extremes(
        double minPu,
        double maxPu,
        OptionalDouble unbalancePercent,
        OptionalDouble neutralVolts,
        OptionalDouble neutralAmps,
        List<Violation> worst) {}
