package org.phasewright.solver;

/**
 * A limit on one element at one step. It applies to the size of each of its {@link BalancingProblem#gauges gauges}, and the
 * worst of those counts.
 *
 * @param subject a number for the element and what is limited there, the same at every step
 * @param step counts the load states of an assessment from 0. Those of the operating conditions follow the studied ones
 * @param stated beyond this it is a violation
 * @param allowed beyond this the rule on each element refuses a plan
 * @param excessToday how far the subject is beyond the stated limit without any move
 */
public record Limit(int subject, int step, Kind kind, double stated, double allowed, double excessToday) {
    /** Which way a limit works. */
    public enum Kind {
        AT_LEAST,
        AT_MOST,
        /** No limit, but a place where the objective may have its peak. The three figures are zero. */
        OBJECTIVE
    }
}
