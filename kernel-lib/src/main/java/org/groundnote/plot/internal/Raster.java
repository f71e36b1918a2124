package org.groundnote.plot.internal;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;

/** A drawing of this size, in pixels at 96 to the inch, as an image, a PNG or an HTML element. */
public record Raster(int width, int height, Consumer<Graphics2D> painter) {
  public static final double SCREEN_DPI = 96;

  public BufferedImage image(double scale) {
    return Drawing.interruptibly(() -> painted(scale));
  }

  private BufferedImage painted(double scale) {
    int across = (int) Math.round(width * scale);
    int down = (int) Math.round(height * scale);
    Limits.checkMemory("An image of " + across + " by " + down + " pixels", 8L * across * down);
    var image = new BufferedImage(across, down, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.scale(across / (double) width, down / (double) height);
    painter.accept(g);
    g.dispose();
    return image;
  }

  /** A self-contained {@code img} element at twice the density. */
  public String html(String altText) {
    return Text.format(
        "<img src=\"data:image/png;base64,%s\" width=\"%d\" alt=\"%s\""
            + " style=\"max-width:100%%;height:auto\">",
        Base64.getEncoder().encodeToString(png(2)), width, Text.html(altText));
  }

  /** A PNG that states its density, so that a word processor places it at the right size. */
  public byte[] png(double scale) {
    return Drawing.interruptibly(() -> encoded(painted(scale), scale));
  }

  private static byte[] encoded(BufferedImage image, double scale) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    var bytes = new ByteArrayOutputStream();
    // The encoder has no other place where it could notice an interrupt.
    try (var out =
        new MemoryCacheImageOutputStream(bytes) {
          @Override
          public void write(byte[] part, int from, int count) throws IOException {
            Parallel.checkInterrupt();
            super.write(part, from, count);
          }
        }) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      var density = new IIOMetadataNode("pHYs");
      String perMetre = Long.toString(Math.round(scale * SCREEN_DPI / 0.0254));
      density.setAttribute("pixelsPerUnitXAxis", perMetre);
      density.setAttribute("pixelsPerUnitYAxis", perMetre);
      density.setAttribute("unitSpecifier", "meter");
      var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(density);
      metadata.mergeTree(root.getNodeName(), root);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
