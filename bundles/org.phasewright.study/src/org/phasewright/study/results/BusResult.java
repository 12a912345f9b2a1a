package org.phasewright.study.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.phasewright.model.Bus;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Node;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.ServiceVoltages;
import org.phasewright.study.measuring.Limits;
import org.phasewright.study.measuring.VoltageGauge;

/**
 * One bus in one solved state.
 *
 * @param nodes by conductor number, those that nothing feeds left out
 * @param services the voltages as customers meet them
 * @param neutralVolts to ground; empty without a neutral
 * @param unbalancePercent negative over positive sequence; empty without three phases
 */
public record BusResult(
        Bus bus,
        double distanceKm,
        double baseKv,
        List<ToGround> nodes,
        List<Met> services,
        OptionalDouble neutralVolts,
        OptionalDouble unbalancePercent) {
    /** The voltage of one conductor to ground. */
    public record ToGround(int conductor, Complex volts, double pu) {}

    /** The size of a service voltage. */
    public record Met(ServiceVoltages.Service service, double pu) {}

    static BusResult of(Bus bus, Limits limits, Voltages voltages) {
        Circuit circuit = limits.circuit();
        double base = circuit.topology().baseVolts(bus);
        List<Node> all = circuit.network().nodes();
        List<ToGround> nodes = circuit.numbers()
                .at(bus)
                .filter(node -> circuit.isLivePhase(node)
                        || !Conductors.isPhase(all.get(node).conductor()))
                .mapToObj(node -> new ToGround(
                        all.get(node).conductor(),
                        voltages.at(node),
                        voltages.at(node).abs() / base))
                .sorted(Comparator.comparingInt(ToGround::conductor))
                .toList();
        ServiceVoltages services = limits.services();
        int neutral = services.neutral(bus);
        return new BusResult(
                bus,
                circuit.topology().at(bus).distanceKm(),
                base * Math.sqrt(3) / 1000,
                nodes,
                services.at(bus).stream()
                        .map(service -> new Met(service, service.pu(voltages)))
                        .toList(),
                neutral == Node.GROUND
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(voltages.at(neutral).abs()),
                services.phases(bus).length == 3 ? OptionalDouble.of(unbalancePercent(nodes)) : OptionalDouble.empty());
    }

    private static double unbalancePercent(List<ToGround> nodes) {
        double[] volts = nodes.stream()
                .flatMapToDouble(
                        node -> DoubleStream.of(node.volts().re(), node.volts().im()))
                .toArray();
        return 100 * Math.sqrt(VoltageGauge.unbalanceSquared(volts, 0, 2, 4));
    }

    public Optional<ToGround> node(int conductor) {
        return nodes.stream().filter(node -> node.conductor() == conductor).findFirst();
    }

    /** As met on phase or delta leg 1, 2 or 3. Where customers return in several ways, that furthest from 1 pu. */
    public OptionalDouble pu(int phase) {
        return services.stream()
                .filter(met -> met.service().phase() == phase)
                .mapToDouble(Met::pu)
                .reduce((one, other) -> Math.abs(one - 1) >= Math.abs(other - 1) ? one : other);
    }

    public double minPu() {
        return services.stream().mapToDouble(Met::pu).min().orElse(1);
    }

    /** Between what its voltages are taken. */
    public String measured() {
        return services.stream()
                .map(Met::service)
                .map(service -> service.name().length() > 1
                        ? "line to line"
                        : service.to() == Node.GROUND ? "to ground" : "to neutral")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
