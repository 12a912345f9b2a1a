package org.phasewright.io.opendss.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.Element;
import org.phasewright.model.Generator;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Link;
import org.phasewright.model.VarBase;
import org.phasewright.model.internal.Terminal;
import org.phasewright.model.internal.electrical.Curve;
import org.phasewright.numerics.Complex;
import org.phasewright.study.flow.FlowDetail;
import org.phasewright.study.generation.InverterPlant;

/** Warns where OpenDSS would act on the result of a snapshot and a study does not: by tripping protection, or by a quirk at a voltage limit. */
final class Aftermath {
    private final Script script;
    private Optional<Trial> trial;

    private Aftermath(Script script) {
        this.script = script;
    }

    static void check(Script script) {
        Aftermath aftermath = new Aftermath(script);
        if (script.controlsOn()) {
            script.enabled("fuse", "recloser", "relay")
                    .filter(device -> device.has("monitoredobj") && SwitchingClass.found(device) == 0)
                    .forEach(aftermath::checkTrip);
        }
        aftermath.checkGenerators();
        aftermath.checkHeadroom();
        aftermath.checkCurtailment();
    }

    /** Solved once, and only if something needs it. */
    private Optional<Trial> trial() {
        trial = trial == null ? Trial.of(script) : trial;
        return trial;
    }

    private void checkTrip(DssObject device) {
        String type = device.text("type");
        Element element = trial().map(found -> found.draft().of(device.reference("monitoredobj")))
                .orElse(null);
        if (element == null) {
            return;
        }
        int end = device.count("monitoredterm") - 1;
        if (!(element instanceof Link link) || end >= Terminal.of(link).size() || !type.matches("|[crv].*|do.*")) {
            script.remarks.warning(
                    device.origin(),
                    device,
                    "whether it would trip is not checked. It stays closed here; OpenDSS may open it during a solution.");
            return;
        }
        List<FlowDetail.Phasors> phases = trial.orElseThrow().detail().at(link, end);
        boolean trips = switch (type.isEmpty() ? 'c' : type.charAt(0)) {
            case 'c' -> isOvercurrent(device, phases);
            case 'v' -> isOutsideVoltage(device, phases);
            default ->
                phases.stream()
                                .mapToDouble(at ->
                                        at.volts().times(at.amps().conjugate()).re())
                                .sum()
                        < -1000 * device.number("phaseinst");
        };
        if (trips) {
            script.remarks.warning(
                    device.origin(),
                    device,
                    "at rated loads it is past its trip setting. It stays closed here; OpenDSS would open it during a solution. Check its rating"
                            + (device.has("ratedcurrent") || device.has("phasetrip") || !type.isEmpty()
                                    ? "."
                                    : ", which is 1 A unless given."));
        }
    }

    private static boolean isOvercurrent(DssObject device, List<FlowDetail.Phasors> phases) {
        double highest =
                phases.stream().mapToDouble(at -> at.amps().abs()).max().orElse(0);
        if (device.type().name().equals("fuse")) {
            return highest >= pickup(device, "fusecurve") * device.number("ratedcurrent");
        }
        String curve = device.type().name().equals("relay") ? "curve" : "fast";
        double residual = phases.stream()
                .map(FlowDetail.Phasors::amps)
                .reduce(Complex.ZERO, Complex::plus)
                .abs();
        return Map.of("phase", highest, "ground", residual).entrySet().stream()
                .anyMatch(amps -> device.has(amps.getKey() + curve)
                        && (amps.getValue()
                                        >= pickup(device, amps.getKey() + curve) * device.number(amps.getKey() + "trip")
                                || device.number(amps.getKey() + "inst") > 0
                                        && amps.getValue() >= device.number(amps.getKey() + "inst")));
    }

    private static boolean isOutsideVoltage(DssObject relay, List<FlowDetail.Phasors> phases) {
        double base = 1000 * relay.number("kvbase") / (phases.size() == 1 ? 1 : Math.sqrt(3));
        double[] under = relay.has("undervoltcurve")
                ? ShapeClass.values(relay.reference("undervoltcurve"), "c_array")
                : new double[0];
        return phases.stream()
                .mapToDouble(at -> at.volts().abs() / base)
                .anyMatch(
                        pu -> pu > pickup(relay, "overvoltcurve") || under.length > 0 && pu < under[under.length - 1]);
    }

    /** The multiple of the rating at which a curve begins; infinite without one. */
    private static double pickup(DssObject device, String curve) {
        return Stream.ofNullable(device.reference(curve))
                .flatMapToDouble(found -> Arrays.stream(ShapeClass.values(found, "c_array")))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void checkGenerators() {
        List<DssObject> suspects = script.enabled("generator", "pvsystem", "storage")
                .filter(object -> object.isDelta("conn") && object.count("phases") == 1 || object.number("model") == 7)
                .toList();
        if (suspects.isEmpty() || trial().isEmpty()) {
            return;
        }
        Map<Element, Double> pu = trial.get().detail().generators().stream()
                .collect(Collectors.toMap(FlowDetail.GeneratorResult::generator, FlowDetail.GeneratorResult::pu));
        for (DssObject object : suspects) {
            if (trial.get().draft().of(object) instanceof Generator generator
                    && pu.containsKey(generator)
                    && !generator.isSetHoldPu()) {
                boolean low = pu.get(generator) <= generator.getMinPu();
                boolean high = generator.isSetMaxPu() && pu.get(generator) > generator.getMaxPu();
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
                || trial().isEmpty()) {
            return;
        }
        Map<Element, FlowDetail.GeneratorResult> results = trial.get().detail().generators().stream()
                .collect(Collectors.toMap(FlowDetail.GeneratorResult::generator, result -> result));
        for (DssObject pv : full) {
            if (trial.get().draft().of(pv) instanceof Inverter inverter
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
        if (loose.isEmpty() || !script.controlsOn() || trial().isEmpty()) {
            return;
        }
        Set<InverterControl> curtailing = new HashSet<>();
        for (FlowDetail.GeneratorResult result : trial.get().detail().generators()) {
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
