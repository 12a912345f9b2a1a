package org.phasewright.cli.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.solver.Supply;

/** A seeded OpenDSS script with ties, motors, delta services and neutrals. */
final class RandomScript extends Wiring {

    private static final int TRUNK = 4;

    private final List<Nodes> lateralEnds = new ArrayList<>();

    final List<List<Nodes>> ties = new ArrayList<>();
    /** The loads of each three-phase customer, in its sequence. */
    final List<List<String>> motors = new ArrayList<>();

    RandomScript(long seed) {
        super(seed);
        for (int i = 1; i <= TRUNK; i++) {
            add(
                    "line.t" + i,
                    threePhase("m" + (i - 1)),
                    "bus2=m" + i + " r1=.3 x1=.6 r0=.8 x0=1.9 length=" + between(0.4, 1));
            IntStream.rangeClosed(1, 3)
                    .forEach(phase -> supplies.add(new Supply(new Nodes("m" + TRUNK, phase, 0), 7200)));
        }
        for (int i = 0; i < 5; i++) {
            lateral("u" + i, trunkBus(), phase());
        }
        twoPhaseLateral();
        for (int i = 0; i < 3; i++) {
            tie("tie" + i);
        }
        wyeService();
        deltaService();
        fourWireService();
        plant();
    }

    private String trunkBus() {
        return "m" + (1 + random.nextInt(TRUNK));
    }

    private void load(String name, Nodes tap, String form, double kw) {
        add("load." + name, tap, form + " kw=" + between(kw / 3, kw) + " pf=.92 vminpu=.6 vmaxpu=1.4");
    }

    private void lateral(String name, String bus, int phase) {
        Nodes end = new Nodes(name + "end", phase);
        add("line." + name, new Nodes(bus, phase), "bus2=" + end + " phases=1 r1=1 x1=1 r0=1 x0=1 length=.3");
        load(name + "load", end, "phases=1 kv=7.2", 330);
        lateralEnds.add(end);
        supplies.add(new Supply(new Nodes(end.bus(), phase, 0), 7200));
    }

    private void twoPhaseLateral() {
        add("line.pair", new Nodes(trunkBus(), 1, 2), "bus2=fork.1.2 phases=2 r1=.6 x1=.7 r0=1.2 x0=1.9 length=.6");
        lateral("v0", "fork", 1);
        lateral("v1", "fork", 1 + random.nextInt(2));
    }

    private void tie(String name) {
        Nodes near = lateralEnds.get(random.nextInt(lateralEnds.size()));
        List<Nodes> facing = lateralEnds.stream()
                .filter(end -> end != near && end.numbers().equals(near.numbers()))
                .toList();
        if (!facing.isEmpty()) {
            Nodes far = facing.get(random.nextInt(facing.size()));
            String opening = List.of(" enabled=no", "\nopen line." + name + " 1", "\nopen line." + name + " 2")
                    .get(random.nextInt(3));
            add("line." + name, near, "bus2=" + far + " phases=1 switch=yes" + opening);
            ties.add(List.of(near, far));
        }
    }

    private void transformer(String name, String connections, double kv) {
        add(
                "transformer." + name,
                threePhase(trunkBus()),
                "wdg=2 bus=" + name + "low conns=[" + connections + "] kvs=[12.47 " + kv + "] kvas=[1500 1500] xhl=4");
    }

    private void motor(String name, String bus, double kv) {
        load(name, threePhase(bus), "phases=3 conn=delta kv=" + kv, 150);
        motors.add(List.of(name));
    }

    private void wyeService() {
        transformer("pad", "wye wye", 0.48);
        motor("fan", "padlow", 0.48);
        for (int i = 0; i < 5; i++) {
            load("shop" + (char) ('p' + i), new Nodes("padlow", 1 + i % 2), "phases=1 kv=.277", i % 2 == 0 ? 130 : 80);
        }
        IntStream.rangeClosed(1, 3)
                .forEach(phase -> supplies.add(new Supply(new Nodes("padlow", phase, 0), 480 / Math.sqrt(3))));
    }

    private void deltaService() {
        transformer("bank", random.nextBoolean() ? "delta delta" : "wye delta", 0.48);
        motor("pump", "banklow", 0.48);
        load("welder", new Nodes("banklow", 1, 2), "phases=1 conn=delta kv=.48", 120);
        load("kiln", new Nodes("banklow", 1, 2), "phases=1 conn=delta kv=.48", 120);
        IntStream.rangeClosed(1, 3)
                .forEach(phase -> supplies.add(new Supply(new Nodes("banklow", phase, phase % 3 + 1), 480)));
    }

    private void fourWireService() {
        transformer("kiosk", "delta wye", 0.4);
        add("line.street", new Nodes("kiosklow", 1, 2, 3, 0), "bus2=homes.1.2.3.4 phases=4 linecode=wire length=.1");
        for (int i = 0; i < 4; i++) {
            load("home" + (char) ('p' + i), new Nodes("homes", phase(), 4), "phases=1 kv=.23", 12);
        }
        IntStream.rangeClosed(1, 3)
                .forEach(phase -> supplies.add(new Supply(new Nodes("homes", phase, 4), 400 / Math.sqrt(3))));
    }

    private void plant() {
        String bus = trunkBus();
        List<String> names = List.of("plant_a", "plant_b", "plant_c");
        IntStream.range(0, 3).forEach(i -> load(names.get(i), new Nodes(bus, i + 1), "phases=1 kv=7.2", 400));
        motors.add(names);
    }

    /** The three conductors on which a three-phase customer hangs, in its own order. */
    Nodes leads(List<String> loads) {
        return new Nodes(
                tap(loads.get(0)).bus(),
                loads.stream().flatMap(load -> tap(load).numbers().stream()).toList());
    }

    String text() {
        return """
                new circuit.random basekv=12.47 bus1=m0 mvasc3=300 mvasc1=310
                new linecode.wire nphases=4 rmatrix=(.4|.05 .4|.05 .05 .4|.05 .05 .05 .4)
                ~ xmatrix=(.75|.67 .75|.67 .67 .75|.67 .67 .67 .75) cmatrix=(0|0 0|0 0 0|0 0 0 0)
                """ + commands() + "set voltagebases=[12.47 .48 .4]\ncalcvoltagebases\n";
    }
}
