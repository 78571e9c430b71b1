package quanto.book;

import com.opengamma.strata.pricer.impl.option.BlackFormulaRepository;
import com.opengamma.strata.pricer.impl.option.NormalFormulaRepository;
import com.opengamma.strata.product.common.PutCall;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import quanto.product.CapPayoff;
import quanto.product.CapTrade;

/**
 * A random screen of flat cap vols with a desk's troubles: noise, rounding, stale quotes, and low
 * strikes so steep that they hold an arbitrage. Its lognormal vols may be well over 100%.
 */
final class RoughScreen {
  static final LocalDate TODAY = LocalDate.of(2027, 3, 8);
  static final int[] YEARS = {1, 2, 3, 4, 5, 7, 10, 15, 20};

  enum Kind {
    NORMAL,
    SHIFTED,
    LOGNORMAL
  }

  final Kind kind;
  final double shift;
  final double[] strikes;

  /** By tenor, and then by strike. A last column, if there is one, is at the money. */
  final double[][] vols;

  /** The tenor and the strike of each stale quote. */
  final List<int[]> stale = new ArrayList<>();

  private final double rate;
  private final double slope;
  private final double money;
  private final double skew;
  private final double smile;
  private final double decay;

  /** Every four seeds give a screen with and without stale quotes, and an arbitrage. */
  static RoughScreen of(Kind kind, int seed) {
    return new RoughScreen(kind, seed, seed % 2 * 2, seed % 4 >= 2);
  }

  RoughScreen(Kind kind, long seed, int staleQuotes, boolean hasArbitrage) {
    Random random = new Random(seed * 7919 + 13);
    this.kind = kind;
    shift = kind == Kind.SHIFTED ? 0.03 : 0;
    rate =
        kind == Kind.LOGNORMAL ? random.nextDouble(0.006, 0.045) : random.nextDouble(-0.003, 0.045);
    slope = random.nextDouble(0, 0.01);
    money = random.nextDouble(0.005, 0.01);
    skew = random.nextDouble(-0.02, 0.06);
    smile = random.nextDouble(0.1, 0.35);
    decay = random.nextDouble(-0.1, 0.1);
    strikes =
        kind == Kind.LOGNORMAL
            ? new double[] {0.005, 0.01, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.07}
            : new double[] {-0.01, 0, 0.01, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.07};
    vols = new double[YEARS.length][strikes.length + random.nextInt(2)];
    for (int row = 0; row < YEARS.length; row++) {
      double atm = atm(caplets(YEARS[row]));
      for (int k = 0; k < vols[row].length; k++) {
        double strike = k < strikes.length ? strikes[k] : atm;
        double steep = hasArbitrage && k < 2 && YEARS[row] < 5 ? 1 + (2 - k) * 0.09 : 1;
        vols[row][k] = steep * vol(YEARS[row], atm, strike) * (1 + 0.003 * random.nextGaussian());
      }
    }
    for (int n = 0; n < staleQuotes; n++) {
      int[] at = {1 + 3 * n + random.nextInt(2), 1 + random.nextInt(strikes.length - 2)};
      vols[at[0]][at[1]] *= 1 + (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.03, 0.25);
      stale.add(at);
    }
    double scale = kind == Kind.NORMAL ? 1e5 : 1e4;
    Arrays.stream(vols).forEach(row -> Arrays.setAll(row, k -> Math.rint(scale * row[k]) / scale));
  }

  /** A smile of normal vols, turned into the screen's own by the usual first-order rule. */
  private double vol(int years, double atm, double strike) {
    double away = strike - atm;
    double normal =
        money * Math.pow(years / 5.0, decay)
            + skew * away
            + Math.hypot(0.004, smile * away / Math.pow(years, 0.3))
            - 0.004;
    if (kind == Kind.NORMAL) {
      return normal;
    }
    double forward = atm + shift;
    double level = strike + shift;
    return normal * (Math.abs(away) < 1e-9 ? 1 / forward : Math.log(level / forward) / away);
  }

