package quanto.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static quanto.book.RoughScreen.YEARS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import quanto.Slow;
import quanto.market.BlockKind;
import quanto.market.QuoteId;
import quanto.product.CapPayoff;
import quanto.product.CapTrade;

/** What must hold on every screen, however stale or inconsistent its quotes are. */
@Slow
class RoughScreensTest {
  private static final Path SAMPLE = Path.of("src/test/resources/reference/zero-rate-market.csv");

  /** A quoted option that is out of the money and worth over 20 bp, with its formula's figures. */
  private record Quoted(
      int row, int column, CapTrade trade, double price, double vega, double gamma) {}

  static Stream<Arguments> screens() {
    return Stream.of(RoughScreen.Kind.values())
        .flatMap(
            kind ->
                IntStream.range(0, 4)
                    .mapToObj(seed -> Arguments.of(kind, seed, seed % 2 * 2, seed >= 2)));
  }

  private static List<Quoted> quoted(RoughScreen screen) {
    List<Quoted> all = new ArrayList<>();
    double step = screen.kind == RoughScreen.Kind.NORMAL ? 1e-4 : 0.01;
    for (int row = 1; row < YEARS.length; row++) {
      List<PeriodValue> caplets = screen.caplets(YEARS[row]);
      for (int k = 0; k < screen.strikes.length; k++) {
        double strike = screen.strikes[k];
        double vol = screen.vols[row][k];
        boolean isCap = strike > caplets.get(caplets.size() / 2).forward();
        DoubleBinaryOperator price =
            (volMove, move) -> screen.price(caplets, strike, vol + volMove, isCap, move);
        double today = price.applyAsDouble(0, 0);
        if (today > 20) {
          all.add(
              new Quoted(
                  row,
                  k,
                  RoughScreen.quoted(YEARS[row], strike, isCap ? CapPayoff.CAP : CapPayoff.FLOOR),
                  today,
                  (price.applyAsDouble(step, 0) - price.applyAsDouble(-step, 0)) / 2,
                  price.applyAsDouble(0, 1e-4) + price.applyAsDouble(0, -1e-4) - 2 * today));
        }
      }
    }
    return all;
  }

  private static boolean isStale(RoughScreen screen, int row, int column) {
    return screen.stale.stream().anyMatch(at -> at[0] == row && at[1] == column);
  }

  private static List<TradeResult> results(
      RoughScreen screen, String options, List<Quoted> quoted) {
    return FlatMarket.pricer(screen.text(options))
        .price(quoted.stream().map(Quoted::trade).toList());
  }

  @ParameterizedTest
  @MethodSource("screens")
  void greeksAreNearTheFormulasAndBarelyMoveWithOneQuote(
      RoughScreen.Kind kind, int seed, int stale, boolean hasArbitrage) {
    for (String options : List.of("", ",fit=EXACT")) {
      RoughScreen screen = new RoughScreen(kind, seed, stale, hasArbitrage);
      Random random = new Random(seed);
      int row = 1 + random.nextInt(YEARS.length - 1);
      int column = random.nextInt(screen.vols[row].length);
      assertSteady(screen, options, row, column, random.nextDouble(-10, 10));
    }
  }

  private static void assertSteady(
      RoughScreen screen, String options, int row, int column, double basisPoints) {
    List<Quoted> quoted = quoted(screen);
    List<TradeResult> before = results(screen, options, quoted);
    screen.vols[row][column] += basisPoints * screen.basisPoint(column);
    List<TradeResult> after = results(screen, options, quoted);

    for (int i = 0; i < quoted.size(); i++) {
      Quoted option = quoted.get(i);
      TradeResult result = before.get(i);
      assertThat(result.get(BookFigure.GAMMA)).as(result.id()).isPositive();
      if (!isStale(screen, option.row, option.column)) {
        assertThat(result.get(BookFigure.VEGA))
            .as(result.id())
            .isCloseTo(option.vega, withinPercentage(15));
      }
      // An option's own vol moves its delta by Black's formula too, and by more than this.
      if (option.column != column) {
        assertThat(after.get(i).get(BookFigure.DELTA))
            .as(result.id())
            .isCloseTo(result.get(BookFigure.DELTA), withinPercentage(5));
        assertThat(after.get(i).get(BookFigure.GAMMA))
            .as(result.id())
            .isCloseTo(result.get(BookFigure.GAMMA), withinPercentage(100.0 / 3));
      }
    }
  }

