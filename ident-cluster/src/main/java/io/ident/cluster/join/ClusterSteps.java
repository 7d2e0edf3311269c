package io.ident.cluster.join;

import io.ident.pipeline.Step;
import io.ident.pipeline.StepProvider;
import io.ident.text.Arguments;
import io.ident.text.Value;
import java.util.Map;
import java.util.function.Function;

/** Installs {@code join}. */
public final class ClusterSteps implements StepProvider {
  /** Called by the service loader. */
  public ClusterSteps() {}

  @Override
  public Map<String, Function<Arguments, Step>> steps() {
    return Map.of(
        Join.NAME, arguments -> new Join(arguments.rest().stream().map(Value::region).toList()));
  }
}
