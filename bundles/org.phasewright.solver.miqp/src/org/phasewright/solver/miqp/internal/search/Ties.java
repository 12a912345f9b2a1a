package org.phasewright.solver.miqp.internal.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasewright.solver.Assignment;

/** The plans at the least distance from balance met so far. */
final class Ties {
    /** Distances this close are equal but for rounding. */
    static final double TOLERANCE = 1e-11;

    private final int capacity;
    private final Set<Assignment> plans = new LinkedHashSet<>();
    private double distance = Double.POSITIVE_INFINITY;

    Ties(int capacity) {
        this.capacity = capacity;
    }

    void offer(int[] plan, double itsDistance) {
        if (itsDistance < distance - TOLERANCE) {
            distance = itsDistance;
            plans.clear();
        }
        if (itsDistance <= distance + TOLERANCE && !isFull()) {
            plans.add(new Assignment(plan));
        }
    }

    double distance() {
        return distance;
    }

    boolean isFull() {
        return plans.size() >= capacity;
    }

    /** Plans further away than the root of this are of no interest. */
    double radiusSquared() {
        double radius = distance + (isFull() ? -TOLERANCE : TOLERANCE);
        return radius < 0 ? -1 : radius * radius;
    }

    /** Each holds an option for every group. */
    List<int[]> plans() {
        return plans.stream().map(Assignment::toArray).toList();
    }
}
