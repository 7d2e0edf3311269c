package io.ident.instrument.internal.driver.folder;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the readers' messages for users of a watched folder, who give an address and no code.
 */
final class ParameterNames {
  private static final Map<String, String> BY_METHOD =
      Map.of("XUnit", "x-unit", "YUnit", "y-unit", "Format", "format", "Block", "block");

  private static final Pattern CALL =
      Pattern.compile("ReadOptions\\.with(XUnit|YUnit|Format|Block)(?:\\(\"?([^\")]+)\"?\\))?");

  private ParameterNames() {}

  /** Turns {@code ReadOptions.withBlock("2")} into {@code the address parameter block=2}. */
  static String in(String message) {
    return CALL.matcher(message)
        .replaceAll(
            call ->
                Matcher.quoteReplacement(
                    "the address parameter "
                        + BY_METHOD.get(call.group(1))
                        + (call.group(2) == null
                            ? ""
                            : "=" + call.group(2).toLowerCase(Locale.ROOT))));
  }
}
