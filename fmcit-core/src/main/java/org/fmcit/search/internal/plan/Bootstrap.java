package org.fmcit.search.internal.plan;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.TestRegistry;
import org.fmcit.graph.Graph;
import org.fmcit.internal.BackendNames;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;
import org.fmcit.search.Discovery;
import org.fmcit.search.Knowledge;
import org.fmcit.search.ReplicateStore;
import org.fmcit.search.Stability;
import org.fmcit.search.internal.stage.Setting;

/** The replicates of one search, as jobs. They all refer to this, so the data travel once. */
record Bootstrap(Discovery search, DataSet data) implements Serializable {
  static final Setting<Integer> REPLICATES = Setting.integer("bootstrap", 0, 0, 1_000_000);
  static final Setting<Double> SHARE = Setting.fraction("bootstrap-share", 0.8);

  private static final String STAGE = "bootstrap";

  /** Up to this many columns, replicates are small enough to run side by side. */
  private static final int MOST_COLUMNS_SIDE_BY_SIDE = 300;

  /** A replicate's graph, and the name of the backend that it ran on. */
  private record Found(Graph graph, String backend) implements Serializable {}

  private record Replicate(Bootstrap of, int index) implements Job<Found> {
    @Override
    public Found run(Context context) {
      return new Found(of.search().replicate(of.data(), context, index), BackendNames.of(context));
    }
  }

  /** Runs those of the first {@code count} replicates that the store lacks, and merges all. */
  Stability run(int count, Context context, ReplicateStore store, JobRunner runner) {
    String own = BackendNames.of(context);
    Map<Integer, Found> graphs = new HashMap<>();
    for (int index = 0; index < count; index++) {
      Graph stored = store.find(index).orElse(null);
      if (stored != null) {
        graphs.put(index, new Found(stored, store.otherBackend(index).orElse(own)));
      }
    }
    List<Replicate> missing =
        IntStream.range(0, count)
            .filter(index -> !graphs.containsKey(index))
            .mapToObj(index -> new Replicate(this, index))
            .toList();
    context.listener().progress(STAGE, graphs.size(), count);
    boolean small = data.columnCount() <= MOST_COLUMNS_SIDE_BY_SIDE;
    runner.run(
        missing,
        small ? JobRunner.ANY_THREADS : Integer.MAX_VALUE,
        context,
        (job, found) -> {
          int index = missing.get(job).index();
          synchronized (graphs) {
            if (graphs.putIfAbsent(index, found) == null) {
              if (found.backend().equals(own)) {
                store.add(index, found.graph());
              } else {
                store.add(index, found.graph(), found.backend());
              }
              context.listener().progress(STAGE, graphs.size(), count);
            }
          }
        });
    if (graphs.size() < count) {
      throw new IllegalStateException(
          "The runner returned with " + graphs.size() + " of " + count + " replicates.");
    }
    noteOtherBackends(graphs.values(), context);
    return Stability.of(IntStream.range(0, count).mapToObj(graphs::get).map(Found::graph).toList());
  }

  /** A run's record names one backend, which is not the whole truth on unequal machines. */
  private static void noteOtherBackends(Collection<Found> replicates, Context context) {
    Map<String, Integer> counts = new TreeMap<>();
    replicates.forEach(found -> counts.merge(found.backend(), 1, Integer::sum));
    if (counts.keySet().stream().anyMatch(name -> !name.equals(BackendNames.of(context)))) {
      String shares =
          counts.entrySet().stream()
              .map(entry -> entry.getValue() + " on " + entry.getKey())
              .collect(Collectors.joining(", "));
      context.listener().note("The backends of the replicates: " + shares + ".");
    }
  }

  /** The size of a subsample. One that is too small for the tests is refused. */
  static int subsampleRows(SearchRun run) {
    Discovery search = run.search();
    DataSet data = run.data();
    int size =
        (int)
            Math.min(
                data.rowCount() - 1, Math.round(run.plan().choices().get(SHARE) * data.rowCount()));
    int needed =
        Math.max(
            search.test().minimumRows(0), search.usesScreen() ? search.screen().minimumRows(0) : 1);
    if (size < needed) {
      throw new InputException(
          "Too few rows for the bootstrap: a subsample has "
              + size
              + " of the "
              + data.rowCount()
              + ", and the tests need "
              + needed
              + ". Raise bootstrap-share or leave the bootstrap out.");
    }
    return size;
  }

  /** Tests are not serialisable. Another JVM looks them up by name. */
  private Object writeReplace() {
    return new Described(
        search.settings().asMap(),
        NamedTest.of(search.test()),
        NamedTest.of(search.screen()),
        search.knowledge(),
        data);
  }

  private record NamedTest(String name, Map<String, String> settings) implements Serializable {
    static NamedTest of(CiTest test) {
      return new NamedTest(test.name(), test.settings().asMap());
    }

    CiTest lookUp() {
      return TestRegistry.load().get(name).with(Settings.of(settings));
    }
  }

  private record Described(
      Map<String, String> settings,
      NamedTest test,
      NamedTest screen,
      Knowledge knowledge,
      DataSet data)
      implements Serializable {
    private Object readResolve() {
      Discovery search = Discovery.withDefaults().with(Settings.of(settings));
      return new Bootstrap(
          search.withTest(test.lookUp()).withScreen(screen.lookUp()).withKnowledge(knowledge),
          data);
    }
  }
}
