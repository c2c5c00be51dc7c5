package org.fmcit.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** One run of the command in a JVM of its own. Closing it ends that JVM and its executors. */
final class Driver implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("fmcit.root"));
  static final int EXECUTORS = 2;

  /** Spark starts a master and workers inside the driver, and each executor as a process. */
  private static final String CLUSTER = "local-cluster[" + EXECUTORS + ",1,1024]";

  private static final int MOST_EXECUTORS_STARTED = 10;
  private static final String NARROW = "-XX:MaxVectorSize=16";
  private static final String MAIN = "org.fmcit.cli.Main";
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path home;
  private final Path gate;
  private final List<String> sparkJars = new ArrayList<>();
  private final List<String> ownJars;
  private final Set<ProcessHandle> children = new HashSet<>();
  private Process process;

  /** Makes a SPARK_HOME of links to Spark's jars, without any of ours. */
  Driver(Path folder) throws IOException {
    home = Files.createTempDirectory(folder, "driver");
    gate = Files.createDirectory(home.resolve("gate"));
    Path jars = Files.createDirectory(home.resolve("jars"));
    List<String> originals = entries(Files.readString(Path.of("target/spark-jars.txt")).strip());
    originals.removeIf(jar -> jar.contains("commons-rng"));
    for (String jar : originals) {
      Path link = jars.resolve(Path.of(jar).getFileName());
      sparkJars.add(Files.createSymbolicLink(link, Path.of(jar)).toString());
    }
    ownJars = entries(System.getProperty("java.class.path"));
    ownJars.removeIf(jar -> originals.contains(jar) || jar.matches(".*(junit|jqwik|assertj).*"));
  }

  private static List<String> entries(String classPath) {
    return new ArrayList<>(List.of(classPath.split(File.pathSeparator)));
  }

  /** Lets every job through. */
  Driver openGate() throws IOException {
    Files.createFile(gate.resolve("open"));
    return this;
  }

  /** Starts the command as ./fmcit does. */
  Driver start(List<String> args) throws IOException {
    List<String> classPath = Stream.concat(sparkJars.stream(), ownJars.stream()).toList();
    return launch(classPath, List.of(MAIN), args);
  }

  Driver startOnCluster(List<String> args) throws IOException {
    return start(Stream.concat(args.stream(), Stream.of("--spark", CLUSTER)).toList());
  }

  /** Starts the command through the class that the script spark-submit runs. */
  Driver submit(List<String> args) throws IOException {
    List<String> jars = ownJars.stream().map(this::asJar).toList();
    List<String> submit =
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            CLUSTER,
            "--class",
            MAIN,
            "--jars",
            String.join(",", jars.subList(1, jars.size())),
            jars.get(0));
    return launch(sparkJars, submit, args);
  }

  private String asJar(String entry) {
    if (!Files.isDirectory(Path.of(entry))) {
      return entry;
    }
    String jar = home.resolve(ownJars.indexOf(entry) + ".jar").toString();
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, "c0f", jar, "-C", entry, ".")).isZero();
    return jar;
  }

  private Driver launch(List<String> classPath, List<String> main, List<String> args)
      throws IOException {
    // These JVMs live for seconds, so the optimising compiler would only cost time.
    String quick = "-XX:TieredStopAtLevel=1";
    String temporary = "-Djava.io.tmpdir=" + home;
    String gated = "-D" + GatedFisherZ.FOLDER + "=" + gate;
    String width = optionForWidth();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(SparkSettings.JAVA_OPTIONS);
    command.addAll(
        List.of(
            "@" + ROOT.resolve("fmcit-spark/src/main/driver.args"),
            "-Dlog4j2.configurationFile="
                + ROOT.resolve("fmcit-spark/src/main/resources/org/fmcit/spark/log4j2.properties"),
            quick,
            temporary,
            "-Xmx1g",
            "-Dspark.executor.cores=1",
            "-Dspark.executor.extraJavaOptions=" + String.join(" ", quick, temporary, gated, width),
            "-cp",
            String.join(File.pathSeparator, classPath)));
    command.addAll(main);
    command.addAll(args);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(home.resolve("out").toFile())
            .redirectError(home.resolve("err").toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("SPARK_"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SPARK_HOME", home.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    process = builder.start();
    return this;
  }

  /** Gives every other executor 128-bit vectors. Spark puts each one's number into the option. */
  private String optionForWidth() throws IOException {
    for (int executor = 0; executor < MOST_EXECUTORS_STARTED; executor++) {
      Files.writeString(home.resolve("options-" + executor), executor % 2 == 0 ? NARROW : "");
    }
    return "-XX:VMOptionsFile=" + home.resolve("options-{{EXECUTOR_ID}}");
  }

  /** Waits until every executor holds a job at the gate. */
  void awaitGate() throws Exception {
    await(() -> jobs().size() == GatedFisherZ.FREE_JOBS + EXECUTORS);
  }

  void await(Callable<Boolean> condition) throws Exception {
    Instant end = Instant.now().plus(PATIENCE);
    for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
      if (!alive || Instant.now().isAfter(end)) {
        fail("The driver ended or hangs:\n" + err());
      }
      process.children().forEach(children::add);
      Thread.sleep(100);
    }
  }

  /** What {@link GatedFisherZ} wrote for each job that an executor started, in that order. */
  List<String> jobs() throws IOException {
    List<String> lines = new ArrayList<>();
    while (Files.exists(gate.resolve("job-" + lines.size() + "/signed"))) {
      lines.add(Files.readString(gate.resolve("job-" + lines.size() + "/signed")));
    }
    return lines;
  }

  static long processOf(String job) {
    return Long.parseLong(job.substring(0, job.indexOf(' ')));
  }

  static String backendOf(String job) {
    return job.substring(job.indexOf("backend=") + "backend=".length(), job.indexOf(" ["));
  }

  /** Kills the executor of this job without warning. */
  void killExecutorOf(String job) {
    process
        .children()
        .filter(child -> child.pid() == processOf(job))
        .findAny()
        .orElseThrow()
        .destroyForcibly();
  }

  /** Waits for a good end, and returns standard output. */
  String finish() throws Exception {
    await(() -> !process.isAlive());
    assertThat(process.exitValue()).as(err()).isZero();
    return Files.readString(home.resolve("out"));
  }

  String err() throws IOException {
    return Files.readString(home.resolve("err"));
  }

  List<String> executorLogs() throws IOException {
    List<String> logs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(home.resolve("work"))) {
      for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
        logs.add(Files.readString(log));
      }
    }
    return logs;
  }

  /** Kills the driver without warning, and then its executors. */
  @Override
  public void close() {
    if (process != null) {
      process.children().forEach(children::add);
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    // JUnit would warn about each link that it deletes.
    sparkJars.forEach(link -> new File(link).delete());
  }
}
