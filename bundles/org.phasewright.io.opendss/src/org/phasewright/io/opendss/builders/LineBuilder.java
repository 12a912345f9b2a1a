package org.phasewright.io.opendss.builders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.opendss.classes.ImpedanceClass;
import org.phasewright.io.opendss.classes.Lengths;
import org.phasewright.io.opendss.classes.Matrices;
import org.phasewright.io.opendss.classes.Poles;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Numbers;
import org.phasewright.model.Switch;

/** Builds lines and switches, sharing a conductor type among those of the same impedance per length. */
final class LineBuilder {
    /** Below this, a switch's impedance makes no difference that is worth a word. */
    private static final double NEGLIGIBLE_OHM = 0.1;

    /** With its code, unit and sequence values, all that a line's conductor type is made from. */
    private static final List<String> TYPE_KEYS =
            List.of("rmatrix", "xmatrix", "cmatrix", "phases", "basefreq", "rg", "xg", "rho");

    private final Draft draft;
    /** Lines that follow one code hold the very same matrices, so most find their type here without making it again. */
    private final Map<List<Object>, ConductorType> typesAsGiven = new HashMap<>();

    private final Map<List<Object>, ConductorType> types = new HashMap<>();
    private final Map<DssObject, List<Object>> earthOfGeometry = new HashMap<>();
    private Object lastEarthModel = "deri";

    LineBuilder(Draft draft) {
        this.draft = draft;
    }

    void add(DssObject object) {
        int phases = object.count("phases");
        boolean open = Poles.openTerminals(object) > 0;
        Line line = object.flag("switch") || open ? Draft.FACTORY.createSwitch() : Draft.FACTORY.createLine();
        if (line instanceof Switch opened) {
            opened.setClosed(!open);
        }
        Draft.connect(line, draft.end(object, 1, phases), draft.end(object, 2, phases));
        if (object.has("geometry") || object.has("spacing")) {
            byGeometry(line, object);
        } else {
            byImpedance(line, object);
        }
        ConductorType type = line.getConductorType();
        double amps = object.number("normamps", type != null && type.isSetAmps() ? type.getAmps() : 0);
        if (amps > 0 && (type == null || !type.isSetAmps() || type.getAmps() != amps)) {
            line.setAmps(amps);
        }
        draft.noteDefaults(object, "length");
        draft.add(line, object);
        ParallelWires.merge(line, object, draft);
        if (Poles.openTerminals(object) == 1
                && !object.flag("switch")
                && type != null
                && (type.getForm() == ConductorForm.GEOMETRY
                        || type.getC1Nf() > 0
                        || type.getCapacitanceNf().stream().anyMatch(c -> c != 0))) {
            draft.warn(
                    object,
                    "it is open at one end, and is taken as open at both. That leaves out its charging current, which OpenDSS counts.");
        }
    }

    private void byGeometry(Line line, DssObject object) {
        setLength(line, object.number("length"), object.text("units").isEmpty() ? "m" : object.text("units"));
        DssObject shape = object.has("geometry") ? object.reference("geometry") : object.reference("spacing");
        checkSharing(object, shape);
        List<Object> key = new ArrayList<>(List.of(shape, object.text("earthmodel"), object.number("rho")));
        IntStream.rangeClosed(1, shape.count("nconds")).forEach(i -> key.add(object.get("wire#" + i)));
        line.setConductorType(types.computeIfAbsent(
                key, each -> draft.add(GeometryBuilder.build(object), shape.name(), shape.origin())));
    }

    /** OpenDSS works a geometry out once, for all lines, and a line's constants once, when it is first solved. */
    private void checkSharing(DssObject line, DssObject shape) {
        List<Object> earth = List.of(line.has("earthmodel") ? line.text("earthmodel") : "deri", line.number("rho"));
        if (line.has("geometry")
                && !earthOfGeometry.computeIfAbsent(shape, key -> earth).equals(earth)) {
            draft.warn(
                    line,
                    "it has its own rho and earth model here. OpenDSS uses one of each for all lines of " + shape
                            + ". Give it a geometry of its own.");
        }
        if (!line.has("geometry") && !earth.get(0).equals(lastEarthModel)) {
            draft.warn(
                    line,
                    "it has the earth model that was set for it. OpenDSS works a spacing out with that of the line before, and the first with Deri's. Use a line geometry.");
        }
        lastEarthModel = earth.get(0);
        if (Stream.concat(line.references(), shape.references())
                .anyMatch(data -> data.number("editedAtBuild", -1) > line.number("createdAtBuild"))) {
            draft.warn(
                    line,
                    "it follows the edits of its wires or geometry. OpenDSS ignores those that come after a solve or calcvoltagebases. Make them earlier.");
        }
    }

    private static void setLength(Line line, double length, String unit) {
        LengthUnit own = LengthUnit.get(unit);
        line.setLength(own == null ? length * Lengths.metres(unit) : length);
        line.setLengthUnit(own == null ? LengthUnit.M : own);
    }

