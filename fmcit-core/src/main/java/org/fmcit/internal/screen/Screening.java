package org.fmcit.internal.screen;

import java.util.List;
import org.fmcit.DataSet;
import org.fmcit.Determination;

/** What a look at a data set found. */
public record Screening(List<String> warnings, List<Determination> determinations) {
  public static Screening of(DataSet data) {
    return new Screening(Redundancy.warnings(data), List.of());
  }
}
