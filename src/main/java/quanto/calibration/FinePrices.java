package quanto.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quanto.base.Outcome;
import quanto.base.Parallel;
import quanto.model.Correlation;
import quanto.model.FlatVol;
import quanto.model.QuantoModel;
import quanto.model.VolSurface;
import quanto.product.PayoffType;
import quanto.product.StrikePayoff;
import quanto.valuation.CapletModel;
import quanto.valuation.SplitStrip;

/**
 * A fit's prices on the grids that a book prices on, which are finer than the fit's own. A basis is
 * solved from these, so that a quoted cap comes back as a trade, and no grid's ripple is in a
 * gamma.
 */
final class FinePrices {
  private static final VolSurface NO_FX_VOL = VolSurface.of(new FlatVol(0));

  /**
   * By caplet. One has failed where no grid is fine enough, and then the fit's own price stands.
   */
  private final List<Outcome<SplitStrip>> strips;

  final QuotedOptions options;
  private final double[][] timeValues;

  /** Of any strips of a fit's caplets, on the market as it is given. */
  FinePrices(VolFit fit, QuotedOptions options) {
    this(fit, options, null);
  }

  /** Takes those of the unmoved market, whose grids are then kept, or null. */
  private FinePrices(VolFit fit, QuotedOptions options, @Nullable FinePrices unmoved) {
    this.options = options;
    VolSurface[] rows =
        IntStream.range(0, options.rowExpiries.length)
            .mapToObj(row -> fit.surface(row, 1))
            .toArray(VolSurface[]::new);
    List<CapletModel> models =
        options.caplets.stream()
            .map(
                caplet ->
                    model(caplet, SolvedCaplet.volAt(caplet.expiry(), options.rowExpiries, rows)))
            .toList();
    IntFunction<List<StrikePayoff>> calls =
        c ->
            Arrays.stream(options.strikes[c])
                .mapToObj(strike -> PayoffType.CAPLET.struckAt(strike - rows[0].shift()))
                .toList();
    strips =
        unmoved != null
            ? unmoved.strips
            : Parallel.map(
                models.size(),
                c -> Outcome.of(() -> SplitStrip.plain(models.get(c), calls.apply(c))));
    timeValues = new double[models.size()][];
    Parallel.forEach(
        timeValues.length,
        c -> {
          timeValues[c] = fit.timeValues(c, options.strikes[c]);
          if (strips.get(c).failure().isEmpty()) {
            double[] prices =
                unmoved == null
                    ? strips.get(c).get().prices()
                    : strips.get(c).get().plainPrices(models.get(c), calls.apply(c));

            Arrays.setAll(
                timeValues[c],
                k ->
                    prices[k]
                        - Math.max(0, options.caplets.get(c).forward() - options.strikes[c][k]));
          }
        });
  }

  /** The same strips on the same grids, as the fit to a slightly moved market has them. */
  FinePrices on(VolFit moved, QuotedOptions struck) {
    return new FinePrices(moved, struck, this);
  }

  private static CapletModel model(QuotedOptions.Caplet caplet, VolSurface vol) {
    return new CapletModel(
        new QuantoModel(caplet.forward() - vol.shift(), vol, 1, NO_FX_VOL, Correlation.of(0)),
        caplet.varianceTime(),
        caplet.varianceTime());
  }

  double timeValue(int strip) {
    return options.sum(strip, timeValues);
  }

  /** Of the quotes that these strips are of. */
  double[] misses(FitObjective quotes) {
    return quotes.misses(this::timeValue);
  }

  /** The misses on moved curves, at the same strikes, if each caplet keeps its implied vols. */
  double[] slidTo(FitObjective moved) {
    double[][] slid = new double[timeValues.length][];
    for (int c = 0; c < slid.length; c++) {
      slid[c] = timeValues[c].clone();
      double from = options.caplets.get(c).forward();
      double to = moved.options.caplets.get(c).forward();
      for (int k = 0; from != to && k < slid[c].length; k++) {
        slid[c][k] =
            StickyStrikes.slid(options.convention, from, to, options.strikes[c][k], slid[c][k]);
      }
    }
    return moved.misses(strip -> moved.options.sum(strip, slid));
  }
}
