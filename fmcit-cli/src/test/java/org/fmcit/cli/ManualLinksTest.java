package org.fmcit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's relative links lead to files and headings that exist. */
class ManualLinksTest {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```.*?^```$");
  private static final Pattern CODE = Pattern.compile("`[^`\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkResolves() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String folder : List.of(".", "docs", "examples", "results")) {
      try (Stream<Path> files = Files.list(Tables.ROOT.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      brokenLinks(page).forEach(link -> broken.add(Tables.ROOT.relativize(page) + ": " + link));
    }
    assertThat(pages).hasSizeGreaterThan(10);
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # `basis`: the [screen](page.md)
            ## Twice
            ## Twice
            ```sh
            # comment
            ```
            [a](#basis-the-screen) [b](page.md#twice-1) [c](https://example.org) `[d](code)`
            [e](absent.md) [f](#comment) [g](page.md#twice-2)
            """);
    assertThat(brokenLinks(page)).containsExactly("absent.md", "#comment", "page.md#twice-2");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    Matcher link = LINK.matcher(CODE.matcher(prose(page)).replaceAll(""));
    while (link.find()) {
      String file = link.group(1);
      String anchor = link.group(2);
      Path target = file.isEmpty() ? page : page.resolveSibling(file);
      if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
        broken.add(anchor == null ? file : file + "#" + anchor);
      }
    }
    return broken;
  }

  /** GitHub's rule: lower case, no punctuation, hyphens for spaces, and a number on a repeat. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    Map<String, Integer> counts = new HashMap<>();
    Matcher heading = HEADING.matcher(prose(page));
    while (heading.find()) {
      String text = LINK.matcher(heading.group(1)).replaceAll("").toLowerCase(Locale.ROOT);
      String anchor = text.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      int repeats = counts.merge(anchor, 1, Integer::sum) - 1;
      anchors.add(repeats == 0 ? anchor : anchor + "-" + repeats);
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
