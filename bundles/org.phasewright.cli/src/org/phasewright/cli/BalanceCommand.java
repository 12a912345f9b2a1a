package org.phasewright.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.phasewright.api.Options;
import org.phasewright.api.Phasewright;
import org.phasewright.api.Study;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.opendss.DssEdits;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.report.AllocationReport;
import org.phasewright.report.BalanceText;
import org.phasewright.report.CsvResults;
import org.phasewright.report.Economics;
import org.phasewright.report.HtmlReport;
import org.phasewright.report.JsonPlans;
import org.phasewright.report.PlanGrids;
import org.phasewright.report.RobustnessReport;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.Measures;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.plugins.Solvers;
import org.phasewright.study.robustness.Robustness;
import org.phasewright.study.robustness.StressTest;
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
            "  phasewright balance Master.dss --objective violations --max-unbalance 2",
            "  phasewright balance Master.dss --fix 'hospital*' --plan recommended --edits plan.dss",
            "  phasewright balance Master.dss --all-steps --max-moves 3 --output balanced.dss",
            "  phasewright balance feeders/*.feeder --max-moves 5 --results ranked"
        })
final class BalanceCommand extends Subcommand {
    @Parameters(
            paramLabel = "FEEDER",
            arity = "0..*",
            description = "Several are run side by side and ranked by saving.")
    private List<String> feeders = new ArrayList<>();

    @Mixin
    private RankingOptions many;

    @Mixin
    private StudyOptions options;

    @Mixin
    private MoveOptions moves;

    @Mixin
    private PlanOptions plans;

    @Mixin
    private DataOptions data;

    @Mixin
    private RobustnessOptions doubts;

    @Option(
            names = "--objective",
            paramLabel = "O",
            description =
                    "losses (the default); violations, residual-current or voltage-unbalance, to cure them; active, reactive, apparent, or unbalance for those three.")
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

    @Option(names = "--details", description = "Give all plans, figures and notes, in place of one screen.")
    private boolean details;

    @Option(names = "--output", paramLabel = "OUT", description = "Save the feeder with the plan applied.")
    private Path output;

    @Option(
            names = "--work-order",
            paramLabel = "OUT.csv",
            description = "Save the plan's moves, in the order of work.")
    private Path workOrder;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Save the plan for printing: a page to approve, and a card for each step.")
    private Path report;

    @Option(
            names = "--edits",
            paramLabel = "OUT.dss",
            description = "Save the plan as OpenDSS commands, to be run after the feeder's script.")
    private Path edits;

    @Override
    Outputs outputs() {
        return new Outputs().feeder(output).file(workOrder).file(report).file(edits);
    }

    @Override
    void adjust(Feeder read) {
        options.applyTo(read);
        for (String unmatched : moves.applyTo(read)) {
            // A slip of the pen must not free what was meant to stay. Among several feeders, a name is seldom in all.
            if (feeders.size() == 1) {
                throw new InvalidInputException(unmatched);
            }
            streams().err().println("warning: " + unmatched);
        }
    }

    @Override
    int run() throws BadDataException, NoSolutionException, IOException {
        feeders = Stream.concat(feeders.stream(), many.listed().stream()).toList();
        Options request = checked(this::request);
        Economics money = checked(plans::economics);
        try (ProgressLine progress = new ProgressLine(streams())) {
            if (isRanking()) {
                return new Ranking(this, request, money, options.json(), many.folder(given()))
                        .run(
                                feeders,
                                Measures.isCure(
                                        BalanceRequest.objectives(objective).get(0)),
                                options.period().allSteps() ? "kWh" : "kW",
                                progress);
            }
            Study given = study(feeders.get(0), open(feeders.get(0)));
            Optional<AllocationReport> allocation = allocate(given, data, options::solver, options.period());
            Balance balance = (allocation.isPresent() ? new Study(given.feeder()) : given)
                    .balance(request, progress)
                    .unwrap(Balance.class);
            progress.clear();
            balance.before().warnings().forEach(warning -> streams().err().println("warning: " + warning));
            Optional<Plan> chosen = plans.choose(balance);
            Optional<RobustnessReport> held = chosen.filter(plan -> doubts.isAsked() || report != null)
                    .flatMap(plan -> stress(balance, plan, progress));
            if (options.json()) {
                balance.notes().forEach(note -> streams().err().println("note: " + note));
                JsonObject json = new JsonPlans(balance, money).of(feeders.get(0));
                allocation.ifPresent(factors -> json.add("allocation", factors.json()));
                if (doubts.isAsked()) {
                    json.add("robustness", held.map(RobustnessReport::json).orElse(null));
                }
                print(json);
            } else {
                BalanceText text = new BalanceText(balance, money);
                streams()
                        .out()
                        .print(allocation.map(AllocationReport::text).orElse("")
                                + (details ? text.full(chosen.orElse(null)) : text.brief())
                                + held.filter(any -> doubts.isAsked())
                                        .map(RobustnessReport::text)
                                        .orElse(""));
            }
            streams().out().flush();
            if (writesFiles()) {
                save(
                        balance,
                        money,
                        chosen.orElseThrow(() -> badUsage("There is no plan " + plans.asTyped()
                                + ", so no file was written. Choose one of those listed.")),
                        held.map(RobustnessReport::found));
            }
            return ExitStatus.DONE;
        }
    }

