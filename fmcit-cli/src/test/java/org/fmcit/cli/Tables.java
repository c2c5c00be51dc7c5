package org.fmcit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Input files for the tests of the commands. */
final class Tables {
  static final Path ROOT = Path.of(System.getProperty("fmcit.root"));
  static final Path EXAMPLE = ROOT.resolve("examples/sem.csv");
  static final Path EXAMPLE_TRUTH = ROOT.resolve("examples/sem.graph.txt");

  private Tables() {}

  /** Four columns in which the first two cause the third, and the third causes the fourth. */
  static Path collider(Path folder, String header, int rows) throws IOException {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder(header).append('\n');
    for (int row = 0; row < rows; row++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      double c = a + b + random.nextGaussian();
      text.append(a + "," + b + "," + c + "," + (c + random.nextGaussian()) + "\n");
    }
    return Files.writeString(folder.resolve("data.csv"), text);
  }

  static Path collider(Path folder, int rows) throws IOException {
    return collider(folder, "rain,sprinkler,wet,slippery", rows);
  }
}
