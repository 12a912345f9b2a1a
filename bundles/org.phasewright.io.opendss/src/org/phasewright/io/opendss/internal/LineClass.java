package org.phasewright.io.opendss.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.numerics.internal.Figures;

/**
 * Lines and line codes. Beside its properties an object holds "per", the unit that its impedances are per, and "code", the
 * line code that it still follows.
 */
final class LineClass extends DssClass {
    private static final String SEQUENCE = "r1=0.058 x1=0.1206 r0=0.1784 x0=0.4047 c1=3.4 c0=1.6 ";
    private static final String MATRICES = "rmatrix:x xmatrix:x cmatrix:x ";
    private static final String EARTH = "rg=0.01805 xg=0.155081 rho=100 ";
    private static final List<String> INHERITED =
            List.of("r1", "x1", "r0", "x0", "c1", "c0", "rmatrix", "xmatrix", "cmatrix", "rg", "xg", "rho", "basefreq");

    private final boolean code;

    LineClass(boolean code) {
        super(
                code ? "linecode" : "line",
                code
                        ? "nphases=3 " + SEQUENCE + "units:t " + MATRICES
                                + "basefreq normamps=400 emergamps~ faultrate~ pctperm~ repair~ kron:b " + EARTH
                                + "neutral b1 b0 seasons~ ratings~ linetype~ like:x"
                        : "bus1:t bus2:t linecode>linecode length=1 phases=3 " + SEQUENCE + MATRICES + "switch:b "
                                + EARTH
                                + "geometry>linegeometry units:x spacing>linespacing wires:x earthmodel:t cncables:x tscables:x b1 b0 seasons~ ratings~ linetype~"
                                + DELIVERY_TAIL.replace("normamps", "normamps=400"));
        this.code = code;
    }

    @Override
    void created(DssObject object, Script script) {
        object.put("earthmodel", script.options.get("earthmodel"));
        object.put("basefreq", script.options.number("frequency"));
    }

    private int size(DssObject object) {
        return object.count(code ? "nphases" : "phases");
    }

    @Override
    void changed(DssObject object, String property, Token token, Script script) {
        switch (property) {
            case "nphases" -> dropMatrices(object);
            case "phases" -> checkPhases(object);
            case "r1", "x1", "r0", "x0", "c1", "c0", "b1", "b0" -> {
                if (property.startsWith("b")) {
                    object.put(
                            "c" + property.charAt(1),
                            token.number() * 1000 / (2 * Math.PI * object.number("basefreq")));
                }
                dropMatrices(object);
                ownImpedance(object);
                object.put("sequenceChanged", true);
                object.put("capacitanceGiven", object.flag("capacitanceGiven") || property.matches("[bc]."));
            }
            case "rmatrix", "xmatrix", "cmatrix" -> {
                fillMatrices(object, property);
                object.put(property, Matrices.parse(token, size(object), script));
                ownImpedance(object);
            }
            case "kron" -> {
                if (token.flag() && object.has("rmatrix")) {
                    reduce(object);
                }
            }
            case "linecode" -> follow(object, object.reference("linecode"));
            case "units" -> {
                object.put("units", Lengths.unit(token.lower()));
                if (!object.has("code") && object.text("per").isEmpty()) {
                    object.put("per", object.get("units"));
                }
            }
            case "switch" -> {
                if (token.flag()) {
                    makeSwitch(object);
                }
            }
            case "geometry", "spacing" -> useGeometry(object, property);
            case "wires", "cncables", "tscables" -> GeometryClass.setConductors(object, property, token, script);
            default -> {}
        }
    }

    private static void checkPhases(DssObject object) {
        DssObject geometry = object.reference("geometry");
        int fixed = geometry != null
                ? GeometryClass.conductorCount(geometry)
                : object.has("rmatrix")
                        ? (int) Math.round(Math.sqrt(object.numbers("rmatrix").length))
                        : object.count("phases");
        if (fixed != object.count("phases")) {
            object.put("phases", (double) fixed);
            throw new IllegalArgumentException("its line code, matrix or geometry has "
                    + Figures.count(fixed, "conductor") + ". Use one that fits.");
        }
    }

    private static void dropMatrices(DssObject object) {
        Stream.of("rmatrix", "xmatrix", "cmatrix").forEach(key -> object.put(key, null));
    }

    /** A matrix that is not given keeps what the sequence values make it. */
    private void fillMatrices(DssObject object, String given) {
        object.put("given" + given, true);
        if (!object.has("rmatrix")) {
            boolean single = !code && size(object) == 1;
            Stream.of("r", "x", "c")
                    .forEach(part -> object.put(
                            part + "matrix",
                            Matrices.ofSequence(
                                    size(object),
                                    object.number(part + "1"),
                                    object.number(part + (single ? "1" : "0")))));
        }
    }

    /** A line that states an impedance leaves its code or geometry, and forgets its unit of length. */
    private void ownImpedance(DssObject object) {
        if (!code) {
            Stream.of("code", "geometry", "spacing", "units", "per").forEach(key -> object.put(key, null));
        }
    }

    private static void follow(DssObject line, DssObject code) {
        if (code != null) {
            INHERITED.forEach(key -> line.put(key, code.get(key)));
            Stream.of("geometry", "spacing", "sequenceChanged").forEach(key -> line.put(key, null));
            line.put("phases", code.number("nphases"));
            line.put("normamps", code.number("normamps"));
            line.put("per", code.get("units"));
            line.put("code", code);
        }
    }

    private void makeSwitch(DssObject line) {
        dropMatrices(line);
        ownImpedance(line);
        Map.of("r1", 1.0, "x1", 1.0, "r0", 1.0, "x0", 1.0, "c1", 1.1, "c0", 1.0, "length", 0.001)
                .forEach(line::put);
        line.put("sequenceChanged", true);
    }

    private static void useGeometry(DssObject line, String property) {
        DssObject shape = line.reference(property);
        if (shape != null) {
            Stream.of("code", "normamps", property.equals("geometry") ? "spacing" : "geometry")
                    .forEach(key -> line.put(key, null));
            dropMatrices(line);
            line.put("phases", (double)
                    (property.equals("geometry") ? GeometryClass.conductorCount(shape) : shape.count("nphases")));
        }
    }

    private void reduce(DssObject object) {
        int size = size(object);
        int neutral = (int) object.number("neutral", size) - 1;
        if (size < 2 || neutral < 0 || neutral >= size) {
            throw new IllegalArgumentException("there is no neutral conductor to remove.");
        }
        ComplexMatrix impedance = ComplexMatrix.of(
                        size,
                        (i, j) -> new Complex(
                                object.numbers("rmatrix")[i * size + j], object.numbers("xmatrix")[i * size + j]))
                .eliminate(neutral);
        double[] capacitance = object.numbers("cmatrix");
        object.put("rmatrix", Matrices.part(impedance, Complex::re));
        object.put("xmatrix", Matrices.part(impedance, Complex::im));
        object.put(
                "cmatrix",
                IntStream.range(0, size * size)
                        .filter(i -> i / size != neutral && i % size != neutral)
                        .mapToDouble(i -> capacitance[i])
                        .toArray());
        object.put("nphases", size - 1.0);
        object.put("neutral", 0.0);
    }
}
