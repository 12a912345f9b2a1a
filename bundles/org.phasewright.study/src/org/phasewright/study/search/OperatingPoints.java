package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Network;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;
import org.phasewright.study.limits.Baseline;
import org.phasewright.study.limits.Run;

/** The solved states on which a balancer builds its model. */
public final class OperatingPoints {
    /** They are thinned so that, counted by unit, they hold at most this many values. */
    private static final int MOST_VOLTAGES = 400_000;

    private final Assessor assessor;
    private final Baseline valued;
    private final int[] counted;
    private final int count;

    public OperatingPoints(Assessor assessor, int units) {
        this.assessor = assessor;
        valued = assessor.baselines().valued();
        counted = IntStream.range(0, valued.states().size())
                .filter(i -> valued.states().weights()[i] > 0)
                .toArray();
        // Where it matters which customer peaks when, few are moved and the network is small: then every step is kept.
        int affordable = Math.min(
                MOST_VOLTAGES / Math.max(1, units) / 4,
                12 * MOST_VOLTAGES / assessor.network().nodes().size());
        count = assessor.isWhole() ? Math.min(counted.length, Math.max(24, affordable)) : counted.length;
    }

    /** Empty if there is no solution. */
    List<OperatingPoint> of(Assignment assignment) {
        return first(count, assignment);
    }

    /** That of the first, on which a model works out how voltages change. */
    Optional<Network> network(Assignment assignment) {
        return first(1, assignment).stream().map(OperatingPoint::network).findFirst();
    }

    private List<OperatingPoint> first(int wanted, Assignment assignment) {
        double[] weights = valued.states().weights();
        if (weights.length == 1) {
            return assessor.run(assignment, valued).flatMap(Run::only).map(state -> point(state, weights[0])).stream()
                    .toList();
        }
        // One random step from each stretch, since a fixed stride could meet the same hour of each day.
        Random random = new Random(1);
        int[] chosen = IntStream.range(0, wanted)
                .map(i -> counted[start(i) + random.nextInt(start(i + 1) - start(i))])
                .toArray();
        // Controls go on from the step before. Without them each core can take half.
        int parts = wanted > 1
                        && assessor.engine().controls().isEmpty()
                        && assessor.engine().circuit().feeder().getBatteries().isEmpty()
                ? 2
                : 1;
        List<OperatingPoint> points = IntStream.range(0, parts)
                .parallel()
                .mapToObj(part -> solve(assignment, chosen, part * wanted / parts, (part + 1) * wanted / parts))
                .flatMap(List::stream)
                .toList();
        return points.size() == wanted ? points : List.of();
    }

    /** Of a stretch, among the steps that count. */
    private int start(int stretch) {
        return (int) ((long) stretch * counted.length / count);
    }

    private List<OperatingPoint> solve(Assignment assignment, int[] chosen, int from, int to) {
        Simulation simulation = assessor.simulate(assignment);
        List<OperatingPoint> points = new ArrayList<>();
        try {
            for (int i = from; i < to; i++) {
                points.add(point(
                        valued.solve(simulation, chosen[i]),
                        valued.states().weights()[chosen[i]] * (start(i + 1) - start(i))));
            }
        } catch (NoSolutionException e) {
            return List.of();
        }
        return points;
    }

    private static OperatingPoint point(State state, double weight) {
        return new OperatingPoint(state.network(), state.loads(), state.voltages(), weight);
    }
}
