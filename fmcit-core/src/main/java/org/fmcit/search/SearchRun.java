package org.fmcit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.InputException;
import org.fmcit.Settings;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.internal.ContentOrder;
import org.fmcit.search.Options.Search;
import org.jspecify.annotations.Nullable;

/** One search of one data set, from the skeleton to the marks. */
final class SearchRun {
  /** What a pair's first answer takes in the log and the skeleton. */
  private static final int BYTES_A_PAIR = 36;

  private final Discovery discovery;
  private final List<String> columnNames;

  /** The column of each node. Nodes are ordered by content, so names and places change nothing. */
  private final int[] columnOfNode;

  private final DataSet data;
  private final Rounds rounds;
  private final Skeleton skeleton;
  private final Examiner main;
  private final @Nullable Examiner screen;
  private final List<String> warnings = new ArrayList<>();
  private Settings settings;
  private Options options;
  private long screenEdges;
  private OptionalLong colliderBound = OptionalLong.of(0);
  private List<Triple> ambiguous = List.of();

  SearchRun(Discovery discovery, Settings resolved, DataSet original, Context context) {
    this.discovery = discovery;
    settings = resolved;
    options = Options.parse(resolved);
    columnNames = original.names();
    discovery.knowledge().checkNames(columnNames);
    requireMemory(original.columnCount(), options);
    columnOfNode = ContentOrder.columns(original);
    data = original.selectColumns(columnOfNode);
    rounds = new Rounds(context, new TestLog(data.names()));
    Rules rules = new Rules(discovery.knowledge(), data.names());
    skeleton = new Skeleton(data.columnCount(), rules, rounds.log());
    screen =
        options.isScreened()
            ? fit(discovery.screen(), data, context, options.screenAlpha(), true)
            : null;
    main = fit(discovery.test(), data, context, options.alpha(), false);
  }

  private static Examiner fit(
      CiTest test, DataSet data, Context context, double alpha, boolean isScreen) {
    return new Examiner(test, test.fit(data, context), alpha, isScreen);
  }

  private static void requireMemory(int columns, Options options) {
    boolean repeated = options.isScreened() && options.guidance() == Options.Guidance.STAB;
    int passes = 1 + (repeated ? options.stabAlphas().size() : 0);
    double bytes = 0.5 * columns * (columns - 1.0) * passes * BYTES_A_PAIR;
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "A search of "
              + columns
              + " columns needs over "
              + (long) Math.ceil(bytes / 1e6)
              + " MB for its evidence, and the heap has "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB. Use fewer columns, or give Java more with -Xmx.");
    }
  }

  DiscoveryResult run() {
    findSkeleton();
    boolean pag = options.search() == Search.FCI && !options.skeletonOnly();
    MarkedGraph marked =
        new MarkedGraph(data.names(), skeleton.neighbours(), pag ? Mark.CIRCLE : Mark.TAIL);
    if (!options.skeletonOnly()) {
      orient(marked);
    }
    warnAboutLog();
    GraphKind kind =
        options.skeletonOnly() ? GraphKind.SKELETON : pag ? GraphKind.PAG : GraphKind.CPDAG;
    Integer[] nodeOfColumn = new Integer[columnOfNode.length];
    for (int node = 0; node < columnOfNode.length; node++) {
      nodeOfColumn[columnOfNode[node]] = node;
    }
    return new FinishedSearch(
        marked.toGraph(kind, columnNames, columnOfNode),
        settings,
        main.test(),
        Optional.ofNullable(screen).map(Examiner::test),
        discovery.knowledge(),
        marked.conflicts(),
        ambiguous,
        counts(),
        List.copyOf(warnings),
        Optional.empty(),
        rounds.log(),
        skeleton,
        Arrays.asList(nodeOfColumn));
  }

  private void findSkeleton() {
    if (screen != null) {
      runPcStable(Stage.SCREEN, screen, "screen-depth", options.screenDepth(), 1);
      screenEdges = skeleton.edgeCount();
      new Gpc(data, options, screen, rounds).refine(skeleton, main);
    } else {
      runPcStable(Stage.SKELETON, main, "depth", options.depth(), 2);
    }
    if (options.search() == Search.FCI
        && new PossibleDSep(skeleton, options, rounds).run(main, screen)) {
      warnings.add(
          "FCI did not try every set of Possible-D-Sep (d-sep-depth "
              + settings.text("d-sep-depth")
              + ", d-sep-budget "
              + settings.text("d-sep-budget")
              + "), so a few edges may be spurious. Raise these settings to try more; -1 lifts a limit.");
    }
  }

  /** A depth that the user left at {@code auto} may be cut, but not below {@code sureDepth}. */
  private void runPcStable(
      Stage stage, Examiner examiner, String setting, int depth, int sureDepth) {
    Pruner pruner = new Pruner(skeleton, rounds, stage, options.needsAllSets());
    boolean auto = DefaultLevels.isAuto(discovery.settings(), setting);
    double marginalAlpha = examiner.isScreen() ? options.screenMarginalAlpha() : examiner.alpha();
    OptionalInt last =
        PcStable.run(pruner, examiner, marginalAlpha, depth, auto ? sureDepth : Options.UNLIMITED);
    if (last.isPresent()) {
      settings = settings.and(setting, last.getAsInt());
      options = Options.parse(settings);
      warnings.add(
          "The graph is dense, so "
              + setting
              + " was cut to "
              + last.getAsInt()
              + ": the next level could take over "
              + PcStable.MOST_QUERIES_A_LEVEL / 1_000_000
              + " million queries. Set "
              + setting
              + " to go on; -1 lifts the limit.");
    }
  }

  private void orient(MarkedGraph marked) {
    ColliderSearch colliders = new ColliderSearch(skeleton, options, rounds);
    Triples triples = colliders.run(main, screen);
    colliderBound = colliders.bound();
    if (screen == null && colliders.cutShort() > 0) {
      warnings.add(
          "For "
              + colliders.cutShort()
              + " pairs, colliders were judged on the "
              + options.colliderBudget()
              + " smallest sets only. Raise collider-budget to use more; -1 lifts the limit.");
    }
    List<String> names = data.names();
    ambiguous =
        triples.withVerdict(Tally.Verdict.AMBIGUOUS).stream()
            .map(t -> new Triple(names.get(t.x()), names.get(t.y()), names.get(t.z())))
            .toList();
    if (options.search() == Search.FCI) {
      new PagOrientation(marked, triples, skeleton).run(options.selectionBias(), rounds.context());
    } else {
      new CpdagOrientation(marked, triples, skeleton.rules()).run();
    }
  }

  private void warnAboutLog() {
    TestLog log = rounds.log();
    if (log.undecided() > 0) {
      warnings.add(
          log.undecided()
              + " queries had too few complete rows. They did not count as independence, so an"
              + " edge may stand for lack of data.");
    }
    if (log.dropped() > 0) {
      warnings.add(
          "To save memory, the log leaves out "
              + log.dropped()
              + " queries. The evidence for each pair is complete.");
    }
  }

  private QueryCounts counts() {
    TestLog log = rounds.log();
    long levels =
        (options.depth() == Options.UNLIMITED ? options.poolSize() : options.depth()) + 1L;
    long bound = (long) ((double) levels * options.budget() * screenEdges);
    return new QueryCounts(
        log.screenQueries(),
        screenEdges,
        log.mainQueries(Stage.SKELETON),
        screen == null ? OptionalLong.empty() : OptionalLong.of(bound),
        log.mainQueries(Stage.POSSIBLE_D_SEP),
        log.mainQueries(Stage.COLLIDERS),
        colliderBound,
        log.undecided());
  }
}
