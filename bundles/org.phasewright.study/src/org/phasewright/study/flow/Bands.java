package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.Comparator;
import org.phasewright.model.topology.Topology;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.TapControl;

/** How far voltages and currents may be from those with every tap in the middle of its band. */
public final class Bands {
    public static final Bands NONE = new Bands(new double[0], 0);

    private final double[] ofServices;
    private final double widest;

    private Bands(double[] ofServices, double widest) {
        this.ofServices = ofServices;
        this.widest = widest;
    }

    /** A regulator undoes the play of those before it, so a bus has that of the last one on its way from the source. */
    public static Bands of(Engine engine) {
        Topology topology = engine.circuit().topology();
        double[] ofBuses = new double[engine.circuit().feeder().getBuses().size()];
        for (Control control : engine.controls()) {
            if (control instanceof TapControl tap) {
                topology.terminals(tap.equipment()).stream()
                        .map(end -> topology.at(end.bus()))
                        .max(Comparator.comparingInt(Topology.Place::depth))
                        .ifPresent(far -> ofBuses[far.index()] = Math.max(ofBuses[far.index()], tap.halfBandPu()));
            }
        }
        for (Topology.Place place : topology.supplied()) {
            if (place.parent() != null && ofBuses[place.index()] == 0) {
                ofBuses[place.index()] = ofBuses[place.parent().index()];
            }
        }
        return new Bands(
                engine.services().all().stream()
                        .mapToDouble(
                                service -> ofBuses[topology.at(service.bus()).index()])
                        .toArray(),
                Arrays.stream(ofBuses).max().orElse(0));
    }

    /** In per unit, either way. */
    public double ofService(int index) {
        return ofServices.length == 0 ? 0 : ofServices[index];
    }

    /** No load's current changes faster than its voltage. */
    double currentFactor() {
        return 1 + widest;
    }

    /** The value of a violation that was judged with these bands, in per unit, as it is in the middle of them. */
    public double inTheMiddle(Violation violation, double pu) {
        return switch (violation.kind()) {
            case UNDERVOLTAGE -> pu + ofService(violation.place().index());
            case OVERVOLTAGE -> pu - ofService(violation.place().index());
            case OVERLOAD, PHASE_TRIP, GROUND_TRIP -> pu / currentFactor();
            default -> pu;
        };
    }
}
