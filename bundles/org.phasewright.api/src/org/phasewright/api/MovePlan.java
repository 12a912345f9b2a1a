package org.phasewright.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Objective;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Outlook;
import org.phasewright.study.balance.Plan;

/** Moves for a crew, and what they give. */
public final class MovePlan {
    private final Balance balance;
    private final Plan plan;
    private final Runnable unchanged;

    MovePlan(Balance balance, Plan plan, Runnable unchanged) {
        this.balance = balance;
        this.plan = plan;
        this.unchanged = unchanged;
    }

    /** In the order of work. */
    public List<PhaseMove> moves() {
        unchanged.run();
        return plan.steps().stream().map(PhaseMove::new).toList();
    }

    /** The fall in loss, in the {@link PowerFlow#lossUnit()}. That of a cure can be negative. */
    public double saving() {
        return balance.saving(plan);
    }

    /** The loss that it saves in a year, in kWh, with the controls acting. Empty if part of the year has no solution. */
    public OptionalDouble yearlySavingKwh() {
        return balance.request().valuation().yearlyKwh(plan);
    }

    /** That of its moves, at the {@link Options#prices}. */
    public double cost() {
        return balance.request().valuation().cost(plan);
    }

    /** The names of the operating conditions that it was checked in, the studied state first. */
    public List<String> conditions() {
        return plan.outlook().conditions().stream()
                .map(Outlook.InCondition::name)
                .toList();
    }

    /** The condition in which a limit refuses a plan that would do better, if the search met one. */
    public Optional<String> bindingCondition() {
        return plan.outlook().conditions().stream()
                .filter(Outlook.InCondition::binds)
                .map(Outlook.InCondition::name)
                .findFirst();
    }

    public Objective objective() {
        return plan.objective();
    }

    /** That of the objective after the moves. */
    public double value() {
        return plan.value();
    }

    /** Whether it is proved that no plan of as many moves does better. */
    public boolean isOptimal() {
        return plan.isOptimal();
    }

    public PowerFlow after() {
        return new PowerFlow(plan.after(), balance.before().detail().feeder(), unchanged);
    }

    /** What to know before signing it. */
    public List<String> notes() {
        return List.copyOf(plan.notes());
    }

    /** A new feeder with the moves made. The studied one stays as it is. */
    public Feeder apply() {
        unchanged.run();
        return EcoreUtil.copy(plan.feeder());
    }
}
