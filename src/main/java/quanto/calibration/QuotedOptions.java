package quanto.calibration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import quanto.base.Outcome;
import quanto.math.VolConvention;

/**
 * What a block's vols are quoted on: each is a strip of options at one strike, and a single option
 * is a strip of one. It depends on the curves and not on the vols. Levels are shifted.
 */
final class QuotedOptions {
  /** A vega under this much per unit of annuity and of normal vol counts as this much. */
  static final double VEGA_FLOOR = 0.02;

  /** Of the search for a flat vol. What a step leaves is about its square. */
  private static final double LAST_STEP = 1e-7;

  private static final int MAX_STEPS = 50;

  /**
   * One rate and expiry, which many strips may share.
   *
   * @param expiry in years: the time over which a quoted vol runs
   * @param varianceTime that over which the local vol does, which is less if it decays
   */
  record Caplet(double forward, double expiry, double varianceTime) {}

  /** What one vol is quoted on. */
  static final class Strip {
    /** The tenor or expiry that it belongs to. */
    final int row;

    final double strike;

    /** Indices into the caplets, and the accrual times the discount factor of each. */
    final int[] caplets;

    final double[] annuities;

    Strip(int row, double strike, int[] caplets, double[] annuities) {
      this.row = row;
      this.strike = strike;
      this.caplets = caplets;
      this.annuities = annuities;
    }

    Strip struckAt(double other) {
      return new Strip(row, other, caplets, annuities);
    }

    boolean continues(Strip other) {
      int n = other.caplets.length;
      return n < caplets.length
          && Arrays.equals(caplets, 0, n, other.caplets, 0, n)
          && Arrays.equals(annuities, 0, n, other.annuities, 0, n);
    }
  }

  final VolConvention convention;
  final List<Caplet> caplets;
  final List<Strip> strips;

  /** The expiry, in years, at which each row's local vol stands. They increase. */
  final double[] rowExpiries;

  /** The distinct strikes of each caplet. */
  final double[][] strikes;

  /** For each strip and each of its caplets, the place of its strike among that caplet's. */
  final int[][] strikeIndices;

  private final Outcome<int[]> shorter = Outcome.lazy(this::chain);

  QuotedOptions(
      VolConvention convention, double[] rowExpiries, List<Caplet> caplets, List<Strip> strips) {
    this.convention = convention;
    this.rowExpiries = rowExpiries;
    this.caplets = caplets;
    this.strips = strips;
    List<Map<Double, Integer>> places = new ArrayList<>();
    caplets.forEach(caplet -> places.add(new HashMap<>()));
    strikeIndices = new int[strips.size()][];
    for (int s = 0; s < strips.size(); s++) {
      Strip strip = strips.get(s);
      Double strike = strip.strike;
      strikeIndices[s] = new int[strip.caplets.length];
      for (int n = 0; n < strip.caplets.length; n++) {
        Map<Double, Integer> ofCaplet = places.get(strip.caplets[n]);
        Integer known = ofCaplet.putIfAbsent(strike, ofCaplet.size());
        strikeIndices[s][n] = known == null ? ofCaplet.size() - 1 : known;
      }
    }
    strikes = new double[caplets.size()][];
    for (int c = 0; c < strikes.length; c++) {
      double[] ofCaplet = new double[places.get(c).size()];
      places.get(c).forEach((strike, place) -> ofCaplet[place] = strike);
      strikes[c] = ofCaplet;
    }
  }

  /**
   * The earlier strip that a strip continues, with its strike and its first caplets, or else -1.
   */
  int shorter(int strip) {
    return shorter.get()[strip];
  }

  /** No strip is continued twice. */
  private int[] chain() {
    int[] before = new int[strips.size()];
    Map<Double, Deque<Integer>> open = new HashMap<>();
    for (int s = 0; s < before.length; s++) {
      Strip strip = strips.get(s);
      Deque<Integer> candidates = open.computeIfAbsent(strip.strike, strike -> new ArrayDeque<>());
      before[s] =
          candidates.stream()
              .filter(other -> strip.continues(strips.get(other)))
              .findFirst()
              .orElse(-1);
      candidates.remove(before[s]);
      candidates.addFirst(s);
    }
    return before;
  }

  /** That of a strip's last caplet. */
  double lastExpiry(int strip) {
    int[] members = strips.get(strip).caplets;
    return caplets.get(members[members.length - 1]).expiry;
  }

