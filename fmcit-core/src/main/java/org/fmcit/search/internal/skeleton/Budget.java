package org.fmcit.search.internal.skeleton;

/**
 * What GPC may spend on one edge.
 *
 * @param poolSize the nodes from which its sets are drawn
 * @param sets the most sets of each size
 * @param depth the largest size
 */
record Budget(int poolSize, int sets, int depth) {}
