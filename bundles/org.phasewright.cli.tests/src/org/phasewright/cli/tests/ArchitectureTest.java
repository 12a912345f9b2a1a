package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewright.api.Phasewright;
import org.phasewright.testing.Fixtures;

/** Each bundle depends only on what those of lower floors offer it, and little is exported as API. */
class ArchitectureTest {
    private static final String PREFIX = "org.phasewright.";
    private static final List<String> FLOORS = List.of(
            "common numerics examples gef.compat",
            "model solver",
            "study io diagram solver.broyden solver.miqp",
            "report io.tables io.opendss provision solver.conformance",
            "api",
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
                .flatMap(value -> Arrays.stream(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")))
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
                .filter(entry -> !entry.contains("x-internal:=true") && !entry.contains("x-friends:="))
                .sorted()
                .toList();
        assertEquals(
                Stream.of(
                                "api",
                                "io",
                                "model.problems",
                                "model.rules",
                                "model.topology",
                                "model",
                                "numerics",
                                "solver.conformance",
                                "solver")
                        .map(name -> PREFIX + name + ";version=\"1.0.0\"")
                        .toList(),
                exported);
    }

    private static List<Path> sources(String bundle) {
        Path folder = Fixtures.checkout().resolve("bundles/" + PREFIX + bundle + "/src/org/phasewright");
        return !Files.exists(folder)
                ? List.of()
                : Fixtures.sure(() -> {
                    try (Stream<Path> files = Files.walk(folder)) {
                        return files.filter(file -> file.toString().endsWith(".java"))
                                .toList();
                    }
                });
    }

    private static String text(Path file) {
        return Fixtures.sure(() -> Files.readString(file));
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    /** The compiler refuses a package that is not offered to a bundle, so this leaves no way to an internal one. */
    @Test
    void noInternalPackageIsOfferedOrNamed() {
        bundles().forEach(bundle -> {
            header(bundle, "Export-Package").stream()
                    .filter(entry -> entry.split(";")[0].contains(".internal"))
                    .forEach(entry -> assertTrue(entry.endsWith(";x-internal:=true"), entry));
            sources(bundle).forEach(file -> {
                found("(org\\.phasewright\\.[a-z.]+?)\\.internal\\b", text(file))
                        .forEach(owner -> assertEquals(PREFIX + bundle, owner, file.toString()));
                assertFalse(text(file).contains("\"restriction\""), file + " silences the compiler's access warnings");
            });
        });
    }

    @Test
    void eachPackageSaysItsJob() {
        bundles()
                .flatMap(bundle -> sources(bundle).stream())
                .map(file -> file.resolveSibling("package-info.java"))
                .distinct()
                .forEach(info -> assertTrue(
                        Files.exists(info) && text(info).startsWith("/**"), info + " is missing or has no comment"));
    }

    /** A refusal is an InvalidInputException. Catching its parent would pass a bug off as the user's mistake. */
    @Test
    void noMessageOfAnIllegalArgumentIsShownAsARefusal() {
        bundles()
                .flatMap(bundle -> sources(bundle).stream())
                .forEach(file -> assertEquals(
                        List.of(),
                        found("(catch \\([^)]*IllegalArgumentException[^)]*\\) \\{[^}]*getMessage)", text(file))
                                .toList(),
                        file.toString()));
    }

    @Test
    void theMavenArtifactHasTheProductsVersions() {
        String target = text(Fixtures.checkout().resolve("targetplatform/phasewright.target"))
                .replaceAll("\\s", "");
        String pom = text(Fixtures.checkout().resolve("releng/library/pom.xml")).replaceAll("\\s", "");
        List<String> libraries =
                found("<dependency>(<groupId>.*?</version>)", pom).toList();
        assertFalse(libraries.isEmpty());
        libraries.forEach(library -> assertTrue(target.contains(library), library));
        Fixtures.assertContains(pom, "phasewright-api</artifactId><version>" + Phasewright.version());
        assertEquals(List.of(Phasewright.version() + ".qualifier"), header("api", "Bundle-Version"));
    }

    /** The compiler then keeps them from wiring a study of their own. */
    @Test
    void theFrontEndsReachStudiesThroughTheApiAlone() {
        assertEquals(
                List.of(PREFIX + "study.plugins"),
                Stream.of("study", "io.opendss")
                        .flatMap(bundle -> header(bundle, "Export-Package").stream())
                        .filter(entry -> entry.matches(".*phasewright\\.(cli|editor|workbench).*"))
                        .map(entry -> entry.split(";")[0])
                        .toList());
        Stream.of("cli", "editor", "workbench")
                .flatMap(bundle -> sources(bundle).stream())
                .forEach(file -> assertFalse(text(file).contains(".unwrap("), file.toString()));
    }
}
