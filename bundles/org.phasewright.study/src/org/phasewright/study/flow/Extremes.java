package org.phasewright.study.flow;

import java.util.OptionalDouble;

/**
 * The worst figures of a period. Voltages are as customers meet them.
 *
 * @param unbalancePercent empty without a three-phase bus
 * @param neutralVolts to ground; like the current, empty without a neutral
 */
public record Extremes(
        double minPu,
        double maxPu,
        OptionalDouble unbalancePercent,
        OptionalDouble neutralVolts,
        OptionalDouble neutralAmps) {}
