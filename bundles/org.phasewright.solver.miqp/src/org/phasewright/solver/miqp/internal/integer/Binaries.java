package org.phasewright.solver.miqp.internal.integer;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;

/** The binaries of a model as ojAlgo's variables: one for each connection that a unit does not have in the base, and that differs from its others. */
final class Binaries {
    private final Model model;
    private final Options options;
    private final ExpressionsBasedModel program;
    /** By option; null for one that is present or left out. */
    private final Variable[] variables;

    private final int[] columns;

    /** @param wanted the options that may be taken */
    Binaries(Model model, ExpressionsBasedModel program, IntPredicate wanted) {
        this.model = model;
        this.program = program;
        options = model.options();
        variables = new Variable[options.count()];
        columns = IntStream.range(0, options.count())
                .filter(k -> !model.isPresent(k) && wanted.test(k))
                .toArray();
        Arrays.stream(columns).forEach(k -> variables[k] = program.addVariable().binary());
        Arrays.stream(columns)
                .boxed()
                .collect(Collectors.groupingBy(options::group, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.size() > 1)
                .forEach(own -> {
                    Expression one = program.addExpression().upper(1);
                    own.forEach(k -> one.set(variables[k], 1));
                });
    }

    int[] columns() {
        return columns;
    }

    Variable of(int option) {
        return variables[option];
    }

    /** A new expression with the given factor on each binary. */
    Expression sum(IntToDoubleFunction factor) {
        Expression sum = program.addExpression();
        for (int k : columns) {
            if (factor.applyAsDouble(k) != 0) {
                sum.set(variables[k], factor.applyAsDouble(k));
            }
        }
        return sum;
    }

    /** Holds Σ factor·(1 if the unit ends with that option), over all options, at or below a limit. */
    Expression atMost(IntToDoubleFunction factor, double limit) {
        IntUnaryOperator present = unit -> options.first(unit) + model.base().option(unit);
        return sum(k -> factor.applyAsDouble(k) - factor.applyAsDouble(present.applyAsInt(options.group(k))))
                .upper(limit
                        - IntStream.range(0, options.groups())
                                .map(present)
                                .mapToDouble(factor)
                                .sum());
    }

    void exclude(Assignment plan) {
        atMost(k -> plan.option(options.group(k)) == options.local(k) ? 1 : 0, options.groups() - 1);
    }

    /** A tied option is taken only as part of a joint move, and a joint move only whole. */
    void keepTies() {
        Map<int[], Variable> made = new IdentityHashMap<>();
        for (int[] joint : model.joints().all()) {
            made.put(joint, program.addVariable().binary());

            Arrays.stream(joint)
                    .forEach(option -> atMost(k -> k == option ? -1 : 0, 0).set(made.get(joint), 1));
        }
        model.joints().tied().stream().forEach(option -> {
            Expression covered = atMost(k -> k == option ? 1 : 0, 0);
            model.joints().all().stream()
                    .filter(joint -> Arrays.stream(joint).anyMatch(k -> k == option))
                    .forEach(joint -> covered.set(made.get(joint), -1));
        });
    }

    int[] taken(Optimisation.Result result) {
        return Arrays.stream(columns)
                .filter(k -> result.doubleValue(program.indexOf(variables[k])) > 0.5)
                .toArray();
    }
}
