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
                  Math.min(LOOSEST_ALPHA, CHANCE_NEIGHBOURS / choices.situation().columns())));

  static final Setting<Boolean> CONFIRM = Setting.flag("confirm", true);

  /** Given all the other parents, the test loses power and removes true edges. */
  private static final Setting<Integer> CONDITIONS = Setting.limit("confirm-conditions", 3);

  static final Setting<Integer> FIRST_ROWS = Setting.limit("confirm-rows", 2000);

  /** An arrow, and the conditions with which it is to be tested, the strongest first. */
  private record Check(int parent, int child, int[] given) {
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
        if (!Arrays.stream(check.given())
            .allMatch(other -> skeleton.isAdjacent(other, check.child()))) {
          again.add(check(proposal, check.parent(), check.child(), most));
        } else if (undecided && check.given().length > 0) {
          again.add(withFewerConditions(check, state.data()));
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

  private static Check check(Proposal proposal, int parent, int child, int mostConditions) {
    int[] others = NodeSets.without(proposal.parents(child), parent);
    return new Check(parent, child, Arrays.copyOf(others, Math.min(mostConditions, others.length)));
  }

  /** Leaves out the condition with the most missing cells, or else the weakest. */
  private static Check withFewerConditions(Check check, DataSet data) {
    int dropped = check.given()[0];
    for (int condition : check.given()) {
      if (data.column(condition).missingCount() >= data.column(dropped).missingCount()) {
        dropped = condition;
      }
    }
    return new Check(check.parent(), check.child(), NodeSets.without(check.given(), dropped));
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
