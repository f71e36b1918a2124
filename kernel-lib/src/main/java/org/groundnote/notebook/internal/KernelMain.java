package org.groundnote.notebook.internal;

/** Runs JJava, and ends the process when the kernel has shut down. */
public final class KernelMain {
  private KernelMain() {}

  /** Takes JJava's argument, the connection file. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Long launcher = Long.getLong("groundnote.launcherPid");
    if (launcher != null) {
      var unused =
          ProcessHandle.of(launcher)
              .map(process -> process.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    }
    // By name, since the class is not in the API that we compile against.
    Class.forName("org.dflib.jjava.distro.JJava")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
    // JJava's idle threads would keep the process alive for another minute.
    System.exit(0);
  }
}
