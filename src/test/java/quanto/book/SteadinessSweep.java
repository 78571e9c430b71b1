package quanto.book;

import static quanto.book.RoughScreen.YEARS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import quanto.product.CapTrade;

/**
 * Measures what one moved quote does to deltas and gammas, on more {@link RoughScreen}s than a test
 * has time for. Its figures are in {@code docs/model.md}.
 */
public final class SteadinessSweep {
  private static final int[] TENORS = {2, 3, 5, 6, 10, 15, 20};
  private static final double[] BETWEEN = {0.007, 0.013, 0.017, 0.028, 0.034, 0.045, 0.06};

  /** An option that is out of the money. */
  private record Option(double strike, CapTrade trade) {}

  private static final class Tally {
    final DoubleSummaryStatistics deltas = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics gammas = new DoubleSummaryStatistics();
    int moves;
    int unsteadyMoves;
    int unsteadyOptions;

    void add(List<TradeResult> before, List<TradeResult> after, IntPredicate counts) {
      int known = unsteadyOptions;
      for (int i = 0; i < before.size(); i++) {
        if (counts.test(i) && before.get(i).get(BookFigure.PRICE) > 20) {
          double delta = change(BookFigure.DELTA, before.get(i), after.get(i));
          double gamma = change(BookFigure.GAMMA, before.get(i), after.get(i));
          deltas.accept(delta);
          gammas.accept(gamma);
          unsteadyOptions += delta < 0.05 && gamma < 1.0 / 3 ? 0 : 1;
        }
      }
      moves++;
      unsteadyMoves += unsteadyOptions > known ? 1 : 0;
    }

    private static double change(BookFigure greek, TradeResult before, TradeResult after) {
      return Math.abs(after.get(greek) / before.get(greek) - 1);
    }

    @Override
    public String toString() {
      return "%d of %d moves, %d of %d options; worst delta %.0f%%, gamma %.0f%%"
          .formatted(
              unsteadyMoves,
              moves,
              unsteadyOptions,
              deltas.getCount(),
              100 * deltas.getMax(),
              100 * gammas.getMax());
    }
  }

  private final Tally fixedStrikes = new Tally();
  private final Tally moneyColumn = new Tally();
  private final Tally ownStrike = new Tally();

  private SteadinessSweep() {}

  /** Takes the first seed and the last. Each gives a screen of every kind. */
  public static void main(String[] seeds) {
    SteadinessSweep sweep = new SteadinessSweep();
    for (int seed = Integer.parseInt(seeds[0]); seed <= Integer.parseInt(seeds[1]); seed++) {
      Random random = new Random(seed * 104_729L);
      for (RoughScreen.Kind kind : RoughScreen.Kind.values()) {
        sweep.add(RoughScreen.of(kind, seed), random);
      }
    }
    System.out.println("Other strikes, no ATM column:   " + sweep.fixedStrikes);
    System.out.println("Other strikes, an ATM column:   " + sweep.moneyColumn);
    System.out.println("At and beside the moved strike: " + sweep.ownStrike);
  }

  /** Two moves, each from the screen as it is given: a whole 10 bp, and a random part of it. */
  private void add(RoughScreen screen, Random random) {
    List<Option> options = options(screen);
    List<CapTrade> trades = options.stream().map(Option::trade).toList();
    List<TradeResult> before = FlatMarket.pricer(screen.text("")).price(trades);
    for (double move : new double[] {random.nextBoolean() ? 10 : -10, random.nextDouble(-10, 10)}) {
      double[] row = screen.vols[random.nextInt(YEARS.length)];
      int column = random.nextInt(row.length);
      double given = row[column];
      row[column] += move * screen.basisPoint(column);
      List<TradeResult> after = FlatMarket.pricer(screen.text("")).price(trades);
      row[column] = given;
      IntPredicate isOwn = i -> screen.isAround(column, options.get(i).strike);
      ownStrike.add(before, after, isOwn);
      (screen.hasMoneyColumn() ? moneyColumn : fixedStrikes).add(before, after, isOwn.negate());
    }
  }

  private static List<Option> options(RoughScreen screen) {
    List<Option> options = new ArrayList<>();
    for (int years : TENORS) {
      double money = RoughScreen.atm(screen.caplets(years));
      for (double[] strikes : List.of(screen.strikes, BETWEEN)) {
        for (double strike : strikes) {
          options.add(new Option(strike, RoughScreen.outOfTheMoney(years, strike, money)));
        }
      }
    }
    return options;
  }
}
