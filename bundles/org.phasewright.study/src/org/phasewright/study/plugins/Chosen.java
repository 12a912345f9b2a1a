package org.phasewright.study.plugins;

import org.phasewright.solver.Settings;

/** A loaded solver or balancer with the values of its settings. */
public record Chosen<T>(Installed<T> installed, T instance, Settings settings) {
    public String id() {
        return installed.id();
    }
}
