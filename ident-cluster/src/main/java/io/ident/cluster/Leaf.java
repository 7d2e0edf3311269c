package io.ident.cluster;

import io.ident.spectrum.Spectrum;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is known of a spectrum beside its distances. A part that is not known is empty.
 *
 * @param name the sample's name
 * @param source the file that it came from
 * @param group the material that it is labelled as
 */
record Leaf(String name, String source, String group) {
  static Leaf of(Spectrum spectrum) {
    return new Leaf(
        spectrum.name(),
        spectrum.metadata().getOrDefault(Spectrum.SOURCE, ""),
        spectrum.group().orElse(""));
  }

  static List<String> labels(List<Leaf> leaves, LeafLabel kind) {
    return IntStream.range(0, leaves.size()).mapToObj(i -> leaves.get(i).label(kind, i)).toList();
  }

  private String label(LeafLabel kind, int index) {
    String text =
        switch (kind) {
          case NAME -> name;
          // Not through Path: the source may have been written on another system.
          case FILE ->
              source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
          case GROUP -> group;
          case NUMBER, NONE -> "";
        };
    return text.isEmpty() && kind != LeafLabel.NONE ? Integer.toString(index + 1) : text;
  }
}
