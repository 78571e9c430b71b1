package quanto.calibration;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The options on which a refit's deltas and gammas are tried: each quoted strip at its own strike,
 * and halfway to the next, where no quote holds the fit. No strike moves with the curves.
 */
final class Probes {
  /** The caplets of a quote, at a strike that may be another. */
  record Probe(int quote, double strike, boolean isQuoted) {}

  final List<Probe> all = new ArrayList<>();

  /** Whether any quote slides along the smile as the curves move, as one at the money does. */
  final boolean anySlides;

  private final FitObjective today;
  private final FitObjective moved;

  /** Takes the same quotes on today's curves and on moved ones. */
  Probes(FitObjective today, FitObjective moved) {
    this.today = today;
    this.moved = moved;
    anySlides = IntStream.range(0, today.quotes()).anyMatch(this::slides);
    IntStream.range(0, today.quotes())
        .boxed()
        .sorted(comparingDouble(this::strike))
        .collect(groupingBy(quote -> today.options.strips.get(quote).row))
        .values()
        .forEach(this::addRow);
  }

  /** Among few strikes the quote at the money sets the smile, so only the others are probed. */
  private void addRow(List<Integer> row) {
    boolean isDense = row.size() > QuotedCaps.FEW_STRIKES;
    for (int n = 0; n < row.size(); n++) {
      int quote = row.get(n);
      if (isDense || !slides(quote)) {
        all.add(new Probe(quote, strike(quote), true));
      }
      if (isDense && n > 0) {
        all.add(new Probe(quote, (strike(row.get(n - 1)) + strike(quote)) / 2, false));
      }
    }
  }

  private double strike(int quote) {
    return today.options.strips.get(quote).strike;
  }

  private boolean slides(int quote) {
    return strike(quote) != moved.options.strips.get(quote).strike
        || today.vol(quote) != moved.vol(quote);
  }

  /** As strips, on the curves of a fit. */
  QuotedOptions on(VolFit fit) {
    QuotedOptions quoted = fit.objective.options;
    return quoted.with(
        all.stream().map(probe -> quoted.strips.get(probe.quote).struckAt(probe.strike)).toList());
  }
}
