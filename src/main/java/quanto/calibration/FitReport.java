package quanto.calibration;

import static quanto.base.Warning.Kind.MISFIT;
import static quanto.base.Warning.Kind.SLIP;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import quanto.base.Decimals;
import quanto.base.Outcome;
import quanto.base.Place;
import quanto.base.Warning;
import quanto.market.QuoteId;
import quanto.market.block.RateVolQuotes;
import quanto.math.VolConvention;

/** How well a fit gives a block of rate vols back, and what that means for a trade. */
public final class FitReport {
  /** In normal vol. A smaller miss is within a screen's own noise. */
  private static final double LARGE_MISS = 1e-4;

  /** A trade leans on the missed quotes if they are worth this much of a large miss on its vega. */
  private static final double LEANS = 0.1;

  private final RateVolQuotes block;
  private final QuotedCaps caps;
  private final FitObjective objective;
  private final @Nullable Marks marks;
  private final double[] misses;
  private final List<Warning> warnings;

  /** Each quote's price less ours, where the miss is large. */
  private final double[] shortfalls;

  /** Null if no miss is. */
  private final @Nullable BasisGrid grid;

  /** A caplet or a floorlet that a trade holds, with what a payoff of 1 on it is worth today. */
  public record Holding(double forward, double expiry, double strike, double multiplier) {}

  FitReport(
      RateVolQuotes block,
      QuotedCaps caps,
      VolFit fit,
      Outcome<FinePrices> fine,
      @Nullable Marks marks,
      List<Warning> ofCurves) {
    this.block = block;
    this.caps = caps;
    this.marks = marks;
    objective = fit.objective;
    // Under a lognormal vol the fit's own grid may be too coarse to tell a miss by.
    misses =
        marks != null
            ? marks.misses(objective)
            : block.convention() == VolConvention.NORMAL
                ? fit.misses()
                : fine.get().misses(fit.objective);
    warnings = Stream.concat(ofCurves.stream(), Warning.firstFew(strays()).stream()).toList();
    shortfalls = Marks.shortfalls(objective, misses);
    Arrays.setAll(
        shortfalls,
        i -> Math.abs(misses[i]) * objective.options.toNormal(i) > LARGE_MISS ? shortfalls[i] : 0);
    grid =
        Vectors.longest(shortfalls) == 0 ? null : new BasisGrid(objective, caps.shift, i -> true);
  }

  /** The stray rows, and then the single quotes, the worst first. */
  private List<Warning> strays() {
    Trust trust = objective.trust();
    Map<Integer, Warning> rows = new LinkedHashMap<>();
    for (int i = 0; i < misses.length; i++) {
      int row = objective.options.strips.get(i).row;
      if (trust.isStray(row)) {
        Place first = place(i);
        rows.putIfAbsent(
            row,
            SLIP.at(
                new Place(
                    "the row "
                        + block.heading().kind()
                        + " "
                        + block.heading().name()
                        + " "
                        + caps.quotes.get(i).id().row(),
                    first.cell()),
                "is far from the rows beside it"
                    + (trust.of(i) == 0 ? ", and the fit does not follow it" : "")
                    + ": is it stale?"));
      }
    }
    Stream<Warning> single =
        IntStream.range(0, misses.length)
            .filter(
                i ->
                    objective.leaves(i, misses[i])
                        && !rows.containsKey(objective.options.strips.get(i).row))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> trust.of(i) - Math.abs(misses[i])))
            .map(i -> Misses.stray(place(i), objective, i, misses[i]));
    Stream<Warning> whole =
        objective.isSmoothedFurther()
            ? Stream.of(
                MISFIT.at(
                    block.heading().place(),
                    "holds an arbitrage that no local vol can follow, so it is smoothed more than usual"))
            : Stream.empty();
    return Stream.of(rows.values().stream(), single, whole).flatMap(some -> some).toList();
  }

  private Place place(int quote) {
    return block.place(caps.quotes.get(quote).id());
  }

  /** For each quote that is fitted: our price less its own, over its vega, as a decimal. */
  public Map<QuoteId, Double> misses() {
    Map<QuoteId, Double> byQuote = new LinkedHashMap<>();
    for (int i = 0; i < misses.length; i++) {
      byQuote.put(caps.quotes.get(i).id(), misses[i] + 0.0);
    }
    return byQuote;
  }

  /** For every trade on the block: those of its curves, then the quotes that are not followed. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Under {@code fit=EXACT}: the largest basis. Otherwise nothing. */
  public List<String> notes() {
    Marks exact = marks;
    if (exact == null) {
      return List.of();
    }
    int largest =
        IntStream.range(0, misses.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(exact.node(i))))
            .orElseThrow();
    return List.of(
        "the largest basis is "
            + Misses.size(block.convention(), exact.node(largest))
            + ", at "
            + place(largest));
  }

  /** Under {@code fit=EXACT}, which follows them: the quotes that hold an arbitrage. */
  public List<Warning> arbitrages() {
    return marks == null ? List.of() : Warning.firstFew(Arbitrages.in(objective, this::place));
  }

  /** Whether any quote is missed by enough to warn a trade that leans on it. */
  public boolean hasLargeMiss() {
    return grid != null;
  }

  /** A warning, with the sum at stake, if options lean on quotes that are missed by far. */
  public Optional<Warning> stake(List<Holding> holdings, String currency) {
    if (grid == null) {
      return Optional.empty();
    }
    double[] byNode = new double[misses.length];
    for (Holding held : holdings) {
      grid.effects(
          held.forward,
          held.expiry,
          held.strike,
          (node, effect) -> byNode[node] += held.multiplier * effect);
    }
    double[] stakes = grid.holdings(byNode);
    Arrays.setAll(stakes, i -> stakes[i] * shortfalls[i]);
    double ofLargeMiss =
        IntStream.range(0, misses.length)
            .mapToDouble(i -> Math.abs(byNode[i]) * LARGE_MISS / objective.options.toNormal(i))
            .sum();
    int worst =
        IntStream.range(0, misses.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(stakes[i])))
            .orElseThrow();
    if (!(Math.abs(stakes[worst]) > LEANS * ofLargeMiss)) {
      return Optional.empty();
    }
    double stake = Arrays.stream(stakes).sum();
    return Optional.of(
        MISFIT.at(
            place(worst),
            "is missed by "
                + Misses.size(block.convention(), misses[worst])
                + ", and the trade leans on it: at the quotes, its price would be about "
                + Decimals.rounded(Math.abs(stake), 3)
                + " "
                + currency
                + (stake > 0 ? " higher" : " lower")));
  }
}
