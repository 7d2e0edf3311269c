package io.ident.cli;

import picocli.CommandLine.Command;

@Command(
    name = "series",
    description = "Edit and evaluate time series and maps.",
    subcommands = {
      SeriesInfoCommand.class,
      SeriesEditCommand.class,
      SeriesExtractCommand.class,
      SeriesSectionCommand.class,
      SeriesSplitCommand.class,
      SeriesTraceCommand.class,
      SeriesSubtractCommand.class,
      SeriesFactorsCommand.class,
      SeriesRgbCommand.class,
      SeriesEvolveCommand.class,
      SeriesResolveCommand.class,
      SeriesCorrelateCommand.class
    })
final class SeriesCommand {}
