package org.phasewright.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.topology.Topology;

/** Finds all that is wrong with a feeder, by the constraints that the Ecore declares on it, in their order. */
public final class Validation {
    /** Under this annotation the Ecore gives the rule of each constraint. */
    private static final String DECLARED = "urn:phasewright:rules";

    private static final String CONTRIBUTED = "plug-in-rules";

    private static final Map<String, Rule> RULES = Stream.of(
                    new BranchConductors(),
                    new Impedance(),
                    new TransformerData(),
                    new ControlData(),
                    new LegData(),
                    new GeneratorData(),
                    new EmptyProfile(),
                    new NoSource(),
                    new SourceData(),
                    new UnsuppliedBus(),
                    new MissingPhase(),
                    new DeadConductor(),
                    new AsymmetricMatrix(),
                    new DuplicateLine(),
                    new BypassedRegulator(),
                    new UnlikelyLine(),
                    new UnlikelyLoad(),
                    new NoLoads(),
                    new UnlikelySourceVoltage(),
                    new VoltageLevel(),
                    new RatedVoltage(),
                    new UngroundedWye(),
                    new FloatingStarPoint(),
                    new TransformerResistance(),
                    new MeteredLoad(),
                    new ConductorFrequency(),
                    new LimitData(),
                    new ProtectionData(),
                    new ConditionData(),
                    new MoveCostData(),
                    new Naming())
            .collect(Collectors.toMap(Rule::id, rule -> rule));

    private Validation() {}

    /** Worst first. */
    public static List<Problem> of(Feeder feeder) {
        return of(feeder, new Topology(feeder));
    }

    /** For a caller that needs the topology too. */
    public static List<Problem> of(Feeder feeder, Topology topology) {
        List<Problem> problems = new ArrayList<>();
        byRule(feeder, topology).values().forEach(problems::addAll);
        problems.sort(Comparator.comparing(Problem::severity));
        return problems;
    }

    /** Later rules skip the elements in which earlier ones found an error. */
    static Map<String, List<Problem>> byRule(Feeder feeder, Topology topology) {
        Map<String, List<Problem>> found = new LinkedHashMap<>();
        for (String constraint : EcoreUtil.getConstraints(FeederPackage.Literals.FEEDER)) {
            found.put(EcoreUtil.getAnnotation(FeederPackage.Literals.FEEDER, DECLARED, constraint), new ArrayList<>());
        }
        if (!found.keySet().containsAll(RULES.keySet())) {
            throw new IllegalStateException("The Ecore lacks a constraint for one of the rules " + RULES.keySet());
        }
        Inspection inspection = new Inspection(feeder, topology);
        Consumer<Problem> sink = problem -> {
            found.get(problem.rule()).add(problem);
            if (problem.severity() == Severity.ERROR) {
                inspection.noteError(problem.element());
            }
        };
        StatedValues.check(feeder, sink);
        found.keySet().stream()
                .filter(id -> !List.of(StatedValues.RANGE, StatedValues.REFERENCE, CONTRIBUTED)
                        .contains(id))
                .forEach(id -> RULES.get(id).check(inspection, new RuleFindings(id, sink)));
        found.get(CONTRIBUTED).addAll(ContributedRules.check(feeder));
        return found;
    }
}
