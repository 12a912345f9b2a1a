package org.phasewright.editor.document;

import java.util.HashMap;
import java.util.Map;
import org.phasewright.api.Options;
import org.phasewright.api.TrialOptions;
import org.phasewright.model.elements.Period;
import org.phasewright.study.plugins.Solvers;

/** What the user has chosen for a document's studies. */
public final class Choices {
    public static final int ANY_NUMBER = Integer.MAX_VALUE;

    /** Of all solvers that were ever chosen, each under "solver.setting". */
    public final Map<String, String> settings = new HashMap<>();

    public String solver = Solvers.DEFAULT_SOLVER;
    public String balancer = Solvers.DEFAULT_BALANCER;
    public Period period = Period.RATED;
    public String objective = Options.OBJECTIVES.get(0);
    public int maxMoves = 10;
    public boolean limitsOverall;
    public boolean keepSequence;
    public boolean allConditions = true;
    public TrialOptions trials = new TrialOptions();
    public double timeLimitSeconds = Options.DEFAULT_TIME_LIMIT_SECONDS;

    public Options forFlow() {
        return over(period, withSettingsOf(solver, new Options().solver(solver)));
    }

    public static Options over(Period period, Options options) {
        return period.allSteps()
                ? options.allSteps()
                : period.step() == 0 ? options.ratedLoads() : options.step(period.step());
    }

    public Options forBalance() {
        return withSettingsOf(balancer, forFlow().balancer(balancer))
                .prices(PricesAndUnits.prices())
                .objective(objective)
                .maxMoves(maxMoves)
                .limits(limitsOverall ? "overall" : "each")
                .keepSequence(keepSequence)
                .conditions(allConditions ? "all" : "studied")
                .timeLimitSeconds(timeLimitSeconds);
    }

    private Options withSettingsOf(String owner, Options options) {
        settings.forEach((key, value) -> {
            if (key.startsWith(owner + ".")) {
                options.set(key, value);
            }
        });
        return options;
    }
}
