package org.groundnote;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundnote.array.ArrayDispersion;
import org.groundnote.array.ArraySettings;
import org.groundnote.array.CorrelationSettings;
import org.groundnote.array.Correlations;
import org.groundnote.array.DispersionCurves;
import org.groundnote.array.FkResult;
import org.groundnote.array.PairSettings;
import org.groundnote.array.PairVelocities;
import org.groundnote.array.SensorArray;
import org.groundnote.array.SpacResult;
import org.groundnote.array.Tomography;
import org.groundnote.array.TomographySettings;
import org.groundnote.array.VelocityMap;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.Completeness;
import org.groundnote.catalog.DeclusterSettings;
import org.groundnote.catalog.Declustering;
import org.groundnote.catalog.Recurrence;
import org.groundnote.catalog.RecurrenceSettings;
import org.groundnote.catalog.SteppSettings;
import org.groundnote.core.Curve;
import org.groundnote.core.TaskRunner;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Printing;
import org.groundnote.core.internal.Store;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.core.internal.Work;
import org.groundnote.earth.Dispersion;
import org.groundnote.earth.DispersionResult;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.TheoreticalHvsr;
import org.groundnote.earth.ThicknessLaw;
import org.groundnote.earth.Transfer;
import org.groundnote.earth.TransferResult;
import org.groundnote.earth.TransferSettings;
import org.groundnote.earthquake.BoreholeSettings;
import org.groundnote.earthquake.BoreholeWaves;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.earthquake.EarthquakeSpectra;
import org.groundnote.earthquake.Git;
import org.groundnote.earthquake.GitResult;
import org.groundnote.earthquake.GitSettings;
import org.groundnote.earthquake.Locations;
import org.groundnote.earthquake.RatioSettings;
import org.groundnote.earthquake.SirResult;
import org.groundnote.earthquake.SpectraSettings;
import org.groundnote.earthquake.SpectralRatios;
import org.groundnote.earthquake.VerticalArray;
import org.groundnote.geo.Areas;
import org.groundnote.geo.Grid;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Interpolation;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Position;
import org.groundnote.geo.Sites;
import org.groundnote.geo.Transect;
import org.groundnote.geo.Validation;
import org.groundnote.hazard.DeterministicHazard;
import org.groundnote.hazard.Frankel;
import org.groundnote.hazard.FrankelSettings;
import org.groundnote.hazard.GroundMotionModel;
import org.groundnote.hazard.Hazard;
import org.groundnote.hazard.HazardResult;
import org.groundnote.hazard.HazardSettings;
import org.groundnote.hazard.LogicTree;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SiteModel;
import org.groundnote.hazard.SmoothedSeismicity;
import org.groundnote.hazard.SourceFit;
import org.groundnote.hazard.SourceModel;
import org.groundnote.hazard.Trellis;
import org.groundnote.hazard.Woo;
import org.groundnote.hazard.WooSettings;
import org.groundnote.hvsr.Hvsr;
import org.groundnote.hvsr.HvsrAzimuthResult;
import org.groundnote.hvsr.HvsrCurves;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.Peak;
import org.groundnote.hvsr.PeakHistory;
import org.groundnote.hvsr.Resonances;
import org.groundnote.hvsr.SelfNoiseBias;
import org.groundnote.inversion.CellInversion;
import org.groundnote.inversion.CrossSection;
import org.groundnote.inversion.HvsrInversion;
import org.groundnote.inversion.HvsrProfiles;
import org.groundnote.inversion.HvsrSections;
import org.groundnote.inversion.Inversion;
import org.groundnote.inversion.InversionResult;
import org.groundnote.inversion.InversionSettings;
import org.groundnote.inversion.LinearInversion;
import org.groundnote.inversion.LinearSettings;
import org.groundnote.inversion.Target;
import org.groundnote.inversion.VsVolume;
import org.groundnote.io.FdsnClient;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.CurveReader;
import org.groundnote.io.internal.DispersionReader;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.gis.AreaReader;
import org.groundnote.io.internal.gis.ElevationReader;
import org.groundnote.io.internal.metadata.InventoryReader;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.motion.IntensityMeasures;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrum;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.noise.Digitiser;
import org.groundnote.noise.Instrument;
import org.groundnote.noise.Instruments;
import org.groundnote.noise.MeasurementPlan;
import org.groundnote.noise.Psd;
import org.groundnote.noise.PsdResult;
import org.groundnote.noise.PsdSettings;
import org.groundnote.noise.SelfNoise;
import org.groundnote.noise.SelfNoiseModel;
import org.groundnote.noise.SelfNoiseResult;
import org.groundnote.noise.SelfNoiseSettings;
import org.groundnote.noise.Sensor;
import org.groundnote.notebook.Comparison;
import org.groundnote.notebook.Exercise;
import org.groundnote.notebook.Help;
import org.groundnote.notebook.Slider;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.samples.internal.NaturalEarth;
import org.groundnote.samples.internal.SampleLibrary;
import org.groundnote.soil.HvsrWeighting;
import org.groundnote.soil.SoilCurves;
import org.groundnote.soil.SoilResponse;
import org.groundnote.soil.SoilResult;
import org.groundnote.soil.SoilSettings;
import org.groundnote.soil.SoilSuite;
import org.groundnote.soil.SuiteSettings;
import org.groundnote.survey.Archive;
import org.groundnote.survey.Survey;
import org.groundnote.survey.SurveyResult;
import org.groundnote.survey.SurveySettings;
import org.groundnote.synthetic.BruneSource;
import org.groundnote.synthetic.CatalogSimulation;
import org.groundnote.synthetic.CatalogSimulationSettings;
import org.groundnote.synthetic.EarthquakeSimulation;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.synthetic.EarthquakeSimulator;
import org.groundnote.synthetic.NoiseSimulation;
import org.groundnote.synthetic.NoiseSimulationSettings;
import org.groundnote.synthetic.NoiseSimulator;
import org.groundnote.synthetic.PointSource;
import org.groundnote.synthetic.SeismogramSettings;
import org.groundnote.synthetic.Seismograms;
import org.groundnote.synthetic.SimulatedSite;
import org.groundnote.waveform.DenoiseSettings;
import org.groundnote.waveform.Denoising;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.RecordHealth;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.STransform;
import org.groundnote.waveform.Trace;
import org.groundnote.zonation.AssignSettings;
import org.groundnote.zonation.Assignment;
import org.groundnote.zonation.ClusterScan;
import org.groundnote.zonation.ClusterSettings;
import org.groundnote.zonation.CurveClusters;
import org.groundnote.zonation.SlopeVs30;
import org.groundnote.zonation.Tectonics;
import org.groundnote.zonation.ValueClasses;
import org.groundnote.zonation.Zones;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The functions that a cell calls. The kernel imports them all. Units are SI unless a name says
 * otherwise, and times are UTC. Data come first among the arguments, and settings last.
 *
 * <p>{@link #help()} reads this file: its tasks, and the Javadoc of each function's first form.
 */
public final class Groundnote {
  /** Stands in an exercise until you write your answer. */
  public static final double YOUR_ANSWER = Double.NaN;

  private Groundnote() {}

  // Task: Read records and tables

  /**
   * Reads waveform files, folders or patterns such as {@code "field/P17*"}. The format is found
   * from the content, and the pieces of each channel are joined.
   *
   * <pre>{@code
   * sample("wellington-noise").save("field/P17.mseed");
   * read("field/P17*")
   * }</pre>
   */
  public static Recording read(String... paths) {
    return RecordingReader.read(paths);
  }

  /** Reads waveform files or folders. */
  public static Recording read(Path... paths) {
    return RecordingReader.read(paths);
  }

  /**
   * Reads plain columns of samples that state no rate.
   *
   * <pre>{@code
   * Files.writeString(Path.of("columns.txt"), "1 4 2\n-2 3 0\n0 -5 1\n3 1 -4");
   * readColumns("columns.txt", 100, "N", "E", "Z")
   * }</pre>
   *
   * @param channels the code of each column, such as {@code "N", "E", "Z"}; none keeps the headings
   */
  public static Recording readColumns(String path, double sampleRateHz, String... channels) {
    return readColumns(UserFiles.path(path), sampleRateHz, channels);
  }

  /** See {@link #readColumns(String, double, String...)}. */
  public static Recording readColumns(Path path, double sampleRateHz, String... channels) {
    return RecordingReader.readColumns(path, sampleRateHz, channels);
  }

  /**
   * Reads plain columns of samples whose headings, units or time zone you give.
   *
   * <pre>{@code
   * Files.writeString(Path.of("logger.txt"), "0 21.5 4\n10 21.5 -3\n20 21.6 1");
   * readColumns("logger.txt", TableSettings.defaults().withColumns("time (ms)", "", "Z (mm/s)"))
   * }</pre>
   */
  public static Recording readColumns(String path, TableSettings settings) {
    return readColumns(UserFiles.path(path), settings);
  }

  /** See {@link #readColumns(String, TableSettings)}. */
  public static Recording readColumns(Path path, TableSettings settings) {
    return RecordingReader.readColumns(path, settings);
  }

  /** The same for columns that state no rate. */
  public static Recording readColumns(String path, TableSettings settings, double sampleRateHz) {
    return readColumns(UserFiles.path(path), settings, sampleRateHz);
  }

  /** See {@link #readColumns(String, TableSettings, double)}. */
  public static Recording readColumns(Path path, TableSettings settings, double sampleRateHz) {
    return RecordingReader.readColumns(path, settings, sampleRateHz);
  }

  /**
   * Checks a recording for dead or stuck channels, clipping, spikes, steps, offsets and unlike
   * components, and marks them on the traces.
   *
   * <pre>{@code
   * health(sample("wellington-noise"))
   * }</pre>
   */
  public static RecordHealth health(Recording recording) {
    return RecordHealth.of(recording);
  }

  /**
   * Reads StationXML, RESP or SAC poles and zeros, from files, folders or patterns.
   *
   * <pre>{@code
   * Files.writeString(Path.of("sensor.pz"), "ZEROS 3\nPOLES 2\n-4.44 4.44\n-4.44 -4.44\nCONSTANT 1e8");
   * readResponse("sensor.pz")
   * }</pre>
   */
  public static Inventory readResponse(String... paths) {
    return InventoryReader.read(FileSearch.findAll(paths));
  }

  /** See {@link #readResponse(String...)}. */
  public static Inventory readResponse(Path... paths) {
    return InventoryReader.read(FileSearch.findAll(paths));
  }

  /**
   * Reads stations or array coordinates from a table, StationXML, GPX, KML or GeoJSON; {@code
   * docs/positions-and-events.md} lists the columns.
   *
   * <pre>{@code
   * Files.writeString(Path.of("stations.csv"), "station,latitude,longitude,f0\nP1,40.62,15.78,4\nP2,40.62,15.83,6\n"
   *     + "P3,40.66,15.82,5\nP4,40.65,15.77,3\nP5,40.64,15.80,1.2");
   * readStations("stations.csv")
   * }</pre>
   */
  public static Table readStations(String path) {
    return readStations(UserFiles.path(path));
  }

  /** See {@link #readStations(String)}. */
  public static Table readStations(Path path) {
    return TableReader.stations(path);
  }

  /**
   * The same, with what the file does not say itself.
   *
   * <pre>{@code
   * Files.writeString(Path.of("points.txt"), "P1 40.62 15.78\nP2 40.66 15.82");
   * readStations("points.txt", TableSettings.defaults().withColumns("station", "latitude", "longitude"))
   * }</pre>
   */
  public static Table readStations(String path, TableSettings settings) {
    return readStations(UserFiles.path(path), settings);
  }

  /** See {@link #readStations(String, TableSettings)}. */
  public static Table readStations(Path path, TableSettings settings) {
    return TableReader.stations(path, settings);
  }

  /**
   * Reads earthquakes from a table, QuakeML, or the points of GPX, KML or GeoJSON.
   *
   * <pre>{@code
   * Files.writeString(Path.of("events.csv"), "event,time,lat,lon,depth,ML\nE1,2020-03-01 10:15:02,40.6,15.8,9,3.1");
   * readEvents("events.csv")
   * }</pre>
   */
  public static Table readEvents(String path) {
    return readEvents(UserFiles.path(path));
  }

  /** See {@link #readEvents(String)}. */
  public static Table readEvents(Path path) {
    return TableReader.events(path);
  }

  /**
   * The same, with what the file does not say itself.
   *
   * <pre>{@code
   * Files.writeString(Path.of("local.csv"), "time,lat,lon,ML\n2020-03-01 11:15:02,40.6,15.8,3.1");
   * readEvents("local.csv", TableSettings.defaults().withTimeZone("Europe/Rome"))
   * }</pre>
   */
  public static Table readEvents(String path, TableSettings settings) {
    return readEvents(UserFiles.path(path), settings);
  }

  /** See {@link #readEvents(String, TableSettings)}. */
  public static Table readEvents(Path path, TableSettings settings) {
    return TableReader.events(path, settings);
  }

  /**
   * Reads phase picks from a table or QuakeML.
   *
   * <pre>{@code
   * Files.writeString(Path.of("picks.csv"), "event,station,phase,time\nE1,P1,P,2020-03-01 10:15:05.2");
   * readPicks("picks.csv")
   * }</pre>
   */
  public static Table readPicks(String path) {
    return readPicks(UserFiles.path(path));
  }

  /** See {@link #readPicks(String)}. */
  public static Table readPicks(Path path) {
    return TableReader.picks(path);
  }

  /** The same, with what the file does not say itself. */
  public static Table readPicks(String path, TableSettings settings) {
    return readPicks(UserFiles.path(path), settings);
  }

  /** See {@link #readPicks(String, TableSettings)}. */
  public static Table readPicks(Path path, TableSettings settings) {
    return TableReader.picks(path, settings);
  }

  /**
   * Reads any table under its own headings. Codes such as {@code 001} stay text.
   *
   * <pre>{@code
   * Files.writeString(Path.of("notes.csv"), "site;soil;depth\n001;clay;7,5\n002;sand;12");
   * readTable("notes.csv")
   * }</pre>
   */
  public static Table readTable(String path) {
    return readTable(UserFiles.path(path));
  }

  /** See {@link #readTable(String)}. */
  public static Table readTable(Path path) {
    return TableReader.any(path);
  }

  /** The same, with what the file does not say itself. */
  public static Table readTable(String path, TableSettings settings) {
    return readTable(UserFiles.path(path), settings);
  }

  /** See {@link #readTable(String, TableSettings)}. */
  public static Table readTable(Path path, TableSettings settings) {
    return TableReader.any(path, settings);
  }

  /**
   * Saves a table as {@code .csv}, the same under every locale and with formulas disarmed.
   *
   * <pre>{@code
   * saveTable(Bishkek.sites(), "sites.csv");
   * readStations("sites.csv")
   * }</pre>
   */
  public static void saveTable(Table table, String path) {
    saveTable(table, UserFiles.path(path));
  }

  /** See {@link #saveTable(Table, String)}. */
  public static void saveTable(Table table, Path path) {
    TableReader.save(table, path);
  }

  /**
   * Reads a curve from a table, or from what Geopsy, hvsrpy or Grilla export.
   *
   * <pre>{@code
   * Files.writeString(Path.of("curve.csv"), "frequency_hz,hv\n0.5,1.1\n1,4.2\n2,0.9\n4,1");
   * readCurve("curve.csv")
   * }</pre>
   */
  public static Curve readCurve(String path) {
    return readCurve(UserFiles.path(path));
  }

  /** See {@link #readCurve(String)}. */
  public static Curve readCurve(Path path) {
    return CurveReader.read(path);
  }

  /**
   * The same, with what the file does not say itself.
   *
   * <pre>{@code
   * Files.writeString(Path.of("ratio.txt"), "0.5 1.1\n1 4.2\n2 0.9");
   * readCurve("ratio.txt", TableSettings.defaults().withColumns("period (s)", "H/V"))
   * }</pre>
   */
  public static Curve readCurve(String path, TableSettings settings) {
    return readCurve(UserFiles.path(path), settings);
  }

  /** See {@link #readCurve(String, TableSettings)}. */
  public static Curve readCurve(Path path, TableSettings settings) {
    return CurveReader.read(path, settings);
  }

  /**
   * A data centre's FDSN web services, by its address.
   *
   * <pre>{@code
   * var centre = fdsn("https://geofon.gfz.de");
   * // With a network: centre.waveforms("GE.APE..BH?", "2020-10-30 11:50", "2020-10-30 12:10")
   * }</pre>
   */
  public static FdsnClient fdsn(String address) {
    return new FdsnClient(address);
  }

  /**
   * The open data sets, with size, credit and licence.
   *
   * <pre>{@code
   * samples()
   * }</pre>
   */
  public static Table samples() {
    return SampleLibrary.list();
  }

  /**
   * An open recording, such as {@code "wellington-noise"}, downloaded once and then kept. Offline
   * it says so and gives a simulated stand-in, where the data set has one.
   *
   * <pre>{@code
   * sample("wellington-noise")
   * }</pre>
   */
  public static Recording sample(String name) {
    return SampleLibrary.fromEnvironment().recording(name);
  }

  /**
   * The folder with all files of an open data set, downloaded once and then kept.
   *
   * <pre>{@code
   * read(sampleFolder("wellington-noise"))
   * }</pre>
   */
  public static Path sampleFolder(String name) {
    return SampleLibrary.fromEnvironment().folder(name);
  }

  /**
   * The instrument responses that come with an open recording, such as {@code "anmo-day"}.
   *
   * <pre>{@code
   * sampleResponse("anmo-day")
   * }</pre>
   */
  public static Inventory sampleResponse(String name) {
    return SampleLibrary.fromEnvironment().response(name);
  }

  // Task: Find the resonance of a site from noise

  /**
   * H/V of ambient noise with {@link HvsrSettings#defaults()}.
   *
   * <pre>{@code
   * var noise = sample("wellington-noise");
   * hvsr(noise, HvsrSettings.defaults().withWindowSeconds(80))
   * }</pre>
   *
   * <p>References: Nakamura (1989), SESAME (2004), Konno and Ohmachi (1998), Cox et al. (2020).
   *
   * @see Hvsr
   */
  public static HvsrResult hvsr(Recording noise) {
    return hvsr(noise, HvsrSettings.defaults());
  }

  /** H/V of ambient noise. */
  public static HvsrResult hvsr(Recording noise, HvsrSettings settings) {
    return Hvsr.compute(noise, settings);
  }

  /** H/V of each hour of an archive. */
  public static PeakHistory hvsr(Archive archive) {
    return hvsr(archive, HvsrSettings.defaults());
  }

  /** H/V of each interval of an archive; 86400 s gives each day's. */
  public static PeakHistory hvsr(Archive archive, double intervalSeconds) {
    return hvsr(archive, intervalSeconds, HvsrSettings.defaults());
  }

  /** H/V of each hour of an archive. */
  public static PeakHistory hvsr(Archive archive, HvsrSettings settings) {
    return hvsr(archive, Math.max(3600, settings.windowSeconds()), settings);
  }

  /** H/V of each interval of an archive. */
  public static PeakHistory hvsr(Archive archive, double intervalSeconds, HvsrSettings settings) {
    return archive.hvsr(intervalSeconds, settings);
  }

  /**
   * H/V every 15° of azimuth.
   *
   * <pre>{@code
   * var noise = sample("wellington-noise");
   * hvsrByAzimuth(noise)
   * }</pre>
   *
   * <p>References: Nakamura (1989), SESAME (2004).
   *
   * @see Hvsr
   */
  public static HvsrAzimuthResult hvsrByAzimuth(Recording noise) {
    return hvsrByAzimuth(noise, HvsrSettings.defaults());
  }

  /** H/V every 15° of azimuth. */
  public static HvsrAzimuthResult hvsrByAzimuth(Recording noise, HvsrSettings settings) {
    return hvsrByAzimuth(noise, 15, settings);
  }

  /** H/V at a step of azimuth. */
  public static HvsrAzimuthResult hvsrByAzimuth(
      Recording noise, double stepDegrees, HvsrSettings settings) {
    return Hvsr.byAzimuth(noise, stepDegrees, settings);
  }

  /**
   * The mean H/V curve of each station of a recording.
   *
   * <pre>{@code
   * hvsrCurves(List.of("BI01", "BI08"), Bishkek::noise, HvsrSettings.defaults())
   * }</pre>
   *
   * <p>References: Nakamura (1989), SESAME (2004).
   *
   * @see Hvsr
   */
  public static CurveSet hvsrCurves(Recording noise, HvsrSettings settings) {
    return HvsrCurves.compute(noise, settings);
  }

  /**
   * The mean H/V curve of each site. The records are fetched one by one, so they need not fit in
   * memory together.
   */
  public static CurveSet hvsrCurves(
      List<String> sites, Function<String, Recording> noise, HvsrSettings settings) {
    return HvsrCurves.compute(sites, noise, settings);
  }

  /**
   * Opens an H/V result that was saved as {@code .json}, with its settings and every window.
   *
   * <pre>{@code
   * hvsr(sample("wellington-noise")).save("site.json");
   * readHvsr("site.json")
   * }</pre>
   */
  public static HvsrResult readHvsr(String path) {
    return readHvsr(UserFiles.path(path));
  }

  /** See {@link #readHvsr(String)}. */
  public static HvsrResult readHvsr(Path path) {
    return Hvsr.read(path);
  }

  /**
   * The peaks of any H/V curve, highest first.
   *
   * <pre>{@code
   * var noise = sample("wellington-noise");
   * peaks(hvsr(noise).curve())
   * }</pre>
   */
  public static List<Peak> peaks(Curve curve) {
    return Hvsr.peaks(curve);
  }

  /**
   * The lowest clear peak of each site's H/V, at its place in a table of stations.
   *
   * <pre>{@code
   * var sites = Istanbul.sites();
   * var curves = hvsrCurves(List.of("N020", "N116"), Istanbul::noise, HvsrSettings.defaults());
   * resonances(curves, sites)
   * }</pre>
   *
   * <p>References: Strollo (2010).
   *
   * @see Resonances
   */
  public static Resonances resonances(CurveSet curves, Table sites) {
    return resonances(curves, sites, 0, 0);
  }

  /** The same, but of several peaks the highest in this band is taken. */
  public static Resonances resonances(
      CurveSet curves, Table sites, double preferFromHz, double preferToHz) {
    return Resonances.of(curves, sites, preferFromHz, preferToHz);
  }

  // Task: Process a whole survey or archive

  /**
   * H/V at every site: a folder of field files, and a spreadsheet of positions.
   *
   * <pre>{@code
   * sample("wellington-noise").save("trip/P1.mseed");
   * Files.writeString(Path.of("positions.csv"), "site,lat,lon\nP1,-41.27,174.78");
   * survey("trip", "positions.csv").table()
   * }</pre>
   *
   * <p>References: Nakamura (1989), SESAME (2004).
   *
   * @see Survey
   */
  public static SurveyResult survey(String folder, String positions) {
    return survey(folder, positions, SurveySettings.defaults());
  }

  /** The same with your settings, for all sites or for some. */
  public static SurveyResult survey(String folder, String positions, SurveySettings settings) {
    return Survey.compute(UserFiles.path(folder), UserFiles.path(positions), settings);
  }

  /** The same from paths. */
  public static SurveyResult survey(Path folder, Path positions) {
    return survey(folder, positions, SurveySettings.defaults());
  }

  /** The same from paths, with your settings. */
  public static SurveyResult survey(Path folder, Path positions, SurveySettings settings) {
    return Survey.compute(folder, positions, settings);
  }

  /** The same with the positions in a table. */
  public static SurveyResult survey(String folder, Table positions, SurveySettings settings) {
    return Survey.compute(UserFiles.path(folder), positions, settings);
  }

  /**
   * A SeisComP SDS tree, or any folder of day files, with its subfolders.
   *
   * <pre>{@code
   * sample("wellington-noise").save("days/first.mseed");
   * hvsr(archive("days"), 600)
   * }</pre>
   *
   * @see Archive
   */
  public static Archive archive(String folder) {
    return archive(UserFiles.path(folder));
  }

  /** See {@link #archive(String)}. */
  public static Archive archive(Path folder) {
    return Archive.open(folder);
  }

  /**
   * Sends the parts of long work to a cluster, or back to {@code TaskRunner.threads()}.
   *
   * <pre>{@code
   * runOn(TaskRunner.threads()); // or spark("local[2]"), in a kernel started with --spark
   * }</pre>
   */
  public static void runOn(TaskRunner runner) {
    Work.use(runner);
  }

  /**
   * Keeps the finished parts of long work in this folder, in place of the cache.
   *
   * <pre>{@code
   * storeIn("finished-parts");
   * }</pre>
   */
  public static void storeIn(String folder) {
    Store.use(UserFiles.path(folder));
  }

  /** See {@link #storeIn(String)}. */
  public static void storeIn(Path folder) {
    Store.use(folder);
  }

  /**
   * Neither keeps finished parts of long work nor uses those that were kept.
   *
   * <pre>{@code
   * storeNothing();
   * }</pre>
   */
  public static void storeNothing() {
    Store.use(null);
  }

  // Task: Judge the noise and the instrument

  /**
   * Noise spectra of ground motion through time.
   *
   * <pre>{@code
   * psd(sample("anmo-day"), sampleResponse("anmo-day"))
   * }</pre>
   *
   * <p>References: McNamara and Buland (2004), Peterson (1993).
   *
   * @see Psd
   */
  public static PsdResult psd(Recording motion) {
    return psd(motion, PsdSettings.defaults());
  }

  /** Noise spectra of ground motion. */
  public static PsdResult psd(Recording motion, PsdSettings settings) {
    return Psd.compute(motion, null, settings);
  }

  /** Noise spectra of a record in counts. */
  public static PsdResult psd(Recording counts, Inventory responses) {
    return psd(counts, responses, PsdSettings.defaults());
  }

  /** Noise spectra of a record in counts. */
  public static PsdResult psd(Recording counts, Inventory responses, PsdSettings settings) {
    return Psd.compute(counts, responses, settings);
  }

  /** Noise spectra of a folder or pattern of files, however many, read one at a time. */
  public static PsdResult psd(String files, Inventory responses) {
    return psd(files, responses, PsdSettings.defaults());
  }

  /** Noise spectra of a folder or pattern of files, read one at a time. */
  public static PsdResult psd(String files, Inventory responses, PsdSettings settings) {
    return Psd.ofFiles(files, responses, settings);
  }

  /** Noise spectra of a record in counts. */
  public static PsdResult psd(Recording counts, InstrumentResponse response) {
    return psd(counts, response, PsdSettings.defaults());
  }

  /** Noise spectra of a record in counts. */
  public static PsdResult psd(Recording counts, InstrumentResponse response, PsdSettings settings) {
    return Psd.compute(counts, Inventory.of(response), settings);
  }

  /** Noise spectra of a folder or pattern of files, however many, read one at a time. */
  public static PsdResult psd(String files, InstrumentResponse response) {
    return psd(files, response, PsdSettings.defaults());
  }

  /** Noise spectra of a folder or pattern of files, read one at a time. */
  public static PsdResult psd(String files, InstrumentResponse response, PsdSettings settings) {
    return Psd.ofFiles(files, Inventory.of(response), settings);
  }

  /** Noise spectra of an archive whose files state a unit of ground motion. */
  public static PsdResult psd(Archive archive) {
    return psd(archive, PsdSettings.defaults());
  }

  /** Noise spectra of an archive whose files state a unit of ground motion. */
  public static PsdResult psd(Archive archive, PsdSettings settings) {
    return archive.psd(null, settings);
  }

  /** Noise spectra of an archive in counts. */
  public static PsdResult psd(Archive archive, Inventory responses) {
    return psd(archive, responses, PsdSettings.defaults());
  }

  /** Noise spectra of an archive in counts. */
  public static PsdResult psd(Archive archive, Inventory responses, PsdSettings settings) {
    return archive.psd(responses, settings);
  }

  /** Noise spectra of an archive in counts. */
  public static PsdResult psd(Archive archive, InstrumentResponse response) {
    return psd(archive, response, PsdSettings.defaults());
  }

  /** Noise spectra of an archive in counts. */
  public static PsdResult psd(Archive archive, InstrumentResponse response, PsdSettings settings) {
    return archive.psd(Inventory.of(response), settings);
  }

  /**
   * A sensor and a digitiser of Strollo (2010), as in {@code instrument("L4C", "EDL", 10)}.
   *
   * <pre>{@code
   * selfNoise(instrument("L4C", "EDL", 10))
   * }</pre>
   *
   * <p>References: Strollo (2010).
   *
   * @see Instrument
   */
  public static Instrument instrument(String sensor, String digitiser, double gain) {
    return new Instrument(Instruments.sensor(sensor), Instruments.digitiser(digitiser, gain));
  }

  /**
   * Reads sensors from a table; {@code docs/instrument-noise.md} lists the columns.
   *
   * <pre>{@code
   * Files.writeString(Path.of("sensors.csv"), "name,natural_frequency_hz,generator_constant_v_m_s,damping,"
   *     + "mass_kg,coil_resistance_ohm,damping_resistor_ohm\nMine,10,28.8,0.7,0.011,375,1000");
   * readSensors("sensors.csv")
   * }</pre>
   */
  public static List<Sensor> readSensors(String path) {
    return readSensors(UserFiles.path(path));
  }

  /** See {@link #readSensors(String)}. */
  public static List<Sensor> readSensors(Path path) {
    return Instruments.readSensors(path);
  }

  /** The same, with what the file does not say itself. */
  public static List<Sensor> readSensors(String path, TableSettings settings) {
    return readSensors(UserFiles.path(path), settings);
  }

  /** See {@link #readSensors(String, TableSettings)}. */
  public static List<Sensor> readSensors(Path path, TableSettings settings) {
    return Instruments.readSensors(path, settings);
  }

  /**
   * Reads digitisers from a table; {@code docs/instrument-noise.md} lists the columns.
   *
   * <pre>{@code
   * Files.writeString(Path.of("digitisers.csv"), "name,gain,voltage_noise_v2_hz,voltage_corner_hz,"
   *     + "current_noise_a2_hz,current_corner_hz,quantisation_noise_v2_hz\n"
   *     + "Mine,1,1e-16,10,1e-25,100,1e-14");
   * readDigitisers("digitisers.csv")
   * }</pre>
   */
  public static List<Digitiser> readDigitisers(String path) {
    return readDigitisers(UserFiles.path(path));
  }

  /** See {@link #readDigitisers(String)}. */
  public static List<Digitiser> readDigitisers(Path path) {
    return Instruments.readDigitisers(path);
  }

  /** The same, with what the file does not say itself. */
  public static List<Digitiser> readDigitisers(String path, TableSettings settings) {
    return readDigitisers(UserFiles.path(path), settings);
  }

  /** See {@link #readDigitisers(String, TableSettings)}. */
  public static List<Digitiser> readDigitisers(Path path, TableSettings settings) {
    return Instruments.readDigitisers(path, settings);
  }

  /**
   * The modelled self-noise of an instrument.
   *
   * <pre>{@code
   * selfNoise(instrument("L4C", "EDL", 10))
   * }</pre>
   *
   * <p>References: Strollo (2010), Holcomb (1989), Sleeman et al. (2006).
   *
   * @see Instrument
   * @see SelfNoise
   */
  public static SelfNoiseModel selfNoise(Instrument instrument) {
    return SelfNoise.model(instrument);
  }

  /** Self-noise measured from two or three sensors side by side; see {@link SelfNoise#measure}. */
  public static SelfNoiseResult selfNoise(Recording sideBySide) {
    return selfNoise(sideBySide, SelfNoiseSettings.defaults());
  }

  /** Self-noise measured from two or three sensors side by side. */
  public static SelfNoiseResult selfNoise(Recording sideBySide, SelfNoiseSettings settings) {
    return SelfNoise.measure(sideBySide, null, settings);
  }

  /** Self-noise measured from records in counts, as ground acceleration. */
  public static SelfNoiseResult selfNoise(Recording sideBySide, Inventory responses) {
    return selfNoise(sideBySide, responses, SelfNoiseSettings.defaults());
  }

  /** Self-noise measured from records in counts, as ground acceleration. */
  public static SelfNoiseResult selfNoise(
      Recording sideBySide, Inventory responses, SelfNoiseSettings settings) {
    return SelfNoise.measure(sideBySide, responses, settings);
  }

  /**
   * The record with the self-noise of an instrument added; see {@link SelfNoise#add}.
   *
   * <pre>{@code
   * var site = model(layer(300, 1800, 500, 2000), halfSpace(3500, 2000, 2500));
   * var noise = simulateNoise(site).recording();
   * hvsr(addSelfNoise(noise, instrument("L4C", "EDL", 1)))
   * }</pre>
   *
   * <p>References: Strollo (2010).
   *
   * @see Instrument
   */
  public static Recording addSelfNoise(Recording motion, Instrument instrument) {
    return SelfNoise.add(motion, instrument, 1);
  }

  /**
   * What each instrument would make of the H/V of a good record.
   *
   * <pre>{@code
   * var site = model(layer(300, 1800, 500, 2000), halfSpace(3500, 2000, 2500));
   * var noise = simulateNoise(site).recording();
   * selfNoiseBias(noise, Instruments.matching("EDL"), HvsrSettings.defaults())
   * }</pre>
   *
   * <p>References: Strollo (2010).
   *
   * @see SelfNoiseBias
   */
  public static SelfNoiseBias selfNoiseBias(
      Recording motion, List<Instrument> instruments, HvsrSettings settings) {
    return SelfNoiseBias.of(motion, instruments, settings, 1);
  }

  /**
   * Which of the 18 published instruments, and how long a record, a peak needs.
   *
   * <pre>{@code
   * planMeasurement(0.3, Peterson.between(0.3))
   * }</pre>
   *
   * <p>References: Strollo (2010), SESAME (2004).
   *
   * @see MeasurementPlan
   */
  public static MeasurementPlan planMeasurement(double f0Hz, Curve noiseDb) {
    return planMeasurement(f0Hz, noiseDb, Instruments.all());
  }

  /** The same for your own instruments; see {@link MeasurementPlan#of}. */
  public static MeasurementPlan planMeasurement(
      double f0Hz, Curve noiseDb, List<Instrument> instruments) {
    return MeasurementPlan.of(f0Hz, noiseDb, instruments);
  }

  // Task: Model layered ground

  /**
   * Layers from the top down, ending with a half-space.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * site
   * }</pre>
   */
  public static LayeredModel model(Layer... layers) {
    return LayeredModel.of(List.of(layers));
  }

  /**
   * A layer without damping, for {@link #model}; {@code withQ} adds it.
   *
   * <pre>{@code
   * layer(25, 500, 200, 1900).withQ(25)
   * }</pre>
   */
  public static Layer layer(
      double thicknessM, double vpMPerS, double vsMPerS, double densityKgPerM3) {
    return new Layer(thicknessM, vpMPerS, vsMPerS, densityKgPerM3);
  }

  /**
   * The last layer of a {@link #model}.
   *
   * <pre>{@code
   * model(layer(25, 500, 200, 1900), halfSpace(2000, 1000, 2500)).vs30()
   * }</pre>
   */
  public static Layer halfSpace(double vpMPerS, double vsMPerS, double densityKgPerM3) {
    return new Layer(0, vpMPerS, vsMPerS, densityKgPerM3);
  }

  /**
   * Reads a layered model from a table, Geopsy's format or MODEL96; the last row is the half-space.
   *
   * <pre>{@code
   * Files.writeString(Path.of("site.csv"), "thickness_m,vp_m_s,vs_m_s,density_kg_m3\n"
   *     + "25,500,200,1900\n0,2000,1000,2500");
   * readModel("site.csv")
   * }</pre>
   */
  public static LayeredModel readModel(String path) {
    return readModel(UserFiles.path(path));
  }

  /** See {@link #readModel(String)}. */
  public static LayeredModel readModel(Path path) {
    return LayeredModel.read(path);
  }

  /**
   * The same, with what the file does not say itself.
   *
   * <pre>{@code
   * Files.writeString(Path.of("layers.txt"), "0.2 0.5 1.9 25\n1 2 2.5 0");
   * readModel("layers.txt", TableSettings.defaults().withColumns("Vs (km/s)", "Vp (km/s)", "density (g/cm3)", "thickness (m)"))
   * }</pre>
   */
  public static LayeredModel readModel(String path, TableSettings settings) {
    return readModel(UserFiles.path(path), settings);
  }

  /** See {@link #readModel(String, TableSettings)}. */
  public static LayeredModel readModel(Path path, TableSettings settings) {
    return LayeredModel.read(path, settings);
  }

  /**
   * The transfer function of vertical SH waves: the surface over the outcropping half-space.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * shTransfer(site, logSpaced(0.5, 30, 200))
   * }</pre>
   *
   * <p>References: Kramer (1996).
   *
   * @see Transfer
   */
  public static TransferResult shTransfer(LayeredModel model, double[] frequenciesHz) {
    return shTransfer(model, frequenciesHz, TransferSettings.defaults());
  }

  /** A transfer function of SH waves; {@link Transfer} gives the method. */
  public static TransferResult shTransfer(
      LayeredModel model, double[] frequenciesHz, TransferSettings settings) {
    return Transfer.sh(model, frequenciesHz, settings);
  }

  /**
   * The transfer function of vertical P waves: the surface over the outcropping half-space.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * pTransfer(site, logSpaced(0.5, 30, 200))
   * }</pre>
   *
   * <p>References: Kramer (1996).
   *
   * @see Transfer
   */
  public static TransferResult pTransfer(LayeredModel model, double[] frequenciesHz) {
    return pTransfer(model, frequenciesHz, TransferSettings.defaults());
  }

  /** A transfer function of P waves; {@link Transfer} gives the method. */
  public static TransferResult pTransfer(
      LayeredModel model, double[] frequenciesHz, TransferSettings settings) {
    return Transfer.p(model, frequenciesHz, settings);
  }

  /**
   * Rayleigh waves. The figure shows four modes, and any can be asked for.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * rayleigh(site, logSpaced(1, 30, 60))
   * }</pre>
   *
   * <p>References: Wittrick and Williams (1971).
   *
   * @see Dispersion
   */
  public static DispersionResult rayleigh(LayeredModel model, double[] frequenciesHz) {
    return rayleigh(model, frequenciesHz, 4);
  }

  /** Rayleigh waves, with this many modes in the figure and the table. */
  public static DispersionResult rayleigh(LayeredModel model, double[] frequenciesHz, int modes) {
    return Dispersion.rayleigh(model, frequenciesHz, modes);
  }

  /**
   * Love waves. The figure shows four modes, and any can be asked for.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * love(site, logSpaced(1, 30, 60))
   * }</pre>
   *
   * <p>References: Wittrick and Williams (1971).
   *
   * @see Dispersion
   */
  public static DispersionResult love(LayeredModel model, double[] frequenciesHz) {
    return love(model, frequenciesHz, 4);
  }

  /** Love waves, with this many modes in the figure and the table. */
  public static DispersionResult love(LayeredModel model, double[] frequenciesHz, int modes) {
    return Dispersion.love(model, frequenciesHz, modes);
  }

  /**
   * The H/V of noise on a model: from ellipticity, from all surface waves, and as a diffuse field.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * theoreticalHvsr(site, logSpaced(0.5, 20, 60))
   * }</pre>
   *
   * <p>References: Arai and Tokimatsu (2004), Sánchez-Sesma et al. (2011).
   *
   * @see TheoreticalHvsr
   */
  public static TheoreticalHvsr theoreticalHvsr(LayeredModel model, double[] frequenciesHz) {
    return TheoreticalHvsr.of(model, frequenciesHz);
  }

  // Task: Measure site response from earthquakes

  /**
   * Reads a folder of QuakeML and StationXML, or of tables named events, stations and picks, with
   * its waveforms.
   *
   * <pre>{@code
   * readEarthquakes(sampleFolder("friuli-earthquakes"))
   * }</pre>
   *
   * @see EarthquakeSet
   */
  public static EarthquakeSet readEarthquakes(String folder) {
    return readEarthquakes(UserFiles.path(folder));
  }

  /** Reads a folder of earthquake records. */
  public static EarthquakeSet readEarthquakes(Path folder) {
    return EarthquakeSet.read(folder);
  }

  /** The same, with what the tables of events, stations and picks do not say themselves. */
  public static EarthquakeSet readEarthquakes(
      String folder, TableSettings events, TableSettings stations, TableSettings picks) {
    return readEarthquakes(UserFiles.path(folder), events, stations, picks);
  }

  /** See {@link #readEarthquakes(String, TableSettings, TableSettings, TableSettings)}. */
  public static EarthquakeSet readEarthquakes(
      Path folder, TableSettings events, TableSettings stations, TableSettings picks) {
    return EarthquakeSet.read(folder, events, stations, picks);
  }

  /**
   * Joins tables from {@code readEvents} and {@code readStations} with their waveforms.
   *
   * <pre>{@code
   * Files.writeString(Path.of("events.csv"), "event,time,lat,lon,depth,ML\nE1,2020-03-01 10:15:02,40.6,15.8,9,3.1");
   * Files.writeString(Path.of("sites.csv"), "station,lat,lon\nA,40.7,15.8");
   * var crust = model(halfSpace(6000, 3500, 2700));
   * var origin = Instant.parse("2020-03-01T10:15:02Z");
   * var source = new BruneSource(origin, new Position("E1", 0, 0), 9000, 3.1, 3e6);
   * var site = new SimulatedSite(new Position("A", 0, 11000), crust);
   * var records = simulateEarthquake(crust, source, List.of(site)).recording();
   * earthquakes(readEvents("events.csv"), readStations("sites.csv"), records)
   * }</pre>
   *
   * @see EarthquakeSet
   */
  public static EarthquakeSet earthquakes(Table events, Table stations, Recording waveforms) {
    return EarthquakeSet.of(events, stations, waveforms);
  }

  /**
   * Locates each event from its picks, in flat layers.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes();
   * locate(quakes, Friuli.crust())
   * }</pre>
   *
   * @see Locations
   */
  public static Locations locate(EarthquakeSet earthquakes, LayeredModel crust) {
    return Locations.of(earthquakes, crust);
  }

  /** Locates the events of tables from {@code readPicks} and {@code readStations}. */
  public static Locations locate(Table picks, Table stations, LayeredModel crust) {
    return Locations.of(picks, stations, crust);
  }

  /**
   * The spectra of the S wave and of the noise in each record.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes().withStations(List.of("BAD", "BOO", "BUA"));
   * spectra(quakes, SpectraSettings.defaults().withWindowSeconds(10))
   * }</pre>
   *
   * <p>References: Konno and Ohmachi (1998).
   *
   * @see EarthquakeSpectra
   */
  public static EarthquakeSpectra spectra(EarthquakeSet earthquakes) {
    return spectra(earthquakes, SpectraSettings.defaults());
  }

  /** The spectra of each record, with your wave, windows and smoothing. */
  public static EarthquakeSpectra spectra(EarthquakeSet earthquakes, SpectraSettings settings) {
    return EarthquakeSpectra.of(earthquakes, settings);
  }

  /** Spectra from a table of amplitudes. */
  public static EarthquakeSpectra spectra(Table amplitudes) {
    return EarthquakeSpectra.of(amplitudes);
  }

  /**
   * Earthquake H/V of the S waves at each station.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes().withStations(List.of("BAD", "BOO", "BUA"));
   * ehv(quakes).curve("BAD")
   * }</pre>
   *
   * <p>References: Lermo and Chávez-García (1993).
   *
   * @see SpectralRatios
   */
  public static SpectralRatios ehv(EarthquakeSet earthquakes) {
    return ehv(spectra(earthquakes));
  }

  /** Earthquake H/V at each station, where three events or more stand above the noise. */
  public static SpectralRatios ehv(EarthquakeSpectra spectra) {
    return ehv(spectra, RatioSettings.defaults());
  }

  /** Earthquake H/V at each station, with your settings. */
  public static SpectralRatios ehv(EarthquakeSpectra spectra, RatioSettings settings) {
    return SpectralRatios.ehv(spectra, settings);
  }

  /**
   * Standard spectral ratios of the S waves to a reference station.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes().withStations(List.of("BAD", "BOO", "BUA"));
   * ssr(quakes, "BAD")
   * }</pre>
   *
   * <p>References: Borcherdt (1970).
   *
   * @see SpectralRatios
   */
  public static SpectralRatios ssr(EarthquakeSet earthquakes, String reference) {
    return ssr(spectra(earthquakes), reference);
  }

  /** Standard spectral ratios to a reference station, corrected for spreading as 1/R. */
  public static SpectralRatios ssr(EarthquakeSpectra spectra, String reference) {
    return ssr(spectra, reference, RatioSettings.defaults());
  }

  /** Standard spectral ratios to a reference station, with your settings. */
  public static SpectralRatios ssr(
      EarthquakeSpectra spectra, String reference, RatioSettings settings) {
    return SpectralRatios.ssr(spectra, reference, settings);
  }

  /**
   * Inverts for sources, Q and sites, against one reference station or the mean of several.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes();
   * git(spectra(quakes), "BAD")
   * }</pre>
   *
   * <p>References: Andrews (1986), Castro et al. (1990).
   *
   * @see Git
   */
  public static GitResult git(EarthquakeSpectra spectra, String... references) {
    return git(
        spectra,
        references.length == 0
            ? GitSettings.defaults()
            : GitSettings.defaults().withReference(references));
  }

  /** The generalized inversion, with your settings. */
  public static GitResult git(EarthquakeSpectra spectra, GitSettings settings) {
    return Git.compute(spectra, settings);
  }

  /**
   * The ratio of Housner intensity from 0.2 to 2 s to that of a reference station.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes().withStations(List.of("BAD", "BOO", "BUA"));
   * sir(quakes, "BAD")
   * }</pre>
   *
   * <p>References: Strollo et al. (2012).
   *
   * @see SirResult
   */
  public static SirResult sir(EarthquakeSet earthquakes, String reference) {
    return sir(earthquakes, reference, RatioSettings.defaults());
  }

  /** The spectral intensity ratio, with your settings. */
  public static SirResult sir(EarthquakeSet earthquakes, String reference, RatioSettings settings) {
    return SirResult.of(earthquakes, reference, settings);
  }

  /**
   * Ratios of response spectra to a reference station, at periods where it stands for rock.
   *
   * <pre>{@code
   * var quakes = Friuli.earthquakes().withStations(List.of("BAD", "BOO", "BUA"));
   * responseRatios(quakes, "BAD", logSpaced(0.1, 1, 10))
   * }</pre>
   *
   * <p>References: Ullah (2016).
   *
   * @see SpectralRatios
   */
  public static SpectralRatios responseRatios(
      EarthquakeSet earthquakes, String reference, double[] periodsSeconds) {
    return responseRatios(earthquakes, reference, periodsSeconds, RatioSettings.defaults());
  }

  /** The same with your settings. */
  public static SpectralRatios responseRatios(
      EarthquakeSet earthquakes,
      String reference,
      double[] periodsSeconds,
      RatioSettings settings) {
    return SpectralRatios.ofResponse(earthquakes, reference, periodsSeconds, settings);
  }

  /**
   * Joins the records of a borehole with each sensor's depth, by location code or station.
   *
   * <pre>{@code
   * var records = Anchorage.array().recording().select("*.D0.*", "*.D6.*");
   * verticalArray(records, Map.of("D0", 0, "D6", 61))
   * }</pre>
   *
   * <p>References: Parolai (2012).
   *
   * @see VerticalArray
   */
  public static VerticalArray verticalArray(
      Recording records, Map<String, ? extends Number> depthsM) {
    return VerticalArray.of(records, depthsM);
  }

  /** The same with the depths, or else the elevations, of StationXML. */
  public static VerticalArray verticalArray(Recording records, Inventory inventory) {
    return VerticalArray.of(records, inventory);
  }

  /**
   * The spectrum at the surface over that of each sensor below it.
   *
   * <pre>{@code
   * boreholeRatios(Anchorage.array().without("D3.HNE"))
   * }</pre>
   *
   * <p>References: Parolai (2012).
   */
  public static CurveSet boreholeRatios(VerticalArray array) {
    return boreholeRatios(array, BoreholeSettings.defaults());
  }

  /** The same with your settings. */
  public static CurveSet boreholeRatios(VerticalArray array, BoreholeSettings settings) {
    return array.ratios(settings);
  }

  /**
   * The up-going and down-going waves in a borehole, and from them Vs and Q.
   *
   * <pre>{@code
   * boreholeWaves(Anchorage.array().without("D3.HNE"))
   * }</pre>
   *
   * <p>References: Parolai (2012).
   *
   * @see BoreholeWaves
   */
  public static BoreholeWaves boreholeWaves(VerticalArray array) {
    return boreholeWaves(array, BoreholeSettings.defaults());
  }

  /** The same with your settings. */
  public static BoreholeWaves boreholeWaves(VerticalArray array, BoreholeSettings settings) {
    return array.waves(settings);
  }

  // Task: Describe and clean a record

  /**
   * The 5 % damped response spectrum of one trace of ground motion, from 0.01 to 10 s.
   *
   * <pre>{@code
   * var rock = Catania.bedrockMotion();
   * responseSpectrum(rock, ResponseSpectrumSettings.defaults().withDamping(0.02))
   * }</pre>
   *
   * <p>References: Nigam and Jennings (1969).
   *
   * @see ResponseSpectra
   */
  public static ResponseSpectrum responseSpectrum(Trace motion) {
    return responseSpectrum(motion, ResponseSpectrumSettings.defaults());
  }

  /** The response spectrum of one trace, with your periods, damping and method. */
  public static ResponseSpectrum responseSpectrum(Trace motion, ResponseSpectrumSettings settings) {
    return ResponseSpectra.compute(motion, settings);
  }

  /** The 5 % damped response spectrum of a recording that holds one trace. */
  public static ResponseSpectrum responseSpectrum(Recording motion) {
    return responseSpectrum(motion, ResponseSpectrumSettings.defaults());
  }

  /** The response spectrum of a recording that holds one trace, with your settings. */
  public static ResponseSpectrum responseSpectrum(
      Recording motion, ResponseSpectrumSettings settings) {
    return ResponseSpectra.compute(motion, settings);
  }

  /**
   * The median response spectrum over all horizontal directions, at 5 % damping.
   *
   * <pre>{@code
   * rotD50(Anchorage.array().recording().select("*.D0.*"))
   * }</pre>
   *
   * <p>References: Boore (2010), Nigam and Jennings (1969).
   *
   * @see ResponseSpectra
   */
  public static ResponseSpectrum rotD50(Recording motion) {
    return rotD50(motion, ResponseSpectrumSettings.defaults());
  }

  /** The median response spectrum over all horizontal directions, with your settings. */
  public static ResponseSpectrum rotD50(Recording motion, ResponseSpectrumSettings settings) {
    return ResponseSpectra.rotD(motion, 50, settings);
  }

  /**
   * PGA, PGV, Arias and Housner intensity, duration and CAV of one trace.
   *
   * <pre>{@code
   * var rock = Catania.bedrockMotion();
   * intensityMeasures(rock)
   * }</pre>
   *
   * @see IntensityMeasures
   */
  public static IntensityMeasures intensityMeasures(Trace motion) {
    return IntensityMeasures.of(motion);
  }

  /** The intensity measures of a recording that holds one trace. */
  public static IntensityMeasures intensityMeasures(Recording motion) {
    return IntensityMeasures.of(motion);
  }

  /**
   * The S-transform of a trace: its spectrum at each time.
   *
   * <pre>{@code
   * var rock = Catania.bedrockMotion();
   * sTransform(rock)
   * }</pre>
   *
   * <p>References: Stockwell et al. (1996).
   *
   * @see STransform
   */
  public static STransform sTransform(Trace trace) {
    return STransform.of(trace);
  }

  /** The S-transform of a recording that holds one trace. */
  public static STransform sTransform(Recording recording) {
    return STransform.of(recording);
  }

  /**
   * The trace without its stationary noise, by thresholding its S-transform.
   *
   * <pre>{@code
   * var rock = Catania.bedrockMotion();
   * denoise(rock)
   * }</pre>
   *
   * <p>References: Parolai (2009), Yoon and Vaidyanathan (2004).
   *
   * @see Denoising
   */
  public static Trace denoise(Trace trace) {
    return denoise(trace, DenoiseSettings.defaults());
  }

  /** The de-noised trace, with your noise window and thresholds. */
  public static Trace denoise(Trace trace, DenoiseSettings settings) {
    return Denoising.apply(trace, settings);
  }

  /** The recording with each trace de-noised. */
  public static Recording denoise(Recording recording) {
    return denoise(recording, DenoiseSettings.defaults());
  }

  /** The recording with each trace de-noised, with your noise window and thresholds. */
  public static Recording denoise(Recording recording, DenoiseSettings settings) {
    return Denoising.apply(recording, settings);
  }

  // Task: Measure surface waves with an array

  /**
   * Joins noise with a table of positions from {@code readStations}, and checks the sensors.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * var positions = List.of(new Position("A", 0, 0), new Position("B", 20, 0),
   *     new Position("C", 0, 20), new Position("D", -15, -10));
   * var settings = NoiseSimulationSettings.defaults().withStations(positions).withDurationSeconds(120);
   * array(simulateNoise(site, settings).recording(), positions)
   * }</pre>
   *
   * @see SensorArray
   */
  public static SensorArray array(Recording noise, Table positions) {
    return SensorArray.of(noise, positions);
  }

  /** Joins noise with positions in metres. */
  public static SensorArray array(Recording noise, List<Position> positions) {
    return SensorArray.of(noise, positions);
  }

  /**
   * Phase velocities by spatial autocorrelation over rings.
   *
   * <pre>{@code
   * var field = Wellington.array();
   * spac(field)
   * }</pre>
   *
   * <p>References: Aki (1957).
   *
   * @see SpacResult
   */
  public static SpacResult spac(SensorArray array) {
    return spac(array, ArraySettings.defaults());
  }

  /** Phase velocities by spatial autocorrelation over rings, with your settings. */
  public static SpacResult spac(SensorArray array, ArraySettings settings) {
    return SpacResult.spac(array, settings);
  }

  /**
   * Phase velocities by extended spatial autocorrelation.
   *
   * <pre>{@code
   * var field = Wellington.array();
   * esac(field)
   * }</pre>
   *
   * <p>References: Aki (1957), Ohori et al. (2002).
   *
   * @see SpacResult
   */
  public static SpacResult esac(SensorArray array) {
    return esac(array, ArraySettings.defaults());
  }

  /** Phase velocities by extended spatial autocorrelation, with your settings. */
  public static SpacResult esac(SensorArray array, ArraySettings settings) {
    return SpacResult.esac(array, settings);
  }

  /**
   * Phase velocities and directions by f-k beamforming.
   *
   * <pre>{@code
   * var field = Wellington.array();
   * fk(field, ArraySettings.defaults().withFrequencies(logSpaced(4, 9, 8)))
   * }</pre>
   *
   * <p>References: Lacoss et al. (1969).
   *
   * @see FkResult
   */
  public static FkResult fk(SensorArray array) {
    return fk(array, ArraySettings.defaults());
  }

  /** Phase velocities and directions by f-k beamforming, with your settings. */
  public static FkResult fk(SensorArray array, ArraySettings settings) {
    return FkResult.beamforming(array, settings);
  }

  /**
   * Phase velocities and directions by Capon's high-resolution f-k.
   *
   * <pre>{@code
   * var field = Wellington.array();
   * capon(field, ArraySettings.defaults().withFrequencies(logSpaced(4, 9, 8)))
   * }</pre>
   *
   * <p>References: Capon (1969).
   *
   * @see FkResult
   */
  public static FkResult capon(SensorArray array) {
    return capon(array, ArraySettings.defaults());
  }

  /** Phase velocities and directions by Capon's high-resolution f-k, with your settings. */
  public static FkResult capon(SensorArray array, ArraySettings settings) {
    return FkResult.capon(array, settings);
  }

  /**
   * Reads one mode of a dispersion curve: frequency, period or wavelength, with velocity or
   * slowness.
   *
   * <pre>{@code
   * Files.writeString(Path.of("dispersion.csv"), "frequency (Hz),velocity (km/s)\n3,0.52\n5,0.31\n9,0.21");
   * readDispersion("dispersion.csv")
   * }</pre>
   */
  public static Curve readDispersion(String path) {
    return readDispersion(UserFiles.path(path));
  }

  /** Reads a dispersion curve. */
  public static Curve readDispersion(Path path) {
    return readDispersion(path, TableSettings.defaults());
  }

  /**
   * The same, with what the file does not say itself.
   *
   * <pre>{@code
   * Files.writeString(Path.of("modes.csv"), "mode,frequency,velocity\n0,5,420\n0,10,260\n1,12,520\n1,18,400");
   * readDispersion("modes.csv", TableSettings.defaults().withMode(1))
   * }</pre>
   */
  public static Curve readDispersion(String path, TableSettings settings) {
    return readDispersion(UserFiles.path(path), settings);
  }

  /** See {@link #readDispersion(String, TableSettings)}. */
  public static Curve readDispersion(Path path, TableSettings settings) {
    return DispersionReader.read(path, settings);
  }

  /**
   * One dispersion curve from those of several arrays or methods.
   *
   * <pre>{@code
   * var field = Wellington.array();
   * mergeDispersion(spac(field).curve(), esac(field).curve())
   * }</pre>
   */
  public static Curve mergeDispersion(Curve... curves) {
    return DispersionCurves.merge(curves);
  }

  /**
   * The whitened and stacked noise correlation of every pair of an array.
   *
   * <pre>{@code
   * correlate(Wellington.array())
   * }</pre>
   *
   * <p>References: Bensen et al. (2007).
   *
   * @see Correlations
   */
  public static Correlations correlate(SensorArray array) {
    return correlate(array, CorrelationSettings.defaults());
  }

  /** The same with another band, normalisation or stack. */
  public static Correlations correlate(SensorArray array, CorrelationSettings settings) {
    return Correlations.of(array, settings);
  }

  /** The same over parts, such as hours or days, that are loaded one at a time. */
  public static <T> Correlations correlate(
      List<T> parts, Function<T, SensorArray> array, CorrelationSettings settings) {
    return Correlations.of(parts, array, settings);
  }

  /**
   * The phase velocity between each pair, from its correlation's spectrum.
   *
   * <pre>{@code
   * var pairs = correlate(Wellington.array());
   * phaseVelocities(pairs, logSpaced(4, 12, 8))
   * }</pre>
   *
   * <p>References: Aki (1957), Bensen et al. (2007).
   *
   * @see PairVelocities
   */
  public static PairVelocities phaseVelocities(Correlations pairs, double[] frequenciesHz) {
    return phaseVelocities(pairs, frequenciesHz, PairSettings.defaults());
  }

  /** The same under other rules. */
  public static PairVelocities phaseVelocities(
      Correlations pairs, double[] frequenciesHz, PairSettings settings) {
    return PairVelocities.of(pairs, VelocityMap.Kind.PHASE, frequenciesHz, settings);
  }

  /**
   * The group velocity between each pair, by narrow-band filtering.
   *
   * <pre>{@code
   * var pairs = correlate(Wellington.array());
   * groupVelocities(pairs, logSpaced(8, 14, 4))
   * }</pre>
   *
   * <p>References: Bensen et al. (2007).
   *
   * @see PairVelocities
   */
  public static PairVelocities groupVelocities(Correlations pairs, double[] frequenciesHz) {
    return groupVelocities(pairs, frequenciesHz, PairSettings.defaults());
  }

  /** The same under other rules. */
  public static PairVelocities groupVelocities(
      Correlations pairs, double[] frequenciesHz, PairSettings settings) {
    return PairVelocities.of(pairs, VelocityMap.Kind.GROUP, frequenciesHz, settings);
  }

  /**
   * A map of velocity at each frequency, by straight rays.
   *
   * <pre>{@code
   * var pairs = correlate(Wellington.array());
   * tomography(phaseVelocities(pairs, logSpaced(4, 12, 8)))
   * }</pre>
   *
   * <p>References: Parolai (2012).
   *
   * @see Tomography
   */
  public static Tomography tomography(PairVelocities velocities) {
    return tomography(velocities, TomographySettings.defaults());
  }

  /** The same on other cells, or with fixed weights. */
  public static Tomography tomography(PairVelocities velocities, TomographySettings settings) {
    return Tomography.of(velocities, settings);
  }

  // Task: Invert for velocity and depth

  /**
   * Profiles of Vs that fit an array's valid curve as the fundamental Rayleigh mode.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * var curve = rayleigh(site, logSpaced(3, 30, 20)).phaseVelocity(0);
   * invert(curve, InversionSettings.defaults().withLayers(2))
   * }</pre>
   *
   * <p>References: Picozzi and Albarello (2007).
   *
   * @see Inversion
   */
  public static InversionResult invert(ArrayDispersion measured) {
    return invert(measured.curve());
  }

  /** Profiles of Vs that fit fundamental Rayleigh curves, H/V curves or both. */
  public static InversionResult invert(Curve... curves) {
    return invert(Stream.of(curves).map(Target::of).toList(), InversionSettings.defaults());
  }

  /** Profiles of Vs that fit one curve, with your bounds and effort. */
  public static InversionResult invert(Curve curve, InversionSettings settings) {
    return invert(List.of(Target.of(curve)), settings);
  }

  /** Profiles of Vs that fit any modes and H/V together. */
  public static InversionResult invert(List<Target> targets, InversionSettings settings) {
    return Inversion.compute(targets, settings);
  }

  /**
   * One smooth profile for a fundamental Rayleigh curve, with its resolution matrix.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * invertLinear(rayleigh(site, logSpaced(3, 30, 20)).phaseVelocity(0))
   * }</pre>
   *
   * <p>References: Parolai (2012).
   *
   * @see LinearInversion
   */
  public static LinearInversion invertLinear(Curve curve) {
    return invertLinear(List.of(Target.of(curve)), LinearSettings.defaults());
  }

  /** One smooth profile, with your damping, smoothing and start. */
  public static LinearInversion invertLinear(List<Target> targets, LinearSettings settings) {
    return LinearInversion.of(targets, settings);
  }

  /**
   * Vs in three dimensions, from maps of velocity at several frequencies on one grid.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * var maps = new ArrayList<VelocityMap>();
   * for (double hz : logSpaced(5, 25, 6)) {
   *   double c = rayleigh(site, new double[] {hz}).phaseVelocity(0).at(hz);
   *   double[][] cells = {{c, c}, {0.9 * c, c}};
   *   maps.add(VelocityMap.of(VelocityMap.Kind.PHASE, hz, new Position("", 0, 0), 10, cells));
   * }
   * invertCells(maps)
   * }</pre>
   *
   * <p>References: Parolai (2012).
   *
   * @see CellInversion
   */
  public static VsVolume invertCells(List<VelocityMap> maps) {
    return invertCells(maps, LinearSettings.defaults());
  }

  /** The same with your damping, smoothing and start. */
  public static VsVolume invertCells(List<VelocityMap> maps, LinearSettings settings) {
    return CellInversion.compute(maps, settings);
  }

  /**
   * The H/V of the sites along a line, against frequency.
   *
   * <pre>{@code
   * var sites = Istanbul.sites();
   * var curves = hvsrCurves(List.of("N020", "N116"), Istanbul::noise, HvsrSettings.defaults());
   * hvsrSection(curves, sites, Transect.between(sites, "N020", "N116"))
   * }</pre>
   *
   * <p>References: Parolai (2012).
   *
   * @see HvsrSections
   */
  public static CrossSection hvsrSection(CurveSet curves, Table sites, Transect line) {
    return HvsrSections.byFrequency(curves, sites, line);
  }

  /** The same against the depth that a law gives each frequency. */
  public static CrossSection hvsrSection(
      CurveSet curves, Table sites, Transect line, ThicknessLaw law) {
    return HvsrSections.byDepth(curves, sites, line, law);
  }

  /**
   * Each site's depth to bedrock from its H/V, where the velocities of sediments and bedrock are
   * known.
   *
   * <pre>{@code
   * var sites = Istanbul.sites();
   * var curves = hvsrCurves(List.of("N020", "N116"), Istanbul::noise, HvsrSettings.defaults());
   * var known = model(layer(10, 1500, 180, 1780), layer(100, 1500, 600, 1970),
   *     halfSpace(3600, 2000, 2500));
   * invertBedrockDepth(curves, sites, known).table()
   * }</pre>
   *
   * <p>References: Parolai (2012), Sánchez-Sesma et al. (2011).
   *
   * @see HvsrInversion
   */
  public static HvsrProfiles invertBedrockDepth(CurveSet curves, Table sites, LayeredModel known) {
    return HvsrInversion.forDepth(curves, sites, known);
  }

  /**
   * Each site's Vs from its H/V, where the depth to bedrock in m is known.
   *
   * <pre>{@code
   * var sites = Istanbul.sites();
   * var curves = hvsrCurves(List.of("N020", "N116"), Istanbul::noise, HvsrSettings.defaults());
   * var depthsM = resonances(curves, sites).depthsM(ThicknessLaw.fromVelocity(500, 0));
   * var start = model(layer(100, 1500, 500, 1900), halfSpace(3600, 2000, 2500));
   * invertSedimentVs(curves, depthsM, start).table()
   * }</pre>
   *
   * <p>References: Parolai (2012), Sánchez-Sesma et al. (2011).
   *
   * @see HvsrInversion
   */
  public static HvsrProfiles invertSedimentVs(
      CurveSet curves, PointValues depthsM, LayeredModel start) {
    return HvsrInversion.forVelocity(curves, depthsM, start);
  }

  // Task: Send a motion through soil

  /**
   * The equivalent-linear response of soil to the outcrop motion of its half-space.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * groundResponse(site, SoilCurves.darendeli(20, 1), Catania.bedrockMotion().scaled(0.3))
   * }</pre>
   *
   * <p>References: Schnabel et al. (1972), Darendeli (2001), Phillips and Hashash (2009).
   *
   * @see SoilResponse
   */
  public static SoilResult groundResponse(LayeredModel model, SoilCurves curves, Recording motion) {
    return groundResponse(model, curves, motion, SoilSettings.defaults());
  }

  /** The same for a trace. */
  public static SoilResult groundResponse(LayeredModel model, SoilCurves curves, Trace motion) {
    return groundResponse(model, curves, Recording.of(motion));
  }

  /** The linear, equivalent-linear or nonlinear response to a motion at any depth. */
  public static SoilResult groundResponse(
      LayeredModel model, SoilCurves curves, Recording motion, SoilSettings settings) {
    return SoilResponse.compute(model, curves, motion, settings);
  }

  /** The same for a trace. */
  public static SoilResult groundResponse(
      LayeredModel model, SoilCurves curves, Trace motion, SoilSettings settings) {
    return groundResponse(model, curves, Recording.of(motion), settings);
  }

  /**
   * The response of ten random profiles to each trace, and their amplification for {@code hazard}.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * var settings = SuiteSettings.defaults().withProfiles(2).withScales(0.1, 0.3);
   * groundResponses(site, SoilCurves.darendeli(20, 1), Catania.rockMotions(), settings)
   * }</pre>
   *
   * <p>References: Schnabel et al. (1972), Bazzurro and Cornell (2004).
   *
   * @see SoilSuite
   */
  public static SoilSuite groundResponses(
      LayeredModel model, SoilCurves curves, Recording motions) {
    return groundResponses(model, curves, motions, SuiteSettings.defaults());
  }

  /** The same with other profiles, scales or analysis. */
  public static SoilSuite groundResponses(
      LayeredModel model, SoilCurves curves, Recording motions, SuiteSettings settings) {
    return SoilSuite.of(model, curves, motions, settings);
  }

  /**
   * Reads a table of strain, G/Gmax and damping.
   *
   * <pre>{@code
   * Files.writeString(Path.of("clay.csv"), "strain (%),G/Gmax,damping (%)\n"
   *     + "0.0001,1,1\n0.01,0.85,4\n0.1,0.45,10\n1,0.1,20");
   * readSoilCurves("clay.csv")
   * }</pre>
   */
  public static SoilCurves readSoilCurves(String path) {
    return readSoilCurves(UserFiles.path(path));
  }

  /** The same from a path. */
  public static SoilCurves readSoilCurves(Path path) {
    return SoilCurves.read(path);
  }

  /**
   * The same, with what the file does not say itself.
   *
   * <pre>{@code
   * Files.writeString(Path.of("sand.txt"), "0.0001 1 1\n0.01 0.75 5\n1 0.06 24");
   * readSoilCurves("sand.txt", TableSettings.defaults().withColumns("strain (%)", "G/Gmax", "damping (%)"))
   * }</pre>
   */
  public static SoilCurves readSoilCurves(String path, TableSettings settings) {
    return readSoilCurves(UserFiles.path(path), settings);
  }

  /** See {@link #readSoilCurves(String, TableSettings)}. */
  public static SoilCurves readSoilCurves(Path path, TableSettings settings) {
    return SoilCurves.read(path, settings);
  }

  /**
   * A bedrock motion with its Fourier amplitude multiplied by H/V (Condarelli et al. 2009).
   *
   * <pre>{@code
   * var rock = Catania.bedrockMotion();
   * weightByHvsr(rock, hvsr(sample("wellington-noise")).curve())
   * }</pre>
   *
   * <p>References: Condarelli et al. (2009).
   *
   * @see HvsrWeighting
   */
  public static Recording weightByHvsr(Recording bedrock, Curve hv) {
    return HvsrWeighting.apply(bedrock, hv);
  }

  // Task: Make maps and zones

  /**
   * A natural-neighbour map of values at points, 300 cells along its longer side.
   *
   * <pre>{@code
   * Files.writeString(Path.of("stations.csv"), "station,latitude,longitude,f0\nP1,40.62,15.78,4\nP2,40.62,15.83,6\n"
   *     + "P3,40.66,15.82,5\nP4,40.65,15.77,3\nP5,40.64,15.80,1.2");
   * interpolate(PointValues.of(readStations("stations.csv"), "f0"))
   * }</pre>
   *
   * <p>References: Sibson (1981).
   *
   * @see Interpolation
   */
  public static GridMap interpolate(PointValues points) {
    return interpolate(points, 300);
  }

  /** A natural-neighbour map with this many cells along its longer side. */
  public static GridMap interpolate(PointValues points, int cells) {
    return Interpolation.map(points, cells);
  }

  /** The map of a survey's f₀. */
  public static GridMap interpolate(SurveyResult survey) {
    return interpolate(survey.f0());
  }

  /**
   * How well a map of the other points predicts each point.
   *
   * <pre>{@code
   * leaveOneOut(Bishkek.trueVs30())
   * }</pre>
   *
   * <p>References: Sibson (1981).
   */
  public static Validation leaveOneOut(PointValues points) {
    return Interpolation.leaveOneOut(points);
  }

  /**
   * Sorts curves into k clusters by K-means.
   *
   * <pre>{@code
   * var settings = HvsrSettings.defaults().withFrequencies(logSpaced(0.1, 2, 60));
   * var curves = hvsrCurves(List.of("BI01", "BI02", "BI04", "BI08"), Bishkek::noise, settings);
   * cluster(curves, 2)
   * }</pre>
   *
   * <p>References: Ullah (2016).
   *
   * @see CurveClusters
   */
  public static CurveClusters cluster(CurveSet curves, int k) {
    return cluster(curves, k, ClusterSettings.defaults());
  }

  /** The same over a band, or with other restarts. */
  public static CurveClusters cluster(CurveSet curves, int k, ClusterSettings settings) {
    return CurveClusters.of(curves, k, settings);
  }

  /** Clusters for each k of a range, with the indices that help to choose one. */
  public static ClusterScan cluster(CurveSet curves, int fewest, int most) {
    return cluster(curves, fewest, most, ClusterSettings.defaults());
  }

  /** The same over a band, or with other restarts. */
  public static ClusterScan cluster(
      CurveSet curves, int fewest, int most, ClusterSettings settings) {
    return ClusterScan.of(curves, fewest, most, settings);
  }

  /** Groups values at places into k classes by K-means. */
  public static ValueClasses cluster(PointValues values, int k) {
    return ValueClasses.of(values, k);
  }

  /** A survey's curves in k clusters. */
  public static CurveClusters cluster(SurveyResult survey, int k) {
    return cluster(survey.curves(), k);
  }

  /**
   * Gives each noise point to the station whose H/V it resembles, by the rules of Strollo et al.
   * (2012).
   *
   * <pre>{@code
   * var settings = HvsrSettings.defaults().withFrequencies(logSpaced(0.1, 2, 60));
   * var curves = hvsrCurves(List.of("BI01", "BI02", "BI04", "BI08"), Bishkek::noise, settings);
   * var points = hvsrCurves(Bishkek.points().subList(0, 3), Bishkek::noise, settings);
   * assign(points, cluster(curves, 2), Bishkek.sites(), AssignSettings.ullah2016())
   * }</pre>
   *
   * <p>References: Strollo et al. (2012), Ullah (2016).
   *
   * @see Assignment
   */
  public static Assignment assign(CurveSet points, CurveSet stations, Table sites) {
    return assign(points, stations, sites, AssignSettings.defaults());
  }

  /** Gives each noise point to a station, by your rules. */
  public static Assignment assign(
      CurveSet points, CurveSet stations, Table sites, AssignSettings settings) {
    return Assignment.of(points, stations, sites, settings);
  }

  /** Gives each noise point to the cluster of stations whose H/V it resembles. */
  public static Assignment assign(
      CurveSet points, CurveClusters stations, Table sites, AssignSettings settings) {
    return Assignment.of(points, stations, sites, settings);
  }

  /**
   * Each site of a survey with its most similar station. The survey's spreadsheet must place the
   * stations too.
   */
  public static Assignment assign(SurveyResult points, CurveSet stations) {
    return assign(points.curves(), stations, points.sites());
  }

  /** The same with clusters of stations. */
  public static Assignment assign(SurveyResult points, CurveClusters stations) {
    return assign(points.curves(), stations, points.sites(), AssignSettings.ullah2016());
  }

  /**
   * The zones of clustered sites, where there are no further points to assign.
   *
   * <pre>{@code
   * var settings = HvsrSettings.defaults().withFrequencies(logSpaced(0.1, 2, 60));
   * var curves = hvsrCurves(List.of("BI01", "BI02", "BI04", "BI08"), Bishkek::noise, settings);
   * zones(cluster(curves, 2), Bishkek.sites())
   * }</pre>
   *
   * <p>References: Ullah (2016).
   *
   * @see Zones
   */
  public static Zones zones(CurveClusters clusters, Table sites) {
    return Zones.of(clusters, sites);
  }

  /** The zones of an assignment, each with the mean response of its stations. */
  public static Zones zones(Assignment assigned, CurveSet responses) {
    return Zones.of(assigned, responses);
  }

  /**
   * Opens zones that were saved as {@code .json}.
   *
   * <pre>{@code
   * var settings = HvsrSettings.defaults().withFrequencies(logSpaced(0.1, 2, 60));
   * var curves = hvsrCurves(List.of("BI01", "BI02", "BI04", "BI08"), Bishkek::noise, settings);
   * zones(cluster(curves, 2), Bishkek.sites()).save("zones.json");
   * readZones("zones.json")
   * }</pre>
   */
  public static Zones readZones(String path) {
    return readZones(UserFiles.path(path));
  }

  /** Opens zones that were saved as {@code .json}. */
  public static Zones readZones(Path path) {
    return Zones.read(path);
  }

  /**
   * Reads polygons from GeoJSON or a shapefile.
   *
   * <pre>{@code
   * Potenza.districts().save("districts.geojson");
   * readAreas("districts.geojson")
   * }</pre>
   */
  public static Areas readAreas(String path) {
    return readAreas(path, "");
  }

  /** Reads polygons from GeoJSON or a shapefile. */
  public static Areas readAreas(Path path) {
    return readAreas(path, "");
  }

  /** Reads polygons, and names each by one of its fields. */
  public static Areas readAreas(String path, String nameField) {
    return readAreas(UserFiles.path(path), nameField);
  }

  /** Reads polygons, and names each by one of its fields. */
  public static Areas readAreas(Path path, String nameField) {
    return AreaReader.read(path, nameField);
  }

  /**
   * Reads heights in metres from an ESRI ASCII grid or an SRTM tile, also zipped or gzipped.
   *
   * <pre>{@code
   * Files.writeString(Path.of("heights.asc"), "ncols 3\nnrows 3\nxllcorner 15\nyllcorner 40\n"
   *     + "cellsize 0.01\n600 620 700\n590 600 650\n585 590 610");
   * readElevation("heights.asc")
   * }</pre>
   */
  public static GridMap readElevation(String path) {
    return readElevation(UserFiles.path(path));
  }

  /** Reads heights in metres from an ESRI ASCII grid or an SRTM tile, also zipped or gzipped. */
  public static GridMap readElevation(Path path) {
    return ElevationReader.read(path);
  }

  /**
   * Vs30 from the slope of the ground in a tectonically active region (Wald and Allen 2007).
   *
   * <pre>{@code
   * vs30FromSlope(Bishkek.terrain())
   * }</pre>
   *
   * <p>References: Wald and Allen (2007).
   *
   * @see SlopeVs30
   */
  public static GridMap vs30FromSlope(GridMap elevation) {
    return vs30FromSlope(elevation, Tectonics.ACTIVE);
  }

  /** Vs30 from the slope of the ground, on cells of 30 arc-seconds (Wald and Allen 2007). */
  public static GridMap vs30FromSlope(GridMap elevation, Tectonics tectonics) {
    return SlopeVs30.map(elevation, tectonics);
  }

  /**
   * Draws borders, coasts, lakes and the main cities over a map, or over each map among panels.
   *
   * <pre>{@code
   * withBorders(Figure.map().withXRange(66, 81).withYRange(37, 45))
   * }</pre>
   */
  public static Figure withBorders(Plottable map) {
    return NaturalEarth.shared().over(map);
  }

  /** The same, naming these places instead of the cities. */
  public static Figure withBorders(Plottable map, List<Place> places) {
    return NaturalEarth.shared().over(map, places);
  }

  // Task: Study an earthquake catalogue

  /**
   * Reads a catalogue: a table, the CSV of HMTK, USGS or ISC, FDSN text or QuakeML.
   *
   * <pre>{@code
   * Files.writeString(Path.of("catalogue.csv"), "year,lat,lon,depth,Mw\n"
   *     + "1911,42.9,76.9,20,7.8\n1992,42.1,73.6,25,7.2");
   * readCatalog("catalogue.csv")
   * }</pre>
   */
  public static Catalog readCatalog(String path) {
    return readCatalog(UserFiles.path(path));
  }

  /** See {@link #readCatalog(String)}. */
  public static Catalog readCatalog(Path path) {
    return Catalog.read(path);
  }

  /** The same, with what the file does not say itself. */
  public static Catalog readCatalog(String path, TableSettings settings) {
    return readCatalog(UserFiles.path(path), settings);
  }

  /** See {@link #readCatalog(String, TableSettings)}. */
  public static Catalog readCatalog(Path path, TableSettings settings) {
    return Catalog.read(path, settings);
  }

  /**
   * Finds foreshocks and aftershocks by AFTERAN, with 20 days and Gardner-Knopoff distances.
   *
   * <pre>{@code
   * var truth = simulateCatalog(CatalogSimulationSettings.defaults());
   * decluster(truth.catalog(), DeclusterSettings.gardnerKnopoff(1))
   * }</pre>
   *
   * <p>References: Musson (1999), Gardner and Knopoff (1974).
   *
   * @see Declustering
   */
  public static Declustering decluster(Catalog catalog) {
    return decluster(catalog, DeclusterSettings.defaults());
  }

  /** Finds foreshocks and aftershocks. */
  public static Declustering decluster(Catalog catalog, DeclusterSettings settings) {
    return Declustering.of(catalog, settings);
  }

  /**
   * The years from which a declustered catalogue is complete, by Stepp's method.
   *
   * <pre>{@code
   * var truth = simulateCatalog(CatalogSimulationSettings.defaults());
   * completeness(truth.mainshocks())
   * }</pre>
   *
   * <p>References: Stepp (1972).
   *
   * @see Completeness
   */
  public static Completeness completeness(Catalog catalog) {
    return completeness(catalog, SteppSettings.defaults());
  }

  /** See {@link #completeness(Catalog)}. */
  public static Completeness completeness(Catalog catalog, SteppSettings settings) {
    return Completeness.of(catalog, settings);
  }

  /**
   * The Gutenberg-Richter law of a declustered catalogue, by Weichert's method.
   *
   * <pre>{@code
   * var truth = simulateCatalog(CatalogSimulationSettings.defaults());
   * recurrence(truth.mainshocks(), truth.completeness())
   * }</pre>
   *
   * <p>References: Weichert (1980), Aki (1965).
   *
   * @see Recurrence
   */
  public static Recurrence recurrence(Catalog catalog, Completeness completeness) {
    return recurrence(catalog, completeness, RecurrenceSettings.defaults());
  }

  /** The Gutenberg-Richter law by Weichert or Aki-Utsu, or with a fixed b. */
  public static Recurrence recurrence(
      Catalog catalog, Completeness completeness, RecurrenceSettings settings) {
    return Recurrence.of(catalog, completeness, settings);
  }

  // Task: Compute seismic hazard

  /**
   * Probabilistic hazard on rock of 760 m/s, at a place, a grid or other sites.
   *
   * <pre>{@code
   * var sources = Bishkek.sources();
   * hazard(sources, GroundMotionModels.boore2014(), Bishkek.centre())
   * }</pre>
   *
   * <p>References: Cornell (1968), Bazzurro and Cornell (2004).
   *
   * @see Hazard
   */
  public static HazardResult hazard(SourceModel sources, GroundMotionModel model, Sites sites) {
    return hazard(sources, model, sites, HazardSettings.defaults());
  }

  /** The same with other measures or steps. */
  public static HazardResult hazard(
      SourceModel sources, GroundMotionModel model, Sites sites, HazardSettings settings) {
    return hazard(sources, model, sites, Hazard.ROCK, settings);
  }

  /** The same on other ground. */
  public static HazardResult hazard(
      SourceModel sources, GroundMotionModel model, Sites sites, SiteModel ground) {
    return hazard(sources, model, sites, ground, HazardSettings.defaults());
  }

  /** The same on other ground, with other settings. */
  public static HazardResult hazard(
      SourceModel sources,
      GroundMotionModel model,
      Sites sites,
      SiteModel ground,
      HazardSettings settings) {
    return Hazard.compute(sources, model, sites, ground, settings);
  }

  /** The hazard of every branch of a logic tree, with their mean and quantiles. */
  public static HazardResult hazard(LogicTree tree, Sites sites) {
    return hazard(tree, sites, HazardSettings.defaults());
  }

  /** The same with other measures or steps. */
  public static HazardResult hazard(LogicTree tree, Sites sites, HazardSettings settings) {
    return hazard(tree, sites, Hazard.ROCK, settings);
  }

  /** The same on other ground. */
  public static HazardResult hazard(LogicTree tree, Sites sites, SiteModel ground) {
    return hazard(tree, sites, ground, HazardSettings.defaults());
  }

  /** The same on other ground, with other settings. */
  public static HazardResult hazard(
      LogicTree tree, Sites sites, SiteModel ground, HazardSettings settings) {
    return Hazard.compute(tree, sites, ground, settings);
  }

  /**
   * The median shaking on rock from each source's largest earthquake at its least distance.
   *
   * <pre>{@code
   * var sources = Bishkek.sources();
   * deterministicHazard(sources, GroundMotionModels.boore2014(), Bishkek.centre())
   * }</pre>
   *
   * @see DeterministicHazard
   */
  public static DeterministicHazard deterministicHazard(
      SourceModel sources, GroundMotionModel model, Sites sites) {
    return deterministicHazard(sources, model, sites, Hazard.ROCK, 0, HazardSettings.defaults());
  }

  /** The same on other ground, some sigmas above the median, or for another measure. */
  public static DeterministicHazard deterministicHazard(
      SourceModel sources,
      GroundMotionModel model,
      Sites sites,
      SiteModel ground,
      double sigmas,
      HazardSettings settings) {
    return DeterministicHazard.of(sources, model, sites, ground, sigmas, settings);
  }

  /**
   * A source model of these sources.
   *
   * <pre>{@code
   * var rates = Magnitudes.gutenbergRichter(3, 1, 5, 6.5);
   * sources(SeismicSource.point(new Place("Swarm", 42.9, 75.5), rates))
   * }</pre>
   */
  public static SourceModel sources(SeismicSource... sources) {
    return SourceModel.of(List.of(sources));
  }

  /**
   * Reads seismic sources from OpenQuake's NRML, GeoJSON or a shapefile.
   *
   * <pre>{@code
   * Bishkek.sources().save("sources.xml");
   * readSources("sources.xml")
   * }</pre>
   */
  public static SourceModel readSources(String path) {
    return readSources(UserFiles.path(path));
  }

  /** Reads seismic sources from OpenQuake's NRML, GeoJSON or a shapefile. */
  public static SourceModel readSources(Path path) {
    return SourceModel.read(path);
  }

  /**
   * Area sources fitted to a catalogue. Wider regions lend their depths and largest magnitudes.
   *
   * <pre>{@code
   * var catalog = CentralAsia.catalog().withMagnitudes(4, 9).withDepthsKm(0, 50);
   * var mainshocks = decluster(catalog).mainshocks();
   * fitSources(CentralAsia.outlines(), mainshocks, completeness(mainshocks), CentralAsia.superZones())
   * }</pre>
   *
   * <p>References: Ullah (2016), Weichert (1980).
   *
   * @see SourceFit
   */
  public static SourceModel fitSources(
      Areas outlines, Catalog mainshocks, Completeness completeness, SourceModel regions) {
    return SourceFit.compute(outlines, mainshocks, completeness, regions);
  }

  /**
   * Frankel's (1995) smoothed seismicity, with a bandwidth of 30 km and one fitted b.
   *
   * <pre>{@code
   * var catalog = CentralAsia.catalog().withMagnitudes(4, 9).withDepthsKm(0, 50);
   * var mainshocks = decluster(catalog).mainshocks();
   * frankel(mainshocks, completeness(mainshocks), Grid.of(38, 45, 68, 80, 0.25))
   * }</pre>
   *
   * <p>References: Frankel (1995), Ullah (2016).
   *
   * @see Frankel
   */
  public static SmoothedSeismicity frankel(
      Catalog mainshocks, Completeness completeness, Grid grid) {
    return frankel(mainshocks, completeness, grid, FrankelSettings.defaults());
  }

  /** The same with another or an adaptive bandwidth, or with zones. */
  public static SmoothedSeismicity frankel(
      Catalog mainshocks, Completeness completeness, Grid grid, FrankelSettings settings) {
    return Frankel.compute(mainshocks, completeness, grid, settings);
  }

  /**
   * Woo's (1996) smoothed seismicity, whose bandwidth grows with magnitude.
   *
   * <pre>{@code
   * var catalog = CentralAsia.catalog().withMagnitudes(4, 9).withDepthsKm(0, 50);
   * var mainshocks = decluster(catalog).mainshocks();
   * woo(mainshocks, completeness(mainshocks), Grid.of(38, 45, 68, 80, 0.25))
   * }</pre>
   *
   * <p>References: Woo (1996), Ullah (2016).
   *
   * @see Woo
   */
  public static SmoothedSeismicity woo(Catalog mainshocks, Completeness completeness, Grid grid) {
    return woo(mainshocks, completeness, grid, WooSettings.defaults());
  }

  /** The same with other bandwidths, bins or errors. */
  public static SmoothedSeismicity woo(
      Catalog mainshocks, Completeness completeness, Grid grid, WooSettings settings) {
    return Woo.compute(mainshocks, completeness, grid, settings);
  }

  /**
   * Plots ground-motion models against distance or magnitude, or as spectra.
   *
   * <pre>{@code
   * trellis(GroundMotionModels.boore2014(), GroundMotionModels.akkar2014())
   * }</pre>
   *
   * <p>References: Boore et al. (2014), Akkar et al. (2014).
   *
   * @see Trellis
   */
  public static Trellis trellis(GroundMotionModel... models) {
    return Trellis.of(models);
  }

  // Task: Simulate data with a known truth

  /**
   * Half an hour of seeded noise at one station on a model.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * hvsr(simulateNoise(site).recording())
   * }</pre>
   *
   * <p>References: Sánchez-Sesma et al. (2011).
   *
   * @see NoiseSimulator
   */
  public static NoiseSimulation simulateNoise(LayeredModel model) {
    return simulateNoise(model, NoiseSimulationSettings.defaults());
  }

  /** Seeded noise at a station or an array; {@link NoiseSimulator} gives the method. */
  public static NoiseSimulation simulateNoise(
      LayeredModel model, NoiseSimulationSettings settings) {
    return NoiseSimulator.simulate(model, settings);
  }

  /**
   * Seeded records of one earthquake at a network, with {@link
   * EarthquakeSimulationSettings#defaults()}.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * var source = new BruneSource(Instant.EPOCH, new Position("E1", 0, 0), 9000, 3.1, 3e6);
   * var sites = List.of(new SimulatedSite(new Position("A", 0, 11000), site));
   * simulateEarthquake(model(halfSpace(6000, 3500, 2700)), source, sites)
   * }</pre>
   *
   * @see EarthquakeSimulator
   */
  public static EarthquakeSimulation simulateEarthquake(
      LayeredModel crust, BruneSource source, List<SimulatedSite> sites) {
    return simulateEarthquake(crust, source, sites, EarthquakeSimulationSettings.defaults());
  }

  /**
   * Seeded records of one earthquake at a network; {@link EarthquakeSimulator} gives the method.
   */
  public static EarthquakeSimulation simulateEarthquake(
      LayeredModel crust,
      BruneSource source,
      List<SimulatedSite> sites,
      EarthquakeSimulationSettings settings) {
    return EarthquakeSimulator.simulate(crust, source, sites, settings);
  }

  /**
   * The full wavefield of a point source at the surface: 32 s at 25 samples a second.
   *
   * <pre>{@code
   * var site = model(layer(25, 500, 200, 1900).withQ(25), halfSpace(2000, 1000, 2500));
   * var receivers = List.of(new Position("A", 2000, 0));
   * var settings = SeismogramSettings.defaults().withDurationSeconds(12);
   * seismograms(site, PointSource.explosion(3000, 1e14), receivers, settings)
   * }</pre>
   *
   * <p>References: Bouchon (1981), Kennett (1983), Kjartansson (1979).
   *
   * @see Seismograms
   */
  public static Recording seismograms(
      LayeredModel model, PointSource source, List<Position> receivers) {
    return seismograms(model, source, receivers, SeismogramSettings.defaults());
  }

  /** The full wavefield of a point source at the surface; {@link Seismograms} gives the method. */
  public static Recording seismograms(
      LayeredModel model,
      PointSource source,
      List<Position> receivers,
      SeismogramSettings settings) {
    return Seismograms.compute(model, source, receivers, settings);
  }

  /**
   * A catalogue with aftershocks and a known truth.
   *
   * <pre>{@code
   * simulateCatalog(CatalogSimulationSettings.defaults().withRecurrence(5.5, 0.9))
   * }</pre>
   *
   * @see CatalogSimulation
   */
  public static CatalogSimulation simulateCatalog(CatalogSimulationSettings settings) {
    return CatalogSimulation.of(settings);
  }

  // Task: Draw, teach and look up

  /**
   * Curves on one chart.
   *
   * <pre>{@code
   * plot(Peterson.low(), Peterson.high())
   * }</pre>
   */
  public static Figure plot(Curve... curves) {
    return Figure.of(curves);
  }

  /**
   * Figures or results in a grid, lettered (a), (b) and so on.
   *
   * <pre>{@code
   * var hv = hvsr(sample("wellington-noise"));
   * panels(2, hv, hv.plotSpectra())
   * }</pre>
   */
  public static Figure panels(int columns, Plottable... charts) {
    return Figure.panels(columns, charts);
  }

  /**
   * A slider over one figure for each value. All are drawn at once, so it also works in HTML.
   *
   * <pre>{@code
   * var noise = sample("wellington-noise");
   * slider("Konno-Ohmachi b",
   *     b -> hvsr(noise, HvsrSettings.defaults().withKonnoOhmachiB(b)), 10, 40, 160)
   * }</pre>
   */
  public static Slider slider(
      String label, DoubleFunction<? extends Plottable> figure, double... values) {
    return Slider.of(label, figure, values);
  }

  /**
   * {@code count} numbers in a constant ratio, from {@code first} to {@code last}.
   *
   * <pre>{@code
   * logSpaced(0.1, 10, 5)
   * }</pre>
   */
  public static double[] logSpaced(double first, double last, int count) {
    return Grids.logSpaced(first, last, count);
  }

  /**
   * {@code count} numbers at a constant step, from {@code first} to {@code last}.
   *
   * <pre>{@code
   * linearSpaced(0, 100, 5)
   * }</pre>
   */
  public static double[] linearSpaced(double first, double last, int count) {
    return Grids.linearSpaced(first, last, count);
  }

  /**
   * An exercise that accepts answers within a share of the expected one; 0.05 is 5 %.
   *
   * <pre>{@code
   * var question = exercise(2, 0.05, "f0 = Vs / 4H, with 200 m/s and 25 m.");
   * question.check(2.5)
   * }</pre>
   */
  public static Exercise exercise(double expected, double relativeTolerance, String hint) {
    return new Exercise(expected, relativeTolerance, hint);
  }

  /**
   * An empty table of published values beside ours.
   *
   * <pre>{@code
   * comparison()
   * }</pre>
   */
  public static Comparison comparison() {
    return new Comparison();
  }

  /**
   * Writes values on one line, parted by blanks, as Python's {@code print} does.
   *
   * <pre>{@code
   * print("f0 =", 200.0 / (4 * 25), "Hz")
   * }</pre>
   */
  public static void print(@Nullable Object... values) {
    Printing.print(values);
  }

  /**
   * Lists what can be done, by task.
   *
   * <pre>{@code
   * help("hvsr")
   * }</pre>
   */
  public static Help help() {
    return Help.overview();
  }

  /**
   * The page of a function, a class or a method, or what a word such as {@code "reject"} is found
   * in.
   */
  public static Help help(String name) {
    return Help.about(name);
  }

  /** What can be done with a value, such as a result. */
  public static Help help(Object value) {
    return Help.of(value);
  }
}
