package org.phasewright.study.generation;

import org.phasewright.model.Battery;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterControl;
import org.phasewright.model.InverterPriority;
import org.phasewright.model.Numbers;
import org.phasewright.model.PvSystem;
import org.phasewright.model.VarBase;
import org.phasewright.model.electrical.Curve;
import org.phasewright.model.topology.Legs;
import org.phasewright.numerics.Complex;

/** What an inverter makes of the power on offer, within its ratings and on its curves. */
public abstract class InverterPlant extends Plant {
    private static final double SLOPE_STEP = 1e-6;

    private final Inverter inverter;
    private final InverterControl control;
    private boolean running = true;
    private double availableKw;

    InverterPlant(Inverter inverter, boolean controlled) {
        this.inverter = inverter;
        control = controlled ? inverter.getControl() : null;
    }

    static InverterPlant of(Inverter inverter, boolean controlled) {
        InverterPlant plant = inverter instanceof Battery battery
                ? new BatteryPlant(battery, controlled)
                : new PvPlant((PvSystem) inverter, controlled);
        plant.begin(Double.NaN, 0);
        return plant;
    }

    /** In kVA, at rated loads and before it responds to voltage. */
    public static Complex ratedOutput(Inverter inverter) {
        return of(inverter, false).offer(Complex.ZERO);
    }

    /** The AC power that its panels or cells offer; negative if they take power. */
    final void setAvailableKw(double kw) {
        availableKw = kw;
    }

    final double availableKw() {
        return availableKw;
    }

    /** Whether it draws only what it needs for itself, which no limit or curve changes. */
    abstract boolean isIdle();

    final double ratedKw() {
        return inverter.getKwA() + inverter.getKwB() + inverter.getKwC();
    }

    final double efficiency(double dcKw) {
        return Curve.at(inverter.getEfficiencyCurve(), dcKw / inverter.getKva());
    }

    /** Starts or stops at this DC power, and returns whether it then runs. */
    final boolean cutInOrOut(double dcKw) {
        running =
                dcKw >= inverter.getKva() * (running ? inverter.getCutOutPercent() : inverter.getCutInPercent()) / 100;
        return running;
    }

    @Override
    final boolean responds() {
        return control != null;
    }

    @Override
    final double scaleKva() {
        return inverter.getKva();
    }

    @Override
    final Complex offer(Complex stated) {
        return withStatedVars(atMost(limitKw()));
    }

    @Override
    final Complex response(double pu, Complex present) {
        if (control.getWattFactorCurve().size() > 0) {
            double kw = atMost(limitKw());
            double factor = Math.max(-1, Math.min(1, Curve.at(control.getWattFactorCurve(), kw / ratedKw())));
            boolean wattsFirst = inverter.getPriority() == InverterPriority.WATTS;
            return withVars(kw, factor == 0 ? 0 : Legs.kvar(wattsFirst ? Math.min(kw, inverter.getKva()) : kw, factor));
        }
        if (control.getWattVarCurve().size() > 0) {
            return onWattVarCurve();
        }
        Numbers wattCurve = availableKw < 0 ? control.getChargingCurve() : control.getVoltWattCurve();
        double kw = atMost(
                wattCurve.size() == 0
                        ? limitKw()
                        : Math.min(limitKw(), wattBase() * Math.max(0, Math.min(1, Curve.at(wattCurve, pu)))));
        if (control.getVoltVarCurve().size() == 0) {
            return withStatedVars(kw);
        }
        double share = Math.max(-1, Math.min(1, Curve.at(control.getVoltVarCurve(), pu)));

        return withinRating(
                kw,
                withinVarLimits(kw, share * varBase(kw, share)),
                inverter.getPriority() == InverterPriority.WATTS ? InverterPriority.WATTS : InverterPriority.VARS);
    }

    private double varBase(double kw, double share) {
        return control.getVarBase() == VarBase.HEADROOM ? rest(kw) : share < 0 ? -leastKvar() : mostKvar();
    }

