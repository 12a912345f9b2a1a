package org.phasewright.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.topology.Topology;

/** Finds all that is wrong with a feeder: by the metamodel, by the built-in rules, then by contributed ones. */
public final class Validation {
    /** Later rules skip the elements in which earlier ones found an error. */
    private static final List<Rule> RULES = List.of(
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
            new Naming());

    private Validation() {}

    /** Worst first. */
    public static List<Problem> of(Feeder feeder) {
        return of(feeder, new Topology(feeder));
    }

    /** For a caller that needs the topology too. */
    public static List<Problem> of(Feeder feeder, Topology topology) {
        EValidator.Registry validators = new EValidatorRegistryImpl();
        validators.put(FeederPackage.eINSTANCE, new AnnotationValidator(feeder));
        Inspection inspection = new Inspection(feeder, topology);
        List<Problem> problems = new ArrayList<>();
        Consumer<Problem> sink = problem -> {
            problems.add(problem);
            if (problem.severity() == Severity.ERROR) {
                inspection.noteError(problem.element());
            }
        };
        BasicDiagnostic found = new BasicDiagnostic();
        new Diagnostician(validators).validate(feeder, found);
        found.getChildren()
                .forEach(finding -> sink.accept((Problem) finding.getData().get(1)));
        RULES.forEach(rule -> rule.check(inspection, new RuleFindings(rule.id(), sink)));
        problems.addAll(ContributedRules.check(feeder));
        problems.sort(Comparator.comparing(Problem::severity));
        return problems;
    }
}
