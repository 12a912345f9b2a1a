package org.example.solvers;

import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.SolverException;

/** A line or transformer, seen from the source. Arrays of volts and amperes are indexed by node. */
final class Section {
    private final Primitive primitive;
    private final List<Integer> near;
    private final List<Integer> far;
    private final ComplexMatrix farImpedance;

    /** Takes the terminals on the side of the source, and those beyond. */
    Section(Primitive primitive, List<Integer> near, List<Integer> far) throws SolverException {
        this.primitive = primitive;
        this.near = near;
        this.far = far;
        farImpedance = primitive
                .admittance()
                .select(far.stream().mapToInt(Integer::intValue).toArray())
                .inverse()
                .orElseThrow(() -> new SolverException(
                        "The sweep needs a ground behind " + primitive.name() + ". Choose another solver."));
    }

    /** Adds what this section draws to its near nodes. */
    void sweepBack(Complex[] volts, Complex[] drawn) {
        List<Complex> farVolts = farVolts(volts, drawn);
        for (int terminal : near) {
            Complex amps = fromNear(terminal, volts);
            for (int i = 0; i < far.size(); i++) {
                amps = amps.plus(
                        primitive.admittance().get(terminal, far.get(i)).times(farVolts.get(i)));
            }
            drawn[primitive.node(terminal)] = drawn[primitive.node(terminal)].plus(amps);
        }
    }

    /** Sets the voltages of its far nodes. */
    void sweepForward(Complex[] volts, Complex[] drawn) {
        List<Complex> farVolts = farVolts(volts, drawn);
        for (int i = 0; i < far.size(); i++) {
            volts[primitive.node(far.get(i))] = farVolts.get(i);
        }
    }

    private List<Complex> farVolts(Complex[] volts, Complex[] drawn) {
        List<Complex> amps = far.stream()
                .map(terminal -> drawn[primitive.node(terminal)]
                        .plus(fromNear(terminal, volts))
                        .times(-1))
                .toList();
        return IntStream.range(0, far.size())
                .mapToObj(row -> IntStream.range(0, far.size())
                        .mapToObj(column -> farImpedance.get(row, column).times(amps.get(column)))
                        .reduce(Complex.ZERO, Complex::plus))
                .toList();
    }

    private Complex fromNear(int terminal, Complex[] volts) {
        return near.stream()
                .map(other -> primitive.admittance().get(terminal, other).times(volts[primitive.node(other)]))
                .reduce(Complex.ZERO, Complex::plus);
    }
}
