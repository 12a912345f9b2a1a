package org.phasewright.study.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Feeder;
import org.phasewright.model.Generator;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.circuit.Head;
import org.phasewright.study.circuit.SupplyPhases;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.results.Flow;

/**
 * Finds a factor k for each supply phase at which the currents at the head are the measured ones. A leg takes the mean factor of
 * the phases that feed it. Proportional steps, k ← k·I_measured/I, come near; Newton's method on differences then deals with the coupling
 * that delta loads and delta–wye transformers bring.
 */
public final class Allocator {
    private static final double TOLERANCE = 0.005;
    private static final double GOAL = 1e-5;
    private static final int PROPORTIONAL_ROUNDS = 4;
    private static final int NEWTON_ROUNDS = 12;
    private static final int HALVINGS = 8;

    /** Wide enough that a step of a tap does not pass for a slope. */
    private static final double PROBE = 0.04;

    private static final List<String> GROUPS = List.of("", "a", "b", "ab", "c", "ca", "bc", "abc");

    /** @param exporting how many phases deliver power to the source */
    private record Point(double[] factors, double[] amps, double error, long exporting) {}

    private final CheckedFeeder study;
    private final Chosen<PowerFlowSolver> solver;
    private final Period period;
    private final Progress progress;
    private final double[] measured;

    /** For each load that is scaled, a bit for each supply phase of each leg. */
    private final Map<Load, int[]> masks = new LinkedHashMap<>();

    private int flows;

    /**
     * @param period over all steps, the highest current of each phase is matched
     * @throws InvalidInputException if the currents are not three numbers of 0 or more
     */
    public Allocator(
            CheckedFeeder study,
            List<Double> measuredAmps,
            Chosen<PowerFlowSolver> solver,
            Period period,
            Progress progress) {
        check(measuredAmps);
        this.study = study;
        this.solver = solver;
        this.period = period;
        this.progress = progress;
        measured = measuredAmps.stream().mapToDouble(Double::doubleValue).toArray();
        SupplyPhases supply = new SupplyPhases(study.circuit());
        for (Load load : study.feeder().getLoads()) {
            if (study.circuit().topology().isActive(load) && !stays(load)) {
                int[] legs = masks.computeIfAbsent(load, key -> new int[3]);
                Legs.of(load)
                        .forEach(leg -> legs[leg.index()] =
                                supply.mask(load.getBus(), leg.from()) | supply.mask(load.getBus(), leg.to()));
            }
        }
    }

    /** @throws InvalidInputException with the reason */
    public static void check(List<Double> amps) {
        if (amps.size() != 3
                || !amps.stream().allMatch(each -> each >= 0 && each < 1e7)
                || amps.stream().allMatch(each -> each == 0)) {
            throw new InvalidInputException(
                    "Give the amperes of phases a, b and c, such as 410,325,370; 0 for a phase that the feeder lacks.");
        }
    }

    private static boolean stays(Load load) {
        return !load.isScaled()
                || load.getProfile() != null && load.getProfile().isActual();
    }

    /** Leaves the feeder as it is. */
    public Allocation run() throws BadDataException, NoSolutionException {
        if (masks.values().stream().flatMapToInt(Arrays::stream).allMatch(mask -> mask == 0)) {
            throw refusal(
                    "No load can be scaled: each has readings, is exempt or has no power. Give the others an estimate, such as their transformer's rating.");
        }
        Optional<Point> today = evaluate(new double[] {1, 1, 1});
        Point best = importing(today.isPresent() ? today.get() : lighter());
        for (int round = 0; round < PROPORTIONAL_ROUNDS + NEWTON_ROUNDS && best.error > GOAL; round++) {
            Optional<Point> next = towards(
                    best,
                    round < PROPORTIONAL_ROUNDS ? proportional(best) : newton(best),
                    round < PROPORTIONAL_ROUNDS ? 2 : HALVINGS);
            if (next.isEmpty() && round >= PROPORTIONAL_ROUNDS) {
                break;
            }
            round = next.isEmpty() ? PROPORTIONAL_ROUNDS - 1 : round;
            best = next.orElse(best);
        }
        if (!(best.error <= TOLERANCE)) {
            throw refusal(
                    "The loads cannot be scaled so that " + head() + " carries " + text(measured)
                            + " A; the nearest found is " + text(best.amps) + " A. "
                            + "Loads that stay, capacitors or generation may already set a current, or the feeder cannot carry so much. Check the currents and the head.");
        }
        double[] factors = best.factors;
        int kept = (int) study.feeder().getLoads().stream()
                .filter(load -> load.isInService() && stays(load))
                .count();
        return new Allocation(
                head(),
                list(measured),
                today.map(point -> list(point.amps)).orElse(List.of()),
                list(best.amps),
                groups(factors),
                kept,
                legFactors(factors),
                cautions(best));
    }

