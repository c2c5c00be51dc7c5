package org.fmcit.bench.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fmcit.Column;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.bench.internal.measure.Texts;
import org.fmcit.graph.Graph;

/**
 * A search of another program, run in a process of its own. Its settings are known without that
 * program, so its stored trials make tables in a build that lacks it.
 */
public record PeerMethod(Map<String, String> choices, Map<String, String> settings)
    implements Method {
  public static final List<String> NAMES = List.of("tetrad-boss", "tetrad-fges");

  /** Tetrad's scores. */
  enum Score {
    SEM_BIC,
    BDEU,
    DEGENERATE_GAUSSIAN,
    CONDITIONAL_GAUSSIAN
  }

  /** Checks the choices and fills in every default. */
  public static PeerMethod of(Map<String, String> choices) {
    String name = choices.getOrDefault("peer", "");
    if (!NAMES.contains(name)) {
      throw InputException.unknown("peer", name, NAMES);
    }
    Settings all =
        Settings.none()
            .and("peer", name)
            .and("score", Score.SEM_BIC)
            .and("penalty", 2)
            .and("time-limit", 600)
            .overriddenBy(Settings.of(choices), name);
    all.number("penalty", 1e-3, 1e3);
    all.integer("time-limit", 1, Integer.MAX_VALUE);
    Map<String, String> used = new HashMap<>(all.asMap());
    if (all.choice("score", Score.class) == Score.BDEU) {
      used.remove("penalty");
    }
    return new PeerMethod(Texts.canonical(choices), Texts.canonical(used));
  }

  /** Whether this build can run it. */
  public boolean isInstalled() {
    return TetradProcess.isInstalled();
  }

  /** Whether its score is made for the columns of these data, none of which may have gaps. */
  public boolean suits(Source source) {
    return source.examples().stream().allMatch(this::suits);
  }

  private boolean suits(DataSet data) {
    long discrete = data.columns().stream().filter(TetradProcess::isDiscrete).count();
    return data.columns().stream().mapToInt(Column::missingCount).sum() == 0
        && switch (Settings.of(settings).choice("score", Score.class)) {
          case SEM_BIC -> discrete == 0;
          case BDEU -> discrete == data.columnCount();
          case DEGENERATE_GAUSSIAN -> discrete > 0;
          case CONDITIONAL_GAUSSIAN -> discrete > 0 && discrete < data.columnCount();
        };
  }

  @Override
  public String revision() {
    return "Tetrad " + TetradProcess.VERSION;
  }

  @Override
  public Work prepare(Source.Problem problem, Context context) {
    Graph truth = Objects.requireNonNull(problem.truth());
    return () -> {
      TetradProcess.Answer answer = TetradProcess.run(problem.data(), settings, context);
      return () -> GraphScores.of(answer.cpdag(), answer.dag(), truth, Double.NaN);
    };
  }
}
