package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.io.opendss.classes.Matrices;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.ConductorType;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Numbers;
import org.phasewright.model.electrical.LineCatalogue;
import org.phasewright.model.electrical.LineConstants;
import org.phasewright.model.elements.Units;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.study.circuit.Circuit;

/** A line whose bus names list fewer nodes than it has phases can end up with two wires between the same nodes. */
final class ParallelWires {
    private ParallelWires() {}

    /** Replaces such wires by the one that is equivalent to them. */
    static void merge(Line line, DssObject object, Draft draft) {
        List<Terminal> ends = Terminal.of(line);
        int[] near = ends.get(0).conductors();
        int[] far = ends.get(1).conductors();
        if (near.length == 1 || Conductors.phases(near).length == near.length) {
            return;
        }
        int[] firstAlike = IntStream.range(0, near.length)
                .map(i -> IntStream.rangeClosed(0, i)
                        .filter(j -> near[j] == near[i] && far[j] == far[i])
                        .findFirst()
                        .orElseThrow())
                .toArray();
        int[] kept = Arrays.stream(firstAlike).distinct().toArray();
        if (kept.length == near.length || near.length > 3) {
            return;
        }
        LineConstants whole = new LineCatalogue(draft.feeder).of(line);
        ComplexMatrix ohms = whole.impedance()
                .inverse()
                .flatMap(siemens -> summed(siemens, firstAlike, kept).inverse())
                .orElse(whole.impedance().select(kept));
        double metres = Units.lengthMetres(line);
        double perKm = metres > 0 ? 1000 / metres : 1;
        double nfPerSiemens = 1e9 / (2 * Math.PI * draft.feeder.getFrequencyHz());
        ConductorType type = Draft.FACTORY.createConductorType();
        type.setResistanceOhm(Numbers.of(Matrices.part(ohms.times(perKm), Complex::re)));
        type.setReactanceOhm(Numbers.of(Matrices.part(ohms.times(perKm), Complex::im)));
        type.setCapacitanceNf(Numbers.of(
                Matrices.part(summed(whole.shunt(), firstAlike, kept).times(perKm * nfPerSiemens), Complex::im)));
        Circuit.ratedAmps(line).ifPresent(line::setAmps);
        line.setConductorType(draft.add(type, object.name(), object.origin()));
        line.setResistanceOhm(0);
        line.setReactanceOhm(0);
        if (metres == 0) {
            line.setLength(1);
            line.setLengthUnit(LengthUnit.KM);
        }
        Draft.connect(
                line,
                new Terminal(
                        line.getFrom(), Arrays.stream(kept).map(i -> near[i]).toArray()),
                new Terminal(line.getTo(), Arrays.stream(kept).map(i -> far[i]).toArray()));
        draft.warn(
                object,
                "two of its wires join the same nodes. They run in parallel, as in OpenDSS, and are held as one. If it has fewer wires, give phases=.");
    }

    private static ComplexMatrix summed(ComplexMatrix admittance, int[] firstAlike, int[] kept) {
        int size = firstAlike.length;
        return ComplexMatrix.of(
                kept.length,
                (row, column) -> IntStream.range(0, size * size)
                        .filter(at -> firstAlike[at / size] == kept[row] && firstAlike[at % size] == kept[column])
                        .mapToObj(at -> admittance.get(at / size, at % size))
                        .reduce(Complex.ZERO, Complex::plus));
    }
}
