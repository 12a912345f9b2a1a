package org.phasewright.editor.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewright.report.Colouring;
import org.phasewright.report.PlanGrids;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.flow.Flow;

/** The latest results of a document, and which of them are shown. A result is stale unless it is of the present revision. */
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
    private Colouring.Mode mode = Colouring.Mode.PHASE;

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

    public boolean isBalanceStale() {
        return balance != null && balanceRevision != document.revision();
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    public Colouring.Mode mode() {
        return mode;
    }

    public Colouring colouring() {
        Colouring colouring = Colouring.of(
                mode, flow().filter(flow -> !isFlowStale()).map(Flow::detail).orElse(null));
        return plan == null || isBalanceStale() ? colouring : colouring.marking(plan);
    }

    public void setMode(Colouring.Mode mode) {
        this.mode = mode;
        document.fire(Document.Change.RESULTS);
    }

    /** Null for none. */
    public void choose(Plan chosen) {
        plan = chosen;
        document.fire(Document.Change.RESULTS);
    }

    void setFlow(Object revision, Flow flow) {
        mode = latest == null && !mode.needsResults() ? Colouring.Mode.VOLTAGE : mode;
        remember(revision, flow);
        document.fire(Document.Change.RESULTS);
    }

    void setBalance(Object revision, Balance result) {
        balance = result;
        balanceRevision = revision;
        remember(revision, result.before());
        chooseRecommended();
    }

    /** At today's prices; none if no move pays. */
    public void chooseRecommended() {
        choose(balance().flatMap(Prices.get()::recommended).orElse(null));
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
        return plan != null && !plan.moves().isEmpty() && !isBalanceStale();
    }

    /** Makes the chosen plan's moves as one undoable step. */
    public void apply() {
        if (canApply()) {
            document.edit("Apply " + PlanGrids.title(plan), () -> balance.apply(plan, document.feeder()));
            remember(document.revision(), plan.after());
            document.fire(Document.Change.RESULTS);
        }
    }
}
