package quanto.calibration;

import static quanto.base.Warning.IGNORE_WARNINGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import quanto.base.Parallel;
import quanto.market.MarketQuotes;
import quanto.market.QuoteId;
import quanto.market.block.CurvePillar;
import quanto.market.block.RateVolQuotes;
import quanto.math.VolConvention;

/** Maps derivatives in a fit's parameters to its quotes, and to the pillars of its curves. */
final class FitRisk {
  /** Of the log of a curve. The gradient of a fit is too rough for a smaller one. */
  private static final double NUDGE = 1e-6;

  private final RateVolQuotes block;
  private final QuotedCaps caps;
  private final List<CurvePillar> pillars;
  private final List<Way> ways = new ArrayList<>();

  FitRisk(RateVolQuotes block, MarketQuotes market, QuotedCaps caps, Refits refits) {
    this.block = block;
    this.caps = caps;
    pillars =
        List.copyOf(
            market.pillarsReadBy(watched -> new QuotedCaps(block, watched, IGNORE_WARNINGS)));
    Refit forQuotes = refits.forQuotes();
    boolean holdsForQuotes = forQuotes instanceof HeldMisses;
    double held = refits.heldShare();
    if (held < 1) {
      ways.add(new Way(refits.full(), market, 1 - held, !holdsForQuotes));
    }
    if (held > 0 || holdsForQuotes) {
      ways.add(new Way(refits.held(), market, held, holdsForQuotes));
    }
  }

  /** Takes the derivative of a value in each parameter. */
  RateVolFit.Sensitivity of(double[] slopes) {
    RateVolFit.Sensitivity sum =
        new RateVolFit.Sensitivity(new LinkedHashMap<>(), new LinkedHashMap<>());
    ways.forEach(way -> way.add(slopes, sum.byQuote(), sum.byPillar()));
    return sum;
  }

  /** What one way of following the market adds to the risk. */
  private final class Way {
    private final Refit refit;
    private final double shareOfCurves;
    private final boolean followsQuotes;
    private final FitResponse response;

    /** The derivatives of its {@link Refit#conditions} in each pillar, if it has a share. */
    private final List<double[]> conditions;

    Way(Refit refit, MarketQuotes market, double shareOfCurves, boolean followsQuotes) {
      this.refit = refit;
      this.shareOfCurves = shareOfCurves;
      this.followsQuotes = followsQuotes;
      response = refit.fit().response();
      double[] unmoved = refit.conditions(market);
      conditions =
          Parallel.map(
              shareOfCurves > 0 ? pillars.size() : 0,
              n ->
                  FitResponse.slope(
                      refit.conditions(market.nudged(pillars.get(n), NUDGE)), unmoved, NUDGE));
    }

    /**
     * Through a basis, a value is a holding of the quoted strips less the model's price of those.
     */
    void add(double[] slopes, Map<QuoteId, Double> byQuote, Map<CurvePillar, Double> byPillar) {
      int ofVols = refit.fit().parameters().length;
      Marks marks = refit.marks();
      double[] holdings =
          marks == null
              ? new double[caps.quotes.size()]
              : marks.holdings(Arrays.copyOfRange(slopes, ofVols, slopes.length));
      double[] direction =
          response.direction(
              Vectors.plus(Arrays.copyOf(slopes, ofVols), -1, response.gradientOf(holdings)));
      for (int n = 0; n < conditions.size(); n++) {
        double[] change = conditions.get(n);
        double slope =
            Vectors.dot(Arrays.copyOfRange(change, ofVols, change.length), holdings)
                - Vectors.dot(direction, change);
        byPillar.merge(pillars.get(n), shareOfCurves * slope, Double::sum);
      }
      if (followsQuotes) {
        double[] throughVols = response.byQuote(direction);
        double step = block.convention() == VolConvention.NORMAL ? 1e-4 : 0.01;
        for (int i = 0; i < holdings.length; i++) {
          double vega = refit.fit().objective.target(i).trueVega();
          byQuote.put(caps.quotes.get(i).id(), step * (throughVols[i] + holdings[i] * vega));
        }
      }
    }
  }
}
