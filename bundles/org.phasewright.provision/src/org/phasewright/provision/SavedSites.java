package org.phasewright.provision;

import org.eclipse.core.runtime.jobs.Job;

/** p2 writes its list of sites half a second after a change, by when a command has ended. */
final class SavedSites {
    private SavedSites() {}

    /** Refreshing a site takes it off the list and puts it back, so ending too early could forget it. */
    static void await() {
        for (Job job : Job.getJobManager().find(null)) {
            // The job's family is internal to p2.
            if (job.getClass().getName().endsWith("ProfilePreferences$SaveJob")) {
                try {
                    job.wakeUp();
                    job.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
