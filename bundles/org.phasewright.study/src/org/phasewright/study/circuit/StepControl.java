package org.phasewright.study.circuit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewright.model.Capacitor;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Link;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Network;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Voltages;

/** Switches a capacitor's steps, one at a time, by what its control measures. */
public record StepControl(Circuit circuit, Capacitor equipment) implements Control {
    @Override
    public Position initial() {
        return new Position(equipment.getStepsOn(), false);
    }

    @Override
    public ComplexMatrix admittance(double setting) {
        return CircuitBuilder.bankAdmittance(circuit.topology(), equipment, (int) setting);
    }

    @Override
    public Optional<Action> sample(Network network, Voltages voltages, Position now, double hour) {
        double position = now.setting();
        Link link = equipment.getMonitored();
        Integer index = circuit.primitiveOf().get(link == null ? equipment : link);
        if (index == null) {
            return Optional.empty();
        }
        Primitive monitored = network.primitives().get(index);
        int[] range = link == null ? null : Circuit.terminalRange(link, equipment.getTerminal() - 1);
        int[] terminals = link == null
                ? IntStream.range(0, monitored.size() / 2).map(leg -> 2 * leg).toArray()
                : IntStream.range(range[0], range[0] + range[1]).toArray();
        double volts = volts(monitored, terminals, voltages);
        int change;
        if (position == 0 && equipment.isSetOverrideMinVolts() && volts < equipment.getOverrideMinVolts()) {
            change = 1;
        } else if (position > 0 && equipment.isSetOverrideMaxVolts() && volts > equipment.getOverrideMaxVolts()) {
            change = -1;
        } else {
            change = wanted(monitored, terminals, voltages, position, hour);
        }
        if (change == 0 || position + change < 0 || position + change > equipment.getSteps()) {
            return Optional.empty();
        }
        return Optional.of(new Action(
                new Position(position + change, false),
                change > 0 ? equipment.getOnDelaySeconds() : equipment.getOffDelaySeconds()));
    }

    private int wanted(Primitive monitored, int[] terminals, Voltages voltages, double position, double hour) {
        double on = equipment.getOnSetting();
        double off = equipment.getOffSetting();
        Complex va = Arrays.stream(terminals)
                .mapToObj(t -> voltages.at(monitored.node(t))
                        .times(monitored.current(t, voltages).conjugate()))
                .reduce(Complex.ZERO, Complex::plus);
        return switch (equipment.getControl()) {
            case VOLTAGE -> compare(-volts(monitored, terminals, voltages), -on, -off, position);
            case KVAR -> compare(va.im() / 1000, on, off, position);
            case CURRENT ->
                compare(
                        Picks.of(
                                        equipment.getCurrentPick(),
                                        Arrays.stream(terminals)
                                                .mapToDouble(t -> monitored
                                                        .current(t, voltages)
                                                        .abs())
                                                .toArray())
                                / equipment.getCtRatio(),
                        on,
                        off,
                        position);
            case POWER_FACTOR -> {
                double factor = va.isZero() ? 1 : Math.abs(va.re()) / va.abs();
                int change =
                        compare(-lagToLead(va.im() < 0 ? -factor : factor), -lagToLead(on), -lagToLead(off), position);
                double leastKvar = equipment.getKvar() / (position == 0 ? 1 : equipment.getSteps()) / 2;
                yield change > 0 && va.im() / 1000 <= leastKvar ? 0 : change;
            }
            case TIME -> Double.isNaN(hour) ? 0 : isDue(equipment, hour) ? 1 : -1;
            case NONE -> 0;
        };
    }

    /** Whether a time control has its bank on at an hour of the day. */
    public static boolean isDue(Capacitor capacitor, double hour) {
        double on = capacitor.getOnSetting();
        double off = capacitor.getOffSetting();
        return on < off ? hour >= on && hour < off : hour >= on || hour < off;
    }

    /** Whether a control that switched on only between its on time and midnight, as OpenDSS's does, would leave the bank off at night. */
    public static boolean missesANight(Capacitor capacitor, double stepHours) {
        return capacitor.getStepsOn() < capacitor.getSteps()
                || 24 - capacitor.getOnSetting() < stepHours * capacitor.getSteps();
    }

    /** Whether the control of a bank in delta acts on the voltage of one of its legs. */
    public static boolean measuresBetweenPhases(Capacitor capacitor) {
        return capacitor.getConnection() == ConnectionKind.DELTA
                && capacitor.getPick().getValue() < 3
                && (capacitor.getControl() == CapacitorControl.VOLTAGE
                        || capacitor.isSetOverrideMinVolts()
                        || capacitor.isSetOverrideMaxVolts());
    }

    /** A scale from 0 (lagging) through 1 to 2 (leading). */
    private static double lagToLead(double powerFactor) {
        return powerFactor < 0 ? 2 + powerFactor : powerFactor;
    }

    private static int compare(double measured, double onAbove, double offBelow, double position) {
        return position > 0 && measured < offBelow ? -1 : measured > onAbove ? 1 : 0;
    }

    private double volts(Primitive monitored, int[] terminals, Voltages voltages) {
        boolean between = measuresBetweenPhases(equipment) && terminals.length > 1;
        double[] magnitudes = IntStream.range(0, terminals.length)
                .mapToDouble(i -> voltages.at(monitored.node(terminals[i]))
                        .minus(
                                between
                                        ? voltages.at(monitored.node(terminals[(i + 1) % terminals.length]))
                                        : Complex.ZERO)
                        .abs())
                .toArray();
        return Picks.of(equipment.getPick(), magnitudes) / equipment.getPtRatio();
    }
}
