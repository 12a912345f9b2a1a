package org.phasewright.cli.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Supply;

/**
 * A seeded script with transformers of every connection, protection, solar and, for odd seeds, regulators. Its currents are
 * worked out from node voltages by the laws of Ohm and Kirchhoff.
 */
final class EquippedScript extends Wiring {
    /** The share of the load, and whether the sun shines. */
    record Condition(double load, boolean sun) {}

    static final List<Condition> CONDITIONS =
            List.of(new Condition(1, true), new Condition(1, false), new Condition(0.25, true));

    /**
     * Currents that share one limit.
     *
     * @param setting the command that states a limit in amperes
     */
    record Ammeter(String name, BiFunction<Voltmeter, Condition, double[]> amps, DoubleFunction<String> setting) {}

    private record Draw(String name, double kw, boolean solar) {}

    private static final int TRUNK = 3;
    private static final Complex POSITIVE_OHMS = new Complex(0.3, 0.6);
    private static final Complex ZERO_OHMS = new Complex(0.9, 1.8);
    private static final double KVAR_PER_KW = 0.4;

    final boolean regulated;
    final List<Ammeter> ammeters = new ArrayList<>();
    final List<String> motorBuses = new ArrayList<>();
    private final List<Draw> draws = new ArrayList<>();

    EquippedScript(long seed) {
        super(seed);
        regulated = seed % 2 == 1;
        for (int i = 1; i <= TRUNK; i++) {
            trunk("t" + i, "m" + (i - 1), "m" + i);
        }
        trunk("spur", trunkBus(), "side");
        for (int i = 0; i < 5; i++) {
            lateral("u" + i, i < 2 ? "side" : trunkBus());
        }
        for (String connections : List.of("wye wye", "delta wye", "delta delta", "wye delta")) {
            threePhaseService(connections);
        }
        centreTap();
        openWye();
    }

    private String trunkBus() {
        return "m" + (1 + random.nextInt(TRUNK));
    }

    private void trunk(String name, String from, String to) {
        double km = between(0.8, 1.6);
        add("line." + name, threePhase(from), "bus2=" + to + " r1=.3 x1=.6 r0=.9 x0=1.8 c1=0 c0=0 length=" + km);
        Function<Voltmeter, List<Complex>> drops = volts -> IntStream.range(0, 3)
                .mapToObj(i -> volts.at(tap(name), i)
                        .minus(volts.at(threePhase(to), i))
                        .times(1 / km))
                .toList();
        Function<Voltmeter, Complex> common = volts ->
                drops.apply(volts).stream().reduce(Complex.ZERO, Complex::plus).times(1.0 / 3);
        boolean rated = random.nextBoolean();
        ammeters.add(new Ammeter(
                name,
                (volts, condition) -> drops.apply(volts).stream()
                        .mapToDouble(drop -> over(drop.minus(common.apply(volts)), POSITIVE_OHMS)
                                .plus(over(common.apply(volts), ZERO_OHMS))
                                .abs())
                        .toArray(),
                amps -> rated
                        ? "edit line." + name + " normamps=" + amps
                        : "new relay." + name + " monitoredobj=line." + name + " phasecurve=definite phasetrip="
                                + amps));
        ammeters.add(new Ammeter(
                name + " residual",
                (volts, condition) ->
                        new double[] {3 * over(common.apply(volts), ZERO_OHMS).abs()},
                amps -> "new recloser." + name + " monitoredobj=line." + name
                        + " phasetrip=5000 groundfast=a groundtrip=" + amps));
        IntStream.rangeClosed(1, 3)
                .forEach(phase -> supplies.add(new Supply(new Nodes(to, phase, 0), 12470 / Math.sqrt(3))));
    }

    private static Complex over(Complex one, Complex other) {
        return one.times(other.conjugate()).times(1 / Math.pow(other.abs(), 2));
    }

    private void lateral(String name, String bus) {
        int phase = phase();
        Nodes end = new Nodes(name + "end", phase, 0);
        add(
                "line." + name,
                new Nodes(bus, phase),
                "bus2=" + end.bus() + "." + phase + " phases=1 r1=1 x1=1 r0=1 x0=1 length=.3");
        load(name + "load", end, 7.2, 420);
        if (random.nextBoolean()) {
            solar(name + "pv", end, 7.2, 600);
        }
        ammeters.add(new Ammeter(
                name,
                (volts, condition) ->
                        new double[] {drawn(end.bus(), phase, volts, condition).abs()},
                amps -> "new fuse." + name + " monitoredobj=line." + name + " ratedcurrent=" + amps));
    }

    private void load(String name, Nodes across, double kv, double most) {
        double kw = between(most / 4, most);
        add(
                "load." + name,
                across,
                "phases=1 " + (across.numbers().get(1) == 0 ? "" : "conn=delta ") + "kv=" + kv + " kw=" + kw + " kvar="
                        + kw * KVAR_PER_KW + " vminpu=.6 vmaxpu=1.4");
        draws.add(new Draw(name, kw, false));
    }

