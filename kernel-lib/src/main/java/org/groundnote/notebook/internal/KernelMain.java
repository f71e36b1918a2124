package org.groundnote.notebook.internal;

import static org.groundnote.notebook.internal.cell.Reflection.ask;
import static org.groundnote.notebook.internal.cell.Reflection.call;
import static org.groundnote.notebook.internal.cell.Reflection.get;
import static org.groundnote.notebook.internal.cell.Reflection.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;

/**
 * Starts JJava with its own builder and magics, and ends the process when it has shut down. JJava's
 * {@code main} would do, but it keeps the connection to itself, and {@link CellRequests} needs it.
 */
public final class KernelMain {
  private static final String JJAVA = "org.dflib.jjava.";

  private KernelMain() {}

  /** Takes JJava's argument, the connection file. */
  public static void main(String[] arguments)
      throws IOException, GeneralSecurityException, ReflectiveOperationException {
    Long launcher = Long.getLong("groundnote.launcherPid");
    if (launcher != null) {
      var unused =
          ProcessHandle.of(launcher)
              .map(process -> process.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    }
    var connection =
        new JupyterConnection(
            KernelConnectionProperties.parse(Files.readString(Path.of(arguments[0]))));
    BaseKernel kernel = start();
    kernel.becomeHandlerForConnection(connection);
    CellRequests.install(kernel, connection);
    Inspection.install(kernel, connection);
    connection.connect();
    connection.waitUntilClose();
    // JJava's idle threads would keep the process alive for another minute.
    System.exit(0);
  }

  /** Honours JJava's environment variables, as its {@code main} does. */
  private static BaseKernel start() throws ReflectiveOperationException {
    Class<?> environment = type(JJAVA + "distro.Env");
    Object builder = ask(type(JJAVA + "kernel.JavaKernel"), "builder");
    call(builder, "name", "JJava");
    var release = (Properties) ask(type(JJAVA + "distro.JJava"), "loadPomProps");
    call(builder, "version", release.getProperty("version", ""));
    call(builder, "compilerOpts", ask(environment, "compilerOpts"));
    // With line numbers, each import shifts the code of every class, and JShell then resets them.
    call(builder, "compilerOpts", List.of("-g:none"));
    String limit = System.getenv("JJAVA_TIMEOUT");
    if (limit != null) {
      Object timeout = ask(type(JJAVA + "distro.JJava$Timeout"), "parseOrDefault", limit);
      call(builder, "timeout", get(timeout, "time"), get(timeout, "timeUnit"));
    }
    addMagics(builder);
    var kernel = (BaseKernel) ask(builder, "build");
    kernel.onStartup();
    call(
        kernel, "addToClasspath", Objects.requireNonNullElse(System.getenv("JJAVA_CLASSPATH"), ""));
    for (Object script : (List<?>) ask(environment, "startupSnippets")) {
      call(ask(ask(kernel, "evalBuilder", script), "resolveMagics"), "eval");
    }
    return kernel;
  }

  private static void addMagics(Object builder) throws ReflectiveOperationException {
    for (String name : List.of("load", "classpath", "jars", "time")) {
      call(builder, "lineMagic", name, magic("kernel.magics." + capitalised(name)));
    }
    call(builder, "cellMagic", "time", magic("kernel.magics.Time"));
    Object maven = type(JJAVA + "maven.MavenDependencyResolver").getConstructor().newInstance();
    for (String name : List.of("maven", "mavenRepo", "addMavenDependency")) {
      call(builder, "lineMagic", name, magic("maven.magics." + capitalised(name), maven));
    }
    call(builder, "lineMagic", "loadFromPOM", magic("maven.magics.LoadFromPomLine", maven));
    call(builder, "cellMagic", "loadFromPOM", magic("maven.magics.LoadFromPomCell", maven));
  }

  private static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static Object magic(String name, Object... arguments)
      throws ReflectiveOperationException {
    return type(JJAVA + name + "Magic").getConstructors()[0].newInstance(arguments);
  }
}