    private boolean isRanking() {
        return feeders.size() > 1 || many.areGiven();
    }

    Opened open(String feeder) {
        return data.open(feeder);
    }

    /** All that a feeder was read from. */
    List<Path> inputs(String feeder, Opened opened) {
        return FeederFiles.isExample(feeder)
                ? List.of()
                : Stream.concat(Stream.of(Path.of(feeder), data.mapping()), opened.files().stream())
                        .filter(Objects::nonNull)
                        .toList();
    }

    Study study(String feeder, Opened opened) throws BadDataException {
        return study(feeder, opened, data, options.period());
    }

    private Optional<RobustnessReport> stress(Balance balance, Plan plan, ProgressLine progress) {
        if (plan.steps().isEmpty()) {
            streams().err().println("note: The chosen plan has no moves to try on uncertain data.");
            return Optional.empty();
        }
        try {
            return Optional.of(new RobustnessReport(
                    balance, plan, new StressTest(balance, plan, doubts.uncertainty(), progress).run()));
        } catch (CancellationException e) {
            // The plans that were found are still given.
            return Optional.empty();
        } finally {
            progress.clear();
        }
    }

    private Options request() {
        if (feeders.isEmpty()) {
            throw new InvalidInputException("Name a FEEDER, or a --list of them.");
        }
        data.check(isRanking());
        if (doubts.isAsked() && isRanking()) {
            throw new InvalidInputException("--robustness takes one feeder at a time, without --list or --results.");
        }
        if (maxMoves < 0) {
            throw new InvalidInputException("--max-moves cannot be negative.");
        }
        if (!(timeLimit > 0)) {
            throw new InvalidInputException("--time-limit must be above 0.");
        }
        if (isRanking() && writesFiles()) {
            throw new InvalidInputException(
                    "--output, --work-order, --report and --edits take one feeder at a time, without --list or --results.");
        }
        if (output != null) {
            FeederFiles.checkWritable(output);
        }
        solvers();
        Options request = moves.applyTo(options.forStudy())
                .balancer(balancer)
                .objective(objective)
                .maxMoves(maxMoves)
                .timeLimitSeconds(timeLimit);
        Economics money = plans.economics();
        request.prices(money.pricePerKwh(), money.moves().usual(), money.lossHours(), money.years());
        money.moves().byKind().forEach((kind, cost) -> request.moveCost(kind.id(), cost));
        request.checkForBalance();
        plans.check(BalanceRequest.objectives(objective), maxMoves);
        return request;
    }

    private boolean writesFiles() {
        return output != null || workOrder != null || report != null || edits != null;
    }

    private void save(Balance balance, Economics money, Plan plan, Optional<Robustness> held)
            throws IOException, BadDataException {
        streams()
                .err()
                .println("note: The files hold the plan of " + PlanGrids.title(plan)
                        + (balance.alternativeNumber(plan) > 0 ? " that the limits refuse" : "")
                        + (money.recommended(balance)
                                        .orElse(balance.unchanged())
                                        .assignment()
                                        .equals(plan.assignment())
                                ? "."
                                : ", which is not the recommended one. --plan chooses."));
        if (workOrder != null) {
            write(workOrder, CsvResults.workOrder(balance, plan));
        }
        if (report != null) {
            write(report, new HtmlReport(balance, plan, plans.forReport(), held, LocalDate.now()).text());
        }
        if (output != null) {
            streams().report(Phasewright.save(plan.feeder(), output));
        }
        if (edits != null) {
            DssEdits commands = DssEdits.of(feeders.get(0), balance, plan);
            write(edits, commands.text());
            commands.warnings().forEach(warning -> streams().err().println(edits + ": warning: " + warning));
        }
    }
}
