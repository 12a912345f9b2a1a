package org.phasewright.model.elements;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.phasewright.model.Feeder;

/** Hands out names that are not yet in use. */
public final class Names {
    private final Set<String> used = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** The names that elements of this class have. */
    public static Names of(Feeder feeder, EClass type) {
        Names names = new Names();
        Elements.ofClass(feeder, type).forEach(element -> names.take(Elements.name(element)));
        return names;
    }

    /** Returns whether the name was still free. */
    public boolean take(String name) {
        return used.add(name);
    }

    /** The stem with the lowest free number. */
    public String numbered(String stem) {
        return count(stem, 0);
    }

    /** The name itself if it is free, and otherwise name_2, name_3 and so on. */
    public String like(String name) {
        return take(name) ? name : count(name + "_", 1);
    }

    private String count(String stem, int after) {
        int number = lastNumber.getOrDefault(stem, after);
        do {
            number++;
        } while (!take(stem + number));
        lastNumber.put(stem, number);
        return stem + number;
    }

    /** Those of a feeder's kept plans. */
    public static Names ofPlans(Feeder feeder) {
        Names names = new Names();
        feeder.getPlans().forEach(plan -> names.take(plan.getName()));
        return names;
    }
}
