package quanto.calibration;

import org.jspecify.annotations.Nullable;
import quanto.market.MarketQuotes;
import quanto.market.block.RateVolQuotes;

/**
 * Follows the market with no new search, so it cannot fail or wobble. Each caplet keeps its implied
 * vols as the curves move, the local vols take one smooth step towards moved quotes, and a basis
 * holds each quote's miss. A quoted option then has the Greeks of its formula.
 */
final class HeldMisses implements Refit {
  private final RateVolQuotes block;
  private final VolFit fit;
  private final Marks marks;

  /** Takes the marks of a block that asks for exact ones, or null. */
  HeldMisses(
      RateVolQuotes block, VolFit given, FinePrices fine, double shift, @Nullable Marks exact) {
    this.block = block;
    fit = given.anchored();
    marks = exact != null ? exact : Marks.holding(fit, fine, shift);
  }

  @Override
  public VolFit fit() {
    return fit;
  }

  @Override
  public Marks marks() {
    return marks;
  }

  /** The local vols stay: it is {@link StickyStrikes} that keeps the implied ones. */
  @Override
  public Moved onCurves(MarketQuotes moved) {
    return new Moved(fit.parameters(), marks.slidTo(objective(moved)));
  }

  @Override
  public Moved onQuotes(MarketQuotes moved) {
    VolFit stepped = fit.step(QuotedCaps.moved(block, moved).vols());
    return new Moved(stepped.parameters(), marks.on(stepped));
  }

  @Override
  public double[] conditions(MarketQuotes moved) {
    return Vectors.joined(
        new double[fit.parameters().length], marks.leftOnSliding(objective(moved)));
  }

  private FitObjective objective(MarketQuotes moved) {
    QuotedCaps caps = QuotedCaps.moved(block, moved);
    return fit.objective.on(caps.options(), caps.vols());
  }
}
