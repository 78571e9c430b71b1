package quanto.calibration;

import org.jspecify.annotations.Nullable;
import quanto.market.MarketQuotes;

/** One way in which a block's prices can follow a small move of the market. */
interface Refit {
  /**
   * What defines the prices on a moved market.
   *
   * @param parameters the logs of the local vols
   * @param isMixed whether {@link StickyStrikes} is to take back a share of what those add
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Moved(double[] parameters, @Nullable Marks marks, boolean isMixed) {
    Moved(double[] parameters, @Nullable Marks marks) {
      this(parameters, marks, false);
    }
  }

  /** The fit that moves start from. */
  VolFit fit();

  /** Null if there is no basis, today or after a move. */
  @Nullable Marks marks();

  /** After a move of the curves. */
  Moved onCurves(MarketQuotes moved);

  /** After a move of the block's own quotes. */
  Moved onQuotes(MarketQuotes moved);

  /**
   * What {@link #onCurves} brings to 0, with the parameters held as they are today: a figure for
   * each local vol, and then what any basis leaves of each quote.
   */
  double[] conditions(MarketQuotes moved);
}
