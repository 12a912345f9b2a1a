package org.phasewright.editor.document;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Plans;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.elements.Names;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Problem;

/** The plans of a document: those that balancing last proposed, and the one that is chosen among them or among the kept ones. */
public final class Planning {
    private static final String BY_HAND = "By hand";

    private final Document document;
    private final Assessments assessments;
    private Plans proposed;
    private Object proposedRevision;
    private MovePlan proposal;

    /** The proposal as a set of changes; null if it has no moves, or the user has deleted it. */
    private KeptPlan changes;

    /** Whether the proposal has been kept. If that is undone, and the feeder with it, no save brings it back. */
    private boolean wasKept;

    private MovePlan applied;
    private Object appliedRevision;

    /** Null while the choice is among the proposed plans. */
    private KeptPlan kept;

    Planning(Document document) {
        this.document = document;
        assessments = new Assessments(document);
    }

    public Assessments assessments() {
        return assessments;
    }

    public Optional<Plans> proposed() {
        return Optional.ofNullable(proposed);
    }

    /** The one that was last chosen among the proposed plans. */
    public Optional<MovePlan> proposal() {
        return Optional.ofNullable(proposal);
    }

    /** Whether the feeder is neither as it was balanced, nor as one of those plans has left it. */
    public boolean isProposalStale() {
        return proposed != null && proposedRevision != document.revision() && appliedRevision != document.revision();
    }

    /** The chosen plan, if it is a kept one. */
    public Optional<KeptPlan> kept() {
        return Optional.ofNullable(kept);
    }

    /** The chosen plan, if it has moves and its figures can be shown on this feeder. */
    public Optional<MovePlan> livePlan() {
        return (kept != null ? assessments.of(kept) : proposal().filter(any -> !isProposalStale()))
                .filter(plan -> !plan.moves().isEmpty());
    }

    /** The plan that has made the feeder what it is now, where that bears on the chosen one. */
    public Optional<MovePlan> applied() {
        return kept != null
                ? livePlan().filter(any -> KeptPlans.isApplied(kept, document.feeder()))
                : Optional.ofNullable(appliedRevision == document.revision() ? applied : null);
    }

    /** The chosen plan, or that of no moves, unless it is stale. Once one proposal is applied, the others are. */
    public Optional<MovePlan> exportable() {
        if (kept != null) {
            return assessments.of(kept);
        }
        return proposed()
                .filter(any -> !isProposalStale())
                .map(plans -> proposal().orElse(plans.unchanged()))
                .filter(plan -> applied().orElse(plan) == plan);
    }

    public boolean canApply() {
        return livePlan().isPresent() && applied().isEmpty();
    }

    /** Whether the chosen plan has moves that can be added to and dropped. */
    public boolean canChange() {
        return kept != null
                ? !KeptPlans.isApplied(kept, document.feeder())
                : changes != null && applied().isEmpty();
    }

    /** A copy of the chosen plan's moves and terms. */
    public Optional<KeptPlan> chosenChanges() {
        return kept().or(() -> Optional.ofNullable(changes)).map(EcoreUtil::copy);
    }

    /** Whether the chosen plan is a proposal that the feeder does not keep yet. */
    public boolean hasUnkept() {
        return kept == null && changes != null && !(wasKept && isProposalStale()) && twin().isEmpty();
    }

    /** The kept plan with the proposal's moves and terms. One that was applied before the search is not it. */
    private Optional<KeptPlan> twin() {
        return document.feeder().getPlans().stream()
                .filter(plan -> KeptPlans.areSame(plan, changes)
                        || proposedRevision != document.revision()
                                && KeptPlans.isApplied(plan, document.feeder())
                                && MadeMoves.areAlike(plan.getMoves(), changes.getMoves()))
                .findFirst();
    }

    void propose(Object revision, Plans plans) {
        proposed = plans;
        proposedRevision = revision;
        applied = null;
        appliedRevision = null;
        kept = null;
        document.overlay().modelChanged();
        document.results().remember(revision, plans.before());
        choose(plans.recommended().orElse(null));
    }

    /** @param plan one of those proposed; null for none */
    public void choose(MovePlan plan) {
        select(plan);
        kept = null;
        show();
    }

    private void select(MovePlan plan) {
        proposal = plan;
        wasKept = false;
        changes = plan == null || plan.moves().isEmpty() ? null : plan.changes("");
        if (changes != null) {
            assessments.add(proposedRevision, changes, plan);
        }
    }

    /** Its figures are worked out again if need be, unless it is stale. */
    public void chooseKept(KeptPlan plan) {
        kept = plan;
        document.overlay().modelChanged();
        show();
        assessIfCurrent();
    }

    private void assessIfCurrent() {
        if (kept != null && !assessments.display().isStale(kept)) {
            assessments.request(kept);
        }
    }

    private void show() {
        if (assessments.store()) {
            document.file().markUnsaved();
        }
        // So that the switch to its results need not wait.
        livePlan()
                .ifPresent(plan -> Job.createSystem(
                                "Prepare results", (ICoreRunnable) monitor -> FlowDisplay.prepare(plan.after()))
                        .schedule());
        document.fire(Document.Change.RESULTS);
    }

    void assessed(Object revision, KeptPlan plan, MovePlan result, boolean wasApplied) {
        assessments.add(revision, plan, result);
        document.results().remember(revision, wasApplied ? result.after() : result.before());
        document.overlay().modelChanged();
        show();
    }

    void misfitting(Object revision, KeptPlan plan, List<Problem> misfits) {
        assessments.addMisfits(revision, plan, misfits);
        show();
    }

