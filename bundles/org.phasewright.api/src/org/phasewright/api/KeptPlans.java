package org.phasewright.api;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.common.text.Wording;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Readers;
import org.phasewright.io.tables.MoveList;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Fingerprint;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.elements.Names;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Problem;

/**
 * Plans as named sets of changes. A {@link KeptPlan} comes from {@link MovePlan#changes}, from a table, or from moves that are added by hand.
 * {@link Study#assess} tells what it does in any feeder, and a .feeder file stores those of {@code feeder.getPlans()}.
 */
public final class KeptPlans {
    /** The origin of a plan that is as balancing proposed it. */
    public static final String PROPOSED = "Balancing";

    static final String LISTED = "Listed";

    private KeptPlans() {}

    /** One without moves, on the given terms. */
    public static KeptPlan create(String name, Options terms) {
        KeptPlan plan = FeederFactory.eINSTANCE.createKeptPlan();
        plan.setName(name);
        setTerms(plan, terms);
        return plan;
    }

    /** Gives it other rules, prices and period, which leaves it stale. */
    public static void setTerms(KeptPlan plan, Options terms) {
        terms.storeIn(plan);
    }

    /**
     * From a CSV file or workbook with the columns {@code element}, {@code from} and {@code to}, such as a work order. The columns {@code kind} and
     * {@code bus} tell apart elements of one name.
     *
     * @param remarks is told what the reader left out or assumed
     */
    public static KeptPlan read(Path file, Options terms, Consumer<Problem> remarks) throws BadDataException {
        KeptPlan plan = create(FeederFiles.stem(file), terms);
        plan.setOrigin(LISTED);
        List<Problem> problems = Readers.run("moves", file, context -> {
                    plan.getMoves().addAll(MoveList.read(file, context));
                    return null;
                })
                .problems();
        if (Problem.anyError(problems)) {
            throw new BadDataException(problems);
        }
        problems.forEach(remarks);
        return plan;
    }

    /**
     * Adds a move. Changing a plan leaves it stale.
     *
     * @param element a load, generator, capacitor or transformer, or the line at the tap of a lateral
     * @param from the phases that it is on, such as {@code a} or {@code bc}
     */
    public static void add(KeptPlan plan, Equipment element, String from, String to) {
        drop(plan, List.of(element));
        PlannedMove move = FeederFactory.eINSTANCE.createPlannedMove();
        move.setElementId(element.getId());
        move.setKind(element.eClass().getName());
        move.setElement(element.getName());
        move.setFrom(from);
        move.setTo(to);
        plan.getMoves().add(move);
    }

    /** Takes out the moves of these elements, such as those of one {@link PhaseMove}. */
    public static void drop(KeptPlan plan, List<? extends Equipment> elements) {
        plan.getMoves()
                .removeIf(move -> elements.stream()
                        .anyMatch(element -> move.getElementId() == null || element.getId() == null
                                ? Elements.name(element).equals(move.getElement())
                                : move.getElementId().equals(element.getId())));
    }

    /** Stores it with the feeder, in place of one of the same name. Studies of the feeder go on. */
    public static KeptPlan keep(Feeder feeder, KeptPlan plan) {
        KeptPlan own = plan.eContainer() == null || plan.eContainer() == feeder ? plan : EcoreUtil.copy(plan);
        feeder.getPlans().removeIf(other -> other != own && Objects.equals(other.getName(), own.getName()));
        feeder.getPlans().add(own);
        return own;
    }

    /** @throws InvalidInputException if the feeder keeps none of that name */
    public static KeptPlan named(Feeder feeder, String name) {
        return feeder.getPlans().stream()
                .filter(plan -> name.equalsIgnoreCase(plan.getName()))
                .max(Comparator.comparing(plan -> name.equals(plan.getName())))
                .orElseThrow(() -> new InvalidInputException("The feeder keeps no plan named " + name + ". It has "
                        + (feeder.getPlans().isEmpty()
                                ? "none"
                                : Wording.some(feeder.getPlans().stream()
                                        .map(KeptPlan::getName)
                                        .toList()))
                        + "."));
    }

    /** The first of "Plan 1", "Plan 2" and so on that the feeder does not have. */
    public static String freeName(Feeder feeder) {
        return Names.ofPlans(feeder).numbered("Plan ");
    }

    /** Those of the feeder's plans whose figures no longer hold, because it or they have changed since they were assessed. */
    public static List<KeptPlan> stale(Feeder feeder) {
        String now = feeder.getPlans().isEmpty() ? "" : Fingerprint.of(feeder);
        return feeder.getPlans().stream()
                .filter(plan -> !basis(now, plan).equals(plan.getBasis()))
                .toList();
    }

    /** Whether the feeder has all of its moves in it, through {@link MovePlan#apply} or {@link MovePlan#applyTo}. */
    public static boolean isApplied(KeptPlan plan, Feeder feeder) {
        return MadeMoves.isApplied(plan, feeder);
    }

    /** Whether two plans have the same moves, in whatever order, and the same terms, and neither has more of them made. */
    public static boolean areSame(KeptPlan one, KeptPlan other) {
        return MadeMoves.areAlike(one.getMoves(), other.getMoves())
                && Fingerprint.ofTerms(one).equals(Fingerprint.ofTerms(other))
                && done(one) == done(other);
    }

    private static long done(KeptPlan plan) {
        return plan.getMoves().stream()
                .filter(move -> move.isMade() || move.isOvertaken())
                .count();
    }

    /** Stores the figures of an assessment on the plan's own terms, after which it is no longer stale. */
    public static void noteAssessment(KeptPlan plan, MovePlan assessed) {
        assessed.yearlySavingKwh().ifPresentOrElse(plan::setYearlySavingKwh, plan::unsetYearlySavingKwh);
        plan.setCost(assessed.cost());
        plan.setWorsened(assessed.plan().worsens().size());
        plan.setBasis(basis(assessed.plans().caller().fingerprint(), plan));
    }

    /**
     * After moves were made in a feeder. The plan that they are stays current, and all others are stale.
     *
     * @param before the fingerprint that the feeder had
     */
    static void noteMade(Feeder feeder, List<PlannedMove> made, Supplier<String> before) {
        List<KeptPlan> current = feeder.getPlans().stream()
                .filter(plan -> MadeMoves.areAlike(plan.getMoves(), made)
                        && basis(before.get(), plan).equals(plan.getBasis()))
                .toList();
        MadeMoves.mark(feeder, made);
        current.forEach(plan -> plan.setBasis(basis(Fingerprint.of(feeder), plan)));
    }

    private static String basis(String feeder, KeptPlan plan) {
        return feeder + Fingerprint.of(plan);
    }
}
