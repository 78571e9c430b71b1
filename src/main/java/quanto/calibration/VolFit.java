package quanto.calibration;

import static java.util.Comparator.comparingDouble;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import quanto.model.VolSurface;

/**
 * The local vols that minimise a {@link FitObjective}.
 *
 * <p>The minimum is settled far beyond the quotes' noise, since a gamma is the second difference of
 * prices on three fits.
 */
final class VolFit {
  /** How far a minimum is settled. */
  enum Precision {
    /** For a price, and for its second difference. */
    FULL(1e-5),
    /** For a first difference over a whole step of every quote, whose own effect is about 50. */
    SLOPE(5e-4);

    /** The last step's effect on the misses, in units of their noise. */
    private final double lastStep;

    Precision(double lastStep) {
      this.lastStep = lastStep;
    }
  }

  private static final int MAX_STEPS = 25;

  /**
   * How many times the first step a later one may be, before the Hessian is given up as no guide. A
   * second try near a tame fit allows more: along a flat valley, steps rightly grow before they
   * shrink.
   */
  private static final double HASTY = 1;

  private static final double PATIENT = 10;

  /** The share of the cost that a search may leave to be saved: at first, and at a second try. */
  private static final double ROUGHLY = 1e-2;

  private static final double CLOSELY = 1e-4;

  /** How many penalties on roughness are tried, and how much stronger each is than the last. */
  private static final int ROUNDS = 4;

  private static final double SMOOTHER = 10;

  /**
   * Of {@link #wildness}. A sharp smile at one year has 0.9. A fit that does not settle must be
   * tamer.
   */
  private static final double WILD = 1.2;

  private static final double TAME = 0.7;

  /** No vol moves by more than this in a step, in its log. */
  private static final double LONGEST_STEP = 0.3;

  final FitObjective objective;

  /** Before the last step, which is too small to matter. */
  private final StripPrices prices;

  private final double[] parameters;
  private final Curvature curvature;

  /** Whether it is at the minimum, to the precision that a gamma needs. */
  private final boolean isSettled;

  private VolFit(
      FitObjective objective,
      StripPrices prices,
      double[] parameters,
      Curvature curvature,
      boolean isSettled) {
    this.isSettled = isSettled;
    this.objective = objective;
    this.prices = prices;
    this.parameters = parameters;
    this.curvature = curvature;
  }

  /**
   * An arbitrage among the quotes can drive a local vol towards 0 or infinity, where no price can
   * be trusted. Then the penalty on roughness is raised until the vol is tame, and the misses show
   * it.
   */
  static VolFit of(FitObjective given) {
    FitObjective objective = given;
    double[] guess = guess(objective);
    for (int round = 1; ; round++) {
      LeastSquaresSearch.Result near = LeastSquaresSearch.from(objective, guess, ROUGHLY);
      VolFit rough =
          new VolFit(
              objective,
              near.prices(),
              near.prices().parameters,
              new Curvature(near.hessian()),
              false);
      boolean isLast = round == ROUNDS || !objective.isScreen();
      double wildness = objective.isScreen() ? rough.wildness() : 0;
      double growth = round == 1 && wildness < TAME ? PATIENT : HASTY;
      Optional<VolFit> settled =
          isLast || wildness < WILD
              ? settled(objective, near.prices(), rough.curvature, Precision.FULL, HASTY)
                  .or(() -> searched(rough.objective, rough.parameters, Precision.FULL, growth))
              : Optional.empty();
      if (settled.isPresent()) {
        return settled.get().held();
      }
      if (isLast || wildness < TAME) {
        return rough;
      }
      objective = objective.smoother(SMOOTHER);
    }
  }

  private VolFit held() {
    StripPrices exact = objective.prices(parameters);
    return new VolFit(
        objective.holding(objective.misses(exact)), exact, parameters, curvature, true);
  }

  /**
   * The furthest that a knot's log vol is from the line through its neighbours', in either
   * direction.
   */
  private double wildness() {
    int knots = objective.shape.size();
    double[] expiries = objective.options.rowExpiries;
    double worst = 0;
    for (int p = 0; p < parameters.length; p++) {
      int row = p / knots;
      int k = p % knots;
      if (k > 0 && k < knots - 1) {
        worst =
            Math.max(
                worst, bend(p, 1, n -> objective.shape.coordinate(objective.shape.level(k + n))));
      }
      if (row > 0 && row < expiries.length - 1) {
        worst = Math.max(worst, bend(p, knots, n -> Math.log(expiries[row + n])));
      }
    }
    return worst;
  }

  private double bend(int parameter, int stride, IntToDoubleFunction place) {
    double share =
        (place.applyAsDouble(0) - place.applyAsDouble(-1))
            / (place.applyAsDouble(1) - place.applyAsDouble(-1));
    return Math.abs(
        parameters[parameter]
            - (1 - share) * parameters[parameter - stride]
            - share * parameters[parameter + stride]);
  }

  /** A local vol has about twice the skew of its implied vol. */
  private static double[] guess(FitObjective objective) {
    QuotedOptions options = objective.options;
    int knots = objective.shape.size();
    double[] guess = new double[options.rowExpiries.length * knots];
    for (int row = 0; row < options.rowExpiries.length; row++) {
      double expiry = options.rowExpiries[row];
      QuotedOptions.Caplet caplet =
          options.caplets.stream()
              .min(comparingDouble(c -> Math.abs(c.expiry() - expiry)))
              .orElseThrow();
      int quoted =
          options.strips.stream()
              .map(strip -> strip.row)
              .min(comparingDouble(other -> Math.abs(options.rowExpiries[other] - expiry)))
              .orElseThrow();
      double money = logVolNear(objective, quoted, caplet.forward());
      double decay = Math.log(caplet.expiry() / caplet.varianceTime()) / 2;
      for (int k = 0; k < knots; k++) {
        double skew = logVolNear(objective, quoted, objective.shape.level(k)) - money;
        guess[row * knots + k] = money + decay + skew + Math.tanh(2 * skew) / 2;
      }
    }
    return guess;
  }

