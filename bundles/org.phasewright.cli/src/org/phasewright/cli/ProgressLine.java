package org.phasewright.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.phasewright.solver.Progress;

/** Shows the progress of long work on standard error, and turns Ctrl-C into a request to stop. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_500_000_000L;
    /** Long enough to verify and write the plans of a year's profile; short of for ever, for a solver that hangs. */
    private static final long GRACE_SECONDS = 300;

    private final Streams streams;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::stopAndWait, "stop");
    private volatile boolean stopped;
    private long next = System.nanoTime() + QUIET_NANOS;
    private int width;

    private final boolean stoppable;

    ProgressLine(Streams streams) {
        this(streams, true);
    }

    private ProgressLine(Streams streams, boolean stoppable) {
        this.streams = streams;
        this.stoppable = stoppable;
        if (stoppable) {
            Runtime.getRuntime().addShutdownHook(onInterrupt);
        }
    }

    /** For work that has nothing to hand in early, and so may simply be ended by Ctrl-C. */
    static ProgressLine withoutStop(Streams streams) {
        return new ProgressLine(streams, false);
    }

    private void stopAndWait() {
        stopped = true;
        clear();
        streams.err().println("Stopping. What has been found is still checked and written.");
        try {
            finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean shouldStop() {
        return stopped;
    }

    @Override
    public synchronized void report(String task, double fraction) {
        if (System.nanoTime() < next) {
            return;
        }
        next = System.nanoTime() + (streams.terminal() ? QUIET_NANOS / 10 : 2 * QUIET_NANOS);
        String line = task + ": " + Math.round(100 * fraction) + " %";
        if (streams.terminal()) {
            clear();
            width = line.length();
            streams.err().print(line);
            streams.err().flush();
        } else {
            streams.err().println(line);
        }
    }

    /** Makes way for results. */
    synchronized void clear() {
        streams.err().print(width == 0 ? "" : "\r" + " ".repeat(width) + "\r");
        streams.err().flush();
        width = 0;
    }

    @Override
    public void close() {
        clear();
        streams.out().flush();
        finished.countDown();
        if (stoppable && !stopped) {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }
}