  /** In each, a full refit has a gamma or a delta far from that of held misses. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, 3, 6, 0, -10",
    "NORMAL, 24, 5, 1, -10",
    "NORMAL, 26, 6, 7, -9.5",
    "NORMAL, 34, 8, 3, -10",
    "SHIFTED, 19, 2, 2, 6.6",
    "SHIFTED, 3, 7, 0, 6.2",
    "SHIFTED, 23, 8, 2, -10",
    "SHIFTED, 139, 6, 1, 10",
    "SHIFTED, 175, 6, 2, 10",
    "LOGNORMAL, 14, 6, 6, -9"
  })
  void noGreekJumpsOnAScreenThatIsNearlyTooRoughToRefit(
      RoughScreen.Kind kind, int seed, int row, int column, double basisPoints) {
    assertSteady(RoughScreen.of(kind, seed), "", row, column, basisPoints);
  }

  /** The sample, with one of its EURIBOR vols moved. */
  private static BookPricer sample(String tenor, int column, double basisPoints)
      throws IOException {
    String sound = Files.readString(SAMPLE);
    String row =
        sound
            .substring(sound.indexOf("cap_vols,EUR-EURIBOR-6M"))
            .lines()
            .filter(line -> line.startsWith(tenor + ","))
            .findFirst()
            .orElseThrow();
    String[] cells = row.split(",", -1);
    cells[column] = String.valueOf(Double.parseDouble(cells[column]) + basisPoints);
    return FlatMarket.pricer(sound.replace(row, String.join(",", cells)));
  }

  private static CapTrade inEuros(int years, double strike, CapPayoff payoff) {
    return RoughScreen.quoted(years, strike, payoff).toBuilder().currency("EUR").build();
  }

  /**
   * The sample's quotes at the money slide along sharp smiles, which bends its gammas. The last
   * three moves take a far option's vega from its formula's.
   */
  @ParameterizedTest
  @CsvSource({
    "6Y, 4, 5",
    "10Y, 3, 2.5",
    "7Y, 11, 7.5",
    "20Y, 4, -2.5",
    "15Y, 3, -10",
    "10Y, 13, 10",
    "8Y, 3, 10"
  })
  void aSoundScreenKeepsItsGammaWhenAFarQuoteMoves(String tenor, int column, double basisPoints)
      throws IOException {
    List<CapTrade> cap = List.of(inEuros(5, 0.03, CapPayoff.CAP));

    assertThat(sample(tenor, column, basisPoints).price(cap).get(0).get(BookFigure.GAMMA))
        .isCloseTo(
            sample(tenor, column, 0).price(cap).get(0).get(BookFigure.GAMMA), withinPercentage(5));
  }

  /** Each move makes an arbitrage that the fit must smooth further. This gamma slides the most. */
  @ParameterizedTest
  @CsvSource({"1Y, 5, -10", "18M, 3, 10"})
  void aSoundScreenKeepsItsGammaWhenItsFitIsSmoothedFurther(
      String tenor, int column, double basisPoints) throws IOException {
    List<CapTrade> cap = List.of(inEuros(4, 0.03, CapPayoff.CAP));

    assertThat(sample(tenor, column, basisPoints).price(cap).get(0).get(BookFigure.GAMMA))
        .isCloseTo(
            sample(tenor, column, 0).price(cap).get(0).get(BookFigure.GAMMA), withinPercentage(20));
  }

  /** The quote is neither believed nor dropped, which leaves the fit a flat valley to settle in. */
  @Test
  void aDoubtedQuoteLeavesAFitThatFollowsTheCurves() throws IOException {
    String sound = Files.readString(SAMPLE);
    String doubted = sound.replace("77.2,83.6,89.8", "77.2,77.46,89.8");
    List<CapTrade> cap =
        List.of(
            CapTrade.builder("T", "EUR-ESTR")
                .currency("EUR")
                .startAtSpot()
                .end(Period.ofYears(10))
                .strike(0.035)
                .notional(1e6)
                .build());

    assertThat(doubted).isNotEqualTo(sound);
    assertThat(FlatMarket.pricer(doubted).price(cap).get(0).get(BookFigure.GAMMA))
        .isCloseTo(
            FlatMarket.pricer(sound).price(cap).get(0).get(BookFigure.GAMMA), withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"15, 0, FLOOR", "14, 0.004, FLOOR", "5, 0.03, CAP"})
  void riskAddsUpToTheGreeksWhereOnlyVegasHoldTheMisses(int years, double strike, CapPayoff payoff)
      throws IOException {
    assertRiskAddsUp(sample("15Y", 3, -10), inEuros(years, strike, payoff));
  }

