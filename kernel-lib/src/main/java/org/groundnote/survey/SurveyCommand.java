package org.groundnote.survey;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Progress;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Store;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.io.TableSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a survey without a notebook. */
@Command(
    name = "survey",
    description =
        "Computes H/V at every site, and writes survey.csv, survey.geojson, problems.csv and"
            + " report.html.",
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every site and file was used.",
      "1:There is no result.",
      "2:The command is wrong.",
      "3:There is a result, and also problems."
    })
final class SurveyCommand implements Callable<Integer> {
  private static final int FAILED = 1;
  private static final int PROBLEMS = 3;

  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "The field files, also in subfolders.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "POSITIONS",
      description = "A spreadsheet of sites and their positions, or GPX, KML or GeoJSON.")
  private Path positions = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write; by default survey-results.")
  private Path out = Path.of("survey-results");

  private enum Preset {
    GEOPSY,
    HVSRPY
  }

  @Option(
      names = "--like",
      paramLabel = "PROGRAM",
      description = "Start from the settings of geopsy or hvsrpy.")
  private @Nullable Preset preset;

  @Option(names = "--window", paramLabel = "SECONDS", description = "The length of the windows.")
  private @Nullable Double windowSeconds;

  @Option(
      names = "--band",
      arity = "2",
      paramLabel = "HZ",
      description = "Where to look for the peak.")
  private double @Nullable [] band;

  @Option(
      names = "--epsg",
      paramLabel = "CODE",
      description = "The coordinate system of the positions.")
  private @Nullable Integer epsg;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet that holds the positions.")
  private @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "HEADING=MEANING",
      description = "What a column of the positions is, such as Kod=site. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(names = "--no-report", description = "Leave out report.html, which takes the most time.")
  private boolean noReport;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "Where finished sites are kept, or none; by default in the cache.")
  private @Nullable String store;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("unused") // picocli reads it
  private boolean help;

  @Command(name = "java -jar groundnote-all.jar", subcommands = SurveyCommand.class)
  private static final class Top {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "Show this help.")
    @SuppressWarnings("unused") // picocli reads it
    private boolean help;
  }

  /** The jar's entry point. */
  @SuppressWarnings("SystemConsoleNull") // a Java that always has one only adds progress to a log
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    if (System.console() != null) {
      Progress.setDisplay(
          label ->
              new Progress.Bar() {
                @Override
                public void show(double share) {
                  System.err.print(Text.format("\r%-20s %3.0f %%", label, 100 * share));
                }

                @Override
                public void close() {
                  System.err.print("\r" + " ".repeat(26) + "\r");
                }
              });
    }
    System.exit(parser().execute(arguments));
  }

  static CommandLine parser() {
    return new CommandLine(new Top())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof GroundnoteException)) {
                throw failure;
              }
              command.getErr().println(failure.getMessage());
              return FAILED;
            });
  }

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  private TableSettings tableSettings() {
    TableSettings table = TableSettings.defaults();
    for (Map.Entry<String, String> column : columns.entrySet()) {
      table = table.withColumn(column.getKey(), column.getValue());
    }
    table = sheet == null ? table : table.withSheet(sheet);
    return epsg == null ? table : table.withEpsg(epsg);
  }

  @Override
  public Integer call() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    HvsrSettings settings =
        preset == null
            ? HvsrSettings.defaults()
            : preset == Preset.GEOPSY ? HvsrSettings.geopsy() : HvsrSettings.hvsrpy();
    try {
      settings = windowSeconds == null ? settings : settings.withWindowSeconds(windowSeconds);
      settings = band == null ? settings : settings.withSearchBand(band[0], band[1]);
      Require.that(
          !out.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize()),
          "--out must lie outside the survey's folder, or the next run would take the results for"
              + " records.");
    } catch (GroundnoteException e) {
      throw new CommandLine.ParameterException(command, e.getMessage(), e);
    }
    if (store != null) {
      Store.use(store.equals("none") ? null : UserFiles.path(store));
    }
    SurveyResult result =
        Survey.compute(
            folder,
            positions,
            SurveySettings.defaults().withHvsr(settings).withPositions(tableSettings()));
    result.save(out.resolve("survey.csv"));
    result.save(out.resolve("survey.geojson"));
    result.problemColumns().save(out.resolve("problems.csv"), "Problems");
    if (!noReport) {
      result.save(out.resolve("report.html"));
    }
    result.warnings().forEach(command.getErr()::println);
    command.getOut().println(result);
    return result.warnings().isEmpty() ? 0 : PROBLEMS;
  }
}
