// A work-group carries a tile of rows through a network. A tile is a few bands of eight rows, and a
// float8 holds one feature of one band: tile[band * pitch + feature].
//
// Every loop over a tile strides by the size of the group, so any size gives the same numbers.
// Barriers stand only in the kernels' own bodies, in loops that the whole group runs alike.

// Training magnifies rounding. So each sum has the vector backend's order, and is fused exactly
// where that one is: a network with ReLU then gets the same weights on both.
#pragma OPENCL FP_CONTRACT OFF

#ifdef TILES_IN_GLOBAL_MEMORY
#define TILE __global
#define OWN_TILE(tiles, size) ((tiles) + get_group_id(0) * (size))
#else
#define TILE __local
#define OWN_TILE(tiles, size) (tiles)
#endif

#define WAIT_FOR_GROUP() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)
#define SHARED_LOOP(i, count) for (int i = get_local_id(0); i < (count); i += get_local_size(0))

#define BAND 8

enum { LINEAR, RELU, SILU };

// As Layout.table writes it. A matrix has a row for each input and then one of biases, and its rows
// are padded with zeros to a multiple of four.
typedef struct {
  int inputs;
  int outputs;
  int weights;
  int transposed;
  int column;
  int first_block;
} Layer;

int quads(int count) {
  return (count + 3) / 4;
}

// Eight values that lie a stride apart, with zeros after the first count.
float8 gather(__global const float *values, int at, int stride, int count) {
  float band[BAND];
  for (int r = 0; r < BAND; r++) {
    band[r] = r < count ? values[at + r * stride] : 0.0f;
  }
  return vload8(0, band);
}

void scatter(float8 source, __global float *values, int at, int stride, int count) {
  float band[BAND];
  vstore8(source, 0, band);
  for (int r = 0; r < BAND; r++) {
    if (r < count) {
      values[at + r * stride] = band[r];
    }
  }
}

float8 sigmoid(float8 u) {
  return 1.0f / (1.0f + exp(-u));
}

float8 activate(int activation, float8 u) {
  if (activation == RELU) {
    // Unlike fmax, this keeps a NaN, by which callers see that training has diverged.
    return select(u, (float8)(0.0f), u < 0.0f);
  }
  return activation == SILU ? u * sigmoid(u) : u;
}

// One output of one band for each work-item, so that a narrow layer leaves fewer of them idle.
void narrow_layer(__global const float *weights, __global const float *biases, int inputs,
                  int outputs, int activation, int bands, int pitch, TILE const float8 *in,
                  TILE float8 *out) {
  int stride = 4 * quads(outputs);
  SHARED_LOOP(i, bands * outputs) {
    int at = i / outputs * pitch;
    int o = i % outputs;
    float8 sum = 0.0f;
    for (int k = 0; k < inputs; k++) {
      sum = fma(in[at + k], (float8)(weights[k * stride + o]), sum);
    }
    out[at + o] = activate(activation, sum + biases[o]);
  }
}

// Four outputs of one band for each work-item, in registers. Neighbouring items read neighbouring
// weights and the same inputs.
void wide_layer(__global const float4 *weights, __global const float4 *biases, int inputs,
                int stride, int activation, int bands, int pitch, TILE const float8 *in,
                TILE float8 *out) {
  SHARED_LOOP(i, bands * stride) {
    int at = i / stride * pitch;
    int quad = i % stride;
    float8 sum0 = 0.0f, sum1 = 0.0f, sum2 = 0.0f, sum3 = 0.0f;
#pragma unroll 4
    for (int k = 0; k < inputs; k++) {
      float8 x = in[at + k];
      float4 w = weights[k * stride + quad];
      sum0 = fma(x, (float8)(w.s0), sum0);
      sum1 = fma(x, (float8)(w.s1), sum1);
      sum2 = fma(x, (float8)(w.s2), sum2);
      sum3 = fma(x, (float8)(w.s3), sum3);
    }
    float4 bias = biases[quad];
    out[at + 4 * quad] = activate(activation, sum0 + bias.s0);
    out[at + 4 * quad + 1] = activate(activation, sum1 + bias.s1);
    out[at + 4 * quad + 2] = activate(activation, sum2 + bias.s2);
    out[at + 4 * quad + 3] = activate(activation, sum3 + bias.s3);
  }
}

// The group applies a layer to its tile. It must wait before it reads the outputs.
void apply_layer(__global const float *weights, __global const float *biases, int inputs,
                 int outputs, int activation, int bands, int pitch, TILE const float8 *in,
                 TILE float8 *out) {
  if (bands * outputs <= (int) get_local_size(0)) {
    narrow_layer(weights, biases, inputs, outputs, activation, bands, pitch, in, out);
  } else {
    wide_layer((__global const float4 *) weights, (__global const float4 *) biases, inputs,
               quads(outputs), activation, bands, pitch, in, out);
  }
}
