package org.phasewright.study.circuit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.phasewright.model.PhasePick;

/** Which of several measured values a control acts on. */
public final class Picks {
    private Picks() {}

    public static double of(PhasePick pick, double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return switch (pick) {
            case LOWEST -> all.getMin();
            case HIGHEST -> all.getMax();
            case AVERAGE -> all.getAverage();
            default -> values[pick.getValue() < values.length ? pick.getValue() : 0];
        };
    }
}
