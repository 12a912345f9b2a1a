package org.phasewright.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorType;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.PvSystem;
import org.phasewright.model.Recloser;
import org.phasewright.model.Switch;
import org.phasewright.model.Transformer;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.validation.Validation;
import org.phasewright.testing.Fixtures;

class ValidationTest {
    private static Arguments error(String rule, Consumer<Feeder> mistake) {
        return Arguments.of(rule, Severity.ERROR, mistake);
    }

    private static Arguments warning(String rule, Consumer<Feeder> mistake) {
        return Arguments.of(rule, Severity.WARNING, mistake);
    }

    private static Line line(Feeder feeder, String name) {
        return Fixtures.named(feeder, Line.class, name);
    }

    private static Load load(Feeder feeder, String name) {
        return Fixtures.named(feeder, Load.class, name);
    }

    private static ConductorType matrix(Feeder feeder) {
        return Fixtures.named(feeder, ConductorType.class, "two");
    }

    private static <T extends Element> T added(Feeder feeder, T element) {
        Elements.add(feeder, element).setName("new" + feeder.eContents().size());
        return element;
    }

    private static Recloser recloser(Feeder feeder) {
        Recloser recloser = added(feeder, FeederFactory.eINSTANCE.createRecloser());
        recloser.setLink(line(feeder, "trunk2"));
        recloser.setPhasePickupAmps(400);
        return recloser;
    }

    private static void price(Feeder feeder, Equipment equipment) {
        added(feeder, FeederFactory.eINSTANCE.createMoveCost()).setEquipment(equipment);
    }