  /** A row's trusted quotes, weighted by the inverse square of their distance. */
  private static double logVolNear(FitObjective objective, int row, double level) {
    double sum = 1e-9 * Math.log(objective.typicalVol());
    double weights = 1e-9;
    for (int i = 0; i < objective.quotes(); i++) {
      QuotedOptions.Strip strip = objective.options.strips.get(i);
      if (strip.row == row) {
        double weight =
            objective.trust().of(i) / (1e-14 + Math.pow(Math.log(strip.strike / level), 2));
        sum += weight * Math.log(objective.vol(i));
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** The fit to the same quotes after a small move of them, or of the curves, if it settles. */
  Optional<VolFit> refit(QuotedOptions options, double[] vols, Precision precision) {
    FitObjective moved = objective.on(options, vols);
    return isSettled
        ? settled(
                moved, prices.on(moved.options), new Curvature(curvature.hessian), precision, HASTY)
            .or(() -> searched(moved, parameters, precision, PATIENT))
        : Optional.empty();
  }

  /** The same in fewer steps, for the opposite of a move whose fit is known. */
  Optional<VolFit> mirror(VolFit known, QuotedOptions options, double[] vols, Precision precision) {
    FitObjective moved = objective.on(options, vols);
    double[] image = Vectors.plus(parameters, 1, Vectors.plus(parameters, -1, known.parameters));
    return settled(moved, moved.prices(image), known.curvature, precision, HASTY)
        .or(() -> refit(options, vols, precision));
  }

  /** With a Hessian of its own, which takes far longer. */
  private static Optional<VolFit> searched(
      FitObjective objective, double[] start, Precision precision, double growth) {
    LeastSquaresSearch.Result near = LeastSquaresSearch.from(objective, start, CLOSELY);
    return settled(objective, near.prices(), new Curvature(near.hessian()), precision, growth);
  }

  /** The same vols, as the minimum of an objective that asks only that their misses stay. */
  VolFit anchored() {
    double[] misses = misses();
    FitObjective anchored = objective.anchoredAt(prices.parameters, misses);
    return new VolFit(
        anchored,
        prices,
        prices.parameters,
        new Curvature(anchored.hessian(prices.increments(), misses, 0)),
        true);
  }

  /** The same fit, whose strikes at the money stay when the curves move. */
  VolFit pinned() {
    double[] skews =
        IntStream.range(0, objective.quotes())
            .mapToDouble(i -> prices.skew(i, objective.vol(i)))
            .toArray();
    return new VolFit(objective.pinned(skews), prices, parameters, curvature, isSettled);
  }

  /** One step of Gauss and Newton's method towards moved quotes. It cannot fail, or jump. */
  VolFit step(double[] vols) {
    FitObjective moved = objective.on(objective.options, vols);
    double[] next = Vectors.plus(parameters, -1, curvature.solve(moved.gradient(prices)));
    return new VolFit(moved, moved.prices(next), next, curvature, false);
  }

  /**
   * The minimum of an objective near this fit's, by BFGS steps from the Gauss-Newton Hessian. The
   * steps compare no costs, whose differences are lost in the grid's error long before they stop.
   */
  private static Optional<VolFit> settled(
      FitObjective moved, StripPrices start, Curvature known, Precision precision, double growth) {
    Curvature curvature = known;
    StripPrices point = start;
    double first = Double.POSITIVE_INFINITY;
    double[] gradient = moved.gradient(point);
    for (int n = 0; n < MAX_STEPS; n++) {
      double[] step = curvature.solve(gradient);
      double size = Math.sqrt(Math.abs(Vectors.dot(step, gradient)));

      if (size < precision.lastStep) {
        return Optional.of(
            new VolFit(moved, point, Vectors.plus(point.parameters, -1, step), curvature, true));
      }
      if (!(size <= growth * first)) {
        break;
      }
      first = n == 0 ? size : first;
      double[] taken =
          Vectors.plus(
              new double[step.length], -Math.min(1, LONGEST_STEP / Vectors.longest(step)), step);
      point = moved.prices(Vectors.plus(point.parameters, 1, taken));
      double[] nextGradient = moved.gradient(point);
      curvature = curvature.after(taken, Vectors.plus(nextGradient, -1, gradient));
      gradient = nextGradient;
    }
    return Optional.empty();
  }

  /**
   * The logs of the local vols, along each row's knots in turn. The caller must not change them.
   */
  double[] parameters() {
    return parameters;
  }

  /** One row's local vol, with the level that it is to name as its scale. */
  VolSurface surface(int row, double scale) {
    return objective.shape.surface(parameters, row * objective.shape.size(), scale);
  }

  double[] misses() {
    return objective.misses(prices);
  }

  /** The strips on these vols, and on slightly moved curves. */
  StripPrices pricesOn(QuotedOptions moved) {
    return prices.on(moved);
  }

  /** How the vols move with the market. Only a fit to the market as it is given has one. */
  FitResponse response() {
    return new FitResponse(objective, prices, curvature.hessian);
  }

  /** Of one caplet, on the fit's own grid. */
  double[] timeValues(int caplet, double[] strikes) {
    return prices.caplet(caplet).timeValues(strikes);
  }
}
