package org.phasewright.io.tables.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.library.Library;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Feeder;
import org.phasewright.model.Numbers;
import org.phasewright.model.Transformer;
import org.phasewright.model.Winding;
import org.phasewright.model.electrical.LineConstants;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.results.Flow;
import org.phasewright.testing.Fixtures;

class LibraryTest {
    @TempDir
    private Path folder;

    /** The lower triangles, in Ω per mile, that are published with the IEEE 13-node feeder. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ACSR 556.5 26/7 + ACSR 4/0 6/1 on Crossarm 3ph; 0.3375 1.0478 0.1560 0.5017 0.3465 1.0179 0.1535 0.3849 0.1580 0.4236 0.3414 1.0348",
                "acsr 1/0 6/1 + ACSR 1/0 6/1 on crossarm 2ph; 1.3238 1.3569 0.2066 0.4591 1.3294 1.3471",
                "ACSR 1/0 6/1 + ACSR 1/0 6/1 on Pole top 1ph; 1.3292 1.3475",
                "CN 15 kV Al 250 1/3 on Trench 3ph; 0.7982 0.4463 0.3192 0.0328 0.7891 0.4041 0.2849 -0.0143 0.3192 0.0328 0.7982 0.4463",
                "TS 15 kV Al 1/0 + Cu 1/0 on Trench 1ph with neutral; 1.3425 0.5124"
            })
    void wiresOnALayoutGiveThePublishedImpedances(String name, String published) {
        ComplexMatrix z = LineConstants.perMetre(
                        Library.builtIn().conductor(name).orElseThrow(), 0, 60)
                .times(1609.344)
                .impedance();
        double[] found = IntStream.range(0, z.size())
                .boxed()
                .flatMapToDouble(i -> IntStream.rangeClosed(0, i)
                        .boxed()
                        .flatMapToDouble(j -> DoubleStream.of(z.re(i, j), z.im(i, j))))
                .toArray();
        assertArrayEquals(Numbers.valueOf(published).stream().toArray(), found, 5e-4);
    }

    @Test
    void theBuiltInTablesAreWholeAndEachTypeNamesItsSource() throws Exception {
        List<Library.Item> items = Library.read(
                Fixtures.checkout().resolve("bundles/org.phasewright.io.tables/src/org/phasewright/io/tables/library"));
        assertEquals(
                items.size(),
                Library.TABLES.stream()
                        .mapToInt(kind -> Library.builtIn().items(kind).size())
                        .sum());
        items.forEach(item -> assertTrue(item.note().matches(".+\\. .+"), item::name));
    }

    @Test
    void everyTransformerCarriesItsRatingWithAUsualDropAndLoss() {
        for (Library.Item item : Library.builtIn().items(TableKind.TRANSFORMER_TYPES)) {
            Transformer type = (Transformer) item.data();
            Winding first = type.getWindings().get(0);
            boolean three = type.getPhaseCount() == 3;
            Flow flow = Fixtures.flow(new SmallTables(folder)
                    .with("source", "bus," + (three ? "kv_ll" : "kv_ln") + "|s," + first.getKv())
                    .with("transformers", "from,to,phases,type|s,lv," + (three ? "abc," : "c,") + item.name())
                    .with(
                            "loads",
                            "bus,kw,pf,phase,connection|lv," + first.getKva() + (three ? ",1,abc,wye" : ",1,ab,delta"))
                    .feeder());
            assertEquals(0.018, flow.loss() / first.getKva(), 0.0175, item.name());
            assertEquals(0.975, flow.extremes().minPu(), 0.025, item.name());
        }
    }

    @Test
    void aUsersLibraryGoesFirstAndTheFeederKeepsItsCopy() throws Exception {
        Path own = Files.createDirectories(folder.resolve("ours"));
        Files.writeString(own.resolve("conductors.csv"), "conductor,r1,x1,r0,x0,unit\nNAYY 4x150,7,1,9,1,km\n");
        SmallTables tables = new SmallTables(Files.createDirectories(folder.resolve("feeder")))
                .with("lines", "from,to,conductor,length_m|s,k,nayy 4×150,9|k,m,NAYY 4x150,9");
        System.setProperty(Library.FOLDER, folder.resolve("libraries").toString());
        try {
            Library.install(own);
            FeederFiles.save(tables.feeder(), folder.resolve("kept.xlsx"));
            Files.writeString(own.resolve("conductors.csv"), "conductor,r1\nbad,1\n");
            assertThrows(BadDataException.class, () -> Library.install(own));
        } finally {
            System.clearProperty(Library.FOLDER);
        }
        assertEquals(
                List.of(7.0),
                Fixtures.read(folder.resolve("kept.xlsx")).getConductorTypes().stream()
                        .map(ConductorType::getR1Ohm)
                        .toList());
        assertEquals(0.206, tables.feeder().getConductorTypes().get(0).getR1Ohm(), 0.003);
    }

    @Test
    void theTownHasViolationsOverItsWeekThatMovesCure() throws Exception {
        Feeder town = FeederFiles.open("example:town").whole();
        Balance balance =
                new CheckedFeeder(town).balance(Fixtures.request("violations", 3, Period.ALL_STEPS), Progress.NONE);
        assertEquals(7 * 48, balance.before().totalsByState().size());
        assertFalse(balance.before().violations().isEmpty());
        assertEquals(List.of(), balance.best().after().violations());
    }
}
