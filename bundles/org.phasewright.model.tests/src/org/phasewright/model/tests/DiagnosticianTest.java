package org.phasewright.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.validation.Validation;
import org.phasewright.testing.Fixtures;

/** Any EMF tool gets the product's findings. */
class DiagnosticianTest {
    private static List<String> found(EObject object) {
        return Diagnostician.INSTANCE.validate(object).getChildren().stream()
                .map(each -> each.getSource() + ": " + each.getMessage())
                .sorted()
                .toList();
    }

    @Test
    void aFeederWithoutASourceFails() {
        Diagnostic diagnostic = Diagnostician.INSTANCE.validate(FeederFactory.eINSTANCE.createFeeder());
        assertEquals(Diagnostic.ERROR, diagnostic.getSeverity());
        assertTrue(diagnostic.getChildren().stream()
                .anyMatch(each -> each.getSource().equals("no-source")));
    }

    @Test
    void aSoundOnePasses() {
        assertEquals(
                Diagnostic.OK,
                Diagnostician.INSTANCE.validate(Fixtures.example("bus35")).getSeverity());
    }

    @Test
    void itGivesEachFindingOnceWithItsElement() {
        Feeder feeder = Fixtures.everyElement();
        feeder.getLoads().get(0).setBus(null);
        feeder.getLines().get(1).setLength(-1);
        feeder.getBuses().get(1).setName(feeder.getBuses().get(0).getName());
        List<Problem> problems = Validation.of(feeder);
        assertTrue(problems.stream()
                .map(Problem::rule)
                .toList()
                .containsAll(List.of("dangling-reference", "value-range", "naming")));
        assertEquals(
                problems.stream()
                        .map(problem -> problem.rule() + ": " + problem.message())
                        .sorted()
                        .toList(),
                found(feeder));
        Diagnostic alone = Diagnostician.INSTANCE.validate(feeder.getLoads().get(0));
        assertEquals(
                List.of(feeder.getLoads().get(0)),
                alone.getChildren().stream().map(each -> each.getData().get(0)).toList());
    }

    @Test
    void everyConstraintIsARuleOfTheManual() throws Exception {
        String manual = Files.readString(Fixtures.checkout().resolve("docs/validation.md"));
        List<String> constraints = EcoreUtil.getConstraints(FeederPackage.Literals.FEEDER);
        assertTrue(constraints.contains("NoSource"));
        constraints.stream()
                .filter(name -> !name.equals("PlugInRules"))
                .forEach(name -> Fixtures.assertContains(
                        manual,
                        "| `" + EcoreUtil.getAnnotation(FeederPackage.Literals.FEEDER, "urn:phasewright:rules", name)
                                + "` |"));
    }
}
