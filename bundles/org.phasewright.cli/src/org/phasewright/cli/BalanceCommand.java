package org.phasewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasewright.io.internal.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.report.CsvResults;
import org.phasewright.report.HtmlReport;
import org.phasewright.report.JsonResults;
import org.phasewright.report.TextResults;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Progress;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.balance.WorkOrders;
import org.phasewright.study.flow.NoSolutionException;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Balances one feeder, or ranks several by what balancing saves. */
@Command(
        name = "balance",
        description = "Find which loads and laterals to move to another phase.",
        footer = {
            "",
            "Examples:",
            "  phasewright balance example:bus35 --max-moves 3 --work-order crew.csv --report plan.html",
            "  phasewright balance example:bus15 --objective unbalance",
            "  phasewright balance Master.dss --all-steps --max-moves 3 --output balanced.dss",
            "  phasewright balance feeders/*.feeder --max-moves 5"
        })
final class BalanceCommand extends Subcommand {
    @Parameters(
            paramLabel = "FEEDER",
            arity = "1..*",
            description = "Several are run side by side and ranked by saving.")
    private List<String> feeders;

    @Mixin
    private StudyOptions options;

    @Option(
            names = "--objective",
            paramLabel = "O",
            description = "losses (the default), active, reactive, apparent, or unbalance for those three.")
    private String objective = BalanceRequest.CHOICES.get(0);

    @Option(names = "--max-moves", paramLabel = "N", description = "The most moves in a plan.")
    private int maxMoves = BalanceRequest.ANY_NUMBER;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop searching a feeder after this long. Default: ${DEFAULT-VALUE}.")
    private double timeLimit = BalanceRequest.DEFAULT_SECONDS;

    @Option(names = "--balancer", paramLabel = "ID", description = "The balancer. Default: ${DEFAULT-VALUE}.")
    private String balancer = Solvers.DEFAULT_BALANCER;

    @Option(names = "--output", paramLabel = "OUT", description = "Save the feeder with the best plan applied.")
    private Path output;

    @Option(
            names = "--work-order",
            paramLabel = "OUT.csv",
            description = "Save the best plan's moves, those that gain most first.")
    private Path workOrder;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Save a report on the best plan.")
    private Path report;

    @Override
    Outputs outputs() {
        return new Outputs().feeder(output).file(workOrder).file(report);
    }

    @Override
    void adjust(Feeder read) {
        options.applyTo(read);
    }

    @Override
    public Integer call() throws BadDataException, NoSolutionException, IOException {
        BalanceRequest request = checked(this::request);
        try (ProgressLine progress = new ProgressLine(streams())) {
            if (feeders.size() > 1) {
                return new Ranking(this, request, options.json()).run(feeders, progress);
            }
            Balance balance = study(feeders.get(0)).balance(request, progress);
            progress.clear();
            balance.before().warnings().forEach(warning -> streams().err().println("warning: " + warning));
            if (options.json()) {
                balance.notes().forEach(note -> streams().err().println("note: " + note));
                print(JsonResults.balance(feeders.get(0), balance));
            } else {
                streams().out().print(TextResults.balance(balance));
            }
            streams().out().flush();
            save(balance, progress);
            return ExitStatus.DONE;
        }
    }

    private BalanceRequest request() {
        if (maxMoves < 0) {
            throw new IllegalArgumentException("--max-moves cannot be negative.");
        }
        if (!(timeLimit > 0)) {
            throw new IllegalArgumentException("--time-limit must be above 0.");
        }
        if (feeders.size() > 1 && (output != null || workOrder != null || report != null)) {
            throw new IllegalArgumentException("--output, --work-order and --report take one feeder at a time.");
        }
        if (output != null) {
            FeederFiles.checkWritable(output);
        }
        Solvers solvers = solvers();
        Installed<Balancer> installed = solvers.balancer(balancer);
        return new BalanceRequest(
                BalanceRequest.objectives(objective),
                maxMoves,
                timeLimit,
                options.period(),
                options.solver(solvers, List.of(installed)),
                options.choose(installed));
    }

    private void save(Balance balance, Progress progress) throws IOException, BadDataException {
        Plan best = balance.best();
        List<WorkOrders.Step> steps = workOrder == null && report == null
                ? List.of()
                : balance.workOrders().of(best, progress);
        if (workOrder != null) {
            write(workOrder, CsvResults.workOrder(balance, steps));
        }
        if (report != null) {
            write(report, new HtmlReport(balance, best, steps, Optional.empty()).text());
        }
        if (output != null) {
            streams().report(FeederFiles.save(best.feeder(), output));
        }
    }
}
