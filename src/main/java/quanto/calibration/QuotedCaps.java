package quanto.calibration;

import static quanto.base.Warning.IGNORE_WARNINGS;
import static quanto.base.Warning.Kind.ASSUMED;
import static quanto.base.Warning.Kind.LEFT_OUT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import quanto.base.Decimals;
import quanto.base.Warning;
import quanto.market.MarketQuotes;
import quanto.market.block.RateVolQuotes;
import quanto.market.block.VolQuote;
import quanto.market.curve.Curve;
import quanto.market.curve.IndexRates;
import quanto.market.curve.OptionTime;
import quanto.market.curve.PeriodRate;
import quanto.math.VolConvention;
import quanto.model.VolSurface;
import quanto.pricer.pde.DecayClock;
import quanto.product.schedule.CapPeriod;
import quanto.product.schedule.CapSchedule;
import quanto.product.schedule.RateObservation;

/** The caps or caplets that a block of rate vols is quoted on, with their forwards on a market. */
final class QuotedCaps {
  /** Two rows whose expiries are in a larger ratio than this get a third between them. */
  private static final double FAR_APART = 1.7;

  /** With fewer fixed strikes than this, the money gets a knot of its own. */
  static final int FEW_STRIKES = 4;

  /** That knot is on a multiple of this, so that it stays put when the curve moves a little. */
  private static final double ROUND_STRIKE = 0.0025;

  /** The quotes that are fitted, one for each strip. */
  final List<VolQuote> quotes = new ArrayList<>();

  /**
   * Where each row's local vol stands. For caps that is the middle of the caplets that the tenor
   * adds: at their end, the vols between tenors would have to zigzag to fit. A row with no quotes,
   * as at the last caplet, is set by its neighbours' trend.
   */
  final List<LocalDate> rowDates = new ArrayList<>();

  /** What gives a level: the quotes' own shift, or for normal vols the model's. */
  final double shift;

  private final RateVolQuotes block;
  private final MarketQuotes market;
  private final IndexRates rates;
  private final Consumer<Warning> warnings;
  private final Map<RateObservation, Integer> places = new HashMap<>();
  private final List<QuotedOptions.Caplet> caplets = new ArrayList<>();
  private final List<QuotedOptions.Strip> strips = new ArrayList<>();

  QuotedCaps(RateVolQuotes block, MarketQuotes market, Consumer<Warning> warnings) {
    this.block = block;
    this.market = market;
    this.warnings = warnings;
    rates = market.rates(warnings);
    shift = block.convention() == VolConvention.NORMAL ? VolSurface.NORMAL_SHIFT : block.shift();
    if (block.isFlatCapVols()) {
      addCaps();
    } else {
      block.rows().forEach(this::addCaplet);
    }
    if (quotes.isEmpty()) {
      throw new IllegalArgumentException("none of its tenors has a caplet to fit");
    }
  }

  /** Those of a block as a slightly moved market has it, which has no warnings of its own. */
  static QuotedCaps moved(RateVolQuotes block, MarketQuotes moved) {
    return new QuotedCaps(moved.rateVols(block.index(), IGNORE_WARNINGS), moved, IGNORE_WARNINGS);
  }

  /** The knots of the local vols. */
  SmileShape shape() {
    double[] strikes =
        quotes.stream()
            .filter(quote -> !quote.isAtm())
            .mapToDouble(quote -> quote.strike() + shift)
            .distinct()
            .toArray();
    DoubleStream knots = DoubleStream.of(strikes);
    if (strikes.length < FEW_STRIKES && quotes.stream().anyMatch(VolQuote::isAtm)) {
      double money =
          caplets.stream().mapToDouble(QuotedOptions.Caplet::forward).average().orElseThrow();
      double rounded = ROUND_STRIKE * Math.max(1, Math.rint(money / ROUND_STRIKE));
      if (DoubleStream.of(strikes).allMatch(k -> Math.abs(k - rounded) > ROUND_STRIKE / 2)) {
        knots = DoubleStream.concat(knots, DoubleStream.of(rounded));
      }
    }
    return SmileShape.spreadOver(block.convention(), shift, knots.sorted().toArray());
  }

  QuotedOptions options() {
    double[] expiries =
        rowDates.stream().mapToDouble(date -> OptionTime.years(market.valuation(), date)).toArray();
    return new QuotedOptions(block.convention(), expiries, caplets, strips);
  }

  double[] vols() {
    return quotes.stream().mapToDouble(VolQuote::vol).toArray();
  }

