package org.fmcit.io.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.Seed;
import org.fmcit.graph.Edge;
import org.fmcit.graph.Graph;
import org.fmcit.graph.GraphKind;
import org.fmcit.graph.Mark;
import org.fmcit.io.internal.AtomicFiles;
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
 * seed, the backend, the version and the revisions of the search and its tests. Neither the threads
 * nor the number of replicates is part of it.
 */
public final class ResumableSearch implements AutoCloseable {
  private static final int EDGE_BYTES = 2 * (Integer.BYTES + 1);

  private final Discovery search;
  private final DataSet data;
  private final Context context;
  private final Journal journal;
  private final Seed replicateKey;
  private final List<String> notes;

  private ResumableSearch(
      Discovery search,
      DataSet data,
      Context context,
      Path file,
      Seed replicateKey,
      List<String> notes) {
    this.search = search;
    this.data = data;
    this.context = context;
    this.journal = Journal.open(file);
    this.replicateKey = replicateKey;
    this.notes = notes;
  }

  /**
   * Opens the stored work of this search, or starts a new file.
   *
   * <p>A run that the first release left unfinished is found too. It goes on as the search that it
   * was, GPC unless another was named, and whatever has since changed its answers is worked out
   * anew.
   *
   * @param version names the code that runs; other work stored under another version is not used
   * @throws InputException if the folder cannot be written, the same search is running there, or a
   *     newer fmcit wrote the file
   */
  public static ResumableSearch open(
      Path folder, Discovery search, LoadedTable table, Context context, String version) {
    AtomicFiles.createFolder(folder);
    Path file = folder.resolve(JournalName.of(search, table, context, version));
    Seed key = context.seed().derive("replicate");
    Optional<FirstRelease.Interrupted> found =
        Files.exists(file) || !holdsJournal(folder)
            ? Optional.empty()
            : FirstRelease.find(folder, search, table, context, version);
    if (found.isEmpty()) {
      return new ResumableSearch(search, table.data(), context, file, key, List.of());
    }
    FirstRelease.Interrupted earlier = found.get();
    String note =
        "An earlier fmcit began this run, so it goes on as the search "
            + earlier.search().settings().text("search")
            + (earlier.unchanged()
                ? "."
                : ". Answers and subsamples that this version would give otherwise are worked out anew.")
            + " To start afresh, delete "
            + earlier.file()
            + ".";
    // Its file is named by neither the revisions nor the safeguards.
    Seed ownKey =
        earlier.unchanged() ? key : key.derive(JournalName.revisions(earlier.search()).toString());
    return new ResumableSearch(
        earlier.search(), table.data(), context, earlier.file(), ownKey, List.of(note));
  }

  private static boolean holdsJournal(Path folder) {
    String[] names = folder.toFile().list((parent, name) -> name.startsWith("resume-"));
    return names != null && names.length > 0;
  }

  /** What the user should know about the stored work; mostly nothing. */
  public List<String> notes() {
    return notes;
  }

  /** The number of answers and bootstrap graphs that earlier runs left. */
  public int storedResults() {
    return journal.earlierRecords();
  }

  /** Searches in this process alone. */
  public DiscoveryResult run() {
    return run(JobRunner.local());
  }

  /**
   * Searches here, and gives the bootstrap replicates that are not yet stored to the runner.
   *
   * @throws InputException as {@link Discovery#run(DataSet, Context)} does, or if the disk is full
   */
  public DiscoveryResult run(JobRunner runner) {
    // Naming the search keeps a screen from turning it into GPC.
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

  /** A graph from another backend follows that backend's name, under a key of its own. */
  private final class StoredReplicates implements ReplicateStore {

    @Override
    public Optional<Graph> find(int index) {
      Optional<ByteBuffer> other = journal.find(otherKeyOf(index));
      other.ifPresent(this::takeName);
      return journal.find(keyOf(index)).or(() -> other).map(ResumableSearch.this::decode);
    }

    @Override
    public Optional<String> otherBackend(int index) {
      return journal.find(otherKeyOf(index)).map(this::takeName);
    }

    @Override
    public void add(int index, Graph graph) {
      journal.append(keyOf(index), encode(graph));
    }

    @Override
    public void add(int index, Graph graph, String backend) {
      byte[] name = backend.getBytes(UTF_8);
      byte[] edges = encode(graph);
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + name.length + edges.length);
      journal.append(otherKeyOf(index), bytes.putInt(name.length).put(name).put(edges).array());
    }

    private String takeName(ByteBuffer bytes) {
      byte[] name = new byte[bytes.getInt()];
      bytes.get(name);
      return new String(name, UTF_8);
    }

    private long keyOf(int index) {
      return replicateKey.derive(index).value();
    }

    private long otherKeyOf(int index) {
      return replicateKey.derive(index).derive("other backend").value();
    }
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
}