    private String head() {
        return Elements.label(Head.of(study.circuit()).element());
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static String text(double[] amps) {
        return Arrays.stream(amps).mapToObj(each -> NumberText.fixed(each, 1)).collect(Collectors.joining(" / "));
    }

    private static BadDataException refusal(String message) {
        return new BadDataException(null, "allocation", message);
    }

    /** Loads that are connected kVA may be more than the feeder can carry. */
    private Point lighter() throws BadDataException, NoSolutionException {
        for (double factor = 0.25; factor > 1e-6; factor /= 4) {
            Optional<Point> point = evaluate(new double[] {factor, factor, factor});
            if (point.isPresent()) {
                return point.get();
            }
        }
        throw new NoSolutionException(
                "The power flow has no solution, however little the loads that can be scaled draw.");
    }

    /** A current has the same size whichever way the power flows, and a measured peak is nearly always drawn. */
    private Point importing(Point start) throws BadDataException {
        Optional<Point> point = Optional.of(start);
        for (int i = 0; i < HALVINGS && point.filter(each -> each.exporting > 0).isPresent(); i++) {
            point = evaluate(
                    Arrays.stream(point.get().factors).map(factor -> 2 * factor).toArray());
        }
        return point.filter(each -> each.exporting == 0).orElse(start);
    }

    private List<String> cautions(Point found) {
        double kw = Elements.all(study.feeder(), Generator.class).stream()
                .filter(study.circuit().topology()::isActive)
                .mapToDouble(each -> Legs.totalKva(each).re())
                .sum();
        List<String> cautions = new ArrayList<>();
        if (found.exporting > 0) {
            cautions.add("With these factors power flows back to the source on "
                    + Wording.count(found.exporting, "phase") + ". Check that it did when the currents were measured.");
        }
        if (kw > 0 && period.equals(Period.RATED)) {
            cautions.add(
                    "At rated loads " + NumberText.brief(kw)
                            + " kW of generation and storage count at their stated output, and the loads are scaled to use that too. If the currents are of another time, choose its step, or take them out of service.");
        }
        return cautions;
    }

    private double[] proportional(Point at) {
        return IntStream.range(0, 3)
                .mapToDouble(
                        p -> measured[p] == 0 || at.amps[p] == 0 ? 0 : at.factors[p] * (measured[p] / at.amps[p] - 1))
                .toArray();
    }

    private double[] newton(Point at) throws BadDataException {
        double[][] slopes = new double[3][3];
        for (int p = 0; p < 3; p++) {
            double step = -PROBE * Arrays.stream(at.factors).max().orElseThrow();
            step = at.factors[p] + step > 0 ? step : -step;
            double[] probed = at.factors.clone();
            probed[p] += step;
            double[] amps = evaluate(probed).orElse(at).amps;
            for (int q = 0; q < 3; q++) {
                slopes[q][p] = measured[p] == 0 || measured[q] == 0 ? p == q ? 1 : 0 : (amps[q] - at.amps[q]) / step;
            }
        }
        Optional<ComplexMatrix> inverse =
                ComplexMatrix.of(3, (q, p) -> new Complex(slopes[q][p], 0)).inverse();
        return IntStream.range(0, 3)
                .mapToDouble(p -> inverse.map(matrix -> IntStream.range(0, 3)
                                .mapToDouble(q -> measured[q] == 0 ? 0 : matrix.re(p, q) * (measured[q] - at.amps[q]))
                                .sum())
                        .orElse(0.0))
                .toArray();
    }

    /** The first of the step, its half, its quarter and so on that is better. */
    private Optional<Point> towards(Point from, double[] step, int tries) throws BadDataException {
        for (int i = 0; i < tries; i++) {
            double share = Math.scalb(1.0, -i);
            double[] factors = IntStream.range(0, 3)
                    .mapToDouble(p -> from.factors[p] + share * step[p])
                    .toArray();
            Optional<Point> next = groups(factors).stream().allMatch(group -> group.factor() > 0)
                    ? evaluate(factors)
                    : Optional.empty();
            if (next.filter(point -> misfit(point) < misfit(from) && point.exporting <= from.exporting)
                    .isPresent()) {
                return next;
            }
        }
        return Optional.empty();
    }

    private double misfit(Point point) {
        return IntStream.range(0, 3)
                .mapToDouble(p -> Math.pow(error(point.amps, p), 2))
                .sum();
    }

    /** Of the phase's own current, or where that is 0 of the highest. */
    private double error(double[] amps, int phase) {
        return Math.abs(amps[phase] - measured[phase])
                / (measured[phase] > 0
                        ? measured[phase]
                        : Arrays.stream(measured).max().orElseThrow());
    }

    /** Empty if the flow has no solution. */
    private Optional<Point> evaluate(double[] factors) throws BadDataException {
        progress.report("Allocating the loads", 1 - 1 / (1 + flows++ / 8.0));
        Feeder scaled = EcoreUtil.copy(study.feeder());
        Allocation.scale(scaled, legFactors(factors));
        try {
            Flow flow = FlowRun.quietly(scaled, solver, period, progress);
            double[] amps = IntStream.range(0, 3).mapToDouble(flow::headAmps).toArray();
            return Optional.of(new Point(
                    factors,
                    amps,
                    IntStream.range(0, 3).mapToDouble(p -> error(amps, p)).max().orElseThrow(),
                    period.allSteps()
                            ? 0
                            : IntStream.range(0, 3)
                                    .filter(p ->
                                            measured[p] > 0 && flow.sourceKva(p).re() < 0)
                                    .count()));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    private static double factor(double[] factors, int mask) {
        return IntStream.range(0, 3)
                .filter(p -> (mask >> p & 1) != 0)
                .mapToDouble(p -> factors[p])
                .average()
                .orElse(1);
    }

    private Map<String, double[]> legFactors(double[] factors) {
        Map<String, double[]> byLoad = new HashMap<>();
        masks.forEach((load, legs) -> byLoad.put(
                load.getId(),
                Arrays.stream(legs).mapToDouble(mask -> factor(factors, mask)).toArray()));
        return byLoad;
    }

    private List<Allocation.Group> groups(double[] factors) {
        Map<Integer, Double> kw = new HashMap<>();
        masks.forEach((load, legs) -> IntStream.range(0, 3)
                .forEach(leg -> kw.merge(legs[leg], Legs.kva(load, leg).re(), Double::sum)));
        return Stream.of(1, 2, 4, 3, 6, 5, 7)
                .filter(kw::containsKey)
                .map(mask -> new Allocation.Group(GROUPS.get(mask), factor(factors, mask), kw.get(mask)))
                .toList();
    }
}
