package org.phasewright.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.phasewright.api.Options;
import org.phasewright.api.Plans;
import org.phasewright.api.frontend.PlansDisplay;
import org.phasewright.common.text.Wording;
import org.phasewright.io.Opened;
import org.phasewright.io.files.Provenance;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.report.plans.JsonPlans;
import org.phasewright.solver.Progress;

/** Balances several feeders side by side. One that fails is reported and does not stop the rest. */
final class Ranking {
    private final FeederInput input;
    private final Streams streams;
    private final Options request;
    private final Notation notation;
    private final boolean json;
    private final Optional<ResultFolder> folder;
    /** For --json, the results that are in no file. */
    private final Map<String, String> unsaved = new ConcurrentHashMap<>();

    private final AtomicInteger kept = new AtomicInteger();

    Ranking(FeederInput input, Options request, Notation notation, boolean json, Optional<ResultFolder> folder) {
        this.input = input;
        streams = input.command().streams();
        this.request = request;
        this.notation = notation;
        this.json = json;
        this.folder = folder;
    }

    /** Returns the exit status: that of the first kind of failure, if there was any. */
    int run(List<String> named, boolean cure, String unit, ProgressLine progress) throws IOException {
        List<String> feeders = withoutRepeats(named);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        AtomicInteger done = new AtomicInteger();
        List<CompletableFuture<RankingRow>> running = feeders.stream()
                .map(feeder -> CompletableFuture.supplyAsync(
                        () -> {
                            RankingRow row = earlier(feeder, Optional.empty())
                                    .orElseGet(() -> balance(feeder, progress::shouldStop));
                            progress.report(
                                    "Balancing " + feeders.size() + " feeders",
                                    (double) done.incrementAndGet() / feeders.size());
                            return row;
                        },
                        pool))
                .toList();
        pool.shutdown();
        List<RankingRow> ranked = running.stream()
                .map(CompletableFuture::join)
                .sorted(Comparator.comparingDouble(row -> -row.gain()))
                .toList();
        progress.clear();
        if (kept.get() > 0) {
            streams.err()
                    .println("note: " + kept + " of " + Wording.count(feeders.size(), "feeder")
                            + " had a result of the same files and options, which was kept.");
        }
        if (json) {
            printJson(ranked);
        } else {
            streams.out().print(RankingRow.grid(ranked, cure, unit).text());
        }
        return ranked.stream()
                .mapToInt(RankingRow::status)
                .filter(status -> status != ExitStatus.DONE)
                .min()
                .orElse(ExitStatus.DONE);
    }

    private List<String> withoutRepeats(List<String> named) {
        Map<String, String> first = new LinkedHashMap<>();
        for (String feeder : named) {
            if (first.putIfAbsent(ResultFolder.identity(feeder), feeder) != null) {
                streams.err().println("warning: " + feeder + " is named again, and is ranked once.");
            }
        }
        return List.copyOf(first.values());
    }

    /** One result at a time. */
    private void printJson(List<RankingRow> ranked) throws IOException {
        String before = "[\n  ";
        for (RankingRow row : ranked) {
            String text = unsaved.containsKey(row.feeder())
                    ? unsaved.get(row.feeder())
                    : JsonResults.text(folder.orElseThrow().read(row.feeder()));
            streams.out().print(before + text.replace("\n", "\n  "));
            before = ",\n  ";
        }
        streams.out().println("\n]");
    }

    /** @param read the feeder, if it has been read */
    private Optional<RankingRow> earlier(String feeder, Optional<Feeder> read) {
        Optional<RankingRow> row = folder.flatMap(results -> results.current(feeder, read))
                .flatMap(result -> RankingRow.in(feeder, result));
        row.ifPresent(any -> kept.incrementAndGet());
        return row;
    }

    private RankingRow balance(String feeder, Progress progress) {
        if (progress.shouldStop()) {
            hold(feeder, JsonPlans.failed(feeder, "Cancelled.", List.of()));
            return RankingRow.without(feeder, ExitStatus.BAD_DATA, "not begun");
        }
        try {
            Opened opened = input.command().checked(() -> input.data().format().open(feeder, progress));
            Feeder read = opened.whole();
            Optional<RankingRow> earlier =
                    Provenance.of(read).unrecorded().flatMap(any -> earlier(feeder, Optional.of(read)));
            if (earlier.isPresent()) {
                return earlier.get();
            }
            JsonObject stamp = folder.isPresent() ? folder.get().stamp(feeder, read) : null;
            Plans plans = input.validated(input.adjusted(opened)).balance(request, progress);
            plans.before().warnings().forEach(warning -> streams.err().println(feeder + ": warning: " + warning));
            PlansDisplay shown = new PlansDisplay(plans, notation);
            RankingRow row = new RankingRow(feeder, ExitStatus.DONE, shown.gain(), shown.rankingCells());
            if (folder.isPresent()) {
                JsonObject result = shown.json(feeder);
                row.addTo(result);
                folder.get().save(feeder, result, progress.shouldStop() ? null : stamp);
            } else if (json) {
                hold(feeder, shown.json(feeder));
            }
            return row;
        } catch (BadDataException | NoSolutionException | IOException | RuntimeException | OutOfMemoryError e) {
            return fail(feeder, e);
        }
    }

    private RankingRow fail(String feeder, Throwable failure) {
        streams.err().println("error: " + feeder + " was not balanced: " + ExitStatus.message(failure));
        input.command().trace(failure);
        JsonObject result = JsonPlans.failed(
                feeder,
                ExitStatus.message(failure),
                failure instanceof BadDataException bad ? bad.problems() : List.of());
        hold(feeder, result);
        try {
            // In place of an earlier result, which would pass for that of today's files. A mistyped option costs none.
            if (folder.isPresent()
                    && !(failure instanceof IOException || failure instanceof CancellationException)
                    && ExitStatus.of(failure) != ExitStatus.BAD_USAGE) {
                folder.get().save(feeder, result, null);
            }
        } catch (IOException e) {
            streams.err().println("error: " + e.getMessage());
        }
        return RankingRow.without(feeder, ExitStatus.of(failure), "failed");
    }

    private void hold(String feeder, JsonObject result) {
        if (json) {
            unsaved.put(feeder, JsonResults.text(result));
        }
    }
}
