package org.phasewright.io.opendss.classes;

import java.util.List;
import java.util.stream.Stream;
import org.phasewright.io.opendss.internal.InverterWriter;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Inverter controls. One without a list takes the inverters that exist when it is defined, or if there are none yet, all. */
public final class InvControlClass extends DssClass {
    InvControlClass() {
        super(
                "InvControl",
                "derlist:x mode:x combimode:x vvc_curve1>xycurve hysteresis_offset=0 voltage_curvex_ref:x avgwindowlen~ voltwatt_curve>xycurve dbvmin~ dbvmax~ argralowv~ argrahiv~ dynreacavgwindowlen~"
                        + " deltaq_factor~ voltagechangetolerance~ varchangetolerance~ voltwattyaxis:x rateofchangemode:x lpftau~ risefalllimit~ deltap_factor~ eventlog~ refreactivepower:t activepchangetolerance=0.01"
                        + " monvoltagecalc:t monbus:x monbusesvbase:a voltwattch_curve>xycurve wattpf_curve>xycurve wattvar_curve>xycurve vv_refreactivepower~ pvsystemlist:x vsetpoint~ controlmodel~"
                        + CIRCUIT_TAIL);
    }

    @Override
    public void changed(DssObject control, String property, Token token, Script script) {
        switch (property) {
            case "derlist", "pvsystemlist" -> {
                control.put(
                        "names",
                        token.items().stream()
                                .map(item -> (property.equals("derlist") ? "" : "pvsystem.") + item.value())
                                .toArray(String[]::new));
                control.put("listed", true);
            }
            case "mode" ->
                control.put(
                        "mode",
                        token.choice("voltvar", "voltwatt", "dynamicreaccurr", "wattpf", "wattvar", "avr", "gfm"));
            case "combimode" -> control.put("mode", token.choice("vv_vw", "vv_drc"));
            case "voltage_curvex_ref" -> control.put(property, token.choice("rated", "avg", "ravg"));
            case "voltwattyaxis" ->
                control.put(property, token.choice(InverterWriter.WATT_BASES.toArray(String[]::new)));
            case "rateofchangemode" -> control.put(property, token.choice("inactive", "lpf", "risefall"));
            case "monbus" ->
                control.put(property, token.items().stream().map(Token::lower).toArray(String[]::new));
            default -> {}
        }
    }

    @Override
    public void finish(DssObject control, Script script) {
        if (!control.has("names")
                && script.enabled("pvsystem", "storage").findAny().isPresent()) {
            control.put(
                    "names",
                    script.enabled("pvsystem", "storage")
                            .map(DssObject::toString)
                            .toArray(String[]::new));
        }
    }

    public static List<DssObject> inverters(DssObject control, Script script) {
        return control.get("names") instanceof String[] names
                ? Stream.of(names).map(script::require).toList()
                : script.enabled("pvsystem", "storage").toList();
    }
}