    private void byImpedance(Line line, DssObject object) {
        String units = object.text("units");
        // Where either side has no unit, the two are taken to have the same; where neither has, OpenDSS's own defaults
        // are per kft.
        String per = !object.text("per").isEmpty() ? object.text("per") : units.isEmpty() ? "kft" : units;
        boolean overridden = object.flag("overridden");
        DssObject code = overridden ? null : object.reference("code");
        double length = object.number("length") * (units.isEmpty() ? 1 : Lengths.metres(units) / Lengths.metres(per));
        if (overridden && length > NEGLIGIBLE_OHM) {
            draft.warn(
                    object,
                    "after switch=yes it keeps the switch's 1 + j1 ohm per length in place of the matrices, as in OpenDSS. For the matrices, leave switch=yes out.");
        }
        if (object.flag("copiedImpedance") && !units.isEmpty() && !per.equals(units)) {
            draft.warn(
                    object,
                    "its length is converted to the unit of its impedance. After like=, OpenDSS forgets both units and does not convert. Repeat linecode= and units= here.");
        }
        noteDefaults(code == null ? object : code, object);
        double[] values = sequence(object);
        boolean byMatrices =
                object.has("rmatrix") && !overridden || object.number("basefreq") != draft.feeder.getFrequencyHz();
        if (!byMatrices
                && code == null
                && values[0] == values[2]
                && values[1] == values[3]
                && values[4] == 0
                && values[5] == 0) {
            line.setResistanceOhm(values[0] * length);
            line.setReactanceOhm(values[1] * length);
            if (!units.isEmpty()) {
                setLength(line, object.number("length"), units);
            }
            return;
        }
        setLength(line, object.number("length"), units.isEmpty() ? per : units);
        List<Object> given = new ArrayList<>(Arrays.asList(code, per, overridden, object.flag("switch")));
        for (String key : TYPE_KEYS) {
            given.add(object.get(key));
        }
        for (double value : values) {
            given.add(value);
        }
        line.setConductorType(typesAsGiven.computeIfAbsent(given, any -> type(object, code, per, values, byMatrices)));
    }

    /** @param code null if the line has its own impedance */
    private ConductorType type(DssObject object, DssObject code, String per, double[] values, boolean byMatrices) {
        ConductorType type = Draft.FACTORY.createConductorType();
        type.setPerLength(Objects.requireNonNullElse(LengthUnit.get(per), LengthUnit.M));
        double scale = LengthUnit.get(per) == null ? 1 / Lengths.metres(per) : 1;
        if (byMatrices) {
            setMatrices(type, object, values, scale);
        } else {
            setSequence(type, Arrays.stream(values).map(value -> value * scale).toArray());
        }
        if (code != null && code.number("normamps", 0) > 0) {
            type.setAmps(code.number("normamps"));
        }
        List<Object> key = Stream.concat(
                        Stream.of(code == null ? "" : code),
                        type.eClass().getEAllAttributes().stream().map(type::eGet))
                .collect(Collectors.toList());
        return types.computeIfAbsent(
                key,
                each -> draft.add(
                        type,
                        code == null ? object.flag("switch") ? "switch" : object.name() : code.name(),
                        (code == null ? object : code).origin()));
    }

    private void noteDefaults(DssObject holder, DssObject line) {
        for (String part : List.of("r", "x", "c")) {
            if (!holder.flag("given" + part + "matrix")) {
                draft.noteDefaults(
                        holder,
                        line.count("phases") == 1 ? new String[] {part + "1"} : new String[] {part + "1", part + "0"});
            }
        }
    }

    /** A one-phase line takes the positive sequence alone, and a default capacitance is per kft whatever the line's unit. */
    private static double[] sequence(DssObject object) {
        double[] values = new double[ImpedanceClass.SEQUENCE_KEYS.size()];
        boolean single = object.count("phases") == 1;
        for (int i = 0; i < values.length; i++) {
            String key = ImpedanceClass.SEQUENCE_KEYS.get(i);
            values[i] = object.number(single ? key.replace('0', '1') : key);
        }
        if (object.flag("sequenceChanged")
                && !object.flag("capacitanceGiven")
                && !object.text("units").isEmpty()) {
            IntStream.of(4, 5).forEach(i -> values[i] *= Lengths.metres(object.text("units")) / Lengths.metres("kft"));
        }
        return values;
    }

    private static void setSequence(ConductorType type, double[] values) {
        type.setForm(ConductorForm.SEQUENCE);
        type.setR1Ohm(values[0]);
        type.setX1Ohm(values[1]);
        type.setR0Ohm(values[2]);
        type.setX0Ohm(values[3]);
        type.setC1Nf(values[4]);
        type.setC0Nf(values[5]);
    }

    /** Data for another frequency are converted as OpenDSS does, with Carson's earth terms rg and xg. */
    private void setMatrices(ConductorType type, DssObject object, double[] sequence, double scale) {
        int size = object.count("phases");
        double base = object.number("basefreq");
        double ratio = draft.feeder.getFrequencyHz() / base;
        double earthR = object.number("rg") * (ratio - 1);
        double earthX = ratio == 1
                ? 0
                : object.number("xg") / Math.log(658.5 * Math.sqrt(object.number("rho") / base)) * Math.log(ratio) / 2;
        boolean given = object.has("rmatrix") && !object.flag("overridden");
        type.setResistanceOhm(Numbers.of(
                Arrays.stream(given ? object.numbers("rmatrix") : Matrices.ofSequence(size, sequence[0], sequence[2]))
                        .map(r -> (r + earthR) * scale)
                        .toArray()));
        type.setReactanceOhm(Numbers.of(
                Arrays.stream(given ? object.numbers("xmatrix") : Matrices.ofSequence(size, sequence[1], sequence[3]))
                        .map(x -> (x - earthX) * ratio * scale)
                        .toArray()));
        type.setCapacitanceNf(Numbers.of(
                Arrays.stream(given ? object.numbers("cmatrix") : Matrices.ofSequence(size, sequence[4], sequence[5]))
                        .map(c -> c * scale)
                        .toArray()));
    }
}
