package org.fmcit.internal.residual.model;

import org.jspecify.annotations.Nullable;

/**
 * One question about a discrete column: does a row whose class is among some classes belong to the
 * upper part of them? The splits form a tree, with one fewer than there are classes.
 *
 * @param number counts the splits of the tree from zero
 * @param depth the number of splits above this one
 * @param boundary the lowest {@linkplain Chances#places place} of the upper part
 * @param rise how far the mean normal score of the upper part lies above that of the lower
 * @param inflation the factor by which the fitted chances understate the variance
 * @param lower the split of the lower part, unless that is one class
 * @param upper the same for the upper part
 */
public record Split(
    int number,
    int depth,
    int boundary,
    double rise,
    double inflation,
    @Nullable Split lower,
    @Nullable Split upper) {}
