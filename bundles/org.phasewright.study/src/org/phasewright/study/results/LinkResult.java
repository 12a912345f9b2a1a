package org.phasewright.study.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewright.model.Link;
import org.phasewright.model.Transformer;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.State;
import org.phasewright.study.measuring.NeutralWatch;

/**
 * One line, switch or transformer in one solved state.
 *
 * @param amps at the first end, by the name of the conductor there
 * @param neutralAmps empty unless it is a line with a neutral conductor
 * @param loading the highest share of its rating that any wire or coil carries
 * @param kva what flows in at the end nearest the source, by the name of the conductor there
 * @param residualAmps the size of the sum of its phase currents at that end, which the neutral and the earth carry back
 */
public record LinkResult(
        Link link,
        Map<String, Double> amps,
        OptionalDouble neutralAmps,
        OptionalDouble loading,
        Complex lossKva,
        Map<String, Complex> kva,
        double residualAmps) {
    public Complex totalKva() {
        return kva.values().stream().reduce(Complex.ZERO, Complex::plus);
    }

    static LinkResult of(Link link, Engine engine, State state) {
        Primitive primitive =
                state.network().primitives().get(engine.circuit().primitiveOf().get(link));
        Map<String, Double> amps = new LinkedHashMap<>();
        Complex loss = Complex.ZERO;

        List<Terminal> ends = engine.circuit().topology().terminals(link);
        int firstEnd = primitive.size() / ends.size();
        int supplyEnd = IntStream.range(0, ends.size())
                .boxed()
                .min(Comparator.comparingInt(end ->
                        engine.circuit().topology().at(ends.get(end).bus()).depth()))
                .orElseThrow();
        Map<String, Complex> kva = new LinkedHashMap<>();
        Complex residual = Complex.ZERO;
        for (int i = 0; i < primitive.size(); i++) {
            Complex current = primitive.current(i, state.voltages());
            Complex power = state.voltages().at(primitive.node(i)).times(current.conjugate());
            loss = loss.plus(power);
            if (primitive.node(i) != Node.GROUND
                    && ends.get(i / firstEnd).bus() == ends.get(supplyEnd).bus()
                    && (link instanceof Transformer || i / firstEnd == supplyEnd)) {
                int conductor = state.network().conductorOf(primitive.node(i));
                kva.merge(Conductors.name(conductor), power.times(1e-3), Complex::plus);
                residual = Conductors.isPhase(conductor) ? residual.plus(current) : residual;
            }

            if (i < firstEnd && primitive.node(i) != Node.GROUND) {
                amps.put(Conductors.name(state.network().conductorOf(primitive.node(i))), current.abs());
            }
        }

        return new LinkResult(
                link,
                amps,
                NeutralWatch.terminals(
                                engine.limits(), engine.circuit().primitiveOf().get(link))
                        .mapToDouble(t -> primitive.current(t, state.voltages()).abs())
                        .max(),
                engine.limits().ratings().at(engine.circuit().primitiveOf().get(link)).stream()
                        .filter(current -> current.element() == link)
                        .mapToDouble(current -> current.loading(state.network(), state.voltages()))
                        .max(),
                loss.times(1e-3),
                kva,
                residual.abs());
    }
}
