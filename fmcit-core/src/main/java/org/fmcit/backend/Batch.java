package org.fmcit.backend;

/**
 * Training rows, row after row. The caller may refill the arrays between steps, and they may be
 * longer than the rows need.
 *
 * @param rows the number of rows
 * @param inputs each row's inputs, without those that come from the embedding
 * @param targets each row's wanted outputs
 * @param tokens each row's index into the embedding; unused if the network has none
 */
public record Batch(int rows, float[] inputs, float[] targets, int[] tokens) {
  /** An empty batch of the right size for a network. */
  public static Batch allocate(Network network, int rows) {
    return new Batch(
        rows,
        new float[rows * (network.inputs() - network.embeddingWidth())],
        new float[rows * network.outputs()],
        new int[network.embeddingWidth() == 0 ? 0 : rows]);
  }

  /** A view of the first rows. */
  public Batch first(int count) {
    return new Batch(count, inputs, targets, tokens);
  }
}