    void modelChanged() {
        kept = document.holds(kept) ? kept : null;
        assessments.store();
        Work.later(this::assessIfCurrent);
    }

    /** Stores the chosen proposal with the feeder, unless it is there. The choice stays as it is. */
    public void keepProposal() {
        if (hasUnkept()) {
            document.edit("Keep plan", () -> add(EcoreUtil.copy(changes)));
            wasKept = true;
        }
    }

    /** Stores the chosen proposal, and goes on with it as a kept plan. */
    public void keep() {
        keepProposal();
        if (kept == null && changes != null) {
            twin().ifPresent(this::chooseKept);
        }
    }

    /** Inside a command. */
    private KeptPlan add(KeptPlan plan) {
        plan.setName(
                Objects.toString(plan.getName(), "").isEmpty()
                        ? KeptPlans.freeName(document.feeder())
                        : Names.ofPlans(document.feeder()).like(plan.getName()));
        return KeptPlans.keep(document.feeder(), plan);
    }

    /** Keeps a new plan, and assesses it. One without a name gives way to a kept one that is the same. */
    public void add(String label, KeptPlan plan) {
        KeptPlan chosen = document.feeder().getPlans().stream()
                .filter(old -> Objects.toString(plan.getName(), "").isEmpty() && KeptPlans.areSame(old, plan))
                .findFirst()
                .orElse(plan);
        if (chosen == plan) {
            document.edit(label, () -> add(plan));
        }
        chooseKept(chosen);
        assessments.request(chosen);
    }

    /** Keeps a plan that has just been assessed on the feeder as it is. */
    public void add(String label, String name, MovePlan assessed) {
        KeptPlan plan = assessed.changes(name);
        assessments.add(document.revision(), plan, assessed);
        add(label, plan);
    }

    /** One without moves, on the terms that balancing would use now. */
    public KeptPlan byHand() {
        KeptPlan plan = KeptPlans.create("", document.studies().choices().forBalance());
        plan.setOrigin(BY_HAND);
        return plan;
    }

    /** Changes the moves of the chosen plan and assesses it again. A proposal stays as it is, and the changed one is kept beside it. */
    public void change(String label, Consumer<KeptPlan> change) {
        Consumer<KeptPlan> marked = change.andThen(plan -> plan.setOrigin(
                KeptPlans.PROPOSED.equals(plan.getOrigin())
                        ? KeptPlans.PROPOSED + ", changed by hand"
                        : plan.getOrigin()));
        if (kept == null) {
            KeptPlan changed = EcoreUtil.copy(changes);
            marked.accept(changed);
            add(label, changed);
        } else {
            changeKept(label, marked);
        }
    }

    /** Gives the chosen kept plan the prices, rules and loads that balancing would use now. */
    public void renewTerms() {
        changeKept(
                "Change the terms of a plan",
                plan -> KeptPlans.setTerms(plan, document.studies().choices().forBalance()));
    }

    private void changeKept(String label, Consumer<KeptPlan> change) {
        KeptPlan plan = kept;
        document.edit(label, () -> change.accept(plan));
        assessments.request(plan);
    }

    /** @throws InvalidInputException if the name is empty, or another plan's */
    public void rename(KeptPlan plan, String name) {
        if (name.isBlank()
                || !name.equals(plan.getName())
                        && !Names.ofPlans(document.feeder()).take(name)) {
            throw new InvalidInputException("A plan needs a name that no other has.");
        }
        Property.of(FeederPackage.Literals.KEPT_PLAN__NAME).parse(name, document.feeder());
        document.edit("Rename plan", () -> plan.setName(name));
    }

    public void delete(List<KeptPlan> plans) {
        // Or the next save would keep it again.
        if (changes != null && twin().filter(plans::contains).isPresent()) {
            select(null);
        }
        document.edit(
                plans.size() == 1 ? "Delete " + plans.get(0).getName() : "Delete plans",
                () -> document.feeder().getPlans().removeAll(plans));
        show();
    }

    /** Makes the chosen plan's moves as one undoable step. The plan is kept, so that its work order can be printed later. */
    public void apply() {
        if (!canApply()) {
            return;
        }
        MovePlan plan = livePlan().orElseThrow();
        boolean unkept = hasUnkept();
        document.edit("Apply " + (kept == null ? PlanDisplay.title(plan) : kept.getName()), () -> {
            if (unkept) {
                add(EcoreUtil.copy(changes));
            }
            plan.applyTo(document.feeder());
        });
        if (kept == null) {
            applied = plan;
            appliedRevision = document.revision();
        }
        document.feeder().getPlans().stream()
                .filter(own -> KeptPlans.isApplied(own, document.feeder())
                        && !assessments.display().isStale(own)
                        && (own == kept || kept == null && twin().equals(Optional.of(own))))
                .forEach(own -> assessments.add(document.revision(), own, plan));
        document.overlay().modelChanged();
        document.results().setFlow(document.revision(), plan.after());
    }

    /** After prices or units have changed. A plan that the user has chosen stays chosen. */
    public void revalue() {
        if (proposed != null) {
            Plans old = proposed;
            proposed = old.at(PricesAndUnits.prices());
            UnaryOperator<MovePlan> same =
                    plan -> plan == null || !old.offered().contains(plan)
                            ? null
                            : proposed.offered().get(old.offered().indexOf(plan));
            boolean followsAdvice = proposal().equals(old.recommended()) && applied == null;
            applied = same.apply(applied);
            select(followsAdvice ? proposed.recommended().orElse(null) : same.apply(proposal));
        }
        show();
        document.fire(Document.Change.NOTATION);
    }
}
