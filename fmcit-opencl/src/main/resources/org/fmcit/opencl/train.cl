// Backpropagation and AdamW. No sum is shared between work-items, so there are no atomics and each
// run gives the same bits.
//
// The matrices values and deltas have a row for each row of the batch. From a layer's column on,
// values holds the layer's inputs and then a one, and deltas the slope of the loss in the
// sums behind those inputs. One more entry after the last layer gives the column of the outputs.
//
// A batch holds its inputs and its targets. With an embedding, there follow each row's token, the
// next row with the same token, and the first row of each token; -1 stands for no row.

float8 slope(int activation, float8 u) {
  if (activation == RELU) {
    return select((float8)(0.0f), (float8)(1.0f), u > 0.0f);
  }
  float8 s = sigmoid(u);
  return s + u * s * (1.0f - s);
}

// One column of the embedding for the tokens of a band.
float8 embed(__global const float *column, int width, __global const float *tokens, int row,
             int count) {
  float band[BAND];
  for (int r = 0; r < BAND; r++) {
    band[r] = r < count ? column[(int) tokens[row + r] * width] : 0.0f;
  }
  return vload8(0, band);
}

// Carries a tile forwards and reports each row's squared error. If learns is 1, it also carries the
// errors, times the scale, backwards and fills values and deltas. A band of the tile holds two
// layers of activations.
__kernel void propagate(__global const float *weights, __global const float *transposed,
                        __global const Layer *layers, int layer_count, int activation,
                        int embedded, __global const float *batch, int rows, int learns,
                        __global float *values, __global float *deltas, int columns,
                        float scale, __global float *report, int bands, int pitch, int widest,
                        TILE float8 *tiles) {
  TILE float8 *tile = OWN_TILE(tiles, bands * pitch);
  int first_row = get_group_id(0) * bands * BAND;
  int kept_rows = learns ? rows : 0;
  int inputs = layers[0].inputs;
  int plain = inputs - embedded;
  int outputs = layers[layer_count - 1].outputs;
  __global const float *embedding = weights + layers[layer_count].weights;

  SHARED_LOOP(i, bands * inputs) {
    int f = i % inputs;
    int row = first_row + i / inputs * BAND;
    float8 x = f < embedded
        ? embed(embedding + f, embedded, batch + rows * (plain + outputs), row, rows - row)
        : gather(batch, row * plain + f - embedded, plain, rows - row);
    tile[i / inputs * pitch + f] = x;
    scatter(x, values, row * columns + f, columns, kept_rows - row);
  }
  SHARED_LOOP(i, bands * layer_count) {
    int l = i % layer_count;
    int row = first_row + i / layer_count * BAND;
    scatter((float8)(1.0f), values, row * columns + layers[l].column + layers[l].inputs, columns,
            kept_rows - row);
  }
  WAIT_FOR_GROUP();

  for (int l = 0; l < layer_count; l++) {
    int width = layers[l].outputs;
    __global const float *matrix = weights + layers[l].weights;
    TILE float8 *out = tile + (l + 1) % 2 * widest;
    apply_layer(matrix, matrix + layers[l].inputs * 4 * quads(width), layers[l].inputs, width,
                LINEAR, bands, pitch, tile + l % 2 * widest, out);
    WAIT_FOR_GROUP();
    SHARED_LOOP(i, bands * width) {
      int o = i % width;
      int at = i / width * pitch + o;
      int row = first_row + i / width * BAND;
      int stored = row * columns + layers[l + 1].column + o;
      float8 u = out[at];
      if (l < layer_count - 1) {
        out[at] = activate(activation, u);
        scatter(out[at], values, stored, columns, kept_rows - row);
        // The way back multiplies this by what comes from the next layer.
        scatter(slope(activation, u), deltas, stored, columns, kept_rows - row);
      } else {
        out[at] = u - gather(batch, rows * plain + row * outputs + o, outputs, rows - row);
        scatter(out[at] * scale, deltas, stored, columns, kept_rows - row);
      }
    }
    WAIT_FOR_GROUP();
  }

  SHARED_LOOP(band, bands) {
    TILE float8 *errors = tile + layer_count % 2 * widest + band * pitch;
    float8 sum = 0.0f;
    for (int o = 0; o < outputs; o++) {
      sum += errors[o] * errors[o];
      errors[o] *= scale;
    }
    int row = first_row + band * BAND;
    scatter(sum, report, NORM_PARTS + row, 1, rows - row);
  }
  WAIT_FOR_GROUP();

  int lowest = !learns ? layer_count : embedded > 0 ? 0 : 1;
  for (int l = layer_count - 1; l >= lowest; l--) {
    int width = l == 0 ? embedded : layers[l].inputs;
    __global const float *matrix = transposed + layers[l].transposed;
    TILE float8 *out = tile + l % 2 * widest;
    apply_layer(matrix, matrix + layers[l].outputs * 4 * quads(width), layers[l].outputs, width,
                LINEAR, bands, pitch, tile + (l + 1) % 2 * widest, out);
    WAIT_FOR_GROUP();
    SHARED_LOOP(i, bands * width) {
      int at = i / width * pitch + i % width;
      int row = first_row + i / width * BAND;
      int stored = row * columns + layers[l].column + i % width;
      if (l > 0) {
        out[at] *= gather(deltas, stored, columns, rows - row);
      }
      scatter(out[at], deltas, stored, columns, rows - row);
    }
    WAIT_FOR_GROUP();
  }
}

