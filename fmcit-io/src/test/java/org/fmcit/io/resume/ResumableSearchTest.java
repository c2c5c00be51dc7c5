package org.fmcit.io.resume;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fmcit.CiTest;
import org.fmcit.Context;
import org.fmcit.DataSet;
import org.fmcit.FittedTest;
import org.fmcit.ProgressListener;
import org.fmcit.Query;
import org.fmcit.Seed;
import org.fmcit.TestResult;
import org.fmcit.backend.Backends;
import org.fmcit.internal.message.WarningLog;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableReader;
import org.fmcit.job.Job;
import org.fmcit.job.JobRunner;
import org.fmcit.search.Discovery;
import org.fmcit.search.DiscoveryResult;
import org.fmcit.search.Knowledge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumableSearchTest {
  private static final String TEXT = text();
  private static final LoadedTable TABLE = table(TableReader.withDefaults(), TEXT);
  private static final int NEVER = Integer.MAX_VALUE;

  @TempDir Path folder;
  private final Context context = Context.withDefaults().withThreads(1);
  private final AtomicInteger asked = new AtomicInteger();

  /** Answers at random, but by the seed, the query and the set announced. It stops at a count. */
  private record Erratic(String name, AtomicInteger asked, int stopAt) implements CiTest {
    @Override
    public Cost cost() {
      return name.equals("quick") ? Cost.CHEAP : Cost.MODERATE;
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return view(data, context.seed().derive(name));
    }

    private FittedTest view(DataSet data, Seed seed) {
      return new FittedTest() {
        @Override
        public TestResult test(Query query) {
          if (asked.get() >= stopAt) {
            throw new CancellationException();
          }
          asked.incrementAndGet();
          double p = Math.pow(seed.derive(data, query).random().nextDouble(), 40);
          return TestResult.of(-p, p, data.rowCount());
        }

        @Override
        public FittedTest announce(Collection<Query> queries) {
          return view(data, seed.derive(queries.size()));
        }
      };
    }
  }

  private static String text() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("a,b,c,d,e,f\n");
    for (int row = 0; row < 40; row++) {
      text.append(random.doubles(6).mapToObj(Double::toString).collect(Collectors.joining(",")));
      text.append('\n');
    }
    return text.toString();
  }

  private static LoadedTable table(TableReader reader, String text) {
    return reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "data");
  }

  private Discovery search(String test, int stopAt) {
    return Discovery.withDefaults()
        .withTest(new Erratic(test, asked, stopAt))
        .withScreen(new Erratic("screen", asked, stopAt))
        .with("bootstrap", 3);
  }

  private DiscoveryResult run(Discovery search, Context how) {
    try (ResumableSearch resumable = ResumableSearch.open(folder, search, TABLE, how, "1")) {
      return resumable.run();
    }
  }

  private int stored(Discovery search, LoadedTable table, Context how, String version) {
    try (ResumableSearch resumable = ResumableSearch.open(folder, search, table, how, version)) {
      return resumable.storedResults();
    }
  }

  private static void assertSame(DiscoveryResult resumed, DiscoveryResult unbroken) {
    assertThat(resumed.graph()).isEqualTo(unbroken.graph());
    assertThat(resumed.tests()).containsExactlyElementsOf(unbroken.tests());
    assertThat(resumed.settings()).isEqualTo(unbroken.settings());
    assertThat(resumed.stability().orElseThrow().shares())
        .isNotEmpty()
        .isEqualTo(unbroken.stability().orElseThrow().shares());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpc", "pc", "fci"})
  void aSearchStoppedAgainAndAgainRepeatsNoQueryAndEndsAsAnUnbrokenOne(String kind) {
    DiscoveryResult unbroken =
        search("slow", NEVER).with("search", kind).run(TABLE.data(), context);
    int total = asked.getAndSet(0);
    for (int tenth = 1; tenth < 10; tenth++) {
      Discovery stopping = search("slow", total * tenth / 10).with("search", kind);
      assertThatThrownBy(() -> run(stopping, context)).isInstanceOf(CancellationException.class);
    }
    assertSame(run(search("slow", NEVER).with("search", kind), context.withThreads(2)), unbroken);
    assertThat(asked).hasValue(total);
  }

  @Test
  void theDefaultSearchResumesToo() {
    Random random = new Random(2);
    StringBuilder chain = new StringBuilder("a,b,c,d\n");
    for (int row = 0; row < 200; row++) {
      double value = 0;
      for (String end : List.of(",", ",", ",", "\n")) {
        value += random.nextGaussian();
        chain.append(value).append(end);
      }
    }
    LoadedTable table = table(TableReader.withDefaults(), chain.toString());
    IntFunction<Discovery> search =
        stopAt ->
            Discovery.withDefaults().withTest(new Erratic("slow", asked, stopAt)).withBootstrap(3);
    DiscoveryResult unbroken = search.apply(NEVER).run(table.data(), context);
    int total = asked.getAndSet(0);
    try (ResumableSearch first =
        ResumableSearch.open(folder, search.apply(total / 2), table, context, "1")) {
      assertThatThrownBy(first::run).isInstanceOf(CancellationException.class);
    }
    try (ResumableSearch second =
        ResumableSearch.open(folder, search.apply(NEVER), table, context, "1")) {
      assertSame(second.run(), unbroken);
    }
    assertThat(unbroken.settings().text("search")).isEqualTo("order");
    assertThat(asked).hasValue(total);
  }

  @Test
  void ofACheapTestOnlyTheBootstrapGraphsAreStored() {
    Discovery search = search("quick", NEVER).with("search", "pc");
    DiscoveryResult first = run(search, context);
    assertThat(stored(search, TABLE, context, "1")).isEqualTo(3);
    asked.set(0);
    assertSame(run(search, context), first);
    assertThat(asked).hasValue((int) first.queries().total());
  }

  @Test
  void aResumedBootstrapStillSaysWhichReplicatesRanOnAnotherBackend() {
    JobRunner stopsAfterTwoElsewhere =
        new JobRunner() {
          @Override
          public <R extends Serializable> void run(
              List<? extends Job<R>> jobs, int threadsPerJob, Context given, Sink<R> sink) {
            sink.accept(0, jobs.get(0).run(given.withBackend(Backends.named("scalar"))));
            sink.accept(2, jobs.get(2).run(given.withBackend(Backends.named("scalar"))));
            throw new CancellationException();
          }
        };
    Discovery search = search("quick", NEVER).with("search", "pc");
    try (ResumableSearch first = ResumableSearch.open(folder, search, TABLE, context, "1")) {
      assertThatThrownBy(() -> first.run(stopsAfterTwoElsewhere))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(stored(search, TABLE, context, "1")).isEqualTo(2);

    List<String> notes = new ArrayList<>();
    Context heard =
        context.withListener(
            new ProgressListener() {
              @Override
              public void note(String message) {
                notes.add(message);
              }
            });
    assertSame(run(search, heard), search.run(TABLE.data(), heard));
    assertThat(notes)
        .filteredOn(note -> note.contains("backends"))
        .containsExactly(
            "The backends of the replicates: 2 on scalar, 1 on " + context.backend().name() + ".");
  }

  @Test
  void workIsNeverTakenFromAnotherSearch() {
    Discovery search = search("slow", NEVER);
    Context scalar = context.withBackend(Backends.named("scalar"));
    run(search, scalar);
    assertThat(stored(search.with("bootstrap", 5), TABLE, scalar.withThreads(2), "1")).isPositive();

    assertThat(stored(search, TABLE, scalar, "2")).isZero();
    assertThat(stored(search, TABLE, scalar.withSeed(2), "1")).isZero();
    assertThat(stored(search, TABLE, scalar.withBackend(Backends.named("vector")), "1")).isZero();
    for (Discovery other :
        List.of(
            search.with("alpha", 0.02),
            search("other", NEVER),
            search.withKnowledge(Knowledge.builder().forbid("a", "b").build()))) {
      assertThat(stored(other, TABLE, scalar, "1")).isZero();
    }
    for (LoadedTable other :
        List.of(
            table(TableReader.withDefaults(), TEXT + "\n"),
            table(TableReader.withDefaults().withoutColumns(List.of("f")), TEXT))) {
      assertThat(stored(search, other, scalar, "1")).isZero();
    }
  }

  /** Its p-value tells its revision, and its first query raises a warning. */
  private record Revised(int revision, AtomicInteger asked) implements CiTest {
    @Override
    public String name() {
      return "revised";
    }

    @Override
    public FittedTest fitComplete(DataSet data, Context context) {
      return query -> {
        asked.incrementAndGet();
        if (query.y() == 1) {
          context.listener().warning("A trap.");
        }
        return TestResult.of(1, 0.1 * revision, data.rowCount());
      };
    }
  }

  private TestResult ask(int revision, Query query, Context how) {
    try (Journal journal = Journal.open(folder.resolve("journal"))) {
      CiTest test = new RememberedTest(new Revised(revision, asked), journal);
      return test.fit(TABLE.data(), how).test(query);
    }
  }

  @Test
  void oneFileNeverServesTheAnswerOfAnotherRevision() {
    for (int revision : new int[] {1, 2, 1, 2}) {
      assertThat(ask(revision, Query.of(0, 2), context).pValue()).isEqualTo(0.1 * revision);
    }
    assertThat(asked).hasValue(2);
  }

  @Test
  void aResumedRunHearsTheSameWarnings() {
    for (int run = 0; run < 2; run++) {
      WarningLog log = WarningLog.over(ProgressListener.SILENT);
      ask(1, Query.of(0, 1), context.withListener(log));
      assertThat(log.warnings()).containsExactly("A trap.");
    }
  }

  @Test
  void theDecoratorPassesOnEveryPropertyOfATest() {
    List<String> declared =
        Arrays.stream(RememberedTest.class.getDeclaredMethods()).map(Method::getName).toList();
    assertThat(CiTest.class.getMethods()).extracting(Method::getName).isSubsetOf(declared);
  }
}
