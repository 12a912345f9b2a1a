package org.phasewright.api.frontend;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.phasewright.api.FeederStudy;
import org.phasewright.api.MovePlan;
import org.phasewright.api.StudyContext;
import org.phasewright.common.extensions.Extension;
import org.phasewright.common.extensions.Extensions;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Fingerprint;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Settings;
import org.phasewright.study.plugins.SettingSpec;

/** A plug-in's study as it is declared. Its class is loaded only when it is run. */
public final class InstalledStudy {
    /** A change that a study asked for. */
    public record Edit(String label, Runnable change) {}

    /** What a study has to show, and the edits that the front end is to make. */
    public record Outcome(List<String> lines, List<Edit> edits) {}

    private record Context(
            Feeder feeder, Optional<MovePlan> chosenPlan, Settings settings, Progress progress, Outcome outcome)
            implements StudyContext {
        @Override
        public void edit(String label, Runnable change) {
            outcome.edits.add(new Edit(label, change));
        }

        @Override
        public void print(String line) {
            outcome.lines.add(line);
        }
    }

    private final Extension declared;

    private InstalledStudy(Extension declared) {
        this.declared = declared;
    }

    /** Of two with one id, that of the first plug-in by name. */
    public static List<InstalledStudy> all() {
        Set<String> ids = new HashSet<>(Set.of(""));
        return Extensions.of("org.phasewright.api.studies").stream()
                .sorted(Comparator.comparing(Extension::contributor))
                .map(InstalledStudy::new)
                .filter(study -> ids.add(study.id()))
                .toList();
    }

    public String id() {
        return declared.attribute("id", "");
    }

    public String label() {
        return declared.attribute("label", id());
    }

    public String description() {
        return declared.attribute("description", label());
    }

    public List<SettingSpec> settings() {
        return declared.children("setting").stream().map(SettingSpec::of).toList();
    }

    /** @throws InvalidInputException if it has no such setting, or a value is refused */
    public Settings settings(Map<String, String> given) {
        List<String> known = settings().stream().map(SettingSpec::id).toList();
        given.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException("The study " + id() + " has no setting " + name + ". It has "
                            + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
                });
        return SettingSpec.values(id(), settings(), given);
    }

    /** @throws PluginException if the study, or later one of its edits, fails */
    public Outcome run(Feeder feeder, Optional<MovePlan> plan, Settings settings, Progress progress)
            throws BadDataException, NoSolutionException, IOException {
        Outcome outcome = new Outcome(
                Collections.synchronizedList(new ArrayList<>()), Collections.synchronizedList(new ArrayList<>()));
        String before = Fingerprint.of(feeder);
        try {
            ((FeederStudy) declared.create()).run(new Context(feeder, plan, settings, progress, outcome));
        } catch (BadDataException
                | NoSolutionException
                | IOException
                | InvalidInputException
                | PluginException
                | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            throw broken("failed with " + e, e);
        }
        if (!before.equals(Fingerprint.of(feeder))) {
            throw broken("changed the feeder outside an edit", null);
        }
        return new Outcome(
                List.copyOf(outcome.lines),
                outcome.edits.stream()
                        .map(edit -> new Edit(edit.label, () -> make(edit)))
                        .toList());
    }

    private void make(Edit edit) {
        try {
            edit.change.run();
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw broken("failed with " + e, e);
        }
    }

    private PluginException broken(String what, Throwable cause) {
        return new PluginException(
                "The study " + id() + " of plug-in " + declared.contributor() + " " + what
                        + ". Update or remove the plug-in.",
                cause);
    }
}