    private void solar(String name, Nodes across, double kv, double most) {
        double kw = between(most / 4, most);
        add("pvsystem." + name, across, "phases=1 kv=" + kv + " pmpp=" + kw + " kva=" + kw + " vminpu=.6 vmaxpu=1.4");
        draws.add(new Draw(name, kw, true));
    }

    /** What the customers of a bus draw from one of its conductors. */
    private Complex drawn(String bus, int node, Voltmeter volts, Condition condition) {
        Complex sum = Complex.ZERO;
        for (Draw draw : draws) {
            Nodes across = tap(draw.name());
            int place = across.numbers().indexOf(node);
            if (across.bus().equals(bus) && place >= 0) {
                Complex kva = draw.solar()
                        ? new Complex(condition.sun() ? -draw.kw() : 0, 0)
                        : new Complex(1, KVAR_PER_KW).times(draw.kw() * condition.load());
                sum = sum.plus(over(kva, volts.at(across, 0).minus(volts.at(across, 1)))
                        .conjugate()
                        .times(place == 0 ? 1000 : -1000));
            }
        }
        return sum;
    }

    private void rate(String transformer, String bus, double kvaPerAmp, int... nodes) {
        ammeters.add(new Ammeter(
                transformer,
                (volts, condition) -> Arrays.stream(nodes)
                        .mapToDouble(node -> drawn(bus, node, volts, condition).abs())
                        .toArray(),
                amps -> "edit transformer." + transformer + " normhkva=" + amps * kvaPerAmp));
    }

    private void threePhaseService(String connections) {
        String name = connections.replace(" ", "");
        String low = name + "low";
        boolean delta = connections.endsWith("delta");
        add(
                "transformer." + name,
                threePhase(trunkBus()),
                "wdg=2 bus=" + low + " conns=[" + connections + "] kvs=[12.47 .48] kvas=[500 500] xhl=5");
        for (int i = 0; i < 4; i++) {
            int phase = phase();
            load(name + (char) ('p' + i), new Nodes(low, phase, delta ? phase % 3 + 1 : 0), delta ? 0.48 : 0.277, 60);
        }
        if (!delta) {
            solar(name + "pv", new Nodes(low, phase(), 0), 0.277, 90);
        }
        // Too small to count in the currents.
        add("load." + name + "motor", threePhase(low), "conn=delta kv=.48 kw=.001");
        motorBuses.add(low);
        rate(name, low, 0.48 * Math.sqrt(3), 1, 2, 3);
        IntStream.rangeClosed(1, 3)
                .forEach(phase -> supplies.add(new Supply(
                        new Nodes(low, phase, delta ? phase % 3 + 1 : 0), delta ? 480 : 480 / Math.sqrt(3))));
    }

    private void centreTap() {
        add(
                "transformer.pole",
                new Nodes(trunkBus(), phase()),
                "wdg=2 bus=split.1.0 wdg=3 bus=split.0.2 kvs=[7.2 .12 .12] kvas=[100 100 100] xhl=2 xht=2 xlt=1.4",
                "phases=1 windings=3");
        for (int i = 0; i < 3; i++) {
            load("flat" + (char) ('p' + i), new Nodes("split", 1 + i / 2, 0), 0.12, 25);
        }
        rate("pole", "split", 0.24, 1, 2);
    }

    /** Each unit alone feeds one corner of the open delta. */
    private void openWye() {
        String bus = trunkBus();
        for (int unit = 1; unit <= 2; unit++) {
            add(
                    "transformer.open" + unit,
                    new Nodes(bus, unit),
                    "wdg=2 bus=farm." + unit + "." + (unit + 1) + " kvs=[7.2 .48] kvas=[250 250] xhl=2",
                    "phases=1");
            load("barn" + (char) ('o' + unit), new Nodes("farm", unit, unit + 1), 0.48, 150);
            rate("open" + unit, "farm", 0.48, 2 * unit - 1);
        }
    }

    /** @param limits commands that state them */
    String text(Condition condition, String limits) {
        String regulators = IntStream.rangeClosed(1, regulated ? 3 : 0)
                .mapToObj(phase -> """
                new transformer.reg# phases=1 buses=[station.# m0.#] kvs=[7.2 7.2] kvas=[5000 5000] xhl=.01 %rs=[.001 .001]
                new regcontrol.reg# transformer=reg# winding=2 vreg=121 band=2 ptratio=60 ctprim=300 r=2 x=3
                """.replace("#", Integer.toString(phase)))
                .collect(Collectors.joining());
        return "new circuit.random basekv=12.47 pu=1.02 bus1=" + (regulated ? "station" : "m0")
                + " mvasc3=200 mvasc1=210\n" + regulators + commands() + limits
                + (condition.sun() ? "" : "batchedit pvsystem..* irradiance=0\n") + "set loadmult=" + condition.load()
                + " voltagebases=[12.47 .48 .208]\ncalcvoltagebases\n";
    }

    /** At its peak, with no limit tightened. */
    static String of(long seed) {
        return new EquippedScript(seed).text(CONDITIONS.get(0), "");
    }
}
