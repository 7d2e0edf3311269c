package io.ident.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.SettingException;
import io.ident.spectrum.Region;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormTest {
  @Property(seed = "1")
  void anyValuesParseBackUnchanged(@ForAll String text, @ForAll long bits, @ForAll int whole) {
    double number =
        Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) + 0.0 : 0.1;
    Region region = Region.of(number, whole);
    TextForm form =
        TextForm.of("step")
            .withValues(List.of(text, region))
            .with("number", number)
            .with("nested", List.of(TextForm.of("inner").with("text", text), whole));

    TextForm parsed = TextForm.parse(form.toString());

    assertThat(parsed).isEqualTo(form);
    List<Object> values =
        parsed.read(
            arguments -> {
              List<Value> rest = arguments.rest();
              List<Value> nested = arguments.required("nested").list();
              String inner = nested.get(0).form().read(each -> each.required("text").text());
              return List.of(
                  rest.get(0).text(),
                  rest.get(1).region(),
                  arguments.number("number", 0),
                  inner,
                  nested.get(1).integer());
            });
    assertThat(values).containsExactly(text, region, number, text, whole);
  }

  @Provide
  Arbitrary<String> punctuation() {
    return Arbitraries.strings()
        .withChars("a1.,=()[]\"\\| -")
        .ofMaxLength(12)
        .map(text -> "a(" + text + ")");
  }

  @Property(seed = "1", tries = 3000)
  void anyTextParsesOrIsASettingError(@ForAll("punctuation") String text) {
    try {
      TextForm form = TextForm.parse(text);
      assertThat(TextForm.parse(form.toString())).isEqualTo(form);
      form.read(
          arguments ->
              arguments.rest().stream()
                  .flatMap(value -> value.list().stream())
                  .map(Value::text)
                  .toList());
    } catch (SettingException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  private static List<Integer> read(String text) {
    return TextForm.parse(text)
        .read(
            arguments ->
                List.of(arguments.required("order").integer(), arguments.integer("points", 9)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"d(2, 21)", "d(points=21, order=2)", " D ( 2 , POINTS = 21 ) "})
  void argumentsGoByPositionOrByKey(String text) {
    assertThat(read(text)).containsExactly(2, 21);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          d;                   order is missing
          d(1, 2, 3);          the arguments are order, points
          d(1, point=3);       point' is not expected
          d(order=1, order=2); given twice
          d(1, order=2);       given twice
          d(order=1,5);        decimals take a point
          d(1.5);              must be a whole number
          d(NaN);              must be a number
          d(1;                 a closing ) is missing
          d(1) e(2);           is a | missing
          d(1,,2);             nothing beside a ,
          d(1) | e;            without |
          d((((((((((((((((((; nest more than 16
          """)
  void mistakesAreNamed(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(cause);
  }
}
