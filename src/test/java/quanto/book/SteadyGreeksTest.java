package quanto.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static quanto.book.RoughScreen.YEARS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import quanto.Slow;
import quanto.product.CapPayoff;
import quanto.product.CapTrade;

/** What one moved quote does to the deltas and gammas of options on and between the quotes. */
@Slow
class SteadyGreeksTest {
  private static final int[] TENORS = {3, 6, 10, 20};
  private static final double[] STRIKES = {0.007, 0.013, 0.02, 0.028, 0.034, 0.045, 0.06};

  /** The first ten of each kind that have no column at the money. */
  static Stream<Arguments> fixedStrikes() {
    return Stream.of(RoughScreen.Kind.values())
        .flatMap(
            kind ->
                IntStream.iterate(200, seed -> seed + 1)
                    .filter(seed -> !RoughScreen.of(kind, seed).hasMoneyColumn())
                    .limit(10)
                    .mapToObj(seed -> Arguments.of(kind, seed)));
  }

  @ParameterizedTest
  @MethodSource("fixedStrikes")
  void tenBasisPointsOnOneQuoteBarelyMoveTheOtherStrikes(RoughScreen.Kind kind, int seed) {
    RoughScreen screen = RoughScreen.of(kind, seed);
    Random random = new Random(seed * 7919L);

    assertSteady(
        screen,
        random.nextInt(YEARS.length),
        random.nextInt(screen.strikes.length),
        random.nextBoolean() ? 10 : -10);
  }

  /** Each move takes the screen across the line where its misses start to be held. */
  @ParameterizedTest
  @CsvSource({
    "SHIFTED, 16, 1, 0, -10",
    "SHIFTED, 16, 2, 0, 6.7",
    "SHIFTED, 5, 2, 4, 10",
    "SHIFTED, 94, 1, 5, -10",
    "SHIFTED, 5, 5, 0, 10",
    "NORMAL, 75, 0, 4, -2",
    "NORMAL, 80, 3, 1, -10"
  })
  void noGammaJumpsAsAColumnAtTheMoneyStopsSliding(
      RoughScreen.Kind kind, int seed, int row, int column, double basisPoints) {
    assertSteady(RoughScreen.of(kind, seed), row, column, basisPoints);
  }

  private static void assertSteady(RoughScreen screen, int row, int column, double basisPoints) {
    List<CapTrade> trades = new ArrayList<>();
    for (int years : TENORS) {
      double money = RoughScreen.atm(screen.caplets(years));
      for (double strike : STRIKES) {
        if (!screen.isAround(column, strike)) {
          trades.add(RoughScreen.outOfTheMoney(years, strike, money));
        }
      }
    }
    List<TradeResult> before = FlatMarket.pricer(screen.text("")).price(trades);
    screen.vols[row][column] += basisPoints * screen.basisPoint(column);
    List<TradeResult> after = FlatMarket.pricer(screen.text("")).price(trades);

    assertThat(
            IntStream.range(0, trades.size()).filter(i -> before.get(i).get(BookFigure.PRICE) > 20))
        .isNotEmpty()
        .allSatisfy(
            i -> {
              assertThat(after.get(i).get(BookFigure.DELTA))
                  .as(trades.get(i).id())
                  .isCloseTo(before.get(i).get(BookFigure.DELTA), withinPercentage(5));
              assertThat(after.get(i).get(BookFigure.GAMMA))
                  .as(trades.get(i).id())
                  .isPositive()
                  .isCloseTo(before.get(i).get(BookFigure.GAMMA), withinPercentage(100.0 / 3));
            });
  }

  /** Black's own delta moves by over 10% in each, so that is what ours is measured against. */
  @ParameterizedTest
  @CsvSource({"SHIFTED, 2, 8, 9, 10", "LOGNORMAL, 7, 6, 8, 10", "SHIFTED, 12, 8, 8, -10"})
  void aCapsOwnQuoteMovesItsDeltaAsItMovesBlacks(
      RoughScreen.Kind kind, int seed, int row, int column, double basisPoints) {
    RoughScreen screen = RoughScreen.of(kind, seed);
    double strike = screen.strikes[column];
    List<PeriodValue> caplets = screen.caplets(YEARS[row]);
    DoubleUnaryOperator blacks =
        vol ->
            screen.price(caplets, strike, vol, true, 1e-4)
                - screen.price(caplets, strike, vol, true, -1e-4);
    DoubleUnaryOperator ours =
        vol -> {
          screen.vols[row][column] = vol;
          return FlatMarket.pricer(screen.text(""))
              .price(List.of(RoughScreen.quoted(YEARS[row], strike, CapPayoff.CAP)))
              .get(0)
              .get(BookFigure.DELTA);
        };
    double vol = screen.vols[row][column];
    double moved = vol + basisPoints * screen.basisPoint(column);
    double expected = blacks.applyAsDouble(moved) / blacks.applyAsDouble(vol);

    assertThat(Math.abs(expected - 1)).isGreaterThan(0.1);
    assertThat(ours.applyAsDouble(moved) / ours.applyAsDouble(vol))
        .isCloseTo(expected, withinPercentage(5));
  }
}
