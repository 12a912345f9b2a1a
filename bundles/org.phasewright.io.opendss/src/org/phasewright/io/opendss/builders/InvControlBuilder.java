package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.io.opendss.classes.BusText;
import org.phasewright.io.opendss.classes.CurveClass;
import org.phasewright.io.opendss.classes.InvControlClass;
import org.phasewright.io.opendss.internal.InverterWriter;
import org.phasewright.io.opendss.internal.NodeOrder;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Bus;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterControl;
import org.phasewright.model.InverterPriority;
import org.phasewright.model.Numbers;
import org.phasewright.model.PhasePick;
import org.phasewright.model.Probe;
import org.phasewright.model.VarBase;
import org.phasewright.model.WattBase;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.topology.Conductors;

/** Builds inverter controls, and gives them to their inverters. */
final class InvControlBuilder {

    private final Draft draft;
    private NodeOrder nodeOrder;

    InvControlBuilder(Draft draft) {
        this.draft = draft;
    }

    void addAll() {
        if (draft.script.enabled("invcontrol").anyMatch(control -> control.has("monbus"))) {
            nodeOrder = draft.nodeOrder();
        }
        draft.forEach("invcontrol", this::add);
        if (draft.script.enabled("invcontrol").anyMatch(control -> !control.flag("listed"))) {
            draft.script
                    .enabled("pvsystem", "storage")
                    .filter(object -> draft.of(object) instanceof Inverter inverter
                            && inverter.getControl() == null
                            && !draft.feeder.getInverterControls().isEmpty())
                    .forEach(
                            object -> draft.warn(
                                    object,
                                    "it comes after the InvControl, which therefore leaves it out, as in OpenDSS. Define it earlier, or name it in derlist."));
        }
    }

    private void add(DssObject object) {
        if (object.has("solvedAt") && !(object.isEnabled() && draft.script.controlsOn())) {
            draft.remarks.warning(
                    (Origin) object.get("solvedAt"),
                    object,
                    "once it is off, its inverters go back to their stated output. In OpenDSS they keep what this solve gave them.");
        }
        String mode = object.text("mode");
        if (!object.isEnabled() || mode.isEmpty()) {
            draft.warn(
                    object, "it has no mode, and so does nothing, as in OpenDSS 0.14.5. Add mode=voltvar, or another.");
            draft.remarks.skip("idle invcontrol");
            return;
        }
        if (mode.matches("avr|gfm")) {
            throw DssClass.unsupported("the mode " + mode);
        }
        InverterControl control = Draft.FACTORY.createInverterControl();
        setCurves(control, object, mode);
        control.setVarBase(object.text("refreactivepower").startsWith("varm") ? VarBase.LIMIT : VarBase.HEADROOM);
        control.setWattBase(WattBase.get(Math.max(0, InverterWriter.WATT_BASES.indexOf(object.text("voltwattyaxis")))));
        control.setPick(object.has("monvoltagecalc") ? Draft.pick(object.text("monvoltagecalc")) : PhasePick.AVERAGE);
        if (object.get("monbus") instanceof String[] measured) {
            measureAt(control, object, measured);
        }
        draft.addFor(control, object);
        InvControlClass.inverters(object, draft.script).forEach(inverter -> attach(control, inverter));
        if (mode.matches(".*(drc|reaccurr)")
                || object.text("voltage_curvex_ref").matches("r?avg")
                || object.number("hysteresis_offset") != 0
                || object.text("rateofchangemode").matches("lpf|risefall")) {
            draft.warn(
                    object,
                    "it follows its curves by the present voltage alone. In OpenDSS it also depends on earlier ones, through an average, hysteresis, a rate limit or dynamic reactive current.");
        }
    }

