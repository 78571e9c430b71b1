package quanto.calibration;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quanto.valuation.CapletModel;

/**
 * A basis that takes up a smooth fit's misses: all but the strays' under {@code fit=EXACT}, and
 * where a fit cannot be trusted to follow the market, what a move of it adds to them.
 */
final class Marks {
  /**
   * What is settled on the market as it is given.
   *
   * @param matched the quotes that have a node
   * @param kept the shortfalls that stay
   * @param taken the share of the rest of each that the basis takes up
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Terms(
      double shift, IntPredicate matched, double[] kept, IntToDoubleFunction taken) {
    BasisGrid grid(FitObjective on) {
      return new BasisGrid(on, shift, matched);
    }

    double[] gained(FitObjective on, double[] misses) {
      return Vectors.plus(shortfalls(on, misses), -1, kept);
    }

    double[] shares(double[] byQuote) {
      return IntStream.range(0, byQuote.length)
          .mapToDouble(i -> taken.applyAsDouble(i) * byQuote[i])
          .toArray();
    }
  }

  private final Terms terms;
  private final FinePrices today;
  private final BasisGrid grid;
  private final double[] nodes;

  private Marks(Terms terms, FinePrices today, BasisGrid grid, double[] nodes) {
    this.terms = terms;
    this.today = today;
    this.grid = grid;
    this.nodes = nodes;
  }

  /**
   * Takes up every miss of a fit but a stray's: a quote that is far from its neighbours, and that
   * the fit does not follow.
   */
  static Marks exact(VolFit fit, FinePrices today, double shift) {
    FitObjective objective = fit.objective;
    double[] misses = today.misses(objective);
    BitSet matched = new BitSet();
    IntStream.range(0, misses.length)
        .filter(i -> objective.trust().of(i) == 1 || !objective.leaves(i, misses[i]))
        .forEach(matched::set);
    Terms terms = new Terms(shift, matched::get, new double[misses.length], quote -> 1);
    return solved(terms, today, objective, misses);
  }

  /**
   * Takes up what a move of the market adds to each of a fit's misses, as far as its quote is
   * believed. A stray would give the options around it the Greeks of its own wrong vol.
   */
  static Marks holding(VolFit fit, FinePrices today, double shift) {
    FitObjective objective = fit.objective;
    double[] misses = today.misses(objective);
    Trust trust = objective.trust();
    Terms terms =
        new Terms(shift, quote -> trust.of(quote) > 0, shortfalls(objective, misses), trust::of);
    return solved(terms, today, objective, misses);
  }

  private static Marks solved(Terms terms, FinePrices today, FitObjective on, double[] misses) {
    BasisGrid grid = terms.grid(on);
    return new Marks(terms, today, grid, grid.solve(terms.shares(terms.gained(on, misses))));
  }

  /** For the fit to a slightly moved market. */
  Marks on(VolFit moved) {
    FitObjective objective = moved.objective;
    return solved(terms, today, objective, today.on(moved, objective.options).misses(objective));
  }

  /** For moved curves, on which each caplet keeps its implied vols. */
  Marks slidTo(FitObjective moved) {
    return solved(terms, today, moved, today.slidTo(moved));
  }

  /** Each quote's price less the smooth model's. */
  static double[] shortfalls(FitObjective objective, double[] misses) {
    return IntStream.range(0, misses.length)
        .mapToDouble(i -> -misses[i] * objective.target(i).vega())
        .toArray();
  }

  /** What these nodes would leave of each quote's shortfall on a slightly moved market. */
  double[] leftOn(FitObjective moved, double[] misses) {
    return terms.grid(moved).left(terms.gained(moved, misses), nodes);
  }

  /** The same where each caplet keeps its implied vols. */
  double[] leftOnSliding(FitObjective moved) {
    return leftOn(moved, today.slidTo(moved));
  }

  /** A share of the way to other marks for the same market, or to none. */
  Marks towards(@Nullable Marks other, double share) {
    double[] target = other == null ? new double[nodes.length] : other.nodes;
    return new Marks(terms, today, grid, Vectors.between(nodes, target, share));
  }

  Marks moved(int node, double change) {
    double[] moved = nodes.clone();
    moved[node] += change;
    return new Marks(terms, today, grid, moved);
  }

  /** See {@link BasisGrid#at}. */
  double[] at(double time, CapletModel caplet, double[] strikes) {
    return grid.at(nodes, time, caplet, strikes);
  }

  int[] nodesAt(double expiry) {
    return grid.nodesAt(expiry);
  }

  /** The {@link BasisGrid#holdings} of a position, as far as the basis follows each strip. */
  double[] holdings(double[] byNode) {
    return terms.shares(grid.holdings(byNode));
  }

  /** The vol that is added at a quote's strike, over the caplets that its tenor adds. */
  double node(int quote) {
    return nodes[quote];
  }

  /** What each quote is still missed by. */
  double[] misses(FitObjective objective) {
    double[] smooth = today.misses(objective);
    double[] left = grid.left(shortfalls(objective, smooth), nodes);
    double[] misses = smooth.clone();
    IntStream.range(0, misses.length)
        .filter(terms.matched)
        .forEach(i -> misses[i] = -left[i] / objective.target(i).vega());
    return misses;
  }
}
