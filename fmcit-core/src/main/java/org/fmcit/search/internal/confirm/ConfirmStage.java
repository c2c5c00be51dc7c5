package org.fmcit.search.internal.confirm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.DataSet;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.internal.message.Remedy;
import org.fmcit.search.internal.ask.NodeSets;
import org.fmcit.search.internal.ask.Pair;
import org.fmcit.search.internal.ask.Queries;
import org.fmcit.search.internal.ask.TestLog;
import org.fmcit.search.internal.stage.Choices;
import org.fmcit.search.internal.stage.Findings;
import org.fmcit.search.internal.stage.SearchStage;
import org.fmcit.search.internal.stage.SearchState;
import org.fmcit.search.internal.stage.Setting;
import org.fmcit.search.internal.stage.SharedSettings;
import org.fmcit.search.internal.stage.Skeleton;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a proposed edge only if the main test finds its ends dependent, given the strongest of the
 * child's other parents. A score invents edges wherever its model is wrong, and the test does not
 * share that model.
 */
public final class ConfirmStage implements SearchStage {
  /** The false edges that a column may get by chance, were the score to propose every pair. */
  private static final double CHANCE_NEIGHBOURS = 0.3;

  private static final double LOOSEST_ALPHA = 0.05;

  private static final Setting<Double> ALPHA =
      SharedSettings.ALPHA.withAuto(
          choices ->
              choices.mainLevel(
                  choices.forRows(
                      Math.min(LOOSEST_ALPHA, CHANCE_NEIGHBOURS / choices.situation().columns()))));

  static final Setting<Boolean> CONFIRM = Setting.flag("confirm", true);

  /** Given all the other parents, the test has less power, so the strongest are tried first. */
  private static final Setting<Integer> CONDITIONS = Setting.limit("confirm-conditions", 3);

  static final Setting<Integer> FIRST_ROWS = Setting.limit("confirm-rows", 2000);

  /** An arrow, its conditions with the strongest first, and whether their cap left any out. */
  private record Check(int parent, int child, int[] given, boolean leavesOutParents) {
    Pair pair() {
      return Pair.of(parent, child);
    }

    Query query() {
      return Queries.of(pair().x(), pair().y(), given);
    }
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ALPHA, CONFIRM, CONDITIONS, FIRST_ROWS);
  }

  @Override
  public boolean isWanted(Choices choices) {
    return choices.get(CONFIRM);
  }

  @Override
  public void run(SearchState state) {
    Proposal proposal = state.require(Proposal.class);
    Skeleton skeleton = state.skeleton();
    int most = state.get(CONDITIONS);
    List<Check> checks = new ArrayList<>();
    for (int child = 0; child < skeleton.nodeCount(); child++) {
      int[] parents = proposal.parents(child);
      for (int i = parents.length - 1; i >= 0; i--) {
        if (skeleton.isOpen(parents[i], child)) {
          checks.add(check(proposal, parents[i], child, most));
        }
      }
    }
    int conditions = checks.stream().mapToInt(check -> check.given().length).max().orElse(0);
    Looks looks = new Looks(state, state.get(FIRST_ROWS), conditions);
    List<Pair> untestable = new ArrayList<>();
    while (!checks.isEmpty()) {
      looks.ask(checks.stream().map(Check::query).toList());
      List<Check> again = new ArrayList<>();
      // A child's weakest parent comes first, so of two that hide each other the stronger stays.
      for (Check check : checks) {
        TestLog.Entry answer = skeleton.evidence(check.parent(), check.child()).orElseThrow();
        boolean undecided = answer.result().status() == TestResult.Status.UNDECIDED;
        if (!undecided && !answer.block().isIndependent(answer.position())) {
          continue;
        }
        Check next = next(check, undecided, proposal, state);
        if (next != null) {
          again.add(next);
        } else {
          skeleton.remove(check.parent(), check.child());
          if (undecided) {
            untestable.add(check.pair());
          }
        }
      }
      checks = again;
    }
    warnAbout(untestable, state);
  }

  /** What to ask about an edge that a check did not confirm; null if the edge is to go. */
  private static @Nullable Check next(
      Check failed, boolean undecided, Proposal proposal, SearchState state) {
    int most = state.get(CONDITIONS);
    int child = failed.child();
    if (!Arrays.stream(failed.given()).allMatch(c -> state.skeleton().isAdjacent(c, child))) {
      return check(proposal, failed.parent(), child, most);
    }
    if (undecided) {
      return failed.given().length > 0 ? withFewerConditions(failed, state.data()) : null;
    }
    // The parents that were left out may have cancelled the edge, so it gets a try given all.
    return failed.leavesOutParents()
        ? check(proposal, failed.parent(), child, Integer.MAX_VALUE)
        : null;
  }

  private static Check check(Proposal proposal, int parent, int child, int mostConditions) {
    int[] others = NodeSets.without(proposal.parents(child), parent);
    int count = Math.min(mostConditions, others.length);
    return new Check(parent, child, Arrays.copyOf(others, count), count < others.length);
  }

  /** Leaves out the condition with the most missing cells, or else the weakest. */
  private static Check withFewerConditions(Check check, DataSet data) {
    int dropped = check.given()[0];
    for (int condition : check.given()) {
      if (data.column(condition).missingCount() >= data.column(dropped).missingCount()) {
        dropped = condition;
      }
    }
    return new Check(
        check.parent(), check.child(), NodeSets.without(check.given(), dropped), false);
  }

  private static void warnAbout(List<Pair> untestable, SearchState state) {
    if (!untestable.isEmpty()) {
      state
          .findings()
          .warn(
              "The score proposed "
                  + Findings.listed(untestable, state.data().names())
                  + ", but the rows that hold both columns are too few, or too much alike, to test that. The graph"
                  + " leaves such edges out. Fill the gaps if you can, or see the untested graph with "
                  + Remedy.SEARCH_SETTING.of(CONFIRM.name(), false)
                  + ".");
    }
  }
}
