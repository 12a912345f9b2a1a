package org.phasewright.api;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import org.phasewright.model.Link;
import org.phasewright.numerics.Complex;
import org.phasewright.study.results.LinkResult;

/** One line, switch, reactor or transformer in a solved power flow. Over all steps, it is in the step of the highest loss. */
public final class BranchState {
    private final LinkResult result;
    private final Link link;

    BranchState(LinkResult result, CallersFeeder caller) {
        this.result = result;
        link = caller.own(result.link(), Link.class);
    }

    public Link link() {
        return link;
    }

    /** At its first end or winding, by the name of the conductor there. */
    public Map<String, Double> amps() {
        return Collections.unmodifiableMap(result.amps());
    }

    /** The kW and kvar that flow in at the end nearest the source, by the name of the conductor there. */
    public Map<String, Complex> kva() {
        return Collections.unmodifiableMap(result.kva());
    }

    public Complex lossKva() {
        return result.lossKva();
    }

    /** The highest share of its rating that any wire or coil carries; empty if it has no rating. */
    public OptionalDouble loadingPu() {
        return result.loading();
    }

    /** Empty unless it is a line with a neutral conductor. */
    public OptionalDouble neutralAmps() {
        return result.neutralAmps();
    }

    /** The size of the sum of its phase currents, which the neutral and the earth carry back. */
    public double residualAmps() {
        return result.residualAmps();
    }
}
