package org.fmcit.nd4j;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fmcit.backend.Network;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * Numbers in the shape of a network: its weights, or their gradient. They lie in one column, so
 * that the optimiser treats them all in a few operations, and the layers are views of it.
 */
final class Parameters {
  private final Network shape;
  private final INDArray all;

  /** The weights and then the biases of each layer, and last the embedding if there is one. */
  private final List<INDArray> parts = new ArrayList<>();

  /** Starts with the values of the network. */
  Parameters(Network network, DeviceMemory memory) {
    shape = network;
    List<float[]> pieces = new ArrayList<>();
    network.layers().forEach(layer -> pieces.addAll(List.of(layer.weights(), layer.biases())));
    pieces.addAll(Arrays.asList(network.embedding()));
    float[] values = new float[pieces.stream().mapToInt(piece -> piece.length).sum()];
    int offset = 0;
    for (float[] piece : pieces) {
      System.arraycopy(piece, 0, values, offset, piece.length);
      offset += piece.length;
    }
    all = memory.upload(values, values.length, 1);
    offset = 0;
    for (Network.Layer layer : network.layers()) {
      parts.add(Matrices.view(all, offset, layer.outputs(), layer.inputs()));
      offset += layer.weights().length;
      parts.add(Matrices.view(all, offset, layer.outputs(), 1));
      offset += layer.outputs();
    }
    int width = network.embeddingWidth();
    if (width > 0) {
      parts.add(Matrices.view(all, offset, width, network.embedding().length));
    }
  }

  INDArray all() {
    return all;
  }

  INDArray weights(int layer) {
    return parts.get(2 * layer);
  }

  INDArray biases(int layer) {
    return parts.get(2 * layer + 1);
  }

  /** The first layer's weights from these inputs. */
  INDArray firstWeights(int from, int count) {
    int outputs = shape.layers().get(0).outputs();
    return Matrices.view(all, (long) from * outputs, outputs, count);
  }

  /** One column for each token. */
  INDArray embedding() {
    return parts.get(2 * shape.layers().size());
  }

  Network download() {
    FloatBuffer values = FloatBuffer.wrap(DeviceMemory.download(all));
    List<Network.Layer> layers = new ArrayList<>();
    for (Network.Layer like : shape.layers()) {
      Network.Layer layer = Network.Layer.zero(like.inputs(), like.outputs());
      values.get(layer.weights()).get(layer.biases());
      layers.add(layer);
    }
    float[][] embedding = new float[shape.embedding().length][shape.embeddingWidth()];
    Arrays.stream(embedding).forEach(values::get);
    return new Network(layers, shape.activation(), embedding);
  }
}
