package org.phasewright.editor.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.phasewright.report.PlanGrids;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.HandMoves;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.flow.Flow;

/** The latest results of a document, and the plan that is chosen. A result is stale unless it is of the present revision. */
public final class Results {
    private static final int REMEMBERED = 3;

    private final Document document;
    /** By revision, so that undo finds its results again. */
    private final Map<Object, Flow> flows = new LinkedHashMap<>();

    private Flow latest;
    private Flow overTime;
    private Object overTimeRevision;
    private Balance balance;
    private Object balanceRevision;
    private Plan plan;
    private Plan recommended;
    private Plan applied;
    private Object appliedRevision;

    Results(Document document) {
        this.document = document;
    }

    public Optional<Flow> flow() {
        return Optional.ofNullable(flows.getOrDefault(document.revision(), latest));
    }

    public boolean isFlowStale() {
        return latest != null && !flows.containsKey(document.revision());
    }

    /** The latest flow over all steps, unless the feeder has changed since. */
    public Optional<Flow> overTime() {
        return Optional.ofNullable(overTimeRevision == document.revision() ? overTime : null);
    }

    public Optional<Balance> balance() {
        return Optional.ofNullable(balance);
    }

    /** Whether the feeder is neither as it was balanced, nor as a plan has left it. */
    public boolean isBalanceStale() {
        return balance != null
                && balanceRevision != document.revision()
                && applied().isEmpty();
    }

    /** The plan that has made the feeder what it is now. */
    public Optional<Plan> applied() {
        return Optional.ofNullable(appliedRevision == document.revision() ? applied : null);
    }

    /** Unless the feeder has changed since. */
    public Optional<Flow> freshFlow() {
        return Optional.ofNullable(flows.get(document.revision()));
    }

    /** The chosen plan, if it has moves and is of this feeder. */
    public Optional<Plan> livePlan() {
        return plan().filter(each -> !each.steps().isEmpty() && !isBalanceStale());
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Null for none. */
    public void choose(Plan chosen) {
        plan = chosen;
        if (chosen != null) {
            // So that the switch to its results need not wait.
            Job.createSystem("Prepare results", (ICoreRunnable)
                            monitor -> chosen.after().detail().prepare())
                    .schedule();
        }
        document.fire(Document.Change.RESULTS);
    }

    void setFlow(Object revision, Flow flow) {
        if (latest == null) {
            document.overlay().showFirstResults();
        }
        remember(revision, flow);
        document.fire(Document.Change.RESULTS);
    }

    void setBalance(Object revision, Balance result) {
        balance = result;
        balanceRevision = revision;
        appliedRevision = null;
        document.overlay().modelChanged();
        remember(revision, result.before());
        chooseRecommended();
    }

    private void chooseRecommended() {
        recommended = balance().flatMap(PricesAndUnits.get()::recommended).orElse(null);
        choose(recommended);
    }

    private void remember(Object revision, Flow flow) {
        latest = flow;
        flows.remove(revision);
        flows.put(revision, flow);
        if (flows.size() > REMEMBERED) {
            flows.remove(flows.keySet().iterator().next());
        }
        if (flow.period().allSteps()) {
            overTime = flow;
            overTimeRevision = revision;
        }
    }

    public boolean canApply() {
        return livePlan().isPresent() && applied().isEmpty();
    }

    /** Makes the chosen plan's moves as one undoable step. */
    public void apply() {
        if (canApply()) {
            document.edit("Apply " + PlanGrids.title(plan), () -> balance.apply(plan, document.feeder()));
            applied = plan;
            appliedRevision = document.revision();
            document.overlay().modelChanged();
            setFlow(document.revision(), plan.after());
        }
    }

    /** Makes a move that was tried by hand as one undoable step, with the results that it was shown to have. */
    public void apply(HandMoves.Effect effect) {
        remember(document.revision(), effect.before());
        document.edit(
                "Move " + effect.move().part().name() + " to " + effect.move().to(),
                () -> effect.apply(document.feeder()));
        setFlow(document.revision(), effect.after());
    }

    /** After prices or units have changed. A plan that the user has chosen stays chosen. */
    public void revalue() {
        if (plan == recommended && applied().isEmpty()) {
            chooseRecommended();
        } else {
            choose(plan);
        }
        document.fire(Document.Change.NOTATION);
    }
}
