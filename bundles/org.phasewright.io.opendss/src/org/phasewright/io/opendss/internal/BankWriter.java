package org.phasewright.io.opendss.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.model.Bank;
import org.phasewright.model.Capacitor;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.Element;
import org.phasewright.model.Numbers;
import org.phasewright.model.ShuntReactor;
import org.phasewright.model.elements.Timeline;
import org.phasewright.model.topology.Legs;
import org.phasewright.study.circuit.StepControl;

/** Writes capacitors with their controls, and shunt reactors. */
record BankWriter(DssText text) {
    private static final int QUARTERS_A_DAY = 96;

    void write(Bank bank) {
        List<Legs.Span> legs = LegsText.chain(bank);
        LegsText.connect(text, bank, text.name(bank), legs);
        text.put("kvar", bank.getKvar()).enabled(bank);
        if (bank instanceof ShuntReactor reactor && reactor.getLossKw() > 0) {
            text.put("rp", 1000 * Math.pow(LegsText.legKv(text.topology, bank), 2) * legs.size() / reactor.getLossKw());
        }
        if (bank instanceof Capacitor capacitor) {
            text.put("numsteps", capacitor.getSteps())
                    .put("states", eachStep(capacitor, step -> step < capacitor.getStepsOn() ? 1 : 0));
            if (capacitor.getSeriesROhm() + capacitor.getSeriesXOhm() > 0) {
                text.put("xl", eachStep(capacitor, step -> capacitor.getSeriesXOhm()))
                        .put("r", eachStep(capacitor, step -> capacitor.getSeriesROhm()));
            }
            if (capacitor.getControl() != CapacitorControl.NONE) {
                writeControl(capacitor);
            }
        }
    }

    private static Numbers eachStep(Capacitor capacitor, IntToDoubleFunction value) {
        return Numbers.of(
                IntStream.range(0, capacitor.getSteps()).mapToDouble(value).toArray());
    }

    private void writeControl(Capacitor capacitor) {
        if (capacitor.getSteps() > 1 && StepControl.measuresBetweenPhases(capacitor)) {
            text.warn(
                    "Banks of several steps in delta were written as wye between phases, so OpenDSS measures to ground for",
                    capacitor);
        }
        Element monitored = capacitor.getMonitored() == null ? capacitor : capacitor.getMonitored();
        text.create("CapControl", text.name(capacitor))
                .put("capacitor", text.name(capacitor))
                .put("element", text.fullName(monitored))
                .put("terminal", monitored == capacitor ? 1 : capacitor.getTerminal())
                .put("type", capacitor.getControl() == CapacitorControl.POWER_FACTOR ? "pf" : capacitor.getControl())
                .put("onsetting", capacitor.getOnSetting())
                .put("offsetting", capacitor.getOffSetting())
                .put("ptratio", capacitor.getPtRatio())
                .put("ctratio", capacitor.getCtRatio())
                .put("ptphase", DssText.pick(capacitor.getPick()))
                .put("ctphase", DssText.pick(capacitor.getCurrentPick()))
                .put("delay", capacitor.getOnDelaySeconds())
                .put("delayoff", capacitor.getOffDelaySeconds());
        if (capacitor.isSetOverrideMinVolts() || capacitor.isSetOverrideMaxVolts()) {
            text.put("voltoverride", true)
                    .put("vmin", capacitor.getOverrideMinVolts())
                    .put("vmax", capacitor.isSetOverrideMaxVolts() ? capacitor.getOverrideMaxVolts() : 1e9);
        }
        if (capacitor.getStepsOn() == 0
                && (capacitor.isSetOverrideMinVolts()
                        || capacitor.getControl() == CapacitorControl.POWER_FACTOR && capacitor.getSteps() > 1)
                && text.feeder.isControlsActive()) {
            // OpenDSS applies the override, and its least kvar, only to a bank whose switch is open.
            text.line("Open " + DssText.quoted(text.fullName(capacitor)) + " 1");
            if (Timeline.of(text.feeder).steps() > 0) {
                text.warn(
                        "In a time series, OpenDSS counts these as closed, and may switch their first step at another time",
                        capacitor);
            }
        }
    }

    /** A snapshot in OpenDSS has a time of day. It is set to one at which the time controls leave their banks as stated. */
    void setClock() {
        List<Capacitor> timed = text.feeder.getCapacitors().stream()
                .filter(each -> each.getControl() == CapacitorControl.TIME
                        && text.feeder.isControlsActive()
                        && text.topology.isActive(each))
                .toList();
        if (timed.isEmpty()) {
            return;
        }
        IntStream.range(0, QUARTERS_A_DAY)
                .filter(quarter -> timed.stream()
                        .allMatch(each ->
                                each.getStepsOn() == (StepControl.isDue(each, quarter / 4.0) ? each.getSteps() : 0)))
                .findFirst()
                .ifPresentOrElse(
                        quarter -> text.line("Set").put("hour", quarter / 4).put("sec", quarter % 4 * 900),
                        () -> text.warn(
                                "At no hour do their time controls give the stated steps, so a snapshot in OpenDSS differs for",
                                timed.toArray(Element[]::new)));
        Timeline timeline = Timeline.of(text.feeder);
        timed.stream()
                .filter(each -> each.getOffSetting() <= each.getOnSetting()
                        && timeline.steps() > 0
                        && StepControl.missesANight(each, timeline.stepHours()))
                .forEach(each -> text.warn(
                        "In OpenDSS's time series these are switched on only between their on time and midnight, and may stay off for a night",
                        each));
    }
}
