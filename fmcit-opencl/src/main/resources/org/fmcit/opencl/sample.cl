// Consecutive rows of one draw, as Cargo writes them. No tile spans two pieces.
typedef struct {
  uint seed_low;
  uint seed_high;
  int first_tile;
  int rows;
  int row_in_draw;
  int row_in_states;
  // Positions among the given values. A start of -1 stands for noise.
  int start;
  int conditions;
  int clamped_values;
  int clamped_count;
  // The position in the plan of each coordinate's place among the clamped ones, or -1 if it is free.
  int places;
} Piece;

// As OpenClSampler writes it. The first layer's biases for the step follow it.
typedef struct {
  float save_anchor;
  float keep;
  float field;
  float anchor;
  float clamp;
  float noise;
  float padding[2];
} Step;

// Takes the steps from first_step up to end_step. A band of the tile holds the state, the
// conditions, the anchors and two layers of activations. As in the built-in backends, the anchor of
// a clamped coordinate is its given value. Only states and anchors outlive a launch.
__kernel void sample(__global const float *weights, __global const Layer *layers, int layer_count,
                     int activation, int step_inputs, __global const float *schedule,
                     int first_step, int end_step, int first_tile, __global const int *plan,
                     __global const float *given, __global float *states, __global float *anchors,
                     int bands, int pitch, int widest, TILE float8 *tiles) {
  int tile = first_tile + get_group_id(0);
  __global const Piece *piece = (__global const Piece *) (plan + plan[tile]);
  __global const int *places = plan + piece->places;
  ulong seed = upsample(piece->seed_high, piece->seed_low);
  int first_row = (tile - piece->first_tile) * bands * BAND;
  int dimensions = layers[layer_count - 1].outputs;
  int features = layers[0].inputs - step_inputs;
  int conditions = features - dimensions;
  int first_stride = 4 * quads(layers[0].outputs);

  TILE float8 *state = OWN_TILE(tiles, bands * pitch);
  TILE float8 *anchor = state + features;
  TILE float8 *hidden = anchor + dimensions;

  SHARED_LOOP(i, bands * features) {
    int f = i % features;
    int at = i / features * pitch + f;
    int row = first_row + i / features * BAND;
    int left = piece->rows - row;
    int stored = (piece->row_in_states + row) * dimensions + f;
    if (f >= dimensions) {
      state[at] = gather(given, piece->conditions + row * conditions + f - dimensions, conditions, left);
    } else if (first_step > 0) {
      state[at] = gather(states, stored, dimensions, left);
      anchor[at] = gather(anchors, stored, dimensions, left);
    } else {
      int clamped = piece->clamped_count;
      state[at] = piece->start < 0
          ? normal(derive(seed, -1), piece->row_in_draw + row, f, dimensions)
          : gather(given, piece->start + row * dimensions + f, dimensions, left);
      anchor[at] = gather(given, piece->clamped_values + row * clamped + places[f], clamped,
                          places[f] < 0 ? 0 : left);
    }
  }
  WAIT_FOR_GROUP();

  for (int k = first_step; k < end_step; k++) {
    __global const Step *move = (__global const Step *) (schedule + k * (8 + first_stride));
    for (int l = 0; l < layer_count; l++) {
      int skipped = l == 0 ? step_inputs : 0;
      int stride = 4 * quads(layers[l].outputs);
      __global const float *matrix = weights + layers[l].weights;
      apply_layer(matrix + skipped * stride,
                  l == 0 ? (__global const float *) (move + 1) : matrix + layers[l].inputs * stride,
                  layers[l].inputs - skipped, layers[l].outputs,
                  l == layer_count - 1 ? LINEAR : activation, bands, pitch,
                  l == 0 ? state : hidden + (l + 1) % 2 * widest, hidden + l % 2 * widest);
      WAIT_FOR_GROUP();
    }
    TILE const float8 *field = hidden + (layer_count - 1) % 2 * widest;
    SHARED_LOOP(i, bands * dimensions) {
      int d = i % dimensions;
      int at = i / dimensions * pitch + d;
      float8 next;
      if (places[d] >= 0) {
        next = anchor[at] * move->clamp;
      } else {
        if (move->save_anchor != 0.0f) {
          anchor[at] = state[at];
        }
        next = state[at] * move->keep + field[at] * move->field + anchor[at] * move->anchor;
      }
      if (move->noise != 0.0f) {
        int row = piece->row_in_draw + first_row + i / dimensions * BAND;
        next += normal(derive(seed, k), row, d, dimensions) * move->noise;
      }
      state[at] = next;
    }
    WAIT_FOR_GROUP();
  }

  SHARED_LOOP(i, bands * dimensions) {
    int d = i % dimensions;
    int at = i / dimensions * pitch + d;
    int row = first_row + i / dimensions * BAND;
    int stored = (piece->row_in_states + row) * dimensions + d;
    scatter(state[at], states, stored, dimensions, piece->rows - row);
    scatter(anchor[at], anchors, stored, dimensions, piece->rows - row);
  }
}
