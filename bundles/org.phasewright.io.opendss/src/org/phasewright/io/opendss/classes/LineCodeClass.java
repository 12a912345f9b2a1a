package org.phasewright.io.opendss.classes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;

/** Line codes. OpenDSS turns their sequence values into matrices only at the end of a command. */
final class LineCodeClass extends ImpedanceClass {
    LineCodeClass() {
        super(
                "LineCode",
                "nphases=3 " + SEQUENCE + "units:x " + MATRICES
                        + "basefreq normamps emergamps~ faultrate~ pctperm~ repair~ kron:b " + EARTH
                        + "neutral b1 b0 seasons~ ratings~ linetype~ like:x");
    }

    @Override
    public List<String> notCopied() {
        return List.of("units");
    }

    @Override
    public void like(DssObject code, DssObject other, Script script) {
        boolean bySequence = !code.has("rmatrix");
        super.like(code, other, script);
        code.put("copiedMatrices", bySequence && other.has("rmatrix"));
    }

    @Override
    public void changed(DssObject code, String property, Token token, Script script) {
        switch (property) {
            case "nphases" -> {
                dropMatrices(code);
                if (code.count("nphases") != code.number("sizeBefore", 3)) {
                    code.keepOnly(key -> !key.startsWith("fresh") && !key.equals("neutral"));
                }
                code.put("sizeBefore", code.get("nphases"));
            }
            case "r1", "x1", "r0", "x0", "c1", "c0", "b1", "b0" -> {
                // Alone of them, c0 does not bring a code back from its matrices.
                if (!property.equals("c0") || !code.has("rmatrix")) {
                    boolean hadMatrices = code.has("rmatrix");
                    setSequence(code, property, token);
                    code.put("leftMatrices", hadMatrices || code.flag("leftMatrices"));
                    code.put("fresh" + property.substring(0, 1).replace('b', 'c') + "matrix", true);
                }
            }
            case "rmatrix", "xmatrix", "cmatrix" -> {
                setMatrix(code, property, code.count("nphases"), false, token, script);
                code.put("copiedMatrices", null);
                if (code.flag("leftMatrices")) {
                    MATRIX_KEYS.forEach(key -> code.put("fresh" + key, true));
                }
                MATRIX_KEYS.stream()
                        .filter(key -> code.flag("fresh" + key) && !code.flag("given" + key))
                        .forEach(
                                key -> code.doubt(
                                        key,
                                        script,
                                        "its " + key.charAt(0) + "1 and " + key.charAt(0)
                                                + "0 are used. OpenDSS ignores them, since a matrix follows in the same command. Give all as matrices, or all as sequence values."));
            }
            case "kron" -> {
                if (code.flag(property) && code.has("rmatrix") && code.number("neutral", 1) != 0) {
                    reduce(code);
                }
            }
            case "units" -> code.put("units", Lengths.read(code, property, token, script));
            case "basefreq" -> rebase(code);
            default -> {}
        }
    }

    @Override
    public void finish(DssObject code, Script script) {
        if (!code.has("rmatrix")) {
            code.settle("like");
        } else if (code.flag("copiedMatrices")) {
            code.doubt(
                    "like",
                    script,
                    "like= has copied the matrices. OpenDSS does not, and uses its default impedance. State the matrices here.");
        }
        code.keepOnly(key -> !key.startsWith("fresh") && !key.endsWith("Matrices"));
    }

    private static void reduce(DssObject code) {
        int size = code.count("nphases");
        int neutral = (int) code.number("neutral", size) - 1;
        if (size < 2 || neutral < 0 || neutral >= size) {
            throw new InvalidInputException("there is no neutral conductor to remove.");
        }
        ComplexMatrix impedance = ComplexMatrix.of(
                        size,
                        (i, j) -> new Complex(
                                code.numbers("rmatrix")[i * size + j], code.numbers("xmatrix")[i * size + j]))
                .eliminate(neutral);
        double[] capacitance = code.numbers("cmatrix");
        code.put("rmatrix", Matrices.part(impedance, Complex::re));
        code.put("xmatrix", Matrices.part(impedance, Complex::im));
        code.put(
                "cmatrix",
                IntStream.range(0, size * size)
                        .filter(i -> i / size != neutral && i % size != neutral)
                        .mapToDouble(i -> capacitance[i])
                        .toArray());
        Stream.of("nphases", "sizeBefore").forEach(key -> code.put(key, size - 1.0));
        code.put("neutral", 0.0);
    }
}
