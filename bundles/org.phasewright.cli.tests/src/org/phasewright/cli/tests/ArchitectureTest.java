package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewright.testing.Fixtures;

/** Each bundle depends only on those of lower floors, and little is exported as API. */
class ArchitectureTest {
    private static final String PREFIX = "org.phasewright.";
    private static final List<String> FLOORS = List.of(
            "numerics examples gef.compat",
            "model solver",
            "study io diagram solver.broyden solver.miqp",
            "report io.tables io.opendss provision solver.conformance",
            "editor cli",
            "workbench");

    private static int floor(String bundle) {
        return IntStream.range(0, FLOORS.size())
                .filter(i -> List.of(FLOORS.get(i).split(" ")).contains(bundle))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " has no floor"));
    }

    private static Stream<String> bundles() {
        return Arrays.stream(Fixtures.checkout().resolve("bundles").toFile().list())
                .filter(name -> name.startsWith(PREFIX) && !name.matches(".*\\.test(s|ing)"))
                .map(name -> name.substring(PREFIX.length()));
    }

    private static List<String> header(String bundle, String name) {
        Manifest manifest = Fixtures.sure(() -> new Manifest(new ByteArrayInputStream(Files.readAllBytes(
                Fixtures.checkout().resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF")))));
        return Stream.ofNullable(manifest.getMainAttributes().getValue(name))
                .flatMap(value -> Arrays.stream(value.split(",")))
                .toList();
    }

    @Test
    void dependenciesPointDownwards() {
        bundles()
                .forEach(bundle -> Stream.of("Require-Bundle", "Import-Package")
                        .flatMap(name -> header(bundle, name).stream())
                        .map(entry -> entry.split(";")[0])
                        .forEach(needed -> {
                            assertTrue(
                                    !needed.startsWith(PREFIX)
                                            || floor(needed.substring(PREFIX.length())) < floor(bundle),
                                    bundle + " needs " + needed);
                            assertFalse(
                                    needed.matches(".*solver\\.(broyden|miqp)"), bundle + " needs a built-in solver");
                            assertFalse(
                                    needed.matches("org\\.eclipse\\.(ui|swt|jface|gef|draw2d).*")
                                            && !bundle.matches("editor|workbench"),
                                    bundle + " needs " + needed);
                            assertFalse(
                                    needed.contains(".emf.") && bundle.matches("solver(\\.broyden|\\.miqp)?|numerics"),
                                    bundle + " needs EMF");
                        }));
    }

    @Test
    void onlyTheDocumentedPackagesAreApiAndEachHasAVersion() {
        List<String> exported = bundles()
                .flatMap(bundle -> header(bundle, "Export-Package").stream())
                .filter(entry -> !entry.contains("x-internal:=true"))
                .sorted()
                .toList();
        assertEquals(
                Stream.of("io", "model.rules", "model", "numerics", "solver.conformance", "solver")
                        .map(name -> PREFIX + name + ";version=\"1.0.0\"")
                        .toList(),
                exported);
    }
}
