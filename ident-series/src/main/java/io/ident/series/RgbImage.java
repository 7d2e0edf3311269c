package io.ident.series;

import io.ident.SettingException;
import java.util.Arrays;
import java.util.List;

/**
 * Three traces as the red, green and blue of each spectrum. Each is scaled linearly from 0 at its
 * least value to 255 at its greatest. A spectrum that lacks one of them has no colour.
 *
 * @param red the trace shown in red
 * @param green the trace shown in green
 * @param blue the trace shown in blue
 */
public record RgbImage(Trace red, Trace green, Trace blue) {
  /**
   * Checks the traces.
   *
   * @throws SettingException if their lengths differ
   */
  public RgbImage {
    if (red.size() != green.size() || red.size() != blue.size()) {
      throw new SettingException("the three traces of an image must be equally long");
    }
  }

  /**
   * Returns the traces {@code red}, {@code green} and {@code blue}, of whole numbers from 0 to 255.
   */
  public List<Trace> channels() {
    return List.of(channel("red", red), channel("green", green), channel("blue", blue));
  }

  /** Returns each spectrum's colour as 0xAARRGGBB, which is transparent where it has none. */
  public int[] argb() {
    List<Trace> channels = channels();
    int[] colours = new int[red.size()];
    for (int i = 0; i < colours.length; i++) {
      colours[i] = isMissing(i) ? 0 : 0xff;
      for (Trace channel : channels) {
        colours[i] = colours[i] << 8 | (int) channel.value(i);
      }
    }
    return colours;
  }

  private boolean isMissing(int index) {
    return Double.isNaN(red.value(index) + green.value(index) + blue.value(index));
  }

  private Trace channel(String name, Trace trace) {
    double[] values = trace.values();
    var numbers = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double span = numbers.getMax() - numbers.getMin();
    Arrays.setAll(
        values,
        i ->
            isMissing(i)
                ? Double.NaN
                : span > 0 ? Math.rint(255 * (values[i] - numbers.getMin()) / span) : 0);
    return Trace.of(name, values);
  }
}
