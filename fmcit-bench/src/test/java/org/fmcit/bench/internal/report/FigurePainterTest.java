package org.fmcit.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class FigurePainterTest {
  private static final int CHART_HEIGHT = 420;

  @Test
  void noTwoMethodsShareAColour() {
    assertThat(IntStream.range(0, 200).mapToObj(FigurePainter::colour)).doesNotHaveDuplicates();
  }

  @Test
  void eachMethodsNameStandsUnderItsPoint() throws IOException {
    BufferedImage first = dots("aaaaa", "ooooo");
    BufferedImage second = dots("aaaaa", "eeeee");
    assertThat(underTheAxis(first, 0)).isEqualTo(underTheAxis(second, 0));
    assertThat(underTheAxis(first, 1)).isNotEqualTo(underTheAxis(second, 1));
  }

  private static int[] underTheAxis(BufferedImage image, int half) {
    int width = image.getWidth() / 2;
    return image.getRGB(half * width, CHART_HEIGHT, width, 12, null, 0, width);
  }

  private static BufferedImage dots(String a, String b) throws IOException {
    Figure figure =
        new Figure(
            Figure.Style.DOTS,
            new Figure.Axis("Method", 0.5, 2.5, false),
            new Figure.Axis("F1", 0, 1, false),
            List.of(a, b),
            Map.of(
                "data",
                Map.of(a, List.of(Figure.Point.at(1, 1)), b, List.of(Figure.Point.at(2, 0)))),
            List.of(),
            "");
    return ImageIO.read(new ByteArrayInputStream(FigurePainter.png(figure)));
  }
}
