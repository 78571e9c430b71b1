package quanto.calibration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import quanto.calibration.FullRefit.Trial;

/**
 * How far a full refit takes the Greeks of caps and floors from those of their own formula. That is
 * also how far they would jump if the misses were held instead.
 */
final class Wobbles {
  /** How far a delta may be from the formula's, and a gamma below it or above, as shares of it. */
  private record Band(double delta, double below, double above) {
    /** In units of what is allowed. */
    double of(Steps error, Steps formula) {
      double gamma = error.bend / Math.abs(formula.bend);
      return Math.max(
          Math.abs(error.slope / formula.slope) / delta, Math.max(-gamma / below, gamma / above));
    }
  }

  /** A jump across this is under 5% of a delta, and under a third of a gamma. */
  private static final Band USUAL = new Band(0.045, 0.24, 0.3);

  /**
   * A quote at the money slides along the smile as the curve moves. On a sound screen that alone
   * can do this much, and retyping the table does the same.
   */
  private static final Band SLIDING = new Band(0.07, 0.5, 0.5);

  /** At a far strike, one moved quote can turn a wobble's sign. */
  private static final Band FAR_QUOTE = new Band(0.045, 0.13, 0.13);

  /** Between two far strikes little holds a smile's bend, even on a sound screen. */
  private static final Band FAR_GAP = new Band(0.045, 0.5, 1.25);

  /** A far option has less than this share of its swap's delta. */
  private static final double FAR = 0.1;

  /** What is allowed of a vega. */
  private static final double VEGA = 0.14;

  /** A full refit that wobbles by this many times what is allowed has no share. */
  private static final double TOO_WILD = 2;

  /** An option with less time value than this, 20 bp of its notional, is not judged. */
  private static final double WORTH_JUDGING = 2e-3;

  private Wobbles() {}

  /** For steps of the vols: whether every vega is near its formula's, as far as it is believed. */
  static boolean allowVega(Trial trial) {
    FitObjective today = trial.today().objective;
    FitObjective up = trial.up().objective;
    FitObjective down = trial.down().objective;
    double[] wobbles =
        Vectors.plus(
            Marks.shortfalls(up, trial.up().misses()),
            -1,
            Marks.shortfalls(down, trial.down().misses()));
    return IntStream.range(0, today.quotes())
        .filter(i -> today.trust().of(i) > 0 && today.target(i).timeValue() > WORTH_JUDGING)
        .allMatch(
            i -> today.trust().of(i) * Math.abs(wobbles[i] / (up.price(i) - down.price(i))) < VEGA);
  }

  /**
   * For steps of the curves: the share of the full refit that keeps every delta and gamma within
   * what is allowed. It falls from 1 to 0 with no jump.
   */
  static double shareForCurves(Trial trial) {
    Probes probes = new Probes(trial.today().objective, trial.up().objective);
    // A refit bends a steep wing to cancel the ripple of its own grid. Only a book's shows that.
    FinePrices today = new FinePrices(trial.today(), probes.on(trial.today()));
    List<FinePrices> markets =
        List.of(
            today,
            today.on(trial.up(), probes.on(trial.up())),
            today.on(trial.down(), probes.on(trial.down())));
    double worst = 0;
    for (int n = 0; n < probes.all.size(); n++) {
      OptionalDouble vol = vol(trial.today().objective, probes, today, n);
      if (vol.isPresent()) {
        worst = Math.max(worst, wobble(markets, probes, n, vol.getAsDouble()));
      }
    }
    return worst <= 1 ? 1 : worst < TOO_WILD ? (TOO_WILD - worst) / (TOO_WILD - 1) / worst : 0;
  }

  /**
   * The vol at which a probe's formula is taken, or none if it is not judged. Held misses give a
   * believed quote the Greeks of that quote, and any other option nearly those of its own price. A
   * sound screen that slides is judged by its prices alone, or one missed quote would end its
   * slide.
   */
  private static OptionalDouble vol(
      FitObjective quotes, Probes probes, FinePrices today, int strip) {
    Probes.Probe probe = probes.all.get(strip);
    double quote = quotes.vol(probe.quote());
    boolean byQuotes = !probes.anySlides || quotes.isSmoothedFurther();
    double trust = byQuotes && probe.isQuoted() ? quotes.trust().of(probe.quote()) : 0;
    return today.timeValue(strip) > WORTH_JUDGING
        ? today.options.flatVol(strip, today.timeValue(strip), quote).stream()
            .map(own -> own + trust * (quote - own))
            .findFirst()
        : OptionalDouble.empty();
  }

  /**
   * In units of what is allowed: how far the delta or the gamma of a probe's cap or floor,
   * whichever is out of the money, is from the formula's at a vol.
   */
  private static double wobble(List<FinePrices> markets, Probes probes, int probe, double vol) {
    Steps formula = Steps.of(markets, on -> on.options.target(probe, vol).timeValue());
    Steps error = Steps.of(markets, on -> on.timeValue(probe)).plus(-1, formula);
    Steps swap = Steps.of(markets, on -> on.options.forward(probe));
    Steps cap = formula.plus(1, Steps.of(markets, on -> on.options.intrinsic(probe)));
    Steps cheaper = cap.slope < swap.slope / 2 ? cap : cap.plus(-1, swap);
    Band near = probes.anySlides ? SLIDING : USUAL;
    Band far = probes.all.get(probe).isQuoted() ? FAR_QUOTE : FAR_GAP;
    return (Math.abs(cheaper.slope) < FAR * swap.slope ? far : near).of(error, cheaper);
  }

  /** The first and second differences of a figure, from today and a step each way. */
  private record Steps(double slope, double bend) {
    static Steps of(List<FinePrices> markets, ToDoubleFunction<FinePrices> figure) {
      double[] on = markets.stream().mapToDouble(figure).toArray();
      return new Steps(on[1] - on[2], on[1] + on[2] - 2 * on[0]);
    }

    Steps plus(double factor, Steps other) {
      return new Steps(slope + factor * other.slope, bend + factor * other.bend);
    }
  }
}