  /** What one unit of a quoted vol is in normal vol, at a strip's strike. */
  double toNormal(int strip) {
    Strip quoted = strips.get(strip);
    return convention == VolConvention.NORMAL
        ? 1
        : Math.sqrt(caplets.get(quoted.caplets[quoted.caplets.length / 2]).forward * quoted.strike);
  }

  /** One expiry's options. */
  static QuotedOptions single(VolConvention convention, Caplet caplet, double[] strikes) {
    return new QuotedOptions(
        convention,
        new double[] {caplet.expiry},
        List.of(caplet),
        Arrays.stream(strikes)
            .mapToObj(strike -> new Strip(0, strike, new int[] {0}, new double[] {1}))
            .toList());
  }

  /**
   * A strip's time value at a quoted vol.
   *
   * @param vega never below the floor
   * @param trueVega without the floor
   */
  record Target(double timeValue, double vega, double trueVega) {}

  Target target(int index, double vol) {
    return target(strips.get(index), vol);
  }

  Target target(Strip strip, double vol) {
    double timeValue = 0;
    double vega = 0;
    double floor = 0;
    for (int n = 0; n < strip.caplets.length; n++) {
      Caplet caplet = caplets.get(strip.caplets[n]);
      double root = Math.sqrt(caplet.expiry);
      double annuity = strip.annuities[n];
      timeValue += annuity * convention.timeValue(caplet.forward, strip.strike, vol * root);
      vega += annuity * root * convention.vega(caplet.forward, strip.strike, vol * root);
      // A lognormal vol is about the normal one over the geometric mean of forward and strike.
      floor +=
          annuity
              * (convention == VolConvention.NORMAL ? 1 : Math.sqrt(caplet.forward * strip.strike));
    }
    return new Target(timeValue, Math.max(vega, VEGA_FLOOR * floor), vega);
  }

  /**
   * The one vol at which a strip has a time value, if there is one. Newton's method finds it from a
   * guess, in the logs of both, where they are nearly in a line.
   */
  OptionalDouble flatVol(int index, double timeValue, double guess) {
    double vol = guess;
    for (int n = 0; n < MAX_STEPS && timeValue > 0; n++) {
      Target at = target(index, vol);
      double step =
          at.timeValue > 0
              ? Math.log(timeValue / at.timeValue) * at.timeValue / (vol * at.trueVega)
              : 1;
      vol *= Math.exp(Math.max(-1, Math.min(1, step)));
      if (Math.abs(step) < LAST_STEP) {
        return OptionalDouble.of(vol);
      }
    }
    return OptionalDouble.empty();
  }

  /** A strip's figure, from that of each caplet at each of its strikes. */
  double sum(int index, double[][] byOption) {
    Strip strip = strips.get(index);
    double sum = 0;
    for (int n = 0; n < strip.caplets.length; n++) {
      sum += strip.annuities[n] * byOption[strip.caplets[n]][strikeIndices[index][n]];
    }
    return sum;
  }

  /** The weight of each caplet at each of its strikes, in a weighted sum of the strips. */
  double[][] spread(double[] weights) {
    double[][] byOption = new double[strikes.length][];
    Arrays.setAll(byOption, c -> new double[strikes[c].length]);
    for (int s = 0; s < weights.length; s++) {
      Strip strip = strips.get(s);
      for (int n = 0; n < strip.caplets.length; n++) {
        byOption[strip.caplets[n]][strikeIndices[s][n]] += weights[s] * strip.annuities[n];
      }
    }
    return byOption;
  }

  /** The value of a strip's calls with no vol. */
  double intrinsic(int index) {
    Strip strip = strips.get(index);
    return IntStream.range(0, strip.caplets.length)
        .mapToDouble(
            n ->
                strip.annuities[n]
                    * Math.max(0, caplets.get(strip.caplets[n]).forward - strip.strike))
        .sum();
  }

  /** These options, at the strikes of others. */
  QuotedOptions struckAs(QuotedOptions others) {
    return with(
        IntStream.range(0, strips.size())
            .mapToObj(i -> strips.get(i).struckAt(others.strips.get(i).strike))
            .toList());
  }

  /** Other strips of the same caplets. */
  QuotedOptions with(List<Strip> others) {
    return new QuotedOptions(convention, rowExpiries, caplets, others);
  }

  /** The value of a strip's rates themselves. */
  double forward(int index) {
    Strip strip = strips.get(index);
    return IntStream.range(0, strip.caplets.length)
        .mapToDouble(n -> strip.annuities[n] * caplets.get(strip.caplets[n]).forward)
        .sum();
  }
}
