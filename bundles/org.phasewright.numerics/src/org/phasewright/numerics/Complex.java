package org.phasewright.numerics;

/** A complex number, for use outside hot loops. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex polar(double magnitude, double radians) {
        return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex over(Complex divisor) {
        return times(divisor.inverse());
    }

    public Complex inverse() {
        double square = re * re + im * im;
        return new Complex(re / square, -im / square);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public Complex sqrt() {
        return polar(Math.sqrt(abs()), angle() / 2);
    }

    public Complex log() {
        return new Complex(Math.log(abs()), angle());
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** In radians, from −π to π. */
    public double angle() {
        return Math.atan2(im, re);
    }

    public boolean isZero() {
        return re == 0 && im == 0;
    }
}
