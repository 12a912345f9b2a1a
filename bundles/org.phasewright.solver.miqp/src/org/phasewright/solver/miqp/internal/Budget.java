package org.phasewright.solver.miqp.internal;

import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;

/**
 * How much searching a problem gets. It is counted in work and never in time, so that plans are repeatable. A unit of work is
 * about 0.2 µs of power flow, or one number read in the model, which takes about 1 ns.
 *
 * @param cost of one assessment
 * @param effort the user's factor on every budget
 */
public record Budget(double cost, double effort) {
    /** Above this, 2.5 ms, only plans that the model expects to gain are assessed. */
    private static final double DEAR = 1.2e4;
    /** Trying every plan proves the optimum, which is worth about two seconds. */
    private static final double PROOF_WORK = 8e6;
    /** Every assessment is remembered, so their number is bounded too. */
    private static final int MOST_ASSESSMENTS = 200_000;
    /** Plans whose value takes no flow are listed while they hold this many choices in all, which is 100 MB. */
    private static final double LISTED_CHOICES = 2.5e7;
    /** The model misranks close plans, so its best 40 ms' worth are assessed at each decision, */
    private static final double BATCH_WORK = 2e5;

    private static final int LARGEST_BATCH = 24;

    /** and five times that while limits refuse them. */
    private static final double REFUSED_WORK = 1e6;
    /** A tap that moves can outweigh what the model tells single moves apart by, and they are the plans most often made. */
    private static final int BEST_SINGLES = 12;

    /** Without controls, the model of a large feeder's loss ranks them well. */
    private static final int BEST_PLAIN_SINGLES = 4;
    /** A level of the beam takes a few milliseconds a row, and holds all plans of two moves on a small feeder. */
    private static final double BEAM_WORK = 3e5;

    private static final int WIDEST_BEAM = 1000;
    /** Near a plan the model is accurate, and a narrower beam does. */
    private static final int NEAR_BEAM = 60;

    private static final int NARROWEST_BEAM = 12;
    /** Rows of pairs over a profile are costly, and each plan in a beam needs one. */
    private static final double PAIRS_WORK = 1.5e8;
    /** A tabu search stops gaining on the published feeders at about this many changes, */
    private static final int TABU_CHANGES = 5000;
    /** and gets fewer where each must look at many options. */
    private static final double TABU_WORK = 8e5;
    /** Limits leave few good plans, far apart, which take so many times longer to find. */
    private static final int NEAR_LIMITS = 3;

    /** Each move of a plan is tested by leaving it out, which bounds the plans that a large feeder can afford. */
    private static final double PRUNING_WORK = 8e6;

    private static final int LEAST_AFFORDABLE_MOVES = 20;
    /** Plans that balance the substation equally are told apart by a third of a second of power flows. */
    private static final double TIES_WORK = 1.5e6;
    /** For one bound: about a fifth of a second, which closes the gap of five moves among 1,200 options. */
    private static final double BOUND_WORK = 1e8;
    /** ojAlgo's bound gains most in its first nodes. At this many coefficients they take about a second. */
    private static final int INTEGER_NODES = 200;

    private static final double INTEGER_SIZE = 2e5;

    public static Budget of(BalancingProblem problem, double effort) {
        return new Budget((problem.network().nodes().size() + 30.0) * (4 + problem.steps() / 5.0), effort);
    }

    private int assessments(double work, int least, int most) {
        return (int) Math.max(least, Math.min(most, work * effort / cost));
    }

    public int scaled(double count) {
        return (int) Math.ceil(count * effort);
    }

    public boolean areFlowsCostly() {
        return cost > DEAR * effort;
    }

    /** How many plans may be solved to prove one. */
    public int plansToProve() {
        return assessments(PROOF_WORK, 0, MOST_ASSESSMENTS);
    }

    public double plansToList(Options options) {
        return LISTED_CHOICES / (options.groups() + 10);
    }

    /** At least one for each core of a small machine. */
    public int batch() {
        return assessments(BATCH_WORK, 2, Math.max(2, scaled(LARGEST_BATCH)));
    }

    /** How many of the best single moves are assessed, however costly that is. */
    public int singles(Model model) {
        return scaled(
                model.isForLoss() && model.problem().showsEstimates() && areFlowsCostly()
                        ? BEST_PLAIN_SINGLES
                        : BEST_SINGLES);
    }

    public int mostRefused() {
        return assessments(REFUSED_WORK, 4 * batch(), 40 * batch());
    }

    public int beamWidth(Model model) {
        double rows = model.isForLoss() ? 1 : 1 + model.rows().size() / 16.0;
        double affordable = Math.min(
                BEAM_WORK / rows / model.options().count(),
                PAIRS_WORK / model.loss().rowWork());
        return scaled(Math.max(NARROWEST_BEAM, Math.min(WIDEST_BEAM, affordable)));
    }

    public int nearBeamWidth(Model model) {
        return Math.min(scaled(NEAR_BEAM), Math.max(NARROWEST_BEAM, beamWidth(model) / 4));
    }

    public int tabuChanges(Model model, int moves) {
        return Math.max(
                4 * moves,
                scaled((model.isForLoss() && model.hasLimits() && !areFlowsCostly() ? NEAR_LIMITS : 1)
                        * Math.min(
                                TABU_CHANGES,
                                TABU_WORK
                                        / model.options().count()
                                        / (1 + model.rows().size() / 16.0))));
    }

    public int affordableMoves() {
        return assessments(PRUNING_WORK, LEAST_AFFORDABLE_MOVES, Integer.MAX_VALUE);
    }

    public int tiesToAssess() {
        return assessments(TIES_WORK, 6, 5000);
    }

    /** None where the model is so large that its first node would take longer than the search. */
    public int integerNodes(Model model) {
        return (double) model.options().count() * model.rows().size() > INTEGER_SIZE * effort
                ? 0
                : scaled(INTEGER_NODES);
    }

    public double boundWork() {
        return BOUND_WORK * effort;
    }
}
