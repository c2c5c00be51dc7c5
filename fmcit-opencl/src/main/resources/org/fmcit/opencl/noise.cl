// The built-in backends' noise. Programs defines the constants from NoiseConstants, which explains
// the method.

__constant float log2_coefficients[] = {NOISE_LOG2};
__constant float quantile_coefficients[] = {NOISE_QUANTILE};

ulong scramble(ulong bits) {
  ulong z = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9UL;
  z = (z ^ (z >> 27)) * 0x94d049bb133111ebUL;
  return z ^ (z >> 31);
}

// As Seed.derive.
ulong derive(ulong seed, long key) {
  return scramble(scramble(seed + 0x9e3779b97f4a7c15UL) + (ulong) key);
}

uint8 hash(uint8 bits) {
  uint8 h = (bits ^ (bits >> 16)) * NOISE_MIX1;
  h = (h ^ (h >> 13)) * NOISE_MIX2;
  return h ^ (h >> 16);
}

float8 polynomial(__constant const float *coefficients, int count, float8 x) {
  float8 sum = 0.0f;
  for (int i = 0; i < count; i++) {
    sum = sum * x + coefficients[i];
  }
  return sum;
}

// Standard normal values for one coordinate of the band that starts at this row of a draw.
float8 normal(ulong key, int row, int coordinate, int dimensions) {
  uint8 rows = (uint) row + (uint8)(0, 1, 2, 3, 4, 5, 6, 7);
  uint8 counters = rows * (uint) dimensions + (uint) coordinate;
  uint8 h = hash(hash(counters + (uint) key) ^ (uint)(key >> 32));
  float8 x = as_float8((h >> 9) | as_uint(2.0f)) - 3.0f + NOISE_HALF_STEP;
  int8 bits = as_int8((1.0f - x) * (1.0f + x));
  float8 fraction = as_float8((bits & 0x007fffff) | as_int(1.0f)) - 1.0f;
  float8 logarithm = convert_float8((bits >> 23) - 127) +
      fraction * polynomial(log2_coefficients, sizeof(log2_coefficients) / sizeof(float), fraction);
  return x * polynomial(quantile_coefficients, sizeof(quantile_coefficients) / sizeof(float),
                        sqrt(fabs(logarithm)));
}
