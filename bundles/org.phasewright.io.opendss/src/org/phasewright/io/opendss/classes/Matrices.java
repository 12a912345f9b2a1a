package org.phasewright.io.opendss.classes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.common.text.Wording;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;

/** Symmetric matrices, row by row. */
public final class Matrices {
    private Matrices() {}

    /** The lower triangle or the whole, with or without bars between rows. As in OpenDSS, the lower triangle counts. */
    static double[] parse(Token token, int size, Script script) {
        List<double[]> rows = Arrays.stream(token.value().split("\\|"))
                .filter(row -> !row.isBlank())
                .map(row -> script.files().numbers(new Token("", row, true)))
                .toList();
        if (rows.size() == 1 && size > 1) {
            double[] flat = rows.get(0);
            boolean whole = flat.length == size * size;
            if (!whole && flat.length != size * (size + 1) / 2) {
                throw mismatch(flat.length + " values", size);
            }
            rows = IntStream.range(0, size)
                    .mapToObj(i -> whole
                            ? Arrays.copyOfRange(flat, i * size, (i + 1) * size)
                            : Arrays.copyOfRange(flat, i * (i + 1) / 2, (i + 1) * (i + 2) / 2))
                    .toList();
        }
        if (rows.size() != size) {
            throw mismatch(Wording.count(rows.size(), "row"), size);
        }
        double[] matrix = new double[size * size];
        boolean symmetric = true;
        for (int i = 0; i < size; i++) {
            if (rows.get(i).length <= i || rows.get(i).length > size) {
                throw mismatch(Wording.count(rows.get(i).length, "value") + " in row " + (i + 1), size);
            }
            for (int j = 0; j <= i; j++) {
                matrix[i * size + j] = rows.get(i)[j];
                matrix[j * size + i] = rows.get(i)[j];
                symmetric &= rows.get(j).length <= i
                        || rows.get(j)[i] == 0
                        || Math.abs(rows.get(j)[i] - rows.get(i)[j]) <= 1e-6 * Math.abs(rows.get(i)[j]);
            }
        }
        if (!symmetric) {
            script.warning("The matrix is not symmetric. Its lower triangle is used, as OpenDSS does.");
        }
        return matrix;
    }

    private static InvalidInputException mismatch(String found, int size) {
        return new InvalidInputException("the matrix has " + found + ", but " + Wording.count(size, "phase")
                + (size == 1 ? " needs a " : " need a ") + size + "x" + size
                + " matrix. Correct it, or give the number of phases before it.");
    }

    /** The first rows and columns. */
    static double[] leading(double[] matrix, int size) {
        int whole = (int) Math.round(Math.sqrt(matrix.length));
        return IntStream.range(0, size * size)
                .mapToDouble(i -> matrix[i / size * whole + i % size])
                .toArray();
    }

    public static double[] ofSequence(int size, double positive, double zero) {
        return IntStream.range(0, size * size)
                .mapToDouble(i -> i / size == i % size ? (2 * positive + zero) / 3 : (zero - positive) / 3)
                .toArray();
    }

    public static double[] part(ComplexMatrix matrix, ToDoubleFunction<Complex> part) {
        return IntStream.range(0, matrix.size() * matrix.size())
                .mapToDouble(i -> part.applyAsDouble(matrix.get(i / matrix.size(), i % matrix.size())))
                .toArray();
    }
}