    static Stream<Arguments> errors() {
        return Stream.of(
                error("protection-data", feeder -> recloser(feeder).setEnd(3)),
                error("dangling-reference", feeder -> recloser(feeder).setLink(null)),
                error(
                        "condition-data",
                        feeder -> added(feeder, FeederFactory.eINSTANCE.createOperatingCondition())
                                .setStep(5)),
                error(
                        "move-cost-data",
                        feeder -> price(feeder, feeder.getSources().get(0))),
                error("move-cost-data", feeder -> {
                    price(feeder, line(feeder, "spur"));
                    price(feeder, line(feeder, "spur"));
                }),
                error("naming", feeder -> line(feeder, "spur").setName(" ")),
                error("naming", feeder -> line(feeder, "spur").setName("trunk1")),
                error("dangling-reference", feeder -> load(feeder, "zip").setBus(null)),
                error("dangling-reference", feeder -> feeder.getProfiles().remove(0)),
                error("value-range", feeder -> line(feeder, "spur").setLength(-1)),
                error("value-range", feeder -> load(feeder, "zip").setKwA(Double.NaN)),
                error("value-range", feeder -> line(feeder, "spur").setPhases("x")),
                error("no-source", feeder -> feeder.getSources().clear()),
                error("limit-data", feeder -> feeder.setHead(load(feeder, "zip"))),
                error("limit-data", feeder -> feeder.setHead(Fixtures.named(feeder, Switch.class, "tie"))),
                error("source-data", feeder -> {
                    feeder.getSources().get(0).setR0Ohm(0);
                    feeder.getSources().get(0).setX0Ohm(0);
                }),
                error("unsupplied-bus", feeder -> feeder.getLines().remove(line(feeder, "spur"))),
                error("missing-phase", feeder -> load(feeder, "zip").setKwB(5)),
                error("branch-conductors", feeder -> line(feeder, "trunk2").setToPhases("ab")),
                error(
                        "branch-conductors",
                        feeder -> line(feeder, "trunk2")
                                .setTo(line(feeder, "trunk2").getFrom())),
                error("impedance", feeder -> {
                    matrix(feeder).setResistanceOhm(Numbers.of(1, 1, 1, 1));
                    matrix(feeder).setReactanceOhm(Numbers.of(2, 2, 2, 2));
                }),
                error("impedance", feeder -> matrix(feeder).setResistanceOhm(Numbers.of(1, 2, 2, 1))),
                error("impedance", feeder -> matrix(feeder).setResistanceOhm(Numbers.of(1, 2, 3))),
                error(
                        "transformer-data",
                        feeder -> feeder.getTransformers()
                                .get(0)
                                .getWindings()
                                .get(0)
                                .setPhases("a")),
                error("control-data", feeder -> feeder.getRegulators().get(0).setWinding(3)),
                error("control-data", feeder -> feeder.getCapacitors().get(0).setMonitored(null)),
                error("consumer-data", feeder -> load(feeder, "zip").setZip(Numbers.of(1))),
                error(
                        "generator-data",
                        feeder -> Fixtures.named(feeder, PvSystem.class, "farm").setPowerFactor(0)),
                error("generator-data", feeder -> feeder.getBatteries().get(0).setProfile(null)),
                error(
                        "generator-data",
                        feeder -> feeder.getInverterControls()
                                .get(0)
                                .getProbes()
                                .get(0)
                                .setPhases("abc")),
                error(
                        "value-range",
                        feeder -> feeder.getInverterControls().get(0).setVoltVarCurve(Numbers.of(1.05, 0, 0.95, 1))),
                error("empty-profile", feeder -> feeder.getProfiles().get(0).setValues(Numbers.EMPTY)));
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                warning("protection-data", feeder -> recloser(feeder).setGroundPickupAmps(500)),
                warning(
                        "condition-data",
                        feeder -> added(feeder, FeederFactory.eINSTANCE.createOperatingCondition())
                                .setLoadPercent(1.2)),
                warning("move-cost-data", feeder -> price(feeder, load(feeder, "zip"))),
                warning("no-loads", feeder -> feeder.getLoads().clear()),
                warning("limit-data", feeder -> feeder.setMinVoltagePu(feeder.getMaxVoltagePu())),
                warning("no-loads", feeder -> feeder.getLoads().forEach(load -> load.setInService(false))),
                warning("unsupplied-bus", feeder -> feeder.getSwitches().get(0).setClosed(false)),
                warning("dead-conductor", feeder -> line(feeder, "onephase").setPhases("ab")),
                warning("bypassed-regulator", feeder -> {
                    Switch tie = Fixtures.named(feeder, Switch.class, "tie");
                    tie.setFrom(Fixtures.named(feeder, Bus.class, "n3"));
                    tie.setClosed(true);
                }),
                warning("floating-star-point", feeder -> {
                    load(feeder, "power").setNeutralNode(4);
                    load(feeder, "power").setKwB(100);
                }),
                warning(
                        "unlikely-line",
                        feeder -> Fixtures.named(feeder, ConductorType.class, "seq")
                                .setC1Nf(260_000)),
                warning("unsupplied-bus", feeder -> {
                    feeder.getLines().remove(line(feeder, "spur"));
                    load(feeder, "exponential").setKwB(5);
                    feeder.setSkipUnsupplied(true);
                }),
                warning(
                        "asymmetric-matrix",
                        feeder -> matrix(feeder).setResistanceOhm(Numbers.of(1.3, 0.2, 0.02, 1.3))),
                warning(
                        "duplicate-line",
                        feeder -> Elements.add(feeder, EcoreUtil.copy(line(feeder, "spur")))
                                .setName("again")),
                warning("unlikely-line", feeder -> line(feeder, "spur").setLength(1500)),
                warning(
                        "unlikely-line",
                        feeder -> Fixtures.named(feeder, ConductorType.class, "seq")
                                .setPerLength(LengthUnit.M)),
                warning("unlikely-load", feeder -> load(feeder, "power").setKwA(400_000)),
                warning(
                        "unlikely-source-voltage",
                        feeder -> feeder.getSources().get(0).setKv(39.84)),
                warning(
                        "voltage-level",
                        feeder -> Fixtures.named(feeder, Bus.class, "s1").setBaseKv(4.16)),
                warning("rated-voltage", feeder -> load(feeder, "power").setLegKv(12.47)),
                warning(
                        "rated-voltage",
                        feeder -> Fixtures.named(feeder, Transformer.class, "shop")
                                .getWindings()
                                .get(0)
                                .setKv(34.5)),
                warning(
                        "ungrounded-wye",
                        feeder -> Fixtures.named(feeder, Transformer.class, "shop")
                                .getWindings()
                                .get(1)
                                .setConnection(ConnectionKind.DELTA)),
                warning(
                        "transformer-resistance",
                        feeder -> Fixtures.named(feeder, Transformer.class, "shop")
                                .getWindings()
                                .get(1)
                                .setResistancePercent(5)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource({"errors", "warnings"})
    void eachMistakeIsFoundByItsRule(String rule, Severity severity, Consumer<Feeder> mistake) {
        Feeder feeder = Fixtures.everyElement();
        mistake.accept(feeder);
        List<Problem> problems = Validation.of(feeder);
        assertTrue(
                problems.stream().anyMatch(problem -> problem.rule().equals(rule) && problem.severity() == severity),
                problems::toString);
        assertEquals(severity == Severity.ERROR, Problem.anyError(problems), problems::toString);
    }

    @Test
    void soundFeedersRaiseNothing() {
        Stream.of(Fixtures.everyElement(), Fixtures.example("bus15"), Fixtures.example("bus35"))
                .forEach(feeder -> assertEquals(List.of(), Validation.of(feeder)));
    }

    @Test
    void aProblemNamesItsFileAndLine() {
        Feeder feeder = Fixtures.example("bus15");
        feeder.getLines().get(2).setLength(-825);
        Fixtures.assertContains(
                Validation.of(feeder).get(0).toString(),
                "lines.csv:4: error: Line 3-4: Length must be at least 0, not -825.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,5|0.5", " 1e3 |1000", "12|12"})
    void typedNumbersAreRead(String text, double value) {
        assertEquals(value, Property.of(FeederPackage.Literals.LINE__LENGTH).parse(text, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "-1", "NaN", "1e400", "5 m", ""})
    void otherTextIsRefusedWithTheLabel(String text) {
        Fixtures.assertContains(
                assertThrows(
                                InvalidInputException.class,
                                () -> Property.of(FeederPackage.Literals.LINE__LENGTH)
                                        .parse(text, null))
                        .getMessage(),
                "Length");
    }
}
