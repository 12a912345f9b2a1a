package org.phasewright.solver.loads;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewright.numerics.collections.IntList;
import org.phasewright.numerics.sparse.Lanes;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.VoltageResponse;

/** As {@link LegCurrents}, for many load states side by side. For one thread. */
public final class LaneLegCurrents {
    private final LegCurrents legs;
    /** Legs that lie across the same nodes and respond alike are taken as one: for each such group, its legs and their power. */
    private final int[][] groups;

    private final Lanes[] power;
    private final Lanes across;
    private final Lanes responding;
    private final Lanes current;
    private final double[] inverseSquare;

    public LaneLegCurrents(LegCurrents legs, int cases) {
        this.legs = legs;
        Map<List<Object>, IntList> alike = new LinkedHashMap<>();
        IntStream.range(0, legs.from.length)
                .boxed()
                .sorted(Comparator.comparingInt(leg -> legs.from[leg]))
                .forEach(leg -> alike.computeIfAbsent(
                                List.of(legs.from[leg], legs.to[leg], legs.perRated[leg], legs.responses[leg]),
                                key -> new IntList())
                        .add(leg));
        groups = alike.values().stream().map(IntList::toArray).toArray(int[][]::new);
        power = Lanes.rows(groups.length, cases);
        across = new Lanes(cases);
        responding = new Lanes(cases);
        current = new Lanes(cases);
        inverseSquare = new double[cases];
    }

    /** @param states one for each case */
    public void load(LoadState[] states) {
        for (int group = 0; group < groups.length; group++) {
            power[group].fill(0, 0);
            for (int leg : groups[group]) {
                take(states, leg, power[group].re(), power[group].im());
            }
        }
    }

    private static void take(LoadState[] states, int leg, double[] watts, double[] vars) {
        for (int k = 0; k < states.length; k++) {
            watts[k] += states[k].watts(leg);
            vars[k] += states[k].vars(leg);
        }
    }

    /** Adds the current that each leg draws to its nodes' rows. The last row of the voltages is the ground, whose current is not kept. */
    public void add(Lanes[] voltages, Lanes[] currents) {
        for (int group = 0; group < groups.length; group++) {
            int leg = groups[group][0];
            Lanes from = voltages[legs.from[leg] / 2];
            Lanes drawn = currents[legs.drawn[leg] / 2];
            if (legs.to[leg] / 2 == voltages.length - 1) {
                draw(leg, power[group], from, drawn);
            } else {
                across.set(1, 0, from);
                across.add(-1, 0, voltages[legs.to[leg] / 2]);
                current.fill(0, 0);
                draw(leg, power[group], across, current);
                drawn.add(1, 0, current);
                currents[legs.returned[leg] / 2].add(-1, 0, current);
            }
        }
    }

    private void draw(int leg, Lanes rated, Lanes volts, Lanes sum) {
        invertSquare(volts.re(), volts.im(), inverseSquare);
        Lanes va = isPlain(leg) ? rated : respond(leg, rated);
        addReal(va.re(), va.im(), volts.re(), volts.im(), inverseSquare, sum.re());
        addImaginary(va.re(), va.im(), volts.re(), volts.im(), inverseSquare, sum.im());
    }

    /** Whether the leg is constant power in every case. */
    private boolean isPlain(int leg) {
        double least = 1 / legs.plainUpTo[leg];
        double most = 1 / legs.plainAbove[leg];
        if (least == 0 && most == Double.POSITIVE_INFINITY) {
            return true;
        }
        for (double value : inverseSquare) {
            if (!(value >= least && value < most)) {
                return false;
            }
        }
        return true;
    }

    private Lanes respond(int leg, Lanes rated) {
        VoltageResponse response = legs.responses[leg];
        for (int k = 0; k < inverseSquare.length; k++) {
            double pu = legs.perRated[leg] / Math.sqrt(inverseSquare[k]);
            responding.re()[k] = rated.re()[k] * response.activeFactor(pu);
            responding.im()[k] = rated.im()[k] * response.reactiveFactor(pu);
        }
        return responding;
    }

    private static void invertSquare(double[] re, double[] im, double[] inverse) {
        for (int k = 0; k < inverse.length; k++) {
            inverse[k] = 1 / (re[k] * re[k] + im[k] * im[k]);
        }
    }

    /** The two parts of conj(S/V) have a loop each, since one for both is too long to be vectorised. */
    private static void addReal(double[] p, double[] q, double[] re, double[] im, double[] inverse, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += (p[k] * re[k] + q[k] * im[k]) * inverse[k];
        }
    }

    private static void addImaginary(double[] p, double[] q, double[] re, double[] im, double[] inverse, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += (p[k] * im[k] - q[k] * re[k]) * inverse[k];
        }
    }
}
