package org.fmcit.bench.internal.config;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fmcit.bench.internal.measure.Metric;
import org.fmcit.bench.internal.measure.Published;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.bench.internal.run.Cell;
import org.fmcit.bench.internal.run.PeerMethod;
import org.fmcit.bench.internal.run.TestMethod;

/**
 * One line of a table: a method at one point of its grid, on data at one point of theirs.
 *
 * @param variant how the method departs from its published form; empty if it does not
 * @param alpha the level at which a test's p-values are read
 * @param parts the null and then the alternative for {@link Kind#RATES}, else one part
 */
public record Row(
    Label data,
    Label method,
    String variant,
    double alpha,
    List<Part> parts,
    Map<Metric, Published> published) {

  /** A name, and the values that its grid gives this row. */
  public record Label(String name, Map<String, String> grid) {
    public Label without(String setting) {
      return without(List.of(setting));
    }

    public Label without(List<String> settings) {
      Map<String, String> rest = new LinkedHashMap<>(grid);
      rest.keySet().removeAll(settings);
      return new Label(name, rest);
    }

    @Override
    public String toString() {
      return grid.isEmpty() ? name : name + " (" + Texts.pairs(grid) + ")";
    }
  }

  /** A cell, and the number of trials that the config states for it. */
  public record Part(Cell cell, int trials) {
    public Part longer(Part other) {
      return trials >= other.trials ? this : other;
    }
  }

  /** The cell that has every setting of the row; a null has no effect size. */
  public Cell cell() {
    return parts.get(parts.size() - 1).cell();
  }

  /** Whether the p-values are bounds that hold at {@link #alpha} only. */
  public boolean stopsEarly() {
    return cell().method() instanceof TestMethod test && test.stopsEarly();
  }

  /** The level as text, which may be auto; empty for another program. */
  public String level() {
    return cell().method() instanceof PeerMethod ? "" : coordinates().getOrDefault("alpha", "");
  }

  /** The value that a grid gives to a setting. */
  public Optional<String> onGrid(String setting) {
    return Optional.ofNullable(data.grid().getOrDefault(setting, method.grid().get(setting)));
  }

  /** Everything by which a row can be selected: its two names and all settings. */
  public Map<String, String> coordinates() {
    Map<String, String> all = new HashMap<>();
    all.put("alpha", Texts.significant(alpha, 15).toPlainString());
    all.putAll(cell().method().settings());
    all.putAll(cell().source().settings());
    all.putAll(method.grid());
    all.put("data", data.name());
    all.put("method", method.name());
    return all;
  }
}
