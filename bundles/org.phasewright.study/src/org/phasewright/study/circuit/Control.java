package org.phasewright.study.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.Regulator;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Network;
import org.phasewright.solver.Voltages;

/** A regulator or a switched capacitor. */
public sealed interface Control permits TapControl, StepControl {
    /**
     * @param setting a tap in per unit, or a number of steps
     * @param reversed whether a regulator has changed over to its settings for reverse flow
     */
    record Position(double setting, boolean reversed) {}

    /** A change of position that is due after a delay. */
    record Action(Position position, double delaySeconds) {}

    Equipment equipment();

    /** The position that the feeder states. */
    Position initial();

    ComplexMatrix admittance(double setting);

    /** @param hour of the day; NaN in a study of rated loads */
    Optional<Action> sample(Network network, Voltages voltages, Position position, double hour);

    /** Only the controls with the shortest delay act; the others then see the result. */
    static List<Position> afterSoonest(List<Position> positions, IntFunction<Optional<Action>> due) {
        List<Optional<Action>> actions =
                IntStream.range(0, positions.size()).mapToObj(due).toList();
        double soonest = actions.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Action::delaySeconds)
                .min()
                .orElse(0);
        return IntStream.range(0, positions.size())
                .mapToObj(i -> actions.get(i)
                        .filter(action -> action.delaySeconds() == soonest)
                        .map(Action::position)
                        .orElse(positions.get(i)))
                .toList();
    }

    /** The controls that act in this circuit. */
    static List<Control> of(Circuit circuit) {
        Feeder feeder = circuit.feeder();
        Stream<Control> taps = feeder.getRegulators().stream()
                .filter(Regulator::isControlled)
                .filter(circuit.topology()::isActive)
                .map(regulator -> new TapControl(circuit, regulator));
        Stream<Control> steps = feeder.getCapacitors().stream()
                .filter(capacitor -> capacitor.getControl() != CapacitorControl.NONE)
                .filter(circuit.topology()::isActive)
                .map(capacitor -> new StepControl(circuit, capacitor));
        return feeder.isControlsActive() ? Stream.concat(taps, steps).toList() : List.of();
    }
}
