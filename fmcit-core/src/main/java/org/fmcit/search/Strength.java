package org.fmcit.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.internal.Phrases;
import org.fmcit.internal.strength.Measurer;

/**
 * How closely a child follows one parent, given its other parents. This describes the table: it is
 * not the size of an effect under an intervention.
 *
 * <p>The value is the share of the variance left by the other parents that this parent explains: a
 * partial R², adjusted for degrees of freedom, from a regression of the child's normal scores on
 * curves and products of its parents, or in the columns' own units where that clearly fits better.
 * A change of the child's spread is counted in by its gain in log-likelihood. For linear Gaussian
 * data it estimates the squared partial correlation. For a child with unordered categories, the
 * variance is that of their indicators.
 *
 * @param from the column that was taken as the parent
 * @param to the column that was taken as the child
 * @param given the other parents that were held fixed
 * @param value from 0, for nothing, to 1, for all that the others leave
 * @param rows how many rows were used
 */
public record Strength(
    String from, String to, List<String> given, double value, Shape shape, int rows) {
  /** How the child moves as the parent grows. Two categories count in the order of their levels. */
  public enum Shape {
    /** It rises, wherever the other parents stand. */
    RISING,
    /** It falls, wherever the other parents stand. */
    FALLING,
    /**
     * It turns, or another parent decides which way it moves, or one of the two has categories
     * without an order, or the relation is too weak to tell.
     */
    NEITHER,
    /** Only its spread changes. */
    SPREAD;

    /** The name in output, such as {@code rising}. */
    public String label() {
      return Phrases.label(this);
    }
  }

  public Strength {
    given = List.copyOf(given);
  }

  /**
   * Measures any pair, whether or not a graph joins it. It uses up to 2,000 of the rows that are
   * complete for these columns, and up to 16,000 if the value is below 0.02. While fewer than 10
   * rows, and 5 more for each given column, are complete, the given column with the most missing
   * cells is left out.
   *
   * @return empty if the pair itself has fewer than 10 complete rows
   * @throws InputException if a name is not a column, the two are the same, or one of them is given
   */
  public static Optional<Strength> of(DataSet data, String from, String to, List<String> given) {
    data.query(from, to, given.toArray(String[]::new));
    int[] others = new LinkedHashSet<>(given).stream().mapToInt(data::indexOf).toArray();
    return new Measurer(data).measure(data.indexOf(from), data.indexOf(to), others);
  }
}
