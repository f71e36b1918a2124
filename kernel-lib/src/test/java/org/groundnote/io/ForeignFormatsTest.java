package org.groundnote.io;

import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.readColumns;
import static org.groundnote.Groundnote.readTable;
import static org.groundnote.io.WaveformCases.file;
import static org.groundnote.io.WaveformCases.lines;
import static org.groundnote.io.WaveformCases.open;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A format that we do not read is called by its name, and is never tried as a table. */
class ForeignFormatsTest {
  @TempDir Path folder;

  private void isCalled(byte[] bytes, String name) throws IOException {
    Path path = Files.write(folder.resolve("a"), bytes);
    refused(() -> read(path), name, "Groundnote reads");
    refused(() -> readColumns(path, 100), name);
    refused(() -> readTable(path), name);
  }

  @ParameterizedTest
  @CsvSource({
    "894844460d0a1a0a, HDF5",
    "43444601, NetCDF",
    "524946460000000057415645, WAV",
    "c3f0f140, SEG-Y",
    "45480016, Reftek",
    "491f0000, Nanometrics Y",
    "0000044c, AH",
    "00018058, SEG-D",
    "000001a6100303020000, WIN",
    "0102030405, binary data"
  })
  void binaryFilesAreKnownByTheirFirstBytes(String hex, String name) throws IOException {
    isCalled(Arrays.copyOf(HexFormat.of().parseHex(hex), 1024), name);
  }

  @Test
  void formatsWithoutASignatureAreKnownByTheirStructure() throws IOException {
    var su = ByteBuffer.allocate(2 * (240 + 400)).order(ByteOrder.LITTLE_ENDIAN);
    isCalled(su.putChar(114, (char) 100).putChar(116, (char) 1000).array(), "Seismic Unix");
    byte[] segy = new byte[3600 + 240 + 400];
    Arrays.fill(segy, 0, 3200, (byte) ' ');
    var headers = ByteBuffer.wrap(segy).putChar(3220, (char) 100).putChar(3224, (char) 5);
    isCalled(headers.putChar(3714, (char) 100).array(), "SEG-Y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "XW01~~WID1  2021124 10 00 00 000 @ GSE1",
        "PDE 2021/05/04~C2021~CENTROID: 1.0 @ NDK",
        "DATA_TYPE BULLETIN IMS1.0:short @ ISF",
        "DATASET P1~FILE_TYPE LONG @ PDAS",
        "<?xml version='1.0'?><a:inventory> @ <inventory>"
      })
  void textsAreKnownByTheirHeaders(String header, String name) throws IOException {
    String text = header.replace('~', '\n') + "\n" + lines(9, i -> i + " 2 3");
    isCalled(text.getBytes(StandardCharsets.UTF_8), name);
  }

  @Test
  void anUnknownLayoutIsNoTableButASlipInATableGetsAdvice() {
    String blocks = "Some agency\n" + lines(7, i -> "1 2 3 4 5 6") + lines(9, i -> "1.5 2.5");
    refused(() -> open(blocks), "Some agency", "a format that read does not open");
    refused(() -> open("DELTA: 0.05\nLENGTH: 8\n1 2 3 4\n4 3 2 1\n"), "Seismic Handler");
    refused(() -> open(lines(30, i -> i / 10.0 + (i == 9 ? " 1" : " 1 2"))), "line 10");
  }

  @Test
  void aWaveformIsNoTable() {
    refused(() -> readTable(file("cosmos.v2")), "COSMOS", "which read opens");
    refused(() -> readColumns(file("cut_off.mseed"), 100), "miniSEED", "which read opens");
  }
}
