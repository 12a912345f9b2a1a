package org.phasewright.study.generation;

import java.util.OptionalDouble;
import org.phasewright.model.Battery;
import org.phasewright.model.BatteryDispatch;
import org.phasewright.model.BatteryState;
import org.phasewright.model.elements.Profiles;

/**
 * A battery's state and charge over time. As in OpenDSS, it keeps its power for the whole of the step in which it becomes full
 * or reaches its reserve.
 */
final class BatteryPlant extends InverterPlant {
    private static final double ROUNDING = 1e-9;
    private static final int EFFICIENCY_ROUNDS = 30;

    private final Battery battery;
    private BatteryState state;
    private double storedKwh;

    BatteryPlant(Battery battery, boolean controlled) {
        super(battery, controlled);
        this.battery = battery;
        state = battery.getState();
        storedKwh = battery.getCapacityKwh() * battery.getStoredPercent() / 100;
    }

    @Override
    void begin(double hour, double stepHours) {
        boolean dispatched = !Double.isNaN(hour) && battery.getDispatch() != BatteryDispatch.STATED;
        double level = dispatched ? Profiles.active(battery.getProfile(), hour) : 0;
        boolean follows = dispatched && battery.getDispatch() == BatteryDispatch.FOLLOW;
        if (follows) {
            state = level > 0 ? BatteryState.DISCHARGING : level < 0 ? BatteryState.CHARGING : BatteryState.IDLE;
        } else if (dispatched) {
            state = triggered(level, hour, stepHours);
        }
        if (state == BatteryState.CHARGING ? isFull() : isSpent()) {
            state = BatteryState.IDLE;
        }
        double kw = switch (state) {
            case IDLE -> -idlingKw() / efficiency(idlingKw());
            case CHARGING -> ratedKw() * (follows ? level : -battery.getChargePercent() / 100);
            case DISCHARGING -> ratedKw() * (follows ? level : battery.getDischargePercent() / 100);
        };
        boolean running = cutInOrOut(dcKw(kw));
        state = running ? state : BatteryState.IDLE;
        setAvailableKw(running ? kw : -idlingKw() / efficiency(idlingKw()));
    }

    @Override
    void give(Output output, double hour) {
        if (!isIdle()) {
            setAvailableKw(availableKw() * (availableKw() > 0 ? output.discharging() : output.charging()));
        }
    }

    private BatteryState triggered(double level, double hour, double stepHours) {
        if (state == BatteryState.CHARGING
                        && !(battery.isSetChargeBelow() && (level > battery.getChargeBelow() || isFull()))
                || state == BatteryState.DISCHARGING
                        && !(battery.isSetDischargeAbove() && (level < battery.getDischargeAbove() || isSpent()))) {
            return state;
        }
        if (battery.isSetChargeHour() && Math.abs(hour % 24 - battery.getChargeHour()) < stepHours - ROUNDING) {
            return BatteryState.CHARGING;
        }
        if (battery.isSetDischargeAbove() && level > battery.getDischargeAbove() && !isSpent()) {
            return BatteryState.DISCHARGING;
        }
        return battery.isSetChargeBelow() && level < battery.getChargeBelow()
                ? BatteryState.CHARGING
                : BatteryState.IDLE;
    }

    @Override
    void end(double kw, double hours) {
        if (state == BatteryState.IDLE) {
            return;
        }
        double fromCellsKw = (state == BatteryState.DISCHARGING ? dcKw(kw) : -dcKw(kw)) + idlingKw();
        double left = storedKwh
                - hours
                        * fromCellsKw
                        * (fromCellsKw > 0
                                ? 100 / battery.getDischargeEfficiencyPercent()
                                : battery.getChargeEfficiencyPercent() / 100);
        storedKwh = fromCellsKw > 0
                ? Math.max(left, Math.min(storedKwh, reserveKwh()))
                : Math.min(left, battery.getCapacityKwh());
        state = storedKwh == left ? state : BatteryState.IDLE;
    }

    /** The size of the DC power behind an AC one. The efficiency is a function of the DC power. */
    private double dcKw(double acKw) {
        double dc = Math.abs(acKw);
        for (int round = 0;
                round < EFFICIENCY_ROUNDS && battery.getEfficiencyCurve().size() > 0;
                round++) {
            dc = acKw > 0 ? acKw / efficiency(dc) : -acKw * efficiency(dc);
        }
        return dc;
    }

    private double idlingKw() {
        return ratedKw() * battery.getIdlingPercent() / 100;
    }

    private double reserveKwh() {
        return battery.getCapacityKwh() * battery.getReservePercent() / 100;
    }

    private boolean isFull() {
        return storedKwh >= battery.getCapacityKwh() * (1 - ROUNDING);
    }

    private boolean isSpent() {
        return storedKwh <= reserveKwh() + ROUNDING * battery.getCapacityKwh();
    }

    @Override
    boolean isIdle() {
        return state == BatteryState.IDLE;
    }

    @Override
    OptionalDouble storedPercent() {
        return OptionalDouble.of(100 * storedKwh / battery.getCapacityKwh());
    }
}
