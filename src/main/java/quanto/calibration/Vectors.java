package quanto.calibration;

import java.util.Arrays;

/** The operations of a fit's inner loops, on plain arrays and without copies. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of a term to the figures of a sum from {@code first} on. */
  static void addAt(double[] sum, int first, double factor, double[] term) {
    for (int i = 0; i < term.length; i++) {
      sum[first + i] += factor * term[i];
    }
  }

  /** The largest figure in size. */
  static double longest(double[] vector) {
    double longest = 0;
    for (double value : vector) {
      longest = Math.max(longest, Math.abs(value));
    }
    return longest;
  }

  /** The point that is a share of the way from one vector to another. */
  static double[] between(double[] from, double[] to, double share) {
    return plus(from, share, plus(to, -1, from));
  }

  /** One vector's figures, and then another's. */
  static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** A new vector: {@code a + factor * b}. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addAt(sum, 0, factor, b);
    return sum;
  }
}
