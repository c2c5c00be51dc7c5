package org.fmcit.backend;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fmcit.Seed;

/**
 * The weights of a multilayer perceptron with a linear output. For speed the arrays are shared, not
 * copied: nobody may change them once a backend has seen them.
 *
 * @param layers at least two
 * @param activation the function after every layer but the last
 * @param embedding a learned table, or no rows; a row's token picks the network's first inputs
 */
public record Network(List<Layer> layers, Activation activation, float[][] embedding) {
  /** A dense layer. The weight from input i to output o is {@code weights[i * outputs + o]}. */
  public record Layer(int inputs, int outputs, float[] weights, float[] biases) {
    /** A layer whose weights and biases are all zero. */
    public static Layer zero(int inputs, int outputs) {
      return new Layer(inputs, outputs, new float[inputs * outputs], new float[outputs]);
    }
  }

  public Network {
    layers = List.copyOf(layers);
  }

  /**
   * A network without an embedding, with weights and biases uniform within 1/sqrt(fan-in). The
   * sizes run from input to output.
   */
  public static Network random(Seed seed, Activation activation, int... sizes) {
    UniformRandomProvider random = seed.random();
    List<Layer> layers = new ArrayList<>();
    for (int i = 1; i < sizes.length; i++) {
      Layer layer = Layer.zero(sizes[i - 1], sizes[i]);
      float bound = (float) (1 / Math.sqrt(layer.inputs()));
      for (float[] values : List.of(layer.weights(), layer.biases())) {
        for (int j = 0; j < values.length; j++) {
          values[j] = random.nextFloat(-bound, bound);
        }
      }
      layers.add(layer);
    }
    return new Network(layers, activation, new float[0][]);
  }

  /** A copy whose first {@code width} inputs come from a new table of standard normal values. */
  public Network withEmbedding(Seed seed, int tokens, int width) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(seed.random());
    float[][] table = new float[tokens][width];
    for (float[] row : table) {
      for (int j = 0; j < width; j++) {
        row[j] = (float) normal.sample();
      }
    }
    return new Network(layers, activation, table);
  }

  /**
   * A copy with one layer replaced.
   *
   * @throws IndexOutOfBoundsException if there is no such layer
   */
  public Network withLayer(int index, Layer layer) {
    List<Layer> changed = new ArrayList<>(layers);
    changed.set(index, layer);
    return new Network(changed, activation, embedding);
  }

  /** The number of inputs, those from the embedding included. */
  public int inputs() {
    return layers.get(0).inputs();
  }

  /** The number of outputs, which is the width of a sampler's state. */
  public int outputs() {
    return layers.get(layers.size() - 1).outputs();
  }

  /** The number of inputs that come from the embedding; zero if there is none. */
  public int embeddingWidth() {
    return embedding.length == 0 ? 0 : embedding[0].length;
  }
}
