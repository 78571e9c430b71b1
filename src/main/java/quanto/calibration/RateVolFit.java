package quanto.calibration;

import static quanto.base.Warning.IGNORE_WARNINGS;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quanto.base.Fault;
import quanto.base.Outcome;
import quanto.base.Place;
import quanto.base.Warning;
import quanto.market.MarketQuotes;
import quanto.market.QuoteId;
import quanto.market.block.ByExpiry;
import quanto.market.block.CurvePillar;
import quanto.market.block.RateVolQuotes;
import quanto.market.curve.OptionTime;
import quanto.math.VolConvention;
import quanto.model.VolSurface;
import quanto.valuation.CapletModel;

/** The local vols, by expiry, that reprice a block of cap or caplet vols at zero correlation. */
public final class RateVolFit {
  private final RateVolQuotes block;
  private final MarketQuotes market;
  private final QuotedCaps caps;
  private final VolFit fit;
  private final List<Warning> marketWarnings;
  private final ByExpiry<VolSurface> vols;

  /** Null unless the block asks for marks that match the screen. */
  private final @Nullable Marks marks;

  /** See {@link Refit.Moved}. */
  private final boolean isMixed;

  private final Outcome<FinePrices> fine;
  private final Outcome<FitReport> report = Outcome.lazy(this::findReport);
  private final Outcome<Refits> refits;
  private final Outcome<FitRisk> risk = Outcome.lazy(this::prepareRisk);

  private RateVolFit(
      RateVolQuotes block,
      MarketQuotes market,
      QuotedCaps caps,
      VolFit fit,
      List<Warning> warnings) {
    this.block = block;
    this.market = market;
    this.caps = caps;
    this.fit = fit;
    fine = Outcome.lazy(() -> new FinePrices(fit, fit.objective.options));
    marks = block.isExact() ? Marks.exact(fit, fine.get(), caps.shift) : null;
    marketWarnings = warnings;
    isMixed = false;
    vols = vols(fit.parameters());
    refits = Outcome.lazy(() -> new Refits(block, market, caps, fit, fine, marks));
  }

  private ByExpiry<VolSurface> vols(double[] parameters) {
    SmileShape shape = fit.objective.shape;
    SortedMap<LocalDate, VolSurface> rows = new TreeMap<>();
    for (int row = 0; row < caps.rowDates.size(); row++) {
      rows.put(caps.rowDates.get(row), shape.surface(parameters, row * shape.size(), 1));
    }
    Place name = block.heading().place();
    LocalDate last =
        Collections.max(
            List.of(rows.lastKey(), block.rows().get(block.rows().size() - 1).expiry()));
    return ByExpiry.vols(name, rows).quotedTo(name, last);
  }

  private RateVolFit(
      RateVolFit unmoved, ByExpiry<VolSurface> vols, @Nullable Marks marks, boolean isMixed) {
    block = unmoved.block;
    market = unmoved.market;
    caps = unmoved.caps;
    fit = unmoved.fit;
    fine = unmoved.fine;
    refits = unmoved.refits;
    marketWarnings = unmoved.marketWarnings;
    this.vols = vols;
    this.marks = marks;
    this.isMixed = isMixed;
  }

  /** Fits a block on its market's curves. Refuses one that cannot be priced at all. */
  public static RateVolFit of(RateVolQuotes block, MarketQuotes market) {
    return naming(
        block,
        () -> {
          Set<Warning> warnings = new LinkedHashSet<>();
          QuotedCaps caps = new QuotedCaps(block, market, warnings::add);
          VolFit fit =
              VolFit.of(
                  new FitObjective(
                      caps.options(), caps.shape(), caps.vols(), FitObjective.Quality.SCREEN));
          return new RateVolFit(block, market, caps, fit, List.copyOf(warnings));
        });
  }

  /** Its prices on a slightly moved market. */
  RateVolFit refit(MarketQuotes moved) {
    Refits how = refits.get();
    if (inputs(block, moved).equals(inputs(block, market))) {
      return this;
    }
    Refit.Moved prices = naming(block, () -> how.on(moved));
    return new RateVolFit(this, vols(prices.parameters()), prices.marks(), prices.isMixed());
  }

