package org.phasewright.io.opendss.builders;

import java.util.List;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.Poles;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Capacitor;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.Element;
import org.phasewright.model.Link;
import org.phasewright.model.Transformer;
import org.phasewright.model.elements.Timeline;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.study.circuit.StepControl;

/** Gives capacitors their controls. */
record CapControlBuilder(Draft draft) {
    private static final List<String> TYPES = List.of("", "voltage", "kvar", "current", "pf", "time");

    void add(DssObject control) {
        if (!control.isEnabled()) {
            draft.remarks.skip("disabled capcontrol");
            return;
        }
        DssObject bank = control.reference("capacitor");
        if (bank != null && draft.of(bank) == null) {
            // It has no kvar, or an error of its own.
            return;
        }
        if (!(draft.of(bank) instanceof Capacitor capacitor)) {
            throw new InvalidInputException("it needs a shunt capacitor to switch.");
        }
        CapacitorControl kind = control.has("type")
                ? CapacitorControl.get(TYPES.indexOf(control.text("type")))
                : CapacitorControl.CURRENT;
        refuseUnsupported(control, capacitor, kind);
        capacitor.setControl(kind);
        boolean byFactor = kind == CapacitorControl.POWER_FACTOR;
        capacitor.setOnSetting(byFactor ? control.number("onsetting", 0.95) : control.number("onsetting"));
        capacitor.setOffSetting(byFactor ? control.number("offsetting", -0.95) : control.number("offsetting"));
        capacitor.setPtRatio(control.number("ptratio"));
        capacitor.setCtRatio(control.number("ctratio"));
        capacitor.setPick(Draft.pick(control.text("ptphase")));
        capacitor.setCurrentPick(Draft.pick(control.text("ctphase")));
        capacitor.setOnDelaySeconds(control.number("delay"));
        capacitor.setOffDelaySeconds(control.number("delayoff"));
        if (control.flag("voltoverride") && kind != CapacitorControl.VOLTAGE) {
            capacitor.setOverrideMinVolts(control.number("vmin"));
            capacitor.setOverrideMaxVolts(control.number("vmax"));
        }
        monitor(control, capacitor);
        if (draft.script.controlsOn()) {
            start(control, bank, capacitor);
        }
        draft.noteDefaults(control, "onsetting", "offsetting");
    }

    private static void refuseUnsupported(DssObject control, Capacitor capacitor, CapacitorControl kind) {
        if (capacitor.getControl() != CapacitorControl.NONE) {
            throw DssClass.unsupported("a second control of one capacitor");
        }
        if (kind == null) {
            throw DssClass.unsupported("the control type " + control.text("type"));
        }
        if (kind == CapacitorControl.POWER_FACTOR && control.number("pctminkvar") != 50) {
            throw DssClass.unsupported("a pctminkvar other than 50");
        }
        if (control.has("vbus") && control.flag("voltoverride") && kind != CapacitorControl.VOLTAGE) {
            throw DssClass.unsupported("a voltage override that measures at another bus");
        }
    }

    private void monitor(DssObject control, Capacitor capacitor) {
        Element monitored = control.has("element") ? draft.of(control.reference("element")) : capacitor;
        if (monitored instanceof Link link) {
            capacitor.setMonitored(link);
            capacitor.setTerminal(control.count("terminal"));
        } else if (monitored != capacitor
                && (capacitor.getControl() != CapacitorControl.TIME || control.flag("voltoverride"))) {
            throw DssClass.unsupported("monitoring anything but a line, reactor, transformer or the capacitor itself");
        }
        if (monitored instanceof Transformer
                && capacitor.getTerminal() > 1
                && capacitor.getControl() == CapacitorControl.CURRENT
                && capacitor.getCurrentPick().getValue() < 3) {
            draft.warn(
                    control,
                    "it measures the current at its terminal. For a single phase, OpenDSS 0.14.5 measures at the first winding instead.");
        }
    }

    /** The state from which the control starts at rated loads. */
    private void start(DssObject control, DssObject bank, Capacitor capacitor) {
        boolean opened = Poles.openTerminals(bank) > 0;
        if (opened && bank.isEnabled()) {
            if (capacitor.getStepsOn() > 0) {
                draft.warn(
                        control,
                        "its capacitor was opened, and the control may close it again, step by step. OpenDSS would close all steps at once. To keep it out, disable the capacitor.");
            }
            capacitor.setInService(true);
            capacitor.setStepsOn(0);
        }
        boolean firstStepDiffers = capacitor.isSetOverrideMinVolts()
                || capacitor.getControl() == CapacitorControl.POWER_FACTOR && capacitor.getSteps() > 1;
        if (firstStepDiffers && capacitor.getStepsOn() == 0 && !opened && !bank.flag("switchedOff")) {
            draft.warn(
                    control,
                    "its bank counts as open here. OpenDSS 0.14.5 takes one with states=[0] as closed, and so applies neither the low-voltage override nor pctminkvar. Open the capacitor instead.");
        }
        if (StepControl.measuresBetweenPhases(capacitor) && !bank.isDelta("conn")) {
            draft.warn(
                    control,
                    "its bank lies between phases, so it measures between phases. OpenDSS measures to ground unless the bank has conn=delta.");
        }
        if (capacitor.getControl() == CapacitorControl.TIME) {
            byClock(control, capacitor);
        }
    }

    /** Rated loads have no time of day here, so the bank is given the state that it has at the hour of OpenDSS's snapshot. */
    private void byClock(DssObject control, Capacitor capacitor) {
        double hour = (draft.script.options.number("hour") + draft.script.options.number("sec") / 3600) % 24;
        boolean overnight = capacitor.getOffSetting() <= capacitor.getOnSetting();
        boolean due = StepControl.isDue(capacitor, hour);
        Timeline timeline = Timeline.of(draft.feeder);
        if (overnight && timeline.steps() > 0 && StepControl.missesANight(capacitor, timeline.stepHours())) {
            draft.warn(
                    control,
                    "over time, its bank is on all night. OpenDSS switches it on only at a step between its on time and midnight, and so not in the first night.");
        }
        int steps =
                !due ? 0 : overnight && hour < capacitor.getOnSetting() ? capacitor.getStepsOn() : capacitor.getSteps();
        if (steps != capacitor.getStepsOn()) {
            draft.warn(
                    control,
                    "at rated loads its bank is " + (due ? "on" : "off") + ", as in OpenDSS, whose snapshot is at hour "
                            + NumberText.brief(hour) + ". For another hour, add Set hour=.");
            capacitor.setStepsOn(steps);
        }
    }
}
