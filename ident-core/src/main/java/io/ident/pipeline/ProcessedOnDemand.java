package io.ident.pipeline;

import io.ident.spectrum.Spectrum;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Processed spectra that cost nothing unless a step reads them, as most do not. */
final class ProcessedOnDemand extends AbstractList<Spectrum> {
  private final List<Spectrum> raw;
  private final FittedPipeline pipeline;
  private @Nullable List<Spectrum> processed;

  ProcessedOnDemand(List<Spectrum> raw, FittedPipeline pipeline) {
    this.raw = raw;
    this.pipeline = pipeline;
  }

  @Override
  public synchronized Spectrum get(int index) {
    if (processed == null) {
      processed = raw.stream().map(pipeline::apply).toList();
    }
    return processed.get(index);
  }

  @Override
  public int size() {
    return raw.size();
  }
}
