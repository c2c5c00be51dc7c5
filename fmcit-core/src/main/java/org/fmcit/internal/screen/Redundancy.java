package org.fmcit.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fmcit.Column;
import org.fmcit.DataSet;
import org.fmcit.Determination;
import org.fmcit.internal.message.Remedy;
import org.fmcit.internal.message.Words;

/** Finds columns that others determine: given those, they seem independent of everything. */
final class Redundancy {
  private static final int MOST_WARNINGS = 10;
  private static final int FEWEST_ROWS = 5;

  /** A twin is paired with this many earlier ones, so that the list grows linearly. */
  private static final int MOST_PARTNERS = 20;

  private final DataSet data;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Determination> determinations = new LinkedHashSet<>();

  /** Each was named in a warning as the one to leave out. */
  private final Set<Column> redundant = new HashSet<>();

  /** For the first of some twins, all of them. */
  private final Map<Column, List<Column>> families = new HashMap<>();

  private Redundancy(DataSet data) {
    this.data = data;
  }

  static Redundancy of(Sample sample) {
    Redundancy found = new Redundancy(sample.data());
    found.findCopies();
    LinearRelations.find(found.essentialColumns().stream().filter(c -> !c.isUnordered()).toList())
        .forEach(found::addLinear);
    Recodings.find(sample.only(found.essentialColumns())).forEach(found::addRecoding);
    return found;
  }

  /** The columns that vary and that no earlier finding explains. */
  List<Column> essentialColumns() {
    return data.columns().stream()
        .filter(c -> !c.isConstant() && c.size() - c.missingCount() >= FEWEST_ROWS)
        .filter(c -> !redundant.contains(c))
        .toList();
  }

  List<Determination> determinations() {
    return List.copyOf(determinations);
  }

  List<String> warnings() {
    if (warnings.size() <= MOST_WARNINGS) {
      return warnings;
    }
    List<String> first = new ArrayList<>(warnings.subList(0, MOST_WARNINGS - 1));
    List<String> all =
        data.columns().stream().filter(redundant::contains).map(Column::name).toList();
    first.add(
        "In all, other columns determine "
            + Words.quotedList(all)
            + ". Leave them out with "
            + Remedy.DROP
            + ".");
    return first;
  }

  private void findCopies() {
    Map<Long, Column> seen = new HashMap<>();
    for (Column column : essentialColumns()) {
      Column original = seen.putIfAbsent(column.fingerprint(), column);
      if (original != null && !LinearRelations.isSparse(column)) {
        boolean same =
            original.levels().equals(column.levels())
                && Arrays.equals(original.values(), column.values());
        addTwin(column, original, "is an exact copy of", same ? "" : " under other labels");
      }
    }
  }

  private void addRecoding(Recodings.Recoding found) {
    switch (found.kind()) {
      case LABELS ->
          addTwin(found.copy(), found.original(), "is an exact copy of", " under other labels");
      case MONOTONE ->
          addTwin(
              found.copy(),
              found.original(),
              "only rises or falls with",
              ", as a logarithm or a rank does");
      case GROUPED -> {
        determinations.add(
            new Determination(found.copy().name(), List.of(found.original().name())));
        warn(
            found.copy(),
            "only rounds or groups the values of " + Words.quote(found.original().name()));
      }
    }
  }

  private void addTwin(Column twin, Column original, String relation, String manner) {
    List<Column> family =
        families.computeIfAbsent(original, first -> new ArrayList<>(List.of(first)));
    List<Column> joining = families.getOrDefault(twin, List.of(twin));
    for (Column member : joining) {
      for (Column partner : family.subList(0, Math.min(family.size(), MOST_PARTNERS))) {
        determinations.add(new Determination(member.name(), List.of(partner.name())));
        determinations.add(new Determination(partner.name(), List.of(member.name())));
      }
    }
    family.addAll(joining);
    warn(twin, relation + " " + Words.quote(original.name()) + manner);
  }

  /** The relation lists the determined column and then its terms. */
  private void addLinear(List<Column> relation) {
    Column last = relation.get(0);
    if (relation.size() == 2) {
      addTwin(last, relation.get(1), "is an exact linear function of", "");
      return;
    }
    List<String> names = relation.stream().map(Column::name).toList();
    for (String name : names) {
      determinations.add(
          new Determination(name, names.stream().filter(other -> !other.equals(name)).toList()));
    }
    List<String> terms = new ArrayList<>(names.subList(1, names.size()));
    if (areIndicators(relation)) {
      terms.add(last.name());
      redundant.add(last);
      warnings.add(
          "Columns "
              + Words.quotedList(terms)
              + " are the indicators of one category (one-hot coding), so each is determined by the"
              + " others and their edges are hard to read. Put one column of labels in their place,"
              + " or leave one out with "
              + Remedy.DROP.of(List.of(last.name()))
              + ".");
    } else {
      warn(last, "is an exact linear combination of " + Words.quotedList(terms));
    }
  }

  /** Whether each complete row has a single 1, and 0 elsewhere. */
  private boolean areIndicators(List<Column> columns) {
    return IntStream.range(0, data.rowCount()).allMatch(row -> isOneHot(columns, row));
  }

  private static boolean isOneHot(List<Column> columns, int row) {
    double sum = 0;
    double squares = 0;
    for (Column column : columns) {
      sum += Math.abs(column.get(row));
      squares += column.get(row) * column.get(row);
    }
    return Double.isNaN(sum) || (sum == 1 && squares == 1);
  }

  private void warn(Column column, String finding) {
    redundant.add(column);
    warnings.add(
        "Column "
            + Words.quote(column.name())
            + " "
            + finding
            + ". No test can tell which of them an edge belongs to. Leave one out, as with "
            + Remedy.DROP.of(List.of(column.name()))
            + ".");
  }
}
