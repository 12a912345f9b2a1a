package org.phasewright.io.opendss.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.Feeder;
import org.phasewright.model.Numbers;
import org.phasewright.model.electrical.LineCatalogue;
import org.phasewright.model.electrical.LineConstants;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.solver.conformance.internal.RandomFeeders;
import org.phasewright.testing.Fixtures;

/** The language as people write it. */
class LanguageTest {
    private static final String CIRCUIT = "new circuit.t basekv=4.16 bus1=a r1=0.001 x1=0.01 r0=0.001 x0=0.01\n";
    private static final String LINE =
            "new line.l bus1=a bus2=b r1=0.3 x1=0.4 r0=0.6 x0=1.0 c1=0 c0=0 length=2 units=km\n";
    private static final String LOAD = "new load.d bus1=b.1 phases=1 kv=2.4 kw=100 kvar=30\n";
    private static final String MATRIX =
            "new linecode.m nphases=3 units=km xmatrix=[.6|.2 .6|.2 .2 .6] cmatrix=[0|0 0|0 0 0] ";
    private static final String CODED = "\nnew line.l a b m 2000 units=m\n" + LOAD;

    @TempDir
    private Path folder;

    private Opened open(String script) {
        return FeederFiles.open(Fixtures.sure(() -> Files.writeString(folder.resolve("master.dss"), script)));
    }

    private Feeder read(String script) {
        return Fixtures.sure(open(script)::whole);
    }

    @Test
    void numbersAreReadToTheLastBit() throws IOException {
        Random random = new Random(1);
        List<String> written = new ArrayList<>(
                List.of("0", "5.", ".5", "+2", " 7 ", "1e-3", "123456789012345", "0.1234567890123456789", "-0.3"));
        for (int i = 0; i < 2000; i++) {
            written.add(
                    String.format(Locale.ROOT, "%." + i % 19 + "f", random.nextGaussian() * Math.pow(10, i % 7 - 2)));
        }
        Files.write(folder.resolve("shape.csv"), written);
        Feeder feeder = read(CIRCUIT + LINE + "new loadshape.s npts=" + written.size() + " mult=(file=shape.csv)\n"
                + LOAD + "~ daily=s");
        assertArrayEquals(
                written.stream().mapToDouble(Double::parseDouble).toArray(),
                feeder.getProfiles().get(0).getValues().stream().toArray(),
                0);
        for (String wrong : List.of(".", "-", "1.2.3", "1-", "--1", "1e", "0x10", "1d", "NaN")) {
            assertFalse(open(CIRCUIT + LINE + LOAD.replace("100", wrong)).isWhole(), wrong);
        }
    }

    @Test
    void aHeavyStepBehindADeltaSecondaryHasOpenDssLoss() {
        Feeder feeder = read("""
        new circuit.c basekv=12.47 bus1=a
        new loadshape.s npts=2 interval=1 mult=(5 1)
        new line.l bus1=a bus2=b length=6 units=km r1=.3 x1=.4 r0=.6 x0=1.2
        new load.w phases=1 bus1=b.1 kv=7.2 kw=1500 pf=.9 yearly=s
        new transformer.t phases=3 buses=(b x) conns=(delta delta) kvs=(12.47 .48) kvas=(300 300) xhl=4
        new load.x bus1=x conn=delta kv=.48 kw=200 pf=.9 yearly=s
        """);
        assertEquals(1379.0084, Fixtures.flow(feeder, Period.ALL_STEPS).loss(), 1e-3);
    }

