package org.fmcit.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fmcit.backend.Activation;
import org.fmcit.backend.Network;
import org.fmcit.internal.linalg.Product;

/** Where the numbers of a network lie on the device: each layer's matrix, then the embedding. */
final class Layout {
  private final Network shape;

  /** One for each layer, and one more that says where they end. */
  private final List<Place> places = new ArrayList<>();

  /** The struct Layer of tile.cl. */
  private record Place(
      int inputs, int outputs, int weights, int transposed, int column, int firstBlock) {
    IntStream fields() {
      return IntStream.of(inputs, outputs, weights, transposed, column, firstBlock);
    }

    int row(int input) {
      return weights + input * stride(outputs);
    }
  }

  Layout(Network shape) {
    this.shape = shape;
    int weights = 0;
    int transposed = 0;
    int column = 0;
    int block = 0;
    for (Network.Layer layer : shape.layers()) {
      int inputs = layer.inputs();
      int outputs = layer.outputs();
      int rowsOfBlocks = ceilDiv(inputs + 1, 8);
      int learnedInputs = learnedInputs(places.size());
      places.add(new Place(inputs, outputs, weights, transposed, column, block));
      weights = Math.addExact(weights, Math.multiplyExact(inputs + 1, stride(outputs)));
      transposed += (outputs + 1) * stride(learnedInputs);
      column += 8 * rowsOfBlocks;
      block += rowsOfBlocks * stride(outputs) / 4;
    }
    places.add(new Place(shape.outputs(), 0, weights, transposed, column, block));
  }

  static int ceilDiv(int count, int size) {
    return (count + size - 1) / size;
  }

  /** The length of a matrix's rows. */
  static int stride(int outputs) {
    return Product.pad(outputs, 4);
  }

  /** The inputs of a layer that errors are carried back to. */
  private int learnedInputs(int layer) {
    return layer == 0 ? shape.embeddingWidth() : shape.layers().get(layer).inputs();
  }

  private Place end() {
    return places.get(layerCount());
  }

  int layerCount() {
    return shape.layers().size();
  }

  /** The activation's number in tile.cl. */
  int activation() {
    return shape.activation() == Activation.RELU ? 1 : 2;
  }

  int[] table() {
    return places.stream().flatMapToInt(Place::fields).toArray();
  }

  /** The floats of all parameters, with their padding. */
  int length() {
    return end().weights() + embeddingLength();
  }

  private int embeddingLength() {
    return shape.embedding().length * shape.embeddingWidth();
  }

  /** The multiply-adds of one row's way through the network. */
  long work() {
    return end().weights();
  }

  int widestOutputs() {
    return places.stream().mapToInt(place -> stride(place.outputs())).max().orElseThrow();
  }

  /** The length of a row of the values and of the deltas in train.cl. */
  int columns() {
    return end().column() + Product.pad(shape.outputs(), 8);
  }

  int gradientItems() {
    return end().firstBlock() + embeddingLength();
  }

  float[] pack() {
    float[] packed = new float[length()];
    for (int l = 0; l < layerCount(); l++) {
      Network.Layer layer = shape.layers().get(l);
      Place place = places.get(l);
      int outputs = layer.outputs();
      for (int i = 0; i < layer.inputs(); i++) {
        System.arraycopy(layer.weights(), i * outputs, packed, place.row(i), outputs);
      }
      System.arraycopy(layer.biases(), 0, packed, place.row(layer.inputs()), outputs);
    }
    int width = shape.embeddingWidth();
    for (int token = 0; token < shape.embedding().length; token++) {
      System.arraycopy(shape.embedding()[token], 0, packed, end().weights() + token * width, width);
    }
    return packed;
  }

  Network unpack(float[] packed) {
    List<Network.Layer> layers = new ArrayList<>();
    for (Place place : places.subList(0, layerCount())) {
      int outputs = place.outputs();
      Network.Layer layer = Network.Layer.zero(place.inputs(), outputs);
      for (int i = 0; i < place.inputs(); i++) {
        System.arraycopy(packed, place.row(i), layer.weights(), i * outputs, outputs);
      }
      System.arraycopy(packed, place.row(place.inputs()), layer.biases(), 0, outputs);
      layers.add(layer);
    }
    int width = shape.embeddingWidth();
    int first = end().weights();
    float[][] embedding = new float[shape.embedding().length][];
    Arrays.setAll(
        embedding, t -> Arrays.copyOfRange(packed, first + t * width, first + (t + 1) * width));
    return new Network(layers, shape.activation(), embedding);
  }

  /** Each parameter's position in the transposed matrices, or -1 if it has none. */
  int[] mirrors() {
    int[] mirrors = new int[length()];
    Arrays.fill(mirrors, -1);
    for (int l = 0; l < layerCount(); l++) {
      Place place = places.get(l);
      int inputs = learnedInputs(l);
      for (int i = 0; i < inputs; i++) {
        for (int o = 0; o < place.outputs(); o++) {
          mirrors[place.row(i) + o] = place.transposed() + o * stride(inputs) + i;
        }
      }
    }
    return mirrors;
  }

  /** The matrices of the way back, with biases of zero. */
  float[] transpose(float[] packed, int[] mirrors) {
    float[] transposed = new float[end().transposed()];
    for (int i = 0; i < packed.length; i++) {
      if (mirrors[i] >= 0) {
        transposed[mirrors[i]] = packed[i];
      }
    }
    return transposed;
  }
}
