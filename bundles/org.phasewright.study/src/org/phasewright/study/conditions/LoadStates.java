package org.phasewright.study.conditions;

import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.phasewright.study.flow.Moment;
import org.phasewright.study.flow.Schedule;

/**
 * Load states that are solved one after another and judged together.
 *
 * @param moments made when they are asked for, since a year of them would fill the memory
 * @param weights what each one's loss in kW is multiplied by
 */
public record LoadStates(String name, IntFunction<Moment> moments, double[] weights) {
    public static LoadStates of(String name, Moment moment) {
        return new LoadStates(name, index -> moment, new double[] {1});
    }

    /** @param weights by the position in the schedule */
    public static LoadStates of(String name, Schedule schedule, SortedMap<Integer, Double> weights) {
        int[] indices = weights.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new LoadStates(
                name,
                i -> schedule.moment(indices[i]),
                weights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public int size() {
        return weights.length;
    }

    public LoadStates each(UnaryOperator<Moment> change) {
        return new LoadStates(name, i -> change.apply(moments.apply(i)), weights);
    }
}
