package org.phasewright.io.opendss.builders;

import java.util.Objects;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.CurveClass;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Battery;
import org.phasewright.model.BatteryDispatch;
import org.phasewright.model.BatteryState;
import org.phasewright.model.GeneratorKind;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterPriority;
import org.phasewright.model.PvSystem;
import org.phasewright.model.VoltageModel;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;

/** Builds PV systems and batteries. */
record InverterBuilder(Draft draft, ProfileBuilder profiles, CustomerBuilder customers) {
    void addPv(DssObject object) {
        PvSystem pv = Draft.FACTORY.createPvSystem();
        boolean dark = object.number("pmpp") == 0;
        pv.setKind(GeneratorKind.PV);
        pv.setIrradiance(dark ? 0 : object.number("irradiance"));
        pv.setTemperatureC(object.number("temperature"));
        pv.setTemperatureCurve(CurveClass.points(object.reference("p-tcurve")));
        pv.setTemperatureProfile(profiles.ofTemperature(object));
        pv.setProfile(profiles.ofInverter(object));
        pv.setOutputLimitPercent(object.number("%pmpp"));
        draft.noteDefaults(object, "kv", "pmpp", "kva");
        // Without panels it is a source of vars alone, and needs a rated power only to have legs.
        add(pv, object, dark ? object.number("kva") : object.number("pmpp"));
    }

    void addBattery(DssObject object) {
        Battery battery = Draft.FACTORY.createBattery();
        double capacity = object.number("kwhrated");
        battery.setCapacityKwh(capacity);
        battery.setStoredPercent(NumberText.tidy(100 * object.number("kwhstored") / capacity));
        battery.setReservePercent(NumberText.tidy(100 * object.number("reserveKwh", 0) / capacity));
        battery.setState(Objects.requireNonNullElse(BatteryState.get(object.text("state")), BatteryState.IDLE));
        battery.setDischargePercent(object.number("%discharge"));
        battery.setChargePercent(object.number("%charge"));
        battery.setDischargeEfficiencyPercent(object.number("%effdischarge"));
        battery.setChargeEfficiencyPercent(object.number("%effcharge"));
        battery.setIdlingPercent(object.number("%idlingkw"));
        battery.setOutputLimitPercent(object.number("%kwrated"));
        dispatch(battery, object);
        draft.noteDefaults(object, "kv", "kwrated", "kwhrated");
        add(battery, object, object.number("kwrated"));
    }

    private void dispatch(Battery battery, DssObject object) {
        String mode = object.text("dispmode");
        boolean triggers = object.number("dischargetrigger") != 0 || object.number("chargetrigger") != 0;
        if (triggers && mode.matches("loadlevel|price")) {
            throw DssClass.unsupported("dispatch by load level or price");
        }
        boolean follows = mode.equals("follow");
        if (!follows && !(triggers && mode.matches("|default"))) {
            return;
        }
        battery.setProfile(
                Objects.requireNonNullElseGet(profiles.ofInverter(object), () -> profiles.constant(1, object)));
        battery.setDispatch(follows ? BatteryDispatch.FOLLOW : BatteryDispatch.TRIGGERS);
        if (follows && battery.getState() == BatteryState.DISCHARGING) {
            battery.setDischargePercent(100);
        } else if (follows && battery.getState() == BatteryState.CHARGING) {
            draft.warn(
                    object,
                    "it charges at rated loads. In a snapshot with dispmode=follow, OpenDSS has it give its whole rating instead.");
        }
        if (!follows && object.number("dischargetrigger") != 0) {
            battery.setDischargeAbove(object.number("dischargetrigger"));
        }
        if (!follows && object.number("chargetrigger") != 0) {
            battery.setChargeBelow(object.number("chargetrigger"));
        }
        if (!follows && object.number("timechargetrig") > 0) {
            battery.setChargeHour(object.number("timechargetrig"));
        }
    }

    private void add(Inverter inverter, DssObject object, double ratedKw) {
        double model = object.number("model");
        if (model != 1 && model != 2 || object.text("controlmode").equals("gfm")) {
            throw DssClass.unsupported(model > 2 ? "a user model" : "grid forming");
        }
        inverter.setModel(model == 1 ? VoltageModel.CONSTANT_POWER : VoltageModel.CONSTANT_IMPEDANCE);
        inverter.setCurrentLimited(object.flag("limitcurrent") && model == 1);
        inverter.setBalanced(object.flag("balanced"));
        inverter.setKva(object.number("kva"));
        inverter.setCutInPercent(object.number("%cutin"));
        inverter.setCutOutPercent(object.number("%cutout"));
        inverter.setEfficiencyCurve(CurveClass.points(object.reference("effcurve")));
        inverter.setPriority(
                object.flag("pfpriority")
                        ? InverterPriority.POWER_FACTOR
                        : object.flag("wattpriority") ? InverterPriority.WATTS : InverterPriority.VARS);
        inverter.setVarsWhileOff(!object.flag("varfollowinverter"));
        inverter.setNoVarsBelowPercent(Math.abs(object.number("%pminnovars")));
        inverter.setFullVarsFromPercent(Math.abs(object.number("%pminkvarmax")));
        double most = Math.abs(object.number("kvarmax"));
        double absorbed = Math.abs(object.number("kvarmaxabs"));
        if (most != inverter.getKva()) {
            inverter.setMaxKvar(most);
        }
        if (absorbed != most) {
            inverter.setMinKvar(-absorbed);
        }
        if (!object.flag("byKvar")) {
            inverter.setPowerFactor(object.number("pf"));
            double kvar = Math.abs(Legs.kvar(ratedKw, object.number("pf")));
            if (kvar > Math.min(most, absorbed)
                    && most != absorbed
                    && (inverter instanceof Battery || most > absorbed == object.number("pf") > 0)) {
                draft.warn(
                        object,
                        "its reactive power follows its power factor up to the limit for that direction. OpenDSS 0.14.5 jumps to that limit as soon as it passes the lower of kvarmax and kvarmaxabs.");
            }
        }
        customers.add(inverter, object, new Complex(ratedKw, object.flag("byKvar") ? object.number("kvar") : 0));
    }
}
