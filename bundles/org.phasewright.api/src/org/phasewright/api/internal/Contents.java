package org.phasewright.api.internal;

import org.phasewright.api.LoadAllocation;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Plans;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.Prices;
import org.phasewright.api.Trials;
import org.phasewright.report.plans.RobustnessReport;
import org.phasewright.study.allocation.Allocation;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Valuation;
import org.phasewright.study.results.Flow;

/** What the API's results hold. Their package grants this, so that no method of theirs need give it away. */
public final class Contents {
    /** One way in for each kind of result. */
    public interface Access {
        Flow flow(PowerFlow flow);

        Balance balance(Plans plans);

        Plan plan(MovePlan plan);

        Valuation valuation(Prices prices);

        Allocation allocation(LoadAllocation allocation);

        RobustnessReport trials(Trials trials);
    }

    private static volatile Access access;

    private Contents() {}

    public static void grant(Access granted) {
        access = granted;
    }

    /** It is granted before the first result is made. */
    public static Access of() {
        return access;
    }
}