    static Stream<String> sameCircuit() {
        return Stream.of(
                LINE + "NEW object=Load.D, Bus1 = B.1,\tPhases=1 KV=2.4 KW=100 KVAR=30 // kw=5\n",
                LINE + "new load.d 1 b.1 2.4 100 ! positional\n~ kvar=30\n",
                LINE + "new load.d bus=b.1 ph=1\nmore kv=2.4\nm kw=100\n~kvar=30\n",
                LINE + "new load.d bus1='b.1' phases=\"1\" kv={2.4} kw=(50 2 *) kvar=[900 sqrt]\n",
                LINE + LOAD.replace("100", "7") + "edit load.D kw=100 kvar=30\n",
                LINE + LOAD.replace("30", "1") + "Load.d.kvar=30\n",
                LINE + LOAD.replace("30", "1") + "batchedit load..* kvar=30\n",
                LINE + LOAD.replace("load.d", "load.e") + "~ enabled=no\nnew load.d like=e bus1=b.1\n",
                LINE + LOAD + LOAD.replace(".d", ".e") + "disable load.e\n",
                LINE + "/* new load.x bus1=b\n kw=900 */\n" + LOAD,
                LINE + "new load.d bus1=b.1 phases=1 kv=2.4 kw=50 kvar=15\nset loadmult=2\n",
                LINE + LOAD + LINE.replace(".l ", ".k ").replace("units=km", "units=km switch=n") + "open line.k 1\n",
                LINE + LOAD + "solve\nshow voltages\nexport currents\nplot circuit\nnew monitor.m line.l 1\n",
                "var @kw=100\n" + LINE + LOAD.replace("100", "@kw"),
                MATRIX + "rmatrix=(.4|.1 .4|.1 .1 .4)" + CODED,
                MATRIX + "rmatrix=\".4 .1 .1 | .1 .4 .1 | .1 .1 .4\"" + CODED,
                MATRIX + "rmatrix={.4, .1, .4, .1, .1, .4}" + CODED);
    }

    @ParameterizedTest
    @MethodSource("sameCircuit")
    void everyWayOfWritingItGivesTheSameLoss(String script) {
        assertEquals(
                Fixtures.flow(read(CIRCUIT + LINE + LOAD)).loss(),
                Fixtures.flow(read(CIRCUIT + script)).loss(),
                1e-8);
    }

    @Test
    void filesAreFoundInAnyCaseWithEitherSlash() throws Exception {
        Path parts = Files.createDirectory(folder.resolve("Parts"));
        Files.writeString(
                parts.resolve("Lines.DSS"),
                LINE + "new loadshape.s npts=2 interval=1 mult=(file=SHAPE.csv, col=2, header=yes)\n");
        Files.writeString(parts.resolve("shape.csv"), "hour,pu\n1,0.5\n2,1.5\n3,9\n");
        Files.writeString(parts.resolve("loads.dss"), LOAD + "~ daily=s\n");
        Files.writeString(parts.resolve("xy.csv"), "A, 1, 2\n");
        Feeder feeder = read(CIRCUIT + "Redirect parts\\lines.dss\nCompile (PARTS/Loads.dss)\nbuscoords XY.csv\n");
        assertEquals(Numbers.of(0.5, 1.5), feeder.getLoads().get(0).getProfile().getValues());
        assertEquals(2, feeder.getBuses().get(0).getMapY());
    }

    @ParameterizedTest
    @CsvSource({
        "kvar=30 kw=100, 53.974",
        "kw=100 kvar=30, 30",
        "kw=100 pf=-0.8, -75",
        "kva=100 pf=0.8, 60",
        "xfkva=250 allocationfactor=0.5, 59.372"
    })
    void theOrderOfPropertiesCountsAsInOpenDss(String power, double kvar) {
        assertEquals(
                kvar,
                read(CIRCUIT + LINE + "new load.d bus1=b.1 phases=1 kv=2.4 " + power)
                        .getLoads()
                        .get(0)
                        .getKvarA(),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new storagecontroller.s element=line.l",
                "new fault.f bus1=b",
                "new load.e bus1=b model=9",
                "new generator.g bus1=b model=6",
                "new load.e bus1=b kw=lots",
                "new load.e bus1=b colour=red",
                "frobnicate",
                "set cktmodel=positive",
                "new line.k bus1=b bus2=c linecode=absent",
                "open line.l 1 7",
                "redirect absent.dss",
                "redirect master.dss",
                "redirect \\\\server\\share\\x.dss",
                "reduce",
                "new load.e kw=5"
            })
    void whatCannotBeReadIsAnErrorAtItsLine(String line) {
        Opened opened = open(CIRCUIT + LINE + LOAD + line);
        assertEquals(
                List.of(4),
                opened.problems().stream()
                        .filter(problem -> problem.severity() == Severity.ERROR)
                        .map(problem -> problem.origin().line())
                        .toList(),
                opened.problems()::toString);
    }

