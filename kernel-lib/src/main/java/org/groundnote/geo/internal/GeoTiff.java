package org.groundnote.geo.internal;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.UserFiles;
import org.locationtech.jts.geom.Envelope;

/** Writes a grid of latitude and longitude (EPSG:4326) as a GeoTIFF of 32-bit floats. */
public final class GeoTiff {
  private static final TIFFTag GDAL_NO_DATA =
      new TIFFTag("GDAL_NODATA", 42113, 1 << TIFFTag.TIFF_ASCII);

  /** Version 1.1.0 and three keys: a geographic model, pixels that are areas, and WGS 84. */
  private static final char[] KEYS = {1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326};

  private GeoTiff() {}

  /** The writer takes the whole image in one call, and hands it on a few rows at a time. */
  private static MemoryCacheImageOutputStream interruptible(OutputStream out) {
    return new MemoryCacheImageOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        Parallel.checkInterrupt();
        super.write(bytes, offset, length);
      }
    };
  }

  /** {@code values[column][row]} run east and north, and fill {@code extent}. */
  public static void write(Path path, Envelope extent, double[][] values) {
    int width = values.length;
    int height = values[0].length;
    var grey =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_GRAY),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_FLOAT);
    WritableRaster pixels = grey.createCompatibleWritableRaster(width, height);
    for (int column = 0; column < width; column++) {
      Parallel.checkInterrupt();
      for (int row = 0; row < height; row++) {
        pixels.setSample(column, height - 1 - row, 0, values[column][row]);
      }
    }
    GeoTIFFTagSet geo = GeoTIFFTagSet.getInstance();
    var tags =
        new TIFFDirectory(
            new TIFFTagSet[] {
              BaselineTIFFTagSet.getInstance(), geo, new TIFFTagSet(List.of(GDAL_NO_DATA))
            },
            null);
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE),
            TIFFTag.TIFF_DOUBLE,
            3,
            new double[] {extent.getWidth() / width, extent.getHeight() / height, 0}));
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_MODEL_TIE_POINT),
            TIFFTag.TIFF_DOUBLE,
            6,
            new double[] {0, 0, 0, extent.getMinX(), extent.getMaxY(), 0}));
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY),
            TIFFTag.TIFF_SHORT,
            KEYS.length,
            KEYS.clone()));
    tags.addTIFFField(new TIFFField(GDAL_NO_DATA, TIFFTag.TIFF_ASCII, 1, new String[] {"nan"}));
    UserFiles.write(
        path,
        out -> {
          ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
          try (var stream = interruptible(out)) {
            writer.setOutput(stream);
            writer.write(
                new IIOImage(
                    new BufferedImage(grey, pixels, false, null), null, tags.getAsMetadata()));
          } finally {
            writer.dispose();
          }
        });
  }
}
