package org.phasewright.study.flow;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.Link;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Topology;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.TapControl;

/** One solved state, element by element. Elements are found by identifier, so those of a copy will do. */
public final class FlowDetail {
    /** The voltage of one conductor to ground. */
    public record NodeResult(int conductor, Complex volts, double pu) {}

    /** @param nodes by conductor number, those that nothing feeds left out */
    public record BusResult(Bus bus, double distanceKm, double baseKv, List<NodeResult> nodes) {
        public Stream<NodeResult> phases() {
            return nodes.stream().filter(node -> Conductors.isPhase(node.conductor()));
        }

        public Optional<NodeResult> node(int conductor) {
            return nodes.stream().filter(node -> node.conductor() == conductor).findFirst();
        }

        public double minPu() {
            return phases().mapToDouble(NodeResult::pu).min().orElse(1);
        }

        public double maxPu() {
            return phases().mapToDouble(NodeResult::pu).max().orElse(1);
        }

        /** Negative over positive sequence; empty without three phases. */
        public OptionalDouble unbalancePercent() {
            if (phases().count() < 3) {
                return OptionalDouble.empty();
            }
            double forward = sequence(1);
            double backward = sequence(-1);
            // Where the labels run against the sequence, the two change places.
            return OptionalDouble.of(100 * Math.min(forward, backward) / Math.max(forward, backward));
        }

        private double sequence(int direction) {
            return phases().map(node ->
                            node.volts().times(Complex.polar(1, direction * 2 * Math.PI / 3 * node.conductor())))
                    .reduce(Complex.ZERO, Complex::plus)
                    .abs();
        }
    }

    /**
     * @param amps at the first end, by the name of the conductor there
     * @param loading the highest current as a share of the rating
     */
    public record LinkResult(Link link, Map<String, Double> amps, OptionalDouble loading, Complex lossKva) {}

    /** Where a control ended: tap steps from neutral, or capacitor steps on. */
    public record ControlResult(Equipment equipment, int position, OptionalDouble relayVolts) {}

    private final Engine engine;
    private final State state;
    private final int step;
    private Map<String, BusResult> buses;
    private Map<String, LinkResult> links;

    FlowDetail(Engine engine, State state, int step) {
        this.engine = engine;
        this.state = state;
        this.step = step;
    }

    /** The feeder that was solved. */
    public Feeder feeder() {
        return engine.circuit().feeder();
    }

    public Topology topology() {
        return engine.circuit().topology();
    }

    /** 0 at rated loads. */
    public int step() {
        return step;
    }

    /** Works out every element's result now, so that a window need not wait for that later. */
    public void prepare() {
        busIndex();
        linkIndex();
    }

    public Collection<BusResult> buses() {
        return busIndex().values();
    }

    public Collection<LinkResult> links() {
        return linkIndex().values();
    }

    public Optional<BusResult> of(Bus bus) {
        return Optional.ofNullable(bus == null ? null : busIndex().get(bus.getId()));
    }

    public Optional<LinkResult> of(Link link) {
        return Optional.ofNullable(linkIndex().get(link.getId()));
    }

    public OptionalDouble worstUnbalancePercent() {
        return buses().stream()
                .flatMapToDouble(bus -> bus.unbalancePercent().stream())
                .filter(Double::isFinite)
                .max();
    }

    /** Whether any tap or capacitor step ended elsewhere than the feeder states. */
    public boolean haveControlsMoved() {
        return !state.positions()
                .equals(engine.controls().stream().map(Control::initial).toList());
    }

    /** Writes where the controls ended into the feeder that was solved, or a copy of it. */
    public void storeControls(Feeder target) {
        Map<String, Double> positions = new HashMap<>();
        IntStream.range(0, engine.controls().size())
                .forEach(i -> positions.put(
                        engine.controls().get(i).equipment().getId(),
                        state.positions().get(i)));
        target.getRegulators().stream()
                .filter(each -> positions.containsKey(each.getId()))
                .forEach(each -> each.getWindings().get(each.getWinding() - 1).setTapPu(positions.get(each.getId())));
        target.getCapacitors().stream()
                .filter(each -> positions.containsKey(each.getId()))
                .forEach(each -> each.setStepsOn(positions.get(each.getId()).intValue()));
    }

    public List<ControlResult> controls() {
        return IntStream.range(0, engine.controls().size())
                .mapToObj(i -> {
                    Control control = engine.controls().get(i);
                    double position = state.positions().get(i);
                    return control instanceof TapControl tap
                            ? new ControlResult(
                                    tap.equipment(),
                                    (int) Math.round((position - 1) / tap.stepPu()),
                                    OptionalDouble.of(tap.relayVolts(state.network(), state.voltages())))
                            : new ControlResult(control.equipment(), (int) position, OptionalDouble.empty());
                })
                .toList();
    }

    private synchronized Map<String, BusResult> busIndex() {
        if (buses == null) {
            buses = new LinkedHashMap<>();
            feeder().getBuses().stream()
                    .filter(topology()::supplies)
                    .forEach(bus -> buses.put(bus.getId(), result(bus)));
        }
        return buses;
    }

    private BusResult result(Bus bus) {
        Circuit circuit = engine.circuit();
        double base = topology().baseVolts(bus);
        List<NodeResult> nodes = circuit.numbers()
                .at(bus)
                .filter(node -> circuit.isLivePhase(node) || !Conductors.isPhase(conductor(node)))
                .mapToObj(node -> new NodeResult(
                        conductor(node),
                        state.voltages().at(node),
                        state.voltages().at(node).abs() / base))
                .sorted(Comparator.comparingInt(NodeResult::conductor))
                .toList();
        return new BusResult(bus, topology().at(bus).distanceKm(), base * Math.sqrt(3) / 1000, nodes);
    }

    private int conductor(int node) {
        return node == Node.GROUND
                ? Conductors.GROUND
                : state.network().nodes().get(node).conductor();
    }

    private synchronized Map<String, LinkResult> linkIndex() {
        if (links == null) {
            links = new LinkedHashMap<>();
            engine.circuit().equipment().stream()
                    .filter(Link.class::isInstance)
                    .forEach(link -> links.put(link.getId(), result((Link) link)));
        }
        return links;
    }

    private LinkResult result(Link link) {
        Primitive primitive =
                state.network().primitives().get(engine.circuit().primitiveOf().get(link));
        Map<String, Double> amps = new LinkedHashMap<>();
        Complex loss = Complex.ZERO;
        double highest = 0;
        int watched = Limits.watchedTerminals(link);
        int firstEnd = primitive.size() / topology().terminals(link).size();
        for (int i = 0; i < primitive.size(); i++) {
            Complex current = primitive.current(i, state.voltages());
            loss = loss.plus(state.voltages().at(primitive.node(i)).times(current.conjugate()));
            highest = i < watched ? Math.max(highest, current.abs()) : highest;
            if (i < firstEnd && primitive.node(i) != Node.GROUND) {
                amps.put(Conductors.name(conductor(primitive.node(i))), current.abs());
            }
        }
        OptionalDouble rated = Circuit.ratedAmps(link);
        return new LinkResult(
                link,
                amps,
                rated.isPresent() ? OptionalDouble.of(highest / rated.getAsDouble()) : rated,
                loss.times(1e-3));
    }
}
