package org.fmcit.search.internal.order;

/** What is known about arrows, by column index. Required arrows must not form a cycle. */
public interface ArrowRules {
  /** Allows every arrow and requires none. */
  ArrowRules NONE =
      new ArrowRules() {
        @Override
        public boolean allows(int from, int to) {
          return true;
        }

        @Override
        public boolean requires(int from, int to) {
          return false;
        }
      };

  boolean allows(int from, int to);

  boolean requires(int from, int to);
}
