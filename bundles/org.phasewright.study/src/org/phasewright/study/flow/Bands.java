package org.phasewright.study.flow;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.Transformer;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.RatedCurrent;
import org.phasewright.study.circuit.TapControl;
import org.phasewright.study.measuring.Limits;
import org.phasewright.study.results.Violation;

/** How far voltages and currents may be from those with every tap in the middle of its band. */
public final class Bands {
    public static final Bands NONE = new Bands();

    /** Three taps of their own at opposite ends of their bands unbalance the voltage by this share of half a band. */
    private static final double UNBALANCING = 2.0 / 3;

    private final double[] ofServices;
    private final double[] ofUnbalances;
    private final double widest;

    /** As shares of their limits: for the rated currents that unequal taps drive, by their place among all, and for each feeder's head. */
    private final Map<Integer, Double> ofZeroSequence = new HashMap<>();

    private final double[] ofHeads;

    private Bands() {
        ofServices = new double[0];
        ofUnbalances = ofServices;
        ofHeads = ofServices;
        widest = 0;
    }

    public Bands(Engine engine, Regulation regulation) {
        Topology topology = engine.circuit().topology();
        Limits limits = engine.limits();
        TapControl[] last = lastRegulators(engine);
        Function<Bus, Optional<TapControl>> before =
                bus -> Optional.ofNullable(last[topology.at(bus).index()]);
        ofServices = engine.services().all().stream()
                .mapToDouble(service ->
                        before.apply(service.bus()).map(TapControl::halfBandPu).orElse(0.0))
                .toArray();
        ofUnbalances = IntStream.range(0, limits.threePhase().length / 3)
                .mapToDouble(i -> before.apply(limits.threePhaseBus(i))
                        .filter(tap -> tap.equipment().getPhaseCount() == 1)
                        .map(tap -> UNBALANCING * tap.halfBandPu())
                        .orElse(0.0))
                .toArray();
        widest = Stream.of(last)
                .filter(Objects::nonNull)
                .mapToDouble(TapControl::halfBandPu)
                .max()
                .orElse(0);
        for (int i = 0; i < limits.ratings().all().size(); i++) {
            RatedCurrent current = limits.ratings().all().get(i);
            if (current.kind() == RatedCurrent.Kind.GROUND_TRIP
                    || current.element() instanceof Transformer bank
                            && bank.getWindings().stream().anyMatch(Legs::isDelta)) {
                ofZeroSequence.put(
                        i,
                        regulation.playOf(state -> current.of(current.sums().get(0), state.network(), state.voltages()))
                                / current.amps());
            }
        }
        Feeder feeder = engine.circuit().feeder();
        ofHeads = limits.feederHeads().stream()
                .filter(any -> feeder.isSetMaxResidualAmps())
                .mapToDouble(head -> regulation.playOf(state -> state.residual(head, engine.circuit()))
                        / feeder.getMaxResidualAmps())
                .toArray();
    }

    /** By bus. A regulator undoes the play of those before it, so a bus has that of the last one on its way from the source. */
    private static TapControl[] lastRegulators(Engine engine) {
        Topology topology = engine.circuit().topology();
        TapControl[] last = new TapControl[engine.circuit().feeder().getBuses().size()];
        for (Control control : engine.controls()) {
            if (control instanceof TapControl tap && tap.halfBandPu() > 0) {
                topology.terminals(tap.equipment()).stream()
                        .map(end -> topology.at(end.bus()))
                        .max(Comparator.comparingInt(Topology.Place::depth))
                        .filter(far -> last[far.index()] == null || last[far.index()].halfBandPu() < tap.halfBandPu())
                        .ifPresent(far -> last[far.index()] = tap);
            }
        }
        for (Topology.Place place : topology.supplied()) {
            if (place.parent() != null && last[place.index()] == null) {
                last[place.index()] = last[place.parent().index()];
            }
        }
        return last;
    }

    /** In per unit, either way. */
    public double ofService(int index) {
        return ofServices.length == 0 ? 0 : ofServices[index];
    }

    public double ofUnbalance(int index) {
        return ofUnbalances.length == 0 ? 0 : ofUnbalances[index];
    }

    public double ofHead(int index) {
        return ofHeads.length == 0 ? 0 : ofHeads[index];
    }

    /**
     * The highest loading of a rated current. No load's current changes faster than its voltage. But a residual is what is left
     * of three currents, and unequal taps drive one through any grounded wye-delta bank.
     */
    public double atMost(int index, double loading) {
        return loading + Math.max(loading * widest, ofZeroSequence.getOrDefault(index, 0.0));
    }

    /** The value of a violation that was judged with these bands, in per unit, as it is in the middle of them. */
    public double inTheMiddle(Violation violation, double pu) {
        int index = violation.place().index();
        return switch (violation.kind()) {
            case UNDERVOLTAGE -> pu + ofService(index);
            case OVERVOLTAGE -> pu - ofService(index);
            case OVERLOAD, PHASE_TRIP, GROUND_TRIP ->
                Math.min(pu / (1 + widest), pu - ofZeroSequence.getOrDefault(index, 0.0));
            case RESIDUAL_CURRENT -> pu - ofHead(index);
            case VOLTAGE_UNBALANCE, MOTOR_UNBALANCE -> pu - ofUnbalance(index);
        };
    }
}
