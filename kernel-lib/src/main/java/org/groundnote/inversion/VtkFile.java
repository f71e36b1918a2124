package org.groundnote.inversion;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;

/**
 * Writes a rectilinear grid in VTK's legacy format. It is binary, which carries NaN. VTK's own Java
 * classes need native libraries.
 */
final class VtkFile {
  private static final int NUMBERS_AT_ONCE = 8192;

  private VtkFile() {}

  /** The values are those of the cells between the edges, with x running fastest and z slowest. */
  static void write(Path path, double[] x, double[] y, double[] z, String name, double[] values) {
    UserFiles.write(
        path,
        out -> {
          block(
              out,
              Text.format(
                  """
                  # vtk DataFile Version 3.0
                  Groundnote: x east, y north, z up, in m
                  BINARY
                  DATASET RECTILINEAR_GRID
                  DIMENSIONS %d %d %d
                  X_COORDINATES %d double\
                  """,
                  x.length, y.length, z.length, x.length),
              x);
          block(out, "Y_COORDINATES " + y.length + " double", y);
          block(out, "Z_COORDINATES " + z.length + " double", z);
          block(
              out,
              "CELL_DATA "
                  + values.length
                  + "\nSCALARS "
                  + name
                  + " double 1\nLOOKUP_TABLE default",
              values);
        });
  }

  private static void block(OutputStream out, String heading, double[] numbers) throws IOException {
    out.write((heading + "\n").getBytes(StandardCharsets.US_ASCII));
    ByteBuffer bigEndian = ByteBuffer.allocate(Double.BYTES * NUMBERS_AT_ONCE);
    for (int from = 0; from < numbers.length; from += NUMBERS_AT_ONCE) {
      Parallel.checkInterrupt();
      int count = Math.min(NUMBERS_AT_ONCE, numbers.length - from);
      bigEndian.asDoubleBuffer().put(numbers, from, count);
      out.write(bigEndian.array(), 0, Double.BYTES * count);
    }
    out.write('\n');
  }
}
