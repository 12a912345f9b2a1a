package org.phasewright.study.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Gauge;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.Primitive;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Head;
import org.phasewright.study.circuit.RatedCurrent;
import org.phasewright.study.circuit.ServiceVoltages;
import org.phasewright.study.measuring.Limits;
import org.phasewright.study.results.Violation;

/** States what each kind of limit applies to as linear functions of a solved state, for the models of balancers. */
public final class Gauges {
    private static final Complex TURN = Complex.polar(1, 2 * Math.PI / 3);

    private final Limits limits;
    private final Circuit circuit;
    private final State state;
    private final OperatingPoint point;
    private final Network changing;
    private final Optional<Regulation> regulation;

    /**
     * @param changing the network on which a model works out changes of voltage. Its taps may stand elsewhere than the state's
     * @param regulation empty to leave the regulators' answer out
     */
    public Gauges(Engine engine, State state, Network changing, Optional<Regulation> regulation) {
        limits = engine.limits();
        circuit = engine.circuit();
        this.state = state;
        this.changing = changing;
        this.regulation = regulation;
        point = new OperatingPoint(state.network(), state.loads(), state.voltages(), 0);
    }

    private static void add(Map<Integer, Complex> terms, int node, Complex factor) {
        if (node != Node.GROUND) {
            terms.merge(node, factor, Complex::plus);
        }
    }

    private static void addCurrent(Map<Integer, Complex> terms, Primitive primitive, int terminal, double factor) {
        for (int j = 0; j < primitive.size(); j++) {
            add(
                    terms,
                    primitive.node(j),
                    primitive.admittance().get(terminal, j).times(factor));
        }
    }

    private Complex sum(Map<Integer, Complex> terms) {
        return terms.entrySet().stream()
                .map(term -> term.getValue().times(state.voltages().at(term.getKey())))
                .reduce(Complex.ZERO, Complex::plus);
    }

    private Gauge gauge(Map<Integer, Complex> terms) {
        return new Gauge(point, sum(terms), terms, Map.of());
    }

    /**
     * What a limit applies to, in per unit of the base voltage or of the limit.
     *
     * @param index as in {@link Violation.Place}
     * @param everyPhase whether to add the same element's other phases
     */
    public List<Gauge> of(Violation.Kind kind, int index, boolean everyPhase) {
        return switch (kind) {
            case UNDERVOLTAGE, OVERVOLTAGE -> {
                ServiceVoltages.Service own = limits.services().all().get(index);
                yield (everyPhase ? limits.services().at(own.bus()) : List.of(own))
                        .stream().map(this::voltage).toList();
            }
            case OVERLOAD, PHASE_TRIP, GROUND_TRIP -> {
                RatedCurrent own = limits.ratings().all().get(index);
                yield limits.ratings().at(own.primitive()).stream()
                        .filter(each -> each == own
                                || everyPhase && each.element() == own.element() && each.kind() == own.kind())
                        .map(this::current)
                        .toList();
            }
            case VOLTAGE_UNBALANCE, MOTOR_UNBALANCE -> List.of(unbalance(limits.threePhaseBus(index), 1));
            case RESIDUAL_CURRENT ->
                List.of(residual(index, 1 / circuit.feeder().getMaxResidualAmps()));
        };
    }

    private Gauge voltage(ServiceVoltages.Service service) {
        Map<Integer, Complex> terms = new TreeMap<>();
        add(terms, service.from(), new Complex(1 / service.baseVolts(), 0));
        add(terms, service.to(), new Complex(-1 / service.baseVolts(), 0));
        return new Gauge(
                point,
                sum(terms),
                terms,
                Map.of(),
                regulation.map(taps -> taps.addedTo(terms, state, changing)).orElse(Map.of()));
    }

    /** In kW. */
    public Optional<Gauge> lossByRegulators() {
        return regulation.map(taps -> new Gauge(point, Complex.ZERO, Map.of(), Map.of(), taps.addedToLoss(state)));
    }

    /** Of a wire, at the first end: the other differs by the charging current alone. */
    private Gauge current(RatedCurrent current) {
        double[] weights = current.sums().get(0);
        Map<Integer, Complex> terms = new TreeMap<>();
        IntStream.range(0, weights.length)
                .filter(terminal -> weights[terminal] != 0)
                .forEach(terminal -> addCurrent(
                        terms,
                        changing.primitives().get(current.primitive()),
                        terminal,
                        weights[terminal] / current.amps()));
        return new Gauge(
                point,
                current.of(weights, state.network(), state.voltages()).times(1 / current.amps()),
                terms,
                Map.of());
    }

    /** The negative sequence, over the positive one as it is now, times a scale. */
    public Gauge unbalance(Bus bus, double scale) {
        Map<Integer, Complex> one = sequence(bus, TURN, 1);
        Map<Integer, Complex> other = sequence(bus, TURN.conjugate(), 1);
        // Where the labels run against the sequence, the two change places.
        boolean forwards = sum(one).abs() > sum(other).abs();
        return gauge(sequence(
                bus,
                forwards ? TURN.conjugate() : TURN,
                scale / sum(forwards ? one : other).abs()));
    }

    private Map<Integer, Complex> sequence(Bus bus, Complex turn, double scale) {
        Map<Integer, Complex> terms = new TreeMap<>();
        Complex factor = new Complex(scale, 0);
        for (int phase = 1; phase <= 3; phase++, factor = factor.times(turn)) {
            add(terms, circuit.numbers().find(bus, phase), factor);
        }
        return terms;
    }

    /** The sum of the currents at the head of one feeder, in amperes times a scale. */
    public Gauge residual(int feeder, double scale) {
        Head head = limits.feederHeads().get(feeder);
        Network network = changing;
        Set<Integer> nodes = circuit.numbers()
                .at(head.bus())
                .filter(circuit::isLivePhase)
                .boxed()
                .collect(Collectors.toSet());
        Map<Integer, Complex> perAmp = new TreeMap<>();
        network.supplies().stream()
                .filter(supply -> head.isSource() && nodes.contains(supply.node()))
                .forEach(supply -> add(perAmp, supply.node(), new Complex(scale, 0)));
        // An ideal source gives what its bus takes. Any other head gives what leaves its own terminals.
        boolean ideal = !perAmp.isEmpty();
        List<Primitive> carrying = head.isSource()
                ? network.primitives().stream()
                        .filter(each -> ideal || each.kind() == Primitive.Kind.SOURCE)
                        .toList()
                : head.links().stream()
                        .map(link ->
                                network.primitives().get(circuit.primitiveOf().get(link)))
                        .toList();
        Map<Integer, Complex> perVolt = new TreeMap<>();
        for (Primitive primitive : carrying) {
            IntStream.range(0, primitive.size())
                    .filter(terminal -> nodes.contains(primitive.node(terminal)))
                    .forEach(terminal -> addCurrent(perVolt, primitive, terminal, ideal ? scale : -scale));
        }
        return new Gauge(point, state.residual(head, circuit).times(scale), perVolt, perAmp);
    }
}
