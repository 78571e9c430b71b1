package quanto.calibration;

import static quanto.base.Warning.IGNORE_WARNINGS;
import static quanto.base.Warning.Kind.LEFT_OUT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import quanto.base.Warning;
import quanto.market.MarketQuotes;
import quanto.market.QuoteId;
import quanto.market.block.MarketBlocks;
import quanto.market.block.RateVolQuotes;
import quanto.market.block.VolQuote;

/**
 * Turns upfront prices of caps into the flat normal vols that give them, once, on today's curves.
 */
final class PremiumVols {
  /** Normal vols from 0.01 bp to 5,000. */
  private static final double LOWEST = 1e-6;

  private static final double HIGHEST = 0.5;
  private static final double USUAL = 0.01;

  /** Less than this, 1e-6 bp, is rounding, and says nothing of a vol. */
  private static final double NO_TIME_VALUE = 1e-10;

  private PremiumVols() {}

  /** The market with vols in the place of any premiums. */
  static MarketQuotes in(MarketQuotes market) {
    MarketBlocks blocks = null;
    for (RateVolQuotes block : market.rateVolBlocks()) {
      if (block.premiums().isPresent()) {
        blocks = blocks != null ? blocks : market.blocks().edit();
        try {
          blocks.replace(vols(block, market));
        } catch (IllegalArgumentException e) {
          blocks.spoil(block.key(), block + " cannot be turned into vols: " + e.getMessage());
        }
      }
    }
    return blocks == null ? market : blocks.quotes();
  }

  private static RateVolQuotes vols(RateVolQuotes block, MarketQuotes market) {
    QuotedCaps caps = new QuotedCaps(block, market, IGNORE_WARNINGS);
    QuotedOptions options = caps.options();
    Map<QuoteId, Double> vols = new HashMap<>();
    List<Warning> leftOut = new ArrayList<>();
    for (int i = 0; i < caps.quotes.size(); i++) {
      VolQuote quote = caps.quotes.get(i);
      double swap =
          options.forward(i)
              - options.strips.get(i).strike * Arrays.stream(options.strips.get(i).annuities).sum();
      boolean isFloor =
          switch (block.premiums().orElseThrow()) {
            case CAP -> false;
            case FLOOR -> true;
            case OTM -> swap > 0;
          };
      double timeValue = quote.vol() - options.intrinsic(i) + (isFloor ? swap : 0);
      double vol = timeValue > NO_TIME_VALUE ? options.flatVol(i, timeValue, USUAL).orElse(0) : 0;
      if (vol > LOWEST && vol < HIGHEST) {
        vols.put(quote.id(), vol);
      } else if (quote.vol() > NO_TIME_VALUE) {
        leftOut.add(
            LEFT_OUT.at(
                block.place(quote.id()),
                timeValue > NO_TIME_VALUE
                    ? "is too high for any vol, so it was left out"
                    : "is not above what the "
                        + (isFloor ? "floor" : "cap")
                        + " is worth with no vol, so it was left out"));
      }
    }
    return block.withVols(vols, Warning.firstFew(leftOut));
  }
}
