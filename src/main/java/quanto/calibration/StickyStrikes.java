package quanto.calibration;

import java.util.Arrays;
import java.util.List;
import quanto.math.VolConvention;
import quanto.model.Correlation;
import quanto.product.PayoffType;
import quanto.product.StrikePayoff;
import quanto.valuation.CapletModel;
import quanto.valuation.SplitStrip;

/** What keeps each caplet's implied vol as it is, strike by strike, when its forward moves. */
final class StickyStrikes {
  private StickyStrikes() {}

  /** A time value on another forward, at the same implied vol. One that has none stays as it is. */
  static double slid(
      VolConvention convention, double forward, double moved, double strike, double timeValue) {
    double deviation =
        strike > 0 && moved > 0 ? convention.deviation(forward, strike, timeValue) : Double.NaN;
    return Double.isNaN(deviation) ? timeValue : convention.timeValue(moved, strike, deviation);
  }

  /** What that adds to a moved model's own prices, both with no quanto drift. */
  static double[] basis(
      VolConvention convention, CapletModel today, CapletModel moved, double[] strikes) {
    CapletModel plain = plain(today);
    List<StrikePayoff> calls =
        Arrays.stream(strikes).mapToObj(PayoffType.CAPLET::struckAt).toList();
    SplitStrip strip = SplitStrip.plain(plain, calls);
    double forward = plain.quoted().forward();
    double movedForward = moved.quoted().forward();
    double shift = plain.quoted().shift();
    double[] basis = strip.plainPrices(plain(moved), calls);
    for (int k = 0; k < basis.length; k++) {
      double timeValue = strip.prices()[k] - Math.max(0, forward - strikes[k]);
      basis[k] =
          slid(convention, forward + shift, movedForward + shift, strikes[k] + shift, timeValue)
              + Math.max(0, movedForward - strikes[k])
              - basis[k];
    }
    return basis;
  }

  private static CapletModel plain(CapletModel model) {
    return model.with(model.quoted().withCorrelation(Correlation.of(0)));
  }
}
