package org.phasewright.study.measuring;

import java.util.Arrays;
import java.util.List;
import org.phasewright.solver.Node;
import org.phasewright.study.circuit.ServiceVoltages;
import org.phasewright.study.results.StateTotals;

/** Takes the service voltages and the voltage unbalance of a state. Arrays hold the ground first and then the nodes. */
public final class VoltageGauge {
    private static final double SINE_60 = Math.sqrt(3) / 2;

    private final int[] from;
    private final int[] to;
    private final double[] perBaseSquared;
    private final int[] threePhase;

    public VoltageGauge(Limits limits) {
        List<ServiceVoltages.Service> services = limits.services().all();
        from = services.stream().mapToInt(service -> 2 * service.from() + 2).toArray();
        to = services.stream().mapToInt(service -> 2 * service.to() + 2).toArray();
        perBaseSquared = services.stream()
                .mapToDouble(service -> 1 / (service.baseVolts() * service.baseVolts()))
                .toArray();
        threePhase =
                Arrays.stream(limits.threePhase()).map(node -> 2 * node + 2).toArray();
    }

    /** Returns the worst unbalance of this state. */
    StateTotals.Unbalance widen(Envelope envelope, double[] volts, int step) {
        for (int i = 0; i < from.length; i++) {
            double re = volts[from[i]] - volts[to[i]];
            double im = volts[from[i] + 1] - volts[to[i] + 1];
            double square = (re * re + im * im) * perBaseSquared[i];
            envelope.lowest.raise(i, -square, step);
            envelope.highest.raise(i, square, step);
        }
        double worst = 0;
        int node = Node.GROUND;
        for (int i = 0; i < threePhase.length; i += 3) {
            double square = unbalanceSquared(volts, threePhase[i], threePhase[i + 1], threePhase[i + 2]);
            envelope.unbalance.raise(i / 3, square, step);
            if (square >= worst) {
                worst = square;
                node = threePhase[i] / 2 - 1;
            }
        }
        return new StateTotals.Unbalance(100 * Math.sqrt(worst), node);
    }

    /** The two sequences are m ± j·d, with m = a − (b + c)/2 and d = sin 60°·(b − c). */
    public static double unbalanceSquared(double[] volts, int a, int b, int c) {
        double meanRe = volts[a] - (volts[b] + volts[c]) / 2;
        double meanIm = volts[a + 1] - (volts[b + 1] + volts[c + 1]) / 2;
        double gapRe = SINE_60 * (volts[b] - volts[c]);
        double gapIm = SINE_60 * (volts[b + 1] - volts[c + 1]);
        double forward = (meanRe - gapIm) * (meanRe - gapIm) + (meanIm + gapRe) * (meanIm + gapRe);
        double backward = (meanRe + gapIm) * (meanRe + gapIm) + (meanIm - gapRe) * (meanIm - gapRe);
        // Where the labels run against the sequence, the two change places.
        return forward > backward ? backward / forward : forward / backward;
    }
}
