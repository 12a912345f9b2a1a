package org.phasewright.editor.document;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.api.FeederSnapshot;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Options;
import org.phasewright.api.Plans;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.Study;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.common.text.Wording;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.model.problems.Severity;
import org.phasewright.solver.Progress;

/** Runs a document's studies as jobs, one at a time, on a snapshot. */
public final class Studies {
    /** What can be running. */
    public enum Kind {
        FLOW,
        BALANCE,
        ASSESS
    }

    /** A study's work; what it returns is run on the UI thread. */
    @FunctionalInterface
    private interface Run {
        Runnable run(Study study, Progress progress) throws BadDataException, NoSolutionException;
    }

    private final Document document;
    private final Choices choices = new Choices();
    private final Map<Kind, String> failures = new EnumMap<>(Kind.class);
    private Study prepared;
    private Object preparedRevision;
    private Job job;
    private Kind running;

    /** What was asked for meanwhile, the latest of each kind. */
    private final Map<Kind, Runnable> waiting = new LinkedHashMap<>();

    private String task = "";
    private double fraction;

    Studies(Document document) {
        this.document = document;
    }

    public Choices choices() {
        return choices;
    }

    public boolean isRunning(Kind kind) {
        return running == kind;
    }

    public boolean isRunning() {
        return running != null;
    }

    public String task() {
        return task;
    }

    public double fraction() {
        return fraction;
    }

    /** Why the last run of this kind gave no result. */
    public Optional<String> failure(Kind kind) {
        return Optional.ofNullable(failures.get(kind));
    }

    /** A cancelled balancing still shows the plans found so far. */
    public void cancel() {
        waiting.clear();
        if (job != null) {
            job.cancel();
        }
    }

    public void flow() {
        Object revision = document.revision();
        Options options = choices.forFlow();
        start(Kind.FLOW, "Solving the power flow", this::flow, (study, progress) -> {
            PowerFlow flow = study.flow(options, progress);
            FlowDisplay.prepare(flow);
            return () -> document.results().setFlow(revision, flow);
        });
    }

    public void balance() {
        Object revision = document.revision();
        Options options = choices.forBalance();
        start(Kind.BALANCE, "Balancing", this::balance, (study, progress) -> {
            Plans plans = study.balance(options, progress);
            prepare(plans.unchanged());
            return () -> document.planning().propose(revision, plans);
        });
    }

    void assess(KeptPlan plan) {
        Object revision = document.revision();
        KeptPlan copy = EcoreUtil.copy(plan);
        boolean applied = KeptPlans.isApplied(plan, document.feeder());
        start(
                Kind.ASSESS,
                "Assessing " + plan.getName(),
                () -> document.planning().assessments().request(plan),
                (study, progress) -> {
                    MovePlan assessed;
                    try {
                        assessed = study.assess(copy, Options.of(copy), progress);
                    } catch (BadDataException e) {
                        if (e.problems().stream().allMatch(misfit -> misfit.element() instanceof PlannedMove)) {
                            return () -> document.planning().misfitting(revision, copy, e.problems());
                        }
                        throw e;
                    }
                    prepare(assessed);
                    FlowDisplay.prepare(assessed.after());
                    return () -> document.planning().assessed(revision, copy, assessed, applied);
                });
    }

    /** What the window would otherwise have to wait for. */
    private static void prepare(MovePlan plan) {
        FlowDisplay.prepare(plan.before());
        plan.changes("");
    }

    /** @param again what to run instead once a study that is under way has ended */
    private void start(Kind kind, String name, Runnable again, Run work) {
        if (isRunning()) {
            waiting.put(kind, again);
            return;
        }
        Object revision = document.revision();
        Study known = preparedRevision == revision && kind == Kind.FLOW ? prepared : null;
        FeederSnapshot snapshot = known == null ? new FeederSnapshot(document.feeder()) : null;
        job = Job.create(name, monitor -> {
            monitor.beginTask(name, 100);
            Runnable outcome = () -> failures.put(kind, "The study failed; the error log has the details.");
            try {
                Study study = known == null ? snapshot.study() : known;
                Work.later(() -> {
                    prepared = study;
                    preparedRevision = revision;
                });
                outcome = work.run(study, progress(monitor));
            } catch (BadDataException e) {
                long errors = e.problems().stream()
                        .filter(problem -> problem.severity() == Severity.ERROR)
                        .count();
                outcome = () -> failures.put(
                        kind,
                        Wording.count(errors, "error") + " must be corrected first. "
                                + e.problems().get(0).message());
            } catch (NoSolutionException | PluginException | InvalidInputException e) {
                outcome = () -> failures.put(kind, e.getMessage());
            } catch (CancellationException e) {
                outcome = () -> failures.put(kind, "Cancelled.");
            } finally {
                Runnable shown = outcome;
                Work.later(() -> finish(shown));
            }
        });
        // A job that is cancelled before it starts never runs.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> Work.later(() -> {
            if (job == event.getJob()) {
                finish(() -> {});
            }
        })));
        running = kind;
        failures.clear();
        show(name, 0);
        job.schedule();
    }

    private Progress progress(IProgressMonitor monitor) {
        AtomicInteger shown = new AtomicInteger();
        return new Progress() {
            @Override
            public boolean shouldStop() {
                return monitor.isCanceled();
            }

            @Override
            public void report(String text, double done) {
                int percent = (int) (100 * done);
                int gained = percent - shown.getAndAccumulate(percent, Math::max);
                if (gained > 0) {
                    monitor.worked(gained);
                    Work.later(() -> show(text, done));
                }
            }
        };
    }

    private void show(String text, double done) {
        task = text;
        fraction = done;
        document.fire(Document.Change.ACTIVITY);
    }

    private void finish(Runnable outcome) {
        job = null;
        running = null;
        outcome.run();
        show("", 0);
        while (!isRunning() && !waiting.isEmpty()) {
            waiting.remove(waiting.keySet().iterator().next()).run();
        }
    }
}
