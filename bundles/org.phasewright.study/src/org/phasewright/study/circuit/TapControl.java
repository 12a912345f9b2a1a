package org.phasewright.study.circuit;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Regulator;
import org.phasewright.model.Winding;
import org.phasewright.model.internal.Legs;
import org.phasewright.model.internal.electrical.TransformerAdmittance;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Network;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Voltages;

/** Moves a regulator's tap until |V/PT − (R + jX)·I/CT| lies in the band. */
public record TapControl(Circuit circuit, Regulator equipment) implements Control {
    /** Taking 70 % of the needed steps at once keeps regulators in series from hunting, as in OpenDSS. */
    private static final double DAMPING = 0.7;

    private Winding winding() {
        return equipment.getWindings().get(equipment.getWinding() - 1);
    }

    public double stepPu() {
        return (equipment.getMaxTapPu() - equipment.getMinTapPu()) / equipment.getTapCount();
    }

    @Override
    public double initial() {
        return winding().getTapPu();
    }

    @Override
    public ComplexMatrix admittance(double position) {
        return new TransformerAdmittance(equipment)
                .at(equipment.getWindings().stream()
                        .mapToDouble(each -> each == winding() ? position : each.getTapPu())
                        .toArray());
    }

    /** The voltage that the relay sees, compensation included. */
    public double relayVolts(Network network, Voltages voltages) {
        if (equipment.getRemoteBus() != null) {
            return coilVolts(equipment.getRemoteBus(), phase(equipment.getRemoteBus(), voltages), voltages)
                    .abs();
        }
        int phase = phase(winding().getBus(), voltages);
        Primitive primitive = network.primitives().get(circuit.primitiveOf().get(equipment));
        Complex inward =
                primitive.current(Circuit.terminalRange(equipment, equipment.getWinding() - 1)[0] + phase, voltages);
        Complex drop = new Complex(equipment.getCompensatorRVolts(), equipment.getCompensatorXVolts())
                .times(inward)
                .times(1 / equipment.getCtAmps());
        return coilVolts(winding().getBus(), phase, voltages).plus(drop).abs();
    }

    @Override
    public Optional<Action> sample(Network network, Voltages voltages, double position, double hour) {
        double error = equipment.getSetVolts() - relayVolts(network, voltages);
        double local = coilVolts(winding().getBus(), phase(winding().getBus(), voltages), voltages)
                .abs();
        if (equipment.isSetLimitVolts() && local > equipment.getLimitVolts()) {
            error = equipment.getLimitVolts() - local;
        } else if (Math.abs(error) <= equipment.getBandVolts() / 2) {
            return Optional.empty();
        }
        double needed = Math.rint(error * equipment.getPtRatio() / Legs.coilVolts(winding()) / stepPu());
        double taken = Math.signum(needed)
                * Math.min(equipment.getMaxTapChange(), Math.max(1, Math.floor(DAMPING * Math.abs(needed))));
        // Rounding makes a tap reached by two routes the same position.
        double next = Math.rint(1e12
                        * Math.max(
                                equipment.getMinTapPu(),
                                Math.min(equipment.getMaxTapPu(), position + taken * stepPu())))
                / 1e12;
        return (next - position) * taken > 1e-10
                ? Optional.of(new Action(next, equipment.getDelaySeconds()))
                : Optional.empty();
    }

    private int phase(Bus bus, Voltages voltages) {
        Comparator<Integer> byVoltage = Comparator.comparingDouble(
                phase -> coilVolts(bus, phase, voltages).abs());
        Stream<Integer> phases = IntStream.range(0, equipment.getPhaseCount()).boxed();
        return switch (equipment.getPick()) {
            case LOWEST -> phases.min(byVoltage).orElseThrow();
            case HIGHEST -> phases.max(byVoltage).orElseThrow();
            case AVERAGE -> phases.sorted(byVoltage).toList().get(equipment.getPhaseCount() / 2);
            default -> Math.min(equipment.getPick().getValue(), equipment.getPhaseCount() - 1);
        };
    }

    private Complex coilVolts(Bus bus, int phase, Voltages voltages) {
        Legs.Span coil = Legs.of(winding()).get(phase);
        return voltages.at(circuit.numbers().find(bus, coil.from()))
                .minus(voltages.at(circuit.numbers().find(bus, coil.to())))
                .times(1 / equipment.getPtRatio());
    }
}
