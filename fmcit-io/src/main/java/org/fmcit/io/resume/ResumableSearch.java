package org.fmcit.io.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.Settings;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.AtomicFiles;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.job.JobRunner;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.ReplicateStore;

/**
 * A search that stores its answers and bootstrap graphs in a folder as it goes. After an
 * interruption the same search finds them there, and ends with the result of an unbroken run.
 *
 * <p>The file is named by a hash of the data's bytes and columns, the settings, the knowledge, the
 * seed, the backend and the version. Neither the threads nor the number of replicates is part of
 * it.
 */
public final class ResumableSearch implements AutoCloseable {
  /**
   * The settings that name the file, in their order. The list is part of the format. An answer's
   * own key covers all that it depends on, and a replicate's covers the other settings.
   */
  private static final List<String> NAMING_SETTINGS =
      List.of(
          ("search alpha screen-alpha screen-marginal-alpha depth screen-depth guidance pool-size budget"
                  + " stab-alphas stab-low stab-high skeleton-only collider-rule collider-budget fci-start"
                  + " d-sep-depth d-sep-budget selection-bias bootstrap bootstrap-share")
              .split(" "));

  private static final int EDGE_BYTES = 2 * (Integer.BYTES + 1);

  private final Discovery search;
  private final DataSet data;
  private final Context context;
  private final Journal journal;

  private ResumableSearch(Discovery search, DataSet data, Context context, Journal journal) {
    this.search = search;
    this.data = data;
    this.context = context;
    this.journal = journal;
  }

  /**
   * Opens the stored work of this search, or starts a new file.
   *
   * @param version names the code that runs; work stored under another version is not used
   */
  public static ResumableSearch open(
      Path folder, Discovery search, LoadedTable table, Context context, String version) {
    AtomicFiles.createFolder(folder);
    Path file = folder.resolve("resume-" + key(search, table, context, version) + ".bin");
    return new ResumableSearch(search, table.data(), context, Journal.open(file));
  }

  /** The number of answers and bootstrap graphs that earlier runs left. */
  public int storedResults() {
    return journal.earlierRecords();
  }

  /** Searches in this process alone. */
  public DiscoveryResult run() {
    return run(JobRunner.local());
  }

  /** Searches here, and gives the bootstrap replicates that are not yet stored to the runner. */
  public DiscoveryResult run(JobRunner runner) {
    // The search is named, since a screen alone would turn the default into GPC.
    return search
        .with("search", search.settings().text("search"))
        .withTest(remembered(search.test()))
        .withScreen(remembered(search.screen()))
        .run(data, context, new StoredReplicates(), runner);
  }

  /** Deletes the stored work. Call it once the result is safe. */
  public void discard() {
    journal.delete();
  }

  @Override
  public void close() {
    journal.close();
  }

  private CiTest remembered(CiTest test) {
    return test.cost() == CiTest.Cost.CHEAP ? test : new RememberedTest(test, journal);
  }

  private final class StoredReplicates implements ReplicateStore {
    private final Seed replicateKey = replicateKey();

    @Override
    public Optional<Graph> find(int index) {
      return journal.find(keyOf(index)).map(ResumableSearch.this::decode);
    }

    @Override
    public void add(int index, Graph graph) {
      journal.append(keyOf(index), encode(graph));
    }

    private long keyOf(int index) {
      return replicateKey.derive(index).value();
    }
  }

  /** It covers the settings that are neither in the file's name nor at their defaults. */
  private Seed replicateKey() {
    Seed key = context.seed().derive("replicate");
    Map<String, String> defaults = Discovery.withDefaults().settings().asMap();
    for (Map.Entry<String, String> setting : search.settings().asMap().entrySet()) {
      if (!NAMING_SETTINGS.contains(setting.getKey())
          && !setting.getValue().equals(defaults.get(setting.getKey()))) {
        key = key.derive(setting.toString());
      }
    }
    return key;
  }

  private byte[] encode(Graph graph) {
    ByteBuffer bytes = ByteBuffer.allocate(1 + EDGE_BYTES * graph.edges().size());
    bytes.put((byte) graph.kind().ordinal());
    for (Edge edge : graph.edges()) {
      bytes.putInt(data.indexOf(edge.from())).put((byte) edge.fromMark().ordinal());
      bytes.putInt(data.indexOf(edge.to())).put((byte) edge.toMark().ordinal());
    }
    return bytes.array();
  }

  private Graph decode(ByteBuffer bytes) {
    GraphKind kind = GraphKind.values()[bytes.get()];
    Mark[] marks = Mark.values();
    Graph.Builder graph = Graph.builder(data.names());
    while (bytes.hasRemaining()) {
      graph.add(bytes.getInt(), marks[bytes.get()], bytes.getInt(), marks[bytes.get()]);
    }
    return graph.build(kind);
  }

  private static String key(Discovery search, LoadedTable table, Context context, String version) {
    List<Object> parts = new ArrayList<>();
    parts.addAll(List.of(version, context.backend().name(), context.seed().value()));
    Settings naming = Settings.none();
    for (String name : NAMING_SETTINGS) {
      naming = naming.and(name, search.settings().text(name));
    }
    parts.addAll(List.of(naming.and("bootstrap", 0), search.knowledge()));
    for (CiTest test : List.of(search.test(), search.screen())) {
      parts.addAll(List.of(test.name(), test.settings()));
      // The first revision adds nothing, so that files from before there were revisions are found.
      if (test.revision() > 1) {
        parts.add("revision " + test.revision());
      }
    }
    parts.add(table.summary().sha256());
    // The same bytes give other columns under other reading options.
    table.data().columns().forEach(column -> parts.addAll(List.of(column, column.fingerprint())));
    MessageDigest digest = Sha256.newDigest();
    parts.forEach(part -> digest.update((part + "\0").getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest(), 0, 12);
  }
}
