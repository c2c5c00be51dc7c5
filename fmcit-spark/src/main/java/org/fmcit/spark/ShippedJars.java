package org.fmcit.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/** Gives the executors the driver's class path, less the folder that holds Spark itself. */
final class ShippedJars implements AutoCloseable {
  private final List<Path> packed = new ArrayList<>();

  void addTo(JavaSparkContext spark) {
    boolean sameProcess = spark.isLocal();
    if (sameProcess || Boolean.getBoolean("SPARK_SUBMIT")) {
      return;
    }
    List<Path> entries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry).toAbsolutePath().normalize())
            .filter(Files::exists)
            .toList();
    List<Path> sparkFolders =
        entries.stream()
            .filter(entry -> String.valueOf(entry.getFileName()).startsWith("spark-core_"))
            .map(Path::getParent)
            .toList();
    for (Path entry : entries) {
      if (!sparkFolders.contains(entry.getParent())) {
        spark.addJar((Files.isDirectory(entry) ? pack(entry) : entry).toUri().toString());
      }
    }
  }

  /** Spark ships no folders of classes. */
  private Path pack(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      Path jar = Files.createTempFile("fmcit-classes", ".jar");
      packed.add(jar);
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
      return jar;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    packed.forEach(jar -> jar.toFile().delete());
  }
}
