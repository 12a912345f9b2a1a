package org.phasewright.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.phasewright.model.Bus;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Period;
import org.phasewright.model.elements.Trace;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.LinkResult;
import org.phasewright.study.results.Violation;
import org.phasewright.testing.Fixtures;

/** What is said of branches, traces and unbalance, against the laws that they must keep. */
class ElementFiguresTest {
    @Test
    void whatABranchCarriesIsItsLossAndAllThatLiesBehindIt() {
        for (int seed = 0; seed < 10; seed++) {
            Feeder feeder = new RandomFeeders(seed).radial(25);
            // The way that a line is written must not matter.
            feeder.getLines().stream()
                    .filter(line -> line.getName().hashCode() % 2 == 0)
                    .forEach(line -> {
                        Bus from = line.getFrom();
                        line.setFrom(line.getTo());
                        line.setTo(from);
                    });
            FlowDetail detail = Fixtures.flow(feeder).detail();
            for (LinkResult result : detail.links()) {
                Trace trace = Trace.downstream(feeder, detail.topology(), result.link())
                        .orElseThrow();
                double lost = trace.elements().stream()
                        .filter(Link.class::isInstance)
                        .mapToDouble(link ->
                                detail.of((Link) link).orElseThrow().lossKva().re())
                        .sum();
                assertEquals(
                        trace.kw().stream().mapToDouble(Double::doubleValue).sum() - trace.generationKw() + lost,
                        result.totalKva().re(),
                        1e-4,
                        "seed " + seed);
                assertFalse(trace.looped());
            }
        }
    }

    @Test
    void aFourWireLineReturnsTheSumOfItsPhasesInItsNeutral() {
        FlowDetail detail = Fixtures.flow(Fixtures.read(Fixtures.reference("field/enwl-four-wire/Master.dss")))
                .detail();
        List<LinkResult> lines = detail.links().stream()
                .filter(link -> link.neutralAmps().isPresent())
                .toList();
        assertTrue(lines.size() > 900);
        lines.forEach(link -> assertEquals(link.neutralAmps().orElseThrow(), link.residualAmps(), 0.01));
    }

    @Test
    void theServicesOfIeee8500AreOnThePhasesThatTheirNamesEndIn() {
        Feeder feeder = Fixtures.read(Fixtures.reference("opendss/ieee8500/Master.dss"));
        Topology topology = new Topology(feeder);
        int[] counts = new int[4];
        for (Load load : feeder.getLoads()) {
            String phase =
                    load.getBus().getName().substring(load.getBus().getName().length() - 1);
            assertEquals(phase, Conductors.format(topology.supplyPhases(load)), load.getName());
            counts["abc".indexOf(phase)]++;
        }
        assertEquals(
                Arrays.stream(counts).boxed().toList(),
                Trace.downstream(feeder, topology, feeder.getSources().get(0))
                        .orElseThrow()
                        .customers());
    }

    @Test
    void aTraceSaysWherePowerHasAnotherWay() {
        Feeder feeder = new RandomFeeders(1).chain(5);
        Line closing = EcoreUtil.copy(feeder.getLines().get(0));
        closing.setTo(feeder.getBuses().get(4));
        feeder.getLines().add(closing);
        Topology topology = new Topology(feeder);
        feeder.getLines()
                .forEach(line -> assertTrue(
                        Trace.downstream(feeder, topology, line).orElseThrow().looped(), line.getName()));
        assertFalse(Trace.downstream(feeder, topology, feeder.getBuses().get(0))
                .orElseThrow()
                .looped());
        assertTrue(Trace.upstream(feeder, topology, feeder.getBuses().get(2))
                .orElseThrow()
                .looped());
        assertFalse(Trace.upstream(feeder, topology, feeder.getBuses().get(0))
                .orElseThrow()
                .looped());
    }

    @Test
    void unbalanceIsTheLargestDeviationFromTheMean() {
        Feeder feeder = new RandomFeeders(1).chain(2);
        feeder.getLoads().subList(1, feeder.getLoads().size()).clear();
        Load load = feeder.getLoads().get(0);
        load.setConnection(ConnectionKind.WYE);
        List<Integer> kw = List.of(1463, 962, 1190);
        IntStream.range(0, 3).forEach(leg -> Legs.setKva(load, leg, new Complex(kw.get(leg), 0)));
        Flow flow = Fixtures.flow(feeder);
        assertEquals(100.0 * 258 / 1205, flow.loadUnbalancePercent().orElseThrow(), 1e-9);
        assertEquals(100.0 * 258 / 1205, flow.currentUnbalancePercent().orElseThrow(), 1);
    }

    @Test
    void theWorstPlacesOverADayAreThoseOfItsExtremes() {
        Flow day = Fixtures.flow(Fixtures.read(Fixtures.reference("opendss/european-lv/Master.dss")), Period.ALL_STEPS);
        Violation lowest = day.extremes().worst().get(0);
        FlowDetail then = Fixtures.flow(
                        day.detail().feeder(), Period.step(lowest.when().step()))
                .detail();
        assertEquals(
                day.extremes().minPu(),
                then.of((Bus) lowest.element()).orElseThrow().minPu(),
                1e-7);
    }
}
