package org.phasewright.editor.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.frontend.KeptPlansDisplay;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.elements.Fingerprint;
import org.phasewright.model.problems.Problem;

/** What a document's kept plans were found to do. Each finding is of one revision and one state of the plan, so undo finds it again. */
public final class Assessments {
    /** Each holds whole power flows. */
    private static final int REMEMBERED = 8;

    private record Key(Object revision, String plan) {}

    /** @param misfits by the position of the move in its plan */
    private record Finding(Optional<MovePlan> plan, Map<Integer, String> misfits) {}

    private final Document document;
    private final Map<Key, Finding> found = new LinkedHashMap<>(16, 0.75f, true);
    private KeptPlansDisplay display;

    Assessments(Document document) {
        this.document = document;
    }

    private Optional<Finding> find(KeptPlan plan) {
        return Optional.ofNullable(found.get(new Key(document.revision(), Fingerprint.of(plan))));
    }

    /** Empty unless it has been assessed as it is now, on the feeder as it is now. */
    public Optional<MovePlan> of(KeptPlan plan) {
        return find(plan).flatMap(Finding::plan);
    }

    /** Why each of its moves that does not fit cannot be made. Empty until it has been assessed. */
    public Map<PlannedMove, String> misfits(KeptPlan plan) {
        Map<PlannedMove, String> reasons = new LinkedHashMap<>();
        find(plan)
                .ifPresent(finding -> finding.misfits.forEach(
                        (index, reason) -> reasons.put(plan.getMoves().get(index), reason)));
        return reasons;
    }

    /** The state of every kept plan. */
    public KeptPlansDisplay display() {
        display = display == null ? new KeptPlansDisplay(document.feeder(), PricesAndUnits.notation()) : display;
        return display;
    }

    /** As a job, unless that has been done. */
    public void request(KeptPlan plan) {
        if (document.holds(plan) && find(plan).isEmpty()) {
            document.studies().assess(plan);
        }
    }

    /** @param plan as it was assessed, which may be a copy */
    void add(Object revision, KeptPlan plan, MovePlan assessed) {
        put(revision, plan, new Finding(Optional.of(assessed), Map.of()));
    }

    void addMisfits(Object revision, KeptPlan plan, List<Problem> misfits) {
        Map<Integer, String> reasons = new TreeMap<>();
        misfits.forEach(misfit -> reasons.put(plan.getMoves().indexOf(misfit.element()), misfit.message()));
        put(revision, plan, new Finding(Optional.empty(), reasons));
    }

    private void put(Object revision, KeptPlan plan, Finding finding) {
        found.put(new Key(revision, Fingerprint.of(plan)), finding);
        if (found.size() > REMEMBERED) {
            found.remove(found.keySet().iterator().next());
        }
    }

    /** Stores with each plan what is known of it now. That is no step to undo. Returns whether any was stale until then. */
    boolean store() {
        display = null;
        boolean renewed = false;
        for (KeptPlan plan : document.feeder().getPlans()) {
            String basis = plan.getBasis();
            // One that was applied a moment ago has its figures from before that, and is current already.
            if (of(plan).isPresent() && display().isStale(plan)) {
                KeptPlans.noteAssessment(plan, of(plan).get());
            }
            renewed |= !Objects.equals(basis, plan.getBasis());
        }
        display = renewed ? null : display;
        return renewed;
    }
}
