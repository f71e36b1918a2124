package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.array;
import static org.groundnote.Groundnote.completeness;
import static org.groundnote.Groundnote.esac;
import static org.groundnote.Groundnote.groundResponse;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.hvsrCurves;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.rayleigh;
import static org.groundnote.Groundnote.responseSpectrum;
import static org.groundnote.Groundnote.shTransfer;
import static org.groundnote.Groundnote.simulateCatalog;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.pitfalls.Inputs.LAYOUT;
import static org.groundnote.pitfalls.Inputs.SOIL;
import static org.groundnote.pitfalls.Inputs.THREE_BANDS;
import static org.groundnote.pitfalls.Inputs.shaking;
import static org.groundnote.pitfalls.Inputs.verticals;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.array.SensorArray;
import org.groundnote.catalog.Catalog;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;
import org.groundnote.hazard.GroundMotionModels;
import org.groundnote.hazard.HazardResult;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.Measure;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SourceModel;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.noise.PsdSettings;
import org.groundnote.soil.SoilCurves;
import org.groundnote.synthetic.CatalogSimulationSettings;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.Table;

/** A cell that changes what a result gave it must not change what the next cell gets. */
class ImmutabilityTest {
  static Stream<Object> values() {
    Recording site = Signals.site().cut(0, 120);
    Trace shaking = shaking("R1", 0.1, "g");
    double[] f = logSpaced(1, 10, 5);
    SensorArray array = array(verticals(Inputs::noise), LAYOUT);
    HvsrResult hv = hvsr(site);
    Catalog catalog =
        simulateCatalog(CatalogSimulationSettings.defaults().withRecurrence(4, 1)).mainshocks();
    SourceModel sources =
        sources(
            SeismicSource.point(new Place("S", 42.2, 74), Magnitudes.gutenbergRichter(3, 1, 5, 7)));
    HazardResult hazard =
        hazard(sources, GroundMotionModels.boore2014(), Grid.of(42, 42.2, 74, 74.2, 0.1));
    return Stream.of(
        site,
        shaking,
        hv,
        hv.curve(),
        HvsrSettings.hvsrpy(),
        hvsrCurves(site, HvsrSettings.defaults()),
        psd(site.select("Z").withUnit("m/s"), PsdSettings.defaults().withSegmentSeconds(20)),
        SOIL,
        rayleigh(SOIL, f),
        shTransfer(SOIL, f),
        responseSpectrum(shaking),
        groundResponse(SOIL, SoilCurves.elastic(), shaking),
        array,
        esac(array, THREE_BANDS),
        catalog,
        completeness(catalog),
        sources,
        hazard,
        hazard.map(0.1),
        hazard.values(Measure.PGA, 0.1));
  }

  private static String contents(Object value) {
    return value instanceof Table table ? table.print() : Arrays.deepToString(new Object[] {value});
  }

  private static void spoil(Object value) {
    if (value instanceof double[] numbers) {
      Arrays.fill(numbers, -7);
    } else if (value instanceof double[][] rows) {
      Stream.of(rows).forEach(ImmutabilityTest::spoil);
    } else if (value instanceof Table table) {
      table.clear();
    } else if (value instanceof Collection<?> items) {
      try {
        items.clear();
      } catch (UnsupportedOperationException readOnly) {
        // As good as a copy.
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("values")
  void arraysListsAndTablesAreCopiesOrReadOnly(Object owner) throws ReflectiveOperationException {
    List<Method> getters =
        Stream.of(owner.getClass().getMethods())
            .filter(method -> method.getParameterCount() == 0)
            .filter(
                method ->
                    Stream.of(double[].class, double[][].class, Table.class, Collection.class)
                        .anyMatch(kind -> kind.isAssignableFrom(method.getReturnType())))
            .toList();
    assertThat(getters).isNotEmpty();
    for (Method getter : getters) {
      String before = contents(getter.invoke(owner));
      spoil(getter.invoke(owner));
      assertThat(contents(getter.invoke(owner))).as("%s", getter).isEqualTo(before);
    }
  }
}
