package org.groundnote.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.Groundnote.runOn;
import static org.groundnote.spark.Spark.spark;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Work;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** The runner's contract, in local mode. The numbers are compared in a kernel, by test_spark.py. */
@Timeout(60)
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Spark runs on Java 17 and 21 only")
class SparkTest {
  private static final CountDownLatch STARTED = new CountDownLatch(1);
  private static final CountDownLatch STOPPED = new CountDownLatch(1);

  @BeforeAll
  static void connect() {
    runOn(spark("local[2]"));
  }

  @Test
  void workInsideAPartStaysOnItsCore() {
    assertThat(Work.map("Outer", 3, i -> Work.map("Inner", 3, k -> 10 * i + k).get(2)))
        .containsExactly(2, 12, 22);
    assertThat(Work.<Integer>map("None", 0, i -> i)).isEmpty();
  }

  @Test
  void theLowestMistakeArrivesAsItWasThrown() {
    assertThatThrownBy(() -> Work.map("Work", 8, i -> Require.positive("The depth", 2 - i)))
        .isInstanceOf(GroundnoteException.class)
        .hasMessage("The depth must be positive and finite, got 0.");
  }

  @Test
  void thePartsOfAJobShareOneCopyOfTheTask() {
    var calls = new AtomicInteger();
    assertThat(Work.map("Work", 4, i -> calls.incrementAndGet()))
        .containsExactlyInAnyOrder(1, 2, 3, 4);
    assertThat(calls).hasValue(0);
  }

  @Test
  void aBugKeepsItsType() {
    assertThatThrownBy(() -> Work.map("Work", 2, i -> 1 / i))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aResultArrivesWhileTheJobRunsAndAnInterruptStopsTheRest() throws InterruptedException {
    assertThatThrownBy(
            () ->
                spark("local[2]")
                    .run(
                        "Work",
                        2,
                        SparkTest::endlessUnlessFirst,
                        (result, i) -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(STOPPED.await(20, TimeUnit.SECONDS)).isTrue();
  }

  private static Integer endlessUnlessFirst(int index) {
    try {
      if (index == 0) {
        STARTED.await();
      } else {
        STARTED.countDown();
        Thread.sleep(Long.MAX_VALUE);
      }
      return index;
    } catch (InterruptedException e) {
      STOPPED.countDown();
      throw Parallel.interrupted();
    }
  }

  @Test
  void aWrongMasterIsAShortError() throws Exception {
    for (String wrong : new String[] {"", "local[0]", "127.0.0.1:7077", "spark://127.0.0.1"}) {
      assertThatThrownBy(() -> spark(wrong)).hasMessageStartingWith("A Spark master is written");
    }
    try (var deaf = new Socket()) { // holds a port without listening on it
      deaf.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
      assertThatThrownBy(() -> spark("spark://127.0.0.1:" + deaf.getLocalPort()))
          .hasMessageStartingWith("No Spark master answers");
    }
  }
}
