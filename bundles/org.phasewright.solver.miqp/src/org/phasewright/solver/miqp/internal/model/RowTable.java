package org.phasewright.solver.miqp.internal.model;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;

/** All rows of a model in flat arrays, since a search evaluates them for millions of plans. */
public final class RowTable {
    /** What the rows say of a plan. Searches reuse one. */
    public static final class Outcome {
        /** The objective, unless that is the loss. */
        public double value;
        /** How far the rule on violations is passed, in per unit. */
        public double beyond;
    }

    private final RowGroup[] groups;
    private final boolean[] complex;
    private final int[] first;
    private final double[] atBase;
    private final double[][] byOption;
    private final boolean sumsViolations;
    private final OptionalDouble mostTogether;

    /** @param mostTogether the sum of violations up to which a plan is allowed, whatever single elements do */
    RowTable(Collection<RowGroup> all, int options, boolean sumsViolations, OptionalDouble mostTogether) {
        groups = all.toArray(RowGroup[]::new);
        this.sumsViolations = sumsViolations;
        this.mostTogether = mostTogether;
        complex = new boolean[groups.length];
        first = new int[groups.length + 1];
        for (int g = 0; g < groups.length; g++) {
            complex[g] = groups[g].rows().get(0).isComplex();
            first[g + 1] = first[g] + groups[g].rows().size() * (complex[g] ? 2 : 1);
        }
        atBase = new double[first[groups.length]];
        byOption = new double[options][atBase.length];
        int at = 0;
        for (RowGroup group : groups) {
            for (Row row : group.rows()) {
                fill(at++, row.value().re(), row.re());
                if (row.isComplex()) {
                    fill(at++, row.value().im(), row.im());
                }
            }
        }
    }

    private void fill(int at, double value, double[] effects) {
        atBase[at] = value;
        for (int k = 0; k < byOption.length; k++) {
            byOption[k][at] = effects[k];
        }
    }

    public List<RowGroup> groups() {
        return List.of(groups);
    }

    public OptionalDouble mostTogether() {
        return mostTogether;
    }

    /** How many numbers one evaluation reads. */
    public int size() {
        return atBase.length;
    }

    /** The rows' values with the given options taken. */
    public double[] values(int... taken) {
        double[] values = atBase.clone();
        for (int option : taken) {
            add(values, option, 1);
        }
        return values;
    }

    public void add(double[] values, int option, double sign) {
        double[] effects = byOption[option];
        for (int i = 0; i < values.length; i++) {
            values[i] += sign * effects[i];
        }
    }

    /** Evaluates the given values with one more option taken, which may be one of the base and so change nothing. */
    public void judge(double[] values, int option, Outcome outcome) {
        double[] effects = byOption[option];
        double value = 0;
        double violations = 0;
        double beyond = 0;
        for (int g = 0; g < groups.length; g++) {
            RowGroup group = groups[g];
            if (group.role() == RowGroup.Role.SQUARES) {
                for (int i = first[g]; i < first[g + 1]; i++) {
                    value += (values[i] + effects[i]) * (values[i] + effects[i]);
                }
                continue;
            }
            double highest = highest(g, values, effects);
            if (group.role() == RowGroup.Role.PEAK) {
                value = highest > value ? highest : value;
            } else if (highest > group.stated()) {
                violations += group.weight() * (highest - group.stated());
                beyond += highest > group.allowed() ? highest - group.allowed() : 0;
            }
        }
        outcome.value = sumsViolations ? violations : value;
        outcome.beyond = mostTogether.isEmpty()
                ? beyond
                : Math.min(beyond, Math.max(0, violations - mostTogether.getAsDouble()));
    }

    private double highest(int g, double[] values, double[] effects) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = first[g]; i < first[g + 1]; i++) {
            double size = values[i] + effects[i];
            if (complex[g]) {
                double im = values[++i] + effects[i];
                size = size * size + im * im;
            }
            highest = size > highest ? size : highest;
        }
        return complex[g] ? Math.sqrt(highest) : highest;
    }
}
