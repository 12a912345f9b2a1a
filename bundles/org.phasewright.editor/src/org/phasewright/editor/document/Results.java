package org.phasewright.editor.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.frontend.FlowDisplay;

/** The latest power flows of a document. One is stale unless it is of the present revision. */
public final class Results {
    private static final int REMEMBERED = 3;

    private final Document document;

    /** By revision, so that undo finds its results again. */
    private final Map<Object, PowerFlow> flows = new LinkedHashMap<>();

    private PowerFlow latest;
    private PowerFlow overTime;
    private Object overTimeRevision;

    Results(Document document) {
        this.document = document;
    }

    public Optional<PowerFlow> flow() {
        return Optional.ofNullable(flows.getOrDefault(document.revision(), latest));
    }

    public boolean isFlowStale() {
        return latest != null && !flows.containsKey(document.revision());
    }

    /** The latest flow over all steps, unless the feeder has changed since. */
    public Optional<PowerFlow> overTime() {
        return Optional.ofNullable(overTimeRevision == document.revision() ? overTime : null);
    }

    /** Unless the feeder has changed since. */
    public Optional<PowerFlow> freshFlow() {
        return Optional.ofNullable(flows.get(document.revision()));
    }

    void setFlow(Object revision, PowerFlow flow) {
        if (latest == null) {
            document.overlay().showFirstResults();
        }
        remember(revision, flow);
        document.fire(Document.Change.RESULTS);
    }

    void remember(Object revision, PowerFlow flow) {
        latest = flow;
        flows.remove(revision);
        flows.put(revision, flow);
        if (flows.size() > REMEMBERED) {
            flows.remove(flows.keySet().iterator().next());
        }
        if (FlowDisplay.period(flow).allSteps()) {
            overTime = flow;
            overTimeRevision = revision;
        }
    }
}
