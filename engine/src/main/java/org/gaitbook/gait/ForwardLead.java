package org.gaitbook.gait;

/**
 * Whether a horizontal axis points forward. The trunk vaults over the stance leg as an inverted pendulum, so at the step
 * frequency its forward acceleration leads the upward one by about a quarter cycle. With F and V their second Fourier
 * harmonics in a stride, the lead is Σ Im(F V*) / Σ |F| |V|: near 1 if the axis points forward, and near −1 if backward.
 * Tilt only mixes in parts that are in phase, so it never changes the sign.
 */
public final class ForwardLead {

    /** In m/s². A vertical whose mean is below this points down; one without gravity is taken to point up. */
    private static final double DOWNWARD = -4.9;

    private final double[] vertical;
    private final double[] forward;
    private double quadrature;
    private double magnitude;

    /** Takes accelerations in m/s². */
    public ForwardLead(double[] vertical, double[] forward) {
        this.vertical = vertical;
        this.forward = forward;
    }

    /** Adds the stride from one sample up to another. */
    public void add(int start, int end) {
        double verticalCos = 0;
        double verticalSin = 0;
        double forwardCos = 0;
        double forwardSin = 0;
        double mean = 0;
        for (int i = start; i < end; i++) {
            double angle = 4 * Math.PI * (i - start) / (end - start);
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            verticalCos += vertical[i] * cos;
            verticalSin += vertical[i] * sin;
            forwardCos += forward[i] * cos;
            forwardSin += forward[i] * sin;
            mean += vertical[i] / (end - start);
        }
        quadrature += (mean < DOWNWARD ? -1 : 1) * (forwardCos * verticalSin - forwardSin * verticalCos);
        magnitude += StrictMath.hypot(forwardCos, forwardSin) * StrictMath.hypot(verticalCos, verticalSin);
    }

    /** From −1 to 1; 0 with no stride or no movement. */
    public double value() {
        return magnitude > 0 ? quadrature / magnitude : 0;
    }
}
