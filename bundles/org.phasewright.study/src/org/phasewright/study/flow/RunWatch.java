package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.internal.Units;
import org.phasewright.numerics.internal.IntList;
import org.phasewright.solver.Node;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Contraction;

/**
 * Keeps the extremes of the buses that a contraction took out. At the share t of a run,
 * |V|² = |V₁|² + t·2·Re(V₁·conj(V₂ − V₁)) + t²·|V₂ − V₁|².
 */
final class RunWatch {
    private final Contraction contraction;
    /** For each run and phase: the nodes at its ends in the contracted network, and where its buses begin in the arrays below. */
    private final int[] ends;

    private final int[] first;
    private final int[] nodes;
    private final double[] shares;
    private final double[] lowest;
    private final double[] highest;

    RunWatch(Contraction contraction) {
        this.contraction = contraction;
        IntList allEnds = new IntList();
        IntList starts = new IntList();
        IntList allNodes = new IntList();
        DoubleStream.Builder allShares = DoubleStream.builder();
        for (Contraction.Run run : contraction.runs()) {
            double[] metres =
                    run.lines().stream().mapToDouble(Units::lengthMetres).toArray();
            Arrays.parallelPrefix(metres, Double::sum);
            for (int phase = 1; phase <= 3; phase++) {
                allEnds.add(contracted(run.from(), phase));
                allEnds.add(contracted(run.to(), phase));
                starts.add(allNodes.size());
                for (int i = 0; i < run.between().size(); i++) {
                    allNodes.add(contraction.full().numbers().find(run.between().get(i), phase));
                    allShares.add(metres[i] / metres[metres.length - 1]);
                }
            }
        }
        starts.add(allNodes.size());
        ends = allEnds.toArray();
        first = starts.toArray();
        nodes = allNodes.toArray();
        shares = allShares.build().toArray();
        highest = new double[nodes.length];
        lowest = new double[nodes.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    }

    private int contracted(Bus bus, int conductor) {
        return contraction.circuit().numbers().find((Bus) contraction.copies().get(bus), conductor);
    }

    void see(Voltages voltages) {
        for (int r = 0; r + 1 < first.length; r++) {
            double re = voltages.re(ends[2 * r]);
            double im = voltages.im(ends[2 * r]);
            double byRe = voltages.re(ends[2 * r + 1]) - re;
            double byIm = voltages.im(ends[2 * r + 1]) - im;
            double start = re * re + im * im;
            double slope = 2 * (re * byRe + im * byIm);
            double bend = byRe * byRe + byIm * byIm;
            for (int i = first[r], end = first[r + 1]; i != end; i++) {
                double square = start + shares[i] * (slope + shares[i] * bend);
                if (square < lowest[i]) {
                    lowest[i] = square;
                }
                if (square > highest[i]) {
                    highest[i] = square;
                }
            }
        }
    }

    /** The extremes of the whole circuit, from those of the contracted one. */
    Envelope widen(Envelope contracted, Limits limits) {
        Circuit full = contraction.full();
        Envelope whole = new Envelope(limits);
        for (int node : limits.livePhases()) {
            Node at = full.network().nodes().get(node);
            Bus bus = full.feeder().getBuses().get(at.bus());
            if (contraction.copies().containsKey(bus)) {
                whole.set(
                        node,
                        contracted.lowest[contracted(bus, at.conductor())],
                        contracted.highest[contracted(bus, at.conductor())]);
            }
        }
        IntToDoubleFunction baseSquared =
                node -> Math.pow(full.network().nodes().get(node).baseVolts(), 2);
        IntStream.range(0, nodes.length)
                .forEach(i -> whole.set(
                        nodes[i],
                        lowest[i] / baseSquared.applyAsDouble(nodes[i]),
                        highest[i] / baseSquared.applyAsDouble(nodes[i])));
        for (int i = contraction.deadEnds().size() - 1; i >= 0; i--) {
            for (int phase = 1; phase <= 3; phase++) {
                int node = full.numbers().find(contraction.deadEnds().get(i).bus(), phase);
                int parent = full.numbers().find(contraction.deadEnds().get(i).parent(), phase);
                double rebase = baseSquared.applyAsDouble(parent) / baseSquared.applyAsDouble(node);
                whole.set(node, whole.lowest[parent] * rebase, whole.highest[parent] * rebase);
            }
        }
        full.primitiveOf().forEach((equipment, index) -> {
            Integer kept =
                    contraction.circuit().primitiveOf().get(contraction.copies().get(equipment));
            whole.peak[index] = kept == null ? 0 : contracted.peak[kept];
        });
        contraction
                .runs()
                .forEach(run -> run.lines()
                        .forEach(line -> whole.peak[full.primitiveOf().get(line)] =
                                whole.peak[full.primitiveOf().get(run.lines().get(0))]));
        return whole;
    }
}