// The gradient in a block of eight inputs by four outputs.
void block_gradient(__global const Layer *layer, int block, __global const float *values,
                    __global const float *deltas, int columns, int rows, int adds,
                    __global float *gradient) {
  int stride = quads(layer->outputs);
  int first_input = block / stride * 8;
  int quad = block % stride;
  __global const float8 *in = (__global const float8 *) (values + layer->column + first_input);
  __global const float4 *out = (__global const float4 *) (deltas + layer[1].column) + quad;
  __global float *corner = gradient + layer->weights + (first_input * stride + quad) * 4;
  int left = layer->inputs + 1 - first_input;
  float8 total0 = gather(corner, 0, 4 * stride, adds ? left : 0);
  float8 total1 = gather(corner, 1, 4 * stride, adds ? left : 0);
  float8 total2 = gather(corner, 2, 4 * stride, adds ? left : 0);
  float8 total3 = gather(corner, 3, 4 * stride, adds ? left : 0);
  for (int first = 0; first < rows; first += SUMMED_ROWS) {
    int end = min(rows, first + SUMMED_ROWS);
    float8 sum0 = 0.0f, sum1 = 0.0f, sum2 = 0.0f, sum3 = 0.0f;
#pragma unroll 4
    for (int row = first; row < end; row++) {
      float8 x = in[row * (columns / 8)];
      float4 delta = out[row * (columns / 4)];
      sum0 = fma(x, (float8)(delta.s0), sum0);
      sum1 = fma(x, (float8)(delta.s1), sum1);
      sum2 = fma(x, (float8)(delta.s2), sum2);
      sum3 = fma(x, (float8)(delta.s3), sum3);
    }
    total0 += sum0;
    total1 += sum1;
    total2 += sum2;
    total3 += sum3;
  }
  scatter(total0, corner, 0, 4 * stride, left);
  scatter(total1, corner, 1, 4 * stride, left);
  scatter(total2, corner, 2, 4 * stride, left);
  scatter(total3, corner, 3, 4 * stride, left);
}

// Sets the gradient from these rows, or adds to it. There is a work-item for each block of each
// layer, and then one for each entry of the embedding.
__kernel void gradients(__global const Layer *layers, int layer_count, int embedded, int tokens,
                        __global const float *batch, int rows, __global const float *values,
                        __global const float *deltas, int columns, int adds, __global float *gradient) {
  int item = get_global_id(0);
  int entry = item - layers[layer_count].first_block;
  if (entry < 0) {
    int l = 0;
    while (item >= layers[l + 1].first_block) {
      l++;
    }
    block_gradient(layers + l, item - layers[l].first_block, values, deltas, columns, rows, adds,
                   gradient);
  } else if (entry < tokens * embedded) {
    int plain = layers[0].inputs - embedded;
    __global const float *next = batch + rows * (plain + layers[layer_count - 1].outputs + 1);
    float sum = 0.0f;
    for (int row = (int) next[rows + entry / embedded]; row >= 0; row = (int) next[row]) {
      sum += deltas[row * columns + entry % embedded];
    }
    int at = layers[layer_count].weights + entry;
    gradient[at] = (adds ? gradient[at] : 0.0f) + sum;
  }
}

// The squared length of the gradient, in NORM_PARTS parts that the host adds.
__kernel void square_sums(__global const float *gradient, int count, __global float *report) {
  int part = get_global_id(0);
  if (part < NORM_PARTS) {
    float sum = 0.0f;
    for (int i = part; i < count; i += NORM_PARTS) {
      sum += gradient[i] * gradient[i];
    }
    report[part] = sum;
  }
}

// One step with the coefficients of AdamStep. It also copies each weight to its mirror, its place
// in the transposed matrices, unless that is -1.
__kernel void adam(__global float *weights, __global float *transposed, __global const int *mirrors,
                   __global const float *gradient, __global float *first, __global float *second,
                   __global float *average, int count, float scale, float shrink, float rate,
                   float epsilon, float averaging) {
  int i = get_global_id(0);
  if (i < count) {
    float g = gradient[i] * scale;
    float m = first[i] * ADAM_BETA1 + g * (1.0f - ADAM_BETA1) + ADAM_FLUSH - ADAM_FLUSH;
    float v = second[i] * ADAM_BETA2 + g * (1.0f - ADAM_BETA2) * g;
    float weight = weights[i] * shrink - m * rate / (sqrt(v) + epsilon);
    first[i] = m;
    second[i] = v;
    weights[i] = weight;
    average[i] = average[i] * (1.0f - averaging) + weight * averaging;
    if (mirrors[i] >= 0) {
      transposed[mirrors[i]] = weight;
    }
  }
}