    private static void setCurves(InverterControl control, DssObject object, String mode) {
        if (mode.startsWith("watt")) {
            Numbers points = CurveClass.points(object.reference(mode + "_curve"));
            if (points.size() == 0) {
                throw new InvalidInputException("it lacks a curve for its mode. Add " + mode + "_curve.");
            }
            control.eSet(
                    mode.equals("wattpf")
                            ? FeederPackage.Literals.INVERTER_CONTROL__WATT_FACTOR_CURVE
                            : FeederPackage.Literals.INVERTER_CONTROL__WATT_VAR_CURVE,
                    points);
            return;
        }
        if (mode.equals("dynamicreaccurr")) {
            // A steady voltage asks for no reactive current.
            control.setVoltVarCurve(Numbers.of(1, 0));
        } else if (!mode.equals("voltwatt")) {
            control.setVoltVarCurve(CurveClass.points(object.reference("vvc_curve1")));
        }
        boolean byWatts = mode.matches("voltwatt|vv_vw");
        if (byWatts) {
            control.setVoltWattCurve(CurveClass.points(object.reference("voltwatt_curve")));
            control.setChargingCurve(CurveClass.points(object.reference("voltwattch_curve")));
        }
        if (!mode.equals("voltwatt") && control.getVoltVarCurve().size() == 0
                || byWatts
                        && control.getVoltWattCurve().size()
                                        + control.getChargingCurve().size()
                                == 0) {
            throw new InvalidInputException(
                    "it lacks a curve for the mode " + mode + ". Add vvc_curve1 or voltwatt_curve.");
        }
    }

    private void measureAt(InverterControl control, DssObject object, String[] measured) {
        double[] baseVolts = object.numbers("monbusesvbase");
        if (baseVolts == null || baseVolts.length != measured.length) {
            throw new InvalidInputException("monbusesvbase must give a base for each entry of monbus.");
        }
        for (int i = 0; i < measured.length; i++) {
            if (draft.find(measured[i]) == null || !measured[i].matches("[^.]*(\\.\\d\\d?){1,2}")) {
                throw new InvalidInputException(
                        "monbus must name buses of the circuit with one node or two, unlike " + measured[i] + ".");
            }
            Probe probe = Draft.FACTORY.createProbe();
            probe.setBus(draft.find(measured[i]));
            probe.setPhases(Conductors.format(measuredNodes(object, probe.getBus(), measured[i])));
            probe.setBaseKv(baseVolts[i] / 1000);
            control.getProbes().add(probe);
        }
    }

    /** OpenDSS takes the numbers as places in the {@link NodeOrder}. */
    private int[] measuredNodes(DssObject object, Bus bus, String entry) {
        int[] written =
                Stream.of(entry.split("\\.")).skip(1).mapToInt(BusText::node).toArray();
        List<Integer> order = nodeOrder.at(bus);
        if (Arrays.stream(written).anyMatch(place -> place > order.size())) {
            draft.warn(
                    object,
                    "it measures at the nodes that monbus names. OpenDSS takes their numbers as places among the bus's nodes, finds none there, and measures 0 V. Count from 1.");
            return written;
        }
        int[] nodes = Arrays.stream(written)
                .map(place -> place == 0 ? Conductors.GROUND : order.get(place - 1))
                .toArray();
        if (!Arrays.equals(nodes, written)
                && Arrays.stream(written).allMatch(node -> node == 0 || order.contains(node))) {
            draft.warn(
                    object,
                    "monbus " + entry + " measures at " + Conductors.format(nodes)
                            + ". As in OpenDSS, its numbers are places among the bus's nodes, in the order in which those were first named.");
        }
        return nodes;
    }

    private void attach(InverterControl control, DssObject object) {
        if (!(draft.of(object) instanceof Inverter inverter)) {
            return;
        }
        if (inverter.getControl() != null && inverter.getControl() != control) {
            throw DssClass.unsupported("a second control of " + object);
        }
        inverter.setControl(control);
        if (InverterWriter.endsElsewhere(inverter)) {
            draft.warn(
                    object,
                    "it ends on its control's curve. With these settings, OpenDSS ends at another point or does not settle.");
        }
        if (control.getVoltVarCurve().size() > 0 && object.flag("wattpriority")) {
            inverter.setPriority(InverterPriority.WATTS);
        }
        if (control.getProbes().isEmpty()
                && control.getWattFactorCurve().size()
                                + control.getWattVarCurve().size()
                        == 0
                && (inverter.getConnection() == ConnectionKind.DELTA
                        || inverter.getNeutralNode() != Conductors.GROUND)) {
            draft.warn(
                    object,
                    "its control measures the voltage across its legs. OpenDSS 0.14.5 measures from its nodes to ground, which on a single leg between two phases gives about half. To be sure, give monbus.");
        }
    }
}
