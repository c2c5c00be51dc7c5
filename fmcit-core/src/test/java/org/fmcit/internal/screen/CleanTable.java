package org.fmcit.internal.screen;

import static org.fmcit.internal.screen.Draft.rounded;

import org.fmcit.DataSet;

/** Tables without a trap, most of them made to resemble one. */
enum CleanTable {
  INDEPENDENT {
    @Override
    DataSet draw(Draft d) {
      return d.addMany(30, row -> d.noise()).data();
    }
  },
  TIGHT_LINKS {
    @Override
    DataSet draw(Draft d) {
      return measurements(d).data();
    }
  },
  SORTED_BY_A_MEASUREMENT {
    @Override
    DataSet draw(Draft d) {
      return measurements(d).sortedBy("x");
    }
  },
  SORTED_BY_AGE {
    @Override
    DataSet draw(Draft d) {
      d.add("age", row -> 18 + d.random.nextInt(60));
      return d.addMany(4, row -> d.at("age", row) + 5 * d.noise()).sortedBy("age");
    }
  },
  SORTED_BY_CLASS {
    @Override
    DataSet draw(Draft d) {
      return classes(d, 3).sortedBy("class");
    }
  },
  SORTED_BY_STATE {
    @Override
    DataSet draw(Draft d) {
      return classes(d, 50).sortedBy("class");
    }
  },
  SORTED_BY_CLASS_AND_SIZE {
    @Override
    DataSet draw(Draft d) {
      classes(d, 4);
      d.add("weight", row -> d.at("x0", row) + 0.5 * d.noise());
      d.add("height", row -> d.at("x0", row) + 0.5 * d.noise());
      return d.sortedBy("class", "x0");
    }
  },
  SORTED_IN_BATCHES {
    @Override
    DataSet draw(Draft d) {
      d.add("batch", row -> Math.floor(row / 50.0)).add("size", row -> d.noise());
      d.addMany(3, row -> d.at("size", row) + 0.4 * d.noise());
      return d.sortedBy("batch", "size").selectColumns(1, 2, 3, 4);
    }
  },
  CATEGORIES {
    @Override
    DataSet draw(Draft d) {
      return chain(d, 6).data();
    }
  },
  MANY_CATEGORIES {
    @Override
    DataSet draw(Draft d) {
      return chain(d, 25).data();
    }
  },
  CATEGORIES_SORTED_BY_ALL {
    @Override
    DataSet draw(Draft d) {
      return chain(d, 5).sortedBy("c0", "c1", "c2", "c3", "c4");
    }
  },
  RARE_FLAGS {
    @Override
    DataSet draw(Draft d) {
      return d.addMany(30, row -> d.chance(0.02) ? 1 : 0).data();
    }
  },
  ZERO_INFLATED {
    @Override
    DataSet draw(Draft d) {
      double[] active = d.draws(d.rows, () -> d.chance(0.7) ? 1 : 0);
      return d.addMany(8, row -> active[row] * (100 + 5 * d.noise())).data();
    }
  },
  TOP_CODED {
    @Override
    DataSet draw(Draft d) {
      d.add("age", row -> Math.min(99, Math.rint(70 + 15 * d.noise())));
      d.add("income", row -> Math.min(9999, 2500 * Math.exp(d.noise())));
      d.add("visits", row -> Math.min(9, d.poisson(6)));
      return d.add("clipped", row -> Math.max(-1, Math.min(1, d.noise()))).data();
    }
  },
  SCALES_AND_COUNTS {
    @Override
    DataSet draw(Draft d) {
      double[] prices = {9, 19, 29, 49, 99};
      d.add("price", row -> prices[d.random.nextInt(5)])
          .add("sign", row -> d.random.nextInt(3) - 1);
      d.add("change", row -> Math.rint(5 + 2 * d.noise())).add("count", row -> d.poisson(2));
      d.add("percent", row -> d.random.nextInt(100))
          .add("tail", row -> Math.rint(Math.exp(2 + 1.5 * d.noise())));
      return d.add("likert", row -> 1 + d.random.nextInt(9)).data();
    }
  },
  COARSE_PAIR {
    @Override
    DataSet draw(Draft d) {
      d.add("x", row -> rounded(d.noise(), 0.1));
      return d.add("y", row -> rounded(d.at("x", row) + 0.3 * d.noise(), 0.1)).data();
    }
  };

  abstract DataSet draw(Draft d);

  private static Draft measurements(Draft d) {
    d.add("x", row -> d.noise()).add("line", row -> d.at("x", row) + 0.1 * d.noise());
    d.add("wave", row -> Math.sin(3 * d.at("x", row)) + 0.05 * d.noise());
    return d.add("bowl", row -> Math.pow(d.at("x", row), 2) + 0.1 * d.noise());
  }

  private static Draft classes(Draft d, int count) {
    double[] effects = d.draws(count, () -> 2 * d.noise());
    d.addLabels("class", count, row -> d.random.nextInt(count));
    return d.addMany(3, row -> effects[(int) d.at("class", row)] + d.noise());
  }

  private static Draft chain(Draft d, int length) {
    d.addLabels("c0", 3, row -> d.random.nextInt(3));
    for (int c = 1; c < length; c++) {
      String before = "c" + (c - 1);
      d.addLabels("c" + c, 3, row -> d.chance(0.7) ? d.at(before, row) : d.random.nextInt(3));
    }
    return d;
  }
}
