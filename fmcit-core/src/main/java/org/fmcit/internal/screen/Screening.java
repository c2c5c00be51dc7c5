package org.fmcit.internal.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;

/**
 * What a look at a data set found. Each check costs a few passes over the cells, or works on a
 * {@link Sample} of bounded size.
 */
public record Screening(List<String> warnings, List<Determination> determinations) {
  public static Screening of(DataSet data) {
    Sample sample = Sample.spread(data);
    Redundancy redundancy = Redundancy.of(sample);
    Map<Double, List<Column>> sentinels = Sentinels.find(sample);
    Optional<String> repeats =
        RepeatedRows.warning(data, redundancy.essentialColumns(), sentinels.keySet());
    List<String> warnings = new ArrayList<>();
    mostlyMissing(data).ifPresent(warnings::add);
    warnings.addAll(Sentinels.warnings(sentinels));
    warnings.addAll(redundancy.warnings());
    repeats.ifPresent(warnings::add);
    // A row that stands beside its copy is no sign of a time series.
    Sample distinct =
        repeats.isEmpty() ? sample : Sample.spread(data.selectRows(RepeatedRows.firstOfEach(data)));
    DependentRows.warning(distinct.only(redundancy.essentialColumns())).ifPresent(warnings::add);
    return new Screening(List.copyOf(warnings), redundancy.determinations());
  }

  private static Optional<String> mostlyMissing(DataSet data) {
    List<String> names =
        data.columns().stream()
            .filter(column -> 2L * column.missingCount() > column.size())
            .map(Column::name)
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "More than half of the cells are missing in "
            + Words.quotedList(names)
            + ", and a test on such a column sees only the other rows. Consider "
            + Remedy.DROP.of(Words.firstFew(names))
            + ".");
  }
}
