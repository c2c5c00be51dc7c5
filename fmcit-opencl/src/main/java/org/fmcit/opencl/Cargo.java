package org.fmcit.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fmcit.backend.Draw;

/** The pieces of draws that go to the device together, in the form that sample.cl reads. */
final class Cargo {
  private static final int PIECE_INTS = 11;

  private final int tileRows;
  private final int dimensions;
  private final int conditions;
  private final List<Piece> pieces = new ArrayList<>();

  /** Arrays compare by identity here, so the rows that many repeats share are sent once. */
  private final Map<Slice, Integer> slices = new LinkedHashMap<>();

  private final Map<int[], Integer> clampings = new LinkedHashMap<>();
  private int givenLength;
  private int tiles;
  private int rows;

  private record Slice(float[] values, int from, int length) {}

  private record Piece(
      Draw draw,
      float[] result,
      int firstTile,
      int rows,
      int rowInDraw,
      int rowInStates,
      int start,
      int conditions,
      int clampedValues) {}

  Cargo(int tileRows, int dimensions, int conditions) {
    this.tileRows = tileRows;
    this.dimensions = dimensions;
    this.conditions = conditions;
  }

  /** Adds some rows of a draw, whose final states belong in this result. */
  void add(Draw draw, int first, int count, float[] result) {
    float[] start = draw.start();
    pieces.add(
        new Piece(
            draw,
            result,
            tiles,
            count,
            first,
            rows,
            start == null ? -1 : place(start, dimensions, first, count),
            place(draw.conditions(), conditions, first, count),
            place(draw.clampedValues(), draw.clamped().length, first, count)));
    clampings.putIfAbsent(draw.clamped(), clampings.size());
    tiles += Layout.ceilDiv(count, tileRows);
    rows += count;
  }

  private int place(float[] values, int width, int first, int count) {
    Slice slice = new Slice(values, first * width, count * width);
    Integer known = slices.putIfAbsent(slice, givenLength);
    if (known != null) {
      return known;
    }
    givenLength += slice.length();
    return givenLength - slice.length();
  }

  int tiles() {
    return tiles;
  }

  int stateLength() {
    return rows * dimensions;
  }

  /** The starts, conditions and clamped values. */
  float[] given() {
    float[] given = new float[givenLength];
    slices.forEach(
        (slice, at) -> System.arraycopy(slice.values(), slice.from(), given, at, slice.length()));
    return given;
  }

  /** Each tile's position of its piece, then the pieces, then the places of the coordinates. */
  int[] plan() {
    int firstPlaces = tiles + pieces.size() * PIECE_INTS;
    int[] plan = new int[firstPlaces + clampings.size() * dimensions];
    int at = tiles;
    for (Piece piece : pieces) {
      int endTile = piece.firstTile() + Layout.ceilDiv(piece.rows(), tileRows);
      Arrays.fill(plan, piece.firstTile(), endTile, at);
      long seed = piece.draw().seed().value();
      int[] clamped = piece.draw().clamped();
      int[] fields = {
        (int) seed,
        (int) (seed >>> 32),
        piece.firstTile(),
        piece.rows(),
        piece.rowInDraw(),
        piece.rowInStates(),
        piece.start(),
        piece.conditions(),
        piece.clampedValues(),
        clamped.length,
        firstPlaces + clampings.getOrDefault(clamped, 0) * dimensions
      };
      System.arraycopy(fields, 0, plan, at, PIECE_INTS);
      at += PIECE_INTS;
    }
    Arrays.fill(plan, firstPlaces, plan.length, -1);
    clampings.forEach(
        (clamped, number) ->
            IntStream.range(0, clamped.length)
                .forEach(c -> plan[firstPlaces + number * dimensions + clamped[c]] = c));
    return plan;
  }

  /** Copies the final states into the draws' results. */
  void deliver(float[] states) {
    for (Piece piece : pieces) {
      System.arraycopy(
          states,
          piece.rowInStates() * dimensions,
          piece.result(),
          piece.rowInDraw() * dimensions,
          piece.rows() * dimensions);
    }
  }
}