  boolean hasMoneyColumn() {
    return vols[0].length > strikes.length;
  }

  /** Whether a strike lies between those on either side of a column of fixed strike. */
  boolean isAround(int column, double strike) {
    return column < strikes.length
        && (column == 0 || strike > strikes[column - 1])
        && (column + 1 == strikes.length || strike < strikes[column + 1]);
  }

  /** One basis point of normal vol, in the screen's own convention, at a strike. */
  double basisPoint(int strike) {
    return kind == Kind.NORMAL
        ? 1e-4
        : 1e-4
            / Math.sqrt(
                (rate + slope / 2 + shift)
                    * ((strike < strikes.length ? strikes[strike] : rate) + shift));
  }

  private String curves() {
    return String.format(
        Locale.ROOT,
        """
        market
        valuation,2027-03-08
        currency,EUR

        discount,EUR,values=ZERO
        1Y,%1$.6f
        25Y,%2$.6f

        forward,EURIBOR 6M,values=ZERO
        1Y,%1$.6f
        5Y,%3$.6f
        25Y,%2$.6f

        """,
        rate,
        rate + slope,
        rate + 0.6 * slope);
  }

  String text(String options) {
    StringBuilder text = new StringBuilder(curves());
    text.append("cap_vols,EURIBOR 6M,")
        .append(kind == Kind.NORMAL ? "quote=NORMAL" : "quote=LOGNORMAL,shift=" + shift)
        .append(options)
        .append("\n");
    Arrays.stream(strikes).forEach(strike -> text.append(",").append(strike));
    text.append(hasMoneyColumn() ? ",ATM\n" : "\n");
    for (int row = 0; row < YEARS.length; row++) {
      text.append(YEARS[row]).append("Y");
      Arrays.stream(vols[row])
          .forEach(
              vol ->
                  text.append(
                      String.format(Locale.ROOT, kind == Kind.NORMAL ? ",%.5f" : ",%.4f", vol)));
      text.append("\n");
    }
    return text.toString();
  }

  /** The quoted option, on a notional of 10,000, so that its figures are in basis points. */
  static CapTrade quoted(int years, double strike, CapPayoff payoff) {
    return CapTrade.builder(years + "Y " + strike, "EURIBOR 6M")
        .startAtSpot()
        .end(Period.ofYears(years))
        .firstPeriodIncluded(false)
        .payoff(payoff)
        .strike(strike)
        .notional(1e4)
        .build();
  }

  static CapTrade outOfTheMoney(int years, double strike, double money) {
    return quoted(years, strike, strike > money ? CapPayoff.CAP : CapPayoff.FLOOR);
  }

  List<PeriodValue> caplets(int years) {
    return FlatMarket.pricer(curves()).flows(quoted(years, 0, CapPayoff.FORWARD));
  }

  static double atm(List<PeriodValue> caplets) {
    return caplets.stream().mapToDouble(c -> c.forward() * annuity(c)).sum()
        / caplets.stream().mapToDouble(RoughScreen::annuity).sum();
  }

  static double annuity(PeriodValue caplet) {
    return caplet.notional() * caplet.accrual() * caplet.discount();
  }

  /** By Strata's formulas, at one vol for all the caplets, and with the forwards moved. */
  double price(List<PeriodValue> caplets, double strike, double vol, boolean isCap, double move) {
    double price = 0;
    for (PeriodValue caplet : caplets) {
      double expiry = ChronoUnit.DAYS.between(TODAY, caplet.fixing()) / 365.0;
      double forward = caplet.forward() + move;
      price +=
          annuity(caplet)
              * (kind == Kind.NORMAL
                  ? NormalFormulaRepository.price(
                      forward, strike, expiry, vol, isCap ? PutCall.CALL : PutCall.PUT)
                  : BlackFormulaRepository.price(
                      forward + shift, strike + shift, expiry, vol, isCap));
    }
    return price;
  }
}
