package org.phasewright.editor.document;

import java.util.HashMap;
import java.util.Map;
import org.phasewright.api.Options;
import org.phasewright.report.Economics;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.LimitRule;
import org.phasewright.study.flow.Period;
import org.phasewright.study.plugins.Solvers;
import org.phasewright.study.robustness.Uncertainty;

/** What the user has chosen for a document's studies. */
public final class Choices {
    /** Of all solvers that were ever chosen, each under "solver.setting". */
    public final Map<String, String> settings = new HashMap<>();

    public String solver = Solvers.DEFAULT_SOLVER;
    public String balancer = Solvers.DEFAULT_BALANCER;
    public Period period = Period.RATED;
    public String objective = BalanceRequest.CHOICES.get(0);
    public int maxMoves = 10;
    public LimitRule limits = LimitRule.EACH;
    public boolean keepSequence;
    public boolean allConditions = true;
    public Uncertainty uncertainty = Uncertainty.DEFAULT;
    public double timeLimitSeconds = BalanceRequest.DEFAULT_SECONDS;

    Options forFlow() {
        Options options = withSettingsOf(solver, new Options().solver(solver));
        return period.allSteps() ? options.allSteps() : period.step() == 0 ? options : options.step(period.step());
    }

    Options forBalance() {
        Economics money = PricesAndUnits.get();
        Options priced = forFlow().prices(money.pricePerKwh(), money.moves().usual(), money.lossHours(), money.years());
        money.moves().byKind().forEach((kind, cost) -> priced.moveCost(kind.id(), cost));
        return withSettingsOf(balancer, priced.balancer(balancer))
                .objective(objective)
                .maxMoves(maxMoves)
                .limits(limits.id())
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
