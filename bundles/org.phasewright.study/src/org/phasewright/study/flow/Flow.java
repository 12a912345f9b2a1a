package org.phasewright.study.flow;

import java.util.List;
import java.util.function.Function;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.PhaseLoad;

/**
 * The result of a power flow. Over all steps, powers are means and voltages extremes.
 *
 * @param readings one for each state of the period
 * @param weight hours per step over a profile, and otherwise 1
 * @param detail of the state with the highest loss
 */
public record Flow(
        String solver,
        Period period,
        int iterations,
        double seconds,
        List<Reading> readings,
        double weight,
        PhaseLoad load,
        Extremes extremes,
        List<Violation> violations,
        List<String> warnings,
        FlowDetail detail) {
    public Complex lossKva() {
        return mean(Reading::lossKva);
    }

    public Complex sourceKva(int phase) {
        return mean(reading -> reading.sourceKva().get(phase));
    }

    /** All that the sources deliver, in {@link #lossUnit()}. */
    public double delivered() {
        return readings.stream()
                        .flatMap(reading -> reading.sourceKva().stream())
                        .mapToDouble(Complex::re)
                        .sum()
                * weight;
    }

    /** The highest on phase 0, 1 or 2. */
    public double headAmps(int phase) {
        return readings.stream()
                .mapToDouble(reading -> reading.headAmps().get(phase).abs())
                .max()
                .orElseThrow();
    }

    /** The highest. */
    public double residualAmps() {
        return readings.stream().mapToDouble(Reading::residualAmps).max().orElseThrow();
    }

    /** In {@link #lossUnit()}. */
    public double loss() {
        return readings.stream().mapToDouble(reading -> reading.lossKva().re()).sum() * weight;
    }

    public String lossUnit() {
        return period.allSteps() ? "kWh" : "kW";
    }

    private Complex mean(Function<Reading, Complex> value) {
        return readings.stream().map(value).reduce(Complex.ZERO, Complex::plus).times(1.0 / readings.size());
    }
}
