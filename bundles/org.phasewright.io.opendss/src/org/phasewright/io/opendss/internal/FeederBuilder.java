package org.phasewright.io.opendss.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Bus;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Numbers;
import org.phasewright.model.Source;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Summary;
import org.phasewright.model.internal.Terminal;
import org.phasewright.numerics.internal.Figures;

/** Turns a script's objects into a feeder, and sums the import up. */
final class FeederBuilder {
    private final Script script;
    private final String file;
    private final FormatLog log;
    private final Draft draft;

    FeederBuilder(Script script, Path source, FormatLog log) {
        this.script = script;
        file = source.toString();
        this.log = log;
        draft = new Draft(script, script.options.text("circuit"));
    }

    Feeder build() {
        Feeder feeder = draft.feeder;
        DssObject options = script.options;
        if (!options.has("circuit")) {
            log.error(file, 0, "The script defines no circuit. Open the master file, the one with New Circuit.");
        }
        feeder.setFrequencyHz(options.number("frequency"));
        feeder.setLoadScale(options.number("loadmult"));
        feeder.setMinVoltagePu(options.number("normvminpu"));
        feeder.setMaxVoltagePu(options.number("normvmaxpu"));
        if (options.has("voltagebases")) {
            feeder.setVoltageBasesKv(Numbers.of(Arrays.stream(options.numbers("voltagebases"))
                    .filter(kv -> kv != 0)
                    .toArray()));
        }
        DssClasses.SWITCHING.forEach(type -> draft.forEach(type, this::operate));
        draft.forEach("vsource", this::addSource);
        draft.forEach("line", new LineBuilder(draft)::add);
        BankBuilder banks = new BankBuilder(draft);
        draft.forEach("reactor", banks::addReactor);
        new TransformerBuilder(draft).addAll();
        draft.forEach("capacitor", banks::addCapacitor);
        draft.forEach("capcontrol", banks::addControl);
        new CustomerBuilder(draft).addAll();
        DssClasses.PASSIVE.forEach(type -> draft.forEach(type, object -> script.skip(type)));
        DssClasses.UNSUPPORTED.forEach(type -> draft.forEach(type, object -> {
            if (object.isEnabled()) {
                throw DssClass.unsupported("the class " + type);
            }
            script.skip("disabled " + type);
        }));
        settleControls();
        feeder.getBuses().forEach(this::describe);
        log.info(file, 0, "Read " + Summary.of(feeder) + ".");
        if (!script.skippedText().isEmpty()) {
            log.info(file, 0, "Skipped, with no effect on a power flow: " + script.skippedText() + ".");
        }
        if (!script.defaultsText().isEmpty()) {
            log.info(file, 0, "OpenDSS's defaults were used for: " + script.defaultsText() + ".");
        }
        return feeder;
    }

    private void describe(Bus bus) {
        double[] at = script.coordinates.get(bus.getName());
        if (at != null) {
            bus.setMapX(at[0]);
            bus.setMapY(at[1]);
        }
        if (script.baseKv.containsKey(bus.getName())) {
            bus.setBaseKv(script.baseKv.get(bus.getName()));
        }
    }

    /** Protection is taken to stay as it stands; only a device that is open has an effect. */
    private void operate(DssObject device) {
        String state = device.text("state");
        if (device.isEnabled() && state.contains("open") && state.contains("clos")) {
            throw DssClass.unsupported("opening single phases");
        }
        if (device.isEnabled() && state.matches("[ot].*")) {
            script.require(device.text("switched")).put("open", "[1]");
        } else {
            script.skip("closed " + device.type().name());
        }
    }

    private void settleControls() {
        Feeder feeder = draft.feeder;
        List<DssObject> replayed = Stream.of("regcontrol", "capcontrol")
                .flatMap(type -> script.all(type).stream())
                .filter(DssObject::isEnabled)
                .map(control ->
                        control.reference(control.type().name().equals("regcontrol") ? "transformer" : "capacitor"))
                .filter(controlled -> controlled != null && draft.isReplayed(controlled))
                .toList();
        feeder.setControlsActive(!draft.controlsOff() || !replayed.isEmpty());
        if (draft.controlsOff() && !replayed.isEmpty()) {
            Set<Element> acting = replayed.stream().map(draft::of).collect(Collectors.toSet());
            feeder.getRegulators().stream()
                    .filter(regulator -> !acting.contains(regulator))
                    .forEach(regulator -> regulator.setControlled(false));
            feeder.getCapacitors().stream()
                    .filter(capacitor -> !acting.contains(capacitor))
                    .forEach(capacitor -> capacitor.setControl(CapacitorControl.NONE));
            log.warning(
                    file,
                    0,
                    "The script solves with controls on and then turns them off, which in OpenDSS keeps the positions reached. These controls stay on here so as to reach them: "
                            + Figures.some(
                                    replayed.stream().map(DssObject::toString).toList())
                            + ". To freeze them, give their taps or states after the solve.");
        }
    }

    private void addSource(DssObject object) {
        int phases = object.count("phases");
        if (phases != 1 && phases != 3) {
            throw DssClass.unsupported("a source of " + phases + " phases");
        }
        if (object.text("sequence").matches("[nz].*")) {
            throw DssClass.unsupported("a source of negative or zero sequence");
        }
        if (object.text("model").startsWith("i")) {
            throw DssClass.unsupported("model=ideal");
        }
        if (object.has("bus2") && !object.text("bus2").matches("[^.]*(\\.0)+")) {
            throw DssClass.unsupported("a source between two buses");
        }
        if (object.number("frequency", draft.feeder.getFrequencyHz()) != draft.feeder.getFrequencyHz()) {
            throw new IllegalArgumentException("its frequency is not the circuit's. Put Set DefaultBaseFrequency="
                    + Figures.exact(object.number("frequency")) + " before the circuit.");
        }
        if (!Double.isFinite(object.number("r0") + object.number("r1"))) {
            throw new IllegalArgumentException(
                    "no impedance gives these short-circuit values. Check basekv, mvasc3 and mvasc1.");
        }
        Terminal terminal = draft.terminal(object, "bus1", phases, phases);
        Source source = draft.add(Draft.FACTORY.createSource(), object);
        source.setBus(terminal.bus());
        source.setPhases(Conductors.format(terminal.conductors()));
        source.setKv(object.number("basekv") * (phases == 1 ? Math.sqrt(3) : 1));
        source.setPu(object.number("pu"));
        source.setAngleDeg(object.number("angle"));
        source.setR1Ohm(object.number("r1"));
        source.setX1Ohm(object.number("x1"));
        boolean positiveOnly = phases == 1 && object.text("given").equals("ohms");
        source.setR0Ohm(object.number(positiveOnly ? "r1" : "r0"));
        source.setX0Ohm(object.number(positiveOnly ? "x1" : "x0"));
        script.noteDefaults(object, "basekv");
        if (!object.has("given")) {
            script.noteDefaults(object, "mvasc3", "mvasc1");
        }
    }
}
