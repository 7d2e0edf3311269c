package io.ident.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Numbers that a script made outside our code: a resource with a name, a tab and values a line. */
public final class Expected {
  private final Map<String, double[]> rows = new LinkedHashMap<>();

  /** Reads a resource of the tests. */
  public Expected(String resource) {
    try (InputStream in = Expected.class.getResourceAsStream("/" + resource)) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", 2))
          .forEach(
              cells ->
                  rows.put(
                      cells[0],
                      Stream.of(cells[1].split(" ", -1))
                          .mapToDouble(Double::parseDouble)
                          .toArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the values with a name. */
  public double[] get(String name) {
    assertThat(rows).containsKey(name);
    return rows.get(name).clone();
  }

  /** Returns what follows a prefix in the names that have it. */
  public List<String> namesAfter(String prefix) {
    return rows.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  /** Returns the values of all names with a prefix. */
  public double[][] all(String prefix) {
    return namesAfter(prefix).stream().map(rest -> get(prefix + rest)).toArray(double[][]::new);
  }

  /** Asserts agreement within 1e-9, scaled down for values under 1, and the digits written. */
  public void check(String name, double... actual) {
    double[] expected = get(name);
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(actual)
        .as(name)
        .containsExactly(expected, within(1e-9 * Math.min(1, size) + 1e-13 * size));
  }
}
