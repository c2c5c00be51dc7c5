package org.fmcit.cli;

import org.fmcit.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One option for each setting of a search. */
final class SearchFlags {
  @Spec CommandSpec self = CommandSpec.create();

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description =
          "order (the default), gpc, pc, or fci, which allows for hidden confounders. An option of PC or GPC alone means gpc.")
  @Nullable String search;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The level of the main test; lower keeps fewer edges (auto).")
  @Nullable String alpha;

  @Option(
      names = "--depth",
      paramLabel = "D",
      description = "PC, GPC, FCI: the largest conditioning set; -1 for no limit (auto).")
  @Nullable String depth;

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Search N subsamples too, for the stability of each edge.")
  @Nullable String bootstrap;

  @Option(
      names = "--bootstrap-share",
      paramLabel = "S",
      description = "The share of the rows in a subsample.")
  @Nullable String bootstrapShare;

  @Option(names = "--skeleton-only", description = "Find the adjacencies and orient nothing.")
  @Nullable Boolean skeletonOnly;

  @Option(
      names = "--dag",
      description = "Direct every edge, and say which directions are arbitrary.")
  @Nullable Boolean dag;

  @Option(
      names = "--safeguards",
      arity = "1",
      paramLabel = "true|false",
      description =
          "Doubt an independence whose conditions determine an end or leave few rows (true).")
  @Nullable String safeguards;

  @Option(
      names = "--confirm",
      arity = "1",
      paramLabel = "true|false",
      description = "Order: test each edge that the score proposes (true).")
  @Nullable String confirm;

  @Option(
      names = "--confirm-conditions",
      paramLabel = "K",
      description = "Order: the most other parents given in that test; -1 for all.")
  @Nullable String confirmConditions;

  @Option(
      names = "--confirm-rows",
      paramLabel = "N",
      description = "Order: the rows with which that test starts; -1 for all.")
  @Nullable String confirmRows;

  @Option(
      names = "--penalty",
      paramLabel = "C",
      description =
          "Order: a coefficient's charge, in multiples of the BIC's; higher keeps fewer edges.")
  @Nullable String penalty;

  @Option(
      names = "--restarts",
      paramLabel = "N",
      description = "Order: the random orders to start from.")
  @Nullable String restarts;

  @Option(
      names = "--candidates",
      paramLabel = "K",
      description = "Order: the most columns among which a column's parents are sought.")
  @Nullable String candidates;

  @Option(
      names = "--score-rows",
      paramLabel = "N",
      description = "Order: the most rows that are scored.")
  @Nullable String scoreRows;

  @Option(
      names = "--score-without",
      paramLabel = "PART,...",
      description =
          "Order: parts of the score to leave out: bend, curves, products, spread, logistic, noise.")
  @Nullable String scoreWithout;

  @Option(
      names = "--collider-rule",
      paramLabel = "NAME",
      description = "sepset, conservative, majority or max-p (auto).")
  @Nullable String colliderRule;

  @Option(
      names = "--collider-budget",
      paramLabel = "N",
      description = "The most sets asked about a non-adjacent pair; -1 for no limit (auto).")
  @Nullable String colliderBudget;

  @Option(names = "--screen-alpha", paramLabel = "A", description = "GPC: the screen's level.")
  @Nullable String screenAlpha;

  @Option(
      names = "--screen-marginal-alpha",
      paramLabel = "A",
      description = "GPC: the screen's level for queries without conditions.")
  @Nullable String screenMarginalAlpha;

  @Option(names = "--screen-depth", paramLabel = "D", description = "GPC: the screen's depth.")
  @Nullable String screenDepth;

  @Option(
      names = "--guidance",
      paramLabel = "NAME",
      description = "GPC: how sets are chosen: ranked, stab, tri or none.")
  @Nullable String guidance;

  @Option(
      names = "--pool-size",
      paramLabel = "K",
      description = "GPC: the columns from which an edge's sets are drawn.")
  @Nullable String poolSize;

  @Option(
      names = "--budget",
      paramLabel = "M",
      description = "GPC: the most sets of each size asked about an edge.")
  @Nullable String budget;

  @Option(names = "--stab-alphas", paramLabel = "A,...", description = "stab guidance: its levels.")
  @Nullable String stabAlphas;

  @Option(names = "--stab-low", paramLabel = "S", description = "stab guidance: its lower cut.")
  @Nullable String stabLow;

  @Option(names = "--stab-high", paramLabel = "S", description = "stab guidance: its upper cut.")
  @Nullable String stabHigh;

  @Option(
      names = "--fci-start",
      paramLabel = "NAME",
      description = "FCI: the search for its first skeleton, pc, gpc or order (auto).")
  @Nullable String fciStart;

  @Option(
      names = "--d-sep-depth",
      paramLabel = "D",
      description = "FCI: the largest set from Possible-D-Sep (auto).")
  @Nullable String dSepDepth;

  @Option(
      names = "--d-sep-budget",
      paramLabel = "N",
      description = "FCI: the most such sets of each size asked about an edge (auto).")
  @Nullable String dSepBudget;

  @Option(names = "--selection-bias", description = "FCI: allow for selection bias too.")
  @Nullable Boolean selectionBias;

  Settings settings() {
    return SettingFlags.of(self);
  }
}