    @Test
    void aDefaultFrequencyThatComesLateHoldsForAllAsInASecondRunOfOpenDss() {
        String rest = LINE + LOAD + "new capacitor.c bus1=b kv=4.16 kvar=300\n";
        String frequency = "set defaultbasefrequency=50\n";
        assertEquals(
                Fixtures.flow(read(frequency + CIRCUIT + rest)).loss(),
                Fixtures.flow(read(CIRCUIT + rest + frequency)).loss(),
                1e-9);
    }

    @Test
    void oneWarningStandsForAllThatAreAlike() {
        String loads = IntStream.range(0, 50)
                .mapToObj(i -> "new load.e" + i + " bus1=b kv=4.16 kvar=\"\" pf=0.9\n")
                .collect(Collectors.joining());
        List<Problem> warnings = open(CIRCUIT + LINE + loads).problems().stream()
                .filter(problem -> problem.severity() == Severity.WARNING)
                .toList();
        assertEquals(1, warnings.size(), warnings::toString);
        Fixtures.assertContains(warnings.get(0).message(), "Load.e0", "The same holds for Load.e1");
    }

    @Test
    void nothingIsExecutedAndTheSummarySaysWhatWasSkipped() {
        Opened opened = open(CIRCUIT + "new line.l bus1=a bus2=b r1=0.3 x1=0.4\n" + LOAD + "doscmd touch "
                + folder.resolve("ran") + "\nexport voltages " + folder.resolve("ran"));
        assertFalse(Files.exists(folder.resolve("ran")));
        Fixtures.assertContains(
                opened.problems().toString(),
                "was not run",
                "2 buses",
                "total load 100 kW",
                "export (1)",
                "line r0=0.1784");
    }

    /** Kersting's concentric-neutral example, as the IEEE 13-bus script computes its line code 606. */
    @Test
    void cablesGiveThePublishedMatrix() {
        Feeder feeder = read(CIRCUIT + """
new cndata.c k=13 diastrand=0.064 rstrand=2.816666667 epsr=2.3 inslayer=0.220 diains=1.06 diacable=1.16 rac=0.076705 gmrac=0.20568 diam=0.573 runits=kft radunits=in gmrunits=in
new linegeometry.g nconds=3 nphases=3 units=ft cond=1 cncable=c x=-0.5 h=-4 cond=2 cncable=c x=0 h=-4 cond=3 cncable=c x=0.5 h=-4
new line.l bus1=a bus2=b geometry=g length=1 units=mi
""");
        LineConstants mile = new LineCatalogue(feeder).of(feeder.getLines().get(0));
        assertArrayEquals(
                new double[] {0.791721, 0.318476, 0.438352, -0.0184204},
                new double[] {
                    mile.impedance().re(0, 0),
                    mile.impedance().re(1, 0),
                    mile.impedance().im(0, 0),
                    mile.impedance().im(2, 0)
                },
                5e-5);
        assertEquals(383.948, mile.shunt().im(0, 0) * 1e9 / (120 * Math.PI), 383.948 * 5e-5);
    }

    @Test
    void exportKeepsTheResults() throws Exception {
        for (Feeder feeder :
                List.of(Fixtures.everyElement(), Fixtures.example("bus35"), new RandomFeeders(1).mixed(30, 2))) {
            feeder.getBuses().get(1).setName("Näme with. dots=and ! more");
            FeederFiles.save(feeder, folder.resolve("out.dss"));
            Period period = feeder.getProfiles().isEmpty() ? Period.RATED : Period.ALL_STEPS;
            assertEquals(
                    1,
                    Fixtures.flow(Fixtures.read(folder.resolve("out.dss")), period)
                                    .loss()
                            / Fixtures.flow(feeder, period).loss(),
                    1e-5);
        }
    }
}
