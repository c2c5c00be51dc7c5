package org.fmcit.bench.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fmcit.InputException;
import org.fmcit.bench.internal.run.FolderSource;
import org.fmcit.graph.Graph;
import org.fmcit.io.graph.TetradText;
import org.fmcit.io.internal.Sha256;
import org.fmcit.io.internal.text.TextFiles;
import org.fmcit.io.table.LoadedTable;
import org.fmcit.io.table.TableReader;
import org.fmcit.sim.score.Scores;

/**
 * A folder in which each NAME.csv or NAME.csv.gz has its true graph in NAME.graph.txt. Tables whose
 * names differ only in a last number, as in gp-1 and gp-2, are draws of one family.
 */
record TableFolder(SortedMap<String, FolderSource> families, List<Path> files) {
  private static final String TABLE = "\\.csv(\\.gz)?$";
  private static final String GRAPH = ".graph.txt";

  static TableFolder read(Path folder, Consumer<String> notes) {
    SortedMap<String, Path> tables = tables(folder, notes);
    Map<String, List<String>> groups = new TreeMap<>();
    for (String name : tables.keySet()) {
      groups.computeIfAbsent(name.replaceFirst("-[0-9]+$", ""), g -> new ArrayList<>()).add(name);
    }
    TableFolder found = new TableFolder(new TreeMap<>(), new ArrayList<>());
    groups.forEach(
        (family, names) -> {
          names.sort(Comparator.comparingInt(String::length));
          List<FolderSource.Draw> draws = new ArrayList<>();
          for (String name : names) {
            draws.add(found.draw(tables.getOrDefault(name, folder), folder.resolve(name + GRAPH)));
          }
          found.families.put(names.size() > 1 ? family : names.get(0), FolderSource.of(draws));
        });
    return found;
  }

  private static SortedMap<String, Path> tables(Path folder, Consumer<String> notes) {
    SortedMap<String, Path> tables = new TreeMap<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.sorted().toList()) {
        String name = String.valueOf(file.getFileName()).replaceFirst(TABLE, "");
        if (file.endsWith(name) || name.startsWith(".")) {
          continue;
        }
        if (!Files.exists(folder.resolve(name + GRAPH))) {
          notes.accept(file + " is left out, since there is no " + name + GRAPH + " beside it.");
        } else if (tables.put(name, file) != null) {
          throw new InputException(folder + " holds " + name + " as .csv and .csv.gz. Keep one.");
        }
      }
    } catch (IOException e) {
      throw new InputException("Cannot list " + folder + ". Name a folder that can be read.", e);
    }
    if (tables.isEmpty()) {
      throw new InputException(
          folder + " holds no NAME.csv or NAME.csv.gz with a NAME" + GRAPH + " beside it.");
    }
    return tables;
  }

  private FolderSource.Draw draw(Path tableFile, Path graphFile) {
    files.addAll(List.of(tableFile, graphFile));
    LoadedTable table = TableReader.withDefaults().read(tableFile);
    List<String> names = table.data().names();
    Graph truth = TetradText.read(graphFile, names);
    try {
      Scores.of(Graph.builder(names).build(), truth);
    } catch (InputException e) {
      throw new InputException(graphFile + " does not fit its table. " + e.getMessage(), e);
    }
    String sha256 = Sha256.hex(table.summary().sha256() + TextFiles.read(graphFile));
    return new FolderSource.Draw(table.data(), truth, sha256);
  }
}
