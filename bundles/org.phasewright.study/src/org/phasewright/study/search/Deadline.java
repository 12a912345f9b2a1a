package org.phasewright.study.search;

import org.phasewright.solver.Progress;

/** The time limit and the user's request to stop, as the parts of a balancing meet them. */
public final class Deadline {
    /** Without today's flow there is no result at all, so it may go on for this long after a request to stop. */
    private static final double FIRST_FLOW_GRACE_SECONDS = 5;
    /** However long today's flow takes, the search gets this share of the time limit, so that the wait is not for nothing. */
    private static final double LEAST_SEARCH_SHARE = 0.25;
    /** For taking idle moves out of what was found. */
    private static final double PRUNING_GRACE_SECONDS = 1;

    private final Progress user;
    private final long start = System.nanoTime();
    private double limitSeconds;
    private double searchStart;
    private volatile boolean cutShort;

    public Deadline(Progress user, double limitSeconds) {
        this.user = user;
        this.limitSeconds = limitSeconds;
    }

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    public boolean wasCutShort() {
        return cutShort;
    }

    public boolean isHurried() {
        return cutShort || user.shouldStop();
    }

    public void report(String task, double fraction) {
        user.report(task, fraction);
    }

    public Progress forFirstFlow() {
        return new Progress() {
            private double askedAt = Double.POSITIVE_INFINITY;

            @Override
            public synchronized boolean shouldStop() {
                askedAt = user.shouldStop() ? Math.min(askedAt, seconds()) : askedAt;
                return seconds() - askedAt > FIRST_FLOW_GRACE_SECONDS;
            }

            @Override
            public void report(String task, double fraction) {
                user.report(task, fraction);
            }
        };
    }

    public void startSearch() {
        searchStart = seconds();
        limitSeconds = Math.max(limitSeconds, searchStart + LEAST_SEARCH_SHARE * limitSeconds);
    }

    /** Each objective may run until its part of the time is over. */
    public Progress forSearch(int index, int count) {
        double end = searchStart + (limitSeconds - searchStart) * (index + 1) / count;
        return new Progress() {
            @Override
            public boolean shouldStop() {
                return note(user.shouldStop() || seconds() > end);
            }

            @Override
            public void report(String task, double fraction) {
                user.report(task, 0.9 * (index + Math.max(0, Math.min(1, fraction))) / count);
            }
        };
    }

    Progress forPruning() {
        double end = (cutShort ? seconds() : Math.max(limitSeconds, seconds())) + PRUNING_GRACE_SECONDS;
        return () -> note(seconds() > end || !cutShort && user.shouldStop());
    }

    private boolean note(boolean stop) {
        if (stop) {
            cutShort = true;
        }
        return stop;
    }
}
