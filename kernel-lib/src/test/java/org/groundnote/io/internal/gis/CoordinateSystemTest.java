package org.groundnote.io.internal.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.testing.Checks.refused;

import org.groundnote.geo.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinateSystemTest {
  // From pyproj 3.7.2 (PROJ 9.5.1), which picks a shift for each region where we mostly have one
  // for the datum. The last number, in metres, is about the stated accuracy of such a shift.
  @ParameterizedTest
  @CsvSource({
    "2193, 1749045.8, 5427521.38, -41.29, 174.78, 0.05",
    "5254, 413405.63, 4546637.2, 41.05, 28.97, 0.05",
    "2263, 989791.46, 212522.52, 40.75, -73.98, 0.05",
    "2154, 652301.56, 6861302.73, 48.85, 2.35, 0.05",
    "2056, 2683186.29, 1247156.74, 47.37, 8.54, 1",
    "31370, 148679.99, 173291.63, 50.87, 4.35, 1",
    "27700, 530591.17, 179571.07, 51.5, -0.12, 2",
    "27572, 600990.89, 2427961.51, 48.85, 2.35, 2",
    "31256, 2814.77, 340177.44, 48.2, 16.37, 2",
    "31467, 3477184.17, 5552691.29, 50.11, 8.68, 3",
    "3003, 1681119.59, 4848803.92, 43.77, 11.25, 4",
    "3004, 2587654.95, 4499109.27, 40.64, 15.8, 4",
    "27200, 2659069.95, 5989234.84, -41.29, 174.78, 4",
    "28413, 13467363.51, 4748409.68, 42.87, 74.6, 5",
    "4284, 74.6006031, 42.8697341, 42.87, 74.6, 5",
    "23035, 665601.78, 4546364.86, 41.05, 28.97, 0.1",
    "2320, 413440.36, 4546823.66, 41.05, 28.97, 0.1",
    "4230, 28.9704448, 41.0509688, 41.05, 28.97, 0.1",
    "4230, 15.8, 40.6, 40.5990070, 15.7991658, 0.1",
    "4265, 15, 37.5, 37.5006455, 14.9999752, 0.1",
    "4265, 9.1, 39.3, 39.3006151, 9.0996445, 0.1",
    "26711, 389324.18, 3768152.93, 34.05, -118.2, 10"
  })
  void gridsAndDatumsAgreeWithProj(
      int code, double x, double y, double latitude, double longitude, double metres) {
    double[] at = CoordinateSystem.ofEpsg(code).toWgs84(x, y);
    assertThat(1000 * new Place("", at[1], at[0]).distanceKm(new Place("", latitude, longitude)))
        .isLessThan(metres);
  }

  @Test
  void whatWouldBeMisplacedIsRefused() {
    refused(() -> CoordinateSystem.ofEpsg(12), "not a coordinate system");
    refused(() -> CoordinateSystem.ofEpsg(5880), "Polyconic", "cannot undo");
    refused(() -> CoordinateSystem.ofEpsg(4001), "no single shift");
  }
}
