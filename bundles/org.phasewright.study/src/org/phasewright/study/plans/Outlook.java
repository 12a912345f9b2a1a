package org.phasewright.study.plans;

import java.util.List;
import java.util.Optional;
import org.phasewright.study.conditions.ConditionState;
import org.phasewright.study.conditions.YearlySaving;

/**
 * What a plan does all year.
 *
 * @param conditions those that it was checked in, the studied states first
 */
public record Outlook(YearlySaving saving, List<InCondition> conditions) {
    /**
     * @param after empty if the flow then has no solution
     * @param binds whether a limit in this condition refuses a plan that would do better, or this one
     */
    public record InCondition(String name, ConditionState before, Optional<ConditionState> after, boolean binds) {}
}
