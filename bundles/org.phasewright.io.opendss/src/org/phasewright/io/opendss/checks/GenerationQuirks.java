package org.phasewright.io.opendss.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.model.Element;
import org.phasewright.model.Generator;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterControl;
import org.phasewright.model.VarBase;
import org.phasewright.model.electrical.Curve;
import org.phasewright.study.generation.InverterPlant;
import org.phasewright.study.results.FlowDetail;

/** Warns of generators and inverters that end, in a snapshot, where OpenDSS gives them another output. */
record GenerationQuirks(Script script, Supplier<Optional<Trial>> trial) {
    void check() {
        checkGenerators();
        checkHeadroom();
        checkCurtailment();
    }

    private Trial solved() {
        return trial.get().orElseThrow();
    }

    private Map<Element, FlowDetail.GeneratorResult> results() {
        return solved().detail().generators().stream()
                .collect(Collectors.toMap(FlowDetail.GeneratorResult::generator, result -> result));
    }

    private void checkGenerators() {
        List<DssObject> suspects = script.enabled("generator", "pvsystem", "storage")
                .filter(object -> object.isDelta("conn") && object.count("phases") == 1 || object.number("model") == 7)
                .toList();
        if (suspects.isEmpty() || trial.get().isEmpty()) {
            return;
        }
        Map<Element, FlowDetail.GeneratorResult> results = results();
        for (DssObject object : suspects) {
            if (solved().draft().of(object) instanceof Generator generator
                    && results.containsKey(generator)
                    && !generator.isSetHoldPu()) {
                boolean low = results.get(generator).pu() <= generator.getMinPu();
                boolean high = generator.isSetMaxPu() && results.get(generator).pu() > generator.getMaxPu();
                if (object.number("model") == 7
                        ? low && object.number("kvar") != 0
                        : generator.isCurrentLimited() || low || high || object.number("model") == 2) {
                    script.remarks.warning(
                            object.origin(),
                            object,
                            object.number("model") == 7
                                    ? "it is at its current limit, where OpenDSS reverses its reactive power. Here that keeps its sign."
                                    : "it keeps its rating here. OpenDSS gives a one-phase generator in delta a third of its power when it acts as an impedance, and less when its current is limited. Connect it with conn=wye between the two nodes.");
                }
            }
        }
    }

    /** An inverter at its rating has no headroom for vars. OpenDSS then starts from its reactive limit, and creeps towards none. */
    private void checkHeadroom() {
        List<DssObject> full = script.enabled("pvsystem")
                .filter(pv -> pv.number("pmpp") * pv.number("irradiance") >= pv.number("kva"))
                .toList();
        if (full.isEmpty()
                || !script.controlsOn()
                || script.enabled("invcontrol").findAny().isEmpty()
                || trial.get().isEmpty()) {
            return;
        }
        Map<Element, FlowDetail.GeneratorResult> results = results();
        for (DssObject pv : full) {
            if (solved().draft().of(pv) instanceof Inverter inverter
                    && results.containsKey(inverter)
                    && inverter.getControl() != null
                    && inverter.getControl().getVarBase() == VarBase.HEADROOM
                    && inverter.getControl().getVoltVarCurve().size() > 0
                    && results.get(inverter).kva().re() >= 0.999 * inverter.getKva()
                    && Curve.at(
                                    inverter.getControl().getVoltVarCurve(),
                                    results.get(inverter).pu())
                            != 0) {
                script.remarks.warning(
                        pv.origin(),
                        pv,
                        "at rated loads its active power fills its rating, so volt-var has no vars to give. OpenDSS stops with some, depending on its tolerances. For vars first, use refreactivepower=varmax.");
            }
        }
    }

    /** Watts weigh so much on the loss that OpenDSS's usual tolerance for them shows. */
    private void checkCurtailment() {
        List<DssObject> loose = script.enabled("invcontrol")
                .filter(control -> control.text("mode").matches("voltwatt|vv_vw")
                        && control.number("activepchangetolerance") > 1e-3)
                .toList();
        if (loose.isEmpty() || !script.controlsOn() || trial.get().isEmpty()) {
            return;
        }
        Set<InverterControl> curtailing = new HashSet<>();
        for (FlowDetail.GeneratorResult result : solved().detail().generators()) {
            if (result.generator() instanceof Inverter inverter
                    && inverter.getControl() != null
                    && Curve.at(inverter.getControl().getVoltWattCurve(), result.pu()) < 1
                    && result.kva().re()
                            < 0.999 * InverterPlant.ratedOutput(inverter).re()) {
                curtailing.add(inverter.getControl());
            }
        }
        loose.stream()
                .filter(control ->
                        curtailing.stream().anyMatch(built -> built.getName().equals(control.name())))
                .forEach(
                        control -> script.remarks.warning(
                                control.origin(),
                                control,
                                "it curtails at rated loads, exactly to its curve. OpenDSS stops short of that, which can change the loss by a per cent or two. For the same figures, give activepchangetolerance=0.0001."));
    }
}
