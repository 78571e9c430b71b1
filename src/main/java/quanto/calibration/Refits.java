package quanto.calibration;

import static quanto.base.Warning.IGNORE_WARNINGS;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import quanto.base.Outcome;
import quanto.base.Parallel;
import quanto.calibration.FullRefit.Trial;
import quanto.calibration.Refit.Moved;
import quanto.calibration.VolFit.Precision;
import quanto.market.MarketQuotes;
import quanto.market.block.MarketMove;
import quanto.market.block.RateVolQuotes;

/**
 * How a block's prices follow small moves of the market, which is settled once for all its Greeks.
 *
 * <p>As a rule that is by a {@link FullRefit}. On a screen with an arbitrage, or with very high
 * lognormal vols, that would mostly measure how the misses wobble, and {@link HeldMisses} takes its
 * place. {@link Wobbles} chooses. For the curves it mixes the two, so that no delta or gamma jumps
 * when one quote tips a screen from one way into the other.
 */
final class Refits {
  private final RateVolQuotes block;
  private final FullRefit full;
  private final Outcome<HeldMisses> held;

  /** The full refit's share in a move of the curves, from 0 to 1. */
  private final double share;

  private final boolean holdsMissesForQuotes;

  Refits(
      RateVolQuotes block,
      MarketQuotes market,
      QuotedCaps caps,
      VolFit given,
      Outcome<FinePrices> fine,
      @Nullable Marks exact) {
    this.block = block;
    full = new FullRefit(block, given, exact);
    held = Outcome.lazy(() -> new HeldMisses(block, given, fine.get(), caps.shift, exact));
    Outcome<Double> curves =
        Outcome.lazy(
            () ->
                judged(market, MarketMove.FORWARD_CURVES, Precision.FULL, Wobbles::shareForCurves)
                    .orElse(0.0));
    Outcome<Boolean> vega =
        Outcome.lazy(
            () ->
                judged(market, MarketMove.RATE_VOLS, Precision.SLOPE, Wobbles::allowVega)
                    .orElse(false));
    Parallel.attempt(List.of(curves, vega));
    share = curves.get();
    holdsMissesForQuotes = share == 0 || !vega.get();
  }

  /** Empty if the full refit does not settle, or a moved market cannot be priced with it. */
  private <T> Optional<T> judged(
      MarketQuotes market, MarketMove move, Precision precision, Function<Trial, T> judge) {
    try {
      return full.trial(market, move, precision).map(judge);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  FullRefit full() {
    return full;
  }

  HeldMisses held() {
    return held.get();
  }

  /** The share of a move of the curves that holds the misses, and each caplet's implied vols. */
  double heldShare() {
    return 1 - share;
  }

  /** The way that follows a move of the quotes. */
  Refit forQuotes() {
    return holdsMissesForQuotes ? held() : full;
  }

  /** Null if there is no basis, today or after any move. */
  @Nullable Marks marks() {
    return share < 1 ? held().marks() : forQuotes().marks();
  }

  /** The prices after a small move of the curves, or of the quotes. */
  Moved on(MarketQuotes moved) {
    if (!moved.rateVols(block.index(), IGNORE_WARNINGS).equals(block)) {
      return forQuotes().onQuotes(moved);
    }
    if (share == 1) {
      return full.onCurves(moved);
    }
    Moved holding = held().onCurves(moved);
    if (share == 0) {
      return holding;
    }
    // It is prices that are mixed. A mix of the local vols would have a gamma of its own.
    Moved refitted = full.onCurves(moved);
    Marks marks = Objects.requireNonNull(holding.marks()).towards(refitted.marks(), share);
    return new Moved(refitted.parameters(), marks, true);
  }
}
