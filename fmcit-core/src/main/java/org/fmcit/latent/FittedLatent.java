package org.fmcit.latent;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.Query;
import org.fmcit.TestResult;
import org.fmcit.basis.BasisTest;
import org.fmcit.internal.BoundedCache;
import org.fmcit.internal.Lazy;
import org.fmcit.internal.linalg.Algebra;

/** Finds the head for each end of a query, trains it when first needed, and caches its noise. */
final class FittedLatent implements FittedTest {
  private final DataSet data;
  private final LatentSettings settings;
  private final Context context;
  private final Scores scores;

  /** The shared head of each announced column and set. Any other pair gets a head of its own. */
  private final Map<End, Lazy<Head>> announced;

  private final BoundedCache<End, Head> ownHeads;
  private final BoundedCache<End, Noise> noises;

  /** One end of a query with its conditions, which are ordered by their contents. */
  private record End(int column, List<Integer> set) {}

  FittedLatent(DataSet data, LatentSettings settings, Context context) {
    this(data, settings, context, new Scores(data, context.seed().derive("latent")), Map.of());
  }

  private FittedLatent(
      DataSet data,
      LatentSettings settings,
      Context context,
      Scores scores,
      Map<End, Lazy<Head>> announced) {
    this.data = data;
    this.settings = settings;
    this.context = context;
    this.scores = scores;
    this.announced = announced;
    ownHeads = new BoundedCache<>(0.02, 2L * Float.BYTES * settings.width() * settings.width());
    noises = new BoundedCache<>(0.15, 3L * Float.BYTES * data.rowCount());
  }

  @Override
  public FittedTest announce(Collection<Query> queries) {
    Map<Integer, Set<List<Integer>>> sets = new HashMap<>();
    for (Query query : queries) {
      if (query.givenCount() > 0) {
        for (End end : ends(query)) {
          sets.computeIfAbsent(end.column(), column -> new HashSet<>()).add(end.set());
        }
      }
    }
    Map<End, Lazy<Head>> heads = new HashMap<>();
    sets.forEach(
        (column, own) -> {
          Lazy<Head> head = new Lazy<>(() -> new Head(column, own, scores, settings, context));
          own.forEach(set -> heads.put(new End(column, set), head));
        });
    return new FittedLatent(data, settings, context, scores, heads);
  }

  @Override
  public TestResult test(Query query) {
    if (query.givenCount() == 0) {
      // With no conditions there is nothing for a flow to learn: the ranks are the noise.
      return BasisTest.withDefaults()
          .fitComplete(data.selectColumns(query.x(), query.y()), context)
          .test(Query.of(0, 1));
    }
    List<End> ends = ends(query);
    Noise[] both = new Noise[2];
    context.forEach(
        2, side -> both[side] = noises.get(ends.get(side), end -> head(end).solve(end.set())));
    List<Scores.Condition> conditions = ends.get(0).set().stream().map(scores::condition).toList();
    return NoiseStatistic.test(
        both[0], both[1], conditions, settings.projection(), Algebra.of(context));
  }

  /** Both ends in the order of their contents, so that X and Y may be swapped. */
  private List<End> ends(Query query) {
    List<Integer> set = Arrays.stream(query.given()).boxed().sorted(scores.byContents()).toList();
    End x = new End(query.x(), set);
    End y = new End(query.y(), set);
    return scores.byContents().compare(query.x(), query.y()) < 0 ? List.of(x, y) : List.of(y, x);
  }

  private Head head(End end) {
    Lazy<Head> shared = announced.get(end);
    return shared != null
        ? shared.get()
        : ownHeads.get(end, e -> new Head(e.column(), List.of(e.set()), scores, settings, context));
  }
}