    /** Past its rating it falls back along the straight piece of the curve that it is on: Q = slope · P + offset. */
    private Complex onWattVarCurve() {
        double kw = atMost(limitKw());
        double baseKw = Math.min(inverter.getKva(), ratedKw());
        double share = Curve.at(control.getWattVarCurve(), kw / baseKw);
        double kvar = withinVarLimits(kw, share * varBase(kw, share));
        double slope = (share - Curve.at(control.getWattVarCurve(), kw / baseKw - SLOPE_STEP))
                / SLOPE_STEP
                * varBase(kw, share)
                / baseKw;
        double offset = kvar - slope * kw;
        double root = Math.sqrt(inverter.getKva() * inverter.getKva() * (1 + slope * slope) - offset * offset);
        if (Math.hypot(kw, kvar) <= inverter.getKva() || kw <= 0 || Double.isNaN(root)) {
            return withinRating(kw, kvar, InverterPriority.VARS);
        }
        double reduced = (root - slope * offset) / (1 + slope * slope);
        return new Complex(reduced, slope * reduced + offset);
    }

    private double wattBase() {
        return switch (control.getWattBase()) {
            case RATED -> ratedKw();
            case AVAILABLE -> Math.abs(availableKw);
            case OUTPUT_LIMIT -> limitKw();
            case INVERTER_RATING -> inverter.getKva();
        };
    }

    private double limitKw() {
        return ratedKw() * inverter.getOutputLimitPercent() / 100;
    }

    private double atMost(double kw) {
        return isIdle() ? availableKw : Math.max(-kw, Math.min(kw, availableKw));
    }

    private Complex withStatedVars(double kw) {
        return withVars(
                kw,
                inverter.isSetPowerFactor()
                        ? Legs.kvar(kw, inverter.getPowerFactor())
                        : inverter.getKvarA() + inverter.getKvarB() + inverter.getKvarC());
    }

    private Complex withVars(double kw, double wanted) {
        double kvar = withinVarLimits(kw, wanted);
        boolean keepsFactor = inverter.getPriority() == InverterPriority.POWER_FACTOR
                && !isIdle()
                && wanted != 0
                && kvar != 0
                && varShare(kw) == 1;
        return withinRating(keepsFactor ? kw * kvar / wanted : kw, kvar, inverter.getPriority());
    }

    private double mostKvar() {
        return inverter.isSetMaxKvar() ? inverter.getMaxKvar() : inverter.getKva();
    }

    private double leastKvar() {
        return inverter.isSetMinKvar() ? inverter.getMinKvar() : -mostKvar();
    }

    private double withinVarLimits(double kw, double kvar) {
        return Math.max(varShare(kw) * leastKvar(), Math.min(varShare(kw) * mostKvar(), kvar));
    }

    /** How much of its reactive limits it has at this output. */
    private double varShare(double kw) {
        double percent = 100 * Math.abs(kw) / ratedKw();
        if (!running && !inverter.isVarsWhileOff() || !isIdle() && percent < inverter.getNoVarsBelowPercent()) {
            return 0;
        }
        return !isIdle() && percent < inverter.getFullVarsFromPercent()
                ? percent / inverter.getFullVarsFromPercent()
                : 1;
    }

    private Complex withinRating(double kw, double kvar, InverterPriority priority) {
        double kva = inverter.getKva();
        if (Math.hypot(kw, kvar) <= kva) {
            return new Complex(kw, kvar);
        }
        return switch (isIdle() ? InverterPriority.WATTS : priority) {
            case POWER_FACTOR -> new Complex(kw, kvar).times(kva / Math.hypot(kw, kvar));
            case VARS -> new Complex(Math.copySign(rest(kvar), kw), Math.max(-kva, Math.min(kva, kvar)));
            case WATTS -> new Complex(Math.max(-kva, Math.min(kva, kw)), Math.copySign(rest(kw), kvar));
        };
    }

    /** What the rating leaves beside this much active or reactive power. */
    private double rest(double used) {
        return Math.sqrt(Math.max(0, inverter.getKva() * inverter.getKva() - used * used));
    }
}
