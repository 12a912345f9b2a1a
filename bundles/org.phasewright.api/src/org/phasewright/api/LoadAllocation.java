package org.phasewright.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.study.allocation.Allocation;
import org.phasewright.study.allocation.Allocator;

/** Factors on the loads, phase by phase, that make the feeder's head carry measured currents. */
public final class LoadAllocation {
    private final Allocation allocation;

    LoadAllocation(Allocation allocation) {
        this.allocation = allocation;
    }

    /**
     * Refuses now what {@link Study#allocate} would, so that a large feeder need not be read first.
     *
     * @throws InvalidInputException unless they are three currents
     */
    public static void check(List<Double> headAmps) {
        Allocator.check(headAmps);
    }

    /** By the phases that feed the loads, such as {@code a} or {@code bc}. */
    public Map<String, Double> factors() {
        Map<String, Double> factors = new LinkedHashMap<>();
        allocation.groups().forEach(group -> factors.put(group.phases(), group.factor()));
        return factors;
    }

    /** What the head carries with these factors, on phases a, b and c. */
    public List<Double> headAmps() {
        return allocation.ampsAfter();
    }

    /** Why the factors may say more about the records than about the load. */
    public List<String> warnings() {
        return List.copyOf(allocation.warnings());
    }

    /** Scales the loads of the studied feeder, or of a copy of it. */
    public void applyTo(Feeder feeder) {
        allocation.apply(feeder);
    }

    Allocation allocation() {
        return allocation;
    }
}
