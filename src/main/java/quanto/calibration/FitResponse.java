package quanto.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import quanto.base.Parallel;

/**
 * Turns the derivatives of some value in a fit's parameters into its derivatives in the market.
 *
 * <p>The fit keeps the objective's gradient at 0. So a move of the market that changes that
 * gradient by d changes the value by {@code -d . H'^-1 slopes}, where H is the gradient's
 * derivative in the parameters. No estimate of the Hessian will do for H. The gradient's own error
 * of 0.1% makes it lopsided, and stripping magnifies that to a tenth of a quote's risk. So H is
 * taken from differences of each caplet, and the estimate only speeds the solve.
 */
final class FitResponse {
  private static final double PARAMETER_NUDGE = 1e-6;

  /** A quote's move in a derivative, as a share of the typical vol. */
  private static final double QUOTE_NUDGE = 1e-5;

  /** The share of the slopes that a solve may leave unexplained. */
  private static final double TOLERANCE = 1e-9;

  private static final int MAX_STEPS = 200;

  private final FitObjective objective;
  private final QuotedOptions options;
  private final StripPrices prices;
  private final NormalEquations estimate;
  private final double[] misses;
  private final double[] weights;

  /** As the objective's gradient has them: by caplet, strike and the caplet's parameter. */
  private final double[][][] optionSlopes;

  /**
   * By caplet and its parameter: the derivative of each time value, and of the caplet's gradient.
   */
  private final double[][][] priceChanges;

  private final double[][][] gradientChanges;

  /**
   * The derivative of each quote's force in that quote, and of the gradient in the log typical vol.
   */
  private final double[] forceChanges;

  private final double[] byTypicalVol;

  FitResponse(FitObjective objective, StripPrices prices, NormalEquations estimate) {
    this.objective = objective;
    this.prices = prices;
    this.estimate = estimate;
    options = objective.options;
    misses = objective.misses(prices);
    weights = objective.weights(misses);
    optionSlopes = prices.optionSlopes();
    priceChanges = new double[options.caplets.size()][][];
    gradientChanges = new double[priceChanges.length][][];
    double[][] forces = options.spread(objective.forces(misses));
    Parallel.forEach(priceChanges.length, c -> differentiate(c, forces[c]));
    double nudge = QUOTE_NUDGE * objective.typicalVol();
    forceChanges =
        IntStream.range(0, misses.length)
            .mapToDouble(i -> objective.forceChange(i, misses[i], nudge) / nudge)
            .toArray();
    byTypicalVol =
        slope(
            objective.withTypicalVolTimes(1 + QUOTE_NUDGE).gradient(prices),
            objective.gradient(prices),
            QUOTE_NUDGE);
  }

  private void differentiate(int c, double[] forces) {
    SolvedCaplet caplet = prices.caplet(c);
    double[] strikes = options.strikes[c];
    double[] values = caplet.timeValues(strikes);
    double[] gradient = caplet.slopes(strikes, forces);
    priceChanges[c] = new double[caplet.parameters()][];
    gradientChanges[c] = new double[caplet.parameters()][];
    for (int p = 0; p < caplet.parameters(); p++) {
      SolvedCaplet moved = prices.caplet(c, caplet.firstParameter() + p, PARAMETER_NUDGE);
      priceChanges[c][p] = slope(moved.timeValues(strikes), values, PARAMETER_NUDGE);
      gradientChanges[c][p] = slope(moved.slopes(strikes, forces), gradient, PARAMETER_NUDGE);
    }
  }

  static double[] slope(double[] moved, double[] unmoved, double nudge) {
    double[] slope = new double[moved.length];
    Arrays.setAll(slope, i -> (moved[i] - unmoved[i]) / nudge);
    return slope;
  }

  /** The derivatives in the parameters of a weighted sum of the strips' prices. */
  double[] gradientOf(double[] byStrip) {
    double[][] byOption = options.spread(byStrip);
    double[] gradient = new double[prices.parameters.length];
    for (int c = 0; c < byOption.length; c++) {
      for (int p = 0; p < priceChanges[c].length; p++) {
        gradient[prices.caplet(c).firstParameter() + p] +=
            Vectors.dot(priceChanges[c][p], byOption[c]);
      }
    }
    return gradient;
  }

  /** {@code H'^-1 slopes}, by the method of generalised conjugate residuals. */
  double[] direction(double[] slopes) {
    double[] solution = new double[slopes.length];
    double[] residual = estimate.solve(slopes);
    double enough = TOLERANCE * TOLERANCE * Vectors.dot(residual, residual);
    List<double[]> steps = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    while (Vectors.dot(residual, residual) > enough) {
      if (steps.size() == MAX_STEPS) {
        throw new IllegalArgumentException(
            "its fit is too strained to share the risk out among its quotes");
      }
      double[] step = residual.clone();
      double[] image = estimate.solve(transposedTimes(step));
      for (int k = 0; k < steps.size(); k++) {
        double overlap =
            Vectors.dot(image, images.get(k)) / Vectors.dot(images.get(k), images.get(k));
        Vectors.addAt(step, 0, -overlap, steps.get(k));
        Vectors.addAt(image, 0, -overlap, images.get(k));
      }
      double length = Vectors.dot(residual, image) / Vectors.dot(image, image);
      Vectors.addAt(solution, 0, length, step);
      Vectors.addAt(residual, 0, -length, image);
      steps.add(step);
      images.add(image);
    }
    return solution;
  }

  private double[] transposedTimes(double[] vector) {
    double[] along = along(vector);
    Arrays.setAll(along, i -> weights[i] * along[i]);
    double[] product = Vectors.plus(objective.stiffness(vector), 1, gradientOf(along));
    for (int c = 0; c < gradientChanges.length; c++) {
      double[] own = own(vector, c);
      for (int p = 0; p < own.length; p++) {
        product[prices.caplet(c).firstParameter() + p] += Vectors.dot(gradientChanges[c][p], own);
      }
    }
    return product;
  }

  /** Each strip's slope along a direction, as the objective's gradient has it. */
  private double[] along(double[] direction) {
    double[][] byOption = new double[optionSlopes.length][];
    for (int c = 0; c < byOption.length; c++) {
      double[] own = own(direction, c);
      byOption[c] = new double[optionSlopes[c].length];
      for (int k = 0; k < byOption[c].length; k++) {
        byOption[c][k] = Vectors.dot(optionSlopes[c][k], own);
      }
    }
    double[] along = new double[misses.length];
    Arrays.setAll(along, strip -> options.sum(strip, byOption));
    return along;
  }

  private double[] own(double[] vector, int c) {
    SolvedCaplet caplet = prices.caplet(c);
    return Arrays.copyOfRange(
        vector, caplet.firstParameter(), caplet.firstParameter() + caplet.parameters());
  }

  /** The value's derivative in each quote, given its {@link #direction}. */
  double[] byQuote(double[] direction) {
    double[] along = along(direction);
    double perTypical = -Vectors.dot(direction, byTypicalVol) / objective.trust().total();
    double[] slopes = new double[along.length];
    Arrays.setAll(
        slopes,
        i ->
            perTypical * objective.trust().weightInMean(i) / objective.vol(i)
                - along[i] * forceChanges[i]);
    return slopes;
  }
}
