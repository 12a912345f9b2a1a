package org.phasewright.io.opendss.internal;

import java.util.List;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.topology.Terminal;

/** Says what a feeder has and a script cannot hold. */
record Omissions(DssText text, Feeder feeder) {
    void report() {
        if (Elements.all(feeder, Equipment.class).stream().anyMatch(Omissions::hasOwnRule)) {
            text.warn("OpenDSS cannot hold which elements are fixed or held to rotations; that was left out");
        }
        if (feeder.isSetMaxUnbalancePercent()
                || feeder.isSetMaxMotorUnbalancePercent()
                || feeder.isSetMaxResidualAmps()
                || feeder.getHead() != null) {
            text.warn("OpenDSS cannot hold the head, or limits on unbalance and residual current; they were left out");
        }
        if (Elements.all(feeder, Element.class).stream()
                .anyMatch(each ->
                        each.getNote() != null || each instanceof Bus bus && bus.isSetX() && !bus.isSetMapX())) {
            text.warn("OpenDSS cannot hold notes and diagram positions; they were left out");
        }
        leftOut("operating conditions", feeder.getConditions());
        leftOut("move costs", feeder.getMoveCosts());
        if (Stream.of(
                        FeederPackage.Literals.FEEDER__DEFAULT_CONDITIONS,
                        FeederPackage.Literals.FEEDER__LIGHT_LOAD_PERCENT)
                .anyMatch(feeder::eIsSet)) {
            text.warn("OpenDSS cannot hold the settings of the default conditions; they were left out");
        }
        feeder.getLoads().stream()
                .filter(Load::isGenerationApart)
                .forEach(load ->
                        text.warn("OpenDSS cannot hold that generation moves apart, which was left out for", load));
        if (feeder.getLoads().stream().anyMatch(load -> load.getPremises() != null)) {
            text.inform("OpenDSS cannot hold which loads move together. An import goes by their names and powers");
        }
        if (!feeder.isRollSpurs()) {
            text.inform("Plans for a script may roll three-phase spurs, which this feeder does not allow");
        }
    }

    private void leftOut(String what, List<? extends Element> elements) {
        elements.forEach(element -> text.warn("OpenDSS cannot hold " + what + ", so these were left out", element));
    }

    /** On import, three-phase customers keep their sequence again. */
    private static boolean hasOwnRule(Equipment equipment) {
        boolean threePhase = equipment instanceof Customer
                && (Terminal.of(equipment).get(0).phases().length == 3
                        || equipment instanceof Load load && load.getPremises() != null);
        return MoveRules.of(equipment) == MoveRule.FIXED || MoveRules.of(equipment) == MoveRule.ROTATE && !threePhase;
    }
}
