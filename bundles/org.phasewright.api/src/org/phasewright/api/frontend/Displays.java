package org.phasewright.api.frontend;

import org.phasewright.api.LoadAllocation;
import org.phasewright.api.Trials;
import org.phasewright.api.internal.Contents;
import org.phasewright.report.flows.AllocationReport;
import org.phasewright.report.plans.RobustnessReport;

/** The wording of the smaller results. */
public final class Displays {
    private Displays() {}

    public static AllocationReport of(LoadAllocation allocation) {
        return new AllocationReport(Contents.of().allocation(allocation));
    }

    public static RobustnessReport of(Trials trials) {
        return Contents.of().trials(trials);
    }
}
