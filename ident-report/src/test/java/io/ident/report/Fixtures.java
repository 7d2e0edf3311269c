package io.ident.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.ident.identity.IdentityMethod;
import io.ident.library.Library;
import io.ident.pipeline.Pipeline;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A small simulated library, and a parser for what is drawn of it. */
final class Fixtures {
  static final Simulator SIMULATOR = Simulator.of(Technique.NIR, 3).withPoints(120);

  private Fixtures() {}

  static List<Spectrum> originals(String... groups) {
    return Stream.of(groups)
        .flatMap(name -> SIMULATOR.material(name).originals(5, 2).stream())
        .toList();
  }

  static IdentityMethod method(String... groups) {
    return IdentityMethod.of(Library.of(originals(groups)))
        .withPipeline(Pipeline.parse("snv"))
        .calibrate();
  }

  static Document parse(String svg) {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    } catch (Exception e) {
      throw new AssertionError("no well-formed XML", e);
    }
  }

  static List<Element> elements(String svg, String tag) {
    NodeList nodes = parse(svg).getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  static List<String> texts(String svg) {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  /** Returns a coordinate of the one text that reads so. */
  static double place(String svg, String text, String coordinate) {
    List<Element> found =
        elements(svg, "text").stream().filter(each -> each.getTextContent().equals(text)).toList();
    assertThat(found).hasSize(1);
    return Double.parseDouble(found.get(0).getAttribute(coordinate));
  }
}
