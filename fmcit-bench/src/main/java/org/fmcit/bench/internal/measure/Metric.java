package org.fmcit.bench.internal.measure;

import java.util.EnumSet;
import org.fmcit.internal.Phrases;

/** A number that a table can show. */
public enum Metric {
  TYPE_I("Type-I error", 3),
  POWER("Power", 3),
  PRECISION("Precision", 3),
  RECALL("Recall", 3),
  F1("F1", 3),
  AUC("ROC area", 3),
  SHD("SHD", 1),
  ARROW_PRECISION("Arrowhead precision", 3),
  ARROW_RECALL("Arrowhead recall", 3),
  CPDAG_SHD("CPDAG SHD", 1),
  ARROW_F1("Arrowhead F1", 3),
  PAG_SHD("PAG SHD", 1),
  DAG_F1("DAG F1", 3),
  DAG_SHD("DAG SHD", 1),
  QUERIES("Queries", 0),
  SECONDS("Seconds", 3);

  private final String title;
  private final int decimals;

  Metric(String title, int decimals) {
    this.title = title;
    this.decimals = decimals;
  }

  /** The name in configs and CSV files. */
  public String key() {
    return Phrases.label(this);
  }

  public String title() {
    return title;
  }

  public String format(double value) {
    return this == SECONDS
        ? Texts.significant(value, decimals).toPlainString()
        : Texts.decimals(value, decimals);
  }

  /** Whether this is a share of the trials, and not a mean over them. */
  public boolean isRate() {
    return this == TYPE_I || this == POWER;
  }

  /** Whether the values lie between 0 and 1. */
  public boolean isShare() {
    return !EnumSet.of(SHD, CPDAG_SHD, PAG_SHD, DAG_SHD, QUERIES, SECONDS).contains(this);
  }
}