  private static <T> T naming(RateVolQuotes block, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw Fault.explained(block.heading().place() + " cannot be fitted: ", e, "");
    }
  }

  /** The block that it fits. */
  public RateVolQuotes block() {
    return block;
  }

  /** The local vol of a caplet that expires on each date, before any decay. */
  public ByExpiry<VolSurface> vols() {
    return vols;
  }

  /** What is added to the caplets and floorlets that expire on a date. */
  public CapletBasis basis(LocalDate expiry) {
    return new Basis(
        marks, isMixed, refits, block.convention(), OptionTime.years(market.valuation(), expiry));
  }

  /**
   * It asks how the fit follows the market only of a forward that has moved, as a price needs not.
   */
  private record Basis(
      @Nullable Marks marks,
      boolean isMixed,
      Outcome<Refits> refits,
      VolConvention convention,
      double time)
      implements CapletBasis {
    @Override
    public boolean isZero(CapletModel today, CapletModel moved) {
      return marks == null && !slides(today, moved);
    }

    private boolean slides(CapletModel today, CapletModel moved) {
      return (isMixed || moved.quoted().forward() != today.quoted().forward())
          && refits.get().heldShare() > 0;
    }

    @Override
    public double[] at(CapletModel today, CapletModel moved, double[] strikes) {
      double[] basis = marks == null ? new double[strikes.length] : marks.at(time, moved, strikes);
      return slides(today, moved)
          ? Vectors.plus(
              basis,
              refits.get().heldShare(),
              StickyStrikes.basis(convention, today, moved, strikes))
          : basis;
    }

    // Written out: a book compares it for every move, and a record's own are slow until compiled.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Basis that
          && Objects.equals(marks, that.marks)
          && isMixed == that.isMixed
          && time == that.time;
    }

    @Override
    public int hashCode() {
      return Double.hashCode(time);
    }
  }

  /** How well it gives the quotes back. */
  public FitReport report() {
    return report.get();
  }

  private FitReport findReport() {
    return new FitReport(block, caps, fit, fine, marks, marketWarnings);
  }

  /** The number of figures that define its prices: the logs of local vols, then any basis. */
  public int parameters() {
    return fit.parameters().length + (refits.get().marks() == null ? 0 : caps.quotes.size());
  }

  /**
   * Those that the prices of an expiry depend on: the rows' on either side of it, and its basis.
   */
  public int[] parametersAt(LocalDate expiry) {
    int found = Collections.binarySearch(caps.rowDates, expiry);
    int after = found >= 0 ? found : -found - 1;
    int before = found >= 0 ? found : after - 1;
    int knots = fit.objective.shape.size();
    int ofVols = fit.parameters().length;
    Marks basis = refits.get().marks();
    IntStream ofBasis =
        basis == null
            ? IntStream.empty()
            : Arrays.stream(basis.nodesAt(OptionTime.years(market.valuation(), expiry)))
                .map(node -> ofVols + node);
    return IntStream.concat(
            IntStream.range(Math.max(0, before) * knots, Math.min(ofVols, (after + 1) * knots)),
            ofBasis)
        .toArray();
  }

  /** The same prices, but for a change in one parameter. They fit nothing. */
  public RateVolFit moved(int parameter, double change) {
    double[] moved = fit.parameters().clone();
    if (parameter >= moved.length) {
      return new RateVolFit(
          this,
          vols,
          Objects.requireNonNull(refits.get().marks()).moved(parameter - moved.length, change),
          false);
    }
    moved[parameter] += change;
    SmileShape shape = fit.objective.shape;
    int row = parameter / shape.size();
    return new RateVolFit(
        this,
        vols.with(caps.rowDates.get(row), shape.surface(moved, row * shape.size(), 1)),
        marks,
        false);
  }

  /**
   * What a value that depends on the parameters owes, through this fit, to the market.
   *
   * @param byQuote per step of each of the block's quotes: 1 bp if normal, or else 1 point
   * @param byPillar per unit of the log of a curve at a pillar
   */
  public record Sensitivity(Map<QuoteId, Double> byQuote, Map<CurvePillar, Double> byPillar) {}

  /** Takes the derivative of the value in each parameter. */
  public Sensitivity sensitivity(double[] slopes) {
    return naming(block, () -> risk.get().of(slopes));
  }

  private FitRisk prepareRisk() {
    return new FitRisk(block, market, caps, refits.get());
  }

  /** The parts of a market that a block's fit depends on. */
  static List<Object> inputs(RateVolQuotes block, MarketQuotes market) {
    return List.of(
        market.rateVols(block.index(), IGNORE_WARNINGS),
        market.forwardBlock(block.index()),
        block.isFlatCapVols() ? market.discountBlock(block.index().currency()) : Optional.empty());
  }
}
