package org.fmcit.search;

/** How the answers about a non-adjacent pair decide whether a common neighbour is a collider. */
public enum ColliderRule {
  /** It is one unless it is in the set that removed the edge. */
  SEPSET,
  /** It must be in none or in all of the separating sets (Ramsey, Zhang and Spirtes 2006). */
  CONSERVATIVE,
  /** It is one if it is in under half of the separating sets (Colombo and Maathuis 2014). */
  MAJORITY,
  /** It is one if the set with the highest p-value lacks it (Ramsey 2016). */
  MAX_P
}
