package org.fmcit.bench.internal.store;

/**
 * What made the trials of a cell.
 *
 * @param id their name in the store and in the CSV files: a hash of the rest, the data and the seed
 * @param settings the method's, as "name=value, ..."
 * @param backend empty for another program
 */
public record Origin(String id, String settings, String revision, String backend) {}
