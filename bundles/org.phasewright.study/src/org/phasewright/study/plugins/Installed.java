package org.phasewright.study.plugins;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;

/**
 * A solver or balancer as its plug-in declares it. Its class is loaded only when it is chosen.
 *
 * @param objectives those that a balancer handles; empty for a power-flow solver
 */
public record Installed<T>(
        String id,
        String label,
        String bundle,
        List<SettingSpec> settings,
        Set<Objective> objectives,
        Callable<T> factory) {
    /**
     * Loads the class. Values for settings that it does not declare are ignored.
     *
     * @throws InvalidInputException if a value is refused
     */
    public Chosen<T> choose(Map<String, String> given) {
        Settings values = SettingSpec.values(id, settings, given);
        return new Chosen<>(this, guard(factory), values);
    }

    public boolean declares(String key) {
        return settings.stream().anyMatch(setting -> key.equals(setting.id()) || key.equals(id + "." + setting.id()));
    }

    /** Runs the plug-in's code, so that whatever goes wrong in it is put down to it. */
    public <R> R guard(Callable<R> work) {
        try {
            return Objects.requireNonNull(work.call(), "it returned null");
        } catch (PluginException e) {
            throw e;
        } catch (SolverException e) {
            throw new PluginException("The solver " + id + " cannot handle this feeder: " + e.getMessage(), e);
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            throw broken("failed with " + e, e);
        }
    }

    public PluginException broken(String what, Throwable cause) {
        return new PluginException(
                "The solver " + id + " of plug-in " + bundle + " " + what
                        + ". Its result was discarded; choose another solver, or update the plug-in.",
                cause);
    }
}
