package org.phasewright.study.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.model.topology.Conductors;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.SupplyPhases;
import org.phasewright.study.flow.Moment;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.generation.Fleet;

/** The power on each supply phase in every step of the profiles. It takes no power flow, and tells which steps are worth one. */
final class ProfileSurvey {
    private final List<PhaseLoad> loads = new ArrayList<>();

    /** @param schedule of all steps */
    ProfileSurvey(Circuit circuit, Schedule schedule) {
        Function<LoadState, PhaseLoad> byPhase = new SupplyPhases(circuit).ofAllLegs();
        Fleet fleet = new Fleet(circuit, circuit.network());
        for (int index = 0; index < schedule.size(); index++) {
            Moment moment = schedule.moment(index);
            loads.add(byPhase.apply(fleet.offer(moment.loads(), moment.step(), moment.stepHours())));
        }
    }

    /** The positions of the hardest steps, with what makes each so. The peak comes first. */
    Map<Integer, String> hardest() {
        Map<Integer, String> steps = new LinkedHashMap<>();
        steps.put(highest(ProfileSurvey::watts), "peak");
        int lowest = highest(load -> -watts(load));
        steps.putIfAbsent(lowest, watts(loads.get(lowest)) < 0 ? "most export" : "lightest load");
        for (int phase = 0; phase < 3; phase++) {
            int own = phase;
            int step = highest(load -> load.onPhase(own).abs());
            if (!loads.get(step).onPhase(own).isZero()) {
                steps.putIfAbsent(step, "peak of phase " + Conductors.name(phase + 1));
            }
        }
        return steps;
    }

    private static double watts(PhaseLoad load) {
        return load.onPhase(0).re() + load.onPhase(1).re() + load.onPhase(2).re();
    }

    private int highest(ToDoubleFunction<PhaseLoad> figure) {
        double[] figures = loads.stream().mapToDouble(figure).toArray();
        return IntStream.range(0, figures.length)
                .reduce((kept, next) -> figures[next] > figures[kept] ? next : kept)
                .orElseThrow();
    }

    /** About so many steps, with the number of steps that each stands for. They are ranked by the square of their power, and cut into equal shares. */
    SortedMap<Integer, Double> sample(int count) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        double[] squares = loads.stream()
                .mapToDouble(load -> IntStream.range(0, 3)
                        .mapToDouble(phase -> Math.pow(load.onPhase(phase).abs(), 2))
                        .sum())
                .toArray();
        // With the mean added, steps of little net power get their share too. Solar may then be flowing from house to
        // house.
        double mean = Arrays.stream(squares).average().orElseThrow();
        Strata.of(
                Arrays.stream(squares)
                        .map(square -> square + mean + Double.MIN_NORMAL)
                        .toArray(),
                count,
                weights);
        return weights;
    }
}