  private void addCaplet(RateVolQuotes.Row row) {
    RateObservation rate =
        RateObservation.expiring(
            block.index(), row.expiry(), block.frequency(), market.valuation());
    addRow(row, row.expiry(), new int[] {place(rate)}, new double[] {1});
  }

  private void addCaps() {
    Curve discount = discount();
    LocalDate covered = market.valuation();
    for (RateVolQuotes.Row row : block.rows()) {
      List<CapPeriod> periods = periods(row);
      LocalDate before = covered;
      List<LocalDate> added =
          periods.stream().map(CapPeriod::fixing).filter(date -> date.isAfter(before)).toList();
      if (added.isEmpty()) {
        warnings.accept(
            LEFT_OUT.at(
                block.heading().place(), row.pillar() + " was left out: it adds no caplet"));
        continue;
      }
      covered = added.get(added.size() - 1);
      LocalDate middle =
          LocalDate.ofEpochDay((added.get(0).toEpochDay() + covered.toEpochDay()) / 2);
      addRowBefore(middle);
      addRow(
          row,
          middle,
          periods.stream().mapToInt(period -> place(period.observation())).toArray(),
          periods.stream()
              .mapToDouble(period -> period.accrual() * discount.at(period.payment(), warnings))
              .toArray());
    }
    if (rowDates.size() > 1 && covered.isAfter(rowDates.get(rowDates.size() - 1))) {
      rowDates.add(covered);
    }
  }

  /** A term cap leaves its first caplet out, so one no longer than a period has none. */
  private List<CapPeriod> periods(RateVolQuotes.Row row) {
    LocalDate today = market.valuation();
    if (!block.index().isOvernight()
        && today.plus(row.tenor()).isBefore(today.plus(block.frequency()).plusWeeks(1))) {
      return List.of();
    }
    return CapSchedule.quoted(
            block.index(), today, row.tenor(), block.frequency(), block.paymentLag())
        .stream()
        .filter(period -> period.fixing().isAfter(today))
        .toList();
  }

  /** Between two rows that are far apart for their age, a straight line would cut a corner. */
  private void addRowBefore(LocalDate next) {
    if (!rowDates.isEmpty()) {
      long today = market.valuation().toEpochDay();
      double from = (double) (rowDates.get(rowDates.size() - 1).toEpochDay() - today);
      double to = (double) (next.toEpochDay() - today);
      if (to > FAR_APART * from && to > from + 2) {
        rowDates.add(LocalDate.ofEpochDay(today + Math.round(Math.sqrt(from * to))));
      }
    }
  }

  /** It only weights a cap's caplets, so the index's own curve is a close stand-in. */
  private Curve discount() {
    String currency = block.index().currency();
    if (market.hasDiscount(currency)) {
      return market.discount(currency, warnings);
    }
    warnings.accept(
        ASSUMED.at(
            "the market",
            "has no discount block for "
                + currency
                + ", so the caps of "
                + block.heading().place()
                + " are discounted on their forward curve"));
    return rates.forwardCurve(block.index());
  }

  private void addRow(RateVolQuotes.Row row, LocalDate date, int[] members, double[] annuities) {
    double sum = 0;
    double annuity = 0;
    for (int n = 0; n < members.length; n++) {
      sum += annuities[n] * caplets.get(members[n]).forward();
      annuity += annuities[n];
    }
    for (VolQuote quote : row.quotes()) {
      double strike = quote.isAtm() ? sum / annuity : quote.strike() + shift;
      strips.add(new QuotedOptions.Strip(rowDates.size(), strike, members, annuities));
      quotes.add(quote);
    }
    rowDates.add(date);
  }

  private int place(RateObservation rate) {
    return places.computeIfAbsent(
        rate,
        observation -> {
          caplets.add(caplet(observation));
          return caplets.size() - 1;
        });
  }

  private QuotedOptions.Caplet caplet(RateObservation rate) {
    double forward = PeriodRate.of(rate, rates, warnings).value();
    if (!(forward + shift > 0)) {
      throw new IllegalArgumentException(
          "the forward for "
              + rate.expiry()
              + " is "
              + Decimals.rounded(forward, 4)
              + ", and a lognormal vol needs forward + shift above 0: add shift= to the title");
    }
    double expiry = OptionTime.years(market.valuation(), rate.expiry());
    DecayClock clock =
        new DecayClock(OptionTime.years(market.valuation(), rate.decayStart()), expiry);
    return new QuotedOptions.Caplet(forward + shift, expiry, clock.varianceTime());
  }
}
