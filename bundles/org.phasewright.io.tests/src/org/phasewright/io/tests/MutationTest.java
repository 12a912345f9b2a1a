package org.phasewright.io.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.diagram.Layout;
import org.phasewright.io.Opened;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.model.validation.Validation;
import org.phasewright.solver.Progress;
import org.phasewright.solver.SolverException;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.testing.Fixtures;

/** Damaged input ends in a result or in an error with a place. For a longer run, set the variable MUTATIONS. */
class MutationTest {
    private static final int COUNT = Integer.parseInt(System.getenv().getOrDefault("MUTATIONS", "400"));
    private static final List<String> PIECES = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-300",
            "NaN",
            "99999999999",
            "3",
            "4",
            ",",
            ";",
            "\"",
            "=",
            "(",
            "[",
            "|",
            ".",
            "\n",
            "~",
            "<",
            ">",
            "&",
            "/>",
            " ",
            "\0",
            "ÿ",
            "abc",
            "a",
            "delta",
            "like=",
            "bus1",
            "phases=2");
    /** The forms that people write and the product does not. */
    private static final Map<String, String> TYPED = Map.of(
            "source", "bus,kv_ll,readings_file|s,12.47,readings.csv",
            "lines",
                    "from,to,phases,conductor,length,unit,r1,x1,r0,x0|s,m,ABCN,ACSR 4/0 6/1 + Cu #2 on Crossarm 3ph,2,km,,,,|m,n,abc,,1,mi,0.3,0.4,0.9,1.2",
            "transformers",
                    "from,to,phases,type,kva,kv1,kv2,vector_group,split_phase,z_percent,load_loss_kw|m,h,b,25 kVA 7.2 kV 120/240 V,,,,,,,|n,lv,,,400,12.47,0.4,Dyn11,,4%,5|n,k,c,,50,7.2,0.12,,yes,2,0.6",
            "loads", "name,bus,kw,kva,pf,phase,connection|one,h,9,,0.9,ab,delta|two,lv,,90,0.8,L2,",
            "readings",
                    "meter,date,time,kwh,kvarh,direction|one,30/03/2024,23:30,1,0.5,import|one,31/03/2024,00:00,2,,export|two,30/03/2024,23:30,7,1,|two,31/03/2024,00:30,1.250,1,|two,31/03/2024,01:00,8,1,");

    private static final Pattern WORD = Pattern.compile("[\\w.%-]+");

    private static String mutate(String clean, Random random) {
        String text = clean;
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            List<MatchResult> words = WORD.matcher(text).results().toList();
            List<String> lines = new ArrayList<>(text.lines().toList());
            int at = random.nextInt(text.length());
            MatchResult word = words.isEmpty() ? null : words.get(random.nextInt(words.size()));
            String piece = random.nextInt(3) == 0 && word != null
                    ? words.get(random.nextInt(words.size())).group()
                    : PIECES.get(random.nextInt(PIECES.size()));
            text = switch (word == null ? 0 : random.nextInt(10)) {
                case 0 -> text.substring(0, at) + piece + text.substring(at + 1);
                case 1 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + random.nextInt(300)));
                case 2 -> {
                    lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
                    yield String.join("\n", lines);
                }
                case 3 -> {
                    lines.remove(random.nextInt(lines.size()));
                    yield String.join("\n", lines);
                }
                default -> text.substring(0, word.start()) + piece + text.substring(word.end());
            };
        }
        return text;
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables", "typed", "copy.dss", "copy.feeder"})
    void mutatedFilesEndInAResultOrALocatedError(String name, @TempDir Path folder) throws Exception {
        Path target = folder.resolve(name);
        if (name.endsWith(".dss")) {
            Files.copy(Fixtures.everyElementPath(), target);
        } else if (name.equals("typed")) {
            Files.createDirectory(target);
            TYPED.forEach((table, text) ->
                    Fixtures.sure(() -> Files.writeString(target.resolve(table + ".csv"), text.replace('|', '\n'))));
        } else {
            FeederFiles.save(Fixtures.everyElement(), target);
        }
        List<Path> files = Files.isDirectory(target)
                ? Stream.of(target.toFile().listFiles())
                        .map(File::toPath)
                        .sorted()
                        .toList()
                : List.of(target);
        Map<String, Integer> failures = new TreeMap<>();
        int solved = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Path file = files.get(random.nextInt(files.size()));
            String clean = Files.readString(file);
            Files.writeString(file, mutate(clean, random));
            try {
                solved += readAndSolve(target) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                failures.putIfAbsent(
                        e.toString().replaceAll("\\d+", "N") + " at "
                                + Arrays.stream(e.getStackTrace())
                                        .filter(frame -> frame.getClassName().contains("phasewright"))
                                        .findFirst()
                                        .orElse(null),
                        seed);
            }
            Files.writeString(file, clean);
        }
        assertEquals(Map.of(), failures);
        assertTrue(solved > 0 && solved < COUNT, "The mutations should be neither all harmless nor all fatal.");
    }

    @Test
    void aVerySteepLoadIsNeverTakenForSolved(@TempDir Path folder) throws Exception {
        String script = Files.readString(Fixtures.everyElementPath()).replace("cvrwatts=0.8", "cvrwatts=8000");
        assertDoesNotThrow(() -> readAndSolve(Files.writeString(folder.resolve("steep.dss"), script)));
    }

    private static boolean readAndSolve(Path target) {
        Opened opened = FeederFiles.open(target);
        opened.problems()
                .forEach(problem -> assertTrue(
                        problem.origin() != null && !problem.message().contains(" failed with "), problem::message));
        try {
            // The workbench lays out and validates whatever could be read of a damaged file.
            if (opened.partial() != null && target.toString().endsWith(".feeder")) {
                Layout.complete(opened.partial());
                Validation.of(opened.partial());
            }
            assertTrue(Double.isFinite(new CheckedFeeder(opened.whole())
                    .flow(Fixtures.broyden(), Period.RATED, Progress.NONE)
                    .loss()));
            return true;
        } catch (BadDataException | NoSolutionException e) {
            return false;
        } catch (PluginException e) {
            assertTrue(e.getCause() instanceof SolverException, e::getMessage);
            return false;
        }
    }
}
