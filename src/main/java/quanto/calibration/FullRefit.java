package quanto.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import quanto.calibration.VolFit.Precision;
import quanto.market.MarketQuotes;
import quanto.market.block.MarketMove;
import quanto.market.block.RateVolQuotes;

/** Fits the vols again in full, as if the user had retyped the table. */
final class FullRefit implements Refit {
  /** The fits to today's market, and to one a step up and a step down. */
  record Trial(VolFit today, VolFit up, VolFit down) {}

  private final RateVolQuotes block;
  private final VolFit fit;
  private final @Nullable Marks exact;

  /** The trials, which are the moves that Greeks take, by what a fit reads of each. */
  private final Map<List<Object>, VolFit> tried = new ConcurrentHashMap<>();

  /** Takes the marks of a block that asks for exact ones, or null. */
  FullRefit(RateVolQuotes block, VolFit given, @Nullable Marks exact) {
    this.block = block;
    this.exact = exact;
    fit = exact == null ? given : given.pinned();
  }

  /** Empty unless both fits settle. */
  Optional<Trial> trial(MarketQuotes market, MarketMove move, Precision precision) {
    MarketQuotes above = market.moved(move, 1);
    MarketQuotes below = market.moved(move, -1);
    Optional<VolFit> up = refit(above, precision);
    if (up.isEmpty()) {
      return Optional.empty();
    }
    tried.put(RateVolFit.inputs(block, above), up.get());
    QuotedCaps caps = QuotedCaps.moved(block, below);
    Optional<VolFit> down = fit.mirror(up.get(), caps.options(), caps.vols(), precision);
    down.ifPresent(found -> tried.put(RateVolFit.inputs(block, below), found));
    return down.map(found -> new Trial(fit, up.get(), found));
  }

  private Optional<VolFit> refit(MarketQuotes moved, Precision precision) {
    QuotedCaps caps = QuotedCaps.moved(block, moved);
    return fit.refit(caps.options(), caps.vols(), precision);
  }

  @Override
  public VolFit fit() {
    return fit;
  }

  @Override
  public @Nullable Marks marks() {
    return exact;
  }

  @Override
  public Moved onCurves(MarketQuotes moved) {
    VolFit refit =
        Optional.ofNullable(tried.get(RateVolFit.inputs(block, moved)))
            .or(() -> refit(moved, Precision.FULL))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its fit does not follow a small move of the market"));
    return new Moved(refit.parameters(), exact == null ? null : exact.on(refit));
  }

  @Override
  public Moved onQuotes(MarketQuotes moved) {
    return onCurves(moved);
  }

  @Override
  public double[] conditions(MarketQuotes moved) {
    QuotedCaps caps = QuotedCaps.moved(block, moved);
    FitObjective objective = fit.objective.on(caps.options(), caps.vols());
    StripPrices prices = fit.pricesOn(objective.options);
    return Vectors.joined(
        objective.gradient(prices),
        exact == null ? new double[0] : exact.leftOn(objective, objective.misses(prices)));
  }
}
