package org.fmcit;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Randomness as a value. Each piece of work derives its own seed from a key that names it, so
 * threads and scheduling never change a result.
 */
public record Seed(long value) {
  /** The seed of the work named by a number. */
  public Seed derive(long key) {
    return new Seed(mix(value, key));
  }

  /** The seed of the work named by a text. */
  public Seed derive(String key) {
    long hash = mix(value, key.length());
    for (int i = 0; i < key.length(); i++) {
      hash = mix(hash, key.charAt(i));
    }
    return new Seed(hash);
  }

  /** The seed of the work on a set of columns. It depends on their contents, not their order. */
  public Seed derive(DataSet data, int... columns) {
    long sum = columns.length;
    for (int column : columns) {
      sum += data.column(column).fingerprint();
    }
    return derive(sum);
  }

  /** The seed of the work on one query. It depends on the contents of X, of Y and of the set. */
  public Seed derive(DataSet data, Query query) {
    return derive(data, query.x()).derive(data, query.y()).derive(data, query.given());
  }

  /** A new generator at the start of this seed's stream. */
  public UniformRandomProvider random() {
    return new XoRoShiRo128PlusPlus(mix(value, 1), mix(value, 2));
  }

  /** Combines two numbers through the finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
  static long mix(long state, long key) {
    return scramble(scramble(state + 0x9e3779b97f4a7c15L) + key);
  }

  private static long scramble(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