  @ParameterizedTest
  @CsvSource({"false, 1.3", "false, 10", "true, 1.3", "true, 10"})
  void aStrayLeavesTheGreeksAroundItAsIfItWereBlank(boolean hasArbitrage, double factor) {
    RoughScreen screen = new RoughScreen(RoughScreen.Kind.NORMAL, 2, 0, hasArbitrage);
    List<CapTrade> caps =
        IntStream.of(6, 7, 8)
            .mapToObj(years -> RoughScreen.quoted(years, 0.05, CapPayoff.CAP))
            .toList();
    screen.vols[5][8] *= factor;
    List<TradeResult> stray = FlatMarket.pricer(screen.text("")).price(caps);
    screen.vols[5][8] = Double.NaN;
    List<TradeResult> blank = FlatMarket.pricer(screen.text("").replace("NaN", "")).price(caps);

    for (int i = 0; i < caps.size(); i++) {
      for (BookFigure greek : List.of(BookFigure.DELTA, BookFigure.GAMMA, BookFigure.VEGA)) {
        assertThat(stray.get(i).get(greek))
            .as("%s of %s", greek, caps.get(i).id())
            .isCloseTo(blank.get(i).get(greek), withinPercentage(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("screens")
  void anOptionThatIsFarFromItsOwnQuoteIsToldTheSumAtStake(
      RoughScreen.Kind kind, int seed, int stale, boolean hasArbitrage) {
    RoughScreen screen = new RoughScreen(kind, seed, stale, hasArbitrage);
    List<Quoted> quoted = quoted(screen);
    List<TradeResult> results = results(screen, "", quoted);

    for (int i = 0; i < quoted.size(); i++) {
      Quoted option = quoted.get(i);
      double gap = option.price - results.get(i).get(BookFigure.PRICE);
      double basisPoint =
          option.vega
              * screen.basisPoint(option.column)
              / (kind == RoughScreen.Kind.NORMAL ? 1e-4 : 0.01);
      Matcher stake =
          Pattern.compile("would be about ([\\d.]+) EUR (higher|lower)")
              .matcher(String.join("", results.get(i).warnings()));
      if (stake.find()) {
        assertThat(Double.parseDouble(stake.group(1)) * (stake.group(2).equals("higher") ? 1 : -1))
            .isCloseTo(gap, within(0.01 * Math.abs(gap)));
      } else {
        assertThat(gap).as(option.trade.id()).isCloseTo(0, within(1.2 * basisPoint));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("screens")
  void exactMarksGiveEveryQuoteButAStrayBack(
      RoughScreen.Kind kind, int seed, int stale, boolean hasArbitrage) {
    RoughScreen screen = new RoughScreen(kind, seed, stale, hasArbitrage);
    String text = screen.text(",fit=EXACT");
    List<Quoted> quoted = quoted(screen);
    List<TradeResult> results = results(screen, ",fit=EXACT", quoted);
    Map<QuoteId, Double> misses = FlatMarket.pricer(text).fit().misses();

    assertThat(misses.values().stream().filter(miss -> Math.abs(miss) > 1e-9))
        .hasSizeLessThanOrEqualTo(stale + (hasArbitrage ? 8 : 0));
    for (int i = 0; i < quoted.size(); i++) {
      if (results.get(i).warnings().stream().noneMatch(warning -> warning.contains("leans"))
          && !isStale(screen, quoted.get(i).row, quoted.get(i).column)) {
        assertThat(results.get(i).get(BookFigure.PRICE))
            .as(results.get(i).id())
            .isCloseTo(quoted.get(i).price, within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("screens")
  void aCapBetweenTheQuotesHasAPositiveGammaToo(
      RoughScreen.Kind kind, int seed, int stale, boolean hasArbitrage) {
    List<CapTrade> caps =
        IntStream.of(6, 8, 12, 17)
            .boxed()
            .flatMap(
                years ->
                    DoubleStream.of(0.007, 0.017, 0.034, 0.058)
                        .mapToObj(strike -> RoughScreen.quoted(years, strike, CapPayoff.CAP)))
            .toList();

    assertThat(
            FlatMarket.pricer(new RoughScreen(kind, seed, stale, hasArbitrage).text(""))
                .price(caps))
        .allMatch(result -> result.get(BookFigure.GAMMA) > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",fit=EXACT"})
  void riskAddsUpToTheGreeksWhereTheMissesAreHeld(String options) {
    assertRiskAddsUp(
        FlatMarket.pricer(new RoughScreen(RoughScreen.Kind.LOGNORMAL, 3, 2, true).text(options)),
        RoughScreen.quoted(6, 0.034, CapPayoff.CAP));
  }

  /** These screens take a share of a full refit, and hold their misses for the rest. */
  @ParameterizedTest
  @CsvSource({"SHIFTED, 25, ''", "NORMAL, 47, ''", "NORMAL, 47, ',fit=EXACT'"})
  void riskAddsUpToTheGreeksWhereTheMissesAreHeldInPart(
      RoughScreen.Kind kind, int seed, String options) {
    assertRiskAddsUp(
        FlatMarket.pricer(new RoughScreen(kind, seed, 2, seed % 4 >= 2).text(options)),
        RoughScreen.quoted(10, 0.017, CapPayoff.FLOOR));
  }

  private static void assertRiskAddsUp(BookPricer pricer, CapTrade cap) {
    TradeResult result = pricer.price(List.of(cap)).get(0);
    Map<BlockKind, Double> sums = new EnumMap<>(BlockKind.class);
    pricer
        .risk(List.of(cap))
        .byQuote()
        .forEach((quote, risk) -> sums.merge(quote.kind(), risk, Double::sum));

    assertThat(sums.get(BlockKind.CAP_VOLS))
        .isCloseTo(result.get(BookFigure.VEGA), withinPercentage(1));
    assertThat(sums.get(BlockKind.FORWARD))
        .isCloseTo(result.get(BookFigure.DELTA), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "1, 3", "1, 4", "1, 6", "3, 1", "3, 3", "3, 5", "6, 2", "6, 6"})
  void oneBadQuoteTakesNoGoodOneWithIt(int strikes, int badRow) {
    String sound = screen(strikes, -1, 1, false);
    BookPricer pricer = FlatMarket.pricer(screen(strikes, badRow, 0.7, false));
    CapTrade other = RoughScreen.quoted(badRow == 6 ? 7 : 12, 0.03, CapPayoff.CAP);

    assertThat(pricer.fit().warnings())
        .singleElement()
        .asString()
        .contains("Y 3% (", "is far from its neighbours");
    assertThat(pricer.price(List.of(other)).get(0).get(BookFigure.PRICE))
        .isCloseTo(
            FlatMarket.pricer(sound).price(List.of(other)).get(0).get(BookFigure.PRICE),
            withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource({"2, 1.1, 4Y", "4, 0.92, 7Y", "6, 1.12, 12Y"})
  void aStaleRowIsNamed(int row, double factor, String tenor) {
    assertThat(FlatMarket.pricer(screen(6, row, factor, true)).fit().warnings())
        .singleElement()
        .asString()
        .startsWith("the row cap_vols EUR-EURIBOR-6M " + tenor);
  }

  /** With one vol at 3%, or its whole row, off by a factor. */
  private static String screen(int strikes, int badRow, double factor, boolean isWholeRow) {
    int[] years = {2, 3, 4, 5, 7, 10, 12};
    double[] money = {71, 76, 79, 80, 80, 78, 76.5};
    double[] levels = Arrays.copyOf(new double[] {0.03, 0.02, 0.04, 0.01, 0.05, 0.06}, strikes);
    StringBuilder text =
        new StringBuilder(
            "market\nvaluation,2027-03-08\ncurrency,EUR\ndiscount,EUR,values=ZERO\n20Y,0.028\nforward,EURIBOR 6M,values=ZERO\n20Y,0.03\ncap_vols,EURIBOR 6M,quote=NORMAL,unit=bp\n");
    Arrays.stream(levels).forEach(level -> text.append(",").append(level));
    for (int row = 0; row < years.length; row++) {
      text.append("\n").append(years[row]).append("Y");
      for (double level : levels) {
        text.append(",")
            .append(
                (money[row] + 15_000 * Math.pow(level - 0.028, 2))
                    * (row == badRow && (isWholeRow || level == 0.03) ? factor : 1));
      }
    }
    return text.toString();
  }
}
